import { Steps, inSteps, zeros } from 'kindling-ui/internal/steps';
import { ColumnValues, ValueKind } from './column-values';
import { KeySource, Sorted, sortEqualKeys } from './key-sort';
import { DIGIT_BITS, firstDigitShift, sortBucketsInSteps, toStarts } from './radix-sort';

/** Engines pass numbers up to this around without allocating. */
const GREATEST_KEY = 2 ** 30 - 1;
const double = new DataView(new ArrayBuffer(8));

/** Of the finite numbers. */
interface Range {
  least: number;
  greatest: number;
  /** False when any number, finite or not, is no whole one. */
  isWhole: boolean;
}

/**
 * Fills `list` with the rows of a column that have a number, in ascending order.
 * A number's first key is its place in the range, which tells most apart. Those that share it go by their bits.
 */
export function* sortNumbers(list: Sorted, column: ColumnValues): Steps {
  const { kinds, numbers } = column;
  const range: Range = { least: Infinity, greatest: -Infinity, isWhole: true };
  yield* inSteps(0, numbers.length, (from, to) => widen(range, column, from, to));
  const { least, greatest } = range;
  const isExact = range.isWhole && greatest - least <= GREATEST_KEY;
  const scale = isExact ? 1 : GREATEST_KEY / (greatest - least);
  const isScaled = scale > 0 && scale < Infinity;
  const keyOf = (row: number): number =>
    isScaled ? Math.max(0, Math.min((numbers[row] - least) * scale, GREATEST_KEY)) | 0 : 0;

  // Working out each key twice is quicker than the memory to keep it in.
  const shift = firstDigitShift(isExact ? greatest - least : GREATEST_KEY);
  const starts = new Uint32Array(2 ** DIGIT_BITS);
  yield* inSteps(0, numbers.length, (from, to) => {
    for (let row = from; row < to; row++) {
      if (kinds[row] === ValueKind.Number) {
        starts[keyOf(row) >>> shift]++;
      }
    }
  });
  toStarts(starts);
  const { items } = list;
  const keys = yield* zeros(items.length);
  yield* inSteps(0, numbers.length, (from, to) => {
    for (let row = from; row < to; row++) {
      if (kinds[row] === ValueKind.Number) {
        const key = keyOf(row);
        const place = starts[key >>> shift]++;
        items[place] = row;
        keys[place] = key;
      }
    }
  });
  yield* sortBucketsInSteps({ items, keys }, 0, items.length, shift);

  const source: KeySource = {
    keyOf: (row, depth) => bitsOf(numbers[row], depth - 1),
    continues: (_key, depth) => !isExact && depth < 2,
    compare: column.compareDigits,
  };
  yield* sortEqualKeys(list, keys, source);
}

function widen(range: Range, { kinds, numbers }: ColumnValues, from: number, to: number): void {
  for (let row = from; row < to; row++) {
    if (kinds[row] === ValueKind.Number) {
      const number = numbers[row];
      if (number < range.least && number > -Infinity) {
        range.least = number;
      }
      if (number > range.greatest && number < Infinity) {
        range.greatest = number;
      }
      range.isWhole &&= Number.isInteger(number);
    }
  }
}

/** With the sign bit flipped, and all bits of a negative number, doubles order as two unsigned words. */
function bitsOf(number: number, word: number): number {
  double.setFloat64(0, number);
  const negative = double.getInt32(0) >> 31;
  return word === 0 ? double.getInt32(0) ^ (negative | (1 << 31)) : double.getInt32(4) ^ negative;
}
