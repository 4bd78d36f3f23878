import { Untyped, fieldReader, fieldsOf, mergesInto } from 'kindling-ui/internal';

export type FieldValue = [field: string, value: unknown];

/** What a column says about a value that goes into one of its cells. */
interface ValueTaker {
  readonly field: string;
  readonly compute?: unknown;
  readonly setValue?: ((value: unknown, record: Untyped, choice: unknown) => unknown) | null;
  readonly lookup?: { itemOf(key: unknown, record: Untyped): unknown };
}

export interface ValueTakers {
  byField(field: string): ValueTaker | undefined;
}

/** The values of a patch, with `address.city` for one that merges into a nested object. */
export function valuesByField(record: Untyped, patch: object, prefix = ''): FieldValue[] {
  return fieldsOf(patch).flatMap(([name, value]): FieldValue[] =>
    mergesInto(record[name], patch, name)
      ? valuesByField(record[name], value as object, `${prefix}${name}.`)
      : [[prefix + name, value]],
  );
}

/** What a value changes in a record: its own field, and those that the column's `setValue` names. */
export function changesFor(cols: ValueTakers, column: ValueTaker, value: unknown, record: Untyped): FieldValue[] {
  const { field, setValue } = column;
  const choice = setValue && column.lookup?.itemOf(value, record);
  const patch: Untyped = setValue?.(value, record, choice) ?? {};
  const changes = fieldsOf(patch).flatMap(([name, given]: Untyped): FieldValue[] => {
    // A whole object replaces the old one, which other records may share.
    const isPart =
      mergesInto(record[name], patch, name) &&
      given !== value &&
      given !== choice &&
      Object.keys(record[name]).some((key) => !(key in given));
    // JSON would drop an undefined, and the server would keep the old value.
    return isPart ? valuesByField(record[name], given, `${name}.`) : [[name, given ?? null]];
  });
  if (!Object.hasOwn(patch, field) && fieldReader(field)(patch) === undefined) {
    changes.push([field, value]);
  }
  return changes.filter(([name]) => !cols.byField(name)?.compute);
}
