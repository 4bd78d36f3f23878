import { formatDate } from '@angular/common';
import { IColumnPipeArgs } from 'kindling-ui/core';
import {
  fixedOffsetOf,
  isZoneless,
  toClockTime,
  toText,
  toTime,
  writtenClockTime,
  zoneOffset,
} from 'kindling-ui/internal';
import { hasLocaleData } from './locale-data';

const DEFAULT_FORMATS = { date: 'mediumDate', dateTime: 'medium', time: 'mediumTime' };
const NAMED_FORMAT = /^(short|medium|long|full)(Date|Time)?$/;

type TimeFormat = (time: number, timezone?: string) => string;

/**
 * A date whose parts are those of a zone. Angular's own conversion knows no named zones, and is an hour off for a
 * time that the browser's zone skips.
 */
function dateInZone(time: number, zone: string | undefined): Date {
  if (!zone) {
    return new Date(time);
  }
  const offset = zoneOffset(time, zone);
  const date = new Date(time + offset);
  return Object.assign(date, {
    getFullYear: date.getUTCFullYear,
    getMonth: date.getUTCMonth,
    getDate: date.getUTCDate,
    getDay: date.getUTCDay,
    getHours: date.getUTCHours,
    getMinutes: date.getUTCMinutes,
    getSeconds: date.getUTCSeconds,
    getTimezoneOffset: () => -offset / 60_000,
  });
}

/** Intl does not take all of Angular's zones, and gives `PST` a summer time. */
function zoneForIntl(zone: string | undefined): string | undefined {
  const offset = zone ? fixedOffsetOf(zone) : NaN;
  if (Number.isNaN(offset)) {
    return zone || undefined;
  }
  return offset === 0 ? 'UTC' : (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}

// For a locale whose Angular data is not registered, the browser's own data serves the named formats.
function browserFormat(format: string, locale: string, timezone: string | undefined): TimeFormat {
  const [, length, part] = NAMED_FORMAT.exec(format) ?? [];
  if (!length) {
    return (time, zone) => formatDate(dateInZone(time, zone), format, 'en-US');
  }
  const style = length as Intl.DateTimeFormatOptions['dateStyle'];
  const options = { dateStyle: part === 'Time' ? undefined : style, timeStyle: part === 'Date' ? undefined : style };
  const local = new Intl.DateTimeFormat(locale, options);
  const zoned = new Intl.DateTimeFormat(locale, { ...options, timeZone: zoneForIntl(timezone || 'UTC') });
  return (time, zone) => (zone ? zoned : local).format(time);
}

export function dateFormat(
  dataType: keyof typeof DEFAULT_FORMATS,
  locale: string,
  { format, timezone }: IColumnPipeArgs,
): (value: unknown) => string {
  const pattern = format || DEFAULT_FORMATS[dataType];
  const read = dataType === 'time' ? toClockTime : toTime;
  const write: TimeFormat = hasLocaleData(locale)
    ? (time, zone) => formatDate(dateInZone(time, zone), pattern, locale)
    : browserFormat(pattern, locale, timezone);
  return (value) => {
    const time = read(value);
    const written = timezone ? NaN : writtenClockTime(value);
    // A time that the browser's clocks skip may well have happened where it was written down.
    if (written < time + zoneOffset(time, undefined)) {
      return write(written, 'UTC');
    }
    return Number.isNaN(time) ? toText(value) : write(time, isZoneless(value) ? undefined : timezone);
  };
}
