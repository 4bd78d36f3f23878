import { Signal, computed, untracked } from '@angular/core';
import { Steps } from 'kindling-ui/internal/steps';
import { GridParts } from '../assembly/grid-parts';
import { listIndexes, RowIndexes } from '../data/row-indexes';
import { Snapshot, changesBetween } from '../data/snapshot';
import { VERY_MANY_RECORDS } from '../query/shown-query';
import { Counter, MatchCounter, SearchQuery, countAll } from '../search/grid-search';

/** Formatting a row's cells is slow, so a search takes smaller steps than other work. */
const ROWS_PER_STEP = 64;

type CountsNeeds<T> = Pick<GridParts<T>, 'store' | 'search'>;

/** Remembers how many matches of one search each record has. */
class RememberedCounts<T> {
  readonly #counters: Signal<Counter<T>[]>;
  #known?: { readonly counters: Counter<T>[]; readonly records: Snapshot<T>; readonly counts: Uint32Array };

  constructor(
    private readonly needs: CountsNeeds<T>,
    query: SearchQuery,
  ) {
    this.#counters = computed(() => {
      const counters = needs.search.countersFor(query);
      // One record is counted here, so that the counts are forgotten when a signal that a formatter reads changes.
      countAll(
        counters,
        untracked(() => needs.store.set().at(0)),
      );
      return counters;
    });
  }

  /** Good until the records or the columns change. */
  counter(): (row: number) => number {
    const [counters, records, known] = [this.#counters(), this.needs.store.current(), this.#known];
    const { set } = records;
    const changed = known?.counters === counters ? changesBetween(known.records, records) : null;
    // Each count is kept plus one, so that 0 stands for a record that has yet to be read.
    const counts = changed && known?.counts.length === set.length ? known.counts : new Uint32Array(set.length);
    if (changed && known) {
      if (counts !== known.counts) {
        counts.set(known.counts);
      }
      changed.forEach((row) => (counts[row] = 0));
    }
    this.#known = { counters, records, counts };
    return (row) => (counts[row] ||= countAll(counters, set.at(row)) + 1) - 1;
  }
}

/** Lets a search of many records read only those that have changed, and count ahead between frames. */
export class MatchCounts<T> implements MatchCounter {
  /** The search that shows, and the one that is being counted ahead. */
  readonly #recent = new Map<string, RememberedCounts<T>>();

  constructor(
    private readonly needs: CountsNeeds<T>,
    /** The rows that pass the filter. */
    private readonly matches: () => Steps<RowIndexes>,
    private readonly run: (steps: Steps | null) => void,
  ) {}

  /** Fewer records are read again each time, which also finds what an app has changed in place. */
  counterFor(query: SearchQuery): ((row: number) => number) | undefined {
    if (this.needs.store.set().length < VERY_MANY_RECORDS) {
      return undefined;
    }
    const [id, shownId] = [query, untracked(this.needs.search.query)].map((each) => JSON.stringify(each));
    const counts = this.#recent.get(id) ?? new RememberedCounts(this.needs, query);
    [...this.#recent.keys()].filter((each) => each !== shownId).forEach((each) => this.#recent.delete(each));
    this.#recent.set(id, counts);
    return counts.counter();
  }

  countAhead(query: SearchQuery): Promise<boolean> {
    return new Promise((resolve) => this.run(this.#count(query, resolve)));
  }

  cancel(): void {
    this.run(null);
  }

  *#count(query: SearchQuery, resolve: (isDone: boolean) => void): Steps {
    const { store } = this.needs;
    let isDone = false;
    try {
      let records = store.current();
      let countOf = this.counterFor(query);
      // In the data's order, which is also their order in memory.
      const rows = countOf && query.searchText ? listIndexes(yield* this.matches(), records.set.length) : [];
      for (let place = 0; place < rows.length; place++) {
        if (place % ROWS_PER_STEP === 0) {
          yield;
          if (records !== store.current()) {
            [records, countOf] = [store.current(), this.counterFor(query)];
          }
        }
        if (rows[place] < records.set.length) {
          countOf?.(rows[place]);
        }
      }
      isDone = true;
    } finally {
      resolve(isDone);
    }
  }
}
