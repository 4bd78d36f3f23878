import { CalendarDate, DateDuration, getDayOfWeek, startOfMonth, startOfYear } from '@internationalized/date';
import { CalendarTexts } from './calendar-texts';
import { IgxCalendarView } from './types';

export interface Cell {
  /** The first day of what the cell stands for. */
  readonly date: CalendarDate;
  readonly text: string;
  readonly label: string;
  /** A day of the month before or after. */
  readonly isOutside: boolean;
}

export interface Page {
  readonly title: string;
  readonly weekdays: readonly { readonly text: string; readonly label: string }[];
  /** A null cell is left empty. */
  readonly rows: readonly { readonly week?: string; readonly cells: readonly (Cell | null)[] }[];
}

export interface PageSettings {
  readonly texts: CalendarTexts;
  /** 0 is Sunday. */
  readonly firstWeekday: number;
  readonly hidesOutsideDays: boolean;
}

/** How a view divides time into pages and cells. */
export interface ViewLayout {
  readonly columns: number;
  cells(count: number): DateDuration;
  pages(count: number): DateDuration;
  cellStart(date: CalendarDate): CalendarDate;
  pageStart(date: CalendarDate): CalendarDate;
  /** Counted from 0. */
  columnOf(date: CalendarDate, firstWeekday: number): number;
  page(start: CalendarDate, settings: PageSettings): Page;
}

const YEARS_PER_PAGE = 12;
/** Every month gets six rows, so that the calendar keeps its height. */
const WEEKS_PER_PAGE = 6;
const THURSDAY = 4;

function times<T>(length: number, create: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => create(index));
}

/** 0 is Sunday. */
export function weekdayOf(date: CalendarDate): number {
  return getDayOfWeek(date, 'en-US');
}

/** The ISO 8601 number of the week that holds the row's Thursday. */
function weekNumber(rowStart: CalendarDate): number {
  const thursday = rowStart.add({ days: (THURSDAY - weekdayOf(rowStart) + 7) % 7 });
  return Math.floor(thursday.compare(startOfYear(thursday)) / 7) + 1;
}

function threeByFour(title: string, cellAt: (index: number) => Cell | null): Page {
  return { title, weekdays: [], rows: times(4, (row) => ({ cells: times(3, (column) => cellAt(row * 3 + column)) })) };
}

const MONTH: ViewLayout = {
  columns: 7,
  cells: (days) => ({ days }),
  pages: (months) => ({ months }),
  cellStart: (date) => date,
  pageStart: (date) => startOfMonth(date),
  columnOf: (date, firstWeekday) => (weekdayOf(date) - firstWeekday + 7) % 7,
  page(start, { texts, firstWeekday, hidesOutsideDays }) {
    const first = start.subtract({ days: this.columnOf(start, firstWeekday) });
    const cellAt = (days: number): Cell | null => {
      const date = first.add({ days });
      const isOutside = date.month !== start.month;
      // There are no days before the year 1 or after 9999.
      const exists = date.era === 'AD' && date.compare(first) === days;
      return !exists || (isOutside && hidesOutsideDays)
        ? null
        : { date, isOutside, text: texts.day(date), label: texts.fullDate(date) };
    };
    return {
      title: texts.monthTitle(start),
      weekdays: times(7, (days) => first.add({ days })).map((date) => ({
        text: texts.weekday(date),
        label: texts.fullWeekday(date),
      })),
      rows: times(WEEKS_PER_PAGE, (weeks) => {
        const cells = times(7, (column) => cellAt(weeks * 7 + column));
        return { cells, week: cells.some(Boolean) ? texts.number(weekNumber(first.add({ weeks }))) : undefined };
      }),
    };
  },
};

const YEAR: ViewLayout = {
  columns: 3,
  cells: (months) => ({ months }),
  pages: (years) => ({ years }),
  cellStart: (date) => startOfMonth(date),
  pageStart: (date) => startOfYear(date),
  columnOf: (date) => (date.month - 1) % 3,
  page: (start, { texts }) =>
    threeByFour(texts.year(start), (months) => {
      const date = start.add({ months });
      return { date, isOutside: false, text: texts.month(date), label: `${texts.month(date)} ${texts.year(date)}` };
    }),
};

const DECADE: ViewLayout = {
  columns: 3,
  cells: (years) => ({ years }),
  pages: (count) => ({ years: count * YEARS_PER_PAGE }),
  cellStart: (date) => startOfYear(date),
  pageStart: (date) => new CalendarDate(date.year - ((date.year - 1) % YEARS_PER_PAGE), 1, 1),
  columnOf: (date) => (date.year - 1) % 3,
  page: (start, { texts }) =>
    threeByFour(`${texts.year(start)} – ${texts.year(start.add({ years: YEARS_PER_PAGE - 1 }))}`, (years) => {
      const date = start.add({ years });
      return date.year === start.year + years
        ? { date, isOutside: false, text: texts.year(date), label: texts.year(date) }
        : null;
    }),
};

export const LAYOUTS: Readonly<Record<IgxCalendarView, ViewLayout>> = { month: MONTH, year: YEAR, decade: DECADE };
