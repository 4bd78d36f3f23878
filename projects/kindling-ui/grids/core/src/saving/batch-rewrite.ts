import { HierarchicalTransaction, IgxTransactionService, TransactionType } from 'kindling-ui/core';
import { KeyedMap, Untyped, fieldReader, isSameKey, merge, withField } from 'kindling-ui/internal';
import { GridParts } from '../assembly/grid-parts';
import { storedRecord, withoutChildren } from './outgoing';

/** A transaction with the record that it builds on. */
export interface Entry extends Omit<HierarchicalTransaction, 'path'> {
  readonly path?: readonly unknown[];
  readonly recordRef?: Untyped;
}

const { ADD, UPDATE, DELETE } = TransactionType;

/** More changes than this that stay pending become one undo step. */
const MAX_STEPS = 100;

function log(service: IgxTransactionService, entries: readonly Entry[]): void {
  service.startPending();
  try {
    entries.forEach(({ recordRef, ...transaction }) => service.add(transaction, recordRef));
  } finally {
    service.endPending(true);
  }
}

/** Nothing can be logged under a deleted parent, and a new parent must be there before its children. */
function inLoggingOrder(entries: Iterable<Entry>): Entry[] {
  const all = [...entries];
  const deletions = all.filter(({ type }) => type === DELETE);
  const depthOf = ({ path }: Entry): number => path?.length ?? 0;
  return [
    ...all.filter(({ type }) => type !== DELETE).sort((a, b) => depthOf(a) - depthOf(b)),
    ...deletions.sort((a, b) => depthOf(b) - depthOf(a)),
  ];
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
  readonly #before: Entry[];

  constructor(private readonly parts: GridParts<Untyped>) {
    const { transactions } = parts.pending;
    this.#before = transactions.getAggregatedChanges(false).map((change) => ({
      ...change,
      recordRef: storedRecord(parts, change.id) ?? transactions.getState(change.id).recordRef,
    }));
    this.#before.forEach((entry) => this.pending.set(entry.id, entry));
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
      this.update(present, record, record);
    }
  }

  /** The server has said what became of a record, so nothing that was sent for it is in doubt. */
  settle(key: unknown, original: object | null): void {
    this.#settled.set(key, original);
  }

  /** When the data cannot take the saved records, it throws, and the batch stays as it was. */
  run(): void {
    const { pending, store } = this.parts;
    const service = pending.transactions;
    const saved = this.#saved.map((entry) => this.#withRealKeys(entry));
    const writable = saved.filter(({ id, type }) => type === ADD || storedRecord(this.parts, id));
    service.rewrite(() => {
      let staying = this.#before;
      try {
        service.clear();
        this.#write(saved, writable);
        staying = [...this.pending.values()].map((entry) => this.#withRealKeys(entry));
        this.#rebase();
        this.#newKeys.forEach((key, temporaryKey) => store.events.rekeyed.run(temporaryKey, key));
      } finally {
        service.clear();
        const entries = inLoggingOrder(staying);
        (entries.length > MAX_STEPS ? [entries] : entries.map((entry) => [entry])).forEach((step) =>
          log(service, step),
        );
      }
    });
  }

  /** Before anyone hears of the rewrite, or a backup would keep what is saved as unanswered. */
  #rebase(): void {
    const { attempts, originals } = this.parts.pending.batch;
    this.#settled.forEach((original, key) => {
      attempts.delete(key);
      if (original) {
        originals.set(key, withoutChildren(this.parts, original));
      } else {
        originals.delete(key);
      }
    });
  }

  #write(saved: readonly Entry[], writable: readonly Entry[]): void {
    const { store, pending, settings } = this.parts;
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
      log(pending.transactions, inLoggingOrder(writable));
      pending.transactions.commit(settings.immutable ? (records as Untyped[]) : (settings.data ??= []));
    }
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
      newValue: withRealParent(entry.newValue),
      recordRef: withRealParent(entry.recordRef),
      ...(entry.path && { path: entry.path.map(real) }),
    };
  }
}
