import { KeyedMap, Untyped, isSameKey, merge } from 'kindling-ui/internal';
import { Change, Entry } from './changes';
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

/** The pending states, and the steps that led to them. Each action holds both of its states, so nothing is replayed. */
export class History {
  readonly changes = new KeyedMap<Change>();
  done: Step[] = [];
  undone: Step[] = [];

  record(step: Step): void {
    this.undone = [];
    this.#apply(step);
  }

  undo(): readonly Action[] | undefined {
    const step = this.done.pop();
    if (step) {
      step.toReversed().forEach(({ transaction, before }) => this.#set(transaction.id, before));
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

  /** Drops the states of some records, and every trace of them from the steps. */
  forget(isDropped: (id: Untyped, path: readonly Untyped[]) => boolean, keepsOutside: boolean): void {
    const isKept = ({ transaction, before, after }: Action): boolean =>
      !isDropped(transaction.id, (after ?? before)?.path ?? []);
    const keep = (steps: Step[]): Step[] =>
      steps
        .map((step): Step => (step.outside && keepsOutside ? step : step.filter(isKept)))
        .filter((step) => step.outside ?? step.length > 0);
    this.done = keep(this.done);
    this.undone = keep(this.undone);
    for (const { id, path } of this.changes.values()) {
      if (isDropped(id, path)) {
        this.changes.delete(id);
      }
    }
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
    this.#set(id, amended(this.changes.get(id)));
    // The next step to redo is the last one.
    this.undone = this.undone.toReversed().map(amendStep).reverse();
  }

  #apply(step: readonly Action[]): void {
    step.forEach(({ transaction, after }) => this.#set(transaction.id, after));
    this.done.push(step);
  }

  #set(id: Untyped, change: Change | undefined): void {
    if (change) {
      this.changes.set(id, change);
    } else {
      this.changes.delete(id);
    }
  }
}
