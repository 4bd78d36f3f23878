import { untracked } from '@angular/core';
import { ArrayWatch, RecordSet, SetContext, thresholds } from 'kindling-ui/grids/kernel';
import { FieldReader } from 'kindling-ui/internal';
import { SharedWork, Steps, finish } from 'kindling-ui/internal/steps';
import { CycleReporter, Flattened, flattenNested, writeParents } from './nested-data';
import { watchNested } from './nested-watch';
import { Links, indexOfOtherType, linksOf } from './tree-links';

/** A tree's records, flat, with each one's parent. */
export class TreeRecords<T> extends RecordSet<T> {
  readonly #linking: SharedWork<Links>;
  #links?: Links;

  constructor(
    link: (set: RecordSet<T>) => Steps<Links>,
    data: readonly T[],
    keyOf: FieldReader,
    context: SetContext<T>,
    watch?: ArrayWatch,
  ) {
    super(data, keyOf, context, watch);
    this.#linking = new SharedWork(link(this));
    // Very many are linked between frames, or when their parents are first asked for.
    if (this.length < thresholds.veryManyRecords) {
      finish(this.link());
    }
  }

  get links(): Links {
    return (this.#links ??= untracked(() => finish(this.link())));
  }

  link(): Steps<Links> {
    return this.#linking.result();
  }

  override parentOf(index: number): number {
    return this.links.parents[index] ?? -1;
  }

  override levelOf(index: number): number {
    return this.links.levels[index] ?? 0;
  }

  override childrenOf(index: number): number[] {
    return [...this.links.nesting.childrenOf(index)];
  }

  override descendantsOf(index: number): number[] {
    return this.links.nesting.hasChildren(index) ? [...this.links.nesting.walk(index)] : [];
  }

  override parentIndexOf(parentKey: unknown): number {
    const exact = this.keys.indexOf(parentKey);
    return exact < 0 ? indexOfOtherType(parentKey, (key) => this.keys.indexOf(key)) : exact;
  }

  static fromNested<T>(
    data: readonly T[],
    keyOf: FieldReader,
    context: SetContext<T>,
    childDataKey: string,
    reportCycle: CycleReporter<T>,
  ): TreeRecords<T> {
    const flattened = flattenNested(data, childDataKey, reportCycle);
    const watch = watchNested(data, childDataKey, flattened);
    return new TreeRecords((set) => linkByNesting(set, flattened), flattened.records, keyOf, context, watch);
  }
}

function* linkByNesting<T>(set: RecordSet<T>, flattened: Flattened<T>): Steps<Links> {
  const parents = new Int32Array(set.length);
  yield* writeParents(flattened, parents);
  set.context.added?.forEach(({ parentKey }, offset) => {
    parents[set.storedCount + offset] = parentKey === undefined ? -1 : set.keys.indexOf(parentKey);
  });
  return yield* linksOf(parents);
}
