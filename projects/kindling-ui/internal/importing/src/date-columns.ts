import { GridColumnDataType } from 'kindling-ui/core';
import { getOrCreate } from 'kindling-ui/internal';
import {
  FIRST_SHORT_YEAR,
  SpelledDate,
  dateOrderFor,
  ordersFitting,
  readSpelledDate,
} from 'kindling-ui/internal/reading';
import { ColumnContext, ColumnKind, ColumnReading, obstacleAt } from './column-reading';

/** 1.2.10 is more often a version or an outline number than a date. */
const VERSION = /^(\d\.\d\d?|\d\d\.\d)\.\d\d$/;
/** Enough for each day of a century. A map of a million different times would hold the page whenever it grows. */
const REMEMBERED_TEXTS = 40_000;

/** The type of a column of dates, times or both. Undefined when times of day stand among dates. */
export function dateTypeOf(kinds: ReadonlySet<GridColumnDataType>): GridColumnDataType | undefined {
  if (kinds.size === 1) {
    return [...kinds][0];
  }
  return kinds.has('time') ? undefined : 'dateTime';
}

/** The first text that does not fit the order of those before it. */
function firstInOtherOrder(texts: readonly string[]): string {
  let fitting = ordersFitting([]);
  for (const text of texts) {
    const own = ordersFitting([text]);
    fitting = fitting.filter((order) => own.includes(order));
    if (fitting.length === 0) {
      return text;
    }
  }
  return texts[0];
}

async function readDates(texts: readonly string[], { job, habits, wanted }: ColumnContext): Promise<ColumnReading> {
  const locale = job.options.locale || undefined;
  // The different days that can have several orders. They are few, also in a long file.
  const days = new Set<string>();
  await job.forEach(texts, (text) => days.add(/^\W*\d\d?[-/.]\s?\d\d?[-/.]\s?\d+/.exec(text)?.[0] ?? ''));
  const open = [...days].filter(Boolean);
  const fitting = ordersFitting(open);
  if (fitting.length === 0) {
    return obstacleAt(firstInOtherOrder(texts), 'has its day and month in another order than the dates before it.');
  }
  const order = dateOrderFor(open, locale, open.length > 0 && fitting.length > 1 ? habits.order() : undefined);
  const readings = new Map<string, ReturnType<typeof readSpelledDate>>();
  const found = await job.map(texts, (text) => {
    if (readings.size === REMEMBERED_TEXTS) {
      readings.clear();
    }
    return getOrCreate(readings, text, () => readSpelledDate(text, locale ?? 'en', order));
  });
  if (found.includes(null)) {
    return obstacleAt(texts[found.indexOf(null)], 'is not a date or time.');
  }
  if (found.includes('ambiguous')) {
    const fix = locale ? `It is not written as in "${locale}". Name the file's own locale.` : "Name the file's locale.";
    return obstacleAt(texts[found.indexOf('ambiguous')], `can be read in more than one way. ${fix}`, 'locale');
  }
  const dates = found as SpelledDate[];
  const kinds = new Set<GridColumnDataType>();
  await job.forEach(dates, ({ kind }) => kinds.add(kind));
  const dataType = dateTypeOf(kinds) ?? wanted;
  if (!dataType) {
    return obstacleAt(texts[dates.findIndex(({ kind }) => kind === 'time')], 'is a time of day among dates.');
  }
  const shortYear = await job.findIndex(dates, ({ hasShortYear }) => hasShortYear);
  const message = `has a year of two digits. Such years were read as ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}.`;
  const remark = shortYear < 0 ? undefined : { text: texts[shortYear], message };
  return { dataType, values: await job.map(dates, ({ iso }) => iso), remark };
}

export const DATES: ColumnKind = {
  types: ['date', 'dateTime', 'time'],
  fits: (text, locale) => !VERSION.test(text) && readSpelledDate(text, locale, null) !== null,
  read: readDates,
};
