import { WritableSignal, linkedSignal } from '@angular/core';
import { Untyped } from 'kindling-ui/internal';

/** What the accessors need of a column. */
interface ValueHolder {
  readonly lookup?: { readonly labelOf: unknown };
  definition(): Untyped;
  own(name: string): WritableSignal<unknown>;
}

/** The names of a column's inputs, each with its default. It is filled when the first column is made. */
export const COLUMN_INPUTS = new Map<string, unknown>();

/** The inputs whose accessors `ColumnState` has, since they take the group or the grid into account. */
const DERIVED = { hidden: false, pinned: false, editable: undefined, filters: undefined, summaries: undefined };

// Assigning an object again is how apps announce that they changed it in place.
function isSamePrimitive(a: unknown, b: unknown): boolean {
  return Object.is(a, b) && (typeof a !== 'object' || a === null);
}

/** What a column's definition says of an input, whatever was assigned since. */
export function definedValue(column: ValueHolder, name: string): unknown {
  const given = column.definition()[name];
  return given === undefined ? COLUMN_INPUTS.get(name) : given;
}

/** One value of a column. As with a binding, what is assigned holds until the definition gives another value. */
export function columnValue(column: ValueHolder, name: string): WritableSignal<unknown> {
  return linkedSignal<unknown, unknown>({
    source: () => definedValue(column, name),
    computation: (given, before) => (before && Object.is(given, before.source) ? before.value : given),
    equal: isSamePrimitive,
  });
}

/** A lookup column shows labels, whatever its keys are. As a formatter, they reach cells, search and exports. */
const GETTERS: Record<string, (this: ValueHolder) => unknown> = {
  dataType() {
    return this.lookup ? 'string' : this.own('dataType')();
  },
  formatter() {
    return this.own('formatter')() ?? this.lookup?.labelOf;
  },
};

/** Gives a prototype an accessor for each field of `defaults`. Only the first call does anything. */
export function shareAccessors(prototype: object, defaults: object): void {
  for (const [name, value] of COLUMN_INPUTS.size > 0 ? [] : Object.entries({ ...defaults, ...DERIVED })) {
    COLUMN_INPUTS.set(name, value);
    Object.defineProperty(prototype, name, {
      configurable: true,
      get:
        GETTERS[name] ??
        function (this: ValueHolder): unknown {
          return this.own(name)();
        },
      set(this: ValueHolder, given: unknown) {
        this.own(name).set(given);
      },
    });
  }
}
