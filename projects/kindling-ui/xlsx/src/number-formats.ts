// A workbook stores dates, percentages and amounts as plain numbers. Only a cell's format tells them apart.
import { getOrCreate } from 'kindling-ui/internal';
import { isCurrencySign } from 'kindling-ui/internal/importing';
import { plainSign } from 'kindling-ui/internal/reading';
import { Archive } from './archive';

export type NumberFormat =
  | { readonly kind: 'number' | 'percent' | 'date' | 'time' | 'duration' }
  | { readonly kind: 'currency'; readonly currency: string }
  /** Shows leading zeros, as for postal codes. */
  | { readonly kind: 'code'; readonly pattern: string };

/** The formats that have a number and no code in the file, by ranges. Those from 27 on are East Asian and Thai. */
const BUILT_IN: readonly (readonly [first: number, last: number, code: string])[] = [
  [9, 10, '0%'],
  [14, 17, 'd'],
  [18, 21, 'h'],
  [22, 22, 'd'],
  [27, 31, 'd'],
  [32, 35, 'h'],
  [36, 36, 'd'],
  [45, 45, 's'],
  [46, 46, '[h]'],
  [47, 47, 's'],
  [50, 58, 'd'],
  [71, 74, 'd'],
  [75, 76, 'h'],
  [77, 77, 'd'],
  [81, 81, 'd'],
];

/** By Windows' id of a country's language, for the signs that several countries share. */
// prettier-ignore
const CURRENCIES_BY_LANGUAGE: Readonly<Record<string, Readonly<Record<string, string | undefined>> | undefined>> = {
  $: {
    409: 'USD', '540A': 'USD', 1009: 'CAD', C0C: 'CAD', C09: 'AUD', 1409: 'NZD', 1004: 'SGD', 4809: 'SGD',
    '3C09': 'HKD', '80A': 'MXN', '2C0A': 'ARS', '340A': 'CLP', '240A': 'COP',
  },
  '¥': { 411: 'JPY', 804: 'CNY' },
  kr: { 406: 'DKK', '40F': 'ISK', 414: 'NOK', 814: 'NOK', '41D': 'SEK' },
};

/** Text in quotes, something in brackets, or a character that is escaped or only takes room. */
const NO_CODE = /"([^"]*)"|\[[^\]]*\]|\\(.)|[_*]./g;

function currencyIn(code: string, locale: string): string | undefined {
  const [, tagged, language] = /\[\$([^\]-]+)(?:-0*([^\]]+))?\]/.exec(code) ?? [];
  if (tagged) {
    const sign = plainSign(tagged);
    const meanings = language && Object.hasOwn(CURRENCIES_BY_LANGUAGE, sign) ? CURRENCIES_BY_LANGUAGE[sign] : undefined;
    // The dollar of an unknown country must not pass for the usual one.
    return meanings ? (meanings[language.toUpperCase()] ?? `${sign} (${language})`) : sign;
  }
  const [positive] = code.replace(NO_CODE, (_, quoted, escaped) => quoted ?? escaped ?? '').split(';');
  const sign = plainSign(positive.replace(/General|[\d#?,()+\-\u061c\u200e\u200f]|\.(?=[\d#?])/g, ''));
  return sign && isCurrencySign(sign, locale) ? sign : undefined;
}

function formatOf(code: string, locale: string): NumberFormat {
  const [codes] = code
    .replace(NO_CODE, '')
    .replace(/General/gi, '')
    .split(';');
  if (/\[(h+|m+|s+)\]/i.test(code)) {
    return { kind: 'duration' };
  }
  if (/[ydhms]/i.test(codes)) {
    return { kind: /[hs]/i.test(codes) && !/[yd]/i.test(codes) ? 'time' : 'date' };
  }
  if (codes.includes('%')) {
    return { kind: 'percent' };
  }
  const pattern = code.replace(/["\\]|;@$/g, '');
  if (/^0[0 -]*0$/.test(pattern)) {
    return { kind: 'code', pattern };
  }
  const currency = currencyIn(code, locale);
  return currency ? { kind: 'currency', currency } : { kind: 'number' };
}

/** By the index of a cell's style. */
export async function readNumberFormats(archive: Archive, path: string, locale: string): Promise<NumberFormat[]> {
  const codes = new Map<number, string>();
  const formatIds: number[] = [];
  let list = '';
  await archive.readXml(path, {
    open: (name, attribute) => {
      if (name === 'numFmts' || name === 'cellXfs') {
        list = name;
      } else if (name === 'numFmt' && list === 'numFmts') {
        codes.set(Number(attribute('numFmtId')), attribute('formatCode')?.slice(0, 255) ?? '');
      } else if (name === 'xf' && list === 'cellXfs') {
        formatIds.push(Number(attribute('numFmtId') ?? 0));
      }
    },
    close: (name) => (list = name === list ? '' : list),
  });
  const formats = new Map<number, NumberFormat>();
  const codeOf = (id: number): string =>
    codes.get(id) ?? BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? '';
  return formatIds.map((id) => getOrCreate(formats, id, () => formatOf(codeOf(id), locale)));
}
