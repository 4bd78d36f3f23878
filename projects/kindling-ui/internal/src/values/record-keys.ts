// Keys are compared by identity, except dates: data that is fetched again has new Date objects for the same keys.

export function isSameKey(a: unknown, b: unknown): boolean {
  return a === b || (a instanceof Date && b instanceof Date && a.getTime() === b.getTime());
}

/** A map from the keys of records. */
export class KeyedMap<V> extends Map<unknown, V> {
  /** By time, the Date object under which an entry is stored. */
  private dates?: Map<number, Date>;

  constructor(entries: Iterable<readonly [unknown, V]> = []) {
    super();
    for (const [key, value] of entries) {
      this.set(key, value);
    }
  }

  override get(key: unknown): V | undefined {
    return super.get(this.storedKey(key));
  }

  override has(key: unknown): boolean {
    return super.has(this.storedKey(key));
  }

  override set(key: unknown, value: V): this {
    const stored = this.storedKey(key);
    if (stored instanceof Date) {
      this.dates ??= new Map();
      this.dates.set(stored.getTime(), stored);
    }
    return super.set(stored, value);
  }

  override delete(key: unknown): boolean {
    const stored = this.storedKey(key);
    if (stored instanceof Date) {
      this.dates?.delete(stored.getTime());
    }
    return super.delete(stored);
  }

  /** Moves an entry to another key, and tells whether there was one. */
  rekey(key: unknown, newKey: unknown): boolean {
    const value = this.get(key) as V;
    const exists = this.delete(key);
    if (exists) {
      this.set(newKey, value);
    }
    return exists;
  }

  private storedKey(key: unknown): unknown {
    return key instanceof Date ? (this.dates?.get(key.getTime()) ?? key) : key;
  }
}

/** For looking up many keys with `has`. */
export function keySetOf(keys: Iterable<unknown>): KeyedMap<true> {
  return new KeyedMap(Array.from(keys, (key) => [key, true] as const));
}
