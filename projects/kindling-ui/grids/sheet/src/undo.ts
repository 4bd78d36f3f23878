import { textOf } from 'kindling-ui/grids/copy';
import { ColumnState, RowKind, RowRef, kindOf, rowDataArgs } from 'kindling-ui/grids/kernel';
import { BlockEdit, BlockTarget, TargetReader } from 'kindling-ui/grids/paste';
import { askToTake, keyOfPlace, moveRecords } from 'kindling-ui/grids/record-moves';
import { fieldsPatch, getOrCreate, isBlank, isEqual, isSameKey, merge, messageOf, toText } from 'kindling-ui/internal';
import type { Direction, EditHistory } from './edit-history';
import { SheetNeeds, SheetStrings } from './sheet-needs';
import type { RemovedRow, RowChange, Step } from './step';

interface UndoNeeds<T> {
  readonly parts: SheetNeeds<T>;
  readonly history: EditHistory<T>;
  readonly strings: SheetStrings;
}

type UndoTarget<T> = BlockTarget<T> & {
  readonly row: RowRef<T>;
  readonly value: unknown;
  readonly expected: unknown;
  readonly isLocked: boolean;
};

/** Stores often trim a text, or keep null for an empty one. */
function isAlike(stored: unknown, typed: unknown): boolean {
  const isTrimmed = typeof typed === 'string' && stored === typed.trim();
  return isEqual(stored, typed) || isTrimmed || (isBlank(stored) && isBlank(typed));
}

/** For each record, its row's index or -1. */
function rowIndexes<T>({ store, rows }: SheetNeeds<T>): Int32Array {
  const { entries, count } = rows.list();
  const indexes = new Int32Array(store.set().length).fill(-1);
  for (let index = 0; index < count; index++) {
    if (kindOf(entries.at(index)) === RowKind.Record) {
      indexes[entries.at(index)] = index;
    }
  }
  return indexes;
}

/** Cells that have their old value already, as after a refused edit, are left out. */
function targetsOf<T>(parts: SheetNeeds<T>, changes: readonly RowChange[]): UndoTarget<T>[][] {
  const { store, cols, rows } = parts;
  const indexes = rowIndexes(parts);
  const targets = changes.map(({ key, values }) => {
    const index = store.indexOf(key());
    const row = rows.ofRecord(index, indexes[index]);
    const pairs = values.map(({ field, before }) => [field, before] as const);
    const restored = (record: T): T => merge(record, fieldsPatch(record, pairs));
    return values.flatMap(({ field, before, after, isFilled }) => {
      const own = cols.byField(field);
      // A message about a field without a column names the one that was edited.
      const column = own ?? (isFilled ? cols.byField(values[0].field) : undefined);
      if (!row || !column || isEqual(cols.readerOf(field)(row.stored), before)) {
        return [];
      }
      // The step may itself have locked the cell, or have unlocked it first.
      const isLocked = !isFilled && column.isLockedIn(row.stored) && column.isLockedIn(restored(row.stored));
      const text = own ? textOf(parts, own, before) : toText(before);
      return { row, column, value: before, expected: after, text, isLocked, filledField: isFilled ? field : undefined };
    });
  });
  return targets.filter((cells) => cells.length > 0);
}

/** From the last to the first, so that the others keep their indexes and need not be searched for. */
function deleteRows<T>({ store, writer }: SheetNeeds<T>, keys: readonly (() => unknown)[]): number {
  const found = keys.map((key) => ({ key: key(), index: store.indexOf(key()) })).sort((a, b) => b.index - a.index);
  return found.filter(({ key, index }) => index >= 0 && writer.deleteRow(key, index)).length;
}

/** Rows are added at the end, so this moves them to where they stood. The one that went last comes first. */
function putBackInPlace<T>(parts: SheetNeeds<T>, restored: readonly RemovedRow<T>[]): void {
  const { store } = parts;
  const byParent = new Map<number, Map<number, number[]>>();
  const runOf = new Map<number, number[]>();
  for (const { record, nextKey } of restored.filter((row) => row.nextKey !== undefined)) {
    const [index, next] = [store.indexOf(store.keyOf()(record)), store.indexOf(nextKey)];
    if (index >= 0 && next >= 0) {
      const runs = getOrCreate(byParent, store.set().parentOf(index), () => new Map<number, number[]>());
      const run = runOf.get(next) ?? getOrCreate(runs, next, (): number[] => []);
      run.splice(run.includes(next) ? run.indexOf(next) : run.length, 0, index);
      runOf.set(index, run);
    }
  }
  // Each move changes the indexes, so they are kept as keys until their turn.
  const { keys } = store.set();
  const moves = [...byParent].map(([parent, runs]) => ({
    parentKey: keyOfPlace(parts, parent),
    runs: [...runs].map(([next, run]) => ({ keys: run.map(keys.keyAt), beforeKey: keys.keyAt(next) })),
  }));
  moves.forEach(({ runs, parentKey }) => moveRecords(parts, runs, parentKey));
}

