import { HierarchicalTransaction, IGridChange, TransactionType } from 'kindling-ui/core';
import { Untyped, combinePatches, createGuid, detachedValuesOf } from 'kindling-ui/internal';
import { GridParts } from '../assembly/grid-parts';
import { valuesUnder } from './three-way';

/** A grid or a child grid that takes part in a save. */
export interface SavedGrid {
  readonly parts: GridParts<Untyped>;
  readonly parents: NonNullable<IGridChange['parents']>;
}

/** A change on its way to the server. */
export interface Outgoing {
  readonly grid: SavedGrid;
  readonly change: IGridChange;
  /** What earlier saves sent for its record without getting an answer. */
  readonly earlier: readonly object[];
  /** It takes back an addition that may have arrived. */
  readonly isWithdrawal?: boolean;
  /** Its `original` is a record that someone else has saved since. */
  readonly isMerged?: boolean;
}

const { ADD, UPDATE, DELETE } = TransactionType;

/** A grid, and the child grids under it that may have changes. */
export function gridsUnder(parts: GridParts<Untyped>, parents: SavedGrid['parents'] = []): SavedGrid[] {
  const children = parts.childGrids?.used() ?? [];
  return [
    { parts, parents },
    ...children.flatMap((child) =>
      gridsUnder(child.parts, [...parents, { id: child.parentKey, island: child.island }]),
    ),
  ];
}

/** A record of the data, without its pending values. */
export function storedRecord({ store }: GridParts<Untyped>, key: unknown): Untyped {
  const index = store.indexOf(key);
  return index < store.set().storedCount ? store.set().originals[index] : undefined;
}

/** A nested record's children are records of their own. */
export function withoutChildren({ store }: GridParts<Untyped>, record: Untyped): Untyped {
  const values = detachedValuesOf(record);
  delete values[store.shape.childrenField ?? ''];
  return values;
}

function originalOf(parts: GridParts<Untyped>, key: unknown): Untyped {
  const { originals, transactions } = parts.pending;
  const record = originals.get(key) ?? transactions.getState(key)?.recordRef ?? storedRecord(parts, key);
  return record && withoutChildren(parts, record);
}

export function outgoingOf(grid: SavedGrid, transaction: Partial<HierarchicalTransaction>): Outgoing {
  const { parts, parents } = grid;
  const { id, path } = transaction;
  const attempt = parts.pending.attempts.get(id);
  const earlier = attempt?.values ?? [];
  const isWithdrawal = attempt?.type === ADD && transaction.type !== ADD;
  const type = isWithdrawal ? DELETE : (transaction.type ?? UPDATE);
  const original = type === ADD || isWithdrawal ? undefined : originalOf(parts, id);
  let newValue = type === DELETE ? null : (transaction.newValue ?? {});
  // What an unanswered save may have written, and the user has undone since, must be written back.
  for (const patch of type === UPDATE ? earlier : []) {
    newValue = combinePatches(valuesUnder(storedRecord(parts, id) ?? original, patch), newValue);
  }
  const change: IGridChange = {
    id,
    type,
    newValue,
    changeId: attempt?.changeId ?? createGuid(),
    ...(original && { original }),
    ...(attempt && { isRetry: true }),
    ...(path && { path }),
    ...(parents.length > 0 && { parents }),
  };
  return { grid, change, earlier, isWithdrawal };
}

function ownChanges(grid: SavedGrid): Outgoing[] {
  const { pending } = grid.parts;
  const undone = [...pending.attempts.keys()].filter((id) => !pending.typeOf(id)).map((id) => ({ id }));
  return [...pending.transactions.getAggregatedChanges(false), ...undone].map((each) => outgoingOf(grid, each));
}

/** Deletions go first, which frees their unique values. Where records have children, parents come first and go last. */
export function collectChanges(grids: readonly SavedGrid[]): Outgoing[] {
  const hasLevels = grids.length > 1 || grids[0].parts.store.shape.isTree;
  const order = hasLevels ? [ADD, UPDATE, DELETE] : [DELETE, UPDATE, ADD];
  const depthOf = ({ grid, change }: Outgoing): number =>
    (change.type === DELETE ? -1 : 1) * (grid.parents.length + (change.path?.length ?? 0));
  return grids
    .flatMap(ownChanges)
    .sort((a, b) => order.indexOf(a.change.type) - order.indexOf(b.change.type) || depthOf(a) - depthOf(b));
}

/** Called before a request goes out. Until an answer says otherwise, the server may have these changes. */
export function noteAttempts(outgoing: readonly Outgoing[]): void {
  for (const { grid, change, earlier, isWithdrawal } of outgoing) {
    const values = change.newValue ? [...earlier, change.newValue] : earlier;
    grid.parts.pending.attempts.set(change.id, {
      changeId: change.changeId,
      type: isWithdrawal ? ADD : change.type,
      values,
    });
  }
  // A backup must have the ids before the tab can be closed.
  new Set(outgoing.map(({ grid }) => grid.parts)).forEach(({ store }) => store.events.transacted.run([], false));
}

/** For a change that the server has not saved this time. An earlier attempt at it may still have arrived. */
export function takeBackAttempt({ grid, change, earlier }: Outgoing): void {
  const { attempts } = grid.parts.pending;
  const attempt = attempts.get(change.id);
  if (attempt && change.isRetry) {
    attempts.set(change.id, { ...attempt, values: earlier });
  } else {
    attempts.delete(change.id);
  }
}
