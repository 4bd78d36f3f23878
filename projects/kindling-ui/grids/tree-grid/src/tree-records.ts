import { untracked } from '@angular/core';
import {
  ɵAddedRecord as AddedRecord,
  ɵRecordSet as RecordSet,
  ɵVERY_MANY_RECORDS as VERY_MANY_RECORDS,
} from 'kindling-ui/grids/core';
import { FieldReader, isSameKey, Untyped } from 'kindling-ui/internal';
import { SharedWork, Steps, finish, inSteps } from 'kindling-ui/internal/steps';
import { Nesting } from './nesting';

/** Gets the records of a cycle, which has been cut. */
export type CycleReporter<T> = (records: T[]) => void;

/** A tree's records, flat, with each one's parent. */
export class TreeRecords<T> extends RecordSet<T> {
  #parents: Int32Array = new Int32Array(this.length).fill(-1);
  /** For flat data, whose records are linked when their parents are first asked for. */
  #linking?: { readonly work: SharedWork<void>; readonly parentKeyOf: FieldReader };
  #nesting?: Nesting;
  #preorder?: Uint32Array;
  #levels?: Uint32Array;

  /** -1 for a root. */
  get parents(): Int32Array {
    if (this.#linking?.work.isDone === false) {
      untracked(() => finish(this.#link()));
    }
    return this.#parents;
  }

  /** In the data's order. */
  get nesting(): Nesting {
    const { parents } = this;
    return (this.#nesting ??= finish(Nesting.inSteps(parents, null)));
  }

  /** All records, each before its children. */
  get preorder(): Uint32Array {
    const { nesting } = this;
    return (this.#preorder ??= nesting.walk());
  }

  get levels(): Uint32Array {
    return (this.#levels ??= finish(levelsOf(this.parents, this.preorder)));
  }

  /** Works out in steps what the getters would in one go. */
  *prepare(): Steps {
    yield* this.#link();
    const nesting = (this.#nesting ??= yield* Nesting.inSteps(this.#parents, null));
    const preorder = (this.#preorder ??= yield* nesting.walkInSteps());
    this.#levels ??= yield* levelsOf(this.#parents, preorder);
  }

  override inherit(earlier: RecordSet<T>, replaced: readonly number[]): void {
    const [before, now] = [earlier instanceof TreeRecords && earlier.#linking, this.#linking];
    if (!before || !before.work.isDone || before.parentKeyOf !== now?.parentKeyOf || earlier.length !== this.length) {
      return;
    }
    const { parentKeyOf } = now;
    if (replaced.every((row) => isSameKey(parentKeyOf(earlier.originals[row]), parentKeyOf(this.originals[row])))) {
      const tree = earlier as TreeRecords<T>;
      this.#linking = before;
      [this.#parents, this.#nesting, this.#preorder, this.#levels] = [
        tree.#parents,
        tree.#nesting,
        tree.#preorder,
        tree.#levels,
      ];
    }
  }

  override parentOf(index: number): number {
    return this.parents[index] ?? -1;
  }

  override levelOf(index: number): number {
    return this.levels[index] ?? 0;
  }

  override childrenOf(index: number): number[] {
    return [...this.nesting.childrenOf(index)];
  }

  override descendantsOf(index: number): number[] {
    return this.nesting.hasChildren(index) ? [...this.nesting.walk(index)] : [];
  }

  override parentIndexOf(parentKey: unknown): number {
    const exact = this.keys.indexOf(parentKey);
    return exact < 0 ? indexOfOtherType(parentKey, (key) => this.keys.indexOf(key)) : exact;
  }

  /** Links records by key, in any order. One whose parent is missing is a root. */
  static fromFlat<T>(
    data: readonly T[],
    keyOf: FieldReader,
    added: readonly AddedRecord<T>[],
    parentKeyOf: FieldReader,
    reportCycle: CycleReporter<T>,
  ): TreeRecords<T> {
    const set = new TreeRecords(data, keyOf, added);
    set.#linking = { work: new SharedWork(set.#linkByKey(parentKeyOf, reportCycle)), parentKeyOf };
    if (set.length < VERY_MANY_RECORDS) {
      finish(set.#link());
    }
    return set;
  }

  static fromNested<T>(
    data: readonly T[],
    keyOf: FieldReader,
    added: readonly AddedRecord<T>[],
    childDataKey: string,
    reportCycle: CycleReporter<T>,
  ): TreeRecords<T> {
    const { records, parents } =
      flatten(data, childDataKey) ?? (flatten(data, childDataKey, reportCycle) as Flattened<T>);
    const set = new TreeRecords(records, keyOf, added);
    set.#parents.set(parents);
    added.forEach(({ parentKey }, offset) => {
      set.#parents[records.length + offset] = parentKey === undefined ? -1 : set.keys.indexOf(parentKey);
    });
    return set;
  }

  *#link(): Steps {
    yield* this.#linking?.work.result() ?? [];
  }

  *#linkByKey(parentKeyOf: FieldReader, reportCycle: CycleReporter<T>): Steps {
    const [parents, originals] = [this.#parents, this.originals];
    const indexOf = this.keys.lookup();
    yield* inSteps(0, parents.length, (from, to) => {
      for (let index = from; index < to; index++) {
        const parentKey = parentKeyOf(originals[index]);
        const exact = parentKey == null ? -1 : indexOf(parentKey);
        const parent = exact < 0 ? indexOfOtherType(parentKey, indexOf) : exact;
        // A root with the id 0 may well have '0' for "no parent".
        parents[index] = exact < 0 && parent === index ? -1 : parent;
      }
    });
    const nesting = yield* Nesting.inSteps(parents, null);
    const preorder = yield* nesting.walkInSteps();
    if (preorder.length < this.length) {
      cutCycles(parents, (cycle) => reportCycle(cycle.map((index) => originals[index])));
    } else {
      [this.#nesting, this.#preorder] = [nesting, preorder];
    }
  }
}

function* levelsOf(parents: Int32Array, preorder: Uint32Array): Steps<Uint32Array> {
  const levels = new Uint32Array(parents.length);
  yield* inSteps(0, preorder.length, (from, to) => {
    for (let place = from; place < to; place++) {
      const parent = parents[preorder[place]];
      levels[preorder[place]] = parent < 0 ? 0 : levels[parent] + 1;
    }
  });
  return levels;
}

/** Finds the key 1 for '1' or 1n, and so on: forms, CSV files and servers often mix them. '01' is another key. */
function indexOfOtherType(key: unknown, indexOf: (key: unknown) => number): number {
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

function floorToPowerOfTwo(number: number): number {
  return 1 << (31 - Math.clz32(number));
}

interface Flattened<T> {
  readonly records: T[];
  readonly parents: number[];
}

/**
 * Without a reporter it gives up, with null, on a cycle, which it notices cheaply but late: by comparing each record
 * with its ancestor at the last power of two. With one, it compares with all ancestors, and cuts the cycle.
 */
function flatten<T>(data: readonly T[], childDataKey: string, reportCycle?: CycleReporter<T>): Flattened<T> | null {
  const records: T[] = [];
  const parents: number[] = [];
  const open = [{ list: data, next: 0, parent: -1 }];
  const ancestors = new Set<T>();
  for (let level = open[0]; level; level = open[open.length - 1]) {
    if (level.next === level.list.length) {
      open.pop();
      ancestors.delete(records[level.parent]);
      continue;
    }
    const record = level.list[level.next++];
    const children = (record as Untyped)?.[childDataKey];
    const hasChildren = Array.isArray(children) && children.length > 0;
    if (hasChildren && reportCycle && ancestors.has(record)) {
      const path = open.slice(1).map(({ parent }) => records[parent]);
      reportCycle(path.slice(path.indexOf(record)));
      continue;
    }
    if (hasChildren && !reportCycle && open.length > 1) {
      // Brent's cycle detection: compare with the ancestor at the last power-of-two depth.
      const checkpoint = open[floorToPowerOfTwo(open.length - 1)];
      if (records[checkpoint.parent] === record) {
        return null;
      }
    }
    parents.push(level.parent);
    records.push(record);
    if (hasChildren) {
      open.push({ list: children, next: 0, parent: records.length - 1 });
      if (reportCycle) {
        ancestors.add(record);
      }
    }
  }
  return { records, parents };
}
