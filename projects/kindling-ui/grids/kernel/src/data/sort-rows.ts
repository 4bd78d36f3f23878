import { getOrCreate } from 'kindling-ui/internal';
import { SortKey, readerOf, valueComparer } from './compare';
import { measureFor } from './measures';
import { RowIndexes, listIndexes, mapIndexes } from './row-indexes';

interface Ranked {
  readonly value: unknown;
  readonly size: number;
  rank: number;
}

/** A plain, stable sort. `grids/sort-kernels` has a much faster one, which gives the same order. */
export function sortRows(
  records: readonly unknown[],
  rows: RowIndexes,
  keys: readonly SortKey[],
  locale: string,
): RowIndexes {
  // Stable passes from the last key to the first leave the first one in charge.
  return keys.reduceRight<RowIndexes>(
    (order, key) => (key.reorder ? reorderRows(records, order, key.reorder) : sortByKey(records, order, key, locale)),
    rows,
  );
}

/** Each distinct value is ranked once, since comparing text is slow. */
function sortByKey(records: readonly unknown[], rows: RowIndexes, key: SortKey, locale: string): Uint32Array {
  const read = readerOf(key);
  const measure = measureFor(key.dataType, key.timezone);
  const compareValues = valueComparer(key, locale);
  const compare = (a: Ranked, b: Ranked): number => compareValues(a.value, b.value, a.size, b.size);
  const distinct = new Map<unknown, Ranked>();
  const ranked = mapIndexes(null, records.length, (row) => {
    const value = read(records[row]);
    return getOrCreate(distinct, value, () => ({ value, size: measure(value), rank: 0 }));
  });
  [...distinct.values()].sort(compare).forEach((each, place, all) => {
    each.rank = place > 0 && compare(all[place - 1], each) === 0 ? all[place - 1].rank : place;
  });
  const sign = key.descending ? -1 : 1;
  return Uint32Array.from(
    [...listIndexes(rows, records.length)].sort((a, b) => sign * (ranked[a].rank - ranked[b].rank)),
  );
}

/** Lets an app's own sort order the rows. */
export function reorderRows(
  records: readonly unknown[],
  rows: RowIndexes,
  sort: (records: unknown[]) => unknown[],
): Uint32Array {
  const given = [...listIndexes(rows, records.length)];
  const rowsOf = new Map<unknown, number[]>();
  given.toReversed().forEach((row) => getOrCreate(rowsOf, records[row], () => []).push(row));
  const sorted = sort(given.map((row) => records[row])).flatMap((record) => rowsOf.get(record)?.pop() ?? []);
  // What a strategy dropped or copied still shows, at the end.
  return Uint32Array.from([...sorted, ...[...rowsOf.values()].flat().reverse()]);
}
