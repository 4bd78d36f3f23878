// What the text of an editor means. Its own pattern is tried first, and then the spellings that any date field takes.
import { CalendarDateTime } from '@internationalized/date';
import { MomentFields, momentOf, readMoment } from 'kindling-ui/internal/dates';
import { FIRST_SHORT_YEAR, plainDateText, readTypedDate } from 'kindling-ui/internal/reading';
import { InputFormat, daysInMonth, isHalfDayHour } from './input-format';
import { DatePart } from './types';

/** Why a text gives no value. */
export type TextFault = 'unreadable' | 'order' | 'period' | 'skipped';

export interface ReadingContext {
  readonly format: InputFormat;
  readonly locale: string;
  /** It supplies what the format does not show. */
  readonly base: CalendarDateTime;
  /** The text replaces a time after noon, so 1:15 may as well mean another such time. */
  readonly wasAfternoon: boolean;
}

export interface TextReading {
  readonly moment: CalendarDateTime;
  readonly namesTime: boolean;
}

const FIRST_LIKELY_YEAR = 1000;

/** NaN for a year that is half typed. */
function yearOf(digits: string, baseYear: number): number {
  const year = Number(digits);
  if (digits.length === 2) {
    return year === baseYear % 100 ? baseYear : FIRST_SHORT_YEAR + ((year + 100 - (FIRST_SHORT_YEAR % 100)) % 100);
  }
  return digits.length === 4 && (year >= FIRST_LIKELY_YEAR || year === baseYear) ? year : NaN;
}

/** The numbers of a text that follows the pattern, also those of a date that does not exist. */
export function fieldsIn(text: string, { format, base }: ReadingContext): MomentFields | null {
  const { year, month, day, hour, minute, second, millisecond } = base;
  const fields = { year, month, day, hour, minute, second, millisecond };
  const spans = format.spansIn(text).map(({ part, start, end }) => ({ part, typed: text.slice(start, end) }));
  const period = spans.find(({ part }) => part.name === DatePart.AmPm)?.typed.toLowerCase();
  const half = period ? format.periods.findIndex((name) => name.toLowerCase() === period) : Math.floor(hour / 12);
  for (const { part, typed } of spans) {
    const number = typed.length === part.length || part.mayBeShort ? Number(typed) : NaN;
    if (part.name === DatePart.Year) {
      // Only a format that hides the century keeps that of the old value.
      fields.year = yearOf(typed, typed.length === part.length ? year : NaN);
    } else if (isHalfDayHour(part)) {
      fields.hour = number >= 1 && number <= 12 ? (number % 12) + 12 * half : NaN;
    } else if (part.name !== DatePart.AmPm) {
      fields[part.field] = number;
    }
  }
  if (!format.part(DatePart.Date)) {
    fields.day = Math.min(day, daysInMonth(fields) || day);
  }
  return spans.length > 0 && half >= 0 && !Object.values(fields).some(Number.isNaN) ? fields : null;
}

/** Null for February 30, or for 25 o'clock. */
export function existingMoment(fields: MomentFields | null): CalendarDateTime | null {
  if (!fields || fields.hour > 23 || fields.minute > 59 || fields.second > 59) {
    return null;
  }
  const moment = momentOf(fields);
  return moment.year === fields.year && moment.month === fields.month && moment.day === fields.day ? moment : null;
}

/** Gives the pattern's own separators to 3.2027 or 032027, in a format such as MM/yyyy that leaves something out. */
function inPattern(text: string, format: InputFormat): string {
  const { parts } = format;
  const isPartial = format.hasDate
    ? ![DatePart.Year, DatePart.Month, DatePart.Date].every((name) => format.part(name))
    : !format.part(DatePart.Hours);
  const run = new RegExp(`^${parts.map(({ length }) => `(\\d{${length}})`).join('')}$`).exec(text);
  const hidesCentury = format.part(DatePart.Year)?.length === 2;
  const numbers = run && (isPartial || hidesCentury) ? run.slice(1) : isPartial ? text.split(/[-/.,: ]+/) : [];
  return numbers.length === parts.length ? format.write((part) => numbers[parts.indexOf(part)]) : text;
}

function readSpelling(text: string, context: ReadingContext): TextReading | TextFault {
  const { format, locale, base, wasAfternoon } = context;
  const { hasDate, hasTime, pattern } = format;
  const kind = hasDate && hasTime ? 'dateTime' : hasDate ? 'date' : 'time';
  // In mm:ss, 5:30 is no time of day.
  const isReadable = hasDate || !!format.part(DatePart.Hours);
  const spelled = isReadable ? readTypedDate(text, { locale, kind, format: pattern }) : null;
  if (spelled === 'ambiguous') {
    return 'order';
  }
  const typed = spelled && readMoment(spelled.iso);
  if (!spelled || !typed) {
    return 'unreadable';
  }
  // After a date, 10:30 is how a 24-hour clock writes it.
  const mayBeAfternoon = spelled.lacksPeriod && (spelled.kind === 'time' || typed.hour < 10);
  if (mayBeAfternoon && wasAfternoon && format.part(DatePart.AmPm)) {
    return 'period';
  }
  const { year, month, day, hour, minute, second, millisecond } = typed;
  const time = {
    hour,
    minute,
    ...((format.part(DatePart.Seconds) || second > 0) && { second }),
    ...((format.part(DatePart.FractionalSeconds) || millisecond > 0) && { millisecond }),
  };
  const moment = base.set({ ...(hasDate && { year, month, day }), ...(hasTime && time) });
  return { moment, namesTime: spelled.kind !== 'date' };
}

export function readText(text: string, context: ReadingContext): TextReading | TextFault {
  const { format } = context;
  const moment = existingMoment(fieldsIn(text, context) ?? fieldsIn(inPattern(plainDateText(text), format), context));
  return moment ? { moment, namesTime: format.hasTime } : readSpelling(text, context);
}
