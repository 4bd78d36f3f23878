import { WritableSignal, computed, linkedSignal, signal, untracked } from '@angular/core';
import { Hook, PendingChanges, RecordLocks, RecordShape, RecordStore } from 'kindling-ui/grids/kernel';
import { SavedGridNeeds } from 'kindling-ui/grids/saving';
import {
  Untyped,
  createGuid,
  difference,
  injectReporter,
  isBlank,
  isEqual,
  snapshot,
  valuesOf,
} from 'kindling-ui/internal';

/** A header as a batch of one record, so that the grid's saver takes it as one more level. */
export class HeaderRecord<T> {
  readonly parts: SavedGridNeeds;
  /** Its values have changed, and not by typing. */
  readonly refilled = new Hook();

  /** What the form shows. Writing to it makes a pending change. */
  readonly value: WritableSignal<T> = linkedSignal<Untyped, T>({
    source: () => this.#values(),
    computation: (values, previous) => this.#forForm(values, previous?.value),
    set: (value, show) =>
      untracked(() => {
        this.#write(value);
        show(value);
      }),
  });

  /** Without what is pending. Undefined for a new record. */
  readonly stored = computed((): T | undefined => {
    const { originals, storedCount } = this.#records();
    return storedCount > 0 ? valuesOf(originals[0]) : undefined;
  });

  /** A new record that nobody has typed in is nothing to lose. */
  readonly hasUnsavedChanges = computed(() => {
    const { pending } = this.parts;
    const isBlankRecord = !this.stored() && !this.#changeFrom(this.#blank(), this.#values());
    return pending.hasUnsavedChanges() && (pending.batch.attempts.size > 0 || !isBlankRecord);
  });

  readonly #data: object[] = [];
  readonly #blank: WritableSignal<Untyped>;
  /** What the form has in the key's field of a new record. The batch knows that record by a temporary key. */
  readonly #typedKey = signal<unknown>(undefined);

  constructor(
    private readonly primaryKey: string,
    blank: T,
    private readonly linesFields: () => readonly string[],
  ) {
    this.#blank = signal(blank);
    const settings = {
      primaryKey,
      data: this.#data,
      immutable: false,
      batchEditing: true,
      readonly: false,
      rowReadonly: undefined,
    };
    const host = { report: injectReporter('RecordEditor') };
    const features = { pacing: (): undefined => undefined, isReadonly: () => false, holdsReadonly: () => false };
    const store = new RecordStore<Untyped>({ settings, host, shape: new RecordShape(), features });
    const locks = new RecordLocks({ settings, store, features });
    const pending = new PendingChanges({ settings, store, locks, immutableData: { prepareCommit: () => null } });
    this.parts = { settings, store, pending, childGrids: undefined };
    store.events.transacted.add((_, isCleared) => isCleared && this.refilled.run());
    // A stored record is new again when the user keeps it after someone else's deletion.
    this.refilled.add(() => this.stored() && this.#typedKey.set(this.key()));
  }

  /** Undefined while there is no record. */
  key(): unknown {
    const { keys, length } = this.#records();
    return length > 0 ? keys.keyAt(0) : undefined;
  }

  /** Shows a stored record, or none. */
  show(record?: object): void {
    this.#data.splice(0, 1, ...(record ? [this.#withoutLines(record)] : []));
    this.parts.store.invalidate();
    this.parts.pending.transactions.clear();
  }

  startNew(blank: T): void {
    const values = this.#withoutLines(blank);
    this.#blank.set(values);
    this.show();
    this.#typedKey.set(values[this.primaryKey]);
    this.#add(values, createGuid());
  }

  /** Where people choose the keys, a new record is sent under its own. */
  takeTypedKey(): void {
    const { pending } = this.parts;
    const key = this.#typedKey();
    if (this.key() !== undefined && !this.stored() && !isBlank(key) && pending.batch.attempts.size === 0) {
      this.#add(this.#values(), key);
    }
  }

  #add(values: object, key: unknown): void {
    const { pending } = this.parts;
    const newValue = { ...values, [this.primaryKey]: key };
    const earlier = this.key();
    pending.asOneStep(() => {
      pending.remove(earlier === undefined ? [] : [0]);
      pending.add([newValue], -1);
    });
    this.refilled.run();
  }

  #records(): ReturnType<RecordStore<Untyped>['set']> {
    // A change of a value leaves the set the same.
    this.parts.store.current();
    return this.parts.store.set();
  }

  #values(): Untyped {
    const record = this.#records().at(0);
    const values = this.#withoutLines(record ?? this.#blank());
    if (record && !this.stored()) {
      delete values[this.primaryKey];
      Object.assign(values, this.#typedKey() !== undefined && { [this.primaryKey]: this.#typedKey() });
    }
    return values;
  }

  #withoutLines(record: unknown): Untyped {
    const values = valuesOf(record);
    this.linesFields().forEach((field) => delete values[field]);
    return values;
  }

  /** A control needs its field to exist, text to be text, and an object that it has chosen to stay the same object. */
  #forForm(values: Untyped, shown: Untyped): T {
    const blank = untracked(this.#blank);
    const entries = Object.keys({ ...this.#withoutLines(blank), ...values }).map((name) => {
      const value = values[name] ?? (typeof blank[name] === 'string' ? '' : null);
      return [name, shown && isEqual(shown[name], value) ? shown[name] : value];
    });
    return Object.fromEntries(entries);
  }

  /** Empty text in place of null is no change. */
  #changeFrom(record: Untyped, values: Untyped): Untyped {
    const filled = Object.entries(values).filter(([name, value]) => !isBlank(value) || !isBlank(record[name]));
    return difference(record, Object.fromEntries(filled));
  }

  #write(value: T): void {
    const { [this.primaryKey]: key, ...values } = this.#withoutLines(value);
    const [record, stored]: Untyped[] = [this.#records().at(0), this.stored()];
    if (!record) {
      return;
    }
    if (!stored) {
      this.#typedKey.set(key);
    }
    for (const name of Object.keys(values).filter((each) => stored && isBlank(values[each]) && isBlank(stored[each]))) {
      values[name] = stored[name];
    }
    const patch = difference(record, values);
    if (patch) {
      this.parts.pending.update(0, snapshot(patch));
    }
  }
}
