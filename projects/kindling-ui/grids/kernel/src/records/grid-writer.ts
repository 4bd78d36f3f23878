import { untracked } from '@angular/core';
import { TransactionType } from 'kindling-ui/core';
import {
  difference,
  fieldPatch,
  fieldReader,
  fieldsPatch,
  getOrCreate,
  isBlank,
  isSameKey,
  merge,
  misuse,
  withField,
} from 'kindling-ui/internal';
import { IRowDataEventArgs } from '../event-args';
import { GridHost } from '../host/grid-host';
import { Hook, isCancelled } from '../host/hooks';
import { Outputs, Settings } from '../host/needs';
import { ValueTakers, changesFor } from './cell-changes';
import { DataTarget } from './data-target';
import { ImmutableData } from './immutable-data';
import { InPlaceData } from './in-place-data';
import { PendingChanges } from './pending-changes';
import { RecordLocks } from './record-locks';
import { RecordStore } from './record-store';
import { Refusal, fixFor } from './refusal';

interface WriterNeeds<T> {
  readonly settings: Settings<T, 'data' | 'primaryKey' | 'immutable'>;
  readonly outputs: Outputs<T, 'rowAdded' | 'rowDelete' | 'rowDeleted'>;
  readonly host: Pick<GridHost, 'owner'>;
  readonly store: RecordStore<T>;
  readonly locks: RecordLocks<T>;
  readonly cols: ValueTakers;
  readonly pending: PendingChanges<T>;
  readonly immutableData: ImmutableData<T>;
  readonly newKeys: { next(): unknown };
}

/** A call of `updateCell` or `updateRow`. */
export interface Write<T> {
  readonly key: unknown;
  /** Where the record stood, which tells records with equal keys apart. */
  readonly hint: number | undefined;
  patchFor(record: T): object;
}

export function rowDataArgs<T>(owner: unknown, key: unknown, record: T): IRowDataEventArgs<T> {
  return { owner, rowKey: key, rowID: key, primaryKey: key, rowData: record, data: record };
}

/** Takes edits, additions and deletions to the data, or with `batchEditing` to the transactions. */
export class GridWriter<T> {
  /** An edit that is under way returns false for a write that it has made its own. */
  readonly beforeWrite = new Hook<[write: Write<T>]>();

  readonly #inPlace: InPlaceData<T>;

  constructor(private readonly needs: WriterNeeds<T>) {
    this.#inPlace = new InPlaceData(needs);
  }

  /** Replaces the value of one field, through its column's `setValue`. */
  updateCell(value: unknown, key: unknown, field: string, hint?: number): void {
    const { cols } = this.needs;
    const column = cols.byField(field) ?? { field };
    if (column.compute && !column.setValue) {
      throw misuse('igx-grid', `"${field}" is computed.`, fixFor('computed'));
    }
    this.#write({ key, hint, patchFor: (record) => fieldsPatch(record, changesFor(cols, column, value, record)) });
  }

  /** Merges a partial record. */
  updateRow(value: Partial<T>, key: unknown, hint?: number): void {
    this.#write({ key, hint, patchFor: () => value });
  }

  /**
   * Returns the changed record. It throws when the change cannot be made, and skips one that changes nothing. `latest`
   * is what an earlier call in the same step returned, which the store shows only when that step ends.
   */
  update(key: unknown, patchFor: (record: T) => object, hint?: number, latest?: T): T {
    const { settings, store, locks, pending } = this.needs;
    const index = store.findNow(key, hint);
    if (index < 0) {
      throw new Refusal('igx_grid_record_gone', key);
    }
    const record = latest ?? store.set().at(index);
    const patch = difference(record, patchFor(record));
    if (!patch) {
      return record;
    }
    // An edit that locks its own row may still be added to.
    locks.refuseIf(!latest && locks.isLocked(index));
    const changed: T = merge(record, patch);
    const newKey = settings.primaryKey ? store.keyOf()(changed) : key;
    const changesKey = !!settings.primaryKey && !isSameKey(newKey, store.keyOf()(record));
    if (changesKey && !isSameKey(newKey, key)) {
      this.#requireFree(newKey);
    }
    if (store.shape.isMovedBy(patch) || (changesKey && store.shape.parentField)) {
      locks.refuseIf(!latest && locks.isBranchLocked(index));
    }
    if (store.shape.isMovedBy(patch)) {
      this.#requireNoCycle(index, changed, newKey);
    }
    const currentKey = store.events.followKey(key);
    const target = this.#target;
    if (changesKey && store.shape.parentField) {
      target.asOneStep(() => {
        const children = this.#childKeysOf(index);
        target.update(index, patch);
        this.#setParentKeys(children, newKey);
      });
    } else {
      target.update(index, patch);
    }
    if (target !== pending) {
      store.events.saved.run(currentKey(), patch);
    }
    return target === this.#inPlace ? record : changed;
  }

