import { DatePart, ɵInputFormat, ɵSECONDS_PER_DAY } from 'kindling-ui/date-time-editor';
import { clamp } from 'kindling-ui/internal';
import { pad } from 'kindling-ui/internal/dates';

/** The first and the last second of a stretch of the day. */
type Span = readonly [from: number, to: number];

export interface TimeOption {
  readonly text: string;
  readonly isCurrent: boolean;
  /** The second of the day that choosing it gives, or null if it has no allowed time. */
  readonly time: number | null;
}

export interface TimeColumn {
  readonly part: DatePart;
  readonly options: readonly TimeOption[];
  readonly currentText: string | undefined;
}

export interface TimeSteps {
  hours?: number;
  minutes?: number;
  seconds?: number;
}

const HOUR = 3600;

/** A range whose start is after its end spans midnight. */
export function allowedSpans(min = 0, max = ɵSECONDS_PER_DAY - 1): Span[] {
  return min <= max
    ? [[min, max]]
    : [
        [0, max],
        [min, ɵSECONDS_PER_DAY - 1],
      ];
}

/** The allowed time in a span that is nearest to the one wanted. */
export function nearestAllowed(wanted: number, [from, to]: Span, allowed: readonly Span[]): number | null {
  const candidates = allowed
    .filter(([min, max]) => min <= to && max >= from)
    .map(([min, max]) => clamp(wanted, Math.max(min, from), Math.min(max, to)));
  return candidates.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))[0] ?? null;
}

/** One column for each part of the format, with what each option would make of the current time. */
export function timeColumns(
  format: ɵInputFormat,
  current: number,
  steps: TimeSteps,
  allowed: readonly Span[],
): TimeColumn[] {
  const optionsFor = (size: number, count: number, step = 1, textOf: (index: number) => string = pad): TimeOption[] => {
    const origin = current - (current % (size * count));
    const currentIndex = Math.floor((current - origin) / size);
    // A typed time may lie between two steps, and must still be in the list.
    const indexes = [...Array(count).keys()].filter(
      (index) => index % (Math.round(step) || 1) === 0 || index === currentIndex,
    );
    return indexes.map((index) => {
      const from = origin + index * size;
      const time = nearestAllowed(from + (current % size), [from, from + size - 1], allowed);
      return { text: textOf(index), isCurrent: index === currentIndex, time };
    });
  };
  const hasHalves = !!format.part(DatePart.AmPm);
  const makers: Partial<Record<DatePart, () => TimeOption[]>> = {
    hours: () =>
      hasHalves ? optionsFor(HOUR, 12, steps.hours, (hour) => pad(hour || 12)) : optionsFor(HOUR, 24, steps.hours),
    minutes: () => optionsFor(60, 60, steps.minutes),
    seconds: () => optionsFor(1, 60, steps.seconds),
    ampm: () => optionsFor(12 * HOUR, 2, 1, (half) => format.periods[half]),
  };
  return format.parts.flatMap(({ name }) => {
    const options = makers[name]?.();
    return options ? { part: name, options, currentText: options.find((option) => option.isCurrent)?.text } : [];
  });
}
