import { parseNumberText } from 'kindling-ui/internal';
import { plainSign } from './currencies';

export type DecimalMark = 'point' | 'comma';

/** A number as someone wrote it, before it is known what its points and commas mean. */
export interface Amount {
  /** What stands beside the number, such as `€`, `R$` or `kg`. Empty for a bare number or a percentage. */
  readonly unit: string;
  readonly isPercentage: boolean;
  /** The text without its unit, and with any minus in front. */
  readonly number: string;
  /** Its value as JavaScript spells it, if the decimal mark is a point. Null if it cannot be. */
  readonly point: string | null;
  readonly comma: string | null;
}

const MAX_LENGTH = 400;
/** Most numbers look like this, and have no group of three that could be thousands. */
const PLAIN = /^-?\d+(?:([.,])(?:\d\d?|\d{4,}))?$/;
/** What comes before the digits, the digits with their separators, and what follows. The point of "Fr.5" is the unit's. */
const PARTS = /^(\P{Nd}*?)((?:(?<!\p{L})[.,])?\p{Nd}(?:.*\p{Nd})?\.?)(\P{Nd}*)$/u;
const SIGNS = /[+−()%٪\s-]/g;
/** What may surround the digits, with `#` for them: one sign at most, before or behind, or an accountant's brackets. */
const SIGN_PATTERN = /^([+-]?#|#-|\(#\))$/;
const UNIT = /^([\p{L}\p{M}\p{Sc}][\p{L}\p{M}\p{Sc}./]{0,7})?$/u;
const WESTERN_DIGITS = /^[\d.,\s'’eE+-]+$/;

/** Null for text that is no number with either mark. `locale` is for digits of its own, such as Arabic ones. */
export function readAmount(given: string, locale: string): Amount | null {
  const text = given.replace(/[\u061c\u200e\u200f]/g, '').trim();
  const plain = PLAIN.exec(text);
  if (plain) {
    const [, mark] = plain;
    const [point, comma] = [mark === ',' ? null : text, mark === '.' ? null : text.replace(',', '.')];
    return { unit: '', isPercentage: false, number: text, point, comma };
  }
  const [, before, digits, after] = (text.length <= MAX_LENGTH && PARTS.exec(text)) || [];
  if (!digits) {
    return null;
  }
  const units = [before, after].map((side) => side.replace(SIGNS, '')).filter(Boolean);
  const percentSigns = (before + after).match(/[%٪]/g)?.length ?? 0;
  const signs = `${before}#${after}`.replaceAll('−', '-').replace(/[^#+()-]/g, '');
  if (units.length + percentSigns > 1 || !UNIT.test(units[0] ?? '') || !SIGN_PATTERN.test(signs)) {
    return null;
  }
  const number = (/[-(]/.test(signs) ? '-' : '') + digits + (percentSigns ? '%' : '');
  // A number has one kind of thousands separator, so the point of "1 234.567" is none.
  const readWith = (notation: string, separator: string): string | null =>
    digits.includes(separator) && /[\s'’]/.test(digits)
      ? null
      : parseNumberText(number, WESTERN_DIGITS.test(digits) ? notation : locale);
  const [point, comma] = [readWith('en', ','), readWith('de', '.')];
  return point === null && comma === null
    ? null
    : { unit: plainSign(units[0] ?? ''), isPercentage: percentSigns > 0, number, point, comma };
}

/** The decimal mark that some amounts prove, as 1,5 does and 1,234 does not. */
export function markProvenBy(amounts: readonly (Amount | null)[]): DecimalMark | 'both' | undefined {
  const provesPoint = amounts.some((amount) => amount?.comma === null);
  const provesComma = amounts.some((amount) => amount?.point === null);
  if (provesPoint) {
    return provesComma ? 'both' : 'point';
  }
  return provesComma ? 'comma' : undefined;
}

/** By the proven mark, else as the locale reads it. Null when the amount does not fit that, or nothing settles it. */
export function decimalOf(amount: Amount, mark: DecimalMark | undefined, locale: string | undefined): string | null {
  if (mark || amount.point === amount.comma) {
    return amount[mark ?? 'point'];
  }
  return locale ? parseNumberText(amount.number, locale) : null;
}
