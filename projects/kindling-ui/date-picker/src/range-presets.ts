import { CalendarDate, endOfMonth, startOfMonth, startOfYear } from '@internationalized/date';
import { IDatePickerResourceStrings } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import { today } from 'kindling-ui/internal/dates';

/** Each end is a Date, ISO text or epoch milliseconds. It is null while the user has not given it. */
export interface DateRange {
  /** The first day, as a `Date`, epoch milliseconds or ISO text. */
  start: Untyped;
  /** The last day, which belongs to the range. */
  end: Untyped;
}

/** A range that the picker offers as a button. */
export interface CustomDateRange {
  /** The text of the button. */
  label: string;
  /** The range that the button chooses. */
  dateRange: DateRange;
}

export function predefinedRanges(strings: Required<IDatePickerResourceStrings>): CustomDateRange[] {
  const day = today();
  const preset = (label: string, start: CalendarDate, end = day): CustomDateRange => ({
    label,
    dateRange: { start: start.toString(), end: end.toString() },
  });
  return [
    preset(strings.igx_date_range_picker_last7Days, day.subtract({ days: 6 })),
    preset(strings.igx_date_range_picker_last30Days, day.subtract({ days: 29 })),
    preset(strings.igx_date_range_picker_currentMonth, startOfMonth(day), endOfMonth(day)),
    preset(strings.igx_date_range_picker_yearToDate, startOfYear(day)),
  ];
}
