import { IColumnPipeArgs } from 'kindling-ui/core';
import { toNumber, toText } from 'kindling-ui/internal';

const DIGITS_INFO = /^(\d+)?\.(?:(\d+)(?:-(\d+))?)?$/;
const CURRENCY_DISPLAYS: Readonly<Record<string, Intl.NumberFormatOptions['currencyDisplay']>> = {
  symbol: 'symbol',
  'symbol-narrow': 'narrowSymbol',
  code: 'code',
};

function digitOptions(digitsInfo: string | undefined): Intl.NumberFormatOptions {
  if (!digitsInfo) {
    return {};
  }
  const parts = DIGITS_INFO.exec(digitsInfo);
  if (!parts) {
    throw new Error(`digitsInfo "${digitsInfo}" is not like "1.0-2"`);
  }
  const [integers, least, most] = parts.slice(1).map((part) => (part ? Number(part) : undefined));
  return { minimumIntegerDigits: integers || 1, minimumFractionDigits: least, maximumFractionDigits: most };
}

export function numberFormat(
  style: 'decimal' | 'percent' | 'currency',
  locale: string,
  { digitsInfo, currencyCode, display = 'symbol' }: IColumnPipeArgs,
): (value: unknown) => string {
  const currencyDisplay = CURRENCY_DISPLAYS[display];
  const format = new Intl.NumberFormat(locale, {
    style,
    currency: currencyCode,
    currencyDisplay,
    signDisplay: 'negative',
    ...digitOptions(digitsInfo),
  });
  return (value) => {
    if (Number.isNaN(toNumber(value))) {
      return toText(value);
    }
    // Intl takes bigints and decimal text as they are, so long ones keep every digit.
    const number = value as number;
    if (currencyDisplay) {
      return format.format(number);
    }
    const parts = format.formatToParts(number).map((part) => (part.type === 'currency' ? display : part.value));
    return parts.join('').trim();
  };
}
