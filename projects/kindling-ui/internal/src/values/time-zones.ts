// A "moment" is epoch milliseconds. A "clock time" is what a zone's clocks show at a moment, counted as if it were UTC.
// An undefined zone is the browser's.
import { getOrCreate } from '../memo';
import { isZoneless, toClockTime, toTime, toTimeOfDay } from './dates';

type OffsetAt = (moment: number) => number;

const DAY = 86_400_000;
const offsetsByZone = new Map<string, OffsetAt>();

/** From the date's parts, because `getTimezoneOffset` drops the seconds that zones had before 1900. */
function browserOffset(moment: number): number {
  const date = new Date(moment);
  const clock = new Date(0);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()) - moment;
}

/** The offset of `UTC`, `+0530`, `EST` and the others that Angular's date pipe takes. NaN for any other zone. */
export function fixedOffsetOf(zone: string): number {
  return 0 - Date.parse(`Jan 01, 1970 00:00:00 ${String(zone).replaceAll(':', '')}`);
}

/** Asking for an offset is slow, so this asks once a day, except on a day when the clocks change. */
export function askedDaily(exactOffset: OffsetAt): OffsetAt {
  const offsetsByDay = new Map<number, number>();
  const offsetOn = (day: number): number => getOrCreate(offsetsByDay, day, () => exactOffset(day * DAY));
  return (moment) => {
    const day = Math.floor(moment / DAY);
    const offset = offsetOn(day);
    return offset === offsetOn(day + 1) ? offset : exactOffset(moment);
  };
}

/** Throws for a name that the browser does not know. */
function namedZoneOffsets(timeZone: string): OffsetAt {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  return askedDaily((moment) => {
    const text = Number.isNaN(toTime(moment)) ? '' : format.format(moment);
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(.)(\d+):(\d+):?(\d+)?/.exec(text) ?? [];
    return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  });
}

function offsetsOf(zone: string): OffsetAt {
  const fixed = fixedOffsetOf(zone);
  try {
    return Number.isNaN(fixed) ? namedZoneOffsets(zone) : () => fixed;
  } catch {
    // As in Angular's date pipe.
    return browserOffset;
  }
}

/** How many milliseconds a zone's clocks are ahead of UTC at a moment. */
export function zoneOffset(moment: number, zone: string | undefined): number {
  return zone ? getOrCreate(offsetsByZone, zone, () => offsetsOf(zone))(moment) : browserOffset(moment);
}

export function clockTimeAt(moment: number, zone: string | undefined): number {
  return moment + zoneOffset(moment, zone);
}

/** As `Date` has it: a time that comes twice is the first, and one that the clocks skip moves forward. */
export function momentOfClockTime(clockTime: number, zone: string | undefined): number {
  const byEarlierOffset = clockTime - zoneOffset(clockTime - DAY, zone);
  const byLaterOffset = clockTime - zoneOffset(clockTime + DAY, zone);
  const isAfterChange =
    byEarlierOffset !== byLaterOffset &&
    clockTimeAt(byEarlierOffset, zone) !== clockTime &&
    clockTimeAt(byLaterOffset, zone) === clockTime;
  return isAfterChange ? byLaterOffset : byEarlierOffset;
}

/** Like `toTime`, but a calendar day such as `2024-03-09` starts at the zone's midnight. */
export function timeIn(zone: string | undefined): (value: unknown) => number {
  return zone
    ? (value) => (isZoneless(value) ? momentOfClockTime(toTime(`${value}T00:00Z`), zone) : toTime(value))
    : toTime;
}

/** Like `toTimeOfDay`, on the zone's clock. */
export function timeOfDayIn(zone: string | undefined): (value: unknown) => number {
  return zone
    ? (value) => (isZoneless(value) ? toTimeOfDay(value) : ((clockTimeAt(toClockTime(value), zone) % DAY) + DAY) % DAY)
    : toTimeOfDay;
}

/** The moment at which a day starts: that of the given moment, or the one `shift` days later. */
export function startOfDay(moment: number, zone: string | undefined, shift = 0): number {
  return zone
    ? momentOfClockTime((Math.floor(clockTimeAt(moment, zone) / DAY) + shift) * DAY, zone)
    : new Date(moment).setHours(24 * shift, 0, 0, 0);
}
