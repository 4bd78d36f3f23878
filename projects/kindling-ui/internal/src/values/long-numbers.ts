// Bigints and decimal text can have more digits than a double. Doubles order them correctly but for ties, so the
// exact work here is done only for those.
import { toNumber } from './values';

/** A double keeps any number of this many digits. */
const SAFE_DIGITS = 15;

/** `units` × 10 ^ `exponent`. */
export interface Decimal {
  readonly units: bigint;
  readonly exponent: number;
}

/** Whether the value may have digits that its double lacks. */
export function isLongNumber(value: unknown): boolean {
  return (
    (typeof value === 'string' || typeof value === 'bigint') &&
    String(value).length > SAFE_DIGITS &&
    Number.isFinite(toNumber(value))
  );
}

/** Of a finite number, bigint or decimal text. Equal values give equal parts. */
export function toDecimal(value: unknown): Decimal {
  if (toNumber(value) === 0) {
    return { units: 0n, exponent: 0 };
  }
  const [mantissa, power = 0] = String(value).trim().split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = (whole + fraction).replace(/(?<!0)0+$/, '');
  return { units: BigInt(digits), exponent: Number(power) + whole.length - digits.length };
}

/** The units of a decimal for an exponent that is at most its own. */
export function unitsAt({ units, exponent }: Decimal, wanted: number): bigint {
  return units * 10n ** BigInt(exponent - wanted);
}

/** Orders two values that have the same double: -1, 0 or 1. */
export function compareLongNumbers(a: unknown, b: unknown): number {
  if (a === b || !(isLongNumber(a) || isLongNumber(b)) || toNumber(a) !== toNumber(b)) {
    return 0;
  }
  const [first, second] = [toDecimal(a), toDecimal(b)];
  const exponent = Math.min(first.exponent, second.exponent);
  return Math.sign(Number(unitsAt(first, exponent) - unitsAt(second, exponent)));
}

/** The same for equal values, and for no others: `size`, which is the value's double, or text where that is too coarse. */
export function exactKeyOf(value: unknown, size: number): number | string {
  if (compareLongNumbers(value, size) === 0) {
    return size;
  }
  const { units, exponent } = toDecimal(value);
  return `${units}e${exponent}`;
}
