// What the batch remembers of a request until an answer says what became of it.
import { ɵAttempt as Attempt, TransactionType } from 'kindling-ui/core';
import { Untyped, isEqual } from 'kindling-ui/internal';
import { GridParts } from '../assembly/grid-parts';
import { RecordSet } from '../data/record-set';
import { Outgoing, SavedGrid, isDroppedCopy } from './outgoing';

const { ADD, DELETE } = TransactionType;

type KeyIndex = NonNullable<Attempt['keysBefore']>;

const watched = new WeakSet<object>();

function hasNewKeys(set: RecordSet<Untyped>, before: KeyIndex): boolean {
  for (let index = 0; index < set.storedCount; index++) {
    if (before.indexOf(set.keys.keyAt(index), index) < 0) {
      return true;
    }
  }
  return false;
}

/** Any row that arrives while an addition is unanswered may be that addition, under its real key. */
function watchForNewRows({ store, pending }: GridParts<Untyped>): void {
  const { batch } = pending;
  store.collected.add((set) => {
    const verdicts = new Map<KeyIndex, boolean>();
    for (const [key, { keysBefore, ...attempt }] of [...batch.attempts]) {
      if (keysBefore && pending.typeOf(key)) {
        verdicts.set(keysBefore, verdicts.get(keysBefore) ?? hasNewKeys(set, keysBefore));
        batch.setAttempt(key, verdicts.get(keysBefore) ? attempt : { ...attempt, keysBefore });
      }
    }
  });
}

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
  for (const parts of new Set(outgoing.map(({ grid }) => grid.parts))) {
    if (!watched.has(parts)) {
      watched.add(parts);
      watchForNewRows(parts);
    }
    // A backup must have the ids before the tab can be closed.
    parts.pending.tellOfAttempts();
  }
}

/** For changes that the server has not saved this time. An earlier attempt at one may still have arrived. */
export function takeBackAttempts(outgoing: readonly Outgoing[]): void {
  for (const { grid, change, before } of outgoing) {
    const { batch } = grid.parts.pending;
    const attempt = batch.attempts.get(change.id);
    batch.setAttempt(
      change.id,
      attempt && before ? { ...before, keysBefore: attempt.keysBefore, wasRefused: true } : null,
    );
  }
  new Set(outgoing.map(({ grid }) => grid.parts)).forEach(({ pending }) => pending.tellOfAttempts());
}

export function forgetAttempt({ pending }: GridParts<Untyped>, key: unknown): void {
  pending.batch.setAttempt(key, null);
  pending.tellOfAttempts();
}

/** They leave the history too, or an undo or redo would bring one back as a row that was never sent. */
export function forgetDroppedCopies({ parts }: SavedGrid): void {
  const { pending } = parts;
  for (const key of [...pending.batch.attempts.keys()].filter((each) => isDroppedCopy(parts, each))) {
    pending.transactions.clear(key);
  }
}

/** Whether the server may have a row that the grid knows only by a temporary key. */
export function hasUnansweredAdditions({ parts }: SavedGrid): boolean {
  return [...parts.pending.batch.attempts].some(
    ([key, { type, wasRefused }]) => type === ADD && !wasRefused && !isDroppedCopy(parts, key),
  );
}
