import { ɵAttempt as Attempt, HierarchicalTransaction, IGridChange, TransactionType } from 'kindling-ui/core';
import { Untyped, combinePatches, createGuid, detachedValuesOf, difference, snapshot } from 'kindling-ui/internal';
import { SavedGrid, SavedGridNeeds } from './levels';
import { changedByOthers, patchFrom, patchedFields } from './three-way';

/** A change on its way to the server. */
export interface Outgoing {
  readonly grid: SavedGrid;
  readonly change: IGridChange;
  /** What earlier saves sent for its record without getting an answer. */
  readonly earlier: readonly object[];
  /** The attempt that those saves have left. */
  readonly before?: Attempt;
  /** It does not count as a change: it completes one that was counted, or is a header that only leads its lines. */
  readonly isFollowUp?: boolean;
  /** It takes back an addition that may have arrived. */
  readonly isWithdrawal?: boolean;
  /** Its `original` is a record that someone else has saved since. */
  readonly isMerged?: boolean;
}

const { ADD, UPDATE, DELETE } = TransactionType;

/** A record of the data, without its pending values. */
export function storedRecord({ store }: SavedGridNeeds, key: unknown): Untyped {
  const index = store.indexOf(key);
  return index < store.set().storedCount ? store.set().originals[index] : undefined;
}

/** A nested record's children are records of their own. */
export function withoutChildren({ store }: SavedGridNeeds, record: Untyped): Untyped {
  const values = detachedValuesOf(record);
  delete values[store.shape.childrenField ?? ''];
  return values;
}

export function originalOf(parts: SavedGridNeeds, key: unknown): Untyped {
  const { batch, transactions } = parts.pending;
  const record = batch.originals.get(key) ?? transactions.getState(key)?.recordRef ?? storedRecord(parts, key);
  return record && withoutChildren(parts, record);
}

/**
 * The user has removed an unanswered addition while its stored row may have been listed too. That removes the copy,
 * and must not take the stored row back.
 */
export function isDroppedCopy({ pending }: SavedGridNeeds, key: unknown): boolean {
  const attempt = pending.batch.attempts.get(key);
  return attempt?.type === ADD && !attempt.keysBefore && !pending.typeOf(key);
}

/** What unanswered saves may have written, and the user has undone since, must be written back. */
function writeBack(shown: object, original: object, earlier: readonly object[]): object {
  const fields = earlier.flatMap((patch) => patchedFields(shown, patch));
  const theirs = changedByOthers(fields, shown, [original, ...earlier]);
  const ours = fields.filter((field) => !theirs.includes(field));
  return patchFrom(shown, ours, shown);
}

/** Without a `type`, the transaction is one that was sent and then undone. */
export function outgoingOf(grid: SavedGrid, transaction: Partial<HierarchicalTransaction>): Outgoing {
  const { parts } = grid;
  const { id } = transaction;
  const attempt = parts.pending.batch.attempts.get(id);
  // A stored record and a new one may have had the same key in turn.
  const isSameRecord = !transaction.type || (transaction.type === ADD) === (attempt?.type === ADD);
  const before = isSameRecord ? attempt : undefined;
  const earlier = before?.values ?? [];
  const path = transaction.path ?? before?.path;
  const isWithdrawal = before?.type === ADD && !transaction.type;
  const type = isWithdrawal ? DELETE : (transaction.type ?? UPDATE);
  const original = type === ADD || isWithdrawal ? undefined : originalOf(parts, id);
  let newValue = type === DELETE ? null : (transaction.newValue ?? {});
  if (type === UPDATE && earlier.length > 0) {
    newValue = combinePatches(writeBack(storedRecord(parts, id) ?? original, original, earlier), newValue);
  }
  const change: IGridChange = {
    id,
    type,
    newValue,
    changeId: before?.changeId ?? createGuid(),
    ...(original && { original }),
    ...(before && { isRetry: true }),
    ...(path && { path }),
  };
  return { grid, change, before, earlier, isWithdrawal };
}

/** All that a save must send for one grid. */
export function pendingChanges(grid: SavedGrid): Outgoing[] {
  const { pending } = grid.parts;
  const undone = [...pending.batch.attempts.keys()].filter((id) => !pending.typeOf(id)).map((id) => ({ id }));
  return [...pending.transactions.getAggregatedChanges(false), ...undone].map((each) => outgoingOf(grid, each));
}

/** What was sent without an answer and is still wanted, with nothing that the user has typed since. */
export function unansweredChanges(grid: SavedGrid): Outgoing[] {
  const { batch, transactions } = grid.parts.pending;
  return [...batch.attempts].flatMap(([id, { type, values }]) => {
    const now: Untyped = transactions.getState(id);
    if (!now) {
      return type === ADD && !isDroppedCopy(grid.parts, id) ? outgoingOf(grid, { id }) : [];
    }
    const sent = values.at(-1) ?? {};
    const isStillWanted = now.type === type && !(type === UPDATE && difference(now.value, sent));
    // An old backup does not say what was sent.
    const newValue = Object.keys(sent).length > 0 ? sent : now.value;
    return isStillWanted ? outgoingOf(grid, { id, type, newValue, path: now.path }) : [];
  });
}

/** Deletions go first, which frees their unique values. Where records have children, parents come first and go last. */
function sorted(grids: readonly SavedGrid[], outgoing: readonly Outgoing[]): Outgoing[] {
  const hasLevels = grids.length > 1 || grids[0].parts.store.shape.isTree;
  const order = hasLevels ? [ADD, UPDATE, DELETE] : [DELETE, UPDATE, ADD];
  const depthOf = ({ grid, change }: Outgoing): number =>
    (change.type === DELETE ? -1 : 1) * (grid.parents().length + (change.path?.length ?? 0));
  return outgoing.toSorted(
    (a, b) => order.indexOf(a.change.type) - order.indexOf(b.change.type) || depthOf(a) - depthOf(b),
  );
}

/** A header leads its lines also when it is unchanged, so that a server can lock it, judge the whole and answer with it. */
export function inSendingOrder(levels: readonly SavedGrid[], outgoing: readonly Outgoing[]): Outgoing[] {
  const [top, ...grids] = levels;
  if (!top.display.isHeader || outgoing.length === 0) {
    return sorted(levels, outgoing);
  }
  const lines = sorted(
    grids,
    outgoing.filter(({ grid }) => grid !== top),
  );
  const { keys, storedCount } = top.parts.store.set();
  const unchanged = storedCount > 0 ? outgoingOf(top, { id: keys.keyAt(0) }) : undefined;
  const header = outgoing.find(({ grid }) => grid === top) ?? unchanged;
  if (!header) {
    return lines;
  }
  const isEmpty = header.change.type === UPDATE && Object.keys(header.change.newValue).length === 0;
  // The answer to an empty update may bring what someone else has saved.
  return [isEmpty ? { ...header, isFollowUp: true, isMerged: true } : header, ...lines];
}

/** A copy for the app, which may change it. */
export function changeToSend({ grid, change }: Outgoing): IGridChange {
  const parents = grid.parents();
  return { ...change, newValue: snapshot(change.newValue), ...(parents.length > 0 && { parents }) };
}
