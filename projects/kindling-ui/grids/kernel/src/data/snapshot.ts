import { getOrCreate } from 'kindling-ui/internal';
import type { OrderedRecords } from './record-set';

/** Some records as they stood at one time. */
export interface Snapshot<T = unknown> {
  readonly set: OrderedRecords<T>;
  readonly version: number;
  /** For immutable data. For as long as it stays the same, a record that is at its place in new data again is unchanged. */
  readonly revision?: number;
  /** How many edits all earlier sets have had. Whatever may have changed any record counts as one more. */
  readonly editsBefore?: number;
}

export function mayShareRecords(before: Snapshot, now: Snapshot): boolean {
  return before.set === now.set || (now.revision !== undefined && now.revision === before.revision);
}

/** The rows that have changed or were appended since a snapshot, or null when all must be read again. */
export function changesBetween(before: Snapshot, now: Snapshot): number[] | null {
  const edited = before.set.changedSince(before.version);
  if (before.set === now.set || !edited) {
    return edited;
  }
  if (!mayShareRecords(before, now) || now.set.length < before.set.length) {
    return null;
  }
  const replaced = replacedRows(before.set.records, now.set.records, before.set.length);
  const editedSince = now.set.changedSince(0);
  // The same records in a new array are how an app says that it has changed some in place.
  return replaced.length > 0 && editedSince ? [...new Set([...edited, ...replaced, ...editedSince])] : null;
}

const comparisons = new WeakMap<object, WeakMap<object, number[]>>();

/**
 * The places at which a list has other records than an earlier one, which the app may have made longer since.
 * Several features ask, and two lists are compared once.
 */
export function replacedRows(before: readonly unknown[], after: readonly unknown[], oldLength: number): number[] {
  return getOrCreate(
    getOrCreate(comparisons, before, () => new WeakMap()),
    after,
    () => {
      const rows: number[] = [];
      for (let row = 0; row < after.length; row++) {
        // `!==` would fetch each record from memory, to see whether it is NaN.
        if (row >= oldLength || !Object.is(before[row], after[row])) {
          rows.push(row);
        }
      }
      return rows;
    },
  );
}
