import { EventEmitter, WritableSignal, isSignal, linkedSignal, signal, untracked } from '@angular/core';

type FieldName<T> = keyof T & string;
interface Accessors {
  get(this: object): unknown;
  set(this: object, value: unknown): void;
}
type FieldStates = Map<string, Accessors>;

/**
 * Angular sets this property on a directive right after its last constructor has run, before any input or hook.
 * No public hook comes that early, and a `computed` that had read a redeclared field would never follow it.
 */
const SET_AFTER_CONSTRUCTION = '__ngContext__';

const FIELDS = Symbol();

/** An instance keeps its fields by slot, so that all instances can share their accessors. */
interface Backed {
  [FIELDS]: { readonly values: unknown[]; readonly signals: (WritableSignal<unknown> | undefined)[] };
}

const sharedAccessors: Accessors[] = [];
const statesUnderConstruction = new WeakMap<object, FieldStates>();
/** Classes that are known to redeclare no field. Their further instances are not checked. */
const intactClasses = new WeakSet<object>();

// Assigning an object again is how apps announce that they changed it in place.
function isSamePrimitive(a: unknown, b: unknown): boolean {
  return Object.is(a, b) && (typeof a !== 'object' || a === null);
}

/** The signal is made when the field is first read, which most fields of a grid's many columns never are. */
function accessorsAt(slot: number): Accessors {
  return (sharedAccessors[slot] ??= {
    get(this: Backed) {
      const { values, signals } = this[FIELDS];
      return (signals[slot] ??= signal(values[slot], { equal: isSamePrimitive }))();
    },
    set(this: Backed, value) {
      const { values, signals } = this[FIELDS];
      values[slot] = value;
      signals[slot]?.set(value);
    },
  });
}

function isPlainField(field: PropertyDescriptor | undefined): field is PropertyDescriptor {
  return !!field?.writable && !isSignal(field.value) && !(field.value instanceof EventEmitter);
}

/** With `useDefineForClassFields`, a subclass's `override header = 'x'` replaces the accessor with a plain field. */
function restoreRedeclaredFields(instance: object, states: FieldStates): void {
  let isIntact = true;
  for (const [name, state] of states) {
    const field = Object.getOwnPropertyDescriptor(instance, name);
    if (isPlainField(field)) {
      isIntact = false;
      untracked(() => state.set.call(instance, field.value));
      Object.defineProperty(instance, name, state);
    }
  }
  if (isIntact) {
    intactClasses.add(instance.constructor);
  }
}

/** Returns the map in which to note the instance's signals, so that they can be restored once it is constructed. */
function watchConstruction(instance: object): FieldStates {
  const known = statesUnderConstruction.get(instance);
  if (known) {
    return known;
  }
  const states: FieldStates = new Map();
  statesUnderConstruction.set(instance, states);
  Object.defineProperty(instance, SET_AFTER_CONSTRUCTION, {
    configurable: true,
    set: (value: unknown) => {
      Object.defineProperty(instance, SET_AFTER_CONSTRUCTION, { value, writable: true, enumerable: true });
      statesUnderConstruction.delete(instance);
      restoreRedeclaredFields(instance, states);
    },
  });
  return states;
}

/**
 * Backs each field of `instance`, or those named, with a signal, so that a plain assignment from anywhere repaints.
 * Call it in the constructor. Mutable state that must not be tracked goes in `#private` fields.
 */
export function reactive<T extends object>(instance: T, names?: readonly FieldName<T>[]): void {
  const states = intactClasses.has(instance.constructor) ? undefined : watchConstruction(instance);
  // Not enumerable, so that it is never copied to another instance.
  Object.defineProperty(instance, FIELDS, { value: (instance as Backed)[FIELDS] ?? { values: [], signals: [] } });
  const { values } = (instance as Backed)[FIELDS];
  for (const name of names ?? Object.keys(instance)) {
    const field = Object.getOwnPropertyDescriptor(instance, name);
    if (isPlainField(field)) {
      const state = accessorsAt(values.push(field.value) - 1);
      states?.set(name, state);
      Object.defineProperty(instance, name, state);
    }
  }
}

/**
 * Gives `copy` the reactive fields of `original`, or for those in `instead` what these functions read.
 * A value assigned to the copy holds until what it follows changes.
 */
export function follow<T extends object>(
  copy: T,
  original: object,
  instead: Partial<Record<FieldName<T>, () => unknown>> = {},
): void {
  const fields = Object.entries(Object.getOwnPropertyDescriptors(original)).map(
    ([name, { get }]) => [name, get] as const,
  );
  for (const [name, get] of new Map([...fields, ...Object.entries<(() => unknown) | undefined>(instead)])) {
    if (get && name in copy) {
      const state = linkedSignal(() => get.call(original), { equal: isSamePrimitive });
      Object.defineProperty(copy, name, { get: state, set: state.set });
    }
  }
}
