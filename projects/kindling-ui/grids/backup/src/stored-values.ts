import { Untyped, combinePatches, fieldsOf, isPlain, mergesInto, replacing } from 'kindling-ui/internal';

/** A value as JSON can hold it. An array or object is wrapped, so that no data can be taken for a tag. */
export type StoredValue =
  | string
  | number
  | boolean
  | null
  | ['undefined']
  | ['number' | 'bigint', string]
  | ['date', number | null]
  | ['array', StoredValue[]]
  /** With the names of the fields that replace an object, where the others merge into it. */
  | ['object', Record<string, StoredValue>, string[]]
  /** What is left of an instance of a class. */
  | ['instance', StoredValue];

/** The own fields of a record or a patch, whatever its class. */
export function storeFields(record: object, ancestors: readonly unknown[] = []): StoredValue {
  const fields = fieldsOf(record);
  const inside = [...ancestors, record];
  const whole = fields.filter(([name, value]) => isPlain(value) && !mergesInto({}, record, name));
  const stored = fields.map(([name, value]) => [name, storeValue(value, inside)]);
  return ['object', Object.fromEntries(stored), whole.map(([name]) => name)];
}

export function storeValue(value: Untyped, ancestors: readonly unknown[] = []): StoredValue {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) {
    return value;
  }
  if (typeof value === 'number' || typeof value === 'bigint') {
    return [typeof value as 'number' | 'bigint', String(value)];
  }
  if (typeof value !== 'object' || ancestors.includes(value)) {
    return ['undefined'];
  }
  if (value instanceof Date) {
    return ['date', Number.isNaN(value.getTime()) ? null : value.getTime()];
  }
  const inside = [...ancestors, value];
  if (Array.isArray(value)) {
    return ['array', value.map((item) => storeValue(item, inside))];
  }
  if (isPlain(value)) {
    return storeFields(value, ancestors);
  }
  const json = typeof value.toJSON === 'function' ? value.toJSON() : value;
  return ['instance', json === value ? storeFields(value, ancestors) : storeValue(json, inside)];
}

/** Throws for what `storeValue` cannot have made. */
export function readValue(stored: StoredValue): Untyped {
  if (!Array.isArray(stored)) {
    if (Object(stored) === stored) {
      throw new Error('an object has no tag');
    }
    return stored;
  }
  switch (stored[0]) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(stored[1]);
    case 'bigint':
      return BigInt(stored[1]);
    case 'date':
      return new Date(stored[1] ?? NaN);
    case 'array':
      return stored[1].map(readValue);
    case 'instance':
      return readValue(stored[1]);
    case 'object': {
      const fields = Object.fromEntries(
        fieldsOf(stored[1]).map(([name, each]) => [name, readValue(each as StoredValue)]),
      );
      return stored[2].reduce((patch, name) => combinePatches(patch, replacing(name, fields[name])), fields);
    }
    default:
      throw new Error(`"${String(stored[0])}" is no tag`);
  }
}

export function hasInstance(stored: StoredValue): boolean {
  if (!Array.isArray(stored)) {
    return false;
  }
  const inner = stored[0] === 'array' || stored[0] === 'object' ? Object.values(stored[1]) : [];
  return stored[0] === 'instance' || inner.some(hasInstance);
}
