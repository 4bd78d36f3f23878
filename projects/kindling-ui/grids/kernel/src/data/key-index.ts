import { KeyedMap, isSameKey } from 'kindling-ui/internal';

/** A table costs about as much as this many scans. */
const SCANS_BEFORE_TABLE = 4;

export interface KeyTable {
  /** Where the first record with a key stands, or -1. */
  indexOf(key: unknown): number;
  /** A record whose key an earlier one has too, or -1. */
  readonly duplicate: number;
}

/** Finds records by key. It scans at first, and builds a table once lookups turn out to be many. */
export class KeyIndex {
  #table?: KeyTable;
  #scans = 0;

  constructor(
    readonly count: number,
    readonly keyAt: (index: number) => unknown,
    /** See `SetKernels`. */
    private readonly quickTable?: (keys: KeyIndex, isNeeded: boolean) => KeyTable | undefined,
  ) {}

  /** Where a key's record stands, or -1. `hint` is tried first, which also tells equal keys apart. */
  indexOf(key: unknown, hint = -1): number {
    if (this.#holds(hint, key)) {
      return hint;
    }
    if (this.#hasTable() || this.#scans >= SCANS_BEFORE_TABLE) {
      const index = this.lookup().indexOf(key);
      // The app may have moved or replaced records in place since the table was built.
      const isTrusted = index < 0 ? this.#scans >= SCANS_BEFORE_TABLE : this.#holds(index, key);
      return isTrusted ? index : this.#scan(key);
    }
    // Keys often count up from the first.
    const first = this.count > 0 ? this.keyAt(0) : undefined;
    const guess = typeof key === 'number' && typeof first === 'number' ? key - first : -1;
    return this.#holds(guess, key) ? guess : this.#scan(key);
  }

  /** The table, for a caller that looks up every record. */
  lookup(): KeyTable {
    return (this.#table ??= this.quickTable?.(this, true) ?? this.#mapTable());
  }

  /** For when a key has changed in place. */
  forgetTable(): void {
    this.#table = undefined;
  }

  firstDuplicate(): number {
    return this.lookup().duplicate;
  }

  /** Whether two records have this key. Like `indexOf`, it scans only until the table is worth building. */
  hasDuplicate(key: unknown): boolean {
    const mayHave = !this.#hasTable() && this.#scans++ < SCANS_BEFORE_TABLE ? true : this.firstDuplicate() >= 0;
    return mayHave && this.#scanFrom(this.#scanFrom(0, key) + 1, key) >= 0;
  }

  #hasTable(): boolean {
    return !!(this.#table ??= this.quickTable?.(this, false));
  }

  #holds(index: number, key: unknown): boolean {
    return index >= 0 && index < this.count && Number.isInteger(index) && isSameKey(this.keyAt(index), key);
  }

  #scan(key: unknown): number {
    this.#scans++;
    return this.#scanFrom(0, key);
  }

  #scanFrom(start: number, key: unknown): number {
    const isDate = key instanceof Date;
    for (let index = start; index < this.count; index++) {
      if (isDate ? isSameKey(this.keyAt(index), key) : this.keyAt(index) === key) {
        return index;
      }
    }
    return -1;
  }

  #mapTable(): KeyTable {
    const hasDates = this.count > 0 && this.keyAt(0) instanceof Date;
    const indexes = hasDates ? new KeyedMap<number>() : new Map<unknown, number>();
    // Backwards, so that the first of equal keys stays.
    for (let index = this.count - 1; index >= 0; index--) {
      indexes.set(this.keyAt(index), index);
    }
    let duplicate = -1;
    for (let index = 0; indexes.size < this.count && duplicate < 0 && index < this.count; index++) {
      duplicate = indexes.get(this.keyAt(index)) === index ? -1 : index;
    }
    return { duplicate, indexOf: (key) => indexes.get(key) ?? -1 };
  }
}
