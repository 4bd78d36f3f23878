import { CalendarDateTime } from '@internationalized/date';
import { DatePart } from './types';

const WORDS = /\p{Nd}+|[\p{L}\p{M}]+/gu;

/** A change to each part. A word that several of them change, such as a weekday, belongs to the first. */
const CHANGES: readonly (readonly [DatePart, (moment: CalendarDateTime) => CalendarDateTime])[] = [
  [DatePart.Date, (moment) => moment.cycle('day', 1)],
  [DatePart.Month, (moment) => moment.cycle('month', 1)],
  [DatePart.Year, (moment) => moment.cycle('year', 1)],
  [DatePart.Hours, (moment) => moment.cycle('hour', moment.hour % 2 ? -1 : 1)],
  [DatePart.AmPm, (moment) => moment.cycle('hour', 12)],
  [DatePart.Minutes, (moment) => moment.cycle('minute', 1)],
  [DatePart.Seconds, (moment) => moment.cycle('second', 1)],
];

/** The part that a display format shows at an offset, found by changing each part and seeing which word follows. */
export function partDisplayedAt(
  offset: number,
  moment: CalendarDateTime,
  display: (moment: CalendarDateTime) => string,
): DatePart | undefined {
  const words = [...display(moment).matchAll(WORDS)];
  const at = words.findLastIndex(({ index }) => index <= offset);
  return CHANGES.find(([, change]) => display(change(moment)).match(WORDS)?.[at] !== words[at]?.[0])?.[0];
}
