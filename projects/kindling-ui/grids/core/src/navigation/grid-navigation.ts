import { computed, signal, untracked } from '@angular/core';
import { SortingDirection } from 'kindling-ui/core';
import { KeyMap, clamp } from 'kindling-ui/internal';
import { IgxColumnComponent } from '../columns/column.component';
import type { GridBase } from '../grid-base';
import { GridRow } from '../rows/grid-row';

export const HEADER_ROW = -1;

export interface CellPosition {
  /** An index among the rows on show, or `HEADER_ROW`. */
  readonly row: number;
  /** An index among the visible columns. */
  readonly column: number;
}

interface Anchor<T> {
  /** None for the header. */
  readonly row: GridRow<T> | undefined;
  readonly column: IgxColumnComponent<T>;
  readonly columnIndex: number;
}

/** The active cell. It stays with its record and column; when either goes, a neighbour takes over. */
export class GridNavigation<T> {
  readonly active = computed<CellPosition | null>(
    () => {
      const anchor = this.anchor();
      const columns = this.grid.cols.visible();
      if (!anchor || columns.length === 0) {
        return null;
      }
      const row = anchor.row ? this.grid.rows.locate(anchor.row) : HEADER_ROW;
      const column = columns.indexOf(anchor.column);
      return {
        row: anchor.row && row < 0 ? Math.min(anchor.row.index, this.lastRow()) : row,
        column: column < 0 ? Math.min(anchor.columnIndex, columns.length - 1) : column,
      };
    },
    { equal: (a, b) => a?.row === b?.row && a?.column === b?.column },
  );

  readonly keys: KeyMap = {
    ArrowUp: () => this.move(({ row }) => ({ row: row - 1 })),
    ArrowDown: () => this.move(({ row }) => ({ row: row + 1 })),
    ArrowLeft: () => this.move(({ column }) => ({ column: column - 1 })),
    ArrowRight: () => this.move(({ column }) => ({ column: column + 1 })),
    Home: () => this.move(() => ({ column: 0 })),
    End: () => this.move(() => ({ column: Infinity })),
    'Ctrl+ArrowLeft': () => this.move(() => ({ column: 0 })),
    'Ctrl+ArrowRight': () => this.move(() => ({ column: Infinity })),
    'Ctrl+Home': () => this.move(() => ({ row: 0, column: 0 })),
    'Ctrl+End': () => this.move(() => ({ row: Infinity, column: Infinity })),
    'Ctrl+ArrowUp': () => this.sortFromHeader(SortingDirection.Asc) || this.move(() => ({ row: 0 })),
    'Ctrl+ArrowDown': () => this.sortFromHeader(SortingDirection.Desc) || this.move(() => ({ row: Infinity })),
    PageUp: () => this.page(-1),
    PageDown: () => this.page(1),
    Enter: () => this.sortFromHeader(),
    // Taken everywhere: the browser would scroll the active cell out of view.
    Space: () => void this.sortFromHeader(),
  };

  private readonly anchor = signal<Anchor<T> | null>(null);

  constructor(private readonly grid: GridBase<T>) {}

  /** Activates the nearest cell that exists. */
  activate(position: CellPosition, reveal = true): void {
    const columns = this.grid.cols.visible();
    if (columns.length === 0) {
      return;
    }
    const before = this.active();
    const row = clamp(position.row, HEADER_ROW, this.lastRow());
    const column = clamp(position.column, 0, columns.length - 1);
    this.anchor.set({ row: this.grid.rows.at(row), column: columns[column], columnIndex: column });
    if (reveal) {
      this.grid.viewport.reveal(row, column);
    }
    if (before?.row !== row || before.column !== column) {
      this.grid.activeNodeChange.emit({ row, column, tag: row === HEADER_ROW ? 'headerCell' : 'dataCell' });
    }
  }

  /** On tabbing in for the first time: the first cell in view. */
  enter(): void {
    const first = this.grid.viewport.firstInView();
    this.activate({ row: first.row || HEADER_ROW, column: first.column });
  }

  focusCell(row: GridRow<T>, column: IgxColumnComponent<T>): void {
    untracked(() => {
      const index = this.grid.rows.locate(row);
      if (index >= 0 && column.visibleIndex >= 0) {
        this.activate({ row: index, column: column.visibleIndex });
        this.grid.viewport.view?.focus();
      }
    });
  }

  private lastRow(): number {
    return this.grid.rows.list().count - 1;
  }

  private move(to: (from: CellPosition) => Partial<CellPosition>): void {
    const from = this.active() ?? { row: HEADER_ROW, column: 0 };
    this.activate({ ...from, ...to(from) });
  }

  private page(direction: 1 | -1): void {
    const rows = this.grid.viewport.scrollPage(direction);
    this.move(({ row }) => ({ row: Math.max(row + rows, Math.min(row, 0)) }));
  }

  /** Tells whether a header was active. */
  private sortFromHeader(direction?: SortingDirection): boolean {
    const active = this.active();
    if (active?.row !== HEADER_ROW) {
      return false;
    }
    const column = this.grid.cols.visible()[active.column];
    if (direction) {
      this.grid.sorter.toggle(column, direction);
    } else {
      this.grid.sorter.cycle(column);
    }
    return true;
  }
}
