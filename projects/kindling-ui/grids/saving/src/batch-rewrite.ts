import { Transaction, TransactionType } from 'kindling-ui/core';
import {
  KeyedMap,
  Untyped,
  combinePatches,
  difference,
  fieldReader,
  isSameKey,
  keySetOf,
  merge,
  snapshot,
  withField,
} from 'kindling-ui/internal';
import { SavedGridNeeds } from './levels';
import { storedRecord, withoutChildren } from './outgoing';

/** A transaction with the record that it builds on. */
export interface Entry extends Transaction {
  readonly path?: readonly unknown[];
  readonly recordRef?: Untyped;
}

const { ADD, UPDATE, DELETE } = TransactionType;

/** More changes than this that stay pending become one undo step. */
const MAX_STEPS = 100;

/** Parents come before their children and go after them, so that each undo leaves a whole tree. */
function inLoggingOrder(entries: Iterable<Entry>): Entry[] {
  const all = [...entries];
  const deletions = all.filter(({ type }) => type === DELETE);
  const depthOf = ({ path }: Entry): number => path?.length ?? 0;
  return [
    ...all.filter(({ type }) => type !== DELETE).sort((a, b) => depthOf(a) - depthOf(b)),
    ...deletions.sort((a, b) => depthOf(b) - depthOf(a)),
  ];
}

/** A repeated addition and the user's change to its listed row are about the same record. */
function oneForEachRecord(entries: readonly Entry[]): Entry[] {
  const byKey = new KeyedMap<Entry>();
  for (const entry of entries) {
    const before = byKey.get(entry.id);
    if (before?.type !== DELETE) {
      const newValue =
        before && entry.type === UPDATE ? combinePatches(before.newValue, entry.newValue) : entry.newValue;
      byKey.set(entry.id, { ...entry, newValue });
    }
  }
  return [...byKey.values()];
}

/** Puts what a server has into a grid's data, and rebuilds the batch on top of it. */
export class BatchRewrite {
  /** By key, what will be pending afterwards. It starts as what is pending now. */
  readonly pending = new KeyedMap<Entry>();

  readonly #saved: Entry[] = [];
  /** By temporary key. */
  readonly #newKeys = new KeyedMap<unknown>();
  /** By key, the record that later changes build on, if there is one. */
  readonly #settled = new KeyedMap<object | null>();

  constructor(private readonly parts: SavedGridNeeds) {
    const { transactions } = parts.pending;
    for (const change of transactions.getAggregatedChanges(false)) {
      const recordRef = storedRecord(parts, change.id) ?? transactions.getState(change.id).recordRef;
      this.pending.set(change.id, { ...change, recordRef });
    }
  }

  /** `recordRef` is for a record that is not in the data now. */
  update(id: unknown, patch: object, recordRef: object): void {
    this.#saved.push({ id, type: UPDATE, newValue: patch, recordRef: storedRecord(this.parts, id) ?? recordRef });
  }

  delete(id: unknown): void {
    this.#saved.push({ id, type: DELETE, newValue: null, recordRef: storedRecord(this.parts, id) });
  }

  /** The record may be in the data already: a poll may have brought it, or the app may have committed it itself. */
  add(temporaryKey: unknown, record: object, path: Entry['path']): void {
    const key = this.parts.store.keyOf()(record);
    const present = [key, temporaryKey].find((each) => storedRecord(this.parts, each));
    if (!isSameKey(key, temporaryKey)) {
      this.#newKeys.set(temporaryKey, key);
    }
    if (present === undefined) {
      this.#saved.push({ id: key, type: ADD, newValue: record, path });
    } else {
      // The listed record has the children that are stored, and the sent one had none of them.
      const values = withoutChildren(this.parts, record);
      this.parts.childGrids?.childFields().forEach(({ field }) => delete values[field]);
      this.update(present, values, record);
    }
  }

  /** The server has said what became of a record, so nothing that was sent for it is in doubt. */
  settle(key: unknown, original: object | null): void {
    this.#settled.set(key, original && withoutChildren(this.parts, original));
  }

  /** When the data cannot take the saved records, it throws, and the batch stays as it was. */
  run(): void {
    this.#write(this.#saved.map((entry) => this.#withRealKeys(entry)));
    const { pending } = this.parts;
    const left = inLoggingOrder([...this.pending.values()].map((entry) => this.#withRealKeys(entry)));
    const actions = left.flatMap(({ recordRef, path, ...rest }) => {
      const transaction = { ...rest, ...(path && { path: [...path] }) };
      const after = pending.batch.changeAfter(undefined, transaction, recordRef);
      return after ? { transaction, recordRef, before: undefined, after } : [];
    });
    const steps = actions.length > MAX_STEPS ? [actions] : actions.map((each) => [each]);
    pending.rebase(this.#newKeys, this.#settled, steps);
  }

  #write(saved: readonly Entry[]): void {
    const { store, pending, settings } = this.parts;
    store.catchUp();
    const { records } = store.source();
    const loader = store.remote()?.loader;
    const ofType = (wanted: TransactionType): Entry[] => saved.filter(({ type }) => type === wanted);
    if (loader) {
      const deleted = ofType(DELETE).map(({ id }) => id);
      loader.takeSaved?.({
        added: ofType(ADD).map(({ newValue }) => newValue),
        updated: new KeyedMap(ofType(UPDATE).map(({ id, newValue, recordRef }) => [id, merge(recordRef, newValue)])),
        deleted,
      });
      store.events.removed.run(deleted, false);
    } else if (settings.immutable || Object.isExtensible(records)) {
      // Frozen data is a store's, and the app brings its next state.
      const changes = oneForEachRecord(this.#writable(saved)).flatMap(
        ({ id, type, newValue, recordRef, path = [] }, order) => {
          const value = type === UPDATE ? difference(recordRef, newValue) : newValue;
          return value === undefined ? [] : { id, type, value, recordRef, path: [...path], order };
        },
      );
      const data = settings.immutable ? (records as Untyped[]) : (settings.data ??= []);
      pending.transactions.write(data, changes);
    }
  }

  /** Without the records that are not in the data, and the nested ones that leave with an ancestor. */
  #writable(saved: readonly Entry[]): Entry[] {
    const { store } = this.parts;
    const set = store.set();
    const deleted = keySetOf(saved.filter(({ type }) => type === DELETE).map(({ id }) => id));
    const leavesWithAncestor = (id: unknown): boolean =>
      !!store.shape.childrenField &&
      set.ancestry(set.parentOf(store.indexOf(id))).some((index) => deleted.has(set.keys.keyAt(index)));
    return saved.filter(({ id, type }) => type === ADD || (storedRecord(this.parts, id) && !leavesWithAncestor(id)));
  }

  #withRealKeys(entry: Entry): Entry {
    const { parentField } = this.parts.store.shape;
    const real = (key: unknown): unknown => this.#newKeys.get(key) ?? key;
    const withRealParent = (record: Untyped): Untyped => {
      const parentKey = parentField && fieldReader(parentField)(record);
      return parentField && this.#newKeys.has(parentKey) ? withField(record, parentField, real(parentKey)) : record;
    };
    return {
      ...entry,
      newValue: snapshot(withRealParent(entry.newValue)),
      recordRef: withRealParent(entry.recordRef),
      ...(entry.path && { path: entry.path.map(real) }),
    };
  }
}
