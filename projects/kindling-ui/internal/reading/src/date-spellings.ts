import { toTime } from 'kindling-ui/internal';
import { hoursOfPeriod, plainDateText, vocabularyOf, withoutFillers, wordsIn } from './date-words';

/** The order of day, month and year in a date such as 01/02/03. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export interface SpelledDate {
  /** ISO 8601: a date, a time of day, or both, with the offset if the text had one. */
  readonly iso: string;
  readonly kind: 'date' | 'time' | 'dateTime';
  /** Whether the year had two digits, so that its century is assumed. */
  readonly hasShortYear?: boolean;
  /** Whether a typed time such as 1:15 lacks the AM or PM that would settle it. It is read as in the morning. */
  readonly lacksPeriod?: boolean;
}

/** A year of two digits is one of the hundred from this on. */
export const FIRST_SHORT_YEAR = 1950;

const ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];
const MAX_LENGTH = 80;
const ISO_WITH_OFFSET = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/;
/** A time at the end of a text, with the words after it. */
const TIME = /(?<![\d:/-]|\d\.)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?\s*(\p{L}[\p{L}\p{M}.\s]*)?$/u;
const LAST_WORD = /(?:(?![日일])[\p{L}\p{M}])+\.?\s*$/u;
const YEAR_FIRST = /^(\d{4})[-/.年년]\s?(\d{1,2})[-/.月월]\s?(\d{1,2})[.日일]?$/;
const IN_ANY_ORDER = /^(\d{1,2})([-/.])\s?(\d{1,2})[-/.]\s?(\d{4}|\d\d)\.?$/;
const LEADING_DAY = /^\d+[-/.]\s?\d+[-/.]\s?\d+(?=\.?([T,\s]|$))/;

function pad(value: string | number, length = 2): string {
  return String(value).padStart(length, '0');
}

/** The hour from 0 to 23, or undefined if it is not in its period, as in 14:30 AM. */
function hourOf(hour: number, period: ReadonlySet<number> | undefined): number | undefined {
  const meanings = period && hour <= 12 ? [hour % 12, (hour % 12) + 12] : [hour];
  return meanings.find((each) => period?.has(each) ?? each < 24);
}

/** The time that ends a text, and what stands before it. Null for an impossible time. */
function readTime(clock: RegExpExecArray, locale: string): { time: string; rest: string } | null {
  const [, hours, minutes, seconds, fraction, after = ''] = clock;
  const start = clock.input.slice(0, clock.index).replace(/(?<=\d)T$/i, '');
  const [before = ''] = LAST_WORD.exec(start) ?? [];
  const periodBefore = before ? hoursOfPeriod(before, locale) : undefined;
  const remark = after && withoutFillers(after, locale).trim();
  const periodAfter = after ? (hoursOfPeriod(after, locale) ?? hoursOfPeriod(remark, locale)) : undefined;
  const hour = hourOf(Number(hours), periodAfter ?? periodBefore);
  const areWordsKnown = periodAfter ? !periodBefore : !remark;
  if (hour === undefined || !areWordsKnown || Number(minutes) > 59 || Number(seconds) > 59) {
    return null;
  }
  const rest = periodBefore ? start.slice(0, -before.length) : start;
  return {
    time: `${pad(hour)}:${minutes}${seconds ? `:${seconds}` : ''}${fraction ? `.${fraction.padEnd(3, '0').slice(0, 3)}` : ''}`,
    rest: rest.replace(/(?<=^|[,\s])\D+$/, (words) => withoutFillers(words, locale)).replace(/[,\s]+$/, ''),
  };
}

/** Undefined for a day that does not exist. */
function dayOf(year: string, month: string | number, day: string): SpelledDate | undefined {
  const hasShortYear = year.length === 2;
  const fullYear = hasShortYear ? FIRST_SHORT_YEAR + ((Number(year) + 100 - (FIRST_SHORT_YEAR % 100)) % 100) : year;
  const iso = `${fullYear}-${pad(month)}-${pad(day)}`;
  return Number.isNaN(toTime(iso)) ? undefined : { iso, kind: 'date', hasShortYear };
}

/** The day that a text such as 01/02/03 names in each order. Null for text of another shape. */
function daysByOrder(text: string): Record<DateOrder, SpelledDate | undefined> | null {
  const [, first, , second, third] = IN_ANY_ORDER.exec(text) ?? [];
  if (!first) {
    return null;
  }
  const mayStartWithYear = first.length === 2 && third.length === 2;
  return {
    dmy: dayOf(third, second, first),
    mdy: dayOf(third, first, second),
    ymd: mayStartWithYear ? dayOf(first, second, third) : undefined,
  };
}

