import { Keyed, radixSort } from './radix-sort';

/** Values that are spelled as a sequence of 32-bit keys, the most significant first. */
export interface KeySource {
  /** An item's key at a depth from 1. */
  keyOf(item: number, depth: number): number;
  /** Whether items that share this key may still differ in a later one. */
  continues(key: number, depth: number): boolean;
  /** Tells apart items whose keys are all equal. Without it they are equal. */
  compare?(a: number, b: number): number;
}

/** Sorts items, which come with their first keys, in place. Ranks them from `lowest` up, and returns the next free rank. */
export function rankByKeys(list: Keyed, source: KeySource, ranks: Uint32Array, lowest: number): number {
  const { items, keys } = list;
  const scratch = { items: new Uint32Array(items.length), keys: new Uint32Array(items.length) };

  let next = lowest;

  const rankGroup = (groupStart: number, groupEnd: number, depth: number): void => {
    radixSort(list, scratch, groupStart, groupEnd);
    for (let start = groupStart, end = start + 1; start < groupEnd; start = end++) {
      while (end < groupEnd && keys[end] === keys[start]) {
        end++;
      }
      if (end - start > 1 && source.continues(keys[start], depth)) {
        for (let i = start; i < end; i++) {
          keys[i] = source.keyOf(items[i], depth + 1);
        }
        rankGroup(start, end, depth + 1);
      } else if (end - start > 1 && source.compare) {
        next = rankInOrder(items.subarray(start, end).sort(source.compare), source.compare, ranks, next);
      } else {
        for (let i = start; i < end; i++) {
          ranks[items[i]] = next;
        }
        next++;
      }
    }
  };

  rankGroup(0, items.length, 0);
  return next;
}

/** Ranks items as they stand, and returns the next free rank, or -1 on finding two out of order. */
export function rankInOrder(
  items: ArrayLike<number>,
  compare: (a: number, b: number) => number,
  ranks: Uint32Array,
  lowest: number,
): number {
  let rank = lowest;
  for (let i = 0; i < items.length; i++) {
    const difference = i > 0 ? compare(items[i - 1], items[i]) : 0;
    if (difference > 0) {
      return -1;
    }
    ranks[items[i]] = difference < 0 ? ++rank : rank;
  }
  return rank + 1;
}
