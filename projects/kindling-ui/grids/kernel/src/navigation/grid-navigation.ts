import { computed, signal, untracked } from '@angular/core';
import { clamp } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { RowKind } from '../data/entries';
import { GridKeydownTargetType } from '../event-args';
import { Hook } from '../host/hooks';
import { Needs } from '../host/needs';
import { RowRef } from '../rows/row-ref';
import { SelectionEffect } from '../selection/cell-selector';
import { CellPosition, HEADER_ROW } from '../viewport/cell-position';

export interface ActiveCell<T> {
  readonly row: RowRef<T>;
  readonly column: ColumnState<T>;
}

/** Where the active cell is about to go. */
export interface MoveRequest<T> {
  /** A number for the rows of the header, and undefined when it leaves the grid. */
  readonly row?: RowRef<T> | number;
  readonly column?: ColumnState<T>;
  readonly event?: Event;
  /** Makes the move later, if it is refused now. */
  readonly retry: () => void;
}

export interface Activation {
  readonly event?: Event;
  readonly reveal?: boolean;
  readonly selection?: SelectionEffect;
}

interface Anchor<T> {
  /** A number for the rows of the header. */
  readonly row: RowRef<T> | number;
  readonly column: ColumnState<T>;
  readonly field: string;
  readonly columnIndex: number;
}

type NavigationNeeds<T> = Needs<T, 'outputs' | 'cols' | 'arranger' | 'rows' | 'cellSelector' | 'viewport' | 'features'>;

/**
 * The active cell. It stays with its record and column. While a collapsed row hides the record, that row stands in for
 * it, and when either has gone, a neighbour does.
 */
export class GridNavigation<T> {
  readonly active = computed<CellPosition<T> | null>(
    () => {
      const anchor = this.#anchor();
      const { cols, features, arranger, rows } = this.needs;
      if (!anchor || cols.visible().length === 0) {
        return null;
      }
      // A binding may have given the column's field to another column.
      const moved = anchor.column.field === anchor.field ? undefined : cols.byField(anchor.field);
      const found = (moved ?? anchor.column).visibleIndex;
      const column = found < 0 ? Math.min(anchor.columnIndex, cols.visible().length - 1) : found;
      if (typeof anchor.row === 'number') {
        const group = found >= 0 && anchor.column.columnGroup ? anchor.column : undefined;
        return { row: Math.max(anchor.row, HEADER_ROW - features.headerRows().length), column, group };
      }
      let row = rows.locate(anchor.row);
      if (row < 0) {
        const cover = arranger.coverOf(anchor.row.recordIndex, anchor.row.groupRow);
        row = cover < 0 ? -1 : rows.list().entries.indexOf(cover);
      }
      return { row: row < 0 ? Math.min(Math.max(0, anchor.row.index), rows.list().count - 1) : row, column };
    },
    { equal: (a, b) => a?.row === b?.row && a?.column === b?.column && a?.group === b?.group },
  );

  /** A listener returns false to hold the active cell where it is. */
  readonly beforeMove = new Hook<[move: MoveRequest<T>]>();

  readonly #anchor = signal<Anchor<T> | null>(null);

  constructor(private readonly needs: NavigationNeeds<T>) {}

  hasUserState(): boolean {
    return !!this.active();
  }

  activeRow(): RowRef<T> | undefined {
    return this.needs.rows.at(this.active()?.row ?? -1);
  }

  /** The row that was made active, for which another may stand in. */
  chosenRow(): RowRef<T> | number | undefined {
    return this.#anchor()?.row;
  }

  /** The active column, or the group whose header is active. */
  activeColumn(): ColumnState<T> | undefined {
    const active = this.active();
    return active ? (active.group ?? this.needs.cols.visible()[active.column]) : undefined;
  }

  /** The active cell, when it is a record's. */
  activeCell(): ActiveCell<T> | undefined {
    const [row, column] = [this.activeRow(), this.activeColumn()];
    return row?.isRecord && column ? { row, column } : undefined;
  }

