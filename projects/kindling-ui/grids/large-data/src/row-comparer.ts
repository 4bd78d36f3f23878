import { OrderedRecords, RowComparer, SortKey, readerOf, valueComparer } from 'kindling-ui/grids/kernel';

/** Two rows in the order that a full sort gives them. */
export function rowComparer(set: OrderedRecords<unknown>, keys: readonly SortKey[], locale: string): RowComparer {
  const comparers = keys.map((key): RowComparer => {
    const { reorder } = key;
    if (reorder) {
      const swaps = (a: number, b: number): number => Number(reorder([set.at(a), set.at(b)])[0] !== set.at(a));
      return (a, b) => swaps(a, b) - swaps(b, a);
    }
    const read = readerOf(key);
    const compare = valueComparer(key, locale);
    return (a, b) => (key.descending ? -1 : 1) * compare(read(set.at(a)), read(set.at(b)));
  });
  return (a, b) => comparers.reduce((result, compare) => result || compare(a, b), 0) || a - b;
}
