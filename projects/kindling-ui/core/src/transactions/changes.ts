import { Untyped, combinePatches, difference, merge } from 'kindling-ui/internal';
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
  if (!Object.values(TransactionType).includes(type)) {
    throw new Error(`"${type}" is no type. Use TransactionType.ADD, UPDATE or DELETE.`);
  }
  if (type !== TransactionType.DELETE && (typeof newValue !== 'object' || newValue === null)) {
    throw new Error('newValue is not an object. Pass the record, or its changed fields.');
  }
  if (type === TransactionType.ADD) {
    if (before && !before.vanished) {
      throw new Error(`it already has a pending ${before.type}. Give a new record an id of its own.`);
    }
    return { id, type, value: newValue, recordRef: undefined, path, order };
  }
  if (before?.type === TransactionType.DELETE) {
    throw new Error('it is deleted. Undo or clear that first.');
  }
  if (!before && (typeof recordRef !== 'object' || recordRef === null)) {
    throw new Error('it has no record. Pass the one from the data as the second argument.');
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
