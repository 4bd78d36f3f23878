// Excel's format for a date column, worked out from how the grid shows sample dates. What changes with the month is
// the month's name, and so on, so this follows any locale and any pattern, and never takes a name for fixed text.
import { TemporalType, momentOfClockTime } from 'kindling-ui/internal';
import type { ExportColumn } from './export-table';
import { literal } from './xlsx-formats';
import { languageCodeOf } from './xlsx-languages';

/** A stretch of text that stands for a name. */
interface Name {
  readonly start: number;
  readonly end: number;
  readonly code: string;
}

/** For what Excel has no codes for, such as other calendars, quarters and the names of zones. */
const ISO_FORMATS = { date: 'yyyy-mm-dd', dateTime: 'yyyy-mm-dd hh:mm:ss', time: 'hh:mm:ss' };

/** Each part has a number of its own, with one digit, so that padding shows. */
const SAMPLE = Date.UTC(2003, 8, 6, 4, 7, 8);
/** Tells the parts from other numbers that happen to be the same. */
const SECOND_SAMPLE = Date.UTC(2021, 10, 25, 10, 38, 49);
const HOUR = 3_600_000;

/** By a part's number in both samples. Minutes are `n` until the end, because Excel writes them as it writes months. */
// prettier-ignore
const NUMBER_CODES: Readonly<Record<string, string | undefined>> = {
  '2003 2021': 'yyyy', '03 21': 'yy', '09 11': 'mm', '9 11': 'm', '06 25': 'dd', '6 25': 'd',
  '04 10': 'hh', '4 10': 'h', '07 38': 'nn', '7 38': 'n', '08 49': 'ss', '8 49': 's',
};
const NUMBERS = /\p{Nd}+/gu;
const LETTER = /[\p{L}\p{M}]/u;

const timesOf = (count: number, timeAt: (step: number) => number): number[] =>
  Array.from({ length: count }, (_, step) => timeAt(step));

/** The sample's day and weekday in another month, in whichever year has them. */
function sampleIn(month: number): number {
  const candidates = timesOf(28, (years) => new Date(SAMPLE).setUTCFullYear(2003 + years, month));
  return candidates.find((time) => new Date(time).getUTCDay() === new Date(SAMPLE).getUTCDay()) as number;
}

/** For each kind of name, samples that differ in that name alone. */
const VARIATIONS = {
  month: timesOf(12, sampleIn),
  weekday: timesOf(7, (days) => SAMPLE + days * 24 * HOUR),
  dayPeriod: timesOf(20, (hours) => SAMPLE + hours * HOUR),
};
type NameKind = keyof typeof VARIATIONS;

/** What is left of a text without the start and the end that all of its variants share. */
function varyingStretch(text: string, variants: readonly string[]): [start: number, end: number] {
  let start = 0;
  while (start < text.length && variants.every((variant) => variant[start] === text[start])) {
    start++;
  }
  let end = text.length;
  while (end > start && variants.every((variant) => variant.endsWith(text.slice(end - 1)))) {
    end--;
  }
  return [start, end];
}

function nameIn(text: string, variants: readonly string[], kind: NameKind, locale: string): Name {
  const [short, long] = (['short', 'long'] as const).map((length) =>
    kind === 'dayPeriod' ? '' : new Date(SAMPLE).toLocaleDateString(locale, { [kind]: length, timeZone: 'UTC' }),
  );
  let [start, end] = varyingStretch(text, variants);
  // Where words are not set apart, as in Japanese, the browser's name says where it starts.
  const known = [long, short].find((name) => name && text.includes(name) && text.indexOf(name) <= start);
  if (known) {
    start = text.indexOf(known);
    end = Math.max(end, start + known.length);
  }
  while (!known && LETTER.test(text[start - 1] ?? '')) {
    start--;
  }
  // The ending of a name, which spreadsheets decline by themselves, or the rest of "a. m.".
  const ending = kind === 'dayPeriod' ? /^(\.\s?m\b)?[\p{L}\p{M}]*\.?/iu : /^[\p{L}\p{M}]*/u;
  end += ending.exec(text.slice(end))?.[0].length ?? 0;
  if (kind === 'dayPeriod') {
    return { start, end, code: 'AM/PM' };
  }
  const isLong = Math.abs(end - start - long.length) <= Math.abs(end - start - short.length);
  const code = (kind === 'month' ? 'm' : 'd').repeat(isLong ? 4 : 3);
  // The point of an abbreviation comes with the spreadsheet's own, where it has one.
  return { start, end: !isLong && text[end] === '.' ? end + 1 : end, code };
}

