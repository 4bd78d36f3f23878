import { CalendarDate, endOfMonth } from '@internationalized/date';
import { clamp } from 'kindling-ui/internal';
import { MomentFields, Precision, pad } from 'kindling-ui/internal/dates';
import { DatePart } from './types';

export interface FormatPart {
  readonly name: DatePart;
  readonly field: keyof MomentFields;
  readonly length: number;
  readonly min: number;
  readonly max: number;
  /** One digit is a whole answer, as in 1/2/2024. For minutes it is half of one. */
  readonly mayBeShort?: boolean;
}

export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** Where a part stands in a text. */
export interface PartSpan extends TextRange {
  readonly part: FormatPart;
}

const YEAR: FormatPart = { name: DatePart.Year, field: 'year', length: 4, min: 1, max: 9999 };
const MONTH: FormatPart = { name: DatePart.Month, field: 'month', length: 2, min: 1, max: 12, mayBeShort: true };
const DAY: FormatPart = { name: DatePart.Date, field: 'day', length: 2, min: 1, max: 31, mayBeShort: true };
const HOUR: FormatPart = { name: DatePart.Hours, field: 'hour', length: 2, min: 0, max: 23, mayBeShort: true };
const PERIOD: FormatPart = { name: DatePart.AmPm, field: 'hour', length: 2, min: 0, max: 1 };
const KINDS: readonly (readonly [token: RegExp, kind: FormatPart])[] = [
  [/^yy$/, { ...YEAR, length: 2, min: 0, max: 99 }],
  [/^y+$/, YEAR],
  [/^MM?$/, MONTH],
  [/^dd?$/, DAY],
  [/^HH?$/, HOUR],
  [/^hh?$/, { ...HOUR, min: 1, max: 12 }],
  [/^mm?$/, { name: DatePart.Minutes, field: 'minute', length: 2, min: 0, max: 59 }],
  [/^ss?$/, { name: DatePart.Seconds, field: 'second', length: 2, min: 0, max: 59 }],
  [/^S+$/, { name: DatePart.FractionalSeconds, field: 'millisecond', length: 3, min: 0, max: 999 }],
  [/^(a+|tt?)$/, PERIOD],
];

export const isOfDate = ({ field }: FormatPart): boolean => field === 'year' || field === 'month' || field === 'day';
export const isHalfDayHour = (part: FormatPart): boolean => part.name === DatePart.Hours && part.max === 12;

export function daysInMonth({ year, month }: MomentFields): number {
  return endOfMonth(new CalendarDate(year, month, 1)).day;
}

/** The part that a caret is in or has just left. */
export function spanAt(spans: readonly PartSpan[], offset: number): PartSpan | undefined {
  return spans.findLast(({ start }) => start <= offset) ?? spans.at(0);
}

/** Parts may have fewer digits where something separates them, and spaces do not matter. */
function shapeOf(piece: FormatPart | string, index: number, pieces: readonly (FormatPart | string)[]): string {
  if (typeof piece === 'string') {
    return piece.trim()
      ? `\\s*${piece.trim().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}\\s*`
      : '(?:\\s+|(?!\\d)|(?<!\\d))';
  }
  const isJoined = [pieces[index - 1], pieces[index + 1]].some(
    (other) => typeof other === 'object' && other !== PERIOD,
  );
  return piece === PERIOD ? '([\\p{L}\\p{M}]+)' : `(\\d{${isJoined ? piece.length : 1},${piece.length}})`;
}

/** A pattern such as `dd.MM.yyyy`. It writes a moment, and finds the parts in a text. */
export class InputFormat implements Precision {
  readonly parts: readonly FormatPart[];
  /** The first token that cannot be typed, such as `MMM`. */
  readonly unknownToken: string | undefined;
  readonly hasDate: boolean;
  readonly hasTime: boolean;
  readonly placeholder: string = '';
  /** The parts, and the text between them. */
  private readonly pieces: (FormatPart | string)[] = [];
  private readonly shape: RegExp;

  constructor(
    readonly pattern: string,
    readonly periods: readonly [am: string, pm: string],
  ) {
    const { pieces } = this;
    for (const [token, quoted, letter] of pattern.matchAll(/'([^']*)'|([a-z])\2*|[^]/giu)) {
      const part = KINDS.find(([spelling]) => spelling.test(token))?.[1];
      if (part) {
        pieces.push(part);
      } else if (letter && token !== 'T') {
        this.unknownToken ??= token;
      } else {
        pieces.push((typeof pieces.at(-1) === 'string' ? pieces.pop() : '') + (quoted ?? token));
      }
      this.placeholder += part === PERIOD ? periods[0] : (quoted ?? token);
    }
    this.parts = pieces.filter((piece) => typeof piece !== 'string');
    this.hasDate = this.parts.some(isOfDate);
    this.hasTime = !this.parts.every(isOfDate);
    this.shape = new RegExp(`^\\s*${pieces.map(shapeOf).join('')}\\s*$`, 'du');
  }

  part(name: DatePart): FormatPart | undefined {
    return this.parts.find((part) => part.name === name);
  }

  print(fields: MomentFields): string {
    return this.write((part) =>
      part === PERIOD ? this.periods[this.numberIn(fields, part)] : pad(this.numberIn(fields, part), part.length),
    );
  }

  /** The pattern, filled in with a text for each part. */
  write(textOf: (part: FormatPart) => string): string {
    return this.pieces.map((piece) => (typeof piece === 'string' ? piece : textOf(piece))).join('');
  }

  /** Empty for a text that does not follow the pattern. */
  spansIn(text: string): PartSpan[] {
    const ranges = this.shape.exec(text)?.indices?.slice(1) ?? [];
    return ranges.map((range, index) => ({ part: this.parts[index], start: range![0], end: range![1] }));
  }

  /** Moves one part, and no other but a day that the new month lacks. */
  spin(fields: MomentFields, part: FormatPart, delta: number, loops: boolean): MomentFields {
    const { min, max } = part.name === DatePart.Year ? YEAR : part;
    const last = part === DAY ? daysInMonth(fields) : max;
    const current = part.name === DatePart.Year ? fields.year : this.numberIn(fields, part);
    const count = last - min + 1;
    const number = loops
      ? min + ((((current + delta - min) % count) + count) % count)
      : clamp(current + delta, min, last);
    const { year, month, day, hour, minute, second, millisecond } = fields;
    const spun = { year, month, day, hour, minute, second, millisecond, [part.field]: number };
    if (part === PERIOD) {
      spun.hour = (hour % 12) + 12 * number;
    } else if (isHalfDayHour(part)) {
      spun.hour = (number % 12) + (hour < 12 ? 0 : 12);
    }
    return day <= daysInMonth(fields) ? { ...spun, day: Math.min(spun.day, daysInMonth(spun)) } : spun;
  }

  private numberIn(fields: MomentFields, part: FormatPart): number {
    const value = fields[part.field];
    if (part === PERIOD) {
      return Math.floor(value / 12) % 2;
    }
    if (isHalfDayHour(part)) {
      return value > 23 ? value : value % 12 || 12;
    }
    return part.name === DatePart.Year && part.length === 2 ? value % 100 : value;
  }
}
