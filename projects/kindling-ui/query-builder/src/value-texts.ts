// Turns a condition's value into the text of an input, and back.
import { FieldType } from 'kindling-ui/core';
import {
  clockTimeAt,
  fill,
  momentOfClockTime,
  numberLike,
  numberText,
  parseNumberText,
  percentText,
  timeIn,
  timeOfDayIn,
  toText,
  toTime,
} from 'kindling-ui/internal';
import { DateInputFormat } from 'kindling-ui/internal/date-input';
import { BuilderStrings } from './builder-context';

/** A value, or why some text is none. */
export interface Reading {
  readonly value?: unknown;
  readonly error?: string;
}

/** Fields of one kind read the same texts. */
export function kindOf({ dataType = 'string' }: Pick<FieldType, 'dataType'> = {}): string {
  if (dataType === 'currency') {
    return 'number';
  }
  return ['number', 'percent', 'date', 'dateTime', 'time'].includes(dataType) ? dataType : 'text';
}

/** The values of an `in` condition. */
export function isList(value: unknown): value is Iterable<unknown> {
  return value instanceof Set || Array.isArray(value);
}

function writeDate(value: unknown, format: DateInputFormat, zone: string | undefined): string {
  const isTime = format.kind === 'time';
  const moment = isTime ? timeOfDayIn(zone)(value) : timeIn(zone)(value);
  const wall = new Date(isTime || Number.isNaN(moment) ? moment : clockTimeAt(moment, zone)).toJSON();
  return wall ? format.write(wall) : '';
}

export function writeValue(field: FieldType | undefined, value: unknown, locale: string): string {
  const kind = kindOf(field);
  const format = field && DateInputFormat.of(field, locale);
  if (isList(value)) {
    return [...value].map((each) => writeValue(field, each, locale)).join('; ');
  }
  if (format) {
    return writeDate(value, format, field.pipeArgs?.timezone);
  }
  return kind === 'text' ? toText(value) : (kind === 'percent' ? percentText : numberText)(value, locale);
}

function readNumber(text: string, field: FieldType | undefined, locale: string, strings: BuilderStrings): Reading {
  const decimal = parseNumberText(text, locale, field?.dataType === 'percent' ? '%' : '');
  if (decimal === null || !Number.isFinite(Number(decimal))) {
    const example = writeValue(field, field?.dataType === 'percent' ? 0.125 : 1234.5, locale);
    return { error: fill(strings.igx_grid_unreadable_number, example) };
  }
  // A number that a double would round stays text, which the conditions compare exactly.
  return { value: numberLike(decimal, 0) ?? decimal };
}

function readDate(text: string, format: DateInputFormat, zone: string | undefined, strings: BuilderStrings): Reading {
  const date = format.read(text);
  if (!date) {
    return { error: fill(strings.igx_grid_unreadable_date, format.example) };
  }
  if (date.kind === 'time') {
    return { value: date.iso };
  }
  const clock = toTime(date.kind === 'date' ? `${date.iso}T00:00Z` : `${date.iso}Z`);
  // Text that has an offset of its own is no clock time.
  return { value: new Date(Number.isNaN(clock) ? toTime(date.iso) : momentOfClockTime(clock, zone)) };
}

export function readValue(
  field: FieldType | undefined,
  text: string,
  locale: string,
  strings: BuilderStrings,
): Reading {
  if (kindOf(field) === 'text') {
    return { value: text };
  }
  if (text.trim() === '') {
    return {};
  }
  const format = field && DateInputFormat.of(field, locale);
  return format ? readDate(text, format, field.pipeArgs?.timezone, strings) : readNumber(text, field, locale, strings);
}
