import { Signal, computed, untracked } from '@angular/core';
import {
  Counter,
  GridParts,
  MatchCounter,
  RowIndexes,
  SearchQuery,
  Snapshot,
  changesBetween,
  countAll,
  listIndexes,
  thresholds,
} from 'kindling-ui/grids/kernel';
import { Steps } from 'kindling-ui/internal/steps';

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
      untracked(() => needs.store.set().originals.slice(0, 1)).forEach((record) => countAll(counters, record));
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

  /** Counts again in some of the records that it has read, and tells whether a count was wrong. */
  recount(from: number, to: number): boolean {
    let wasWrong = false;
    for (let row = from; this.#known && row < to; row++) {
      const { counters, records, counts } = this.#known;
      const count = counts[row] && countAll(counters, records.set.at(row)) + 1;
      wasWrong ||= count !== counts[row];
      counts[row] = count;
    }
    return wasWrong;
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

  /** Fewer records are read again each time. */
  counterFor(query: SearchQuery): ((row: number) => number) | undefined {
    if (this.needs.store.set().length < thresholds.veryManyRecords) {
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

  forget(): void {
    this.cancel();
    this.#recent.clear();
  }

  /** Stops when another search shows. */
  *verify(): Steps<boolean> {
    const { store, search } = this.needs;
    const query = search.query();
    const counts = this.#recent.get(JSON.stringify(query));
    let wasWrong = false;
    for (let from = 0; counts && search.query() === query && from < store.set().length; from += ROWS_PER_STEP) {
      wasWrong = counts.recount(from, from + ROWS_PER_STEP) || wasWrong;
      yield;
    }
    return wasWrong;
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