/** Returns their keys. A row that is in the data again, such as after polling, is left alone. */
function restoreRows<T>({ parts, history }: UndoNeeds<T>, removed: readonly RemovedRow<T>[], event: Event): unknown[] {
  const { outputs, host, store, writer } = parts;
  const missing = removed.filter(({ record }) => store.indexOf(store.keyOf()(record)) < 0);
  const approved = missing.flatMap(({ record, parentKey }) => {
    const added = askToTake(parts, record, event);
    return added ? { record: added, parentKey } : [];
  });
  // In a tree, each needs its parent to be there already.
  const groups = store.shape.isTree ? approved.map((row) => [row]) : [approved].filter(({ length }) => length > 0);
  const added = groups.flatMap((group) => {
    const records = group.map(({ record }) => record);
    return writer.addAll(records, group[0].parentKey);
  });
  for (const [key, record] of added) {
    history.noteAdded(key);
    outputs.rowAdded.emit(rowDataArgs(host.owner, key, record));
  }
  if (added.length > 0 && !store.remote()) {
    putBackInPlace(parts, missing);
  }
  return added.map(([key]) => key);
}

/** Goes to the first changed row, unless the active one is among them. */
function showChange<T>(parts: SheetNeeds<T>, keys: readonly unknown[], columns: ColumnState<T>[] = []): void {
  const { store, cols, rows, viewport, navigation } = parts;
  const active = navigation.activeCell();
  const isActiveRow = !!active && keys.some((key) => isSameKey(key, active.row.key));
  const row = isActiveRow ? active.row : rows.at(rows.uncover(store.indexOf(keys[0])));
  const visible = columns.filter(({ visibleIndex }) => visibleIndex >= 0);
  const column = !active || (visible.length > 0 && !visible.includes(active.column)) ? visible[0] : active.column;
  if (isActiveRow && column === active.column) {
    viewport.reveal(active.row.index, column.visibleIndex);
  } else if (row) {
    navigation.moveTo(row, column ?? cols.visible()[0]);
  }
}

/** Tells whether the step had anything left to reverse. */
function reverse<T>(needs: UndoNeeds<T>, step: Step<T>, event: Event): boolean {
  const { parts, strings } = needs;
  const targets = targetsOf(parts, step.rows);
  const read: TargetReader<T, UndoTarget<T>> = ({ column, filledField, value, expected, isLocked }, current) => {
    if (isLocked) {
      return { error: parts.host.strings().igx_grid_readonly };
    }
    // A computed value follows the fields that go back with it.
    return isAlike(current, expected) || (column.compute && !filledField)
      ? { value }
      : { error: strings.igx_sheet_changed_since };
  };
  // What handlers changed is in the step already. Only what users cannot enter is theirs to work out again.
  const keptFields = parts.cols.leaves().flatMap(({ editable, field }) => (editable ? field : []));
  const edit = new BlockEdit(parts, event, read, { keptFields });
  let deletedCount = 0;
  let restored: unknown[] = [];
  let failure = '';
  edit.run(targets, () => {
    try {
      deletedCount = deleteRows(parts, step.added);
      restored = restoreRows(needs, step.removed.toReversed().flat(), event);
    } catch (error) {
      failure = parts.host.strings().igx_grid_not_saved;
      parts.host.report('some rows could not be put back or taken out.', messageOf(error));
    }
  });
  edit.showProblems(strings.igx_sheet_not_changed, { count: Number(!!failure), message: failure });
  const keys = [...targets.map(([{ row }]) => row.key), ...restored];
  const columns = targets[0]?.map(({ column }) => column);
  showChange(parts, keys, columns);
  return keys.length + deletedCount > 0 || !!failure;
}

function replayBatch<T>(parts: SheetNeeds<T>, direction: Direction): boolean {
  const { transactions, batch } = parts.pending;
  const isPossible = direction === 'undo' ? transactions.canUndo : transactions.canRedo;
  if (!isPossible && batch[direction === 'undo' ? 'done' : 'undone'].length > 0) {
    return refuseAsLocked(parts);
  }
  const changes = transactions.onStateUpdate.subscribe(({ actions }) => {
    const fields = Object.keys(actions[0]?.transaction.newValue ?? {});
    const columns = fields.flatMap((field) => parts.cols.byField(field) ?? []);
    const keys = actions.map(({ transaction }) => transaction.id);
    showChange(parts, keys, columns);
  });
  try {
    transactions[direction]();
  } finally {
    changes.unsubscribe();
  }
  return isPossible;
}

function isLocked<T>({ store, locks }: SheetNeeds<T>, { rows, added }: Step<T>): boolean {
  return (
    locks.isGridLocked() ||
    rows.some(({ key }) => locks.isLocked(store.indexOf(key()))) ||
    added.some((key) => locks.isBranchLocked(store.indexOf(key())))
  );
}

function refuseAsLocked<T>({ host }: SheetNeeds<T>): false {
  host.alert.set({ message: host.strings().igx_grid_readonly });
  return false;
}

/** A step that would change a read-only row stays, whole, for when the row is free again. */
function replayHistory<T>(needs: UndoNeeds<T>, direction: Direction, event: Event): boolean {
  for (let next = needs.history.next(direction); next; next = needs.history.next(direction)) {
    if (isLocked(needs.parts, next)) {
      return refuseAsLocked(needs.parts);
    }
    if (needs.history.replay(direction, (step) => reverse(needs, step, event))) {
      return true;
    }
  }
  return false;
}

export function undoOrRedo<T>(needs: UndoNeeds<T>, direction: Direction, event: Event): void {
  const { host, pending, editor } = needs.parts;
  // What was typed and not yet saved is in no step, and could not be brought back.
  if (editor.draft()?.changedCount) {
    return;
  }
  editor.cancel(event);
  const isBatch = pending.isBatching() || pending.hasUserState();
  if (isBatch ? replayBatch(needs.parts, direction) : replayHistory(needs, direction, event)) {
    host.announcement.set(direction === 'undo' ? host.strings().igx_grid_undone : host.strings().igx_grid_redone);
  }
}
