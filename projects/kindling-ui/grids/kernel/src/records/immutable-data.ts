import { ɵChange as Change, TransactionType } from 'kindling-ui/core';
import { KeyedMap, Untyped, combinePatches, isSameKey, merge, snapshot } from 'kindling-ui/internal';
import { AddedRecord, RecordSet } from '../data/record-set';
import { IRecordsChangeEventArgs } from '../event-args';
import { GridHost } from '../host/grid-host';
import { Hook } from '../host/hooks';
import { Outputs, Settings } from '../host/needs';
import { DataTarget } from './data-target';
import { RecordStore } from './record-store';

interface ImmutableNeeds<T> {
  readonly settings: Settings<T, 'data' | 'immutable' | 'primaryKey'>;
  readonly outputs: Outputs<T, 'recordsChange' | 'dataChange'>;
  readonly host: Pick<GridHost, 'owner'>;
  readonly store: RecordStore<T>;
}

interface Changes<T> {
  readonly patches?: KeyedMap<object>;
  readonly removed?: readonly number[];
  readonly added?: readonly AddedRecord<T>[];
}

type Report<T> = Omit<IRecordsChangeEventArgs<T>, 'owner'>;

function emptyReport<T>(): Report<T> {
  return { added: [], parentKeys: [], updated: [], removed: [] };
}

/** Turns changes into new records and a new array, shows those, and tells the app. It writes to nothing of the app's. */
export class ImmutableData<T> implements DataTarget<T> {
  /** There is a new array. `isEdit` is false when all of its changes came from elsewhere. */
  readonly replaced = new Hook<[data: T[], isEdit: boolean]>();

  /** By key. They wait for the end of the step, so that a paste copies the array only once. */
  #patches = new KeyedMap<object>();
  #report = emptyReport<T>();
  #newData?: T[];
  #depth = 0;
  #isEdit = true;

  constructor(private readonly needs: ImmutableNeeds<T>) {}

  update(index: number, patch: object): void {
    const { settings, store } = this.needs;
    const set = store.set();
    const key = set.keys.keyAt(index);
    this.asOneStep(() => {
      this.#patches.set(key, combinePatches(this.#patches.get(key) ?? {}, patch));
      const newKey = settings.primaryKey ? store.keyOf()(merge(set.originals[index], patch)) : key;
      // What comes next in the step must find the record under its new key, and in its new place.
      if (!isSameKey(newKey, key) || store.shape.isMovedBy(patch)) {
        this.#apply();
      }
    });
  }

  add(records: readonly T[], parent: number): void {
    const { store } = this.needs;
    const parentKey = parent < 0 ? undefined : store.set().keys.keyAt(parent);
    const added = records.map((record) => ({ key: store.keyOf()(record), record, parentKey }));
    this.asOneStep(() => this.#apply({ added }));
  }

  remove(removed: readonly number[]): void {
    this.asOneStep(() => this.#apply({ removed }));
  }

  asOneStep(work: () => void): void {
    this.#depth++;
    try {
      work();
    } finally {
      if (--this.#depth === 0) {
        this.#finishStep();
      }
    }
  }

  /** Shows the same records in another order. In nested data, `replaced` has the parents whose lists have changed. */
  reorder(data: T[], replaced: ReadonlyMap<number, T>): void {
    this.asOneStep(() => this.#show(this.needs.store.set(), data, replaced));
  }

  /** For changes that come from a server. They give new data, but no `recordsChange`, which may send them back. */
  withoutReport(work: () => void): void {
    const wasEdit = this.#isEdit;
    this.#isEdit = false;
    try {
      this.asOneStep(work);
    } finally {
      this.#isEdit = wasEdit;
    }
  }

  /**
   * Works out the data after a commit, and returns what shows it. It throws when a record is missing. Null when
   * `data` is not this grid's, or may be written to.
   */
  prepareCommit(data: unknown, changes: readonly Change[]): (() => void) | null {
    const { settings, store } = this.needs;
    if (!settings.immutable || (data !== settings.data && data !== store.source().records)) {
      return null;
    }
    const set = store.catchUp();
    const ofType = (wanted: TransactionType): Change[] => changes.filter(({ type }) => type === wanted);
    const missing = changes.find(({ id, type }) => type !== TransactionType.ADD && set.keys.indexOf(id) < 0);
    if (missing) {
      throw new Error(`the record of id ${String(missing.id)} is not in the data.`);
    }
    const show = this.#rebuild(set, {
      patches: new KeyedMap(ofType(TransactionType.UPDATE).map(({ id, value }) => [id, snapshot(value)])),
      removed: ofType(TransactionType.DELETE).flatMap(({ id }) => store.shape.branchOf(set, set.keys.indexOf(id))),
      added: ofType(TransactionType.ADD).map(({ id, value, path }) => ({
        key: id,
        record: snapshot(value),
        parentKey: path.at(-1),
      })),
    });
    return () => this.asOneStep(changes.length > 0 ? show : () => undefined);
  }

  #apply(changes: Changes<T> = {}): void {
    const patches = this.#patches;
    this.#patches = new KeyedMap();
    this.#rebuild(this.needs.store.set(), { ...changes, patches })();
  }

  /** Makes the new data, and returns what shows it. */
  #rebuild(set: RecordSet<T>, { patches, removed = [], added = [] }: Changes<T>): () => void {
    const { store } = this.needs;
    const updates = [...(patches ?? [])]
      .map(([key, patch]) => ({ key, patch, index: set.keys.indexOf(key) }))
      .filter(({ index }) => index >= 0);
    const gone = new Set(removed);
    const { data, replaced } = store.shape.rebuild(store.source().records, set, {
      replaced: new Map(updates.map(({ index, patch }) => [index, merge(set.originals[index], patch)])),
      removed: gone,
      added,
    });
    return () => {
      const report = this.#report;
      for (const { key, patch, index } of updates) {
        const record: Untyped = replaced.get(index);
        const changes = Object.fromEntries(Object.keys(patch).map((name) => [name, record[name]])) as Partial<T>;
        report.updated.push({ key, record, changes });
      }
      gone.forEach((index) => report.removed.push(set.originals[index]));
      for (const { record, parentKey } of added) {
        report.added.push(record);
        report.parentKeys.push(parentKey);
      }
      this.#show(set, data, replaced);
    };
  }

  #show(set: RecordSet<T>, data: T[], replaced: ReadonlyMap<number, T>): void {
    const { store } = this.needs;
    const loader = store.remote()?.loader;
    if (loader) {
      loader.replace?.(new Map([...replaced].map(([index, record]) => [set.originals[index], record])));
    } else {
      store.showOwnArray(data);
      this.#newData = data;
    }
    // Without a primary key, a record is its own key, so every replaced one has a new key.
    for (const [index, record] of replaced) {
      const [key, newKey] = [set.keys.keyAt(index), store.keyOf()(record)];
      if (!isSameKey(key, newKey)) {
        store.events.rekeyed.run(key, newKey);
      }
    }
  }

  #finishStep(): void {
    const { outputs, host, store } = this.needs;
    if (this.#patches.size > 0) {
      this.#apply();
    }
    const [report, newData, isEdit] = [this.#report, this.#newData, this.#isEdit];
    this.#report = emptyReport();
    this.#newData = undefined;
    if (isEdit && report.added.length + report.updated.length + report.removed.length > 0) {
      outputs.recordsChange.emit({ ...report, owner: host.owner });
    }
    if (newData) {
      outputs.dataChange.emit(store.shape.toAppData(newData));
      this.replaced.run(newData, isEdit);
    }
  }
}
