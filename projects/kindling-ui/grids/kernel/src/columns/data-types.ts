import { GridColumnDataType } from 'kindling-ui/core';
import { Untyped, isBlank } from 'kindling-ui/internal';

export { ɵoperandFor as operandFor } from 'kindling-ui/core';

/** How many records are looked at to generate columns. */
const SAMPLE_SIZE = 100;

export function isNumeric(dataType: GridColumnDataType): boolean {
  return dataType === 'number' || dataType === 'currency' || dataType === 'percent';
}

export function isTemporal(dataType: GridColumnDataType): dataType is 'date' | 'dateTime' | 'time' {
  return dataType === 'date' || dataType === 'dateTime' || dataType === 'time';
}

export function dataTypeOf(value: unknown): GridColumnDataType {
  if (typeof value === 'number' || typeof value === 'bigint') {
    return 'number';
  }
  if (typeof value === 'boolean') {
    return 'boolean';
  }
  return value instanceof Date ? 'date' : 'string';
}

/** The fields of the first records, each with the type of its first value in any record, or null while all are blank. */
export function inferFields(
  records: readonly unknown[],
  sampleSize = SAMPLE_SIZE,
): Map<string, GridColumnDataType | null> {
  const fields = new Set<string>();
  for (const record of records.slice(0, sampleSize)) {
    Object.keys(typeof record === 'object' ? (record ?? {}) : {}).forEach((field) => fields.add(field));
  }
  const typeOf = (field: string): GridColumnDataType | null => {
    const first: Untyped = records.find((record: Untyped) => !isBlank(record?.[field]));
    return first ? dataTypeOf(first[field]) : null;
  };
  return new Map([...fields].map((field) => [field, typeOf(field)]));
}

/**
 * What a `compute` has given, as the column has it. A decimal becomes a number, and 0.30000000000000004 becomes 0.3.
 * What is no finite number is undefined, so that it stays blank in the columns that use it.
 */
export function plainResult(result: Untyped): unknown {
  const value = result?.toNumber ? result.toNumber() : result;
  if (typeof value !== 'number') {
    return value;
  }
  const size = Math.abs(value);
  const rounded = Math.round(value * 1e6) / 1e6;
  // Adding 0 turns -0 into 0.
  return size < Infinity ? (size < 1e9 && Math.abs(rounded - value) <= size * 1e-15 ? rounded + 0 : value) : undefined;
}
