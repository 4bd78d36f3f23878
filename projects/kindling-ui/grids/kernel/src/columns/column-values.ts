import { Signal, WritableSignal, computed, signal, untracked } from '@angular/core';
import { Untyped, getOrCreate, sameItems } from 'kindling-ui/internal';

/** What the accessors need of a column. */
interface ValueHolder {
  readonly lookup?: { readonly labelOf: unknown };
  readonly values: ColumnValues;
}

/** The names of a column's inputs, each with its default. It is filled when the first column is made. */
export const COLUMN_INPUTS = new Map<string, unknown>();

/** The inputs whose accessors `ColumnState` has, since they take the group or the grid into account. */
const DERIVED = { hidden: false, pinned: false, editable: undefined, filters: undefined, summaries: undefined };

const NO_DEFINITIONS = new Map<object, never>();

// Assigning an object again is how apps announce that they changed it in place.
function isSamePrimitive(a: unknown, b: unknown): boolean {
  return Object.is(a, b) && (typeof a !== 'object' || a === null);
}

/**
 * The signals of a list of columns. They have one for each input, and not one for each input of each column, since
 * making thousands would take much of a wide grid's first paint.
 */
export class ColumnSignals {
  readonly #assignments = new Map<string, WritableSignal<number>>();
  readonly #changes = new Map<string, Signal<unknown>>();
  readonly #columns = computed(() => [...this.definitions().keys()], { equal: sameItems });

  /** `definitions` are by column. Reading them also gives each column's values their new one. */
  constructor(readonly definitions: () => ReadonlyMap<object, Untyped> = () => NO_DEFINITIONS) {}

  /** Follows one input of all the columns. */
  track(name: string): void {
    (this.#changes.get(name) ?? this.#watch(name))();
  }

  notify(name: string): void {
    this.#assignments.get(name)?.update((count) => count + 1);
  }

  #watch(name: string): Signal<unknown> {
    const assignments = getOrCreate(this.#assignments, name, () => signal(0));
    const defined = computed(() => [...this.definitions().values()].map((definition) => definition[name]), {
      equal: (a, b) => a.length === b.length && a.every((value, at) => isSamePrimitive(value, b[at])),
    });
    return getOrCreate(this.#changes, name, () => computed(() => [assignments(), defined(), this.#columns()]));
  }
}

/** A column's definition, and what was assigned over it. As with a binding, that holds until the definition changes. */
export class ColumnValues<Definition = Untyped> {
  readonly #assigned = new Map<string, unknown>();
  #definition: Untyped;

  constructor(
    private readonly signals: ColumnSignals,
    definition: Definition,
  ) {
    this.#definition = definition;
  }

  get definition(): Definition {
    this.signals.definitions();
    return this.#definition;
  }

  /** For the list that the signals follow, which then tell of it. */
  redefine(definition: Definition): void {
    const before = [...this.#assigned.keys()].map((name) => [name, this.#defined(name)] as const);
    this.#definition = definition;
    before.forEach(([name, value]) => Object.is(value, this.#defined(name)) || this.#assigned.delete(name));
  }

  get(name: string): Untyped {
    this.signals.track(name);
    return this.#assigned.has(name) ? this.#assigned.get(name) : this.#defined(name);
  }

  set(name: string, value: unknown): void {
    untracked(() => {
      this.signals.definitions();
      const before = this.#assigned.has(name) ? this.#assigned.get(name) : this.#defined(name);
      this.#assigned.set(name, value);
      if (!isSamePrimitive(value, before)) {
        this.signals.notify(name);
      }
    });
  }

  /** Whether it has another value than its definition gives. */
  isChanged(name: string): boolean {
    return this.get(name) !== this.#defined(name);
  }

  #defined(name: string): unknown {
    const given = this.#definition[name];
    return given === undefined ? COLUMN_INPUTS.get(name) : given;
  }
}

/** A lookup column shows labels, whatever its keys are. As a formatter, they reach cells, search and exports. */
const GETTERS: Record<string, (this: ValueHolder) => unknown> = {
  dataType() {
    return this.lookup ? 'string' : this.values.get('dataType');
  },
  formatter() {
    return this.values.get('formatter') ?? this.lookup?.labelOf;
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
          return this.values.get(name);
        },
      set(this: ValueHolder, given: unknown) {
        this.values.set(name, given);
      },
    });
  }
}
