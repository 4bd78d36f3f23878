// What the batch remembers of a request until an answer says what became of it.
import { TransactionType } from 'kindling-ui/core';
import { isEqual } from 'kindling-ui/internal';
import { SavedGrid } from './levels';
import { Outgoing, isDroppedCopy } from './outgoing';

const { ADD, DELETE } = TransactionType;

/** Called before a request goes out. Until an answer says otherwise, the server may have these changes. */
export function noteAttempts(outgoing: readonly Outgoing[]): void {
  for (const { grid, change, before, earlier, isWithdrawal } of outgoing) {
    const { id, changeId, type, newValue, path } = change;
    const keysBefore = before ? before.keysBefore : grid.parts.store.set().keys;
    grid.parts.pending.batch.setAttempt(id, {
      changeId,
      path,
      values: newValue ? [...earlier.filter((values) => !isEqual(values, newValue)), newValue] : earlier,
      ...(isWithdrawal || type === ADD
        ? { type: ADD, keysBefore }
        : { type, mayBeDeleted: before?.mayBeDeleted || type === DELETE }),
    });
  }
  // A backup must have the ids before the tab can be closed.
  new Set(outgoing.map(({ grid }) => grid.parts)).forEach(({ pending }) => pending.tellOfAttempts());
}

/** For changes that the server has not saved this time. An earlier attempt at one may still have arrived. */
export function takeBackAttempts(outgoing: readonly Outgoing[]): void {
  for (const { grid, change, before } of outgoing) {
    const { batch } = grid.parts.pending;
    const attempt = batch.attempts.get(change.id);
    const earlier = attempt && before && { ...before, keysBefore: attempt.keysBefore, wasRefused: true };
    batch.setAttempt(change.id, earlier ?? null);
  }
  new Set(outgoing.map(({ grid }) => grid.parts)).forEach(({ pending }) => pending.tellOfAttempts());
}

/** Tells whether there were any. They leave the history too, or a redo would bring one back as a row that was never sent. */
export function forgetDroppedCopies({ parts }: SavedGrid): boolean {
  const keys = [...parts.pending.batch.attempts.keys()].filter((key) => isDroppedCopy(parts, key));
  keys.forEach((key) => parts.pending.transactions.clear(key));
  return keys.length > 0;
}

/** Whether the server may have a row that the grid knows only by a temporary key. */
export function hasUnansweredAdditions({ parts }: SavedGrid): boolean {
  return [...parts.pending.batch.attempts].some(
    ([key, { type, wasRefused }]) => type === ADD && !wasRefused && !isDroppedCopy(parts, key),
  );
}
