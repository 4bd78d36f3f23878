// Copies of records. None is made by running a setter, which could write to state that the original shares.
import { getOrCreate } from '../memo';
import { Untyped } from '../untyped';

/** What a stand-in was made from, and the fields in which it differs. */
interface Origin {
  readonly record: Untyped;
  readonly changed: Set<string>;
}

const origins = new WeakMap<object, Origin>();
const copyableClasses = new WeakMap<object, boolean>();
const standInPrototypes = new WeakMap<object, object>();

/** The methods and accessors of a class and its bases. Those of a subclass come last. */
function membersOf(prototype: object | null): [string, PropertyDescriptor][] {
  if (!prototype || prototype === Object.prototype) {
    return [];
  }
  return [
    ...membersOf(Object.getPrototypeOf(prototype)),
    ...Object.entries(Object.getOwnPropertyDescriptors(prototype)),
  ];
}

function throwsOn(getter: () => unknown, target: object): boolean {
  try {
    getter.call(target);
    return false;
  } catch {
    return true;
  }
}

function hasOwnValue(record: object, name: string): boolean {
  return !!Object.getOwnPropertyDescriptor(record, name)?.writable;
}

/** Assigning is many times quicker, but a name that the object knows may have an accessor. */
function defineValue(copy: Untyped, name: string, value: unknown): void {
  if (name in copy && !hasOwnValue(copy, name)) {
    Object.defineProperty(copy, name, { value, writable: true, enumerable: true, configurable: true });
  } else {
    copy[name] = value;
  }
}

function copyFields(record: Untyped, prototype: object | null): Untyped {
  const names = Object.keys(record);
  // A paste copies a record for each of its cells, and the engine clones a plain one much faster than this loop.
  if (prototype === Object.prototype && names.every((name) => name !== '__proto__' && hasOwnValue(record, name))) {
    return Object.assign({}, record);
  }
  const copy = Object.create(prototype);
  for (const name of names.filter((each) => each !== '__proto__')) {
    const field = Object.getOwnPropertyDescriptor(record, name);
    // A getter without a setter is worked out from other fields, so it must follow the copy's.
    if (field?.get && !field.set) {
      Object.defineProperty(copy, name, { get: field.get, enumerable: true, configurable: true });
    } else {
      defineValue(copy, name, record[name]);
    }
  }
  return copy;
}

function hasHiddenState(record: object, prototype: object): boolean {
  const copy = copyFields(record, prototype);
  return membersOf(prototype).some(
    ([name, { get, set, value }]) =>
      !!set ||
      (name === 'constructor' && /\.#[\w$]/.test(String(value))) ||
      // Compilers for older browsers turn private fields into WeakMaps.
      (!!get && throwsOn(get, copy) && !throwsOn(get, record)),
  );
}

/** Whether its own fields are all there is to a record. One with setters or private fields may keep more elsewhere. */
export function isCopyable(record: object): boolean {
  const prototype = Object.getPrototypeOf(record);
  if (!prototype || prototype === Object.prototype) {
    return true;
  }
  return getOrCreate(copyableClasses, prototype, () => !hasHiddenState(record, prototype));
}

/** Runs a getter or method on the stand-in, so that it sees the new values. If it needs private fields, the original answers. */
function forwarding(member: (...args: unknown[]) => unknown): (this: object, ...args: unknown[]) => unknown {
  return function (...args) {
    try {
      return member.apply(this, args);
    } catch (error) {
      if (!(error instanceof TypeError)) {
        throw error;
      }
      return member.apply(origins.get(this)?.record, args);
    }
  };
}

/** A `toJSON` that reads hidden state would send the old values to the server. */
function withChangedFields(toJson: (this: object) => unknown): (this: Untyped) => unknown {
  return function () {
    const json: Untyped = toJson.call(this);
    const changed = [...(origins.get(this)?.changed ?? [])].filter((name) => name in Object(json));
    return changed.length > 0 ? { ...json, ...Object.fromEntries(changed.map((name) => [name, this[name]])) } : json;
  };
}

function createStandInPrototype(prototype: object): object {
  const standIn = Object.create(prototype);
  for (const [name, { get, set, value }] of membersOf(prototype)) {
    if (get || set) {
      Object.defineProperty(standIn, name, {
        configurable: true,
        get: get && forwarding(get),
        set(this: object, newValue: unknown) {
          putField(this, name, newValue);
        },
      });
    } else if (typeof value === 'function' && name !== 'constructor') {
      const method = name === 'toJSON' ? withChangedFields(forwarding(value)) : forwarding(value);
      Object.defineProperty(standIn, name, { configurable: true, writable: true, value: method });
    }
  }
  return standIn;
}

/**
 * A shallow copy of the same class. A record that cannot be copied gets a stand-in, which reads through to it and
 * keeps what it is given to itself.
 */
export function copyRecord<T extends object>(record: T): T {
  const prototype = Object.getPrototypeOf(record);
  const origin = origins.get(record);
  if (!origin && isCopyable(record)) {
    return copyFields(record, prototype);
  }
  const standIn = copyFields(
    record,
    origin ? prototype : getOrCreate(standInPrototypes, prototype, () => createStandInPrototype(prototype)),
  );
  origins.set(standIn, { record: origin?.record ?? record, changed: new Set(origin?.changed) });
  return standIn;
}

/** Gives a copy a value, without running any setter. */
export function putField(copy: object, name: string, value: unknown): void {
  defineValue(copy, name, value);
  origins.get(copy)?.changed.add(name);
}

/** For a stand-in, the record behind it and the fields that differ. */
export function originOf(value: unknown): Origin | undefined {
  return origins.get(value as object);
}

/** A plain object with the values that a record has now, also those behind its accessors. */
export function valuesOf(record: Untyped): Untyped {
  const original = originOf(record)?.record ?? record ?? {};
  const accessors = membersOf(Object.getPrototypeOf(original)).filter(([, { get, set }]) => get && set);
  return { ...record, ...Object.fromEntries(accessors.map(([name]) => [name, record[name]])) };
}

/** Whether a field is a getter without a setter, such as a total that is worked out from other fields. */
export function isCalculated(record: unknown, name: string): boolean {
  for (let holder = originOf(Object(record))?.record ?? record; holder; holder = Object.getPrototypeOf(holder)) {
    const field = Object.getOwnPropertyDescriptor(holder, name);
    if (field) {
      return !!field.get && !field.set;
    }
  }
  return false;
}
