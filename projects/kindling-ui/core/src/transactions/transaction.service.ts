import { EventEmitter, Injectable, signal, untracked } from '@angular/core';
import { KeyedMap, RecordWrites, Untyped, isSameKey, messageOf, misuse, snapshot } from 'kindling-ui/internal';
import { Action, Batch, OutsideChange } from './batch';
import { Change, Entry, mergedValue } from './changes';
import { Commit, DataShape } from './commit';
import { State, StateUpdateEvent, Transaction, TransactionEventOrigin, TransactionType } from './types';

const NAME = 'IgxTransactionService';

/** What a service asks of the grid that it belongs to. */
interface BatchOwner {
  shape(): DataShape;
  /** Changes build on data that was fetched after they were made. */
  recordOf(id: Untyped): Untyped;
  /** Commits to data that must not be written to, and tells whether it did. */
  commit(data: Untyped[], changes: readonly Change[]): boolean;
  /** Whether a step that changes these records may be undone or redone. */
  allowsStep(ids: readonly unknown[]): boolean;
}

function hasAncestor(path: readonly unknown[], id: unknown): boolean {
  return path.some((ancestor) => isSameKey(ancestor, id));
}

/**
 * Collects changes to records, with undo and redo, and leaves the data alone until `commit`.
 * Templates and `computed`s that read from it follow it. What it returns are copies.
 */
@Injectable()
export class IgxTransactionService<T extends Transaction = Transaction, S extends State = State> {
  /** Emits after each change, undo, redo or clearing. */
  readonly onStateUpdate = new EventEmitter<StateUpdateEvent>();
  /** The field that holds a record's id. With it, `commit` also finds records that were fetched again. */
  primaryKey?: string;
  /** @internal What this service is the public face of. */
  readonly batch = new Batch();

  #owner?: BatchOwner;
  readonly #revision = signal({});
  #pending?: { readonly actions: Action[]; readonly changes: Map<Untyped, Change | undefined> };

  /** Whether there is a step to undo. In a grid, one that would change a read-only row does not count. */
  get canUndo(): boolean {
    return this.#allows(this.batch.done.at(-1));
  }

  /** Whether there is an undone step to apply again. */
  get canRedo(): boolean {
    return this.#allows(this.batch.undone.at(-1));
  }

  /** Records a transaction. UPDATE and DELETE need the record from the data. One that changes nothing is not logged. */
  add(given: T, recordRef?: Untyped): void {
    const transaction: Entry = this.#copyOf(given);
    const stored = this.stored(transaction.id, true);
    const before = stored && this.#rebased(stored);
    let after: Change | undefined;
    try {
      after = this.batch.changeAfter(this.asSeenBy(transaction, before), transaction, recordRef);
    } catch (error) {
      throw misuse(NAME, `cannot ${transaction.type} ${String(transaction.id)}, because`, messageOf(error));
    }
    if (after === before) {
      return;
    }
    const action = { transaction, recordRef, before, after };
    if (this.#pending) {
      this.#pending.actions.push(action);
      this.#pending.changes.set(transaction.id, after);
      this.#revision.set({});
    } else {
      this.batch.record([action]);
      this.#notify(TransactionEventOrigin.ADD, [action]);
    }
  }

