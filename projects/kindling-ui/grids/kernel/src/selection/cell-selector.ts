import { signal, untracked } from '@angular/core';
import { Untyped, fill, misuse, sameItems } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { RowKind, kindOf } from '../data/entries';
import { KeySet, Mark } from '../data/key-set';
import { Needs } from '../host/needs';
import { RowRef } from '../rows/row-ref';
import { GridSelectionRange } from '../types';

/** What making a cell active does to the selection. */
export type SelectionEffect = 'replace' | 'add' | 'extend' | 'keep';

/** Records by key and columns by identity, so that it stays with them when they move. */
interface Range<T> {
  readonly rows: KeySet;
  readonly columns: ReadonlySet<ColumnState<T>>;
  /** How many records it was stretched over. */
  readonly height?: number;
}

export interface SelectedRow<T> {
  /** The record's index. */
  readonly record: number;
  /** In visible order. */
  readonly columns: readonly ColumnState<T>[];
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

type CellSelectorNeeds<T> = Needs<T, 'settings' | 'outputs' | 'host' | 'store' | 'cols' | 'rows' | 'handles'>;

/** The selected cells. In a multi-row layout, a cell stands for its whole block. */
export class CellSelector<T> {
  readonly #ranges = signal<readonly Range<T>[]>([]);
  #anchor?: { readonly row: RowRef<T>; readonly column: ColumnState<T> };

  constructor(private readonly needs: CellSelectorNeeds<T>) {
    needs.store.events.rekeyed.add((key, newKey) =>
      this.#ranges.update((ranges) => ranges.map((range) => ({ ...range, rows: range.rows.rekeyed(key, newKey) }))),
    );
  }

  /** Whether it is certain, without reading all rows, that no more than one cell is selected. */
  isAtMostOneCell(): boolean {
    const ranges = this.#ranges();
    return ranges.length <= 1 && ranges.every(({ rows, columns }) => rows.isAtMostOne && columns.size <= 1);
  }

  /** How many records the highest range was stretched over. */
  height(): number {
    return Math.max(...this.#ranges().map(({ height = 1 }) => height));
  }

  columnsOf(row: RowRef<T>): ReadonlySet<ColumnState<T>> {
    const ranges = row.isRecord ? this.#ranges().filter(({ rows }) => rows.has(row.key, row.sourceIndex)) : [];
    return ranges.length > 1 ? new Set(ranges.flatMap(({ columns }) => [...columns])) : (ranges[0]?.columns ?? NONE);
  }

  selectActive(row: RowRef<T>, column: ColumnState<T>, effect: SelectionEffect, event?: Event): void {
    const { settings, outputs, host, rows, handles } = this.needs;
    const isMultiple = settings.cellSelection === 'multiple';
    const anchor = isMultiple && effect === 'extend' ? this.#anchor : undefined;
    const from = anchor ? rows.locate(anchor.row) : -1;
    const isRefused = anchor && this.#isRefused(from, rows.locate(row));
    if (settings.cellSelection === 'none' || effect === 'keep' || isRefused) {
      return;
    }
    if (anchor && from >= 0 && anchor.column.visibleIndex >= 0) {
      const range = this.#rangeOf(from, rows.locate(row), anchor.column.visibleIndex, column.visibleIndex);
      this.#ranges.update((ranges) => [...ranges.slice(0, -1), range]);
    } else if (row.isRecord && effect === 'add' && this.columnsOf(row).has(column)) {
      this.setSelected(row, column, false);
    } else if (row.isRecord) {
      const wasUnselected = !this.columnsOf(row).has(column);
      this.#ranges.set([...(isMultiple && effect === 'add' ? this.#ranges() : []), this.#cellRange(row, column)]);
      this.#anchor = { row, column };
      if (wasUnselected && event) {
        outputs.selected.emit({ cell: handles.cell(row, column), event, owner: host.owner });
      }
    }
  }

  /** After the user has stretched a range. */
  announceRange(): void {
    const { host, outputs, settings } = this.needs;
    const range = this.#ranges().at(-1);
    if (range && settings.cellSelection === 'multiple') {
      host.announcement.set(fill(host.strings().igx_grid_cells_selected, (range.height ?? 1) * range.columns.size));
      const [first] = outputs.rangeSelected.observed ? this.#rectanglesOf(range) : [];
      if (first) {
        outputs.rangeSelected.emit(first);
      }
    }
  }

  selectAll(): void {
    const { settings, cols, rows } = this.needs;
    if (settings.cellSelection === 'multiple' && cols.visible().length > 0 && !this.#isRefused(0, rows.list().count)) {
      this.#ranges.set([this.#rangeOf(0, rows.list().count, 0, cols.visible().length - 1)]);
      this.announceRange();
    }
  }

  setSelected(row: RowRef<T>, column: ColumnState<T>, selected: boolean): void {
    const cell = this.#cellRange(row, column);
    const others = this.#ranges().flatMap((range) =>
      range.rows.has(row.key, row.sourceIndex) && range.columns.has(column)
        ? [
            { ...range, rows: range.rows.withKeys([row.key], false) },
            { rows: cell.rows, columns: new Set([...range.columns].filter((each) => !cell.columns.has(each))) },
          ]
        : [range],
    );
    this.#ranges.set(selected ? [...(this.needs.settings.cellSelection === 'multiple' ? others : []), cell] : others);
  }

