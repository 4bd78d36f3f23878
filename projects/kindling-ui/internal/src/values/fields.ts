import { Untyped } from '../untyped';

export type FieldReader = (record: Untyped) => unknown;

/** Reads `name`, `address.city` or `tags[0]` from a record. A key that is spelled with the dots wins over the path. */
export function fieldReader(field: string): FieldReader {
  const path = field.split(/[.[\]]/).filter(Boolean);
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
