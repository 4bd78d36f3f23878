import { CalendarDate, CalendarDateTime, endOfMonth } from '@internationalized/date';
import { ɵMaskEntries, ɵMask } from 'kindling-ui/directives';
import { clamp } from 'kindling-ui/internal';
import { MomentFields, Precision, momentOf, pad } from 'kindling-ui/internal/dates';
import { DatePart } from './types';

interface PartKind {
  readonly name: DatePart;
  readonly field: keyof MomentFields;
  readonly length: number;
  readonly min: number;
  readonly max: number;
  /** One digit is a whole answer, as in 1/2/2024. For minutes it is half of one. */
  readonly mayBeShort?: boolean;
}

export interface FormatPart extends PartKind {
  /** Its first cell in the mask. */
  readonly start: number;
}

const YEAR: PartKind = { name: DatePart.Year, field: 'year', length: 4, min: 1, max: 9999 };
const MONTH: PartKind = { name: DatePart.Month, field: 'month', length: 2, min: 1, max: 12, mayBeShort: true };
const DAY: PartKind = { name: DatePart.Date, field: 'day', length: 2, min: 1, max: 31, mayBeShort: true };
const HOUR: PartKind = { name: DatePart.Hours, field: 'hour', length: 2, min: 0, max: 23, mayBeShort: true };
const PERIOD: PartKind = { name: DatePart.AmPm, field: 'hour', length: 2, min: 0, max: 1 };
const KINDS: readonly (readonly [token: RegExp, kind: PartKind])[] = [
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
/** Two-digit years below this are in the 2000s. */
const CENTURY_PIVOT = 50;
const PROMPT = '_';

const isShortYear = (part: PartKind): boolean => part.name === DatePart.Year && part.length === 2;
const isHalfDayHour = (part: PartKind): boolean => part.name === DatePart.Hours && part.max === 12;

function daysInMonth(year: number, month: number): number {
  return endOfMonth(new CalendarDate(year, month, 1)).day;
}

/** A pattern such as `dd.MM.yyyy`, as a mask, with the ways from a moment to the mask's entries and back. */
export class InputFormat implements Precision {
  readonly mask: ɵMask;
  readonly parts: FormatPart[] = [];
  /** The first token that cannot be typed, such as `MMM`. */
  readonly unknownToken: string | undefined;
  readonly hasDate: boolean;
  readonly hasTime: boolean;
  readonly placeholder: string;

  constructor(
    readonly pattern: string,
    readonly periods: readonly [am: string, pm: string],
  ) {
    const cells: string[] = [];
    let placeholder = '';
    for (const [token, quoted, letter] of pattern.matchAll(/'([^']*)'|([a-z])\2*|[^]/giu)) {
      const kind = KINDS.find(([spelling]) => spelling.test(token))?.[1];
      if (kind) {
        const length = kind === PERIOD ? periods[0].length : kind.length;
        this.parts.push({ ...kind, length, start: cells.length });
        cells.push(...Array<string>(length).fill(kind === PERIOD ? 'L' : '9'));
        placeholder += kind === PERIOD ? periods[0] : token;
      } else if (letter && token !== 'T') {
        this.unknownToken ??= token;
      } else {
        cells.push(...[...(quoted ?? token)].map((literal) => `\\${literal}`));
        placeholder += quoted ?? token;
      }
    }
    const isOfDate = ({ field }: FormatPart): boolean => field === 'year' || field === 'month' || field === 'day';
    this.mask = new ɵMask(cells.join(''), PROMPT);
    this.hasDate = this.parts.some(isOfDate);
    this.hasTime = !this.parts.every(isOfDate);
    this.placeholder = placeholder;
  }

  part(name: DatePart): FormatPart | undefined {
    return this.parts.find((part) => part.name === name);
  }

  /** The part that a caret is in or has just left. */
  partAt(cell: number): FormatPart {
    return this.parts.findLast(({ start }) => start <= cell) ?? this.parts[0];
  }

  print(fields: MomentFields): ɵMaskEntries {
    return this.parts.reduce(
      (entries, part) => this.withNumber(entries, part, this.numberIn(fields, part)),
      this.mask.blank,
    );
  }

  /** Null when a part is missing or impossible. What the format does not show comes from `base`. */
  parse(entries: ɵMaskEntries, base: MomentFields): CalendarDateTime | null {
    const { year, month, day, hour, minute, second, millisecond } = base;
    const fields = { year, month, day, hour, minute, second, millisecond };
    const period = this.part(DatePart.AmPm);
    const halfOfDay = period ? this.read(entries, period) : Math.floor(hour / 12);
    for (const part of this.parts) {
      const number = this.read(entries, part);
      if (!(number >= part.min && number <= part.max)) {
        return null;
      }
      if (isShortYear(part)) {
        fields.year = number === year % 100 ? year : number + (number < CENTURY_PIVOT ? 2000 : 1900);
      } else if (part !== period) {
        fields[part.field] = isHalfDayHour(part) ? (number % 12) + 12 * halfOfDay : number;
      }
    }
    const isPastMonthEnd = !!this.part(DatePart.Date) && fields.day > daysInMonth(fields.year, fields.month);
    return isPastMonthEnd ? null : momentOf(fields);
  }

  /** Moves one part, and no other but a day that the new month lacks. An empty part starts at that of `base`. */
  spin(entries: ɵMaskEntries, part: FormatPart, delta: number, loops: boolean, base: MomentFields): ɵMaskEntries {
    const current = this.read(entries, part);
    if (Number.isNaN(current)) {
      return this.withNumber(entries, part, this.numberIn(base, part));
    }
    const moment = this.parse(entries, base);
    const max = moment && part.name === DatePart.Date ? daysInMonth(moment.year, moment.month) : part.max;
    const count = max - part.min + 1;
    const wrapped = part.min + ((((current + delta - part.min) % count) + count) % count);
    const spun = this.withNumber(entries, part, loops ? wrapped : clamp(current + delta, part.min, max));
    const day = this.part(DatePart.Date);
    const firstOfMonth = moment && day && part !== day ? this.parse(this.withNumber(spun, day, 1), base) : null;
    return moment && day && firstOfMonth ? this.withNumber(spun, day, firstOfMonth.set({ day: moment.day }).day) : spun;
  }

  /** NaN while the part is not filled in. */
  private read(entries: ɵMaskEntries, part: FormatPart): number {
    const text = entries.slice(part.start, part.start + part.length).join('');
    if (part.name === DatePart.AmPm) {
      return this.readPeriod(text.toLowerCase());
    }
    return text.length === part.length || (text && part.mayBeShort) ? Number(text) : NaN;
  }

  /** Its first letter is enough where that tells the two apart, and A and P work in every locale. */
  private readPeriod(text: string): number {
    const [am, pm] = this.periods.map((name) => name.toLowerCase());
    const spellings = [[am, pm], ['a', 'p'], ...(am[0] === pm[0] ? [] : [[am[0], pm[0]]])];
    return (
      spellings.map((names) => names.findIndex((name) => text.startsWith(name))).find((index) => index >= 0) ?? NaN
    );
  }

  private numberIn(fields: MomentFields, part: FormatPart): number {
    const value = fields[part.field];
    if (part.name === DatePart.AmPm) {
      return Math.floor(value / 12) % 2;
    }
    if (isHalfDayHour(part)) {
      return value > 23 ? value : value % 12 || 12;
    }
    return isShortYear(part) ? value % 100 : value;
  }

  private withNumber(entries: ɵMaskEntries, part: FormatPart, number: number): ɵMaskEntries {
    const text = part.name === DatePart.AmPm ? this.periods[number] : pad(number, part.length);
    return entries.toSpliced(part.start, part.length, ...text);
  }
}
