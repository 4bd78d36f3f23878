import { computed, signal, untracked } from '@angular/core';
import { fieldReader } from 'kindling-ui/internal';
import { filterRows } from '../data/filter-stage';
import { RowIndexes } from '../data/row-indexes';
import { SortStage } from '../data/sort-stage';
import type { GridBase } from '../grid-base';
import { GridRow } from './grid-row';

/** The rows on show. A new one means that anything may have changed. */
export interface RowList<T> {
  readonly records: readonly T[];
  readonly order: RowIndexes;
  readonly count: number;
}

/** The row pipeline: source → filter → sort. Each stage reruns only when its own input changes. */
export class GridRows<T> {
  /** Wraps the records, so that the same array, changed in place, still counts as new. */
  readonly source = computed(() => {
    this.revision();
    const data = this.grid.data ?? [];
    if (!Array.isArray(data)) {
      this.grid.report(
        '[data] is not an array.',
        'Bind the array of records; unwrap an Observable or Promise with the async pipe.',
      );
    }
    const records: readonly T[] = Array.isArray(data) ? data : [];
    return { records, length: records.length };
  });

  readonly list = computed<RowList<T>>(() => {
    const { records, length } = this.source();
    const order = this.sortStage().run(this.filtered(), this.grid.sorter.keys());
    return { records, order, count: order?.length ?? length };
  });

  /** The records on show as an array, which is built only when asked for. */
  readonly records = computed(() => {
    const { records, order } = this.list();
    return order ? Array.from(order, (index) => records[index]) : [...records];
  });

  readonly keyOf = computed(() => {
    const { primaryKey } = this.grid;
    return primaryKey ? fieldReader(primaryKey) : (record: T): unknown => record;
  });

  private readonly revision = signal(0);
  private readonly filtered = computed(() => filterRows(this.source().records, this.grid.filterer.test()));
  private readonly sortStage = computed(() => new SortStage(this.source().records, this.grid.formats.locale()));

  constructor(private readonly grid: GridBase<T>) {}

  /** Reads the records again, after they were changed in place. */
  invalidate(): void {
    untracked(() => this.revision.update((revision) => revision + 1));
  }

  /** Notices `push` and `splice` on the bound array. */
  checkLength(): void {
    const { records, length } = this.source();
    if (records.length !== length) {
      this.invalidate();
    }
  }

  at(index: number): GridRow<T> | undefined {
    const { records, order, count } = this.list();
    if (!Number.isInteger(index) || index < 0 || index >= count) {
      return undefined;
    }
    const sourceIndex = order ? order[index] : index;
    const record = records[sourceIndex];
    return new GridRow(this.grid, index, sourceIndex, record, this.keyOf()(record));
  }

  /** Where a key's record stands in the data, or -1. `hint` is tried first, which also tells equal keys apart. */
  sourceIndexOf(key: unknown, hint = -1): number {
    const { records } = this.source();
    const keyOf = this.keyOf();
    return hint in records && keyOf(records[hint]) === key
      ? hint
      : records.findIndex((record) => keyOf(record) === key);
  }

  /** Where a key's row stands on show, or -1. */
  indexOf(key: unknown, sourceHint?: number): number {
    const sourceIndex = this.sourceIndexOf(key, sourceHint);
    return this.list().order?.indexOf(sourceIndex) ?? sourceIndex;
  }

  /** Where a row that was made earlier stands now, or -1. */
  locate(row: GridRow<T>): number {
    const now = this.at(row.index);
    return now?.sourceIndex === row.sourceIndex && now.key === row.key
      ? row.index
      : this.indexOf(row.key, row.sourceIndex);
  }
}
