/** The days of the week, from 0 for Sunday. */
export enum WEEKDAYS {
  SUNDAY,
  MONDAY,
  TUESDAY,
  WEDNESDAY,
  THURSDAY,
  FRIDAY,
  SATURDAY,
}

/** The ways in which a `DateRangeDescriptor` picks days. */
export enum DateRangeType {
  After,
  Before,
  Between,
  Specific,
  Weekdays,
  Weekends,
}

/** Some days. `After` and `Before` leave out their date, and `Between` includes both of its dates. */
export interface DateRangeDescriptor {
  /** How `dateRange` is read. `After` and `Before` leave out their date, and `Between` includes both. */
  type: DateRangeType;
  /** The dates that `type` refers to. `Weekdays` and `Weekends` need none. */
  dateRange?: readonly (Date | string | number)[];
}

/** The form of a control's value while it has not been given one to follow: a `Date`, or ISO 8601 text. */
export type DateValueType = 'date' | 'iso';