function withoutTime(text: string): string {
  return text.length > MAX_LENGTH ? '' : (LEADING_DAY.exec(plainDateText(text))?.[0] ?? '');
}

/** The orders in which all of the texts can be read. Those that are no date in any order do not count. */
export function ordersFitting(texts: readonly string[]): DateOrder[] {
  let fitting = [...ORDERS];
  for (const text of texts) {
    const days = daysByOrder(withoutTime(text));
    if (days && (days.dmy || days.mdy || days.ymd)) {
      fitting = fitting.filter((order) => days[order]);
    }
  }
  return fitting;
}

/** The order that some texts prove, as 25/03/2024 does. A year in front never counts as proven: 40-11-18 may be a code. */
export function orderProvenBy(texts: readonly string[]): DateOrder | undefined {
  const [only, ...others] = ordersFitting(texts);
  return others.length === 0 && only !== 'ymd' ? only : undefined;
}

/**
 * The one order for a column: what it proves, else what the rest of its file proves, else day first for dates with
 * points, else the locale's. Null when none of those fits.
 */
export function dateOrderFor(texts: readonly string[], locale?: string, ofFile?: DateOrder): DateOrder | null {
  const separator = IN_ANY_ORDER.exec(withoutTime(texts.find((text) => daysByOrder(withoutTime(text))) ?? ''))?.[2];
  const [first, firstSeparator] = locale ? new Intl.DateTimeFormat(locale).formatToParts(0) : [];
  const isWrittenAsInLocale = firstSeparator?.value.trim() === separator;
  const candidates: (DateOrder | false | undefined)[] = [
    orderProvenBy(texts),
    ofFile,
    first?.type === 'year' && isWrittenAsInLocale && 'ymd',
    (separator === '.' || first?.type === 'day') && 'dmy',
    first?.type === 'month' && 'mdy',
  ];
  const fitting = ordersFitting(texts);
  return candidates.find((order) => order && fitting.includes(order)) || null;
}

function readDayWithMonthName(text: string, locale: string): SpelledDate | 'ambiguous' | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.length !== 2) {
    return undefined;
  }
  const months = wordsIn(text)
    .map((word) => vocabularyOf(locale).get(word))
    .filter((month) => month !== 0);
  const [day, year] = numbers.toSorted((a, b) => a.length - b.length);
  const isDayLast = numbers[0] !== day;
  if (months.length !== 1 || !months[0] || !(year.length === 4 || (year.length === 2 && !isDayLast))) {
    return undefined;
  }
  // Hungarians, for one, write 24. márc. 04.
  const mayStartWithYear =
    year.length === 2 && day.length === 2 && new Intl.DateTimeFormat(locale).formatToParts(0)[0].type === 'year';
  return mayStartWithYear ? 'ambiguous' : dayOf(year, months[0], day);
}

function readDay(text: string, locale: string, order: DateOrder | null): SpelledDate | 'ambiguous' | undefined {
  const [, year, month, day] = YEAR_FIRST.exec(text) ?? [];
  if (year) {
    return dayOf(year, month, day);
  }
  const days = daysByOrder(text);
  if (!days) {
    return readDayWithMonthName(text, locale);
  }
  const meanings = new Set(ORDERS.flatMap((each) => days[each]?.iso ?? []));
  if (meanings.size === 0) {
    return undefined;
  }
  const onlyMeaning = meanings.size === 1 ? (days.dmy ?? days.mdy) : undefined;
  return (order ? days[order] : onlyMeaning) ?? 'ambiguous';
}

/** A date or time as people and spreadsheets write it. `order` settles 01/02/2024; without one, that is ambiguous. */
export function readSpelledDate(
  given: string,
  locale: string,
  order: DateOrder | null,
): SpelledDate | 'ambiguous' | null {
  const text = plainDateText(given);
  if (text.length > MAX_LENGTH) {
    return null;
  }
  if (ISO_WITH_OFFSET.test(text)) {
    return Number.isNaN(toTime(text)) ? null : { iso: text.replace(' ', 'T'), kind: 'dateTime' };
  }
  const clock = TIME.exec(text);
  const { time, rest } = (clock && readTime(clock, locale)) ?? { time: '', rest: text };
  if (clock && (!time || !rest)) {
    return time ? { iso: time, kind: 'time' } : null;
  }
  const day = readDay(rest, locale, order) ?? null;
  return day && day !== 'ambiguous' && time ? { ...day, iso: `${day.iso}T${time}`, kind: 'dateTime' } : day;
}
