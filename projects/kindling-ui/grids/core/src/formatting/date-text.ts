// A "wall time" is what a clock and calendar on the wall show: 2024-03-09T14:30:00.000, with no zone.
import { isZoneless, toClockTime, toTime, zoneOffset } from 'kindling-ui/internal';

export type TemporalType = 'date' | 'dateTime' | 'time';

const MINUTE = 60_000;
const ISO_PARTS = /^\d{4}-\d\d-\d\d([T ])\d\d:\d\d(:\d\d)?(\.\d+)?(Z|([+-])(\d\d):?(\d\d))?$/;
const WALL_LENGTH = 'yyyy-mm-ddThh:mm:ss.sss'.length;

function wallAt(time: number, offset: number): string {
  return new Date(time + offset).toISOString().slice(0, WALL_LENGTH);
}

/** The wall time that a cell shows for a value, or '' when it is no date. */
export function wallTimeOf(value: unknown, zone: string | undefined): string {
  const time = toClockTime(value);
  const offset = Number.isNaN(time) ? NaN : zoneOffset(time, isZoneless(value) ? undefined : zone);
  return Number.isNaN(new Date(time + offset).getTime()) ? '' : wallAt(time, offset);
}

/** The part of a wall time that a native input of the type holds. */
export function inputTextOf(wall: string, type: TemporalType): string {
  const text = type === 'date' ? wall.slice(0, 10) : wall.slice(type === 'time' ? 11 : 0, 19);
  return text.replace(/(:\d\d):00$/, '$1');
}

/** A native input's text as a wall time. What the input does not hold stays as it was `before`. */
export function completeWallTime(text: string, type: TemporalType, before: string): string {
  const base = before || `${wallTimeOf(new Date(), undefined).slice(0, 10)}T00:00:00.000`;
  const wall = { date: text + base.slice(10), time: base.slice(0, 11) + text, dateTime: text }[type];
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

/** A wall time in the representation that `like` has: a Date, epoch milliseconds or ISO text. Undefined for no date. */
export function dateLike(wall: string, like: unknown, type: TemporalType, zone: string | undefined): unknown {
  if (Number.isNaN(toTime(`${wall}Z`))) {
    return undefined;
  }
  const time = instantOf(wall, toTime(like), zone);
  if (typeof like !== 'string') {
    return typeof like === 'number' ? time : new Date(time);
  }
  const [, separator, seconds, fraction, suffix = '', sign, hours, minutes] = ISO_PARTS.exec(like) ?? [];
  if (!separator) {
    const isMidnight = wall.endsWith('T00:00:00.000');
    const text = inputTextOf(wall, type === 'dateTime' && isMidnight ? 'date' : type);
    return type === 'time' && like.length > 5 ? wall.slice(11, 19) : text;
  }
  const offset = suffix
    ? Number(`${sign ?? ''}1`) * (Number(hours ?? 0) * 60 + Number(minutes ?? 0)) * MINUTE
    : zoneOffset(time, undefined);
  const text = wallAt(time, offset).replace('T', separator);
  // As many places as the source has, or more where the value needs them.
  const trimmed = fraction ? text : text.replace(seconds ? /\.000$/ : /(:00)?\.000$/, '');
  return trimmed + suffix;
}
