const DATE: Intl.DateTimeFormatOptions = { year: 'numeric', month: '2-digit', day: '2-digit' };
const TIME: Intl.DateTimeFormatOptions = { hour: '2-digit', minute: '2-digit' };

/** The names that an input format may be, in place of a pattern. */
const NAMED_FORMATS = new Map<string, Intl.DateTimeFormatOptions>([
  ['shortDate', DATE],
  ['shortTime', TIME],
  ['mediumTime', { ...TIME, second: '2-digit' }],
  ['short', { ...DATE, ...TIME }],
  ['medium', { ...DATE, ...TIME, second: '2-digit' }],
]);

const TOKENS: Partial<Record<Intl.DateTimeFormatPartTypes, string>> = {
  year: 'yyyy',
  month: 'MM',
  day: 'dd',
  minute: 'mm',
  second: 'ss',
  dayPeriod: 'a',
};

/** A named format as a pattern, in the locale's order and with its separators. Any other text is returned as it is. */
export function resolvePattern(format: string, locale: string): string {
  const options = NAMED_FORMATS.get(format);
  if (!options) {
    return format;
  }
  const formatter = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory' });
  const hour = formatter.resolvedOptions().hour12 ? 'hh' : 'HH';
  // Marks of direction and special spaces cannot be typed, and letters would be taken for parts.
  const plain = (text: string): string =>
    text
      .replace(/\p{Cf}/gu, '')
      .replace(/\s/g, ' ')
      .replace(/[a-z]+/gi, "'$&'");
  return formatter
    .formatToParts(0)
    .map(({ type, value }) => (type === 'hour' ? hour : (TOKENS[type] ?? plain(value))))
    .join('');
}

/** The locale's words for AM and PM, if each is one word. */
export function periodNames(locale: string): readonly [am: string, pm: string] {
  const formatter = new Intl.DateTimeFormat(locale, { hour: 'numeric', hour12: true, timeZone: 'UTC' });
  const [am, pm] = [9, 15].map(
    (hour) => formatter.formatToParts(Date.UTC(2000, 0, 1, hour)).find(({ type }) => type === 'dayPeriod')?.value ?? '',
  );
  return am !== pm && /^\p{L}+$/u.test(am + pm) ? [am, pm] : ['AM', 'PM'];
}
