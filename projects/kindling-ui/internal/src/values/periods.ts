import { clockTimeAt, momentOfClockTime, startOfDay } from './time-zones';

/** The start of the second, day, month or year that lies `shift` of them from a moment. */
export type PeriodStart = (moment: number, zone: string | undefined, shift: number) => number;

export type Period = readonly [start: PeriodStart, shift: number];

export const startOfSecond: PeriodStart = (moment, _zone, shift) => (Math.floor(moment / 1000) + shift) * 1000;

const startOfMonth: PeriodStart = (moment, zone, shift) => {
  const clock = new Date(clockTimeAt(moment, zone));
  return momentOfClockTime(Date.UTC(clock.getUTCFullYear(), clock.getUTCMonth() + shift), zone);
};

const startOfYear: PeriodStart = (moment, zone, shift) =>
  momentOfClockTime(Date.UTC(new Date(clockTimeAt(moment, zone)).getUTCFullYear() + shift, 0), zone);

/** By the name of their filter condition. */
export const PERIODS_FROM_NOW: Readonly<Record<string, Period>> = {
  today: [startOfDay, 0],
  yesterday: [startOfDay, -1],
  thisMonth: [startOfMonth, 0],
  lastMonth: [startOfMonth, -1],
  nextMonth: [startOfMonth, 1],
  thisYear: [startOfYear, 0],
  lastYear: [startOfYear, -1],
  nextYear: [startOfYear, 1],
};
