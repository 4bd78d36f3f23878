import { RecordSet, RowsDelta, areFew } from 'kindling-ui/grids/kernel';
import { getOrCreate } from 'kindling-ui/internal';

/** Each record that has come or gone costs a search this long. */
const MAX_SHIFTS = 2000;

/** Compares the objects of two lists place by place. Undefined when some may have shifted. */
export function compareLists(before: readonly unknown[], after: readonly unknown[]): RowsDelta | undefined {
  const changed: number[] = [];
  for (let row = 0; row < after.length; row++) {
    // `!==` would fetch each record from memory, to see whether it is NaN.
    if (row >= before.length || !Object.is(before[row], after[row])) {
      changed.push(row);
      if (!areFew(changed, after)) {
        return undefined;
      }
    }
  }
  return after.length < before.length ? undefined : { changed };
}

/** Pairs the records that both lists have, in their order. Undefined when too many have come. */
export function followShifts(before: readonly unknown[], after: readonly unknown[]): RowsDelta | undefined {
  const newIndexes = new Int32Array(before.length).fill(-1);
  const changed: number[] = [];
  let from = 0;
  for (let to = 0; to < after.length; to++) {
    const isNext = from < before.length && Object.is(before[from], after[to]);
    const skipped = isNext ? 0 : before.slice(from, from + MAX_SHIFTS).indexOf(after[to]);
    if (skipped >= 0) {
      newIndexes[from + skipped] = to;
      from += skipped + 1;
    } else if (changed.push(to) > MAX_SHIFTS) {
      return undefined;
    }
  }
  return { changed, newIndexes };
}

/** False when an app has pushed to or cut an array that it had promised to leave alone. */
export function isIntact({ seen, length }: RecordSet<unknown>): boolean {
  return seen.length === length;
}

/** Several stages ask, and two lists are compared once. */
const compared = new WeakMap<object, WeakMap<object, { readonly delta?: RowsDelta }>>();

/** What has changed from one set to a later one. Undefined when any record may have. */
export function deltaBetween(
  earlier: RecordSet<unknown>,
  version: number,
  later: RecordSet<unknown>,
): RowsDelta | undefined {
  const [edited, editedSince] = [earlier.changedSince(version), later.changedSince(0)];
  // What was written in a set between the two is in neither log.
  const knowsAllEdits = edited && editedSince && earlier.writes === (later.context.earlierWrites ?? 0);
  if (earlier.lineage !== later.lineage || !knowsAllEdits || !isIntact(earlier)) {
    return undefined;
  }
  const known = getOrCreate(compared, later, () => new WeakMap());
  const { delta } = getOrCreate(known, earlier, () => ({
    delta: compareLists(earlier.seen, later.seen) ?? followShifts(earlier.seen, later.seen),
  }));
  // The same records in a new array are how an app says that it has changed some in place.
  if (!delta || (delta.changed.length === 0 && !delta.newIndexes)) {
    return undefined;
  }
  const carried = [...edited, ...earlier.replacedRows].map((row) => delta.newIndexes?.[row] ?? row);
  return { ...delta, changed: [...new Set([...delta.changed, ...carried, ...editedSince])].filter((row) => row >= 0) };
}
