// The words and digits in which a locale writes dates and times. They are learned from `Intl`, along with English.
import { getOrCreate } from 'kindling-ui/internal';

const WORDS = /[\p{L}\p{M}]+/gu;
const FILLERS = ['at', 'de', 'of', 'the', 'st', 'nd', 'rd', 'th', 'er', 'г'];
const FILLED_STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'short' },
  { weekday: 'short' },
];
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

const vocabularies = new Map<string, Map<string, number>>();
const periods = new Map<string, Map<string, Set<number>>>();

/** Unicode keeps the ten digits of each script in a row, from its zero. */
function latinDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) {
    zero--;
  }
  return String((code - zero) % 10);
}

/** The text with Latin digits, ordinary spaces and punctuation, and no marks of direction. */
export function plainDateText(text: string): string {
  if (/^[ -~]*$/.test(text)) {
    return text.trim();
  }
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/(?!\d)\p{Nd}/gu, latinDigit)
    .replace(/\p{Pd}|[−ー]/gu, '-')
    .replace(/[،、]/g, ',')
    .replaceAll('。', '.')
    .replaceAll('・', '/')
    .trim();
}

/** In lower case and without accents, which hurried people leave out. */
export function wordsIn(text: string): string[] {
  const bare = text.toLowerCase().normalize('NFKD');
  return bare.replace(/[\u0300-\u036f]/g, '').match(WORDS) ?? [];
}

function partsOf(locale: string, options: Intl.DateTimeFormatOptions, dates: Date[]): Intl.DateTimeFormatPart[][] {
  const format = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory' });
  return dates.map((date) => format.formatToParts(date));
}

function wordsOfType(parts: Intl.DateTimeFormatPart[], type: Intl.DateTimeFormatPartTypes): string[] {
  return parts.flatMap((part) => (part.type === type ? wordsIn(part.value) : []));
}

/** Month names, with their numbers, and with 0 the words that say nothing, such as weekdays. */
export function vocabularyOf(locale: string): ReadonlyMap<string, number> {
  return getOrCreate(vocabularies, locale, () => {
    const words = new Map(FILLERS.map((word) => [word, 0]));
    const days = HOURS.slice(0, 7).map((day) => new Date(2001, 0, 1 + day, day));
    const months = HOURS.slice(0, 12).map((month) => new Date(2001, month, 15));
    for (const each of ['en', locale]) {
      for (const options of FILLED_STYLES) {
        const parts = partsOf(each, options, days).flat();
        [...wordsOfType(parts, 'weekday'), ...wordsOfType(parts, 'literal')].forEach((word) => words.set(word, 0));
      }
    }
    for (const each of ['en', locale]) {
      // Some languages spell a month one way alone, and another beside a day.
      for (const day of [undefined, 'numeric'] as const) {
        for (const month of ['long', 'short'] as const) {
          const names = partsOf(each, { month, day }, months).map((parts) => wordsOfType(parts, 'month').at(-1));
          // A word that several months share, as in "tháng 1", names none.
          names.forEach(
            (name, at) => name && words.set(name, names.indexOf(name) === names.lastIndexOf(name) ? at + 1 : 0),
          );
        }
      }
    }
    return words.set('sept', 9);
  });
}

/** Drops weekdays, and words such as the "at" between a date and a time. */
export function withoutFillers(text: string, locale: string): string {
  return text.replace(/([\p{L}\p{M}]+)\.?/gu, (whole, word: string) =>
    vocabularyOf(locale).get(wordsIn(word)[0]) === 0 ? ' ' : whole,
  );
}

/** The hours of the day that a word such as "p.m." or "晚上" covers. */
export function hoursOfPeriod(name: string, locale: string): ReadonlySet<number> | undefined {
  const known = getOrCreate(periods, locale, () => {
    const hours = new Map<string, Set<number>>();
    const dates = HOURS.map((hour) => new Date(2001, 0, 1, hour, 30));
    for (const each of ['en', locale]) {
      for (const dayPeriod of [undefined, 'short'] as const) {
        partsOf(each, { hour: 'numeric', hour12: true, dayPeriod }, dates).forEach((parts, hour) =>
          getOrCreate(hours, wordsOfType(parts, 'dayPeriod').join(''), () => new Set()).add(hour),
        );
      }
    }
    hours.delete('');
    return hours;
  });
  return known.get(wordsIn(name).join(''));
}
