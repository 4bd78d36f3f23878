import { getOrCreate } from 'kindling-ui/internal';

/** Signs that people write, and that the browser's data lacks. */
const OTHER_SIGNS: Readonly<Record<string, readonly string[] | undefined>> = {
  AUD: ['A$'],
  CAD: ['C$'],
  CHF: ['Fr', 'SFr'],
  CNY: ['元', 'RMB'],
  JPY: ['円'],
  RUB: ['руб'],
  SGD: ['S$'],
};

const signsByLocale = new Map<string, Map<string, string>>();

/** Without what varies between spellings of one sign: `kr.` is `kr`, and `￥` is `¥`. */
export function plainSign(sign: string): string {
  return sign.normalize('NFKC').replace(/\s|\.$/g, '');
}

function signIn(locale: string, currency: string, currencyDisplay: 'symbol' | 'narrowSymbol'): string {
  const parts = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay }).formatToParts(1);
  return plainSign(parts.find(({ type }) => type === 'currency')?.value ?? currency);
}

/** All that may stand for a currency: `CAD`, `CA$`, `C$` and also `$`. */
export function signsOf(currency: string, locale: string): string[] {
  if (!/^[a-z]{3}$/i.test(currency)) {
    return [plainSign(currency)];
  }
  const code = currency.toUpperCase();
  const narrow = signIn('en', code, 'narrowSymbol');
  return [
    code,
    narrow,
    code.slice(0, 2) + narrow,
    signIn('en', code, 'symbol'),
    signIn(locale, code, 'symbol'),
    signIn(locale, code, 'narrowSymbol'),
    ...(OTHER_SIGNS[code] ?? []),
  ];
}

/** The currencies that a sign may stand for. */
export function currenciesWithSign(sign: string): string[] {
  return Intl.supportedValuesOf('currency').filter((code) => signsOf(code, 'en').includes(sign));
}

/** What a sign means to the people of a locale: `$` is CAD in `en-CA`, and `kr` is SEK in `sv`. */
export function currencyMeantIn(locale: string, sign: string): string | undefined {
  const create = (): Map<string, string> =>
    new Map(Intl.supportedValuesOf('currency').map((code) => [signIn(locale, code, 'symbol'), code]));
  return getOrCreate(signsByLocale, locale, create).get(sign);
}
