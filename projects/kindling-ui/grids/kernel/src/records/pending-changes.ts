import { computed, signal, untracked } from '@angular/core';
import {
  HierarchicalTransaction,
  IgxTransactionService,
  StateUpdateEvent,
  TransactionEventOrigin,
  TransactionType,
  ɵBatch as Batch,
  ɵChange as Change,
} from 'kindling-ui/core';
import { KeyedMap, Untyped, isSameKey, keySetOf, merge, sameItems } from 'kindling-ui/internal';
import { RecordSet } from '../data/record-set';
import { Settings } from '../host/needs';
import { DataTarget } from './data-target';
import { ImmutableData } from './immutable-data';
import { RecordLocks } from './record-locks';
import { RecordStore } from './record-store';

interface PendingNeeds<T> {
  readonly settings: Settings<T, 'batchEditing' | 'primaryKey'>;
  readonly store: RecordStore<T>;
  readonly locks: RecordLocks<T>;
  readonly immutableData: Pick<ImmutableData<T>, 'prepareCommit'>;
}

interface Commit {
  readonly changes?: readonly Change[];
  /** Set when the result is a new array, which this shows. */
  readonly show?: (() => void) | null;
  /** By temporary key, the keys that a server has given. */
  readonly newKeys?: KeyedMap<unknown>;
}

/** Lays the grid's transactions over its data, whoever adds, undoes or commits them. */
export class PendingChanges<T> implements DataTarget<T> {
  /** 1 for each record that is deleted, or null when none is. */
  readonly deleted = computed(() => {
    const { store } = this.needs;
    const keys = this.#deletedKeys();
    if (keys.length === 0) {
      return null;
    }
    const set = store.set();
    const deleted = new Uint8Array(set.length);
    for (const index of keys.map((key) => set.keys.indexOf(key))) {
      if (index >= 0 && !deleted[index]) {
        store.shape.branchOf(set, index).forEach((record) => (deleted[record] = 1));
      }
    }
    return deleted;
  });

  readonly transactions: IgxTransactionService;
  readonly batch: Batch;

  readonly #deletedKeys = signal<readonly unknown[]>([], { equal: sameItems });
  readonly #revision = signal(0);
  /** Copies of the changes as the rows show them: in a tree, as their ancestors' changes leave them. */
  #shown = new KeyedMap<{ readonly type: TransactionType; readonly value: Untyped }>();
  #commit?: Commit;
  #isInStep = false;

