/** Windows' ids, by which a spreadsheet picks the language of month and day names. Without one, it uses the reader's. */
// prettier-ignore
const LANGUAGE_IDS: Readonly<Record<string, string | undefined>> = {
  af: '436', ar: 'C01', az: '42C', be: '423', bg: '402', bn: '445', bs: '141A', ca: '403', cs: '405', cy: '452',
  da: '406', de: '407', el: '408', en: '409', es: 'C0A', et: '425', eu: '42D', fi: '40B', fil: '464', fr: '40C',
  ga: '83C', gl: '456', gu: '447', he: '40D', hi: '439', hr: '41A', hu: '40E', hy: '42B', id: '421', is: '40F',
  it: '410', ja: '411', ka: '437', kk: '43F', kn: '44B', ko: '412', lt: '427', lv: '426', mk: '42F', ml: '44C',
  mr: '44E', ms: '43E', mt: '43A', nb: '414', nl: '413', nn: '814', no: '414', pa: '446', pl: '415', pt: '416',
  ro: '418', ru: '419', sk: '41B', sl: '424', sq: '41C', sr: '281A', 'sr-Latn': '241A', sv: '41D', sw: '441',
  ta: '449', te: '44A', th: '41E', tr: '41F', uk: '422', ur: '420', uz: '443', vi: '42A', zh: '804', 'zh-Hant': '404',
};

/** What goes before a date format to name its language, or ''. */
export function languageCodeOf(locale: string): string {
  const { language, script } = new Intl.Locale(locale).maximize();
  const id = LANGUAGE_IDS[`${language}-${script}`] ?? LANGUAGE_IDS[language];
  return id ? `[$-${id}]` : '';
}
