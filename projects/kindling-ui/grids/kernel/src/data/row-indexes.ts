import { Steps, finish, inSteps } from 'kindling-ui/internal/steps';

/** Indexes into the records, in display order. `null` is all of them as they stand, and costs nothing. */
export type RowIndexes = Uint32Array | null;

/** The indexes spelled out. */
export function listIndexes(rows: RowIndexes, count: number): Uint32Array {
  if (rows) {
    return rows;
  }
  const all = new Uint32Array(count);
  for (let row = 0; row < count; row++) {
    all[row] = row;
  }
  return all;
}

/** The indexes that pass a test. Many times faster than a typed array's own `filter`. */
export function* keepRows(rows: RowIndexes, count: number, keeps: (row: number) => unknown): Steps<Uint32Array> {
  const kept = new Uint32Array(rows?.length ?? count);
  let length = 0;
  yield* inSteps(0, kept.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const row = rows ? rows[i] : i;
      if (keeps(row)) {
        kept[length++] = row;
      }
    }
  });
  return kept.slice(0, length);
}

/** The same at once. */
export function keepIndexes(rows: RowIndexes, count: number, keeps: (row: number) => unknown): Uint32Array {
  return finish(keepRows(rows, count, keeps));
}

export function mapIndexes<V>(rows: RowIndexes, count: number, map: (row: number) => V): V[] {
  const values = new Array<V>(rows?.length ?? count);
  for (let i = 0; i < values.length; i++) {
    values[i] = map(rows ? rows[i] : i);
  }
  return values;
}

/** The first index of a range from which on a test holds, or the range's end. */
export function firstWhere(start: number, end: number, holds: (index: number) => boolean): number {
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (holds(middle)) {
      end = middle;
    } else {
      start = middle + 1;
    }
  }
  return start;
}

/** How many of some ascending numbers are at most `limit`. */
export function countUpTo(numbers: ArrayLike<number>, limit: number): number {
  return firstWhere(0, numbers.length, (index) => numbers[index] > limit);
}