  tagOf(rowIndex: number): GridKeydownTargetType {
    const row = this.needs.rows.at(rowIndex);
    if (!row) {
      return rowIndex < HEADER_ROW ? 'filterCell' : 'headerCell';
    }
    if (row.kind === RowKind.Detail) {
      return this.needs.features.detailView()?.tag ?? 'masterDetailRow';
    }
    return row.isGroupByRow ? 'groupRow' : row.isSummaryRow ? 'summaryCell' : 'dataCell';
  }

  /** Activates the nearest cell that exists. Returns false when an edit that cannot be saved holds the grid back. */
  activate(position: CellPosition<T>, activation: Activation = {}): boolean {
    const { cols, rows } = this.needs;
    const index = Math.min(position.row, rows.list().count - 1);
    const column = position.group ?? cols.visible()[clamp(position.column, 0, cols.visible().length - 1)];
    return !!column && this.moveTo(rows.at(index) ?? index, column, activation);
  }

  moveTo(row: RowRef<T> | number, column: ColumnState<T>, activation: Activation = {}): boolean {
    const { event, reveal = true, selection = 'replace' } = activation;
    const { outputs, cellSelector, viewport } = this.needs;
    const before = this.active();
    const target = typeof row === 'number' ? undefined : row;
    if (!this.beforeMove.allows({ row, column, event, retry: () => this.moveTo(row, column, activation) })) {
      return false;
    }
    this.#anchor.set({ row, column, field: column.field, columnIndex: column.visibleIndex });
    const now = this.active();
    if (!now) {
      return false;
    }
    if (target) {
      cellSelector.selectActive(target, column, selection, event);
    }
    if (reveal) {
      viewport.reveal(now.row, target?.isWide ? -1 : now.column);
    }
    if (before !== now) {
      const tag = this.tagOf(now.row);
      outputs.activeNodeChange.emit({ row: Math.max(now.row, HEADER_ROW), column: now.column, tag });
    }
    return true;
  }

  /** Keeps the user's place when the active row is about to go elsewhere. */
  keepPlaceAt(row: RowRef<T> | undefined): void {
    this.#anchor.update((anchor) => (anchor && row ? { ...anchor, row } : anchor));
  }

  /** On tabbing in for the first time: the first cell in view. */
  enter(): void {
    const first = this.needs.viewport.firstInView();
    this.activate({ row: first.row || HEADER_ROW, column: first.column }, { selection: 'keep' });
  }

  focusCell(row: RowRef<T>, column: ColumnState<T> | undefined): void {
    untracked(() => {
      if (column && column.visibleIndex >= 0 && this.needs.rows.locate(row) >= 0 && this.moveTo(row, column)) {
        // Without an open editor, this focuses the grid.
        this.needs.viewport.view?.focusEditor();
      }
    });
  }

  /** The record cell after or before a position whose column passes a test. Without one, the position itself. */
  neighbour(
    rowIndex: number,
    visibleColumnIndex: number,
    direction: 1 | -1,
    accepts: (column: ColumnState<T>) => boolean,
  ): { rowIndex: number; visibleColumnIndex: number } {
    const { cols, rows } = this.needs;
    const indexes = cols.visible().flatMap((column, index) => (accepts(column) ? [index] : []));
    const inOrder = direction > 0 ? indexes : indexes.toReversed();
    for (let row = rows.at(rowIndex); row && indexes.length > 0; row = rows.at(row.index + direction)) {
      const isOwnRow = row.index === rowIndex;
      const found = inOrder.find((index) => !isOwnRow || (index - visibleColumnIndex) * direction > 0);
      if (row.isRecord && found !== undefined) {
        return { rowIndex: row.index, visibleColumnIndex: found };
      }
    }
    return { rowIndex, visibleColumnIndex };
  }
}
