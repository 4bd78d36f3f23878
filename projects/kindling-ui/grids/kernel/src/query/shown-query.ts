import { computed, linkedSignal, signal, untracked } from '@angular/core';
import { GridColumns } from '../columns/grid-columns';
import { Order, OrderRules } from '../data/row-order';
import { mayShareRecords, Snapshot } from '../data/snapshot';
import { thresholds } from '../data/thresholds';
import { GridFilterer } from '../filtering/grid-filterer';
import { GridFormats } from '../formatting/grid-formats';
import { Grouper, GroupLevel } from '../grouping/grouper';
import { RecordStore } from '../records/record-store';
import { GridSorter } from '../sorting/grid-sorter';

/** The filter, the sort and the groups together. */
export interface Query extends OrderRules {
  readonly levels: readonly GroupLevel[];
  /** The start of the result, which stands in for it until the filter has seen all records. */
  readonly firstMatches?: Order;
}

interface Request {
  readonly query: Query;
  readonly records: Snapshot;
  readonly mayLag: boolean;
}

interface QueryNeeds<T> {
  readonly store: Pick<RecordStore<T>, 'current' | 'remote' | 'shape'>;
  readonly cols: Pick<GridColumns<T>, 'visible'>;
  readonly formats: Pick<GridFormats<T>, 'locale'>;
  readonly grouper: Pick<Grouper<T>, 'levels'> | undefined;
  readonly sorter: Pick<GridSorter<T>, 'keys'>;
  readonly filterer: Pick<GridFilterer<T>, 'test'>;
  readonly isChild: () => boolean;
}

/**
 * With very many records, the rows keep to the old query while `large-data/` prepares the new one between frames.
 * The data never lags, so whatever a user does meanwhile is done to the rows that they see.
 */
export class ShownQuery<T> {
  readonly wanted = computed<Query>(() => {
    const { filterer, sorter, formats, grouper } = this.needs;
    return { test: filterer.test(), keys: sorter.keys(), locale: formats.locale(), levels: grouper?.levels() ?? [] };
  });

  /** Null while the first records are being prepared, when there are no rows. */
  readonly shown = linkedSignal<Request, Query | null>({
    source: () => {
      const { store, isChild } = this.needs;
      const records = store.current();
      const mayLag = records.set.length >= thresholds.veryManyRecords && !store.remote() && !isChild() && this.canLag();
      return { query: this.wanted(), records, mayLag };
    },
    computation: ({ query, records, mayLag }, previous) => {
      if (!mayLag) {
        return query;
      }
      if (!previous?.source.records.set.length) {
        return this.#readsAllRecords(query) ? null : query;
      }
      const before = previous.source;
      // First matches hold only for the records that they were found in, and so does a strategy's test.
      const isTiedToRecords = !!previous.value?.firstMatches || before.query.test !== query.test;
      // New data is arranged anyway.
      const isOutdated = !mayShareRecords(before.records, records) || (before.records !== records && isTiedToRecords);
      return isOutdated ? query : previous.value;
    },
  });

  /** False when the code that prepares rows could not be loaded. */
  readonly canLag = signal(true);
  /** Whether the user has waited long enough to be shown that work is going on. */
  readonly isSlow = signal(false);

  constructor(private readonly needs: QueryNeeds<T>) {}

  isBehind(): boolean {
    return this.shown() !== this.wanted();
  }

  /** Catches up at once. Whatever tells an app about rows, or acts on rows out of sight, calls this first. */
  settle(): void {
    const wanted = this.wanted();
    untracked(() => this.shown() !== wanted && this.shown.set(wanted));
  }

  #readsAllRecords({ test, keys }: Query): boolean {
    const { store, cols } = this.needs;
    const hasSummary = (): boolean => cols.visible().some((column) => column.hasSummary);
    return !!test || keys.length > 0 || store.shape.isTree || untracked(hasSummary);
  }
}
