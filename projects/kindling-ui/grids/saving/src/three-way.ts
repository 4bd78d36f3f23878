// Compares a record as it was, as the user has changed it, and as someone else has saved it.
import {
  Untyped,
  combinePatches,
  compareLongNumbers,
  fieldReader,
  fieldsOf,
  fieldsPatch,
  isBlank,
  isEqual,
  mergesInto,
  replacing,
  toNumber,
  toTime,
} from 'kindling-ui/internal';

/** The patch that gives the fields of another patch the values that a record has. */
export function valuesUnder(record: Untyped, patch: Untyped): Untyped {
  return fieldsOf(patch).reduce((all, [name, value]) => {
    const own = record?.[name];
    const part = mergesInto(own, patch, name) ? { [name]: valuesUnder(own, value) } : replacing(name, own);
    return combinePatches(all, part);
  }, {});
}

/** The patch that gives some fields of `record` the values that `source` has. */
export function patchFrom(source: object, fields: readonly string[], record: object): object {
  const values = fields.map((field) => [field, fieldReader(field)(source)] as const);
  return fieldsPatch(record, values);
}

/** The fields that a patch writes, with dots for those in nested objects. */
export function patchedFields(record: Untyped, patch: Untyped): string[] {
  return fieldsOf(patch).flatMap(([name, value]) =>
    mergesInto(record?.[name], patch, name)
      ? patchedFields(record[name], value).map((inner) => `${name}.${inner}`)
      : name,
  );
}

/** A value that has been through JSON is still the same value. */
function isSameValue(a: unknown, b: unknown): boolean {
  if (isBlank(a) || isBlank(b)) {
    return isBlank(a) && isBlank(b);
  }
  if (a instanceof Date || b instanceof Date) {
    return toTime(a) === toTime(b);
  }
  if (typeof a !== typeof b) {
    return toNumber(a) === toNumber(b) && compareLongNumbers(a, b) === 0;
  }
  return isEqual(a, b);
}

/** Those of some fields in which `theirs` differs from all of the records and patches that are `ours`. */
export function changedByOthers(fields: readonly string[], theirs: object, ours: readonly object[]): string[] {
  return fields.filter((field) => {
    const read = fieldReader(field);
    const value = read(theirs);
    const hasValue = (own: object, index: number): boolean =>
      (index === 0 || read(own) !== undefined) && isSameValue(read(own), value);
    return value !== undefined && !ours.some(hasValue);
  });
}
