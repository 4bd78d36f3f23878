import { TransactionType } from 'kindling-ui/core';
import { KeyedMap, Untyped, detachedValuesOf, isEqual, isSameKey } from 'kindling-ui/internal';
import { KeyIndex } from '../data/key-index';

export interface Change {
  readonly type: TransactionType;
  readonly value: Untyped;
}

/** A change that was sent to a server, and that no answer has settled. */
export interface Attempt {
  readonly changeId: string;
  /** What was sent last. An addition stays one, also when it is being taken back. */
  readonly type: TransactionType;
  /** Each `newValue` that it was sent with. */
  readonly values: readonly object[];
  readonly path?: readonly unknown[];
  /** One of the requests was a deletion. */
  readonly mayBeDeleted?: boolean;
  /** The server has turned the last request down, so asking again would tell nothing new. */
  readonly wasRefused?: boolean;
  /** For an addition, the keys that the grid had when it was sent. Unset once its stored row may be listed too. */
  readonly keysBefore?: KeyIndex;
}

/** By key, what a grid knows of each record that differs from the server's, or may. */
export class Batch<T> {
  changes = new KeyedMap<Change>();
  /** Each record as it was when its change began. Data that comes later must not hide a conflict. */
  readonly originals = new KeyedMap<T>();
  readonly attempts = new KeyedMap<Attempt>();

  #heldKey?: () => unknown;

  /** Notes what a record is like before a change, unless new data has altered a field that is already changed. */
  noteOriginal(key: unknown, record: Untyped): void {
    const original: Untyped = this.originals.get(key);
    const change = this.changes.get(key);
    const isSame = (name: string): boolean => isEqual(original[name], record[name]);
    if (!isSameKey(key, this.#heldKey?.()) && (!change || !original || Object.keys(change.value ?? {}).every(isSame))) {
      this.originals.set(key, detachedValuesOf(record));
    }
  }

  /** Keeps the original of the record that is being typed in, whose key a save may change. Without one, it lets go. */
  holdOriginal(currentKey?: () => unknown): void {
    this.#heldKey = currentKey;
  }

  /** After a commit or a discard, nothing is left to settle for the records that have no change. */
  keep(hasChange: (key: unknown) => boolean): void {
    for (const byKey of [this.originals, this.attempts]) {
      byKey.forEach((_, key) => hasChange(key) || byKey.delete(key));
    }
  }
}
