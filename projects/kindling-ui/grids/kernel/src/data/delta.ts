/** With a larger share of the records changed, working them all out again is quicker than going through the changes. */
const MAX_CHANGED_SHARE = 1 / 50;
export const FEW_ROWS = 16;

/** Some records have changed, come or gone. The others have the same values, and the same order among themselves. */
export interface RowsDelta {
  /** The new indexes of the records that were edited, replaced or added, in no order. */
  readonly changed: readonly number[];
  /** By a record's old index its new one, or -1. Without it, all have kept their indexes. */
  readonly newIndexes?: Int32Array;
}

export function areFew(changed: readonly number[], { length }: { readonly length: number }): boolean {
  return changed.length <= Math.max(FEW_ROWS, length * MAX_CHANGED_SHARE);
}
