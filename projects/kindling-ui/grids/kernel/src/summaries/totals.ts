import { Decimal, compareLongNumbers, isLongNumber, toDecimal, toNumber, unitsAt } from 'kindling-ui/internal';

/** Each is decimal text where the data has bigints or text, and a number cannot hold the result. */
export interface Totals {
  readonly sum: number | string;
  /** Null for no numbers. */
  readonly average: number | string | null;
}

/** From here on, a double may not have room for the decimals of a sum. */
export const LARGE_SUM = 1e12;
/** How many more decimals an exact average has than the values. */
const AVERAGE_DECIMALS = 10;

/** Turns 0.30000000000000004 into 0.3, but moves a value no further than doubles of `magnitude` can be off. */
function withoutNoise(value: number, magnitude: number): number {
  const decimals = 15 - Math.ceil(Math.log10(magnitude));
  const rounded = decimals > 0 && decimals <= 100 ? Number(value.toFixed(decimals)) + 0 : value;
  return Math.abs(rounded - value) <= magnitude * Number.EPSILON ? rounded : value;
}

/** `exponent` is 0 or less. */
function numberOrText({ units, exponent }: Decimal): number | string {
  const digits = String(units < 0 ? -units : units).padStart(1 - exponent, '0');
  const point = digits.length + exponent;
  const fraction = digits.slice(point).replace(/(?<!0)0+$/, '');
  const text = (units < 0 ? '-' : '') + digits.slice(0, point) + (fraction && `.${fraction}`);
  return compareLongNumbers(text, Number(text)) === 0 ? Number(text) : text;
}

function exactTotals(data: readonly unknown[]): Totals {
  const decimals = data.filter((value) => !Number.isNaN(toNumber(value))).map(toDecimal);
  const exponent = decimals.reduce((least, decimal) => Math.min(least, decimal.exponent), 0);
  const units = decimals.reduce((sum, decimal) => sum + unitsAt(decimal, exponent), 0n);
  const averageExponent = exponent - AVERAGE_DECIMALS;
  const averageUnits = unitsAt({ units, exponent }, averageExponent) / BigInt(decimals.length);
  return {
    sum: numberOrText({ units, exponent }),
    average: numberOrText({ units: averageUnits, exponent: averageExponent }),
  };
}

/**
 * Adds numbers up without rounding until the end, so the digits are the same in any order and in any portions.
 * This is Shewchuk's algorithm.
 */
export class Sum {
  /** What each addition has rounded off, from the smallest, and then the sum so far. Only the first `#used` count. */
  readonly #parts = [0];
  #used = 1;
  #count = 0;
  /** The sizes of the numbers that are not whole. Whole ones bring no error with them. */
  #inexactSize = 0;

  add(number: number): void {
    this.#count++;
    this.#inexactSize += Number.isInteger(number) ? 0 : Math.abs(number);
    this.#addPart(number);
  }

  addSum(other: Sum): void {
    this.#count += other.#count;
    this.#inexactSize += other.#inexactSize;
    other.#parts.slice(0, other.#used).forEach((part) => this.#addPart(part));
  }

  totals(): Totals {
    const [rounded, count] = [this.#rounded(), this.#count];
    // The last digits of the size depend on the order.
    const sum = withoutNoise(rounded, Math.max(Math.fround(this.#inexactSize), Math.abs(rounded)));
    return { sum, average: count > 0 ? withoutNoise(sum / count, Math.abs(sum / count)) : null };
  }

  #addPart(carry: number): void {
    const parts = this.#parts;
    let used = 0;
    for (let at = 0; at < this.#used; at++) {
      const part = parts[at];
      const sum = carry + part;
      const taken = sum - carry;
      const lost = carry - (sum - taken) + (part - taken);
      if (lost) {
        parts[used++] = lost;
      }
      carry = sum;
    }
    parts[used] = carry;
    this.#used = used + 1;
  }

  #rounded(): number {
    const parts = this.#parts;
    let [sum, lost, at] = [0, 0, this.#used];
    while (at > 0 && !lost) {
      const before = sum;
      sum += parts[--at];
      lost = parts[at] - (sum - before);
    }
    // Halfway between two doubles, the smaller parts decide.
    const isPastHalfway = lost * parts[at - 1] > 0 && sum + 2 * lost - sum === 2 * lost;
    return isPastHalfway ? sum + 2 * lost : sum;
  }
}

/** Of the values that are numbers. */
export function totalsOf(data: readonly unknown[]): Totals {
  const sum = new Sum();
  let hasOnlyDoubles = true;
  for (const value of data) {
    const number = toNumber(value);
    if (!Number.isNaN(number)) {
      sum.add(number);
      hasOnlyDoubles &&= typeof value === 'number';
    }
  }
  const totals = sum.totals();
  const size = Math.abs(Number(totals.sum));
  const needsMoreDigits = !hasOnlyDoubles && size < Infinity && (size >= LARGE_SUM || data.some(isLongNumber));
  return needsMoreDigits ? exactTotals(data) : totals;
}
