import { rowComparer } from '../data/compare';
import { OrderedRecords } from '../data/record-set';
import { OrderRules } from '../data/row-order';
import { RowSequence } from '../data/row-sequence';
import { VERY_MANY_RECORDS } from '../query/shown-query';

const SAMPLE_SIZE = 32;
/** A sort that treats a few rows specially puts them at an end. */
const ROWS_AT_ENDS = 16;

/**
 * Whether an app's sort, when it is given two records, orders them as it did among all. A sample decides.
 * Fewer records are sorted quickly enough to give it all of them each time.
 */
export function sortsByPairs(
  order: RowSequence,
  changed: readonly number[],
  set: OrderedRecords<unknown>,
  { keys, locale }: OrderRules,
): boolean {
  const { length } = order;
  if (length < VERY_MANY_RECORDS) {
    return false;
  }
  const spread = Array.from({ length: SAMPLE_SIZE }, (_, nth) => Math.floor(((nth + 0.5) * length) / SAMPLE_SIZE));
  const atEnds = Array.from({ length: ROWS_AT_ENDS }, (_, nth) => [nth, length - 1 - nth]).flat();
  const rows = [...atEnds, ...spread, ...spread.map((place) => place + 1)]
    .sort((a, b) => a - b)
    .map((place) => order.at(place))
    .filter((row) => !changed.includes(row));
  const compare = rowComparer(set, keys, locale);
  try {
    return rows.slice(1).every((row, nth) => compare(rows[nth], row) < 0);
  } catch {
    return false;
  }
}
