// A grid rounds what it shows. An imported column gets a format that shows the digits of its file.
import { GridColumnDataType } from 'kindling-ui/core';

/** How many digits stand behind the decimal mark of stored values. 7.25% has four. */
export interface Decimals {
  readonly least: number;
  readonly most: number;
}

/** `Intl` formats no more. */
const MAX_DECIMALS = 100;
/** There is room for these in any column, for values that are typed in later, and for averages. */
const USUAL_MOST = { number: 3, percent: 2 };

/** Of a number as JavaScript spells it, such as `1.50` or `1.2e-7`. */
export function decimalsIn(text: string): number {
  const [point, exponent] = [text.indexOf('.'), text.indexOf('e')];
  const written = point < 0 ? 0 : (exponent < 0 ? text.length : exponent) - point - 1;
  return exponent < 0 ? written : Math.max(0, written - Number(text.slice(exponent + 1)));
}

/** What covers both. */
export function joinDecimals(first: Decimals | undefined, second: Decimals | undefined): Decimals | undefined {
  return first && second
    ? { least: Math.min(first.least, second.least), most: Math.max(first.most, second.most) }
    : (first ?? second);
}

function spell(least: number, most: number): string {
  return `1.${[least, most].map((count) => Math.max(0, Math.min(count, MAX_DECIMALS))).join('-')}`;
}

/** Undefined where a column shows those decimals by itself. */
export function digitsInfoOf(
  { least, most }: Decimals,
  dataType: GridColumnDataType,
  currency = 'USD',
): string | undefined {
  if (dataType === 'percent') {
    return spell(least - 2, Math.max(most - 2, USUAL_MOST.percent));
  }
  if (dataType === 'currency') {
    const format = new Intl.NumberFormat('en', { style: 'currency', currency });
    const cents = format.resolvedOptions().maximumFractionDigits ?? 0;
    return most > 0 ? spell(Math.max(least, cents), Math.max(most, cents)) : undefined;
  }
  return least > 0 || most > USUAL_MOST.number ? spell(least, Math.max(most, USUAL_MOST.number)) : undefined;
}
