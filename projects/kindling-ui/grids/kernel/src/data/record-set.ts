import { FieldReader } from 'kindling-ui/internal';
import { ArrayWatch, watchArray } from './array-watch';
import { KeyIndex } from './key-index';

/** A stage that is further behind than this starts over. */
const MAX_LOG = 50_000;

/** A record that is added, but not yet in the data. */
export interface AddedRecord<T> {
  readonly key: unknown;
  readonly record: T;
  /** In a tree, the key of its parent. */
  readonly parentKey?: unknown;
}

/** What the sort, the filter and the groups read of a `RecordSet`. */
export type OrderedRecords<T> = Pick<RecordSet<T>, 'records' | 'length' | 'version' | 'at' | 'changedSince'>;

/** A grid's records, whose places are fixed. Their values may change, and a log tells the later stages which did. */
export class RecordSet<T> {
  /** The records as the data has them, and then the added ones. */
  readonly originals: readonly T[];
  readonly length: number;
  readonly keys: KeyIndex;
  /** The data as it stood, whatever the app has done to its array since. */
  readonly seen: readonly T[];
  readonly hasMoved: ArrayWatch;
  version = 0;
  /** See `Snapshot`. It is counted only for large data. */
  editsBefore?: number;
  /** From a record of the data to itself with pending values, so that those stay with it if the app moves it. */
  private readonly replaced = new Map<T, T>();
  #copy?: T[];
  #log: number[] = [];

  constructor(
    data: readonly T[],
    private readonly keyOf: FieldReader,
    private readonly added: readonly AddedRecord<T>[] = [],
    watch?: ArrayWatch,
  ) {
    this.seen = watch ? data : data.slice();
    this.hasMoved = watch ?? watchArray(data, this.seen);
    this.originals = added.length > 0 ? data.concat(added.map(({ record }) => record)) : data;
    this.length = this.originals.length;
    this.keys = this.#indexKeys(data);
  }

  /** How many of the records are in the data. The others are added in a batch. */
  get storedCount(): number {
    return this.length - this.added.length;
  }

  /** All records with their pending values. That may copy the array, so use `at` for a few. */
  get records(): readonly T[] {
    const { originals, replaced } = this;
    return replaced.size === 0 ? originals : (this.#copy ??= originals.map((record) => replaced.get(record) ?? record));
  }

  /** A record with its pending values. */
  at(index: number): T {
    const original = this.originals[index];
    return this.replaced.get(original) ?? original;
  }

  // A flat list has no parents, so a tree's records override these.

  parentOf(_index: number): number {
    return -1;
  }

  levelOf(_index: number): number {
    return 0;
  }

  childrenOf(_index: number): number[] {
    return [];
  }

  descendantsOf(_index: number): number[] {
    return [];
  }

  /** The record that a parent key names, or -1. */
  parentIndexOf(parentKey: unknown): number {
    return this.keys.indexOf(parentKey);
  }

  /** Lets a tree keep the links of an earlier set, which has the same keys and differs only in some records. */
  inherit?(earlier: RecordSet<T>, replaced: readonly number[]): void;

  /** A record and its ancestors, from the root down. */
  ancestry(index: number): number[] {
    const path: number[] = [];
    for (let at = index; at >= 0; at = this.parentOf(at)) {
      path.push(at);
    }
    return path.reverse();
  }

  /** An index that stays right when the app changes its array. */
  freezeKeys(): KeyIndex {
    return this.#indexKeys(this.seen);
  }

  /** Puts a record with pending values in the place of the data's. */
  replace(index: number, record: T): void {
    this.replaced.set(this.originals[index], record);
    if (this.#copy) {
      this.#copy[index] = record;
    }
    this.touch(index);
  }

  /** Notes that a record changed in place. */
  touch(index: number): void {
    if (this.#log.length >= 2 * MAX_LOG) {
      this.#log = this.#log.slice(MAX_LOG);
    }
    this.#log.push(index);
    this.version++;
  }

  /** The records that changed after a version, or null when that is too long ago. */
  changedSince(version: number): number[] | null {
    const start = this.#log.length - (this.version - version);
    return start < 0 ? null : [...new Set(this.#log.slice(start))];
  }

  #indexKeys(data: readonly T[]): KeyIndex {
    const { keyOf, added } = this;
    const stored = this.storedCount;
    return new KeyIndex(this.length, (index) => (index < stored ? keyOf(data[index]) : added[index - stored].key));
  }
}
