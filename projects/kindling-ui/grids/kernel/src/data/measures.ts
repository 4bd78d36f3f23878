import { GridColumnDataType } from 'kindling-ui/core';
import { startOfDay, timeIn, timeOfDayIn, toBoolean, toNumber } from 'kindling-ui/internal';

/** The number that a value sorts as, or NaN when it sorts as text. */
export type Measure = (value: unknown) => number;

// A column with no declared type counts as text, and its numbers and dates should still sort by size.
const measureAny: Measure = (value) => {
  if (typeof value === 'string') {
    return NaN;
  }
  return value instanceof Date ? value.getTime() : toNumber(value);
};

const measureBoolean: Measure = (value) => Number(toBoolean(value) ?? NaN);

/** A column's type, or `day` for dates whose time of day does not count. */
export type SortType = GridColumnDataType | 'day';

export function measureFor(dataType: SortType, timezone?: string): Measure {
  const timeOf = timeIn(timezone);
  const measures: Partial<Record<SortType, Measure>> = {
    number: toNumber,
    currency: toNumber,
    percent: toNumber,
    boolean: measureBoolean,
    date: timeOf,
    dateTime: timeOf,
    time: timeOfDayIn(timezone),
    day: (value) => startOfDay(timeOf(value), timezone),
  };
  return measures[dataType] ?? measureAny;
}
