import { TemporalType, getOrCreate } from 'kindling-ui/internal';

export const DAY = 86_400_000;

const TWO_DIGITS = Array.from({ length: 60 }, (_, number) => String(number).padStart(2, '0'));

/** `toISOString` takes longer than the rest of a row, so the days are remembered, up to this many. */
const MAX_REMEMBERED_DAYS = 20_000;
const dayTexts = new Map<number, string>();

function dayText(day: number): string {
  if (dayTexts.size > MAX_REMEMBERED_DAYS) {
    dayTexts.clear();
  }
  return getOrCreate(dayTexts, day, () => new Date(day * DAY).toISOString().split('T')[0]);
}

/** Seconds are written only when there are some. */
function timeText(millisecondsOfDay: number): string {
  const seconds = Math.floor(millisecondsOfDay / 1000);
  const text = `${TWO_DIGITS[Math.floor(seconds / 3600)]}:${TWO_DIGITS[Math.floor(seconds / 60) % 60]}`;
  return seconds % 60 === 0 ? text : `${text}:${TWO_DIGITS[seconds % 60]}`;
}

/** A date as 2024-03-09, a time as 14:30, or both with a separator between them. */
export function isoTextOf(clockTime: number, type: TemporalType, separator: string): string {
  const day = Math.floor(clockTime / DAY);
  if (type === 'date') {
    return dayText(day);
  }
  const time = timeText(clockTime - day * DAY);
  return type === 'time' ? time : dayText(day) + separator + time;
}
