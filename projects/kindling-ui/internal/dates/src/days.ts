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

// Using the enum's values would put it into the first download of every grid. The types keep these equal to them.
const AFTER: DateRangeType.After = 0;
const BEFORE: DateRangeType.Before = 1;
const BETWEEN: DateRangeType.Between = 2;
const WEEKDAYS: DateRangeType.Weekdays = 4;
const WEEKENDS: DateRangeType.Weekends = 5;

function matcherFor({ type, dateRange = [] }: DateRangeDescriptor, locale: string): (day: CalendarDate) => boolean {
  // A date that is missing or unreadable is NaN, which no day is before, after or equal to.
  const keys = dateRange.map(readDay).map((day) => (day ? dayKey(day) : NaN));
  switch (type) {
    case AFTER:
      return (day) => dayKey(day) > keys[0];
    case BEFORE:
      return (day) => dayKey(day) < keys[0];
    case BETWEEN:
      return (day) => dayKey(day) >= Math.min(keys[0], keys[1]) && dayKey(day) <= Math.max(keys[0], keys[1]);
    case WEEKDAYS:
      return (day) => !isWeekend(day, locale);
    case WEEKENDS:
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
