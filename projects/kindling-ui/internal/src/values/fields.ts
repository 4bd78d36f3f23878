import { Untyped } from '../untyped';
import { combinePatches, merge, putInPatch, replacing } from './records';

export type FieldReader = (record: Untyped) => unknown;

function pathOf(field: string): string[] {
  return field.split(/[.[\]]/).filter(Boolean);
}

/** Reads `name`, `address.city` or `tags[0]` from a record. A key that is spelled with the dots wins over the path. */
export function fieldReader(field: string): FieldReader {
  const path = pathOf(field);
  if (path.length < 2) {
    return (record) => record?.[field];
  }
  return (record) => {
    const literal = record?.[field];
    if (literal !== undefined) {
      return literal;
    }
    let value = record;
    for (const step of path) {
      value = value?.[step];
    }
    return value;
  };
}

/** For a strategy, which may be called with or without a grid: the reader of the field's column, if it has one. */
export function readerIn(grid: Untyped, field: string): FieldReader {
  return grid?.getColumnByName?.(field)?.reader?.() ?? fieldReader(field);
}

function patchAlong(holder: Untyped, [step, ...rest]: string[], value: unknown): Untyped {
  const inner = rest.length > 0 ? patchAlong(holder?.[step], rest, value) : value;
  if (Array.isArray(holder) || (holder == null && /^\d+$/.test(step))) {
    // Arrays are replaced whole, so the patch carries the other items.
    return Object.assign([...(holder ?? [])], { [step]: rest.length > 0 ? merge(holder?.[step], inner) : inner });
  }
  return rest.length > 0 && !Array.isArray(inner) ? { [step]: inner } : replacing(step, inner);
}

/** The patch that makes `value` the value of a field. It replaces what the field held, also when both are objects. */
export function fieldPatch(record: Untyped, field: string, value: unknown): Untyped {
  const path = pathOf(field);
  return path.length < 2 || field in Object(record) ? replacing(field, value) : patchAlong(record ?? {}, path, value);
}

/** The same for several fields. */
export function fieldsPatch(record: Untyped, values: Iterable<readonly [field: string, value: unknown]>): object {
  let patch = {};
  for (const [field, value] of values) {
    if (/[.[]/.test(field)) {
      // Two items of one array must end up in the same copy of it.
      patch = combinePatches(patch, fieldPatch(merge(record, patch), field, value));
    } else {
      putInPatch(patch, field, value, true);
    }
  }
  return patch;
}

/** A record with a value laid over one of its fields. */
export function withField<T>(record: T, field: string, value: unknown): T {
  return merge(record, fieldPatch(record, field, value));
}
