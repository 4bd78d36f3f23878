import { formatCurrency, formatNumber, formatPercent, getCurrencySymbol } from '@angular/common';
import { IColumnPipeArgs } from 'kindling-ui/core';
import { toNumber, toText } from 'kindling-ui/internal';
import { hasLocaleData } from './locale-data';

type Style = 'decimal' | 'percent' | 'currency';
type NumberFormat = (value: number) => string;

const DIGITS_INFO = /^(\d+)?\.(?:(\d+)(?:-(\d+))?)?$/;
const CURRENCY_DISPLAYS: Readonly<Record<string, Intl.NumberFormatOptions['currencyDisplay']>> = {
  symbol: 'symbol',
  'symbol-narrow': 'narrowSymbol',
  code: 'code',
};

function digitOptions(digitsInfo: string | undefined): Intl.NumberFormatOptions {
  const parts = DIGITS_INFO.exec(digitsInfo || '.');
  if (!parts) {
    throw new Error(`digitsInfo "${digitsInfo}" is not like "1.0-2"`);
  }
  const [integers, least, most] = parts.slice(1).map((part) => (part ? Number(part) : undefined));
  return { minimumIntegerDigits: integers || 1, minimumFractionDigits: least, maximumFractionDigits: most };
}

function angularFormat(
  style: Style,
  locale: string,
  { digitsInfo, currencyCode = '', display = 'symbol' }: IColumnPipeArgs,
): NumberFormat {
  if (style !== 'currency') {
    return (value) => (style === 'percent' ? formatPercent : formatNumber)(value, locale, digitsInfo);
  }
  const symbols: Record<string, string> = {
    symbol: getCurrencySymbol(currencyCode, 'wide', locale),
    'symbol-narrow': getCurrencySymbol(currencyCode, 'narrow', locale),
    code: currencyCode,
  };
  return (value) => formatCurrency(value, locale, symbols[display] ?? display, currencyCode, digitsInfo);
}

function browserFormat(
  style: Style,
  locale: string,
  { digitsInfo, currencyCode, display = 'symbol' }: IColumnPipeArgs,
): NumberFormat {
  const currencyDisplay = CURRENCY_DISPLAYS[display];
  const format = new Intl.NumberFormat(locale, {
    style,
    currency: currencyCode,
    currencyDisplay,
    signDisplay: 'negative',
    ...digitOptions(digitsInfo),
  });
  return (value) => {
    const parts = format
      .formatToParts(value)
      .map((part) => (part.type === 'currency' && !currencyDisplay ? display : part.value));
    return parts.join('').trim();
  };
}

/** Formats as Angular's pipes do. `Intl` takes the rest: it knows every locale, and keeps every digit of a long number. */
export function numberFormat(style: Style, locale: string, args: IColumnPipeArgs): (value: unknown) => string {
  digitOptions(args.digitsInfo);
  const angular = hasLocaleData(locale) ? angularFormat(style, locale, args) : undefined;
  let browser: NumberFormat | undefined;
  return (value) => {
    const number = toNumber(value);
    if (Number.isNaN(number)) {
      return toText(value);
    }
    const isExact = typeof value === 'number' || String(value).length <= 15;
    return angular && isExact ? angular(number) : (browser ??= browserFormat(style, locale, args))(value as number);
  };
}
