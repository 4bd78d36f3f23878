import { Steps, inSteps } from 'kindling-ui/internal/steps';
import { RowComparer } from '../data/compare';
import { KeySource, rankByKeys } from './key-ranks';

const GREATEST_KEY = 2 ** 32 - 1;
const double = new DataView(new ArrayBuffer(8));

/** Of the finite numbers. */
interface Range {
  least: number;
  greatest: number;
  /** False when any number, finite or not, is no whole one. */
  isWhole: boolean;
}

/**
 * Sorts the rows in place by `numbers[row]`, ranks them from `lowest` up, and returns the next free rank.
 * A number's first key is its place in the range, which tells most apart. Those that share it go by their bits.
 */
export function* rankNumbers(
  numbers: Float64Array,
  rows: Uint32Array,
  compareEqual: RowComparer | undefined,
  ranks: Uint32Array,
  lowest: number,
): Steps<number> {
  const range: Range = { least: Infinity, greatest: -Infinity, isWhole: true };
  yield* inSteps(0, rows.length, (from, to) => widen(range, numbers, rows.subarray(from, to)));
  const { least, greatest } = range;
  const isExact = range.isWhole && greatest - least <= GREATEST_KEY;
  const scale = isExact ? 1 : GREATEST_KEY / (greatest - least);
  const keys = new Uint32Array(rows.length);
  // Without a usable scale, all first keys stay 0.
  yield* inSteps(0, scale > 0 && scale < Infinity ? rows.length : 0, (from, to) => {
    for (let i = from; i < to; i++) {
      keys[i] = Math.max(0, Math.min((numbers[rows[i]] - least) * scale, GREATEST_KEY));
    }
  });
  const source: KeySource = {
    keyOf: (row, depth) => bitsOf(numbers[row], depth - 1),
    continues: (_key, depth) => !isExact && depth < 2,
    compare: compareEqual,
  };
  return yield* rankByKeys({ items: rows, keys }, source, ranks, lowest);
}

function widen(range: Range, numbers: Float64Array, rows: Uint32Array): void {
  let { least, greatest, isWhole } = range;
  for (let i = 0; i < rows.length; i++) {
    const number = numbers[rows[i]];
    least = number < least && number > -Infinity ? number : least;
    greatest = number > greatest && number < Infinity ? number : greatest;
    isWhole &&= Number.isInteger(number);
  }
  Object.assign(range, { least, greatest, isWhole });
}

/** With the sign bit flipped, and all bits of a negative number, doubles order as two unsigned words. */
function bitsOf(number: number, word: number): number {
  double.setFloat64(0, number);
  const negative = double.getInt32(0) >> 31;
  return word === 0 ? double.getInt32(0) ^ (negative | (1 << 31)) : double.getInt32(4) ^ negative;
}
