import { CalendarDate } from '@internationalized/date';
import { IFormattingOptions, IFormattingViews } from './types';

type Writer = (day: CalendarDate) => string;

/** The names of days, months and years in one locale. */
export class CalendarTexts {
  readonly day: Writer;
  readonly month: Writer;
  readonly year: Writer;
  readonly weekday: Writer;
  readonly monthTitle: Writer;
  readonly fullDate: Writer;
  readonly fullWeekday: Writer;
  readonly headline: Writer;
  readonly number: (value: number) => string;

  constructor(locale: string, options: IFormattingOptions = {}, views: IFormattingViews = {}) {
    const writer = (format: Intl.DateTimeFormatOptions): Writer => {
      // In UTC, every day exists. The grid is Gregorian also where the locale prefers another calendar.
      const formatter = new Intl.DateTimeFormat(locale, { ...format, timeZone: 'UTC', calendar: 'gregory' });
      return (date) => formatter.format(date.toDate('UTC'));
    };
    const { day = 'numeric', month, weekday = 'narrow', year = 'numeric' } = options;
    this.number = new Intl.NumberFormat(locale, { useGrouping: false }).format;
    this.day = views.day ? writer({ day }) : (date) => this.number(date.day);
    this.month = views.month === false ? (date) => this.number(date.month) : writer({ month: month ?? 'short' });
    this.year = views.year ? writer({ year }) : (date) => this.number(date.year);
    this.weekday = writer({ weekday });
    this.monthTitle = writer({ month: month ?? 'long', year });
    this.fullDate = writer({ dateStyle: 'full' });
    this.fullWeekday = writer({ weekday: 'long' });
    this.headline = writer({ month: 'short', day: 'numeric', year: 'numeric' });
  }
}
