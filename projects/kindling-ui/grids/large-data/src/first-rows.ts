import {
  OrderRules,
  OrderedRecords,
  RowIndexes,
  SortKey,
  measureFor,
  readerOf,
  valueComparer,
} from 'kindling-ui/grids/kernel';
import { Alphabet, ColumnValues } from 'kindling-ui/grids/sort-kernels';
import { getOrCreate } from 'kindling-ui/internal';
import { Steps, inSteps } from 'kindling-ui/internal/steps';
import { rowComparer } from './row-comparer';

/** One row in this many is looked at to choose the last of the first rows. A prime, since data often repeats. */
const SAMPLE_STEP = 101;
/** Its place in the sorted sample. That makes about 400 first rows, and fewer than 50 once in 500 sorts. */
const PLACE_IN_SAMPLE = 4;
/** Data that misleads the sample gets no first rows. */
const MAX_FIRST_ROWS = 5000;
const PRINTABLE_ASCII = Array.from({ length: 95 }, (_, offset) => String.fromCharCode(32 + offset));

/** Capitals combine as these do, and digits where a locale sorts them as numbers. */
const JOINING = [..."abcdefghijklmnopqrstuvwxyz0129'"];

const alphabets = new Map<string, Alphabet>();

/**
 * The start of the sorted order, from one pass over the rows. It is about 400 rows long, but may be any length.
 * With the values of the first key, it reads few records.
 */
export function* findFirstRows(
  set: OrderedRecords<unknown>,
  rows: RowIndexes,
  rules: OrderRules,
  column?: ColumnValues,
): Steps<Uint32Array> {
  const { records } = set;
  const count = rows?.length ?? set.length;
  const compare = rowComparer(set, rules.keys, rules.locale);
  const sample: number[] = [];
  let isAfterSample: ((row: number) => boolean) | undefined;
  for (let place = 0; place < count; place += SAMPLE_STEP) {
    const row = rows ? rows[place] : place;
    if (!isAfterSample?.(row)) {
      sample.push(row);
      sample.sort(compare).splice(PLACE_IN_SAMPLE);
      isAfterSample =
        sample.length < PLACE_IN_SAMPLE ? undefined : afterTest(records, sample[PLACE_IN_SAMPLE - 1], rules, column);
      yield;
    }
  }
  const first: number[] = [];
  const isAfter = isAfterSample ?? (() => false);
  yield* inSteps(0, count, (from, to) => {
    for (let place = from; place < to && first.length <= MAX_FIRST_ROWS; place++) {
      const row = rows ? rows[place] : place;
      if (!isAfter(row)) {
        first.push(row);
      }
    }
  });
  return Uint32Array.from(first.length > MAX_FIRST_ROWS ? [] : first.sort(compare));
}

/** Tells which rows sort after one. It keeps that row's values, since the record may be edited between the steps. */
function afterTest(
  records: readonly unknown[],
  last: number,
  { keys, locale }: OrderRules,
  column: ColumnValues | undefined,
): (row: number) => boolean {
  const isAfterByRecord = keys.reduceRight(
    (ifEqual: (row: number) => boolean, key) => {
      const read = readerOf(key);
      const compare = comparerTo(read(records[last]), key, locale);
      const sign = key.descending ? -1 : 1;
      return (row) => {
        const order = sign * compare(read(records[row]));
        return order === 0 ? ifEqual(row) : order > 0;
      };
    },
    (row) => row > last,
  );
  if (!column) {
    return isAfterByRecord;
  }
  const { kinds, numbers } = column;
  const [kind, number, sign] = [kinds[last], numbers[last], keys[0].descending ? -1 : 1];
  return (row) => sign * (kinds[row] - kind || numbers[row] - number) > 0 || isAfterByRecord(row);
}

/** Compares values with one. Most are decided by their size or their first letters, without the collator. */
function comparerTo(bound: unknown, key: SortKey, locale: string): (value: unknown) => number {
  const measure = measureFor(key.dataType, key.timezone);
  const compare = valueComparer(key, locale);
  const boundSize = measure(bound);
  const alphabet = key.dataType === 'string' && typeof bound === 'string' ? asciiOf(locale) : undefined;
  if (alphabet?.isExact) {
    return (value) =>
      (typeof value === 'string' && alphabet.compareStarts(value, bound as string)) || compare(value, bound);
  }
  return (value) => {
    const size = measure(value);
    return size > boundSize ? 1 : size < boundSize ? -1 : compare(value, bound, size, boundSize);
  };
}

function asciiOf(locale: string): Alphabet {
  return getOrCreate(alphabets, locale, () => new Alphabet(PRINTABLE_ASCII, locale, Infinity, JOINING));
}
