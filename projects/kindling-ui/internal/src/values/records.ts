// A patch is a partial record. Its plain objects merge into those of the record, except in the fields that it
// replaces whole, as a cell's value is. Nothing here changes its arguments.
import { getOrCreate } from '../memo';
import { Untyped } from '../untyped';
import { copyRecord, isCopyable, originOf, putField, valuesOf } from './record-copies';

/** Kept beside the patches, so that apps see plain data in their transactions. */
const wholeFields = new WeakMap<object, Set<string>>();

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isPlain(value: unknown): value is Record<string, unknown> {
  return isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** Whether fields can be merged into it, unlike a date or an array. */
function hasFields(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function fieldsOf(value: Untyped): [string, unknown][] {
  return Object.keys(value)
    .filter((name) => name !== '__proto__')
    .map((name) => [name, value[name]]);
}

function isWhole(patch: object, name: string): boolean {
  return !!wholeFields.get(patch)?.has(name);
}

/** Adds a field to a patch that is still being made. */
export function putInPatch(patch: object, name: string, value: unknown, whole: boolean): void {
  putField(patch, name, value);
  if (whole && isObject(value)) {
    getOrCreate(wholeFields, patch, () => new Set()).add(name);
  }
}

/** A patch that replaces one field's value, whatever it was. */
export function replacing(name: string, value: unknown): object {
  const patch = {};
  putInPatch(patch, name, value, true);
  return patch;
}

/** Whether a field of a patch is merged into the value that a record has there. */
export function mergesInto(before: unknown, patch: Untyped, name: string): boolean {
  return hasFields(before) && isPlain(patch[name]) && before !== patch[name] && !isWhole(patch, name);
}

function snapshotValue(value: unknown, ancestors: readonly unknown[]): unknown {
  if (!isObject(value) || ancestors.includes(value)) {
    return value;
  }
  const inner = (each: unknown): unknown => snapshotValue(each, [...ancestors, value]);
  if (value instanceof Date) {
    return new Date(value.getTime());
  }
  if (Array.isArray(value)) {
    return value.map(inner);
  }
  // An instance inside a record, such as a File or a Decimal, is one value, and is kept as it is.
  if (!isPlain(value) && !(ancestors.length === 0 && hasFields(value) && !originOf(value) && isCopyable(value))) {
    return value;
  }
  const copy = copyRecord(value);
  for (const [name, field] of fieldsOf(value)) {
    const whole = isWhole(value, name) && !(field instanceof Date);
    // A cell's object keeps its identity, by which a select finds it among its items.
    const kept = whole && Array.isArray(field) ? [...field] : field;
    if (!isDerived(copy, name)) {
      putInPatch(copy, name, whole ? kept : inner(field), whole);
    }
  }
  return copy;
}

function isDerived(record: object, name: string): boolean {
  const field = Object.getOwnPropertyDescriptor(record, name);
  return !!field?.get && !field.set;
}

/** A deep copy that later changes to the original cannot reach. */
export function snapshot<T>(value: T): T {
  return snapshotValue(value, []) as T;
}

/** Like `valuesOf`, and a write into one of the record's plain objects does not reach it. Arrays are shared. */
export function detachedValuesOf(record: Untyped): Untyped {
  const values = valuesOf(record);
  for (const name of Object.keys(values).filter((each) => isPlain(values[each]))) {
    values[name] = { ...values[name] };
  }
  return values;
}

function isEqualWithin(a: unknown, b: unknown, ancestors: readonly unknown[]): boolean {
  // Objects that refer back to themselves differ only if something else in them does.
  if (a === b || Object.is(a, b) || (ancestors.includes(a) && ancestors.includes(b))) {
    return true;
  }
  if (a instanceof Date && b instanceof Date) {
    return Object.is(a.getTime(), b.getTime());
  }
  const inner = (one: unknown, other: unknown): boolean => isEqualWithin(one, other, [...ancestors, a, b]);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => inner(item, b[index]));
  }
  return (
    isPlain(a) &&
    isPlain(b) &&
    [...new Set([...Object.keys(a), ...Object.keys(b)])].every((name) => inner(a[name], b[name]))
  );
}

export function isEqual(a: unknown, b: unknown): boolean {
  return isEqualWithin(a, b, []);
}

/** `record` with a patch laid over it. */
export function merge(record: Untyped, patch: Untyped): Untyped {
  if (!hasFields(record) || !hasFields(patch) || record === patch) {
    return patch;
  }
  const merged = copyRecord(record);
  for (const [name, value] of fieldsOf(patch)) {
    putField(merged, name, mergesInto(record[name], patch, name) ? merge(record[name], value) : value);
  }
  return merged;
}

/** One patch that does what two do in turn. */
export function combinePatches(first: Untyped, second: Untyped): Untyped {
  const combined = {};
  for (const [name, value] of fieldsOf(first)) {
    putInPatch(combined, name, value, isWhole(first, name));
  }
  for (const [name, value] of fieldsOf(second)) {
    if (!Object.hasOwn(first, name) || !mergesInto(first[name], second, name)) {
      putInPatch(combined, name, value, isWhole(second, name) || (Object.hasOwn(first, name) && !isPlain(first[name])));
    } else if (isPlain(first[name]) && !isWhole(first, name)) {
      putField(combined, name, combinePatches(first[name], value));
    } else {
      putField(combined, name, merge(first[name], value));
    }
  }
  return combined;
}

/** The part of a patch that would change a record, or undefined when there is none. */
export function difference(record: Untyped, patch: Untyped): Untyped {
  const changes = {};
  for (const [name, value] of fieldsOf(patch).filter(([each]) => !isDerived(patch, each))) {
    const before = record[name];
    const merges = mergesInto(before, patch, name);
    const change = merges ? difference(before, value) : value;
    if (merges ? change : !isEqual(before, value)) {
      putInPatch(changes, name, change, isWhole(patch, name));
    }
  }
  return Object.keys(changes).length > 0 ? changes : undefined;
}