  /** Makes all that `work` changes one undo step of a batch, or one new array. */
  asOneStep(work: () => void): void {
    this.needs.store.catchUp();
    this.#target.asOneStep(work);
  }

  /** Changes from elsewhere, such as a server. They go to the data, under any pending edits, and are no edits themselves. */
  applyUpdates(updates: readonly Partial<T>[]): void {
    const { settings, store, pending, immutableData } = this.needs;
    untracked(() => {
      if (!settings.primaryKey) {
        throw misuse('igx-grid', 'applyUpdates() finds records by key.', fixFor('noKey'));
      }
      const changedKeys: unknown[] = [];
      // A stream cannot afford to compare all records each time. Finding a key checks its own, and missing one checks all.
      store.checkForChanges(true);
      updates.every((update) => store.findNow(store.keyOf()(update as T)) >= 0);
      try {
        immutableData.withoutReport(() => {
          for (const update of updates) {
            const key = store.keyOf()(update as T);
            if (this.#applyUpdate(key, update)) {
              changedKeys.push(key);
            }
          }
        });
      } finally {
        pending.refresh(changedKeys);
        changedKeys.forEach((key) => store.events.refreshed.run(key));
      }
    });
  }

  /** Puts children that were loaded on demand into the data. That is no edit. */
  addLoadedChildren(children: readonly T[], parent: number): void {
    const records = children.map((child) => this.withParent(child, parent));
    this.needs.immutableData.withoutReport(() => this.#dataTarget.add(records, parent));
  }

  /** Puts the new array of an immutable child grid into its parent record. That is never part of a batch. */
  replaceChildren(key: unknown, field: string, children: unknown[], isEdit: boolean): void {
    const { store, pending, immutableData } = this.needs;
    const index = store.findNow(key);
    const replace = (): void =>
      this.#dataTarget.update(index, fieldPatch(store.set().originals[index], field, children));
    if (index >= 0) {
      if (isEdit) {
        replace();
      } else {
        immutableData.withoutReport(replace);
      }
      pending.refresh([key]);
    }
  }

  addRow(record: T, parentKey?: unknown): void {
    const { outputs, host } = this.needs;
    untracked(() => {
      const [[key, added]] = this.addAll([record], parentKey);
      outputs.rowAdded.emit(rowDataArgs(host.owner, key, added));
    });
  }

  /** Adds all or none. It returns each key and record, which is a copy when it needed a key or a parent. */
  addAll(given: readonly T[], parentKey: unknown, draftKeys: readonly unknown[] = []): [unknown, T][] {
    const { store, locks, pending } = this.needs;
    locks.refuseIf(locks.isGridLocked());
    this.#requireOwnData();
    store.checkForChanges();
    const additions = given.map((record) => this.#prepareAddition(record, parentKey));
    const byParent = new Map<number, T[]>();
    additions.forEach(({ key, record, parent }, at) => {
      getOrCreate(byParent, parent, (): T[] => []).push(record);
      store.events.adding.run(key, draftKeys[at] ?? key);
    });
    const target = this.#target;
    byParent.forEach((records, parent) => target.add(records, parent));
    return additions.map(({ key, record }) => {
      if (target !== pending) {
        store.events.saved.run(key, record);
      }
      store.events.added.run(key);
      return [key, target === this.#inPlace ? (store.recordOf(key) ?? record) : record];
    });
  }

  /** Gives a new record what ties it to its parent. */
  withParent(record: T, parent: number): T {
    const { store } = this.needs;
    const { parentField } = store.shape;
    if (!parentField || parent < 0) {
      return record;
    }
    const key = store.set().keys.keyAt(parent);
    return isSameKey(this.#parentKeyIn(record), key) ? record : withField(record, parentField, key);
  }

  /** Returns the record, or undefined when there is none or the app cancelled. */
  deleteRow(key: unknown, hint?: number): T | undefined {
    const { outputs, host, store, locks, pending } = this.needs;
    return untracked(() => {
      store.checkForChanges();
      const found = store.indexOf(key, hint);
      const record = store.set().at(found);
      if (record === undefined || pending.isDeleted(found)) {
        return undefined;
      }
      locks.refuseIf(locks.isBranchLocked(found));
      const args = rowDataArgs(host.owner, key, record);
      if (isCancelled(outputs.rowDelete, { ...args, cancel: false })) {
        return undefined;
      }
      // The handler may have changed the data.
      const index = store.findNow(key, hint);
      if (index < 0) {
        return undefined;
      }
      this.#removeBranch(key, index);
      outputs.rowDeleted.emit(args);
      return record;
    });
  }

  #write(write: Write<T>): void {
    untracked(() => this.beforeWrite.allows(write) && this.update(write.key, write.patchFor, write.hint));
  }

  get #target(): DataTarget<T> {
    return this.needs.pending.isBatching() ? this.needs.pending : this.#dataTarget;
  }

  get #dataTarget(): DataTarget<T> {
    return this.needs.settings.immutable ? this.needs.immutableData : this.#inPlace;
  }

  #prepareAddition(given: T, givenParent: unknown): { key: unknown; record: T; parent: number } {
    const { settings, store, pending, newKeys } = this.needs;
    if (Object(given) !== given) {
      throw misuse('igx-grid', 'addRow() got no record.', fixFor('noRecord'));
    }
    const parentKey = givenParent ?? this.#parentKeyIn(given);
    const parent = parentKey == null ? -1 : store.set().parentIndexOf(parentKey);
    if (pending.isDeleted(parent) || (parent < 0 && givenParent != null)) {
      throw new Refusal('igx_grid_record_gone', parentKey);
    }
    const { primaryKey } = settings;
    const keyed = primaryKey && isBlank(store.keyOf()(given)) ? withField(given, primaryKey, newKeys.next()) : given;
    const record = givenParent == null ? keyed : this.withParent(keyed, parent);
    const key = store.keyOf()(record);
    if (isBlank(key) || store.indexOf(key) >= 0) {
      throw new Refusal('igx_grid_key_taken', key);
    }
    return { key, record, parent };
  }

