// A "wall time" is what a clock and calendar on the wall show: 2024-03-09T14:30:00.000, with no zone.
import { isZoneless, toClockTime, writtenClockTime } from './dates';
import { zoneOffset } from './time-zones';

export type TemporalType = 'date' | 'dateTime' | 'time';

const WALL_LENGTH = 'yyyy-mm-ddThh:mm:ss.sss'.length;

export function wallAt(time: number, offset: number): string {
  return new Date(time + offset).toISOString().slice(0, WALL_LENGTH);
}

/** The wall time that a cell shows for a value, or '' when it is no date. */
export function wallTimeOf(value: unknown, zone: string | undefined): string {
  const written = zone ? NaN : writtenClockTime(value);
  if (!Number.isNaN(written)) {
    return wallAt(written, 0);
  }
  const time = toClockTime(value);
  const offset = Number.isNaN(time) ? NaN : zoneOffset(time, isZoneless(value) ? undefined : zone);
  return Number.isNaN(new Date(time + offset).getTime()) ? '' : wallAt(time, offset);
}

/** The part of a wall time that a column of the type shows. */
export function isoTextOf(wall: string, type: TemporalType): string {
  const text = type === 'date' ? wall.slice(0, 10) : wall.slice(type === 'time' ? 11 : 0, 19);
  return text.replace(/(:\d\d):00$/, '$1');
}
