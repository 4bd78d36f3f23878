import { Signal, computed, signal, untracked } from '@angular/core';
import { Untyped, isSamePrimitive } from 'kindling-ui/internal';

/** What the accessors need of a column. */
interface ValueHolder {
  readonly lookup?: { readonly labelOf: unknown };
  readonly values: ColumnValues;
  readonly summaryNames: unknown;
}

/** The names of a column's inputs, each with its default. It is filled when the first column is made. */
export const COLUMN_INPUTS = new Map<string, unknown>();

/** The inputs whose accessors take the group, the grid or another input into account. */
const DERIVED = {
  hidden: false,
  pinned: false,
  editable: undefined,
  filters: undefined,
  summaries: undefined,
  hasSummary: undefined,
};

/**
 * The signals of a list of columns. They have one for each input, and not one for each input of each column, since
 * making thousands would take much of a wide grid's first paint.
 */
export class ColumnSignals {
  readonly #versions: Record<string, object> = {};
  readonly #signals: Record<string, Signal<unknown>> = {};
  readonly #assignments = signal({});

  /** `refresh` reads the list of definitions, which gives each column its new one. */
  constructor(readonly refresh?: () => unknown) {}

  /** Follows one input of all the columns. */
  track(name: string): void {
    (this.#signals[name] ??= this.#signalOf(name))();
  }

  noteChange(name: string): void {
    this.#versions[name] = {};
  }

  noteAssignment(name: string): void {
    this.noteChange(name);
    this.#assignments.set({});
  }

  #signalOf(name: string): Signal<unknown> {
    return computed(() => {
      this.refresh?.();
      this.#assignments();
      return this.#versions[name];
    });
  }
}

/** A column's definition, and what was assigned over it. As with a binding, that holds until the definition changes. */
export class ColumnValues<Definition = Untyped> {
  readonly #signals: ColumnSignals;
  readonly #assigned: Record<string, unknown> = {};
  #definition: Untyped;

  constructor(signals: ColumnSignals, definition: Definition) {
    this.#signals = signals;
    this.#definition = definition;
  }

  get definition(): Definition {
    this.#signals.refresh?.();
    return this.#definition;
  }

  /** Only for the signals' `refresh`, through which the readers learn of it. */
  redefine(definition: Untyped): void {
    for (const name in definition === this.#definition ? {} : { ...this.#definition, ...definition }) {
      const [before, now] = [this.#definition[name], definition[name]];
      if (!Object.is(before, now)) {
        delete this.#assigned[name];
      }
      if (!isSamePrimitive(before, now)) {
        this.#signals.noteChange(name);
      }
    }
    this.#definition = definition;
  }

  get(name: string): Untyped {
    this.#signals.track(name);
    return name in this.#assigned ? this.#assigned[name] : this.#defined(name);
  }

  set(name: string, value: unknown): void {
    untracked(() => {
      const before = this.get(name);
      this.#assigned[name] = value;
      if (!isSamePrimitive(value, before)) {
        this.#signals.noteAssignment(name);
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
  hasSummary() {
    return this.values.get('hasSummary') ?? !!this.summaryNames;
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
