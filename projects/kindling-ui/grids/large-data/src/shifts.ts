import { ALL, Delta } from 'kindling-ui/grids/kernel';

/** Each record that has come or gone costs a search this long. */
const MAX_SHIFTS = 2000;

/** Pairs the records that both lists have, in their order. */
export function followShifts(before: readonly unknown[], after: readonly unknown[]): Delta {
  const newIndexes = new Int32Array(before.length).fill(-1);
  const changed: number[] = [];
  let from = 0;
  for (let to = 0; to < after.length; to++) {
    const isNext = from < before.length && Object.is(before[from], after[to]);
    const skipped = isNext ? 0 : before.slice(from, from + MAX_SHIFTS).indexOf(after[to]);
    if (skipped >= 0) {
      newIndexes[from + skipped] = to;
      from += skipped + 1;
    } else if (changed.push(to) > MAX_SHIFTS) {
      return ALL;
    }
  }
  return { kind: 'rows', changed, newIndexes };
}
