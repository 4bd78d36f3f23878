import { EventEmitter, OnInit, WritableSignal, isSignal, linkedSignal, signal, untracked } from '@angular/core';

type FieldName<T> = keyof T & string;
interface Accessors {
  get(this: object): unknown;
  set(this: object, value: unknown): void;
}

const FIELDS = Symbol();

/** An instance keeps its fields by slot, so that all instances can share their accessors. */
interface Backed {
  [FIELDS]: {
    readonly names: string[];
    readonly values: unknown[];
    readonly signals: (WritableSignal<unknown> | undefined)[];
  };
}

const sharedAccessors: Accessors[] = [];
/** For each class seen so far, whether it is known to redeclare no field. Its first instance tells. */
const isIntact = new WeakMap<object, boolean | undefined>([[Object, true]]);
const uncheckedInstances: Backed[] = [];

/** Assigning an object again is how apps announce that they changed it in place. */
export function isSamePrimitive(a: unknown, b: unknown): boolean {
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
function restoreRedeclaredFields(instance: Backed): void {
  let hasRedeclared = false;
  instance[FIELDS].names.forEach((name, slot) => {
    const field = Object.getOwnPropertyDescriptor(instance, name);
    if (isPlainField(field)) {
      hasRedeclared = true;
      untracked(() => accessorsAt(slot).set.call(instance, field.value));
      Object.defineProperty(instance, name, accessorsAt(slot));
    }
  });
  isIntact.set(instance.constructor, isIntact.get(instance.constructor) ?? !hasRedeclared);
}

/** The first `ngOnInit` of a view restores all its instances, as a parent may read its children before their own. */
function restoreOnInit(prototype: Partial<OnInit>): void {
  const { ngOnInit } = prototype;
  prototype.ngOnInit = function () {
    for (const instance of uncheckedInstances.splice(0)) {
      if (!isIntact.get(instance.constructor)) {
        restoreRedeclaredFields(instance);
      }
    }
    ngOnInit?.call(this);
  };
}

/**
 * Backs each field of `instance`, or those named, with a signal, so that a plain assignment from anywhere repaints.
 * Call it in the constructor. Mutable state that must not be tracked goes in `#private` fields.
 */
export function reactive<T extends object>(instance: T, names?: readonly FieldName<T>[]): void {
  const backed = instance as Backed;
  const type = instance.constructor;
  if (!isIntact.has(type)) {
    isIntact.set(type, undefined);
    restoreOnInit(type.prototype);
  }
  if (!isIntact.get(type)) {
    uncheckedInstances.push(backed);
  }
  const fields = backed[FIELDS] ?? { names: [], values: [], signals: [] };
  // Not enumerable, so that it is never copied to another instance.
  Object.defineProperty(instance, FIELDS, { value: fields });
  for (const name of names ?? Object.keys(instance)) {
    const field = Object.getOwnPropertyDescriptor(instance, name);
    if (isPlainField(field)) {
      fields.names.push(name);
      Object.defineProperty(instance, name, accessorsAt(fields.values.push(field.value) - 1));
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
