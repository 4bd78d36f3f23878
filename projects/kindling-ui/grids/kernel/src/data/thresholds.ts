/**
 * Where a grid changes to another way of working. Each may choose how fast an answer comes, and never which answer.
 * The `large` test suite sets them all to 0.
 */
export const thresholds = {
  /** From this many records, the code for large data is worth its download. */
  manyRecords: 3000,
  /** From this many records, a pass over them takes longer than a frame or two. */
  veryManyRecords: 50_000,
  /** Fewer records are filtered in about the time that it takes to render twice. */
  firstMatches: 200_000,
  /** Up to this many records are selected by key. More are marked in a layer, which lists no key. */
  listedKeys: 5000,
  /** How long a sweep waits, so that it follows a burst of checks or edits only once. */
  sweepDelayMs: 200,
};
