import { untracked } from '@angular/core';
import { AddedRecord, RecordSet, thresholds } from 'kindling-ui/grids/kernel';
import { FieldReader, isSameKey } from 'kindling-ui/internal';
import { SharedWork, Steps, finish, inSteps } from 'kindling-ui/internal/steps';
import { CycleReporter, Flattened, flattenNested, writeParents } from './nested-data';
import { watchNested } from './nested-watch';
import { Nesting } from './nesting';

/** A tree's records, flat, with each one's parent. */
export class TreeRecords<T> extends RecordSet<T> {
  #parents: Int32Array = new Int32Array(this.length);
  /** Many records are linked when their parents are first asked for. Only flat data has `parentKeyOf`. */
  #linking?: { readonly work: SharedWork<void>; readonly parentKeyOf?: FieldReader };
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
    const parentKeyOf = now?.parentKeyOf;
    if (
      !parentKeyOf ||
      !before ||
      !before.work.isDone ||
      before.parentKeyOf !== parentKeyOf ||
      earlier.length !== this.length
    ) {
      return;
    }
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
    return set.#linkedBy(set.#linkByKey(parentKeyOf, reportCycle), parentKeyOf);
  }

  static fromNested<T>(
    data: readonly T[],
    keyOf: FieldReader,
    added: readonly AddedRecord<T>[],
    childDataKey: string,
    reportCycle: CycleReporter<T>,
  ): TreeRecords<T> {
    const flattened = flattenNested(data, childDataKey, reportCycle);
    const set = new TreeRecords(flattened.records, keyOf, added, watchNested(data, childDataKey, flattened));
    return set.#linkedBy(set.#linkByNesting(flattened, added));
  }

  #linkedBy(steps: Steps, parentKeyOf?: FieldReader): this {
    this.#linking = { work: new SharedWork(steps), parentKeyOf };
    if (this.length < thresholds.veryManyRecords) {
      finish(this.#link());
    }
    return this;
  }

  *#linkByNesting(flattened: Flattened<T>, added: readonly AddedRecord<T>[]): Steps {
    yield* writeParents(flattened, this.#parents);
    added.forEach(({ parentKey }, offset) => {
      this.#parents[this.storedCount + offset] = parentKey === undefined ? -1 : this.keys.indexOf(parentKey);
    });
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
