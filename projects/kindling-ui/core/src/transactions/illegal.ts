declare const ngDevMode: unknown;

const FIXES = {
  id: 'Give every transaction the id of its record.',
  type: 'Use TransactionType.ADD, UPDATE or DELETE.',
  newValue: 'Pass the record, or its changed fields.',
  taken: 'Give a new record an id of its own.',
  deleted: 'Undo or clear that first.',
  recordRef: 'Pass the one from the data as the second argument.',
  frozen: 'Commit to a copy, or apply getAggregatedChanges() yourself.',
};

/** Why a transaction or a commit is refused. Only a development build has the fix too. */
export function illegal(cause: string, fix: keyof typeof FIXES): Error {
  return new Error(typeof ngDevMode === 'undefined' || ngDevMode ? `${cause} ${FIXES[fix]}` : cause);
}
