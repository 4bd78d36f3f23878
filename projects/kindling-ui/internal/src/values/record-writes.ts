import { Untyped } from '../untyped';
import { copyRecord, isCopyable, originOf, putField } from './record-copies';
import { fieldsOf, mergesInto } from './records';

/** A field that refused its value. */
export class ReadOnlyField extends Error {
  constructor(name: string) {
    super(`"${name}" cannot be written, because it is read-only or the record is frozen.`);
  }
}

/** Writes to the app's own records, through their setters. */
export class RecordWrites {
  readonly #undoSteps: (() => void)[] = [];

  /** Keeps all that `work` writes or, when it throws, none of it. */
  static allOrNothing(work: (writes: RecordWrites) => void): void {
    const writes = new RecordWrites();
    try {
      work(writes);
    } catch (error) {
      writes.#undoSteps.reverse().forEach((undo) => undo());
      throw error;
    }
  }

  /** Changes the record itself. An object inside it may be shared with other records, so that is copied where it can be. */
  patch(record: Untyped, patch: Untyped): void {
    for (const name of fieldsOf(patch).map(([each]) => each)) {
      const value = this.#patchedValue(record[name], patch, name);
      if (value !== record[name] || !(name in record)) {
        this.#set(record, name, value);
      }
    }
  }

  /** The record with a patch: a changed copy, or the record itself when it has setters or private fields. */
  patched(record: Untyped, patch: Untyped): Untyped {
    if (!isCopyable(record) && !Object.isFrozen(record)) {
      this.patch(record, patch);
      return record;
    }
    const copy = copyRecord(record);
    fieldsOf(patch).forEach(([name]) => putField(copy, name, this.#patchedValue(record[name], patch, name)));
    return copy;
  }

  /** Writes the changes of a stand-in to the record behind it, which takes its place. Other values stay as they are. */
  withoutStandIns(value: Untyped): Untyped {
    if (Array.isArray(value) && value.some(originOf)) {
      return value.map((item) => this.withoutStandIns(item));
    }
    const origin = originOf(value);
    if (!origin || Object.isFrozen(origin.record)) {
      return value;
    }
    origin.changed.forEach((name) => this.#set(origin.record, name, this.withoutStandIns(value[name])));
    return origin.record;
  }

  #patchedValue(before: unknown, patch: Untyped, name: string): unknown {
    return mergesInto(before, patch, name) ? this.patched(before, patch[name]) : this.withoutStandIns(patch[name]);
  }

  #set(record: Untyped, name: string, value: unknown): void {
    const before = record[name];
    const existed = name in record;
    if (!Reflect.set(record, name, value)) {
      throw new ReadOnlyField(name);
    }
    this.#undoSteps.push(() => (existed ? Reflect.set(record, name, before) : Reflect.deleteProperty(record, name)));
  }
}
