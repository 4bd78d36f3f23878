import { Steps, inSteps } from 'kindling-ui/internal/steps';
import { SortKey, collatorFor, readerOf } from '../data/compare';
import { measureFor } from '../data/measures';
import { RowIndexes } from '../data/row-indexes';
import { reorderRows } from '../data/sort-rows';
import { Ranking, rankRecords } from './ranks';

/** Gives the order of `sortRows` in linear time: it ranks each column, and then sorts the rows by counting. */
export function* sortByRanks(
  records: readonly unknown[],
  keys: readonly SortKey[],
  locale: string,
  rows: RowIndexes = null,
): Steps<RowIndexes> {
  // Stable passes from the last key to the first leave the first one in charge.
  for (const key of keys.toReversed()) {
    if (key.reorder) {
      rows = reorderRows(records, rows, key.reorder);
    } else {
      const measure = measureFor(key.dataType, key.timezone);
      const ranking = yield* rankRecords(records, readerOf(key), measure, () => collatorFor(locale, key.ignoreCase));
      rows = yield* countingSort(rows, ranking, key.descending);
    }
  }
  return rows;
}

/** Ties stay as they stand in both directions. */
function* countingSort(rows: RowIndexes, { ranks, size, ascending }: Ranking, descending: boolean): Steps<Uint32Array> {
  if (ascending && !rows && !descending) {
    return ascending;
  }
  const sorted = new Uint32Array((rows ?? ranks).length);
  // Each rank is counted one slot later, so that adding up leaves the place where it starts.
  const starts = new Uint32Array(size + 1);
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
