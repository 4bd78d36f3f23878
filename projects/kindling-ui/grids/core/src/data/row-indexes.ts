/** Indexes into the records, in display order. `null` is all of them as they stand, and costs nothing. */
export type RowIndexes = Uint32Array | null;
