import { SpelledDate } from './date-spellings';

const DAY = 86_400_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
/** Excel counts a 29 February 1900, which never was. Before it, spreadsheets disagree by a day. */
const FALSE_LEAP_DAY = 60;

/** A spreadsheet's count of days as a date. Null where it names no certain day of the years 1900 to 9999. */
export function readSerialDate(serial: number, isFrom1904 = false): SpelledDate | null {
  const clock = new Date((isFrom1904 ? EPOCH_1904 : EPOCH_1900) + Math.round(serial * DAY));
  if (serial < (isFrom1904 ? 0 : FALSE_LEAP_DAY + 1) || !(clock.getUTCFullYear() <= 9999)) {
    return null;
  }
  const [day, time] = clock.toISOString().split('T');
  return time === '00:00:00.000Z'
    ? { iso: day, kind: 'date' }
    : { iso: `${day}T${time.replace(/(:00)?\.000Z$|Z$/, '')}`, kind: 'dateTime' };
}
