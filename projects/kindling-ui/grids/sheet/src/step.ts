import { KeyedMap, getOrCreate, isEqual, withField } from 'kindling-ui/internal';
import { SheetNeeds } from './sheet-needs';

export interface ValueChange {
  readonly field: string;
  readonly before: unknown;
  after: unknown;
  /** Set when only a `setValue` has changed it. */
  isFilled?: boolean;
}

export interface RowChange {
  readonly key: () => unknown;
  readonly values: ValueChange[];
}

export interface RemovedRow<T> {
  readonly record: T;
  /** Only for nested records. Those that are linked by a field name their parents themselves. */
  readonly parentKey: unknown;
  /** The sibling that it stood before, if any. */
  readonly nextKey?: unknown;
}

/** What one action of the user has changed. */
export interface Step<T> {
  readonly rows: RowChange[];
  readonly added: (() => unknown)[];
  /** Each is a record and then its descendants. */
  readonly removed: RemovedRow<T>[][];
}

/**
 * Whether new data is the same records after the last step. Keys cannot tell, since the lines of every order may be
 * numbered from 1. So it must keep most of the objects, as a store does, or all of the values, as polling does.
 */
export function hasSameRecords<T>(
  needs: SheetNeeds<T>,
  before: readonly T[],
  now: readonly T[],
  last: Step<T>,
): boolean {
  const keyOf = needs.store.keyOf();
  const edits = new KeyedMap<ValueChange[]>();
  last.rows.forEach(({ key, values }) => getOrCreate(edits, key(), (): ValueChange[] => []).push(...values));
  const unedited = Math.max(0, Math.min(before.length, now.length) - edits.size);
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
    const withEdit = (old: T, { field }: ValueChange): T => withField(old, field, needs.cols.readerOf(field)(record));
    return earlier && isEqual((edits.get(keyOf(record)) ?? []).reduce(withEdit, earlier), record);
  }).length;
  return before.length + now.length - 2 * equalCount <= last.added.length + last.removed.flat().length;
}