  /** The transactions that are not undone, oldest first: all, or those of one record. */
  getTransactionLog(id?: Untyped): T[] {
    this.#revision();
    const log = this.batch.done.flat().map(({ transaction }) => transaction);
    return log
      .filter((transaction) => id === undefined || isSameKey(transaction.id, id))
      .map((transaction) => this.#copyOf(transaction));
  }

  /** One transaction a changed record. With `mergeChanges` it holds the whole record, else the changed fields. */
  getAggregatedChanges(mergeChanges: boolean): T[] {
    this.#revision();
    return this.#liveChanges().map((change) =>
      this.#copyOf({
        id: change.id,
        type: change.type,
        newValue: mergeChanges ? mergedValue(this.#rebased(change)) : change.value,
        ...this.placeOf(change),
      }),
    );
  }

  /** A record's state, or undefined. With `pending`, what was added since `startPending` counts. */
  getState(id: Untyped, pending = false): S {
    const change = this.#visible(id, pending);
    return (change && {
      type: change.type,
      value: snapshot(change.value),
      recordRef: change.recordRef,
      ...this.placeOf(change),
    }) as S;
  }

  /** A record's changed fields, or with `mergeChanges` the whole changed record. Null when it has no change. */
  getAggregatedValue(id: Untyped, mergeChanges: boolean): Untyped {
    const change = this.#visible(id, true);
    return change ? snapshot(mergeChanges ? mergedValue(this.#rebased(change)) : change.value) : null;
  }

  /** Starts to gather transactions into one undo step. */
  startPending(): void {
    this.#pending ??= { actions: [], changes: new KeyedMap() };
  }

  /** Keeps or drops what was gathered since `startPending`. */
  endPending(commit: boolean): void {
    const actions = this.#pending?.actions ?? [];
    this.#pending = undefined;
    if (actions.length > 0) {
      if (commit) {
        this.batch.record(actions);
      }
      this.#notify(TransactionEventOrigin.END, commit ? actions : []);
    }
  }

  /** Takes back the last step. It throws between `startPending` and `endPending`. */
  undo(): void {
    this.#requireNothingPending('undo');
    const step = untracked(() => this.canUndo) && this.batch.undo();
    if (step) {
      this.#notify(TransactionEventOrigin.UNDO, step);
    }
  }

  /** Applies the last undone step again. It throws between `startPending` and `endPending`. */
  redo(): void {
    this.#requireNothingPending('redo');
    const step = untracked(() => this.canRedo) && this.batch.redo();
    if (step) {
      this.#notify(TransactionEventOrigin.REDO, step);
    }
  }

  /** Writes all changes, or one record's, to `data`. When that fails, neither the data nor the log has changed. */
  commit(data: Untyped[], id?: Untyped): void {
    const shape = this.#owner?.shape();
    this.commitTo(data, { ...shape, primaryKey: this.primaryKey ?? shape?.primaryKey }, id);
  }

  /** Drops all changes, or one record's, with their history. */
  clear(id?: Untyped): void {
    if (id === undefined) {
      this.#pending = undefined;
      this.batch.done.toReversed().forEach(({ outside }) => outside?.undo(true));
    } else {
      this.#requireNothingPending('clear one record');
    }
    const change = this.stored(id, false);
    this.#forget(id, change?.type === TransactionType.ADD || !!change?.vanished);
  }

  /** @internal Makes this the batch of a grid. */
  serve(owner: BatchOwner): void {
    this.#owner = owner;
  }

  /** @internal Gives a record that is added, and not yet committed, values that come from elsewhere. It is no undo step. */
  amendAddition(id: Untyped, patch: object): void {
    this.batch.amendAddition(id, snapshot(patch));
    this.#revision.set({});
  }

  /** @internal Makes an undo step of a change that is in the data already. `clear` takes it back, and `commit` keeps it. */
  addOutsideChange(outside: OutsideChange): void {
    this.batch.record(Object.assign([], { outside }));
    this.#notify(TransactionEventOrigin.ADD, []);
  }

  /** @internal See `Batch.rebase`. The app hears of it as of a commit. */
  rebase(...args: Parameters<Batch['rebase']>): void {
    this.#pending = undefined;
    this.batch.rebase(...args);
    this.#notify(TransactionEventOrigin.CLEAR, []);
  }

  /** @internal Writes changes to the data, all or none, and leaves the batch alone. */
  write(data: Untyped[], changes: readonly Change[], shape: DataShape = this.#owner?.shape() ?? {}): void {
    try {
      if (!this.#owner?.commit(data, changes)) {
        RecordWrites.allOrNothing((writes) => {
          const commit = new Commit(data, changes, shape, writes);
          this.plan(commit, shape);
          commit.fillArrays();
        });
      }
    } catch (error) {
      throw misuse(NAME, 'nothing was committed, because', messageOf(error));
    }
  }

  protected commitTo(data: Untyped[], shape: DataShape, id: Untyped): void {
    this.#requireNothingPending('commit');
    const isDeleted = this.stored(id, false)?.type === TransactionType.DELETE;
    const changes = this.#liveChanges().filter(
      (change) => id === undefined || isSameKey(change.id, id) || (isDeleted && hasAncestor(change.path, id)),
    );
    this.write(data, this.toWrite(changes, shape, id), shape);
    this.#forget(id, isDeleted);
  }

  protected stored(id: Untyped, pending: boolean): Change | undefined {
    return pending && this.#pending?.changes.has(id) ? this.#pending.changes.get(id) : this.batch.changes.get(id);
  }

  // The hierarchical service overrides these five.

  /** A change as its ancestors' changes leave it. */
  protected effective(change: Change, _pending: boolean): Change {
    return change;
  }

  /** The state that a new transaction builds on. */
  protected asSeenBy(_transaction: Entry, change: Change | undefined): Change | undefined {
    return change;
  }

  protected placeOf(_change: Change): { path?: Untyped[] } {
    return {};
  }

  protected toWrite(changes: Change[], _shape: DataShape, _id: Untyped): Change[] {
    return changes;
  }

  protected plan(commit: Commit, _shape: DataShape): void {
    commit.plan(commit.data, commit.additions);
  }

  #allows(step: readonly Action[] | undefined): boolean {
    this.#revision();
    return !!step && (this.#owner?.allowsStep(step.map(({ transaction }) => transaction.id)) ?? true);
  }

  #rebased(change: Change): Change {
    const recordRef = change.recordRef && this.#owner?.recordOf(change.id);
    return recordRef ? { ...change, recordRef } : change;
  }

  #visible(id: Untyped, pending: boolean): Change | undefined {
    this.#revision();
    const stored = this.stored(id, pending);
    const change = stored && this.effective(stored, pending);
    return change?.vanished ? undefined : change;
  }

  #liveChanges(): Change[] {
    const changes = [...this.batch.changes.values()].map((change) => this.effective(change, false));
    return changes.filter((change) => !change.vanished).sort((a, b) => a.order - b.order);
  }

  #copyOf(entry: Entry): T {
    // A large paste makes many, and the Angular CLI compiles a spread to slow code.
    const copy = Object.assign({}, entry, entry.path && { path: [...entry.path] });
    copy.newValue = snapshot(entry.newValue);
    return copy as Transaction as T;
  }

  #forget(id: Untyped, withDescendants: boolean): void {
    this.batch.forget(
      (each, path) => id === undefined || isSameKey(each, id) || (withDescendants && hasAncestor(path, id)),
      id !== undefined,
    );
    this.#notify(TransactionEventOrigin.CLEAR, []);
  }

  #requireNothingPending(action: string): void {
    if (this.#pending?.actions.length) {
      throw misuse(NAME, `cannot ${action} while transactions are pending.`, 'Call endPending() first.');
    }
  }

  #notify(origin: TransactionEventOrigin, actions: readonly Action[]): void {
    this.#revision.set({});
    if (this.onStateUpdate.observed) {
      const copies = actions.map(({ transaction, recordRef }) => ({
        transaction: this.#copyOf(transaction),
        recordRef,
      }));
      this.onStateUpdate.emit({ origin, actions: copies });
    }
  }
}

/** igx has an interface of this name. */
export type TransactionService<T extends Transaction = Transaction, S extends State = State> = IgxTransactionService<
  T,
  S
>;
