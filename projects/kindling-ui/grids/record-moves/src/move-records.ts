// Changes where records stand in the app's data.
import { Needs, askToAdd, requireChangeable, rowDataArgs } from 'kindling-ui/grids/kernel';
import { Untyped, fieldPatch, fieldReader, getOrCreate, merge, replacing } from 'kindling-ui/internal';

type MoveNeeds = Needs<Untyped, 'settings' | 'store' | 'immutableData' | 'writer'>;

/** Records that stand together. */
export interface KeyedRun {
  readonly keys: readonly unknown[];
  /** Undefined at the end. */
  readonly beforeKey: unknown;
}

/** By the record that they go before, or -1 for the end, the records that move. */
type Runs = ReadonlyMap<number, readonly number[]>;

function movedIn(runs: Runs): number[] {
  return [...runs.values()].flat();
}

/** A run whose place is not in the list goes to the end. */
function withMoved(list: readonly number[], runs: Runs): number[] {
  const isMoved = new Set(movedIn(runs));
  const waiting = new Map(runs);
  const ordered: number[] = [];
  for (const index of list) {
    waiting.get(index)?.forEach((moved) => ordered.push(moved));
    waiting.delete(index);
    if (!isMoved.has(index)) {
      ordered.push(index);
    }
  }
  return ordered.concat(movedIn(waiting));
}

function overwrite(list: unknown[], records: readonly unknown[]): void {
  records.forEach((record, place) => (list[place] = record));
  list.length = records.length;
}

/** Roots may have null for "no parent", or 0 or -1. */
function parentValueFor({ store }: MoveNeeds, parent: number, field: string): unknown {
  const set = store.set();
  return parent < 0 ? (fieldReader(field)(set.at(set.childrenOf(-1)[0])) ?? null) : set.keys.keyAt(parent);
}

function moveInArray(parts: MoveNeeds, runs: Runs, parent: number): void {
  const { settings, store, writer, immutableData } = parts;
  const { parentField } = store.shape;
  const set = store.set();
  if (!settings.immutable) {
    requireChangeable(store.source().records);
  }
  if (parentField) {
    const value = parentValueFor(parts, parent, parentField);
    const keys = movedIn(runs)
      .filter((index) => set.parentOf(index) !== parent)
      .map(set.keys.keyAt);
    keys.forEach((key) => writer.update(key, (record) => fieldPatch(record, parentField, value)));
  }
  const { records } = store.source();
  const ordered = withMoved([...records.keys()], runs).map((index) => records[index]);
  if (settings.immutable) {
    immutableData.reorder(ordered, new Map());
  } else {
    overwrite(records as unknown[], ordered);
    store.invalidate();
  }
}

function moveNested({ settings, store, immutableData }: MoveNeeds, runs: Runs, parent: number, field: string): void {
  const set = store.set();
  const moved = movedIn(runs);
  const isMoved = new Set(moved);
  const childrenOf = (owner: number): number[] => {
    const stored = set.childrenOf(owner).filter((index) => index < set.storedCount);
    return owner === parent ? withMoved(stored, runs) : stored.filter((index) => !isMoved.has(index));
  };
  const owners = [...new Set([parent, ...moved.map((index) => set.parentOf(index))])];
  if (settings.immutable) {
    const copied = new Set(owners.flatMap((owner) => set.ancestry(owner)));
    const replaced = new Map<number, unknown>();
    const recordAt = (index: number): unknown =>
      copied.has(index)
        ? getOrCreate(replaced, index, () =>
            merge(set.originals[index], replacing(field, childrenOf(index).map(recordAt))),
          )
        : set.originals[index];
    immutableData.reorder(childrenOf(-1).map(recordAt), replaced);
    return;
  }
  // All lists first, so that a frozen one stops the move before any has changed.
  const lists = owners.map((owner) => store.shape.listUnder(store.source().records as unknown[], set, owner));
  const contents = owners.map((owner) => childrenOf(owner).map((index) => set.originals[index]));
  lists.forEach((list, at) => overwrite(list, contents[at]));
  store.invalidate();
}

/** Undefined for -1, which stands for the top level or the end. */
export function keyOfPlace({ store }: Needs<Untyped, 'store'>, index: number): unknown {
  return index < 0 ? undefined : store.set().keys.keyAt(index);
}

/** None of the records may stand under another of them. Those that are not in the data are left out. */
export function moveRecords(parts: MoveNeeds, given: readonly KeyedRun[], parentKey: unknown): void {
  const { store, immutableData } = parts;
  const { childrenField } = store.shape;
  const indexOf = (key: unknown): number => (key === undefined ? -1 : store.indexOf(key));
  const isStored = (index: number): boolean => index >= 0 && index < store.set().storedCount;
  const runs = new Map(given.map(({ keys, beforeKey }) => [indexOf(beforeKey), keys.map(indexOf).filter(isStored)]));
  const parent = indexOf(parentKey);
  if (movedIn(runs).length > 0) {
    immutableData.asOneStep(() =>
      childrenField ? moveNested(parts, runs, parent, childrenField) : moveInArray(parts, runs, parent),
    );
  }
}

/** Emits `rowAdd` for a whole record that comes back, or from another grid. Null when the app cancelled. */
export function askToTake<T>(
  { outputs, host, store }: Needs<T, 'outputs' | 'host' | 'store'>,
  record: T,
  event: Event,
): T | null {
  const rowData = rowDataArgs(host.owner, store.keyOf()(record), record);
  const adding = { isAddRow: true, addRow: true, newRow: true, valid: true, cancel: false, event };
  return askToAdd(outputs, { ...rowData, ...adding, oldValue: undefined, newValue: record });
}
