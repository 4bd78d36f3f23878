import { signal, untracked } from '@angular/core';
import { Untyped, misuse, sameItems } from 'kindling-ui/internal';
import { IgxColumnComponent } from '../columns/column.component';
import { RowKind, kindOf } from '../data/entries';
import { KeySet, Mark } from '../data/key-set';
import type { GridBase } from '../grid-base';
import { GridRow } from '../rows/grid-row';
import { GridSelectionRange } from '../types';
import { recordsBetween } from './row-selector';

/** What making a cell active does to the selection. */
export type SelectionEffect = 'replace' | 'add' | 'extend' | 'keep';

/** Records by key and columns by identity, so that it stays with them when they move. */
interface Range<T> {
  readonly rows: KeySet;
  readonly columns: ReadonlySet<IgxColumnComponent<T>>;
}

export interface SelectedRow<T> {
  /** The record's index. */
  readonly record: number;
  /** In visible order. */
  readonly columns: readonly IgxColumnComponent<T>[];
}

const NONE: ReadonlySet<never> = new Set();

/** The first and last index of each stretch that is in. One that gives `undefined` neither joins nor ends a stretch. */
function stretches(count: number, isIn: (index: number) => boolean | undefined): [number, number][] {
  const found: [number, number][] = [];
  let open: [number, number] | undefined;
  for (let index = 0; index < count; index++) {
    const included = isIn(index);
    if (included && open) {
      open[1] = index;
    } else if (included) {
      found.push((open = [index, index]));
    } else if (included === false) {
      open = undefined;
    }
  }
  return found;
}

/** The selected cells. In a multi-row layout, a cell stands for its whole block. */
export class CellSelector<T> {
  private readonly ranges = signal<readonly Range<T>[]>([]);
  private anchor?: { readonly row: GridRow<T>; readonly column: IgxColumnComponent<T> };

  constructor(private readonly grid: GridBase<T>) {}

  columnsOf(row: GridRow<T>): ReadonlySet<IgxColumnComponent<T>> {
    const ranges = row.isRecord ? this.ranges().filter(({ rows }) => rows.has(row.key, row.sourceIndex)) : [];
    return ranges.length > 1 ? new Set(ranges.flatMap(({ columns }) => [...columns])) : (ranges[0]?.columns ?? NONE);
  }

  follow(row: GridRow<T>, column: IgxColumnComponent<T>, effect: SelectionEffect, event?: Event): void {
    const { grid, anchor } = this;
    const isMultiple = grid.cellSelection === 'multiple';
    const from = anchor && isMultiple && effect === 'extend' ? grid.rows.locate(anchor.row) : -1;
    if (grid.cellSelection === 'none' || effect === 'keep') {
      return;
    }
    if (anchor && from >= 0 && anchor.column.visibleIndex >= 0) {
      const range = this.rangeOf(from, grid.rows.locate(row), anchor.column.visibleIndex, column.visibleIndex);
      this.ranges.update((ranges) => [...ranges.slice(0, -1), range]);
    } else if (row.isRecord && effect === 'add' && this.columnsOf(row).has(column)) {
      this.setSelected(row, column, false);
    } else if (row.isRecord) {
      const isNews = !this.columnsOf(row).has(column);
      this.ranges.set([...(isMultiple && effect === 'add' ? this.ranges() : []), this.cellRange(row, column)]);
      this.anchor = { row, column };
      if (isNews && event) {
        grid.selected.emit({ cell: row.cell(column), event, owner: grid });
      }
    }
  }

  /** After the user has stretched a range. */
  announceRange(): void {
    const range = this.ranges().at(-1);
    const parts =
      range && this.grid.rangeSelected.observed && this.grid.cellSelection === 'multiple'
        ? this.rectanglesOf(range)
        : [];
    if (parts.length > 0) {
      this.grid.rangeSelected.emit(parts[0]);
    }
  }

  selectAll(): void {
    const { rows, cols, cellSelection } = this.grid;
    if (cellSelection === 'multiple' && cols.visible().length > 0) {
      this.ranges.set([this.rangeOf(0, rows.list().count, 0, cols.visible().length - 1)]);
      this.announceRange();
    }
  }

  setSelected(row: GridRow<T>, column: IgxColumnComponent<T>, selected: boolean): void {
    const cell = this.cellRange(row, column);
    const others = this.ranges().flatMap((range) =>
      range.rows.has(row.key, row.sourceIndex) && range.columns.has(column)
        ? [
            { ...range, rows: range.rows.withKeys([row.key], false) },
            { rows: cell.rows, columns: new Set([...range.columns].filter((each) => !cell.columns.has(each))) },
          ]
        : [range],
    );
    this.ranges.set(selected ? [...(this.grid.cellSelection === 'multiple' ? others : []), cell] : others);
  }

