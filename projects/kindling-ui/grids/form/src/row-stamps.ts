// A signal form tracks the objects of an array by a symbol, which it writes on each. So it throws on a frozen one, and
// takes a spread copy for its original.
import { Untyped, copyRecord, isSameKey } from 'kindling-ui/internal';

function stampsOf(record: Untyped): symbol[] {
  return Object.getOwnPropertySymbols(record).filter((name) => typeof record[name] === 'symbol');
}

/** Gives rows that such a form can track. An edited row keeps the stamp that it had in `before`, and a duplicate loses its. */
export function trackable(
  rows: readonly Untyped[],
  before: readonly Untyped[],
  keyOf: (record: Untyped) => unknown,
): Untyped[] {
  const isKept = (row: unknown, index: number): boolean => row === before[index] && Object.isExtensible(row);
  const taken = new Set<symbol>();
  const take = (row: Untyped): void => stampsOf(row).forEach((name) => taken.add(row[name]));
  if (rows.some((row, index) => !isKept(row, index) && !isSameKey(keyOf(row), keyOf(before[index])))) {
    rows.forEach((row, index) => isKept(row, index) && take(row));
  }
  return rows.map((given, index) => {
    if (isKept(given, index) || !given || typeof given !== 'object') {
      return given;
    }
    const row = Object.isExtensible(given) ? given : copyRecord(given);
    const old = before[index];
    if (old && isSameKey(keyOf(row), keyOf(old))) {
      stampsOf(old).forEach((name) => (row[name] = old[name]));
    }
    stampsOf(row).forEach((name) => taken.has(row[name]) && delete row[name]);
    take(row);
    for (const [field, list] of Object.entries(row).filter(([, value]) => Array.isArray(value))) {
      const items = list as Untyped[];
      const fitted = list === old?.[field] ? items : trackable(items, [old?.[field] ?? []].flat(), (item) => item);
      if (fitted.some((item, at) => item !== items[at])) {
        Reflect.set(row, field, fitted);
      }
    }
    return row;
  });
}
