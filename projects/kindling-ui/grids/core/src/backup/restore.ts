import { HierarchicalTransaction, Transaction, TransactionType } from 'kindling-ui/core';
import {
  KeyedMap,
  Untyped,
  combinePatches,
  difference,
  fieldsPatch,
  getOrCreate,
  isBlank,
  keySetOf,
  merge,
  withField,
} from 'kindling-ui/internal';
import { BackedGrid, Doubt } from './backed-grid';
import { StoredChange } from './backup-format';
import { hasInstance, readValue } from './stored-values';

export type Reviver = (change: Transaction) => Transaction;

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
    this.#deletedKeys = keysOf(changes.filter(({ type }) => type === TransactionType.DELETE));
  }

  /** Returns those that have no place now. */
  run(): StoredChange[] {
    const isDeletion = ({ type }: StoredChange): number => Number(type === TransactionType.DELETE);
    // Nothing can be changed under a parent that is deleted already.
    const ordered = this.changes.toSorted((a, b) => isDeletion(a) - isDeletion(b));
    let left: StoredChange[] = [];
    this.grid.parts.pending.asOneStep(() => (left = ordered.filter((change) => !this.#place(change))));
    this.grid.doubts.set(this.#doubts);
    return left;
  }

  #place(stored: StoredChange): boolean {
    const read = { id: readValue(stored.id), type: stored.type, newValue: readValue(stored.value) };
    const { id, newValue } = this.revive?.(read) ?? read;
    const doubt = { original: stored.original, hasLostClass: !this.revive && hasInstance(stored.value) };
    if (stored.type === TransactionType.ADD) {
      return this.#add(id, newValue, stored, doubt);
    }
    const isPlaced =
      stored.type === TransactionType.UPDATE ? this.#update(id, newValue, stored) : this.#delete(id, stored);
    if (isPlaced) {
      this.#doubts.set(id, doubt);
    }
    return isPlaced;
  }

  #update(id: unknown, patch: object, stored: StoredChange): boolean {
    const { store, pending } = this.grid.parts;
    const index = store.indexOf(id);
    const since = pending.transactions.getState(id, true);
    if (store.isAmbiguous(id) || pending.isDeleted(index) || (since && since.type !== TransactionType.UPDATE)) {
      return false;
    }
    const newValue = combinePatches(patch, since?.value ?? {});
    if (index < 0) {
      return this.#logUnloaded({ id, type: TransactionType.UPDATE, newValue }, stored);
    }
    pending.update(index, newValue);
    return true;
  }

  #delete(id: unknown, stored: StoredChange): boolean {
    const { store, pending } = this.grid.parts;
    const set = store.set();
    const index = store.indexOf(id);
    const since = pending.transactions.getState(id, true);
    if (since || store.isAmbiguous(id)) {
      return since?.type === TransactionType.DELETE;
    }
    if (index < 0) {
      return this.#logUnloaded({ id, type: TransactionType.DELETE, newValue: null }, stored);
    }
    const ancestors = store.shape.deletesBranches ? set.ancestry(set.parentOf(index)) : [];
    if (!ancestors.some((ancestor) => this.#deletedKeys.has(set.keys.keyAt(ancestor)))) {
      pending.remove(store.shape.branchOf(set, index));
    }
    return true;
  }

  /** A server has more records than the grid has loaded, and a batch may hold changes to those. */
  #logUnloaded(transaction: Transaction, { original = {} }: StoredChange): boolean {
    const { settings, store, pending } = this.grid.parts;
    const values = Object.entries(original).map(([field, value]) => [field, readValue(value)] as const);
    if (store.remote()) {
      const record = withField(merge({}, fieldsPatch({}, values)), settings.primaryKey ?? '', transaction.id);
      pending.transactions.add(transaction, record);
    }
    return !!store.remote();
  }

  #add(id: unknown, given: Untyped, { parent, changeId }: StoredChange, doubt: Doubt): boolean {
    const { settings, store, pending } = this.grid.parts;
    const parentKey = readValue(parent ?? ['undefined']);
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
    const key = !isSaved && (index >= 0 || pending.transactions.getState(wanted, true)) ? this.#freeKey() : wanted;
    this.#addedPaths.set(id, [...path, key]);
    if (!isSaved) {
      const { parentField, isTree } = store.shape;
      const keyed = withField(given, settings.primaryKey ?? '', key);
      const newValue =
        parentField && this.#addedPaths.has(parentKey) ? withField(keyed, parentField, path.at(-1)) : keyed;
      pending.transactions.add({
        id: key,
        type: TransactionType.ADD,
        newValue,
        ...(isTree && { path }),
      } as HierarchicalTransaction);
      this.#doubts.set(key, { ...doubt, hasNewKey: isInData });
      if (typeof changeId === 'string') {
        // What was sent is not stored, so any of its values may differ.
        pending.attempts.set(key, { changeId, type: TransactionType.ADD, values: [{}] });
      }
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

  #freeKey(): unknown {
    const key = this.grid.parts.newKeys.next();
    return this.#storedKeys.has(key) ? this.#freeKey() : key;
  }
}

/** Returns the changes that have no place now, because their record, parent or child grid is missing. */
export function restoreChanges(root: BackedGrid, changes: readonly StoredChange[], revive?: Reviver): StoredChange[] {
  const byGrid = new Map<string, StoredChange[]>();
  changes.forEach((change) => getOrCreate(byGrid, JSON.stringify(change.grid), () => []).push(change));
  return [...byGrid.values()].flatMap((own) => {
    const grid = root.find(own[0].grid.map(([island, parentKey]) => [island, readValue(parentKey)]));
    return grid?.parts.settings.primaryKey ? new Restoration(grid, own, revive).run() : own;
  });
}
