import { GridColumnDataType } from 'kindling-ui/core';
import { parseNumberText } from 'kindling-ui/internal';
import { Amount, decimalOf, markProvenBy, readAmount, signsOf } from 'kindling-ui/internal/reading';
import { RawValues } from './clipboard-cells';

/** Decimal text as JavaScript spells it, or why there is none. */
type PastedNumber =
  { readonly decimal: string } | 'unreadable' | 'other currency' | 'mixed marks' | 'fraction or percentage';

type NumberReader = (text: string) => PastedNumber;
type Amounts = ReadonlyMap<string, Amount | null>;

export interface NumberColumn {
  readonly dataType: GridColumnDataType;
  readonly locale: string;
  readonly currency: string;
  /** How the column shows a number. */
  readonly sample: string;
}

/** The units that the column takes. A plain number column takes any one currency, but not a mixture. */
function unitsFor({ dataType, locale, currency, sample }: NumberColumn, amounts: readonly (Amount | null)[]): string[] {
  if (dataType === 'currency') {
    return [...signsOf(currency, locale), readAmount(sample, locale)?.unit ?? ''];
  }
  const signs = new Set(amounts.flatMap((amount) => (amount && /\p{Sc}/u.test(amount.unit) ? amount.unit : [])));
  return dataType === 'number' && signs.size === 1 ? [...signs] : [];
}

/** The raw value, if the text can be a rounding of it. What was never shown must not get in by this route. */
function confirmedRaw(amount: Amount, raw: number): string | undefined {
  // Spreadsheets keep 15 digits, and Excel writes two more of noise.
  const exact = Number(raw.toPrecision(15));
  const shown = [amount.point, amount.comma].filter((decimal) => decimal !== null);
  const isRounding = (decimal: string): boolean => {
    const lastPlace = 10 ** -(decimal.split('.')[1]?.length ?? 0);
    const tolerance = /e/i.test(amount.number) ? Math.abs(Number(decimal)) / 2 : lastPlace;
    return Math.abs(Number(decimal) - exact) < tolerance;
  };
  return shown.find((decimal) => Number(decimal) === exact) ?? (shown.some(isRounding) ? String(exact) : undefined);
}

/**
 * Reads bare numbers as percentages, as when they are typed. Files often hold fractions instead, so 0.2 is taken only
 * beside a number that is too large for one.
 */
function asPercentages(read: NumberReader, amounts: Amounts): NumberReader {
  const bareDecimal = (text: string): string | undefined => {
    const number = read(text);
    return typeof number === 'object' && !amounts.get(text)?.isPercentage ? number.decimal : undefined;
  };
  const areProven = [...amounts.keys()].some((text) => Math.abs(Number(bareDecimal(text))) > 1);
  return (text) => {
    const decimal = bareDecimal(text);
    if (decimal === undefined || Number(decimal) === 0) {
      return read(text);
    }
    return areProven ? { decimal: parseNumberText(decimal, 'en', '%') ?? decimal } : 'fraction or percentage';
  };
}

/** Reads all that is pasted into one column in one way: with the decimal mark that it proves, else the locale's. */
export function pastedNumberReader(texts: readonly string[], column: NumberColumn, rawValues: RawValues): NumberReader {
  const { dataType, locale } = column;
  const amounts = new Map([...new Set(texts)].map((text) => [text, readAmount(text, locale)]));
  const units = unitsFor(column, [...amounts.values()]);
  const fits = ({ unit, isPercentage }: Amount): boolean =>
    isPercentage ? dataType !== 'currency' : unit === '' || units.includes(unit);
  // A cell that is refused anyway, such as "v1.5", proves nothing.
  const mark = markProvenBy([...amounts.values()].filter((amount) => amount && fits(amount)));
  const read: NumberReader = (text) => {
    const amount = amounts.get(text);
    if (!amount || !fits(amount)) {
      return amount && dataType === 'currency' ? 'other currency' : 'unreadable';
    }
    const raw = rawValues.get(text);
    const confirmed = raw === undefined ? undefined : confirmedRaw(amount, raw);
    if (confirmed !== undefined) {
      return { decimal: confirmed };
    }
    if (mark === 'both') {
      const isAmbiguous = amount.point !== null && amount.comma !== null && amount.point !== amount.comma;
      const decimal = isAmbiguous ? null : decimalOf(amount, undefined, locale);
      return decimal === null ? 'mixed marks' : { decimal };
    }
    const decimal = decimalOf(amount, mark, locale);
    return decimal === null ? 'unreadable' : { decimal };
  };
  return dataType === 'percent' ? asPercentages(read, amounts) : read;
}
