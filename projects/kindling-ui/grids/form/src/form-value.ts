// A form's value is what the user sees. With `batchEditing` that is more than the grid's data, which stays as it is stored.
import { TransactionType } from 'kindling-ui/core';
import { Needs } from 'kindling-ui/grids/kernel';
import { KeyedMap, Untyped, difference, isEqual, withField } from 'kindling-ui/internal';

export type ValueNeeds = Needs<Untyped, 'store' | 'locks' | 'pending' | 'writer' | 'childGrids'>;

/** The data with the pending changes of the grid and its child grids. Without any, it is the grid's own array. */
export function shownData({ store, pending, childGrids }: ValueNeeds): readonly Untyped[] {
  const set = store.catchUp();
  const replaced = new Map([...set.replacedRows].map((index) => [index, set.at(index)]));
  for (const { island, parentKey, parts } of childGrids?.used() ?? []) {
    const [index, children] = [set.keys.indexOf(parentKey), shownData(parts)];
    if (index >= 0 && children !== parts.store.source().records) {
      replaced.set(index, withField(replaced.get(index) ?? set.at(index), island, children));
    }
  }
  const { records } = store.source();
  if (pending.size === 0 && [...replaced].every(([index, record]) => record === set.originals[index])) {
    return records;
  }
  const removed = new Set<number>();
  pending.deleted()?.forEach((isDeleted, index) => isDeleted && removed.add(index));
  return store.shape.rebuild(records, set, {
    replaced: new Map([...replaced].filter(([index]) => index < set.storedCount)),
    removed,
    added: store.added().map((added) => ({ ...added, record: set.at(set.keys.indexOf(added.key)) })),
  }).data;
}

/**
 * If the app has made `next` from the form's value, its differences join the batch, and the answer is true. Taken as
 * stored data, it would hold the user's changes, and no save would send them.
 */
export function joinBatch({ store, locks, pending, writer }: ValueNeeds, shown: Untyped[], next: Untyped[]): boolean {
  const [before, after] = [shown, next].map((list) => store.shape.collect(list, store.keyOf(), {}));
  const earlier = new KeyedMap(before.originals.map((record, index) => [before.keys.keyAt(index), record]));
  const pairs = after.originals.map((record, index) => {
    const key = after.keys.keyAt(index);
    return { index, key, record, old: earlier.get(key), type: pending.typeOf(key) };
  });
  const hasChange = ({ key, record }: (typeof pairs)[number]): boolean =>
    !!pending.changeOf(key) && !difference(record, pending.changeOf(key));
  const isDerived =
    pairs.some((pair) => pair.record === pair.old || hasChange(pair)) &&
    !pairs.some(({ type }) => type === TransactionType.DELETE) &&
    !isEqual(next, store.source().records);
  if (isDerived) {
    const join = (): void => {
      for (const { index, key, record, old } of pairs) {
        earlier.delete(key);
        const patch = (old && old !== record && difference(old, record)) || {};
        delete patch[store.shape.childrenField ?? ''];
        if (!old && store.indexOf(key) < 0) {
          const parent = after.parentOf(index);
          writer.addAll([record], parent < 0 ? undefined : after.keys.keyAt(parent));
        } else if (Object.keys(patch).length > 0) {
          writer.update(key, () => patch);
        }
      }
      earlier.forEach((_, key) => writer.deleteRow(key));
    };
    // The form's value is the grid's data, which arrives in a read-only grid too.
    locks.lift(() => pending.asOneUndoStep(join));
  }
  return isDerived;
}
