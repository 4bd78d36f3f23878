import { ɵAttempt as Attempt, Transaction, TransactionType } from 'kindling-ui/core';
import { loadSaver } from 'kindling-ui/grids/saving';
import {
  KeyedMap,
  Untyped,
  combinePatches,
  difference,
  fieldReader,
  fieldsPatch,
  getOrCreate,
  isBlank,
  isEqual,
  keySetOf,
  merge,
  replacing,
  withField,
} from 'kindling-ui/internal';
import { BackedGrid, Doubt } from './backed-grid';
import { StoredChange } from './backup-format';
import { hasInstance, readValue, storeValue } from './stored-values';

export type Reviver = (change: Transaction) => Transaction;

const { ADD, UPDATE, DELETE } = TransactionType;

/** Puts stored changes into one grid's batch, as one step. What the user has changed since stays on top. */
class Restoration {
  /** By their stored keys, the records that were added, each with the keys from its root down to itself. */
  readonly #addedPaths = new KeyedMap<unknown[]>();
  readonly #doubts: KeyedMap<Doubt>;
  readonly #storedKeys: KeyedMap<true>;
  readonly #deletedKeys: KeyedMap<true>;

  constructor(
    private readonly grid: BackedGrid,
    private readonly changes: readonly StoredChange[],
    private readonly revive: Reviver | undefined,
  ) {
    const keysOf = (some: readonly StoredChange[]): KeyedMap<true> => keySetOf(some.map(({ id }) => readValue(id)));
    this.#doubts = new KeyedMap([...grid.doubts()]);
    this.#storedKeys = keysOf(changes);
    this.#deletedKeys = keysOf(changes.filter(({ type }) => type === DELETE));
  }

  /** Returns those that have no place now. */
  run(): StoredChange[] {
    const isDeletion = ({ type }: StoredChange): number => Number(type === DELETE);
    // Nothing can be changed under a parent that is deleted already.
    const ordered = this.changes.toSorted((a, b) => isDeletion(a) - isDeletion(b));
    let left: StoredChange[] = [];
    this.grid.parts.pending.asOneStep(() => (left = ordered.filter((change) => !this.#place(change))));
    this.grid.doubts.set(this.#doubts);
    if (this.#addedPaths.size > 0) {
      // This has the restored keys counted as given out, or a new row could be taken for a retry of a deleted one.
      this.grid.parts.newKeys.next();
    }
    return left;
  }

  #place(stored: StoredChange): boolean {
    const read = { id: readValue(stored.id), type: stored.type, newValue: readValue(stored.value) };
    const { id, newValue } = this.revive?.(read) ?? read;
    const doubt = { original: stored.original, hasLostClass: !this.revive && hasInstance(stored.value) };
    // One that was sent may have reached the server, and must be settled all the same.
    if (!stored.changeId && this.#isLocked(id, stored)) {
      return false;
    }
    if (stored.type === ADD) {
      return this.#add(id, newValue, stored, doubt);
    }
    if (stored.sent?.type === ADD) {
      return this.#withdraw(id, stored);
    }
    const { batch } = this.grid.parts.pending;
    const original = this.#originalOf(id, stored);
    const isPlaced =
      stored.type === UPDATE
        ? this.#update(id, combinePatches(this.#writeBack(id, original, stored), newValue), original, stored)
        : this.#delete(id, original, stored);
    if (isPlaced) {
      this.#doubts.set(id, doubt);
      batch.setOriginal(id, original);
      this.#noteAttempt(id, stored);
    }
    return isPlaced;
  }

  #isLocked(id: unknown, { type }: StoredChange): boolean {
    const { store, locks } = this.grid.parts;
    const index = type === ADD ? -1 : store.indexOf(id);
    return type === DELETE ? locks.isBranchLocked(index) : locks.isLocked(index);
  }

  /** The record that the change was made on, so that a save meets what others have done since as a conflict. */
  #originalOf(id: unknown, { original = {}, otherFields }: StoredChange): object {
    const { settings, store } = this.grid.parts;
    const values = Object.entries(original).map(([field, value]) => [field, readValue(value)] as const);
    const now = store.set().originals[store.indexOf(id)];
    const isAsItWas = ([field, value]: (typeof values)[number]): boolean =>
      isEqual(readValue(storeValue(fieldReader(field)(now))), value);
    // Without the other fields, today's version would vouch for columns that have changed.
    const others = otherFields ? readValue(otherFields) : now && values.every(isAsItWas) ? now : {};
    return withField(merge(others, fieldsPatch(others, values)), settings.primaryKey ?? '', id);
  }

  /** The old values of the fields that an unanswered save has written. What is still wanted goes on top of them. */
  #writeBack(id: unknown, original: Untyped, { sent }: StoredChange): object {
    const { store } = this.grid.parts;
    const now = store.set().originals[store.indexOf(id)];
    return (sent?.values ?? [])
      .flatMap((values) => Object.entries(readValue(values)))
      .filter(([name, value]) => now && !difference(now, { [name]: value }))
      .reduce((patch, [name]) => combinePatches(patch, replacing(name, original[name])), {});
  }

