import { getOrCreate } from '../memo';
import { toNumber, toText } from './values';

interface Notation {
  readonly decimal: string;
  readonly group: string;
  /** The locale's own digits, from 0 to 9. */
  readonly digits: readonly string[];
}

/** Groups of three, or of two and then three as in India. A wrong grouping is more likely another locale's decimal. */
const WHOLE_PART = /^(\d*|[1-9]\d{0,2}(_\d{3})+|[1-9]\d?(_\d\d)+_\d{3})$/;
const NUMBER = /^([+-]?)([\d_]*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
const CURRENCY_SIGN = /[A-Z]{0,2}\p{Sc}/u;
const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;

const notations = new Map<string, Notation>();

function notationOf(locale: string): Notation {
  return getOrCreate(notations, locale, () => {
    const format = new Intl.NumberFormat(locale);
    const part = (type: string): string =>
      format.formatToParts(1234567.5).find((each) => each.type === type)?.value ?? '';
    return {
      decimal: part('decimal'),
      group: part('group'),
      digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
    };
  });
}

/** A number as people edit it: every digit, the locale's decimal separator, and no grouping. */
export function numberText(value: unknown, locale: string): string {
  return Number.isNaN(toNumber(value)) ? toText(value) : String(value).trim().replace('.', notationOf(locale).decimal);
}

/** A fraction as the percentage that people see. The point is moved in the text, since 0.07 × 100 is not 7. */
export function percentText(value: unknown, locale: string): string {
  const [, sign, whole, fraction = '', exponent] =
    NUMBER.exec(Number.isNaN(toNumber(value)) ? '?' : String(value).trim()) ?? [];
  if (whole === undefined) {
    return toText(value);
  }
  const digits = fraction.padEnd(2, '0');
  const plain = `${whole}${digits.slice(0, 2)}.${digits.slice(2)}`.replace(/^0+(?=\d)|\.$/g, '');
  return `${numberText(sign + plain + (exponent ? `e${exponent}` : ''), locale)}%`;
}

/**
 * What a person of this locale wrote, as JavaScript spells it, or null when it is no number there.
 * It may have grouping, a currency sign or the `unit`, a percent sign, and parentheses for a negative.
 * With the unit `%`, a bare number is a percentage too.
 */
export function parseNumberText(text: string, locale: string, unit = ''): string | null {
  const { decimal, group, digits } = notationOf(locale);
  const bare = text.replace(DIRECTION_MARKS, '').replace(unit, '').replace(CURRENCY_SIGN, '').trim();
  const isPercentage = unit === '%' || /^[%٪]|[%٪]$/.test(bare);
  const signed = bare
    .replace(/^[%٪]|[%٪]$/, '')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^([+−-])\s*/, (_, sign) => (sign === '+' ? '' : '-'))
    .trim();
  const translate = (char: string): string => {
    if (char === decimal || char === group || /[\s'’]/.test(char)) {
      return char === decimal ? '.' : '_';
    }
    // Where the locale has its own signs, keyboards still have the point.
    const isForeign = char === '_' || (char === '.' && decimal === ',');
    return digits.includes(char) ? String(digits.indexOf(char)) : isForeign ? '?' : char.normalize('NFKC');
  };
  const [, sign, whole, fraction = '', exponent] = NUMBER.exec([...signed].map(translate).join('')) ?? [];
  if (whole === undefined || whole + fraction === '' || !WHOLE_PART.test(whole)) {
    return null;
  }
  const plain = `${sign}${whole.replaceAll('_', '') || '0'}${fraction && '.'}${fraction}`;
  // By the exponent, since dividing would turn 0.7% into 0.006999….
  const shift = Number(exponent ?? 0) - (isPercentage ? 2 : 0);
  return shift === 0 ? plain : String(Number(`${plain}e${shift}`));
}

/** Decimal text as the kind of value that `like` is. Undefined when that kind cannot hold it. */
export function numberLike(decimal: string, like: unknown): unknown {
  const isWhole = /^-?\d+$/.test(decimal);
  if (typeof like === 'bigint') {
    return isWhole ? BigInt(decimal) : undefined;
  }
  const number = Number(decimal);
  if (typeof like === 'string' && Number.isFinite(number)) {
    return decimal;
  }
  if (!Number.isFinite(number)) {
    return undefined;
  }
  // The far end of 0.333… may be rounded, but not the cents of a large amount.
  const keepsDigits = isWhole
    ? BigInt(decimal) === BigInt(number)
    : Math.abs(number) < 1e9 || String(number) === decimal.replace(/\.0*$|(?<=\.\d*)0+$/, '') || decimal.length < 17;
  return keepsDigits ? number : undefined;
}
