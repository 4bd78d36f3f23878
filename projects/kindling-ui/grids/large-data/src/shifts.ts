import { ALL, Delta, RecordSet, areFew } from 'kindling-ui/grids/kernel';
import { getOrCreate } from 'kindling-ui/internal';

/** Each record that has come or gone costs a search this long. */
const MAX_SHIFTS = 2000;

/** Compares the objects of two lists place by place. Undefined when some may have shifted. */
export function compareLists(before: readonly unknown[], after: readonly unknown[]): Delta | undefined {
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
  if (after.length < before.length) {
    return undefined;
  }
  // The same records in a new array are how an app says that it has changed some in place.
  return changed.length > 0 ? { kind: 'rows', changed } : ALL;
}

/** Pairs the records that both lists have, in their order. */
export function followShifts(before: readonly unknown[], after: readonly unknown[]): Delta {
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
      return ALL;
    }
  }
  return { kind: 'rows', changed, newIndexes };
}

/** False when an app has pushed to or cut an array that it had promised to leave alone. */
export function isIntact({ seen, length }: RecordSet<unknown>): boolean {
  return seen.length === length;
}

/** Works out what has changed from one set to a later one. Several stages ask, and two lists are compared once. */
export class SetComparer {
  readonly #known = new WeakMap<object, WeakMap<object, Delta>>();

  deltaBetween(earlier: RecordSet<unknown>, version: number, later: RecordSet<unknown>): Delta {
    const [edited, editedSince] = [earlier.changedSince(version), later.changedSince(0)];
    // What was written in a set between the two is in neither log.
    const knowsAllEdits = edited && editedSince && earlier.writes === (later.context.earlierWrites ?? 0);
    if (earlier.lineage !== later.lineage || !knowsAllEdits || !isIntact(earlier)) {
      return ALL;
    }
    const delta = getOrCreate(
      getOrCreate(this.#known, later, () => new WeakMap()),
      earlier,
      () => compareLists(earlier.seen, later.seen) ?? followShifts(earlier.seen, later.seen),
    );
    if (delta.kind === 'all') {
      return ALL;
    }
    const carried = [...edited, ...earlier.replacedRows].map((row) => delta.newIndexes?.[row] ?? row);
    return {
      ...delta,
      changed: [...new Set([...delta.changed, ...carried, ...editedSince])].filter((row) => row >= 0),
    };
  }
}