/** The codes for a text between two numbers. Null when its names run into each other. */
function textCodes(text: string, names: readonly Name[]): string[] | null {
  const codes: string[] = [];
  let at = 0;
  for (const { start, end, code } of names.toSorted((a, b) => a.start - b.start)) {
    if (start < at) {
      return null;
    }
    codes.push(literal(text.slice(at, start)), code);
    at = end;
  }
  return [...codes, literal(text.slice(at))];
}

/** Whether Excel will take each `m` as it is meant: as minutes beside hours or seconds, and else as the month. */
function hasClearMinutes(codes: readonly string[]): boolean {
  const parts = codes.filter((code) => /^[a-z]/.test(code));
  return parts.every((code, at) => {
    const isBesideTime = /^[hs]/.test(parts[at - 1] ?? '') || /^s/.test(parts[at + 1] ?? '');
    return code.startsWith('n') ? isBesideTime : !(isBesideTime && /^mm?$/.test(code));
  });
}

function codesOf(show: (clockTime: number) => string, locale: string): string[] | null {
  const numbersAt = (time: number): string[] => show(time).match(NUMBERS) ?? [];
  const texts = show(SAMPLE).split(NUMBERS);
  const variations = Object.entries(VARIATIONS).map(([kind, times]) => ({
    kind: kind as NameKind,
    samples: times.map((time) => show(time).split(NUMBERS)),
  }));
  const secondNumbers = numbersAt(SECOND_SAMPLE);
  const numberCodes = numbersAt(SAMPLE).map((number, at) => NUMBER_CODES[`${number} ${secondNumbers[at]}`]);
  if (variations.some(({ samples }) => samples.some((sample) => sample.length !== texts.length))) {
    return null;
  }
  const codes: string[] = [];
  for (const [at, text] of texts.entries()) {
    const names: Name[] = [];
    for (const { kind, samples } of variations) {
      const variants = [...new Set(samples.map((sample) => sample[at]))];
      // Too few names are those of something else, such as summer time, or are single letters.
      if (variants.length > 1 && kind !== 'dayPeriod' && variants.length < samples.length) {
        return null;
      }
      names.push(...(variants.length > 1 ? [nameIn(text, variants, kind, locale)] : []));
    }
    const ofText = textCodes(text, names);
    const ofNumber = at < numberCodes.length ? numberCodes[at] : '';
    if (!ofText || ofNumber === undefined) {
      return null;
    }
    codes.push(...ofText, ofNumber);
  }
  // In Excel, it is AM/PM that makes the clock one of 12 hours.
  const hasHours = codes.some((code) => code.startsWith('h'));
  const has12Hours = hasHours && !numbersAt(SAMPLE + 12 * HOUR).includes('16');
  const isDate = codes.some((code) => /^[a-z]/.test(code));
  return isDate && has12Hours === codes.includes('AM/PM') && hasClearMinutes(codes) ? codes : null;
}

export function dateFormatOf(column: ExportColumn, type: TemporalType): string {
  const show = (clockTime: number): string => column.format(momentOfClockTime(clockTime, column.timezone));
  const codes = type === column.dataType ? codesOf(show, column.locale) : null;
  const format = codes?.map((code) => (code.startsWith('n') ? 'm'.repeat(code.length) : code)).join('');
  return format ? languageCodeOf(column.locale) + format : ISO_FORMATS[type];
}
