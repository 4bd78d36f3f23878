import { untracked } from '@angular/core';
import { RecordSet, RecordStore, Snapshot, thresholds } from 'kindling-ui/grids/kernel';
import { getOrCreate } from 'kindling-ui/internal';

/** With more records added, removed or replaced than this, the rows are sorted again. */
const MAX_DIFFERENCES = 2000;

/** How the records of a set became those of a later one. */
export interface Splice {
  /** By a record's old index its new one, or -1. */
  readonly newIndexes: Int32Array;
  /** The new indexes of the records that were added or changed. */
  readonly changed: number[];
}

/** The records that some orders were made for. It is the app's own array until the grid is about to change that. */
interface Remembered {
  records: readonly unknown[];
}

const byArray = new WeakMap<object, Remembered>();
const bySet = new WeakMap<object, Remembered>();

/** Counts `editsBefore` for each new set of a store. */
export function editCounter<T>(store: RecordStore<T>): (set: RecordSet<T>) => void {
  const originNow = (): unknown => store.revision() ?? store.origin();
  let [last, origin] = [store.set(), originNow()];
  return (set) => {
    set.editsBefore = (last.editsBefore ?? 0) + last.version + Number(origin !== originNow());
    [last, origin] = [set, originNow()];
  };
}

/** Call it while a set is current. */
export function rememberRecords({ set }: Snapshot): void {
  if (set.length >= thresholds.veryManyRecords) {
    getOrCreate(bySet, set, () => getOrCreate(byArray, set.records, () => ({ records: set.records })));
  }
}

/** Call it before the grid adds to or removes from the app's own array. */
export function keepRememberedRecords<T>(store: RecordStore<T>): void {
  const { records } = untracked(store.source);
  const remembered = byArray.get(records);
  if (remembered) {
    remembered.records = untracked(store.set).seen;
    byArray.delete(records);
  }
}

/** Null unless a few records came or went, and all changes to the others are known. */
export function spliceBetween(before: Snapshot, now: Snapshot): Splice | null {
  const old = bySet.get(before.set)?.records;
  const isExplained = now.editsBefore === (before.editsBefore ?? 0) + before.set.version;
  const [edited, editedSince] = [before.set.changedSince(before.version), now.set.changedSince(0)];
  const splice =
    old?.length === before.set.length && isExplained && old.length !== now.set.length && match(old, now.set.records);
  if (!splice || !edited || !editedSince) {
    return null;
  }
  const { newIndexes, changed } = splice;
  const moved = edited.map((row) => newIndexes[row]).filter((row) => row >= 0);
  return { newIndexes, changed: [...new Set([...changed, ...moved, ...editedSince])] };
}

/** Pairs the records that both lists have, in their order. */
function match(before: readonly unknown[], after: readonly unknown[]): Splice | null {
  const newIndexes = new Int32Array(before.length).fill(-1);
  const changed: number[] = [];
  let [from, to, differences] = [0, 0, 0];
  while (to < after.length && differences <= MAX_DIFFERENCES) {
    if (from < before.length && before[from] === after[to]) {
      newIndexes[from++] = to++;
      continue;
    }
    const removed = before.slice(from, from + MAX_DIFFERENCES).indexOf(after[to]);
    differences += Math.max(1, removed);
    if (removed > 0) {
      from += removed;
    } else {
      changed.push(to++);
    }
  }
  return differences > MAX_DIFFERENCES ? null : { newIndexes, changed };
}

/** An order by the new indexes, without the records that have gone. */
export function renumber(order: Uint32Array, { newIndexes }: Splice): Uint32Array {
  const rows = new Uint32Array(order.length);
  let length = 0;
  for (let place = 0; place < order.length; place++) {
    if (newIndexes[order[place]] >= 0) {
      rows[length++] = newIndexes[order[place]];
    }
  }
  return rows.subarray(0, length);
}
