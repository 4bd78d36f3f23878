// Turns a condition's value into the text of a native input, and back.
import { FieldType } from 'kindling-ui/core';
import {
  clockTimeAt,
  fill,
  momentOfClockTime,
  numberLike,
  numberText,
  parseNumberText,
  timeIn,
  timeOfDayIn,
  toText,
  toTime,
} from 'kindling-ui/internal';
import { BuilderStrings } from './builder-context';

/** A value, or why some text is none. */
export interface Reading {
  readonly value?: unknown;
  readonly error?: string;
}

export type ValueKind = 'text' | 'number' | 'date' | 'datetime-local' | 'time';

const KINDS: Readonly<Record<string, ValueKind | undefined>> = {
  number: 'number',
  currency: 'number',
  percent: 'number',
  date: 'date',
  dateTime: 'datetime-local',
  time: 'time',
};

export function kindOf(field: FieldType | undefined): ValueKind {
  return KINDS[field?.dataType ?? ''] ?? 'text';
}

/** The values of an `in` condition. */
export function isList(value: unknown): value is Iterable<unknown> {
  return value instanceof Set || Array.isArray(value);
}

function temporalText(value: unknown, kind: ValueKind, zone: string | undefined): string {
  const moment = kind === 'time' ? timeOfDayIn(zone)(value) : timeIn(zone)(value);
  const clock = new Date(kind === 'time' || Number.isNaN(moment) ? moment : clockTimeAt(moment, zone));
  const [day = '', time = ''] = clock.toJSON()?.split('T') ?? [];
  const shortTime = time.slice(0, 'hh:mm:ss'.length).replace(/:00$/, '');
  if (!day || kind === 'date') {
    return day;
  }
  return kind === 'time' ? shortTime : `${day}T${shortTime}`;
}

export function writeValue(field: FieldType | undefined, value: unknown, locale: string): string {
  const kind = kindOf(field);
  if (isList(value)) {
    return [...value].map((each) => writeValue(field, each, locale)).join('; ');
  }
  if (kind === 'text' || kind === 'number') {
    return kind === 'text' ? toText(value) : numberText(value, locale);
  }
  return temporalText(value, kind, field?.pipeArgs?.timezone);
}

function readNumber(text: string, locale: string, strings: BuilderStrings): Reading {
  const decimal = parseNumberText(text, locale);
  if (decimal === null || !Number.isFinite(Number(decimal))) {
    return { error: fill(strings.igx_grid_unreadable_number, numberText(1234.5, locale)) };
  }
  // A whole number that a double would round stays text, which the conditions compare exactly.
  return { value: numberLike(decimal, 0) ?? decimal };
}

function readDate(text: string, zone: string | undefined, strings: BuilderStrings): Reading {
  // A date input takes a typed "26" as the year 26.
  if (text.startsWith('0')) {
    return { error: strings.igx_grid_short_year };
  }
  const clock = toTime(text.includes('T') ? `${text}Z` : `${text}T00:00Z`);
  return Number.isNaN(clock)
    ? { error: strings.igx_grid_unreadable_date }
    : { value: new Date(momentOfClockTime(clock, zone)) };
}

export function readValue(
  field: FieldType | undefined,
  text: string,
  locale: string,
  strings: BuilderStrings,
): Reading {
  const kind = kindOf(field);
  if (kind === 'text' || kind === 'time') {
    return { value: text };
  }
  if (text.trim() === '') {
    return {};
  }
  return kind === 'number' ? readNumber(text, locale, strings) : readDate(text, field?.pipeArgs?.timezone, strings);
}
