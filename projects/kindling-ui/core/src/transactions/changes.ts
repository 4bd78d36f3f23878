import { Untyped, combinePatches, difference, merge } from 'kindling-ui/internal';
import { illegal } from './illegal';
import { HierarchicalState, Transaction, TransactionType } from './types';

/** A record's pending state. Never changed, only replaced, which is what makes undo a swap. */
export interface Change extends HierarchicalState {
  readonly id: Untyped;
  /** Rises with each record's first change. */
  readonly order: number;
  /** Added and then deleted: nothing to commit, but no longer editable either. */
  readonly vanished?: boolean;
}

export type Entry = Transaction & { path?: Untyped[] };

/** The state after one more transaction, or undefined for no change. Throws when the transaction is illegal. */
export function nextChange(
  before: Change | undefined,
  entry: Entry,
  recordRef: Untyped,
  order: number,
): Change | undefined {
  const { id, type, newValue, path = [] } = entry;
  if (id == null) {
    throw illegal('it has no id.', 'id');
  }
  if (!Object.values(TransactionType).includes(type)) {
    throw illegal(`"${type}" is no type.`, 'type');
  }
  if (type !== TransactionType.DELETE && (typeof newValue !== 'object' || newValue === null)) {
    throw illegal('newValue is not an object.', 'newValue');
  }
  if (type === TransactionType.ADD) {
    if (before && !before.vanished) {
      throw illegal(`it already has a pending ${before.type}.`, 'taken');
    }
    return { id, type, value: newValue, recordRef: undefined, path, order };
  }
  if (before?.type === TransactionType.DELETE) {
    throw illegal('it is deleted.', 'deleted');
  }
  if (!before && (typeof recordRef !== 'object' || recordRef === null)) {
    throw illegal('it has no record.', 'recordRef');
  }

  const base: Change = before ?? { id, type, value: {}, recordRef, path, order };
  if (type === TransactionType.DELETE) {
    return { ...base, type, value: null, vanished: base.type === TransactionType.ADD };
  }
  if (base.type === TransactionType.ADD) {
    return difference(base.value, newValue) ? { ...base, value: merge(base.value, newValue) } : before;
  }
  if (before && !difference(merge(base.recordRef, base.value), newValue)) {
    return before;
  }
  const changed = difference(base.recordRef, combinePatches(base.value, newValue));
  return changed && { ...base, value: changed };
}

/** The record as it will be after the commit. For a deletion, as it was. */
export function mergedValue({ type, value, recordRef }: Change): Untyped {
  if (type === TransactionType.ADD) {
    return value;
  }
  return type === TransactionType.UPDATE ? merge(recordRef, value) : recordRef;
}
