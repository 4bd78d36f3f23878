import { RowIndexes } from 'kindling-ui/grids/kernel';
import { Steps, inSteps } from 'kindling-ui/internal/steps';

/** `keepIndexes` in steps. */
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

/** The sorted rows that are among the matches. */
export function* keepMatches(sorted: Uint32Array, matches: Uint32Array): Steps<Uint32Array> {
  const isMatch = new Uint8Array(sorted.length);
  yield* inSteps(0, matches.length, (from, to) => {
    for (let i = from; i < to; i++) {
      isMatch[matches[i]] = 1;
    }
  });
  return yield* keepRows(sorted, sorted.length, (row) => isMatch[row]);
}
