import { DestroyRef, afterEveryRender } from '@angular/core';
import { GridParts, Snapshot } from 'kindling-ui/grids/kernel';
import { Untyped, isEqual } from 'kindling-ui/internal';

/** These are computed again after each render of the app, so they must be few. */
const SAMPLE_SIZE = 200;

type WatchNeeds = Pick<GridParts<Untyped>, 'host' | 'store' | 'cols'>;

interface Sample {
  readonly records: Snapshot;
  readonly readers: unknown;
  /** By a record's index, its computed values. */
  readonly values: ReadonlyMap<number, unknown[]>;
}

function takeSample({ store, cols }: WatchNeeds): Sample {
  const [records, readers] = [store.current(), cols.computedReaders()];
  const { set } = records;
  const values = new Map<number, unknown[]>();
  for (let index = 0; index < set.length; index += Math.ceil(set.length / SAMPLE_SIZE)) {
    values.set(
      index,
      readers.map((read) => read(set.at(index))),
    );
  }
  return { records, readers, values };
}

/** Whether a value has changed for a reason that the grid knows nothing of. */
function hasDrifted(before: Sample, now: Sample): boolean {
  const delta = before.readers === now.readers ? now.records.deltaSince(before.records) : undefined;
  if (!delta) {
    return false;
  }
  const edited = new Set(delta.changed);
  return [...before.values].some(([old, values]) => {
    const index = delta.newIndexes?.[old] ?? old;
    return now.values.has(index) && !edited.has(index) && !isEqual(values, now.values.get(index));
  });
}

/**
 * A function may read a plain property, such as the value of a reactive form, which tells nobody when it changes.
 * Cells would then show new values under an old total, so this notices the change by its results.
 */
export function watchPlainInputs(needs: WatchNeeds): void {
  const { injector } = needs.host;
  if (injector.get(DestroyRef).destroyed) {
    return;
  }
  let last = takeSample(needs);
  const compare = (): void => {
    const before = last;
    last = takeSample(needs);
    if (hasDrifted(before, last)) {
      needs.store.reread();
      // A function that gives another value each time must not keep the app rendering.
      last = { ...last, readers: undefined };
    }
  };
  afterEveryRender(compare, { injector });
}
