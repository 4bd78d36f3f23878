import { toDecimal, unitsAt } from 'kindling-ui/internal';

/** Numbers are spelled as in JavaScript, and dates and times as in ISO 8601 without a zone. */
export type SeriesKind = 'number' | 'date' | 'dateTime' | 'time' | 'text';

/** The text at a place, where the first of the given ones stands at 0. */
export type Series = (place: number) => string;

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** The last number in a text, with what stands before and after it. */
const NUMBERED = /^(.*\D)?(\d{1,15})(\D*)$/s;

/** The one step between all values. A single value has `single`. */
function stepOf(values: readonly bigint[], single: bigint): bigint | undefined {
  const step = values.length > 1 ? values[1] - values[0] : single;
  return values.every((value, place) => value === values[0] + BigInt(place) * step) ? step : undefined;
}

function countOn(values: readonly bigint[], single: bigint, write: (value: bigint) => string): Series | undefined {
  const step = stepOf(values, single);
  return step === undefined ? undefined : (place) => write(values[0] + BigInt(place) * step);
}

/** In whole units of the last decimal, so that 0.1 and 0.2 go on with 0.3. */
function numberSeries(texts: readonly string[], direction: bigint): Series | undefined {
  if (!texts.every((text) => text.trim() !== '' && Number.isFinite(Number(text)))) {
    return undefined;
  }
  const decimals = texts.map(toDecimal);
  const places = decimals.reduce((most, { exponent }) => Math.max(most, -exponent), 0);
  const units = decimals.map((decimal) => unitsAt(decimal, -places));
  return countOn(units, direction * 10n ** BigInt(places), (value) => {
    const digits = String(value < 0 ? -value : value).padStart(places + 1, '0');
    return (value < 0 ? '-' : '') + (places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
  });
}

function textSeries(texts: readonly string[], direction: bigint): Series | undefined {
  const parts = texts.map((text) => NUMBERED.exec(text));
  const [, before = '', digits = '', after] = parts[0] ?? [];
  if (!parts.every((part) => part && (part[1] ?? '') === before && part[3] === after)) {
    return undefined;
  }
  const width = digits.startsWith('0') ? digits.length : 0;
  const numbers = parts.map((part) => BigInt(part?.[2] ?? 0));
  return countOn(
    numbers,
    direction,
    (value) => before + String(value < 0 ? -value : value).padStart(width, '0') + after,
  );
}

function lastDayOf(year: number, month: number): number {
  return new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
}

/** For dates on the same day of their months, or all on the last. */
function monthSeries(dates: readonly Date[], write: (time: number) => string): Series | undefined {
  const isLastDay = (date: Date): boolean => new Date(date.getTime() + DAY).getUTCDate() === 1;
  const timeOfDay = (date: Date): number => ((date.getTime() % DAY) + DAY) % DAY;
  const day = dates.every(isLastDay) ? 31 : dates[0].getUTCDate();
  const dayIn = (year: number, month: number): number => Math.min(day, lastDayOf(year, month));
  const fits = (date: Date): boolean =>
    date.getUTCDate() === dayIn(date.getUTCFullYear(), date.getUTCMonth()) && timeOfDay(date) === timeOfDay(dates[0]);
  if (dates.length < 2 || !dates.every(fits)) {
    return undefined;
  }
  const months = dates.map((date) => BigInt(date.getUTCFullYear() * 12 + date.getUTCMonth()));
  return countOn(months, 1n, (count) => {
    const [year, month] = [Math.floor(Number(count) / 12), Number(count) % 12];
    return write(Date.UTC(year, month, dayIn(year, month)) + timeOfDay(dates[0]));
  });
}

/** It counts on the clock, as if in UTC, so that no change of the clocks moves a time or a day. */
function dateSeries(kind: SeriesKind, texts: readonly string[], direction: bigint): Series | undefined {
  const isoOf = (text: string): string =>
    kind === 'time' ? `2000-01-01T${text}Z` : kind === 'date' ? text : `${text}Z`;
  const dates = texts.map((text) => new Date(isoOf(text)));
  if (dates.some((date) => Number.isNaN(date.getTime()))) {
    return undefined;
  }
  const start = kind === 'time' ? 'yyyy-mm-ddT'.length : 0;
  const length = texts.reduce((longest, text) => Math.max(longest, text.length), 0);
  // Past the years that a Date has, `toJSON` gives null.
  const write = (time: number): string => (new Date(time).toJSON() ?? String(time)).slice(start, start + length);
  const times = dates.map((date) => BigInt(date.getTime()));
  const single = direction * BigInt(kind === 'time' ? HOUR : DAY);
  return monthSeries(dates, write) ?? countOn(times, single, (time) => write(Number(time)));
}

/**
 * How some values go on, or undefined when they have no even step. A single value goes on by one, a day or an hour:
 * up for the `direction` 1, and down for -1.
 */
export function seriesOf(kind: SeriesKind, texts: readonly string[], direction: 1 | -1): Series | undefined {
  switch (kind) {
    case 'number':
      return numberSeries(texts, BigInt(direction));
    case 'text':
      return textSeries(texts, BigInt(direction));
    default:
      return dateSeries(kind, texts, BigInt(direction));
  }
}