  /** Tells whether it changed a record. */
  #applyUpdate(key: unknown, update: Partial<T>): boolean {
    const { store, pending } = this.needs;
    const index = store.indexOf(key);
    if (pending.typeOf(key) === TransactionType.ADD) {
      pending.amendAddition(key, update);
      return true;
    }
    const patch = index < 0 ? undefined : difference(store.set().originals[index], update);
    if (patch) {
      this.#dataTarget.update(index, patch);
    }
    return !!patch;
  }

  #removeBranch(key: unknown, index: number): void {
    const { store, pending } = this.needs;
    const target = this.#target;
    this.#requireOwnData();
    const set = store.set();
    const branch = store.shape.branchOf(set, index);
    const keys = branch.map(set.keys.keyAt);
    const remove = (): void => {
      if (!store.shape.deletesBranches) {
        this.#setParentKeys(this.#childKeysOf(index), null);
      }
      target.remove(store.shape.deletesBranches ? branch : [store.indexOf(key, index)]);
    };
    if (store.shape.isTree) {
      target.asOneStep(remove);
    } else {
      remove();
    }
    store.events.removed.run(keys, target === pending);
  }

  #childKeysOf(index: number): unknown[] {
    const { store, pending } = this.needs;
    const set = store.set();
    const isChild = (child: number): boolean =>
      !pending.isDeleted(child) && isSameKey(this.#parentKeyIn(set.at(child)), this.#parentKeyIn(set.originals[child]));
    return set.childrenOf(index).filter(isChild).map(set.keys.keyAt);
  }

  #setParentKeys(children: readonly unknown[], parentKey: unknown): void {
    const { store } = this.needs;
    for (const key of children) {
      this.update(key, (record) => fieldPatch(record, store.shape.parentField ?? '', parentKey));
    }
  }

  #parentKeyIn(record: T): unknown {
    const { parentField } = this.needs.store.shape;
    return parentField ? fieldReader(parentField)(record) : undefined;
  }

  /** Pending values count, since the commit will make them true. */
  #requireNoCycle(index: number, changed: T, key: unknown): void {
    const set = this.needs.store.set();
    const visited = new Set<number>();
    for (let parentKey = this.#parentKeyIn(changed); parentKey != null;) {
      const ancestor = set.parentIndexOf(parentKey);
      if (ancestor === index || isSameKey(parentKey, key)) {
        throw new Refusal('igx_grid_own_ancestor', key);
      }
      parentKey = ancestor < 0 || visited.has(ancestor) ? null : this.#parentKeyIn(set.at(ancestor));
      visited.add(ancestor);
    }
  }

  #requireOwnData(): void {
    const { store, pending } = this.needs;
    if (store.remote()?.loader && !pending.isBatching()) {
      throw misuse('igx-grid', 'rows cannot be added to or deleted from a [dataSource].', fixFor('sourced'));
    }
  }

  #requireFree(key: unknown): void {
    if (isBlank(key) || this.needs.store.findNow(key) >= 0) {
      throw new Refusal('igx_grid_key_taken', key);
    }
  }
}