  constructor(private readonly needs: PendingNeeds<T>) {
    const { settings, store, immutableData } = needs;
    const { shape } = store;
    this.transactions = shape.createTransactions();
    this.batch = this.transactions.batch;
    this.transactions.serve({
      shape: () => ({
        primaryKey: settings.primaryKey ?? undefined,
        childDataKey: shape.childrenField,
        foreignKey: shape.deletesBranches ? shape.parentField : undefined,
      }),
      recordOf: (id) => untracked(() => store.catchUp().originals[store.indexOf(id)]),
      allowsStep: (ids) => needs.locks.allowsStep(ids),
      commit: (data, changes) => {
        this.#commit = { changes, show: untracked(() => immutableData.prepareCommit(data, changes)) };
        return !!this.#commit.show;
      },
    });
    this.transactions.onStateUpdate.subscribe((event) =>
      untracked(() =>
        store.events.transacted.run(this.#readEvent(event), event.origin === TransactionEventOrigin.CLEAR),
      ),
    );
    store.collected.add((set, earlier) => {
      // Most records stand where they stood, and looking for one in new data would read all keys.
      const stored = [...earlier.replacedRows].filter((row) => row < earlier.storedCount);
      const hints = new KeyedMap(stored.map((row) => [earlier.keys.keyAt(row), row]));
      this.#shown.forEach(({ value }, key) => value && this.#layOver(set, key, hints.get(key)));
    });
  }

  get size(): number {
    this.#revision();
    return this.#shown.size;
  }

  /** How many steps can be undone. */
  get stepCount(): number {
    return this.batch.done.length;
  }

  /** A change that was sent and then undone has yet to be taken back. */
  hasUnsavedChanges(): boolean {
    return this.size + this.batch.attempts.size > 0;
  }

  /** Whether there is anything to undo, redo or take back. */
  hasUserState(): boolean {
    return this.hasUnsavedChanges() || this.stepCount + this.batch.undone.length > 0;
  }

  /** Changes that are already pending keep later ones from going past them to the data. */
  isBatching(): boolean {
    return this.needs.settings.batchEditing || this.size > 0;
  }

  typeOf(key: unknown): TransactionType | undefined {
    this.#revision();
    return this.#shown.get(key)?.type;
  }

  /** The patch of an updated record, or the whole of an added one. */
  changeOf(key: unknown): unknown {
    return this.#shown.get(key)?.value;
  }

  isDeleted(index: number): boolean {
    return !!this.deleted()?.[index];
  }

  /** An updated record that is not in the data now, as it would be committed. */
  absentRecord(key: unknown): T | undefined {
    return this.typeOf(key) === TransactionType.UPDATE ? this.transactions.getAggregatedValue(key, true) : undefined;
  }

  update(index: number, patch: object): void {
    this.#log(index, TransactionType.UPDATE, patch);
  }

  add(records: readonly T[], parent: number): void {
    const keyOf = this.needs.store.keyOf();
    for (const newValue of records) {
      this.transactions.add({ id: keyOf(newValue), type: TransactionType.ADD, newValue, ...this.#placeUnder(parent) });
    }
  }

  remove(indexes: readonly number[]): void {
    // Nested records leave with their ancestor, and need no transaction of their own.
    const logged = this.needs.store.shape.childrenField ? indexes.slice(0, 1) : indexes;
    // Children first, because nothing can be logged under a deleted parent.
    for (const index of logged.filter((each) => !this.isDeleted(each)).reverse()) {
      this.#log(index, TransactionType.DELETE, null);
    }
  }

  /** When `work` throws, none of it is logged. */
  asOneStep(work: () => void): void {
    if (this.#isInStep) {
      work();
      return;
    }
    let isDone = false;
    this.#isInStep = true;
    this.transactions.startPending();
    try {
      work();
      isDone = true;
    } finally {
      this.#isInStep = false;
      this.transactions.endPending(isDone);
    }
  }

  /** Unlike in `asOneStep`, each change shows at once, as the app's handlers expect. */
  asOneUndoStep<Result>(work: () => Result): Result {
    const { stepCount } = this;
    try {
      return work();
    } finally {
      this.batch.joinStepsAfter(stepCount);
    }
  }

  /** Gives a record that is not committed yet values that come from elsewhere. */
  amendAddition(key: unknown, patch: object): void {
    this.transactions.amendAddition(key, patch);
    this.#readAll();
    this.refresh([key]);
  }

  /** Shows what was just written to the data under the keys of a server, and what is left of the batch on top. */
  rebase(newKeys: KeyedMap<unknown>, ...args: Parameters<Batch['rebase']>): void {
    this.#commit = { ...this.#commit, newKeys };
    this.transactions.rebase(...args);
  }

  /** For after the batch's attempts have changed. */
  tellOfAttempts(): void {
    this.#revision.update((revision) => revision + 1);
    this.needs.store.events.transacted.run([], false);
  }

  /** Lays the pending changes over some records again. */
  refresh(keys: Iterable<unknown>): void {
    const { store } = this.needs;
    for (const key of keys) {
      this.#layOver(store.set(), key);
    }
    store.noteEdits();
  }

  #layOver(set: RecordSet<T>, key: unknown, hint?: number): void {
    const index = set.keys.indexOf(key, hint);
    const change = this.#shown.get(key);
    const original = set.originals[index];
    const record =
      change?.type === TransactionType.UPDATE && original ? merge(original, change.value) : (change?.value ?? original);
    if (index >= 0 && record !== set.at(index)) {
      set.replace(index, record);
    }
  }

  #log(index: number, type: TransactionType, newValue: unknown): void {
    const set = this.needs.store.set();
    const transaction = { id: set.keys.keyAt(index), type, newValue, ...this.#placeUnder(set.parentOf(index)) };
    this.batch.noteOriginal(transaction.id, set.originals[index]);
    this.transactions.add(transaction, set.originals[index]);
  }

  #placeUnder(parent: number): { path?: unknown[] } {
    const { store } = this.needs;
    const set = store.set();
    // Children that outlive their parent must not be overruled by its deletion, so they name no ancestors.
    const ancestors = store.shape.deletesBranches ? set.ancestry(parent) : [];
    return store.shape.isTree ? { path: ancestors.map(set.keys.keyAt) } : {};
  }

  /** Returns the keys whose change is different now. */
  #readEvent({ origin, actions }: StateUpdateEvent): unknown[] {
    const { store } = this.needs;
    store.catchUp();
    const isCleared = origin === TransactionEventOrigin.CLEAR;
    const keys = keySetOf(actions.map(({ transaction }) => transaction.id));
    const [before, commit] = [this.#shown, this.#commit];
    this.#commit = undefined;
    if (isCleared || actions.some(({ transaction }) => transaction.type !== TransactionType.UPDATE)) {
      this.#readAll();
      // In a tree, one deletion changes the state of a whole branch.
      [...before.keys(), ...this.#shown.keys()]
        .filter((key) => before.get(key)?.type !== this.#shown.get(key)?.type)
        .forEach((key) => keys.set(key, true));
    } else {
      for (const key of keys.keys()) {
        const state = this.transactions.getState(key);
        if (state) {
          this.#shown.set(key, state);
        } else {
          this.#shown.delete(key);
        }
      }
    }
    this.#revision.update((revision) => revision + 1);
    if (isCleared) {
      store.invalidate();
      this.#finishCommit(commit);
    } else {
      this.refresh(keys.keys());
    }
    return [...keys.keys()];
  }

  #finishCommit(commit: Commit | undefined): void {
    const { store } = this.needs;
    commit?.show?.();
    const vanished = commit?.changes?.filter(({ id }) => store.indexOf(id) < 0) ?? [];
    const deleted = vanished.filter(({ type }) => type === TransactionType.DELETE).map(({ id }) => id);
    if (deleted.length > 0) {
      store.events.removed.run(deleted, false);
    }
    // New data has told of its new keys already.
    for (const { id, value } of commit?.show ? [] : vanished) {
      const newKey = value && store.keyOf()(value);
      if (newKey != null && store.indexOf(newKey) >= 0) {
        store.events.rekeyed.run(id, newKey);
      }
    }
    commit?.newKeys?.forEach((key, temporaryKey) => store.events.rekeyed.run(temporaryKey, key));
  }

  #readAll(): void {
    const { store } = this.needs;
    const all = this.transactions.getAggregatedChanges(false) as HierarchicalTransaction[];
    const ofType = (wanted: TransactionType): HierarchicalTransaction[] => all.filter(({ type }) => type === wanted);
    this.#shown = new KeyedMap(all.map(({ id, type, newValue }) => [id, { type, value: newValue }]));
    this.#deletedKeys.set(ofType(TransactionType.DELETE).map(({ id }) => id));
    const before = store.added();
    const added = ofType(TransactionType.ADD);
    // The same records keep their record set. Their values are laid over it.
    if (added.length !== before.length || added.some(({ id }, at) => !isSameKey(id, before[at].key))) {
      store.added.set(added.map(({ id, newValue, path }) => ({ key: id, record: newValue, parentKey: path?.at(-1) })));
    }
  }
}
