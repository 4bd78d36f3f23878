import { GridColumnDataType } from 'kindling-ui/core';
import { isNumeric, isTemporal } from 'kindling-ui/grids/kernel';
import {
  TemporalType,
  askedDaily,
  getOrCreate,
  isBlank,
  isZoneless,
  toBoolean,
  toClockTime,
  toNumber,
  toText,
  toTime,
  writtenClockTime,
  zoneOffset,
} from 'kindling-ui/internal';
import type { ExportColumn } from './export-table';

export type ExportValue =
  | null
  | { readonly kind: 'text'; readonly text: string }
  /** `source` is a number, a bigint or decimal text, and has every digit. */
  | { readonly kind: 'number'; readonly number: number; readonly source: unknown }
  | { readonly kind: 'boolean'; readonly yes: boolean }
  /** `clockTime` is what the cell's clock and calendar show, in milliseconds as if that were UTC. */
  | { readonly kind: TemporalType; readonly clockTime: number };

const MAX_DEPTH = 4;

/** Kept for one export only, since the browser's zone may change while the page is open. */
const offsetsByColumn = new WeakMap<ExportColumn, (moment: number) => number>();

/** NaN for a value that is no date. */
function clockTimeOf(value: unknown, column: ExportColumn): number {
  const written = column.timezone ? NaN : writtenClockTime(value);
  if (!Number.isNaN(written)) {
    return written;
  }
  const moment = toClockTime(value);
  const offset =
    column.timezone && isZoneless(value)
      ? zoneOffset(moment, undefined)
      : getOrCreate(offsetsByColumn, column, () => askedDaily((at) => zoneOffset(at, column.timezone)))(moment);
  return toTime(Math.trunc(moment + offset));
}

/** `string` leaves numbers, dates and booleans as they are. */
function typeOf(column: ExportColumn, value: unknown): GridColumnDataType {
  if (column.isTypeInferred) {
    return typeof value === 'bigint' ? 'number' : 'string';
  }
  return column.formatter && typeof value === 'string' ? 'string' : column.dataType;
}

/** A copy that JSON can hold. What refers back to its owner, or lies too deep, is an ellipsis. */
function forJson(value: unknown, owners: readonly unknown[]): unknown {
  if (typeof value !== 'object' || value === null || 'toJSON' in value) {
    return typeof value === 'bigint' ? String(value) : value;
  }
  if (owners.includes(value) || owners.length === MAX_DEPTH) {
    return '…';
  }
  const copy = (item: unknown): unknown => forJson(item, [...owners, value]);
  if (Array.isArray(value) || value instanceof Set) {
    return [...value].map(copy);
  }
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([name, item]) => [name, copy(item)]));
}

/** An object with no text of its own is written as JSON. */
function textOf(value: unknown): string {
  const text = toText(value);
  const lacksText = typeof value === 'object' && (text === '' ? !Array.isArray(value) : /\[object \w+]/.test(text));
  return lacksText ? JSON.stringify(forJson(value, [])) : text;
}

/** What a cell is in a file. A value that its column's type cannot read is text, as it is in the grid. */
export function exportValueOf(column: ExportColumn, record: unknown): ExportValue {
  const { read, formatter } = column;
  const value = formatter ? formatter(read(record), record) : read(record);
  if (isBlank(value)) {
    return null;
  }
  const dataType = typeOf(column, value);
  const clockTime = isTemporal(dataType) || value instanceof Date ? clockTimeOf(value, column) : NaN;
  if (!Number.isNaN(clockTime)) {
    return { kind: isTemporal(dataType) ? dataType : 'dateTime', clockTime };
  }
  const yes = dataType === 'boolean' || typeof value === 'boolean' ? toBoolean(value) : null;
  if (yes !== null) {
    return { kind: 'boolean', yes };
  }
  // An object such as a Decimal gives its digits as text.
  const source = isNumeric(dataType) && typeof value === 'object' ? toText(value) : value;
  const number = isNumeric(dataType) || typeof value === 'number' ? toNumber(source) : NaN;
  return Number.isFinite(number) ? { kind: 'number', number, source } : { kind: 'text', text: textOf(value) };
}
