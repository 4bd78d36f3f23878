// The one date policy: Date objects, epoch milliseconds and ISO 8601 text are dates. Nothing else is guessed at.

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/;
const ISO_TIME = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;
const DATE_ONLY_LENGTH = 'yyyy-mm-dd'.length;
const MAX_TIME = 8.64e15;

function digitsAt(text: string, start: number): number {
  return (text.charCodeAt(start) - 48) * 10 + text.charCodeAt(start + 1) - 48;
}

function daysIn(year: number, month: number): number {
  if (month === 2) {
    return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  }
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

function parseIso(text: string): number {
  if (!ISO_DATE.test(text)) {
    return NaN;
  }
  // Date.parse would turn February 30 into a day in March.
  if (digitsAt(text, 8) > daysIn(digitsAt(text, 0) * 100 + digitsAt(text, 2), digitsAt(text, 5))) {
    return NaN;
  }
  // Alone, a date parses as midnight UTC, which is the day before in the Americas.
  return Date.parse(text.length === DATE_ONLY_LENGTH ? `${text}T00:00` : text);
}

/** Epoch milliseconds, or NaN when the value is no date. Text without an offset is local time. */
export function toTime(value: unknown): number {
  if (value instanceof Date) {
    return value.getTime();
  }
  if (typeof value === 'number') {
    return Math.abs(value) <= MAX_TIME ? value : NaN;
  }
  return typeof value === 'string' ? parseIso(value) : NaN;
}

/** Like `toTime`, and also reads a bare time such as `14:30`. */
export function toClockTime(value: unknown): number {
  const time = typeof value === 'string' ? ISO_TIME.exec(value) : null;
  if (!time) {
    return toTime(value);
  }
  return new Date(2000, 0, 1, Number(time[1]), Number(time[2])).getTime() + Number(time[3] ?? 0) * 1000;
}

/** What ISO text without an offset says, counted as if it were UTC, or else NaN. Local clocks may skip that time. */
export function writtenClockTime(value: unknown): number {
  return typeof value === 'string' ? parseIso(`${value}Z`) : NaN;
}

/** Milliseconds on the local clock since midnight, or NaN. */
export function toTimeOfDay(value: unknown): number {
  const date = new Date(toClockTime(value));
  return ((date.getHours() * 60 + date.getMinutes()) * 60 + date.getSeconds()) * 1000 + date.getMilliseconds();
}

/** Whether the value names a calendar day or a clock time, which no time zone may shift. */
export function isZoneless(value: unknown): boolean {
  return typeof value === 'string' && (value.length === DATE_ONLY_LENGTH || ISO_TIME.test(value));
}
