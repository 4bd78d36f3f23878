import { formatDate } from '@angular/common';
import { IColumnPipeArgs } from 'kindling-ui/core';
import { isZoneless, toClockTime, toText, toTime } from 'kindling-ui/internal';
import { hasLocaleData } from './locale-data';

const DEFAULT_FORMATS = { date: 'mediumDate', dateTime: 'medium', time: 'mediumTime' };
const NAMED_FORMAT = /^(short|medium|long|full)(Date|Time)?$/;

type TimeFormat = (time: number, timezone?: string) => string;

// For a locale whose Angular data is not registered, the browser's own data serves the named formats.
function browserFormat(format: string, locale: string, timezone: string | undefined): TimeFormat {
  const [, length, part] = NAMED_FORMAT.exec(format) ?? [];
  if (!length) {
    return (time, zone) => formatDate(time, format, 'en-US', zone);
  }
  const style = length as Intl.DateTimeFormatOptions['dateStyle'];
  const options = { dateStyle: part === 'Time' ? undefined : style, timeStyle: part === 'Date' ? undefined : style };
  const local = new Intl.DateTimeFormat(locale, options);
  const zoned = new Intl.DateTimeFormat(locale, { ...options, timeZone: timezone });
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
    ? (time, zone) => formatDate(time, pattern, locale, zone)
    : browserFormat(pattern, locale, timezone);
  return (value) => {
    const time = read(value);
    return Number.isNaN(time) ? toText(value) : write(time, isZoneless(value) ? undefined : timezone);
  };
}
