// A workbook stores dates, percentages and amounts as plain numbers. Only a cell's format tells them apart.
import { getOrCreate } from 'kindling-ui/internal';
import { Decimals } from 'kindling-ui/internal/importing';
import { Token, getFormatFromId, getFormatInfo, tokenize } from 'numfmt';
import { Archive } from './archive';
import { currencyIn } from './format-currencies';

export type NumberFormat =
  | { readonly kind: 'date' | 'time' | 'duration' }
  | { readonly kind: 'number' | 'percent' | 'currency'; readonly currency?: string; readonly decimals?: Decimals }
  /** Shows leading zeros or dashes, as for postal codes and phone numbers. */
  | { readonly kind: 'code'; readonly code: string };

/** As in Excel. */
const MAX_CODE_LENGTH = 255;
/** The formats up to this id need no code in the file. */
const LAST_BUILT_IN = 81;
/** Thai dates and times for which numfmt gives another kind than ECMA-376, each with a Western format of its kind. */
const THAI_IDS: Readonly<Record<number, number | undefined>> = { 71: 14, 75: 20, 79: 46, 80: 47, 81: 14 };

const isDigit = ({ type }: Token): boolean => type === 'ZERO' || type === 'HASH' || type === 'QMARK';

/** What applies to positive numbers. */
function firstSectionOf(tokens: readonly Token[]): readonly Token[] {
  const end = tokens.findIndex(({ type }) => type === 'BREAK');
  return end < 0 ? tokens : tokens.slice(0, end);
}

/** By tokens, since programs write dates in codes that Excel would not take. The digits of `ss.000` are no number. */
function showsDate(tokens: readonly Token[]): boolean {
  const digit = tokens.findIndex(isDigit);
  return tokens.some(({ type }) => type === 'DATETIME') && (digit < 0 || tokens[digit - 1]?.type === 'POINT');
}

function showsCode(tokens: readonly Token[]): boolean {
  const digits = tokens.filter(isDigit);
  const amongDigits = tokens.slice(tokens.findIndex(isDigit), tokens.findLastIndex(isDigit));
  const hasLeadingZeros = digits.slice(0, -1).some(({ type }) => type === 'ZERO');
  const hasDashes = amongDigits.some(({ value }) => String(value).includes('-'));
  const isQuantity = tokens.some(({ type }) => ['POINT', 'GROUP', 'SCALE', 'EXP', 'CURRENCY'].includes(type));
  return (hasLeadingZeros || hasDashes) && !isQuantity;
}

/** Without a locale, no currency is looked for. Throws for a code that cannot be split. */
function formatOf(code: string, locale?: string): NumberFormat {
  const all = tokenize(code);
  const tokens = firstSectionOf(all);
  const { type, minDecimals, maxDecimals, scale } = getFormatInfo(code);
  if (all.some(({ type }) => type === 'DURATION')) {
    return { kind: 'duration' };
  }
  if (showsDate(tokens)) {
    return { kind: type === 'time' ? 'time' : 'date' };
  }
  if (tokens.some(({ type }) => type === 'PERCENT')) {
    return { kind: 'percent', decimals: { least: minDecimals + 2, most: maxDecimals + 2 } };
  }
  if (type === 'number' && showsCode(tokens)) {
    return { kind: 'code', code };
  }
  const isFixed = scale === 1 && ['number', 'grouped', 'currency'].includes(type) && tokens.some(isDigit);
  const currency = locale && currencyIn(tokens, locale);
  return {
    kind: currency ? 'currency' : 'number',
    currency,
    decimals: isFixed ? { least: minDecimals, most: maxDecimals } : undefined,
  };
}

function formatWithId(id: number, code: string | undefined, locale: string): NumberFormat {
  if (code === undefined) {
    // A built-in amount has the currency of whoever opens the workbook, so it names none.
    return formatOf(getFormatFromId(id <= LAST_BUILT_IN ? (THAI_IDS[id] ?? id) : 0));
  }
  try {
    return formatOf(code.slice(0, MAX_CODE_LENGTH), locale);
  } catch {
    return { kind: 'number' };
  }
}

/** By the index of a cell's style. */
export async function readNumberFormats(archive: Archive, path: string, locale: string): Promise<NumberFormat[]> {
  const codes = new Map<number, string | undefined>();
  const formatIds: number[] = [];
  let list = '';
  await archive.readXml(path, {
    open: (name, attribute) => {
      if (name === 'numFmts' || name === 'cellXfs') {
        list = name;
      } else if (name === 'numFmt' && list === 'numFmts') {
        codes.set(Number(attribute('numFmtId')), attribute('formatCode') || undefined);
      } else if (name === 'xf' && list === 'cellXfs') {
        formatIds.push(Number(attribute('numFmtId') ?? 0));
      }
    },
    close: (name) => (list = name === list ? '' : list),
  });
  const formats = new Map<number, NumberFormat>();
  return formatIds.map((id) => getOrCreate(formats, id, () => formatWithId(id, codes.get(id), locale)));
}
