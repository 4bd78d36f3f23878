import { isCurrencySign } from 'kindling-ui/internal/importing';
import { plainSign } from 'kindling-ui/internal/reading';
import { Token } from 'numfmt';

/** By Windows' id of a country's language, for the signs that several countries share. */
// prettier-ignore
const CURRENCIES_BY_LANGUAGE: Readonly<Record<string, Readonly<Record<number, string | undefined>>>> = {
  $: {
    0x409: 'USD', 0x540a: 'USD', 0x1009: 'CAD', 0xc0c: 'CAD', 0xc09: 'AUD', 0x1409: 'NZD', 0x1004: 'SGD',
    0x4809: 'SGD', 0x3c09: 'HKD', 0x80a: 'MXN', 0x2c0a: 'ARS', 0x340a: 'CLP', 0x240a: 'COP',
  },
  '¥': { 0x411: 'JPY', 0x804: 'CNY' },
  kr: { 0x406: 'DKK', 0x40f: 'ISK', 0x414: 'NOK', 0x814: 'NOK', 0x41d: 'SEK' },
};

/** The tokens that show as they are written. Beside a number, so do the letters of dates, as in `0.00 USD`. */
const TEXT_TOKENS = ['STRING', 'ESCAPED', 'CHAR', 'CURRENCY', 'DATETIME', 'ERROR'];
/** Signs of a number, and marks of the writing direction. */
const NOT_OF_A_SIGN = new Set('()+-\u061c\u200e\u200f');

/** Of a tag such as `[$€-407]`, which has a sign, a language or both. */
function currencyOfTag(tag: string): string {
  const [written, ...rest] = tag.split('-');
  const [sign, language] = [plainSign(written), rest.join('-')];
  // The dollar of an unknown country must not pass for the usual one.
  return language && Object.hasOwn(CURRENCIES_BY_LANGUAGE, sign)
    ? (CURRENCIES_BY_LANGUAGE[sign][Number(`0x${language}`)] ?? `${sign} (${language})`)
    : sign;
}

/** The sign or code of the currency that a section of a format shows. */
export function currencyIn(tokens: readonly Token[], locale: string): string | undefined {
  const tags = tokens.filter(({ type }) => type === 'LOCALE').map(({ value }) => currencyOfTag(String(value)));
  const characters = tokens.flatMap(({ type, value }) => (TEXT_TOKENS.includes(type) ? [...String(value)] : []));
  const sign = plainSign(characters.filter((char) => !NOT_OF_A_SIGN.has(char)).join(''));
  return tags.find(Boolean) ?? (sign && isCurrencySign(sign, locale) ? sign : undefined);
}
