// Turns a date that was entered into the value of a grid's cell.
import { TemporalType, fill, isoTextOf, toTime, wallAt, wallTimeOf, zoneOffset } from 'kindling-ui/internal';
import { DATE_INPUT_STRINGS } from 'kindling-ui/internal/lazy-strings';
import { SpelledDate } from 'kindling-ui/internal/reading';
import { DateInputFormat } from './date-input-format';

type Reading = { readonly value: unknown } | { readonly error: string };

const MINUTE = 60_000;
const ISO_PARTS = /^\d{4}-\d\d-\d\d([T ])\d\d:\d\d(:\d\d)?(\.\d+)?(Z|([+-])(\d\d):?(\d\d))?$/;
const OFFSET = /T.*(Z|[+-]\d\d:?\d\d)$/;

/** The cell that a date goes into. */
export interface DateTarget {
  readonly host: { strings(): object };
  readonly column: { readonly pipeArgs?: { readonly timezone?: string } | null };
  readonly format: DateInputFormat;
  /** The value that is being replaced. */
  readonly before: unknown;
  /** A value that shows how the column is stored. */
  readonly like: unknown;
}

/** What the text does not hold stays as it was `before`. */
function completeWallTime({ iso, kind }: SpelledDate, before: string): string {
  const base = before || `${wallTimeOf(new Date(), undefined).slice(0, 10)}T00:00:00.000`;
  const wall = { date: iso + base.slice(10), time: base.slice(0, 11) + iso, dateTime: iso }[kind];
  return wall + '0000-00-00T00:00:00.000'.slice(wall.length);
}

/** The moment of a wall time. In the hour that a clock change repeats, it is the one with the offset that `near` has. */
function instantOf(wall: string, near: number, zone: string | undefined): number {
  const asUtc = toTime(`${wall}Z`);
  const offset = Number.isNaN(near) ? NaN : zoneOffset(near, zone);
  if (!Number.isNaN(offset) && zoneOffset(asUtc - offset, zone) === offset) {
    return asUtc - offset;
  }
  return zone ? asUtc - zoneOffset(asUtc - zoneOffset(asUtc, zone), zone) : toTime(wall);
}

/** A wall time in the representation that `like` has: a Date, epoch milliseconds or ISO text. */
function dateLike(wall: string, like: unknown, type: TemporalType, zone: string | undefined): unknown {
  const time = instantOf(wall, toTime(like), zone);
  if (typeof like !== 'string') {
    return typeof like === 'number' ? time : new Date(time);
  }
  const [, separator, seconds, fraction, suffix = '', sign, hours, minutes] = ISO_PARTS.exec(like) ?? [];
  if (!separator) {
    const isMidnight = wall.endsWith('T00:00:00.000');
    const text = isoTextOf(wall, type === 'dateTime' && isMidnight ? 'date' : type);
    return type === 'time' && like.length > 5 ? wall.slice(11, 19) : text;
  }
  const offset = suffix
    ? Number(`${sign ?? ''}1`) * (Number(hours ?? 0) * 60 + Number(minutes ?? 0)) * MINUTE
    : zoneOffset(time, undefined);
  const text = (suffix || zone ? wallAt(time, offset) : wall).replace('T', separator);
  // As many places as the source has, or more where the value needs them.
  const trimmed = fraction ? text : text.replace(seconds ? /\.000$/ : /(:00)?\.000$/, '');
  return trimmed + suffix;
}

/** The value for what was typed or pasted, which is null if that was no date. */
export function dateFrom(date: SpelledDate | null, { host, column, format, before, like }: DateTarget): Reading {
  const { kind } = format;
  const zone = column.pipeArgs?.timezone;
  const strings = { ...DATE_INPUT_STRINGS, ...host.strings() };
  if (!date || (date.kind !== 'dateTime' && (date.kind === 'time') !== (kind === 'time'))) {
    return { error: fill(strings.igx_grid_unreadable_date, format.example) };
  }
  const wasAfternoon = wallTimeOf(before, zone).slice(11) >= '12';
  // After a date, 10:30 is how a 24-hour clock writes it.
  const mayBeAfternoon = date.lacksPeriod && (date.kind === 'time' || date.iso.slice(11) < '10');
  if (mayBeAfternoon && wasAfternoon && format.hasPeriod) {
    return { error: fill(strings.igx_date_picker_period, 'AM', 'PM') };
  }
  // A date column keeps the time of day that it does not show; a date and time is replaced whole.
  const wall = OFFSET.test(date.iso)
    ? wallTimeOf(date.iso, zone)
    : completeWallTime(date, kind === 'dateTime' ? '' : wallTimeOf(before, zone));
  const value = dateLike(wall, like, kind, zone);
  const isSkipped =
    kind !== 'date' && date.kind !== 'date' && wallTimeOf(value, zone).slice(11, 16) !== wall.slice(11, 16);
  return isSkipped ? { error: strings.igx_grid_skipped_time } : { value };
}

/** A year before 1000 is a slip of the finger, unless the value has it already. */
export function readDate(text: string, target: DateTarget): Reading {
  const year = wallTimeOf(target.before, target.column.pipeArgs?.timezone).slice(0, 4);
  if (!year.startsWith('0') || !text.includes(year)) {
    return dateFrom(target.format.read(text), target);
  }
  // The same days exist 2,000 years later.
  const date = target.format.read(text.replace(year, `2${year.slice(1)}`));
  return dateFrom(date && { ...date, iso: year + date.iso.slice(4) }, target);
}
