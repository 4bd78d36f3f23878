import { KeyedMap, Untyped, detachedValuesOf, isEqual, isSameKey, merge } from 'kindling-ui/internal';
import { Change, Entry, nextChange } from './changes';
import { TransactionType } from './types';

export interface Action {
  readonly transaction: Entry;
  readonly recordRef: Untyped;
  readonly before: Change | undefined;
  readonly after: Change | undefined;
}

/** A change that no transaction can tell, such as of a grid's order. It is in the data already. */
export interface OutsideChange {
  /** `isDiscarded` is set when all steps are being cleared. */
  undo(isDiscarded: boolean): void;
  redo(): void;
}

/** One with an outside change has no actions. */
type Step = readonly Action[] & { readonly outside?: OutsideChange };

/** A change that was sent to a server, and that no answer has settled. */
export interface Attempt {
  readonly changeId: string;
  /** What was sent last. An addition stays one, also when it is being taken back. */
  readonly type: TransactionType;
  /** Each `newValue` that it was sent with. */
  readonly values: readonly object[];
  readonly path?: readonly unknown[];
  /** One of the requests was a deletion. */
  readonly mayBeDeleted?: boolean;
  /** The server has turned the last request down, so asking again would tell nothing new. */
  readonly wasRefused?: boolean;
  /** For an addition, the keys that the grid had when it was sent. Unset once its stored row may be listed too. */
  readonly keysBefore?: { indexOf(key: unknown, hint?: number): number };
}

/** Writes to one of the maps, which others may only read. */
function put<V>(map: ReadonlyMap<unknown, V>, key: unknown, value: V | null | undefined): void {
  if (value) {
    (map as Map<unknown, V>).set(key, value);
  } else {
    (map as Map<unknown, V>).delete(key);
  }
}

/**
 * By key, all that is known of the records that differ from the stored ones, or may, and the steps that led there.
 * Each action holds both of its states, so nothing is replayed.
 */
export class Batch {
  readonly changes: ReadonlyMap<unknown, Change> = new KeyedMap();
  /** Each record as it was when its change began. Data that comes later must not hide a conflict. */
  readonly originals: ReadonlyMap<unknown, Untyped> = new KeyedMap();
  /** An attempt outlasts the undo of its change, which has yet to be taken back. */
  readonly attempts: ReadonlyMap<unknown, Attempt> = new KeyedMap();
  done: Step[] = [];
  undone: Step[] = [];

  #nextOrder = 0;
  #heldKey?: () => unknown;

  /** The state after one more transaction. It is not recorded yet. */
  changeAfter(before: Change | undefined, transaction: Entry, recordRef: Untyped): Change | undefined {
    return nextChange(before, transaction, recordRef, this.#nextOrder++);
  }

  record(step: Step): void {
    this.undone = [];
    this.#apply(step);
  }

  undo(): readonly Action[] | undefined {
    const step = this.done.pop();
    if (step) {
      step.toReversed().forEach(({ transaction, before }) => put(this.changes, transaction.id, before));
      this.undone.push(step);
      step.outside?.undo(false);
    }
    return step;
  }

  redo(): readonly Action[] | undefined {
    const step = this.undone.pop();
    if (step) {
      this.#apply(step);
      step.outside?.redo();
    }
    return step;
  }

  joinStepsAfter(count: number): void {
    if (this.done.length > count + 1) {
      this.done.push(this.done.splice(count).flat());
    }
  }

  /** Drops all that is known of some records, and every trace of them from the steps. */
  forget(isDropped: (id: Untyped, path: readonly Untyped[]) => boolean, keepsOutside: boolean): void {
    const isKept = ({ transaction, before, after }: Action): boolean =>
      !isDropped(transaction.id, (after ?? before)?.path ?? []);
    const keep = (steps: Step[]): Step[] =>
      steps
        .map((step): Step => (step.outside && keepsOutside ? step : step.filter(isKept)))
        .filter((step) => step.outside ?? step.length > 0);
    this.done = keep(this.done);
    this.undone = keep(this.undone);
    for (const map of [this.originals, this.attempts, this.changes]) {
      for (const id of map.keys()) {
        if (isDropped(id, (this.changes.get(id) ?? this.attempts.get(id))?.path ?? [])) {
          put(map, id, null);
        }
      }
    }
  }

  /**
   * Starts again from what a server has. `saved` has the records that it has answered for, with null for one that is
   * gone. `steps` are the new history: one transaction for each record that is left to save.
   */
  rebase(saved: ReadonlyMap<unknown, object | null>, steps: readonly Step[]): void {
    (this.changes as Map<unknown, Change>).clear();
    this.done = [];
    this.undone = [];
    saved.forEach((original, id) => {
      put(this.originals, id, original);
      put(this.attempts, id, null);
    });
    steps.forEach((step) => this.#apply(step));
  }

  setAttempt(id: unknown, attempt: Attempt | null): void {
    put(this.attempts, id, attempt);
  }

  setOriginal(id: unknown, original: object | null): void {
    put(this.originals, id, original);
  }

  /** Notes what a record is like before a change, unless new data has altered a field that is already changed. */
  noteOriginal(id: unknown, record: Untyped): void {
    const original = this.originals.get(id);
    const change = this.changes.get(id);
    const isSame = (name: string): boolean => isEqual(original[name], record[name]);
    if (!isSameKey(id, this.#heldKey?.()) && (!change || !original || Object.keys(change.value ?? {}).every(isSame))) {
      put(this.originals, id, detachedValuesOf(record));
    }
  }

  /** Keeps the original of the record that is being typed in, whose key a save may change. Without one, it lets go. */
  holdOriginal(currentKey?: () => unknown): void {
    this.#heldKey = currentKey;
  }

  /** Gives an added record more values, as if it had had them from the start. Later edits stay on top. */
  amendAddition(id: Untyped, patch: object): void {
    let value: Untyped;
    const amended = (change: Change | undefined): Change | undefined =>
      change?.type === TransactionType.ADD ? { ...change, value } : change;
    const amend = (action: Action): Action => {
      const { transaction, before, after } = action;
      if (!isSameKey(transaction.id, id)) {
        return action;
      }
      const earlier = amended(before);
      const isAddition = transaction.type === TransactionType.ADD;
      value = isAddition ? merge(transaction.newValue, patch) : merge(value, transaction.newValue ?? {});
      const logged = isAddition ? { ...transaction, newValue: value } : transaction;
      return { ...action, transaction: logged, before: earlier, after: amended(after) };
    };
    const amendStep = (step: Step): Step => (step.outside ? step : step.map(amend));
    this.done = this.done.map(amendStep);
    put(this.changes, id, amended(this.changes.get(id)));
    // The next step to redo is the last one.
    this.undone = this.undone.toReversed().map(amendStep).reverse();
  }

  #apply(step: readonly Action[]): void {
    step.forEach(({ transaction, after }) => put(this.changes, transaction.id, after));
    this.done.push(step);
  }
}
