// What a person types into a field is known to be a date or a time, so it may be looser than what a file holds.
// Each loose form is rewritten as a strict one, which `readSpelledDate` then judges.
import { SpelledDate, readSpelledDate } from './date-spellings';
import { hoursOfPeriod, plainDateText, withoutFillers } from './date-words';

export interface TypedDateOptions {
  readonly locale: string;
  readonly kind: SpelledDate['kind'];
  /** A pattern such as `dd/MM/yyyy`, whose order of parts wins over the locale's. */
  readonly format?: string;
}

type Reading = SpelledDate | 'ambiguous' | null;

const MAX_LENGTH = 80;
const NAMED_FORMAT = /^(short|medium|long|full)(Date|Time)?$/;
/** The two separators are of one sort, since "1/5 10" is no day in 2010. */
const THREE_NUMBERS = [/^(\d+) ?[-/.,] ?(\d+) ?[-/.,] ?(\d+)\.?$/, /^(\d+) (\d+) (\d+)$/];
/** Digits that run together are taken for these years only, since 01152710 is rather 1/15/27 at ten. */
const LIKELY_YEAR = /^(\d\d|(18|19|20|21)\d\d)$/;
/** As in 14h30 and 9時5分. Minutes alone are no time of day. */
const CLOCK_UNITS = /(\d+) ?(?:[h时時点點시]|(?<=\d\D+\d+ ?)(?:min|[分분s秒초]))(?!\p{Script=Latin}) ?/giu;
/** The parts of a time are all apart or all together, since 102:30 is a slip of the finger. */
const CLOCKS = [
  /^(\p{L}\D*)?(\d\d?)(?:[:., ](\d\d)(?:[:.](\d\d)([.,]\d+)?)?)? ?(\p{L}\D*)?$/u,
  /^(\p{L}\D*)?(\d\d|\d(?=\d\d(?!\d)))(\d\d)(\d\d)?() ?(\p{L}\D*)?$/u,
];
const CLOCK_WORDS = /(?<=\d ?)(uhr|uur|hrs?|o['’]?clock)\b\.?/i;
/** Where a date may end and a time begin. */
const JOINTS = /[ ,]+|(?<=\d)T(?=\d)|(?<=[日일])/gi;
/** How far the years of these calendars, which some locales use, are from the Gregorian ones. */
const ERA_OFFSETS: Partial<Record<string, number>> = { buddhist: 543, persian: -621 };

/** The letters d, m and y, in the order of the format, or else of the locale. */
function orderOf({ locale, format = '' }: TypedDateOptions): string {
  const letters = NAMED_FORMAT.test(format) ? [] : format.replace(/'[^']*'/g, '').match(/[dMLyY]/g);
  const order = new Set(letters?.map((letter) => (letter === 'L' ? 'm' : letter.toLowerCase())));
  if (order.size === 3) {
    return [...order].join('');
  }
  const parts = new Intl.DateTimeFormat(locale, { calendar: 'gregory' }).formatToParts(0);
  return parts.flatMap(({ type }) => (['day', 'month', 'year'].includes(type) ? type[0] : [])).join('');
}

function readNumbers(numbers: readonly string[], order: string): Reading {
  const [day, month, year] = [...'dmy'].map((letter) => numbers[order.indexOf(letter)]);
  const date = day.length > 2 ? null : readSpelledDate(`${day}/${month}/${year}`, 'en', 'dmy');
  return date === 'ambiguous' ? null : date;
}

function readRunOfDigits(digits: string, order: string): Reading {
  const lengths = [...order].map((letter) => (letter === 'y' ? digits.length - 4 : 2));
  const numbers = new RegExp(lengths.map((length) => `(.{${length}})`).join('')).exec(digits)!.slice(1);
  return LIKELY_YEAR.test(numbers[order.indexOf('y')]) ? readNumbers(numbers, order) : null;
}

function readDay(text: string, locale: string, order: string): Reading {
  const bare = withoutFillers(text, locale).replace(/^[ ,]+|[ ,]+$/g, '');
  if (/^(\d{6}|\d{8})$/.test(bare)) {
    return readRunOfDigits(bare, order) ?? (bare.length === 8 ? readRunOfDigits(bare, 'ymd') : null);
  }
  const numbers = /[年년]/.test(text) ? null : THREE_NUMBERS.map((shape) => shape.exec(bare)).find(Boolean);
  if (!numbers) {
    return text.includes(':') ? null : readSpelledDate(text, locale, null);
  }
  const isYearFirst = numbers[1].length === 4 && order[0] !== 'y';
  const fitsAnotherOrder = readSpelledDate(numbers.slice(1).join('/'), 'en', null) !== null;
  const day = readNumbers(numbers.slice(1), isYearFirst ? 'ymd' : order);
  return day ?? (fitsAnotherOrder ? 'ambiguous' : null);
}

function readClock(text: string, locale: string): SpelledDate | null {
  const withColons = text
    .replace(CLOCK_WORDS, 'h')
    .replace(CLOCK_UNITS, (_, digits: string) => `${digits.padStart(2, '0')}\t`)
    .replace(/\t ?(?=\d)/g, ':')
    .replace(/\s+/g, ' ')
    .trim();
  const [, before = '', hours, minutes = '00', seconds, fraction = '', after = ''] =
    CLOCKS.map((shape) => shape.exec(withColons)).find(Boolean) ?? [];
  if (!hours) {
    return null;
  }
  const clock = `${hours}:${minutes}${seconds ? `:${seconds}${fraction}` : ''}`;
  const words = after.replace(/^[ap]$/i, '$&m');
  const time = readSpelledDate(`${before} ${clock} ${words}`, locale, null);
  const lacksPeriod = /^([1-9]|1[01])$/.test(hours) && !hoursOfPeriod(before + words, locale);
  return time && time !== 'ambiguous' && time.kind === 'time' ? { ...time, lacksPeriod } : null;
}

function readDayAndClock(text: string, locale: string, order: string): Reading {
  const spaced = text.replace(/^(\d{8})(\d{4}|\d{6})$/, '$1 $2');
  for (const { index, 0: joint } of spaced.matchAll(JOINTS)) {
    const [first, second] = [spaced.slice(0, index), spaced.slice(index + joint.length)];
    // A time in front needs more than digits to be told from a day.
    const halves = /:|\d ?[ap]\.?m/i.test(first) ? [second, first] : [first, second];
    const time = readClock(halves[1], locale);
    const day = time && readDay(halves[0], locale, order);
    if (day) {
      return day === 'ambiguous' ? day : { ...day, ...time, iso: `${day.iso}T${time.iso}`, kind: 'dateTime' };
    }
  }
  return null;
}

/** Whether a year such as the Thai 2570 is rather one of the locale's own calendar. */
function isOfOtherEra(year: number, locale: string): boolean {
  const offset = ERA_OFFSETS[new Intl.DateTimeFormat(locale).resolvedOptions().calendar];
  return !!offset && Math.abs(year - offset - 2000) < 150;
}

/**
 * Reads what a person typed into a field of some kind. A date and time is taken for every kind, and a date alone for
 * `dateTime`. The answer is `ambiguous` for a day that exists only in another order than the field's.
 */
export function readTypedDate(given: string, options: TypedDateOptions): SpelledDate | 'ambiguous' | null {
  const { locale, kind } = options;
  const text = given.length > MAX_LENGTH ? '' : plainDateText(given).replace(/\s+/g, ' ');
  const order = orderOf(options);
  const date =
    (kind === 'time' ? readClock(text, locale) : readDay(text, locale, order)) ??
    readDayAndClock(text, locale, order) ??
    (/^\d{4}-.*(Z|[+-]\d\d:?\d\d)$/.test(text) ? readSpelledDate(text, locale, null) : null);
  if (!date || date === 'ambiguous' || date.kind === 'time') {
    return date;
  }
  const year = Number(date.iso.slice(0, 4));
  if (year < 1000) {
    return null;
  }
  return isOfOtherEra(year, locale) ? 'ambiguous' : date;
}
