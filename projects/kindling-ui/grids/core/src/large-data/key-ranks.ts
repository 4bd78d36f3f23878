import { STEP_SIZE, Steps, inSteps } from 'kindling-ui/internal/steps';
import { RowComparer } from '../data/compare';
import { firstWhere } from '../data/row-indexes';
import { mergeSort } from './merge-sort';
import { Keyed, radixSort, radixSortInSteps } from './radix-sort';

/** Values that are spelled as a sequence of 32-bit keys, the most significant first. */
export interface KeySource {
  /** An item's key at a depth from 1. */
  keyOf(item: number, depth: number): number;
  /** Whether items that share this key may still differ in a later one. */
  continues(key: number, depth: number): boolean;
  /** Tells apart items whose keys are all equal. Without it they are equal. */
  readonly compare?: RowComparer;
}

/** Sorts items, which come with their first keys, in place. Ranks them from `lowest` up, and returns the next free rank. */
export function* rankByKeys(list: Keyed, source: KeySource, ranks: Uint32Array, lowest: number): Steps<number> {
  const ranker = new KeyRanker(list, source, ranks, lowest);
  yield* ranker.rankInSteps(0, list.items.length, 0);
  return ranker.next;
}

/** The same by comparing alone, for items that are likely to be in order already. */
export function* rankByComparing(
  items: Uint32Array,
  compare: RowComparer,
  ranks: Uint32Array,
  lowest: number,
): Steps<number> {
  const ranker = new OrderRanker(items, compare, ranks, lowest);
  for (let from = 0; from < items.length && ranker.isInOrder; from += STEP_SIZE) {
    ranker.rank(from, Math.min(from + STEP_SIZE, items.length));
    yield;
  }
  if (ranker.isInOrder) {
    return ranker.last + 1;
  }
  yield* mergeSort(items, compare);
  const sorted = new OrderRanker(items, compare, ranks, lowest);
  yield* inSteps(0, items.length, (from, to) => sorted.rank(from, to));
  return sorted.last + 1;
}

/** Ranks items as they stand, and notices two that are out of order. */
class OrderRanker {
  isInOrder = true;

  constructor(
    private readonly items: Uint32Array,
    private readonly compare: RowComparer,
    private readonly ranks: Uint32Array,
    public last: number,
  ) {}

  rank(from: number, to: number): void {
    const { items, compare, ranks } = this;
    for (let i = from; i < to; i++) {
      const difference = i > 0 ? compare(items[i - 1], items[i]) : 0;
      this.isInOrder &&= difference <= 0;
      ranks[items[i]] = difference === 0 ? this.last : ++this.last;
    }
  }
}

/** A run is a stretch of items with the same key. Only long runs go through generators, which are slow to start. */
class KeyRanker {
  readonly #scratch: Keyed;

  constructor(
    private readonly list: Keyed,
    private readonly source: KeySource,
    private readonly ranks: Uint32Array,
    public next: number,
  ) {
    this.#scratch = { items: new Uint32Array(list.items.length), keys: new Uint32Array(list.items.length) };
  }

  *rankInSteps(start: number, end: number, depth: number): Steps {
    const { keys } = this.list;
    yield* radixSortInSteps(this.list, this.#scratch, start, end);
    while (start < end) {
      const probe = start + STEP_SIZE;
      // The run that reaches past this step waits for the next one, unless it fills the whole step.
      const stop = probe < end ? firstWhere(start, probe, (place) => keys[place] === keys[probe]) : end;
      if (stop > start) {
        this.#rankRuns(start, stop, depth);
        start = stop;
        yield;
      } else {
        const runEnd = firstWhere(probe, end, (place) => keys[place] !== keys[probe]);
        yield* this.#rankLongRun(start, runEnd, depth);
        start = runEnd;
      }
    }
  }

  *#rankLongRun(start: number, end: number, depth: number): Steps {
    const { list, source, ranks } = this;
    if (source.continues(list.keys[start], depth)) {
      yield* inSteps(start, end, (from, to) => this.#readKeys(from, to, depth + 1));
      yield* this.rankInSteps(start, end, depth + 1);
    } else if (source.compare) {
      this.next = yield* rankByComparing(list.items.subarray(start, end), source.compare, ranks, this.next);
    } else {
      yield* inSteps(start, end, (from, to) => this.#giveNextRank(from, to));
      this.next++;
    }
  }

  #rankRuns(from: number, to: number, depth: number): void {
    const { list, source, ranks } = this;
    const { items, keys } = list;
    for (let start = from, end = start + 1; start < to; start = end++) {
      while (end < to && keys[end] === keys[start]) {
        end++;
      }
      if (end - start === 1) {
        ranks[items[start]] = this.next++;
      } else if (source.continues(keys[start], depth)) {
        this.#readKeys(start, end, depth + 1);
        radixSort(list, this.#scratch, start, end);
        this.#rankRuns(start, end, depth + 1);
      } else if (source.compare) {
        const ranker = new OrderRanker(
          items.subarray(start, end).sort(source.compare),
          source.compare,
          ranks,
          this.next,
        );
        ranker.rank(0, end - start);
        this.next = ranker.last + 1;
      } else {
        this.#giveNextRank(start, end);
        this.next++;
      }
    }
  }

  #readKeys(start: number, end: number, depth: number): void {
    const { items, keys } = this.list;
    for (let i = start; i < end; i++) {
      keys[i] = this.source.keyOf(items[i], depth);
    }
  }

  #giveNextRank(start: number, end: number): void {
    for (let i = start; i < end; i++) {
      this.ranks[this.list.items[i]] = this.next;
    }
  }
}
