import { Signal, computed, linkedSignal, untracked } from '@angular/core';
import { IgxSummaryResult } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import { Steps } from 'kindling-ui/internal/steps';
import { ColumnState } from '../columns/column-state';
import { GridColumns } from '../columns/grid-columns';
import { Kernels, Orders } from '../data/orders';
import { RecordSet } from '../data/record-set';
import { Order, OrderRules } from '../data/row-order';
import { Snapshot } from '../data/snapshot';
import { thresholds } from '../data/thresholds';
import { GridFilterer } from '../filtering/grid-filterer';
import { GridFormats } from '../formatting/grid-formats';
import { GroupLevel, Grouper } from '../grouping/grouper';
import { RecordStore } from '../records/record-store';
import { GridSorter } from '../sorting/grid-sorter';

/** The filter, the sort and the groups together. */
export interface Query extends OrderRules {
  readonly levels: readonly GroupLevel[];
}

/** What the rows on screen follow. */
export interface ShownQuery extends Query {
  /** The start of the result, which stands in for it until the filter has seen all records. */
  readonly firstMatches?: Order;
}

/** What the grid is about to show. Its records may be newer than the store's, so work for it reads only these. */
export interface Goal<T> {
  readonly records: Snapshot<T>;
  /** The records as the filter, the sort and the groups see them. */
  readonly ordered: Snapshot<T>;
  readonly query: Query;
}

/** A count for each record, which is read again only when the record changes. */
export interface RecordMemory {
  /** Good until the records change. Undefined while they are few. */
  current(): { at(row: number): number } | undefined;
  /** Counts between frames in those that pass the filter. It gives false when other work has taken its place. */
  readAhead(): Promise<boolean>;
  verify(isWanted: () => boolean): Steps<boolean>;
}

/** Does a large grid's work between frames, and lets the grid show the result when that will be quick. */
export interface Pacing {
  readonly kernels: Kernels;
  /** Whether the user has waited long enough to be shown that work is going on. */
  readonly isSlow: Signal<boolean>;
  /** Whether it will prepare new data, if the old rows stay meanwhile. The store asks, so it may not read the store. */
  takesNewData(shown: RecordSet<unknown>, next: RecordSet<unknown>): boolean;
  /** For other work that the user waits for. It replaces the last such work. */
  runAhead(steps: Steps | null): void;
  /** Call it in a `computed`, which then runs again when a signal that `count` reads changes. */
  remember(count: (record: Untyped) => number): RecordMemory;
  /** A built-in summary from remembered values, for a group's number or -1. Undefined if it needs the records. */
  summarize(column: ColumnState<Untyped>, number: number): IgxSummaryResult[] | undefined;
}

interface Request {
  readonly query: Query;
  readonly records: Snapshot;
  readonly mayLag: boolean;
}

interface PipelineNeeds<T> {
  readonly store: Pick<RecordStore<T>, 'current' | 'shape' | 'isWaiting' | 'catchUp'>;
  readonly cols: Pick<GridColumns<T>, 'visible'>;
  readonly formats: Pick<GridFormats<T>, 'locale'>;
  readonly grouper: Pick<Grouper<T>, 'levels'> | undefined;
  readonly sorter: Pick<GridSorter<T>, 'keys'>;
  readonly filterer: Pick<GridFilterer<T>, 'test'>;
  readonly features: { readonly pacing: Signal<Pacing | undefined>; readonly isPaced: Signal<boolean> };
  readonly isChild: () => boolean;
}

/**
 * What is asked of the records, and how far the rows have got. With very many, the rows keep to the old query until the
 * new one is prepared. The view reads `shown`, so whatever a user does meanwhile is done to the rows that they see.
 */
export class Pipeline<T> {
  readonly wanted = computed<Query>(() => {
    const { filterer, sorter, formats, grouper } = this.needs;
    return { test: filterer.test(), keys: sorter.keys(), locale: formats.locale(), levels: grouper?.levels() ?? [] };
  });

  /** Null while the first records are being prepared, when there are no rows. */
  readonly shown = linkedSignal<Request, ShownQuery | null>({
    source: () => {
      const records = this.needs.store.current();
      const mayLag = records.set.length >= thresholds.veryManyRecords && this.mayLag();
      return { query: this.wanted(), records, mayLag };
    },
    computation: ({ query, records, mayLag }, previous) => {
      if (!mayLag) {
        return query;
      }
      if (!previous?.source.records.set.length) {
        return untracked(() => this.readsAllRecords()) ? null : query;
      }
      const before = previous.source;
      // First matches hold only for the records that they were found in, and so does a strategy's test.
      const isTiedToRecords = !!previous.value?.firstMatches || before.query.test !== query.test;
      const hasChanged = before.records.base !== records.base || before.records.version !== records.version;
      // The old query would have to be worked out anew for these records.
      const isOutdated = before.records.base.lineage !== records.base.lineage || (hasChanged && isTiedToRecords);
      return isOutdated ? query : previous.value;
    },
  });

  readonly orders = computed(() => {
    const pacing = this.pacing();
    if (!pacing) {
      // No sweep would notice what the app has changed in place, so each query reads the records again.
      this.shown();
    }
    return new Orders(pacing?.kernels);
  });

  constructor(private readonly needs: PipelineNeeds<T>) {}

  /** Undefined for a grid that has never had many records. */
  pacing(): Pacing | undefined {
    return this.needs.features.pacing();
  }

  /** Finishes the work, so that the rows are those of the newest data and query. It is for all but the view. */
  current(): Query {
    this.needs.store.catchUp();
    const wanted = this.wanted();
    untracked(() => this.shown() !== wanted && this.shown.set(wanted));
    return wanted;
  }

  isBehind(): boolean {
    return this.needs.store.isWaiting() || this.shown() !== this.wanted();
  }

  /** A child grid is as tall as its rows, so its parent needs them at once. */
  mayLag(): boolean {
    return this.needs.features.isPaced() && !this.needs.isChild();
  }

  /** Whether the first screen takes a pass over the records. */
  readsAllRecords(): boolean {
    const { store, cols } = this.needs;
    const { test, keys } = this.wanted();
    return !!test || keys.length > 0 || store.shape.isTree || cols.visible().some((column) => column.hasSummary);
  }
}
