import { KeyedMap, isEqual, withField } from 'kindling-ui/internal';
import { SheetNeeds } from './sheet-needs';

/** How the app's next data may differ from the last because of the user's latest step. */
export interface ExpectedChanges {
  /** By key, the fields that were edited. */
  readonly fields: KeyedMap<string[]>;
  /** How many rows were added or deleted. */
  readonly rowCount: number;
}

/**
 * Whether new data is a later state of the same records. Keys cannot tell, since the lines of every order may be
 * numbered from 1. So it must keep most of the objects, as a store does, or all of the values, as polling does.
 */
export function hasSameRecords<T>(
  { store, cols }: SheetNeeds<T>,
  before: readonly T[],
  now: readonly T[],
  expected: ExpectedChanges,
): boolean {
  const keyOf = store.keyOf();
  const unedited = Math.max(0, Math.min(before.length, now.length) - expected.fields.size);
  const isMost = (kept: readonly T[]): boolean => kept.length > unedited / 2;
  if (isMost(now.filter((record, index) => record === before[index]))) {
    return true;
  }
  const objects = new Set(before);
  if (isMost(now.filter((record) => objects.has(record)))) {
    return true;
  }
  const byKey = new KeyedMap(before.map((record): [unknown, T] => [keyOf(record), record]));
  const equalCount = now.filter((record) => {
    const earlier = byKey.get(keyOf(record));
    const withEdit = (old: T, field: string): T => withField(old, field, cols.readerOf(field)(record));
    return earlier && isEqual((expected.fields.get(keyOf(record)) ?? []).reduce(withEdit, earlier), record);
  }).length;
  return before.length + now.length - 2 * equalCount <= expected.rowCount;
}
