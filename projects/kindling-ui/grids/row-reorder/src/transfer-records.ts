import { GridParts, Refusal, rowDataArgs } from 'kindling-ui/grids/kernel';
import { askToTake, keyOfPlace } from 'kindling-ui/grids/record-moves';
import { KeyedMap, Untyped, merge, replacing, withField } from 'kindling-ui/internal';

export type TransferNeeds = Pick<GridParts<Untyped>, 'outputs' | 'host' | 'store' | 'pending' | 'writer'>;

/** With its pending values, and without what ties it to its place in the other grid. */
function detached({ store }: TransferNeeds, index: number): Untyped {
  const { childrenField, parentField } = store.shape;
  const set = store.set();
  const record = set.at(index);
  if (childrenField && set.childrenOf(index).length > 0) {
    return merge(record, replacing(childrenField, []));
  }
  return parentField && set.parentOf(index) >= 0 ? withField(record, parentField, null) : record;
}

/**
 * Adds records and their descendants to another grid, and deletes each from its own only once all of its branch has
 * arrived. Returns their keys there.
 */
export function transferRecords(
  source: TransferNeeds,
  keys: readonly unknown[],
  target: TransferNeeds,
  parentKey: unknown,
  event: Event,
): unknown[] {
  const { store, pending, writer } = source;
  const set = store.set();
  const branches = keys.map((top) =>
    store.shape
      .branchOf(set, store.indexOf(top))
      .filter((index) => !pending.isDeleted(index))
      .map((index) => ({
        key: set.keys.keyAt(index),
        record: detached(source, index),
        oldParentKey: keyOfPlace(source, set.parentOf(index)),
      })),
  );
  const taken = branches.flat().find(({ record }) => target.store.indexOf(target.store.keyOf()(record)) >= 0);
  if (taken) {
    throw new Refusal('igx_grid_key_taken', target.store.keyOf()(taken.record));
  }
  const newKeys = new KeyedMap<unknown>();
  const arrives = ({ key, record, oldParentKey }: (typeof branches)[0][0]): boolean => {
    const under = target.store.shape.isTree && newKeys.has(oldParentKey) ? newKeys.get(oldParentKey) : parentKey;
    const approved = askToTake(target, record, event);
    if (approved) {
      const [[newKey, added]] = target.writer.addAll([approved], under);
      target.outputs.rowAdded.emit(rowDataArgs(target.host.owner, newKey, added));
      newKeys.set(key, newKey);
    }
    return !!approved;
  };
  const arrived = branches.filter((branch) => branch.every(arrives)).map(([{ key }]) => key);
  writer.asOneStep(() => arrived.forEach((key) => writer.deleteRow(key)));
  return arrived.map((key) => newKeys.get(key));
}
