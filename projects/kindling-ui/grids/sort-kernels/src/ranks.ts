import { RowIndexes } from 'kindling-ui/grids/kernel';
import { Steps, inSteps, zeros } from 'kindling-ui/internal/steps';
import { Sorted } from './key-sort';

export interface Ranking {
  /** For each item its place among the distinct values, in ascending order. */
  readonly ranks: Uint32Array;
  /** More than the highest rank. */
  readonly size: number;
}

/** The ranks start from 1. */
export function* ranksOf({ items, ties }: Sorted): Steps<Ranking> {
  const ranks = yield* zeros(items.length);
  let rank = 0;
  yield* inSteps(0, items.length, (from, to) => {
    for (let place = from; place < to; place++) {
      rank += 1 - ties[place];
      ranks[items[place]] = rank;
    }
  });
  return { ranks, size: rank + 1 };
}

/** Ties stay as they stand in both directions. */
export function* countingSort(rows: RowIndexes, { ranks, size }: Ranking, descending: boolean): Steps<Uint32Array> {
  const sorted = yield* zeros((rows ?? ranks).length);
  // Each rank is counted one slot later, so that adding up leaves the place where it starts.
  const starts = yield* zeros(size + 1);
  const [first, step] = descending ? [size - 1, -1] : [0, 1];
  yield* inSteps(0, sorted.length, (from, to) => {
    for (let i = from; i < to; i++) {
      starts[first + step * ranks[rows ? rows[i] : i] + 1]++;
    }
  });
  yield* inSteps(1, size, (from, to) => {
    for (let slot = from; slot < to; slot++) {
      starts[slot] += starts[slot - 1];
    }
  });
  yield* inSteps(0, sorted.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const row = rows ? rows[i] : i;
      sorted[starts[first + step * ranks[row]]++] = row;
    }
  });
  return sorted;
}
