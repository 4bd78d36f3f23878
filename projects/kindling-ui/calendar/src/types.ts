/** Whether a calendar holds one day, several days or a range. */
export const CalendarSelection = { SINGLE: 'single', MULTI: 'multi', RANGE: 'range' } as const;
export type CalendarSelection = (typeof CalendarSelection)[keyof typeof CalendarSelection];

/** What one page shows: the days of a month, the months of a year, or some years. */
export const IgxCalendarView = { Month: 'month', Year: 'year', Decade: 'decade' } as const;
export type IgxCalendarView = (typeof IgxCalendarView)[keyof typeof IgxCalendarView];

/** How a calendar writes days, weekdays, months and years. */
export type IFormattingOptions = Pick<Intl.DateTimeFormatOptions, 'day' | 'month' | 'weekday' | 'year'>;

/** Which cells are written by `formatOptions`. The others show a plain number. */
export interface IFormattingViews {
  /** Formats the cells of days. */
  day?: boolean;
  /** Formats the cells of months. */
  month?: boolean;
  /** Formats the cells of years. */
  year?: boolean;
}

/** Tells that a calendar has turned its page. */
export interface IViewDateChangeEventArgs {
  /** The `viewDate` before the turn. */
  previousValue: Date;
  /** The `viewDate` after the turn. */
  currentValue: Date;
}