  /** Adds ranges to the selection. */
  select(given: readonly GridSelectionRange[]): void {
    untracked(() => {
      const ranges = given.map(({ rowStart, rowEnd, columnStart, columnEnd }) =>
        this.#rangeOf(rowStart, rowEnd, this.#columnIndex(columnStart), this.#columnIndex(columnEnd)),
      );
      this.#ranges.update((current) => [...current, ...ranges]);
    });
  }

  clear(): void {
    this.#ranges.set([]);
    this.#anchor = undefined;
  }

  /** A range that sorting or moving has torn apart gives several. */
  rectangles(): GridSelectionRange[] {
    const all = this.#ranges().flatMap((range) => this.#rectanglesOf(range));
    return all.filter((one, at) => at === 0 || !sameItems(Object.values(one), Object.values(all[at - 1])));
  }

  /** The visible rows that have selected cells, in order. */
  selectedRows(): (SelectedRow<T> & { readonly index: number })[] {
    const { store, cols, rows } = this.needs;
    const { entries, count } = rows.list();
    const ranges = this.#ranges().map((range) => ({
      marks: range.rows.marksFor(store.set()),
      columns: cols.visible().filter((column) => range.columns.has(column)),
    }));
    const selected: (SelectedRow<T> & { index: number })[] = [];

    for (let index = 0; ranges.length > 0 && index < count; index++) {
      const record = entries.at(index);
      // Most rows of a large grid are in no range, and should cost next to nothing.
      if (ranges.length === 1 && !ranges[0].marks[record]) {
        continue;
      }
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
    const { set } = this.needs.store.current();
    const entryOf = (column: ColumnState<T>, record: T): [string, unknown] => {
      const value = column.reader()(record);
      const name = headers ? column.title() : column.field;
      return [name, formatters && column.formatter ? column.formatter(value, record) : value];
    };
    return selected.map(({ record, columns }) =>
      Object.fromEntries(columns.map((each) => entryOf(each, set.at(record)))),
    );
  }

  #isRefused(fromRow: number, toRow: number): boolean {
    return !!this.needs.store.remote()?.loader?.unloaded?.refusesRange(fromRow, toRow);
  }

  #rectanglesOf(range: Range<T>): GridSelectionRange[] {
    const { store, cols, rows } = this.needs;
    const { entries, count } = rows.list();
    const marks = range.rows.marksFor(store.set());
    const across = stretches(cols.visible().length, (index) => range.columns.has(cols.visible()[index]));
    const down = stretches(count, (index) =>
      kindOf(entries.at(index)) === RowKind.Record ? marks[entries.at(index)] === Mark.In : undefined,
    );
    return down.flatMap(([rowStart, rowEnd]) =>
      across.map(([columnStart, columnEnd]) => ({ rowStart, rowEnd, columnStart, columnEnd })),
    );
  }

  #cellRange(row: RowRef<T>, { visibleIndex }: ColumnState<T>): Range<T> {
    return { rows: KeySet.EMPTY.withKeys([row.key], true), columns: this.#columnsBetween(visibleIndex, visibleIndex) };
  }

  #rangeOf(fromRow: number, toRow: number, fromColumn: number, toColumn: number): Range<T> {
    const records = this.needs.rows.recordsBetween(fromRow, toRow);
    const rows = KeySet.EMPTY.withRows(this.needs.store.set(), records, true);
    return { rows, columns: this.#columnsBetween(fromColumn, toColumn), height: records.length };
  }

  #columnsBetween(from: number, to: number): Set<ColumnState<T>> {
    const [first, last] = [Math.min(from, to), Math.max(from, to)];
    const blocks = this.needs.cols
      .arrangement()
      .blocks.filter(({ cells }) => cells[0].index <= last && cells[0].index + cells.length > first);
    return new Set(blocks.flatMap(({ cells }) => cells.map(({ column }) => column)));
  }

  #columnIndex(column: number | string): number {
    const index = typeof column === 'number' ? column : (this.needs.cols.byField(column)?.visibleIndex ?? -1);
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
