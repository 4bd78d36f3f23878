import { RowComparer } from 'kindling-ui/grids/kernel';
import { STEP_SIZE, Steps, inSteps } from 'kindling-ui/internal/steps';
import { eachRun } from './each-run';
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

/** Items that a sort puts in ascending order. Equal ones stay in the order of their own numbers. */
export interface Sorted {
  readonly items: Uint32Array;
  /** By place, 1 for an item that is equal to the one before. */
  readonly ties: Uint8Array;
}

/** Finishes, in place, the sort of items that are in the order of their first keys. `keys` has those, by place. */
export function sortEqualKeys({ items, ties }: Sorted, keys: Uint32Array, source: KeySource): Steps {
  return new RunSorter({ items, keys }, ties, source).sortInSteps(0, items.length, 0);
}

/** Sorts in place by comparing alone, for items that are likely to be in order already. */
export function* sortByComparing(list: Sorted, compare: RowComparer): Steps {
  const { items } = list;
  let isInOrder = true;
  for (let from = 0; from < items.length && isInOrder; from += STEP_SIZE) {
    isInOrder = markTies(list, compare, from, Math.min(from + STEP_SIZE, items.length));
    yield;
  }
  if (!isInOrder) {
    yield* mergeSort(items, (a, b) => compare(a, b) || a - b);
    yield* inSteps(0, items.length, (from, to) => markTies(list, compare, from, to));
  }
}

/** Returns whether the items that it saw are in order. */
function markTies({ items, ties }: Sorted, compare: RowComparer, from: number, to: number): boolean {
  let isInOrder = true;
  for (let place = Math.max(from, 1); place < to; place++) {
    const difference = compare(items[place - 1], items[place]);
    ties[place] = Number(difference === 0);
    isInOrder &&= (difference || items[place - 1] - items[place]) < 0;
  }
  return isInOrder;
}

/** A run is a stretch of items with the same key. Only long runs go through generators, which are slow to start. */
class RunSorter {
  constructor(
    private readonly list: Keyed,
    private readonly ties: Uint8Array,
    private readonly source: KeySource,
  ) {}

  *sortInSteps(start: number, end: number, depth: number): Steps {
    const { keys } = this.list;
    yield* eachRun(
      start,
      end,
      (place) => keys[place],
      (from, to) => this.#sortRuns(from, to, depth),
      (from, to) => this.#sortLongRun(from, to, depth),
    );
  }

  *#sortLongRun(start: number, end: number, depth: number): Steps {
    const { list, source } = this;
    if (source.continues(list.keys[start], depth)) {
      yield* inSteps(start, end, (from, to) => this.#readKeys(from, to, depth + 1));
      yield* radixSortInSteps(list, start, end);
      yield* this.sortInSteps(start, end, depth + 1);
    } else if (source.compare) {
      yield* sortByComparing(this.#part(start, end), source.compare);
    } else {
      this.ties.fill(1, start + 1, end);
    }
  }

  #sortRuns(from: number, to: number, depth: number): void {
    const { keys } = this.list;
    for (let start = from, end = start + 1; start < to; start = end++) {
      while (end < to && keys[end] === keys[start]) {
        end++;
      }
      if (end - start > 1) {
        this.#sortRun(start, end, depth);
      }
    }
  }

  #sortRun(start: number, end: number, depth: number): void {
    const { list, source } = this;
    if (source.continues(list.keys[start], depth)) {
      this.#readKeys(start, end, depth + 1);
      radixSort(list, start, end);
      this.#sortRuns(start, end, depth + 1);
    } else if (source.compare) {
      const run = this.#part(start, end);
      run.items.sort(source.compare);
      markTies(run, source.compare, 0, end - start);
    } else {
      this.ties.fill(1, start + 1, end);
    }
  }

  #readKeys(start: number, end: number, depth: number): void {
    const { items, keys } = this.list;
    for (let i = start; i < end; i++) {
      keys[i] = this.source.keyOf(items[i], depth);
    }
  }

  #part(start: number, end: number): Sorted {
    return { items: this.list.items.subarray(start, end), ties: this.ties.subarray(start, end) };
  }
}