  #noteAttempt(id: unknown, { changeId, sent, type }: StoredChange, more?: Partial<Attempt>): void {
    const { batch } = this.grid.parts.pending;
    if (typeof changeId === 'string' && !batch.attempts.has(id)) {
      const revived = (newValue: object): object => this.revive?.({ id, type, newValue }).newValue ?? newValue;
      // Where the backup does not say what was sent, any of its values may differ.
      const values = sent?.values.map((each) => revived(readValue(each))) ?? [{}];
      batch.setAttempt(id, { changeId, type: sent?.type ?? type, values, mayBeDeleted: sent?.mayBeDeleted, ...more });
    }
  }

  /** The user had removed an addition that may have arrived. The next save takes it back. */
  #withdraw(id: unknown, stored: StoredChange): boolean {
    const { store, pending } = this.grid.parts;
    const needsFreeKey = Number(id) < 0 || pending.typeOf(id);
    this.#noteAttempt(needsFreeKey ? this.#freeKey() : id, stored, { keysBefore: store.set().keys });
    return true;
  }

  #update(id: unknown, patch: object, original: object, stored: StoredChange): boolean {
    const { store, pending } = this.grid.parts;
    const index = store.indexOf(id);
    const since = pending.transactions.getState(id, true);
    if (store.isAmbiguous(id) || pending.isDeleted(index) || (since && since.type !== UPDATE)) {
      return false;
    }
    const newValue = combinePatches(patch, since?.value ?? {});
    if (index < 0) {
      return this.#logUnloaded({ id, type: UPDATE, newValue }, original, stored);
    }
    pending.update(index, newValue);
    return true;
  }

  #delete(id: unknown, original: object, stored: StoredChange): boolean {
    const { store, pending } = this.grid.parts;
    const set = store.set();
    const index = store.indexOf(id);
    const since = pending.transactions.getState(id, true);
    if (since || store.isAmbiguous(id)) {
      return since?.type === DELETE;
    }
    if (index < 0) {
      return this.#logUnloaded({ id, type: DELETE, newValue: null }, original, stored);
    }
    const ancestors = store.shape.deletesBranches ? set.ancestry(set.parentOf(index)) : [];
    if (!ancestors.some((ancestor) => this.#deletedKeys.has(set.keys.keyAt(ancestor)))) {
      pending.remove(store.shape.branchOf(set, index));
    }
    return true;
  }

  /** A server has more records than the grid has loaded, and the user's own deletion may have removed one. */
  #logUnloaded(transaction: Transaction, original: object, { sent }: StoredChange): boolean {
    const { store, pending } = this.grid.parts;
    const hasPlace = !!store.remote() || !!sent?.mayBeDeleted;
    if (hasPlace) {
      pending.transactions.add(transaction, original);
    }
    return hasPlace;
  }

  #add(id: unknown, given: Untyped, stored: StoredChange, doubt: Doubt): boolean {
    const { settings, store, pending } = this.grid.parts;
    const parentKey = readValue(stored.parent ?? ['undefined']);
    const path = this.#pathTo(parentKey);
    if (!path) {
      return false;
    }
    const typedKey = store.keyOf()(given);
    const wanted = isBlank(typedKey) ? id : typedKey;
    const index = store.indexOf(wanted);
    const isInData = index >= 0 && index < store.set().storedCount;
    // The tab may have closed between saving the record and hearing of it.
    const isSaved = isInData && !difference(store.set().originals[index], given);
    const key = !isSaved && (index >= 0 || this.#isTaken(wanted)) ? this.#freeKey() : wanted;
    this.#addedPaths.set(id, [...path, key]);
    if (!isSaved) {
      const { parentField, isTree } = store.shape;
      const keyed = withField(given, settings.primaryKey ?? '', key);
      const newValue =
        parentField && this.#addedPaths.has(parentKey) ? withField(keyed, parentField, path.at(-1)) : keyed;
      pending.transactions.add({ id: key, type: ADD, newValue, ...(isTree && { path }) });
      this.#doubts.set(key, { ...doubt, hasNewKey: isInData });
      this.#noteAttempt(key, stored);
    }
    return true;
  }

  /** Undefined when that parent is gone. */
  #pathTo(parentKey: unknown): unknown[] | undefined {
    const { store, pending } = this.grid.parts;
    const set = store.set();
    if (parentKey === undefined || this.#addedPaths.has(parentKey)) {
      return this.#addedPaths.get(parentKey) ?? [];
    }
    const parent = store.indexOf(parentKey);
    return parent < 0 || pending.isDeleted(parent) ? undefined : set.ancestry(parent).map(set.keys.keyAt);
  }

  #isTaken(key: unknown): boolean {
    const { transactions, batch } = this.grid.parts.pending;
    return !!transactions.getState(key, true) || batch.attempts.has(key);
  }

  #freeKey(): unknown {
    const key = this.grid.parts.newKeys.next();
    return this.#storedKeys.has(key) ? this.#freeKey() : key;
  }
}

/** Returns the changes that have no place now, because their record, parent or child grid is missing or read-only. */
export function restoreChanges(root: BackedGrid, changes: readonly StoredChange[], revive?: Reviver): StoredChange[] {
  const byGrid = new Map<string, StoredChange[]>();
  changes.forEach((change) => getOrCreate(byGrid, JSON.stringify(change.grid), () => []).push(change));
  return [...byGrid.values()].flatMap((own) => {
    const grid = root.find(own[0].grid.map(([island, parentKey]) => [island, readValue(parentKey)]));
    if (!grid?.parts.settings.primaryKey) {
      return own;
    }
    const left = new Restoration(grid, own, revive).run();
    if (own.some(({ changeId }) => changeId)) {
      grid.parts.pending.tellOfAttempts();
      const { parts } = grid.parts.settings.dataSource?.save ? grid : root;
      loadSaver()
        .then(({ saverOf }) => saverOf(parts).resume())
        .catch((error) => parts.host.errorHandler.handleError(error));
    }
    return left;
  });
}
