// Changes where records stand in the app's data.
import { GridParts, requireChangeable } from 'kindling-ui/grids/kernel';
import { Untyped, fieldPatch, fieldReader, getOrCreate, merge, replacing } from 'kindling-ui/internal';

/** Records are named by their indexes. */
export interface Place {
  /** -1 for the top level. */
  readonly parent: number;
  /** The sibling that they go before, or -1 for the end. */
  readonly before: number;
}

type MoveNeeds = Pick<GridParts<Untyped>, 'settings' | 'store' | 'immutableData' | 'writer'>;

/** By the record that they go before, or -1 for the end, the records that move. */
export type Runs = ReadonlyMap<number, readonly number[]>;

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

/** None of the records may stand under another of them. */
export function moveRecords(parts: MoveNeeds, runs: Runs, parent: number): void {
  const { childrenField } = parts.store.shape;
  parts.immutableData.asOneStep(() =>
    childrenField ? moveNested(parts, runs, parent, childrenField) : moveInArray(parts, runs, parent),
  );
}
