import { CalendarDate, isWeekend, toCalendarDate } from '@internationalized/date';
import { DateRangeDescriptor, DateRangeType } from 'kindling-ui/core';
import { now, readMoment } from './date-value';

export function readDay(value: unknown): CalendarDate | null {
  const moment = readMoment(value);
  return moment && toCalendarDate(moment);
}

export function today(): CalendarDate {
  return toCalendarDate(now());
}

/** A number that sorts as the days do. */
export function dayKey({ year, month, day }: Pick<CalendarDate, 'year' | 'month' | 'day'>): number {
  return year * 10_000 + month * 100 + day;
}

function matcherFor({ type, dateRange = [] }: DateRangeDescriptor, locale: string): (day: CalendarDate) => boolean {
  // A date that is missing or unreadable is NaN, which no day is before, after or equal to.
  const keys = dateRange.map(readDay).map((day) => (day ? dayKey(day) : NaN));
  switch (type) {
    case DateRangeType.After:
      return (day) => dayKey(day) > keys[0];
    case DateRangeType.Before:
      return (day) => dayKey(day) < keys[0];
    case DateRangeType.Between:
      return (day) => dayKey(day) >= Math.min(keys[0], keys[1]) && dayKey(day) <= Math.max(keys[0], keys[1]);
    case DateRangeType.Weekdays:
      return (day) => !isWeekend(day, locale);
    case DateRangeType.Weekends:
      return (day) => isWeekend(day, locale);
    default: {
      const listed = new Set(keys);
      return (day) => listed.has(dayKey(day));
    }
  }
}

/** Tells whether a day is in any of the ranges. The locale says which days are the weekend. */
export function dayMatcher(
  ranges: readonly DateRangeDescriptor[] | null | undefined,
  locale: string,
): (day: CalendarDate) => boolean {
  const matchers = (ranges ?? []).map((range) => matcherFor(range, locale));
  return (day) => matchers.some((matches) => matches(day));
}
