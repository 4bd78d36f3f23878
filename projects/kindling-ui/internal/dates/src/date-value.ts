// A "moment" is a date and time on the wall clock, with no time zone. Only these functions turn it into a Date and back.
import { CalendarDateTime } from '@internationalized/date';
import { toClockTime } from 'kindling-ui/internal';

export type DateValue = Date | string | number;

/** Which halves of a moment a control edits. */
export interface Precision {
  readonly hasDate: boolean;
  readonly hasTime: boolean;
}

export const DAY_PRECISION: Precision = { hasDate: true, hasTime: false };

const ISO_PARTS =
  /^(?<date>(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d))?(?<separator>[T ])?(?<time>(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.(?<fraction>\d+))?)?)?(?<zone>Z|[+-]\d\d:?\d\d)?$/;
const MINUTE = 60_000;

export type MomentFields = Pick<
  CalendarDateTime,
  'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond'
>;

function partsOf(text: string): Partial<Record<string, string>> {
  return ISO_PARTS.exec(text)?.groups ?? {};
}

function millisecondsOf(fraction = ''): number {
  return Number(fraction.padEnd(3, '0').slice(0, 3));
}

export function pad(value: number, length = 2): string {
  return String(value).padStart(length, '0');
}

/** The numbers in ISO text as they stand, also those of an impossible date. */
export function isoFields(text: string): MomentFields | null {
  const { date, time, year = 2000, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction } = partsOf(text);
  if (!date && !time) {
    return null;
  }
  return {
    year: +year,
    month: +month,
    day: +day,
    hour: +hour,
    minute: +minute,
    second: +second,
    millisecond: millisecondsOf(fraction),
  };
}

export function momentOf({ year, month, day, hour, minute, second, millisecond }: MomentFields): CalendarDateTime {
  return new CalendarDateTime(year, month, day, hour, minute, second, millisecond);
}

function localMoment(date: Date): CalendarDateTime {
  return new CalendarDateTime(
    date.getFullYear(),
    date.getMonth() + 1,
    date.getDate(),
    date.getHours(),
    date.getMinutes(),
    date.getSeconds(),
    date.getMilliseconds(),
  );
}

export function now(): CalendarDateTime {
  return localMoment(new Date());
}

/** Null when the value is no date or time. An instant is read in the local time zone, as the grids read it. */
export function readMoment(value: unknown): CalendarDateTime | null {
  const date = new Date(toClockTime(value));
  if (!(date.getFullYear() >= 1 && date.getFullYear() <= 9999)) {
    return null;
  }
  const fields = typeof value === 'string' && !partsOf(value)['zone'] ? isoFields(value) : null;
  return fields ? momentOf(fields) : localMoment(date);
}

export function toLocalDate({ year, month, day, hour, minute, second, millisecond }: MomentFields): Date {
  // The constructor would take the years up to 99 for 1900 and later.
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(year, month - 1, day);
  date.setHours(hour, minute, second, millisecond);
  return date;
}

/** Null when the clocks skip what the user chose. A time that the user did not choose gives way, so that the day holds. */
function toInstant(moment: CalendarDateTime, { hasTime }: Precision): Date | null {
  const date = toLocalDate(moment);
  if (hasTime) {
    return localMoment(date).compare(moment) === 0 ? date : null;
  }
  const startOfDay = toLocalDate(moment.set({ hour: 0, minute: 0, second: 0, millisecond: 0 }));
  return [date, startOfDay].find((each) => each.getDate() === moment.day) ?? null;
}

function inZone(instant: Date, zone: string): MomentFields | null {
  const offset = zone === 'Z' ? 0 : Number(zone.slice(1, 3)) * 60 + Number(zone.slice(-2));
  const shifted = instant.getTime() + (zone.startsWith('-') ? -offset : offset) * MINUTE;
  return isoFields(new Date(shifted).toISOString());
}

function toIsoText(moment: CalendarDateTime, sample: string, precision: Precision): string | null {
  const like = partsOf(sample);
  const zone = like['zone'] ?? '';
  const instant = zone ? toInstant(moment, precision) : null;
  const fields = zone ? instant && inZone(instant, zone) : moment;
  if (!fields) {
    return null;
  }
  const { year, month, day, hour, minute, second, millisecond } = fields;
  // The sample's own digits may be finer than milliseconds.
  const fraction = millisecondsOf(like['fraction']) === millisecond ? like['fraction'] : pad(millisecond, 3);
  const seconds = like['second'] || second || fraction ? `:${pad(second)}${fraction ? `.${fraction}` : ''}` : '';
  const date = like['date'] || precision.hasDate ? `${pad(year, 4)}-${pad(month)}-${pad(day)}` : '';
  const time = like['time'] || precision.hasTime ? `${pad(hour)}:${pad(minute)}${seconds}${zone}` : '';
  return [date, time].filter(Boolean).join(like['separator'] ?? 'T');
}

/** A moment in the form of a sample: ISO text of the same kind, epoch milliseconds, or else a Date. */
export function writeMoment(moment: CalendarDateTime, sample: unknown, precision: Precision): DateValue | null {
  if (typeof sample === 'string') {
    return toIsoText(moment, sample, precision);
  }
  const instant = toInstant(moment, precision);
  return instant && typeof sample === 'number' ? instant.getTime() : instant;
}
