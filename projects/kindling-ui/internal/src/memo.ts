/** Keeps the last result for as long as the arguments stay the same: `computed` for state that is not in signals. */
export function memo<Args extends unknown[], Result>(compute: (...args: Args) => Result): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, index) => Object.is(arg, args[index]))) {
      last = { args, result: compute(...args) };
    }
    return last.result;
  };
}

export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

const instances = new WeakMap<object, unknown>();

/** The one instance of a class that `instance()` hands out. */
export function sharedInstance<T>(type: { prototype: T }): T {
  // Not typed as a constructor, since that of an app's class may be private.
  return getOrCreate(instances, type, () => new (type as new () => T)()) as T;
}

export function getOrCreate<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}
