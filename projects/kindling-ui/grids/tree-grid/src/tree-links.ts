import { RecordSet, RowsDelta, Snapshot, Stage } from 'kindling-ui/grids/kernel';
import { FieldReader, isSameKey } from 'kindling-ui/internal';
import { SharedWork, Steps, inSteps } from 'kindling-ui/internal/steps';
import { CycleReporter } from './nested-data';
import { Nesting } from './nesting';

/** How the records of a tree stand under each other. */
export interface Links {
  /** -1 for a root. */
  readonly parents: Int32Array;
  /** In the data's order. */
  readonly nesting: Nesting;
  /** All records, each before its children. */
  readonly preorder: Uint32Array;
  readonly levels: Uint32Array;
}

interface KeyLinks {
  readonly set: RecordSet<unknown>;
  readonly links: Links;
  /** False when a parent was found under a key of another type, which a new record could match better. */
  readonly isExact: boolean;
}

/** The preorder leaves out the records of a cycle, and those under them. */
export function* linksOf(parents: Int32Array): Steps<Links> {
  const nesting = yield* Nesting.inSteps(parents, null);
  const preorder = yield* nesting.walkInSteps();
  const levels = new Uint32Array(parents.length);
  yield* inSteps(0, preorder.length, (from, to) => {
    for (let place = from; place < to; place++) {
      const parent = parents[preorder[place]];
      levels[preorder[place]] = parent < 0 ? 0 : levels[parent] + 1;
    }
  });
  return { parents, nesting, preorder, levels };
}

/** Links records by key, in any order. One whose parent is missing is a root. */
export class LinkByKey implements Stage<KeyLinks> {
  constructor(
    private readonly parentKeyOf: FieldReader,
    private readonly reportCycle: CycleReporter<unknown>,
  ) {}

  build({ base }: Snapshot): Steps<KeyLinks> {
    return this.#link(base, new Int32Array(base.length).fill(-1));
  }

  patch(before: KeyLinks, { base }: Snapshot, delta: RowsDelta): KeyLinks | SharedWork<KeyLinks> | undefined {
    const isLinkedAsBefore = (row: number): boolean =>
      row < before.set.length &&
      isSameKey(before.set.keys.keyAt(row), base.keys.keyAt(row)) &&
      isSameKey(this.parentKeyOf(before.set.originals[row]), this.parentKeyOf(base.originals[row]));
    if (!delta.newIndexes && delta.changed.every(isLinkedAsBefore)) {
      return { ...before, set: base };
    }
    const canKeepParents = before.isExact && base.keys.firstDuplicate() < 0;
    return canKeepParents
      ? new SharedWork(this.#link(base, knownParents(before.links, base.length, delta)))
      : undefined;
  }

  /** Looks up the parent of each record that has none yet. */
  *#link(set: RecordSet<unknown>, parents: Int32Array): Steps<KeyLinks> {
    const { originals } = set;
    const table = set.keys.lookup();
    const indexOf = (key: unknown): number => table.indexOf(key);
    let isExact = true;
    yield* inSteps(0, parents.length, (from, to) => {
      for (let index = from; index < to; index++) {
        const parentKey = parents[index] < 0 ? this.parentKeyOf(originals[index]) : null;
        if (parentKey != null) {
          const exact = indexOf(parentKey);
          const parent = exact < 0 ? indexOfOtherType(parentKey, indexOf) : exact;
          // A root with the id 0 may well have '0' for "no parent".
          parents[index] = exact < 0 && parent === index ? -1 : parent;
          isExact &&= parents[index] === exact;
        }
      }
    });
    let links = yield* linksOf(parents);
    if (links.preorder.length < parents.length) {
      cutCycles(parents, (cycle) => this.reportCycle(cycle.map((index) => originals[index])));
      links = yield* linksOf(parents);
    }
    return { set, links, isExact };
  }
}

/** By the new indexes, the parents that no change can have affected, and -1 for the others. */
function knownParents({ parents }: Links, length: number, { changed, newIndexes }: RowsDelta): Int32Array {
  const isChanged = new Uint8Array(length);
  changed.forEach((row) => (isChanged[row] = 1));
  const known = new Int32Array(length).fill(-1);
  for (let old = 0; old < parents.length; old++) {
    const row = newIndexes ? newIndexes[old] : old;
    const parent = newIndexes && parents[old] >= 0 ? newIndexes[parents[old]] : parents[old];
    if (row >= 0 && parent >= 0 && !isChanged[row] && !isChanged[parent]) {
      known[row] = parent;
    }
  }
  return known;
}

/** Finds the key 1 for '1' or 1n, and so on: forms, CSV files and servers often mix them. '01' is another key. */
export function indexOfOtherType(key: unknown, indexOf: (key: unknown) => number): number {
  if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'bigint') {
    return -1;
  }
  const text = String(key);
  const spellings = [text, Number(text), /^-?\d+$/.test(text) ? BigInt(text) : text];
  const match = spellings.find((other) => String(other) === text && indexOf(other) >= 0);
  return match === undefined ? -1 : indexOf(match);
}

/** Makes a root of the first record that it meets in each cycle. */
function cutCycles(parents: Int32Array, report: (cycle: number[]) => void): void {
  const walks = new Uint32Array(parents.length);
  for (let start = 0; start < parents.length; start++) {
    let at = start;
    for (; at >= 0 && walks[at] === 0; at = parents[at]) {
      walks[at] = start + 1;
    }
    if (at >= 0 && walks[at] === start + 1) {
      const cycle = [at];
      for (let next = parents[at]; next !== at; next = parents[next]) {
        cycle.push(next);
      }
      parents[at] = -1;
      report(cycle);
    }
  }
}
