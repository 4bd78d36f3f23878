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
  const fields = new Map<string, GridColumnDataType | null>();
  for (const record of records.slice(0, sampleSize)) {
    for (const [field, value] of Object.entries(typeof record === 'object' ? (record ?? {}) : {})) {
      if (!fields.get(field)) {
        fields.set(field, isBlank(value) ? null : dataTypeOf(value));
      }
    }
  }
  for (const [field, dataType] of fields) {
    const value = dataType ? null : (records as Untyped[]).find((record) => !isBlank(record?.[field]))?.[field];
    fields.set(field, dataType ?? (isBlank(value) ? null : dataTypeOf(value)));
  }
  return fields;
}
