import { GridParts, Refusal, askToAdd, rowDataArgs } from 'kindling-ui/grids/kernel';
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

/** Returns the key that it has there, or nothing when the app cancelled. */
function add(
  { outputs, host, store, writer }: TransferNeeds,
  record: Untyped,
  parentKey: unknown,
  event: Event,
): [unknown] | [] {
  const adding = { isAddRow: true, addRow: true, newRow: true, valid: true, cancel: false, event };
  const args = {
    ...rowDataArgs(host.owner, store.keyOf()(record), record),
    ...adding,
    oldValue: undefined,
    newValue: record,
  };
  const approved = askToAdd(outputs, args);
  if (!approved) {
    return [];
  }
  const [[key, added]] = writer.addAll([approved], parentKey);
  outputs.rowAdded.emit(rowDataArgs(host.owner, key, added));
  return [key];
}

/**
 * Adds records and their descendants to another grid, and deletes each from its own only once all of its branch has
 * arrived. Returns their keys there.
 */
export function transferRecords(
  source: TransferNeeds,
  indexes: readonly number[],
  target: TransferNeeds,
  parentKey: unknown,
  event: Event,
): unknown[] {
  const set = source.store.set();
  const branches = indexes.map((top) =>
    source.store.shape
      .branchOf(set, top)
      .filter((index) => !source.pending.isDeleted(index))
      .map((index) => ({ key: set.keys.keyAt(index), parent: set.parentOf(index), record: detached(source, index) }))
      .map(({ key, parent, record }) => ({
        key,
        record,
        oldParentKey: parent < 0 ? undefined : set.keys.keyAt(parent),
      })),
  );
  const taken = branches.flat().find(({ record }) => target.store.indexOf(target.store.keyOf()(record)) >= 0);
  if (taken) {
    throw new Refusal('igx_grid_key_taken', target.store.keyOf()(taken.record));
  }
  const newKeys = new KeyedMap<unknown>();
  const arrives = ({ key, record, oldParentKey }: (typeof branches)[0][0]): boolean => {
    const under = target.store.shape.isTree && newKeys.has(oldParentKey) ? newKeys.get(oldParentKey) : parentKey;
    return add(target, record, under, event).some((newKey) => newKeys.set(key, newKey));
  };
  const arrived = branches.filter((branch) => branch.every(arrives)).map(([{ key }]) => key);
  source.writer.asOneStep(() => arrived.forEach((key) => source.writer.deleteRow(key)));
  return arrived.map((key) => newKeys.get(key));
}
