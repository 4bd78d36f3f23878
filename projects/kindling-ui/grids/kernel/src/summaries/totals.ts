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

/** Of the values that are numbers. Neumaier's correction makes a million prices add up to the cent. */
export function totalsOf(data: readonly unknown[]): Totals {
  let sum = 0;
  let lost = 0;
  let count = 0;
  // Whole numbers bring no error with them.
  let inexactMagnitude = 0;
  let hasOnlyDoubles = true;
  for (const value of data) {
    const number = toNumber(value);
    if (!Number.isNaN(number)) {
      const next = sum + number;
      lost += Math.abs(sum) >= Math.abs(number) ? sum - next + number : number - next + sum;
      sum = next;
      count++;
      inexactMagnitude += Number.isInteger(number) ? 0 : Math.abs(number);
      hasOnlyDoubles &&= typeof value === 'number';
    }
  }
  if (!hasOnlyDoubles && Number.isFinite(sum) && (Math.abs(sum) >= LARGE_SUM || data.some(isLongNumber))) {
    return exactTotals(data);
  }
  return roundedTotals(sum + (lost || 0), count, inexactMagnitude);
}

/** `inexactMagnitude` is the sum of the sizes of the values that are not whole. */
export function roundedTotals(rawSum: number, count: number, inexactMagnitude: number): Totals {
  const sum = withoutNoise(rawSum, Math.max(inexactMagnitude, Math.abs(rawSum)));
  return { sum, average: count > 0 ? withoutNoise(sum / count, Math.abs(sum / count)) : null };
}
