import { KeyedMap } from 'kindling-ui/internal';
import { KeyIndex } from './key-index';
import { RecordSet } from './record-set';
import { keepIndexes } from './row-indexes';
import { thresholds } from './thresholds';

export type CheckState = boolean | 'mixed';

/** What a set says about a record. */
export enum Mark {
  Unset,
  In,
  Out,
  /** For a parent: some of its children are in. */
  Partly,
}

interface Layer {
  /** Stands for the record set, without keeping it alive. */
  readonly origin: KeyIndex;
  readonly keys: KeyIndex;
  readonly marks: Uint8Array;
  /** The records that are in, in the order in which they came. One may stand there again later. */
  readonly arrivals: readonly Uint32Array[];
}

/** An immutable set of record keys, which takes in a million records without listing them. */
export class KeySet {
  static readonly EMPTY: KeySet = new KeySet(new Map(), []);

  /** Listed keys win over layers, and later layers over earlier ones. */
  readonly #listed: ReadonlyMap<unknown, boolean>;
  readonly #layers: readonly Layer[];

  private constructor(listed: ReadonlyMap<unknown, boolean>, layers: readonly Layer[]) {
    this.#listed = listed;
    this.#layers = layers;
  }

  get isBlank(): boolean {
    return this.#listed.size === 0 && this.#layers.length === 0;
  }

  get isAtMostOne(): boolean {
    return this.#listed.size <= 1 && this.#layers.length === 0;
  }

  get listedCount(): number {
    return this.#listed.size;
  }

  /** `hint` is where the record probably stands. */
  has(key: unknown, hint?: number): boolean {
    return this.#listed.get(key) ?? this.#layerMark(key, hint) === Mark.In;
  }

  withKeys(keys: Iterable<unknown>, included: boolean): KeySet {
    const listed = new KeyedMap(this.#listed);
    for (const key of keys) {
      // Deleted first, so that keys stay in the order in which they came in.
      if (listed.get(key) !== included) {
        listed.delete(key);
        listed.set(key, included);
      }
    }
    return new KeySet(listed, this.#layers);
  }

  /** The same set after a record's key has changed. */
  rekeyed(key: unknown, newKey: unknown): KeySet {
    // A layer reads keys from its records, and so already has one that was changed in place.
    this.#layers.forEach(({ keys }) => keys.forgetTable());
    if (!this.has(key)) {
      return this;
    }
    const listed = new KeyedMap(this.#listed);
    listed.delete(key);
    // The old key may still be marked in a layer.
    return new KeySet(listed, this.#layers)
      .withKeys(this.#layers.length > 0 ? [key] : [], false)
      .withKeys([newKey], true);
  }

  withRows(set: RecordSet<unknown>, rows: Uint32Array, included: boolean): KeySet {
    if (rows.length <= thresholds.listedKeys) {
      return this.withKeys(Array.from(rows, set.keys.keyAt), included);
    }
    const top = this.#layers.at(-1)?.origin === set.keys ? this.#layers.at(-1) : undefined;
    const marks = top?.marks.slice() ?? new Uint8Array(set.length);
    const listed = new KeyedMap(this.#listed);
    const wereListed: number[] = [];
    for (const [key, isIn] of this.#listed) {
      const row = set.keys.indexOf(key);
      if (row >= 0) {
        marks[row] = isIn ? Mark.In : Mark.Out;
        listed.delete(key);
        wereListed.push(row);
      }
    }
    const mark = included ? Mark.In : Mark.Out;
    for (const row of rows) {
      marks[row] = mark;
    }
    const stayed = [...(top?.arrivals ?? []), Uint32Array.from(wereListed)]
      .map((earlier) => keepIndexes(earlier, 0, (row) => marks[row] === Mark.In))
      .filter(({ length }) => length > 0);
    const arrivals = included ? [...stayed, rows] : stayed;
    const layer = { origin: set.keys, keys: top?.keys ?? set.freezeKeys(), marks, arrivals };
    return new KeySet(listed, [...this.#layers.filter((each) => each !== top), layer]);
  }

  /** A `Mark` for each record of a set. */
  marksFor(set: RecordSet<unknown>): Uint8Array {
    const isOwn = this.#layers.length === 1 && this.#layers[0].origin === set.keys;
    const marks = isOwn ? this.#layers[0].marks.slice() : new Uint8Array(set.length);
    for (let row = 0; !isOwn && this.#layers.length > 0 && row < set.length; row++) {
      marks[row] = this.#layerMark(set.keys.keyAt(row), row);
    }
    for (const [key, included] of this.#listed) {
      const row = set.keys.indexOf(key);
      if (row >= 0) {
        marks[row] = included ? Mark.In : Mark.Out;
      }
    }
    return marks;
  }

  keys(): unknown[] {
    const layered: unknown[] = [];
    for (const { keys, marks, arrivals } of this.#layers) {
      const isTaken = new Uint8Array(marks.length);
      for (const rows of arrivals) {
        for (const row of rows) {
          const key = keys.keyAt(row);
          if (!isTaken[row] && !this.#listed.has(key) && this.#layerMark(key, row) === Mark.In) {
            isTaken[row] = 1;
            layered.push(key);
          }
        }
      }
    }
    const listed = [...this.#listed].filter(([, included]) => included).map(([key]) => key);
    return (this.#layers.length > 1 ? [...new Set(layered)] : layered).concat(listed);
  }

  #layerMark(key: unknown, hint?: number): Mark {
    for (let i = this.#layers.length - 1; i >= 0; i--) {
      const mark = this.#layers[i].marks[this.#layers[i].keys.indexOf(key, hint)];
      if (mark) {
        return mark;
      }
    }
    return Mark.Unset;
  }
}
