import { FieldReader } from 'kindling-ui/internal';
import { ArrayWatch, watchArray } from './array-watch';
import { RowsDelta } from './delta';
import { KeyIndex, KeyTable } from './key-index';

/** A stage that is further behind than this starts over. */
const MAX_LOG = 50_000;

/** A record that is added, but not yet in the data. */
export interface AddedRecord<T> {
  readonly key: unknown;
  readonly record: T;
  /** In a tree, the key of its parent. */
  readonly parentKey?: unknown;
}

/** Those of the `Kernels` that a set uses. */
export interface SetKernels {
  /** Undefined when it has none for these keys, or has yet to build one that is not needed. `set` is whose they are. */
  keyTable(keys: KeyIndex, isNeeded: boolean, set?: RecordSet<unknown>): KeyTable | undefined;
  /** What has changed from one set to a later one. Without it, the stages start over. */
  deltaBetween(earlier: RecordSet<unknown>, version: number, later: RecordSet<unknown>): RowsDelta | undefined;
}

/** What a store knows about some data. */
export interface SetContext<T> {
  readonly added?: readonly AddedRecord<T>[];
  /** Nothing writes to such an array, so it needs no copy. */
  readonly isImmutable?: boolean;
  /** In two sets of one lineage, the same object has the same values, apart from the edits that the sets have noted. */
  readonly lineage?: object;
  /** How many edits the earlier sets have had in place. */
  readonly earlierWrites?: number;
  readonly kernels?: () => SetKernels | undefined;
}

/** What the sort, the filter and the groups read of a `RecordSet`. */
export interface OrderedRecords<T> extends Pick<RecordSet<T>, 'records' | 'length' | 'version' | 'at'> {
  /** The earlier values that stand in for some records. Another object means that any may differ. */
  readonly held?: object;
}

/** A grid's records, whose places are fixed. Their values may change, and a log tells the later stages which did. */
export class RecordSet<T> {
  /** The records as the data has them, and then the added ones. */
  originals: readonly T[];
  readonly length: number;
  /** How many of the records are in the data. The others are added in a batch. */
  readonly storedCount: number;
  readonly keys: KeyIndex;
  readonly hasMoved: ArrayWatch;
  readonly lineage: object;
  /** Counts the edits of this set. */
  version = 0;
  /** Counts the edits in place of this set and the earlier ones. */
  writes: number;
  /** The originals as they stood, whatever the app has done to its array since. */
  readonly seen: readonly T[];
  /** From a record of the data to itself with pending values, so that those stay with it if the app moves it. */
  readonly #replaced = new Map<T, T>();
  /** The indexes of those. */
  readonly replacedRows = new Set<number>();
  #copy?: T[];
  #log: number[] = [];

  constructor(
    data: readonly T[],
    private readonly keyOf: FieldReader,
    readonly context: SetContext<T> = {},
    watch?: ArrayWatch,
  ) {
    const { added = [], isImmutable, lineage = {}, earlierWrites = 0 } = context;
    this.originals = added.length > 0 ? data.concat(added.map(({ record }) => record)) : data;
    this.seen = watch || isImmutable || added.length > 0 ? this.originals : data.slice();
    this.hasMoved = watch ?? watchArray(data, this.seen);
    this.length = this.originals.length;
    this.storedCount = data.length;
    this.keys = new KeyIndex(
      this.length,
      (index) => this.#keyIn(this.originals, index),
      (keys, isNeeded) => context.kernels?.()?.keyTable(keys, isNeeded, this),
    );
    this.lineage = lineage;
    this.writes = earlierWrites;
  }

  /** All records with their pending values. That may copy the array, so use `at` for a few. */
  get records(): readonly T[] {
    if (!this.#copy && this.#replaced.size > 0) {
      const copy = (this.#copy = this.originals.slice());
      this.replacedRows.forEach((row) => (copy[row] = this.at(row)));
    }
    return this.#copy ?? this.originals;
  }

  /** A record with its pending values. */
  at(index: number): T {
    const original = this.originals[index];
    // A look-up in a map fetches the record from memory, which slows a pass over all of them.
    return (this.#replaced.size > 0 && this.#replaced.get(original)) || original;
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
    return new KeyIndex(
      this.length,
      (index) => this.#keyIn(this.seen, index),
      (keys, isNeeded) => this.context.kernels?.()?.keyTable(keys, isNeeded),
    );
  }

  /** Lets go of the app's array, which now belongs to a later set. */
  detach(): void {
    this.originals = this.seen;
  }

  /** Puts a record with pending values in the place of the data's. */
  replace(index: number, record: T): void {
    this.#replaced.set(this.originals[index], record);
    this.replacedRows.add(index);
    if (this.#copy) {
      this.#copy[index] = record;
    }
    this.#note(index);
  }

  /** Notes that a record changed in place. */
  touch(index: number): void {
    this.writes++;
    this.#note(index);
  }

  /** The records that were edited after a version. Null when that is too long ago. */
  changedSince(version: number): number[] | null {
    const start = this.#log.length - (this.version - version);
    return start < 0 ? null : [...new Set(this.#log.slice(start))];
  }

  #note(index: number): void {
    if (this.#log.length >= 2 * MAX_LOG) {
      this.#log = this.#log.slice(MAX_LOG);
    }
    this.#log.push(index);
    this.version++;
  }

  #keyIn(records: readonly T[], index: number): unknown {
    return index < this.storedCount ? this.keyOf(records[index]) : this.context.added?.[index - this.storedCount].key;
  }
}
