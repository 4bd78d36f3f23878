// In a batch, a reorder is an undo step. Rows keep their parent there, and are named by key, as the data may change.
import { GridParts } from 'kindling-ui/grids/kernel';
import { KeyedRun, keyOfPlace, moveRecords } from 'kindling-ui/grids/record-moves';
import { Untyped, isEqual } from 'kindling-ui/internal';

export type StepNeeds = Pick<GridParts<Untyped>, 'settings' | 'store' | 'immutableData' | 'pending' | 'writer'>;

/** Where some records stand now, in the array that holds them. */
function runsOf(parts: StepNeeds, keys: readonly unknown[]): KeyedRun[] {
  const { store } = parts;
  const set = store.set();
  const moved = new Set(keys.map((key) => store.indexOf(key)));
  const [first] = moved;
  const list = store.shape.childrenField ? set.childrenOf(set.parentOf(first)) : store.source().records.keys();
  const runs: KeyedRun[] = [];
  let run: unknown[] = [];
  for (const index of [...list].filter((each) => each < set.storedCount).concat(-1)) {
    if (moved.has(index)) {
      run.push(set.keys.keyAt(index));
    } else if (run.length > 0) {
      runs.push({ keys: run, beforeKey: keyOfPlace(parts, index) });
      run = [];
    }
  }
  return runs;
}

/** Records that have gone or got another parent meanwhile are left out. Returns the runs that it has placed. */
function restore(parts: StepNeeds, runs: readonly KeyedRun[], parentKey: unknown): KeyedRun[] {
  const { store } = parts;
  store.checkForChanges();
  const parent = parentKey === undefined ? -1 : store.indexOf(parentKey);
  const isStillThere = (key: unknown): boolean =>
    store.indexOf(key) >= 0 && store.set().parentOf(store.indexOf(key)) === parent;
  const placed = runs
    .map(({ keys, beforeKey }) => ({ keys: keys.filter(isStillThere), beforeKey }))
    .filter(({ keys, beforeKey }) => keys.length > 0 && (beforeKey === undefined || store.indexOf(beforeKey) >= 0));
  moveRecords(parts, placed, parentKey);
  return placed;
}

/** Runs `move`, and logs it. `onMoved` hears of each run that an undo or redo places. */
export function moveAsStep(
  parts: StepNeeds,
  { keys, parentKey }: { readonly keys: readonly unknown[]; readonly parentKey: unknown },
  move: () => void,
  onMoved: (run: KeyedRun) => void,
): void {
  const { store, pending } = parts;
  const before = runsOf(parts, keys);
  move();
  const after = runsOf(parts, keys);
  if (isEqual(before, after)) {
    return;
  }
  // Both ends count, so that one record which a server has updated does not pass for new data.
  const { records } = store.source();
  const known = [store.set().originals[store.indexOf(keys[0])], records[0], records.at(-1)];
  const isFetchedAgain = (): boolean => {
    store.checkForChanges();
    return !known.some((record) => store.set().originals.includes(record));
  };
  pending.transactions.addOutsideChange({
    // An app that has saved the batch itself loads its data again, and then clears the batch.
    undo: (isDiscarded) => (isDiscarded && isFetchedAgain() ? [] : restore(parts, before, parentKey)).forEach(onMoved),
    redo: () => restore(parts, after, parentKey).forEach(onMoved),
  });
}
