/** With a larger share of the records changed, working them all out again is quicker than going through the changes. */
const MAX_CHANGED_SHARE = 1 / 50;
export const FEW_ROWS = 16;

/** Some records have changed, come or gone. The others have the same values, and the same order among themselves. */
export interface RowsDelta {
  readonly kind: 'rows';
  /** The new indexes of the records that were edited, replaced or added, in no order. */
  readonly changed: readonly number[];
  /** By a record's old index its new one, or -1. Without it, all have kept their indexes. */
  readonly newIndexes?: Int32Array;
}

/** What has happened to the records between two snapshots. With `all`, any may have changed. */
export type Delta = RowsDelta | { readonly kind: 'all' };

export const ALL: Delta = { kind: 'all' };

export function areFew(changed: readonly number[], { length }: { readonly length: number }): boolean {
  return changed.length <= Math.max(FEW_ROWS, length * MAX_CHANGED_SHARE);
}

/** Compares the objects of two lists place by place. Undefined when some may have shifted. */
export function compareLists(before: readonly unknown[], after: readonly unknown[]): Delta | undefined {
  const changed: number[] = [];
  for (let row = 0; row < after.length; row++) {
    // `!==` would fetch each record from memory, to see whether it is NaN.
    if (row >= before.length || !Object.is(before[row], after[row])) {
      changed.push(row);
      if (!areFew(changed, after)) {
        return undefined;
      }
    }
  }
  if (after.length < before.length) {
    return undefined;
  }
  // The same records in a new array are how an app says that it has changed some in place.
  return changed.length > 0 ? { kind: 'rows', changed } : ALL;
}