  /** Adds ranges to the selection. */
  select(given: readonly GridSelectionRange[]): void {
    untracked(() => {
      const ranges = given.map(({ rowStart, rowEnd, columnStart, columnEnd }) =>
        this.rangeOf(rowStart, rowEnd, this.columnIndex(columnStart), this.columnIndex(columnEnd)),
      );
      this.ranges.update((current) => [...current, ...ranges]);
    });
  }

  clear(): void {
    this.ranges.set([]);
    this.anchor = undefined;
  }

  /** A range that sorting or moving has torn apart gives several. */
  rectangles(): GridSelectionRange[] {
    const all = this.ranges().flatMap((range) => this.rectanglesOf(range));
    return all.filter((one, at) => at === 0 || !sameItems(Object.values(one), Object.values(all[at - 1])));
  }

  /** The rows on show that have selected cells, in order. */
  selectedRows(): (SelectedRow<T> & { readonly index: number })[] {
    const { rows, cols } = this.grid;
    const { entries, count } = rows.list();
    const ranges = this.ranges().map((range) => ({
      marks: range.rows.marksFor(rows.set()),
      columns: cols.visible().filter((column) => range.columns.has(column)),
    }));
    const selected: (SelectedRow<T> & { index: number })[] = [];
    for (let index = 0; ranges.length > 0 && index < count; index++) {
      const record = entries.at(index);
      const own = ranges.filter(({ marks }) => marks[record] === Mark.In);
      const columns =
        own.length > 1
          ? cols.visible().filter((column) => own.some((range) => range.columns.includes(column)))
          : own[0]?.columns;
      if (columns?.length) {
        selected.push({ index, record, columns });
      }
    }
    return selected;
  }

  /** One object a row, with the values of some columns by field or header. */
  extract(selected: readonly SelectedRow<T>[], formatters: boolean, headers: boolean): Untyped[] {
    const { set } = this.grid.rows.current();
    return selected.map(({ record: index, columns }) =>
      Object.fromEntries(
        columns.map((column) => {
          const value = column.reader()(set.at(index));
          return [
            headers ? column.title() : column.field,
            formatters && column.formatter ? column.formatter(value, set.at(index)) : value,
          ];
        }),
      ),
    );
  }

  private rectanglesOf(range: Range<T>): GridSelectionRange[] {
    const { rows, cols } = this.grid;
    const { entries, count } = rows.list();
    const marks = range.rows.marksFor(rows.set());
    const across = stretches(cols.visible().length, (index) => range.columns.has(cols.visible()[index]));
    const down = stretches(count, (index) =>
      kindOf(entries.at(index)) === RowKind.Record ? marks[entries.at(index)] === Mark.In : undefined,
    );
    return down.flatMap(([rowStart, rowEnd]) =>
      across.map(([columnStart, columnEnd]) => ({ rowStart, rowEnd, columnStart, columnEnd })),
    );
  }

  private cellRange(row: GridRow<T>, { visibleIndex }: IgxColumnComponent<T>): Range<T> {
    return { rows: KeySet.EMPTY.withKeys([row.key], true), columns: this.columnsBetween(visibleIndex, visibleIndex) };
  }

  private rangeOf(fromRow: number, toRow: number, fromColumn: number, toColumn: number): Range<T> {
    const rows = KeySet.EMPTY.withRows(this.grid.rows.set(), recordsBetween(this.grid, fromRow, toRow), true);
    return { rows, columns: this.columnsBetween(fromColumn, toColumn) };
  }

  private columnsBetween(from: number, to: number): Set<IgxColumnComponent<T>> {
    const [first, last] = [Math.min(from, to), Math.max(from, to)];
    const blocks = this.grid.cols
      .arrangement()
      .blocks.filter(({ cells }) => cells[0].index <= last && cells[0].index + cells.length > first);
    return new Set(blocks.flatMap(({ cells }) => cells.map(({ column }) => column)));
  }

  private columnIndex(column: number | string): number {
    const index = typeof column === 'number' ? column : (this.grid.cols.byField(column)?.visibleIndex ?? -1);
    if (!(index >= 0)) {
      throw misuse(
        'igx-grid',
        `selectRange() got "${column}", which is no visible column.`,
        'Pass a field or a visible index.',
      );
    }
    return index;
  }
}
