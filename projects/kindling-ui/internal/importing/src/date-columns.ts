import { GridColumnDataType } from 'kindling-ui/core';
import {
  FIRST_SHORT_YEAR,
  SpelledDate,
  dateOrderFor,
  ordersFitting,
  readSpelledDate,
} from 'kindling-ui/internal/reading';
import { ColumnContext, ColumnKind, ColumnReading, obstacleAt, remembering } from './column-reading';
import { ImportJob } from './import-job';

/** 1.2.10 is more often a version or an outline number than a date. */
const VERSION = /^(\d\.\d\d?|\d\d\.\d)\.\d\d$/;
/** Files hold such dates for "always" and "never". */
const OPEN_END = /^(0001-01-01|\d999-12-31|9999-01-01)/;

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

/** Part numbers such as 1001-1-2 have the shape of a date. The less it is like ISO, the likelier its year must be. */
async function findCode(texts: readonly string[], dates: readonly SpelledDate[], job: ImportJob): Promise<number> {
  const isBetween = ({ iso, kind }: SpelledDate, first: string, end: string): boolean =>
    (iso >= first && iso < end) || kind !== 'date' || OPEN_END.test(iso);
  if (!(await job.some(dates, (date) => isBetween(date, '1500', '2200')))) {
    return job.findIndex(texts, (text) => !/\p{L}/u.test(text));
  }
  return job.findIndex(
    dates,
    (date, at) => !isBetween(date, '1900', '2100') && texts[at] !== date.iso && /^\d{4}[-.]\d+[-.]\d+$/.test(texts[at]),
  );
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
  const found = await job.map(
    texts,
    remembering((text) => readSpelledDate(text, locale ?? 'en', order)),
  );
  if (found.includes(null)) {
    return obstacleAt(texts[found.indexOf(null)], 'is not a date or time.');
  }
  if (found.includes('ambiguous')) {
    const fix = locale ? `It is not written as in "${locale}". Name the file's own locale.` : "Name the file's locale.";
    return obstacleAt(texts[found.indexOf('ambiguous')], `can be read in more than one way. ${fix}`, 'locale');
  }
  const dates = found as SpelledDate[];
  const code = wanted ? -1 : await findCode(texts, dates, job);
  if (code >= 0) {
    return obstacleAt(texts[code], 'may be a code, since its year is unlikely. Set columnTypes to read it as a date.');
  }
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
