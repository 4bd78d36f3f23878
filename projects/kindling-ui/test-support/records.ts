// The ways in which apps write their records.
import { signal } from '@angular/core';

const RECORD_FIELDS = ['id', 'tag', 'name', 'size', 'day', 'country', 'home', 'parent', 'children'];

/** Gives a class a getter and a setter for each field, and a `toJSON` that reads what they hide. */
function withAccessors(
  type: any,
  read: (record: any, field: string) => any,
  write: (record: any, field: string, value: any) => void,
) {
  for (const field of RECORD_FIELDS) {
    Object.defineProperty(type.prototype, field, {
      get() {
        return read(this, field);
      },
      set(value) {
        write(this, field, value);
      },
    });
  }
  type.prototype.toJSON = function () {
    return Object.fromEntries(RECORD_FIELDS.map((field) => [field, read(this, field)]));
  };
  return (values: object) => Object.assign(new type(), values);
}

class WithFields {
  name = '';
  get label() {
    return `<${this.name}>`;
  }
}

class WithPrivateFields {
  #values = {};
  static valuesOf = (record: WithPrivateFields) => record.#values;
}

export const RECORD_KINDS: Record<string, (values: object) => any> = {
  'plain objects': (values) => ({ ...values }),
  'a class with fields': (values) => Object.assign(new WithFields(), values),
  'a class with backing fields': withAccessors(
    class {},
    (record, field) => record[`_${field}`],
    (record, field, value) => (record[`_${field}`] = value),
  ),
  'a class around an inner object': withAccessors(
    class {
      inner = {};
    },
    (record, field) => record.inner[field],
    (record, field, value) => (record.inner[field] = value),
  ),
  'a class of signals': withAccessors(
    class {
      signals = Object.fromEntries(RECORD_FIELDS.map((field) => [field, signal(undefined)]));
    },
    (record, field) => record.signals[field](),
    (record, field, value) => record.signals[field].set(value),
  ),
  'a class with private fields': withAccessors(
    WithPrivateFields,
    (record, field) => WithPrivateFields.valuesOf(record)[field],
    (record, field, value) => (WithPrivateFields.valuesOf(record)[field] = value),
  ),
};

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}
