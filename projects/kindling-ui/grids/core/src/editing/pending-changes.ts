import { computed, signal, untracked } from '@angular/core';
import {
  HierarchicalTransaction,
  IgxTransactionService,
  StateUpdateEvent,
  TransactionEventOrigin,
  TransactionType,
} from 'kindling-ui/core';
import { Untyped, isEqual, merge, sameItems } from 'kindling-ui/internal';
import { IgxColumnComponent } from '../columns/column.component';
import { AddedRecord, RecordSet } from '../data/record-set';
import type { GridBase } from '../grid-base';
import { GridRow } from '../rows/grid-row';

interface Change {
  readonly type: TransactionType;
  readonly value: Untyped;
}

/** Lays the grid's transactions over its data, whoever adds, undoes or commits them. */
export class PendingChanges<T> {
  readonly added = signal<readonly AddedRecord<T>[]>([], {
    equal: (a, b) =>
      sameItems(
        a.map(({ key }) => key),
        b.map(({ key }) => key),
      ),
  });

  /** 1 for each record that is deleted, or null when none is. */
  readonly deleted = computed(() => {
    const keys = this.deletedKeys();
    if (keys.length === 0) {
      return null;
    }
    const set = this.grid.rows.set();
    const deleted = new Uint8Array(set.length);
    keys.forEach((key) => (deleted[set.keys.indexOf(key)] = 1));
    this.grid.model.spreadDeletion(deleted);
    return deleted;
  });

  private changes = new Map<unknown, Change>();
  private readonly deletedKeys = signal<readonly unknown[]>([], { equal: sameItems });
  private readonly revision = signal(0);
  private service?: IgxTransactionService;

  constructor(private readonly grid: GridBase<T>) {}

  get transactions(): IgxTransactionService {
    return (this.service ??= this.connect(this.grid.model.createTransactions()));
  }

  get size(): number {
    this.revision();
    return this.changes.size;
  }

  /** Whether there is anything to undo or redo. */
  get hasHistory(): boolean {
    return !!this.service && (this.service.canUndo || this.service.canRedo);
  }

  /** Changes that are already pending keep later ones from going past them to the data. */
  isBatching(): boolean {
    return this.grid.batchEditing || this.size > 0;
  }

  typeOf(key: unknown): TransactionType | undefined {
    this.revision();
    return this.changes.get(key)?.type;
  }

  isDeleted(index: number): boolean {
    return !!this.deleted()?.[index];
  }

  /** Whether a cell differs from the data, by a transaction or in the row's draft. */
  isEdited(row: GridRow<T>, column: IgxColumnComponent<T>): boolean {
    const read = column.reader();
    const original =
      this.typeOf(row.key) === TransactionType.UPDATE ? this.grid.rows.set().originals[row.recordIndex] : row.stored;
    return !row.addRowUI && !isEqual(read(original), read(row.data));
  }

  /** An updated record that is not in the data now, as it would be committed. */
  absentRecord(key: unknown): T | undefined {
    return this.typeOf(key) === TransactionType.UPDATE ? this.transactions.getAggregatedValue(key, true) : undefined;
  }

  /** For a record set that was just made. */
  applyTo(set: RecordSet<T>): void {
    this.changes.forEach((_, key) => this.overlay(set, key));
  }

  update(index: number, newValue: object): void {
    this.log(index, TransactionType.UPDATE, newValue);
  }

  delete(index: number): void {
    this.log(index, TransactionType.DELETE, null);
  }

  add(id: unknown, newValue: T, parent: number): void {
    const path = this.grid.model.isTree ? { path: this.grid.model.pathTo(parent) } : {};
    this.transactions.add({ id, type: TransactionType.ADD, newValue, ...path });
  }

  /** Makes all that `work` logs one undo step, or logs none of it when it throws. */
  asOneStep(work: () => void): void {
    this.transactions.startPending();
    try {
      work();
    } catch (error) {
      this.transactions.endPending(false);
      throw error;
    }
    this.transactions.endPending(true);
  }

  /** For Ctrl+Z and Ctrl+Y. Tells whether the grid takes those keys. */
  step(direction: 'undo' | 'redo'): boolean {
    const { grid, transactions } = this;
    const isPossible = !grid.editor.draft() && (direction === 'undo' ? transactions.canUndo : transactions.canRedo);
    if (isPossible) {
      transactions[direction]();
      grid.announcement.set(grid.strings()[`igx_grid_${direction}ne`]);
    }
    return isPossible || grid.batchEditing;
  }

  private log(index: number, type: TransactionType, newValue: unknown): void {
    const { model, rows } = this.grid;
    const path = model.isTree ? { path: model.pathTo(model.parentOf(index)) } : {};
    this.transactions.add({ id: rows.set().keys.keyAt(index), type, newValue, ...path }, rows.set().originals[index]);
  }

  private connect(service: IgxTransactionService): IgxTransactionService {
    const { grid } = this;
    service.dataShape = () => grid.model.dataShape();
    service.currentRecord = (id) => untracked(() => grid.rows.set().originals[grid.rows.set().keys.indexOf(id)]);
    service.onStateUpdate.subscribe((event) => untracked(() => this.follow(service, event)));
    return service;
  }

  private follow(service: IgxTransactionService, { origin, actions }: StateUpdateEvent): void {
    const { rows, validation } = this.grid;
    const isCleared = origin === TransactionEventOrigin.CLEAR;
    const keys = new Set(actions.map(({ transaction }) => transaction.id));
    const before = this.changes;
    if (isCleared || actions.some(({ transaction }) => transaction.type !== TransactionType.UPDATE)) {
      this.readAll(service);
      // In a tree, one deletion changes the state of a whole branch.
      [...before.keys(), ...this.changes.keys()]
        .filter((key) => before.get(key)?.type !== this.changes.get(key)?.type)
        .forEach((key) => keys.add(key));
    } else {
      keys.forEach((key) =>
        service.getState(key) ? this.changes.set(key, service.getState(key)) : this.changes.delete(key),
      );
    }
    this.revision.update((revision) => revision + 1);
    if (isCleared) {
      // A commit has changed the data in place.
      rows.invalidate();
    } else {
      keys.forEach((key) => this.overlay(rows.set(), key));
      rows.noteEdits();
    }
    validation.followTransactions(keys, isCleared);
  }

  private readAll(service: IgxTransactionService): void {
    const all = service.getAggregatedChanges(false) as HierarchicalTransaction[];
    const ofType = (wanted: TransactionType): HierarchicalTransaction[] => all.filter(({ type }) => type === wanted);
    this.changes = new Map(all.map(({ id, type, newValue }) => [id, { type, value: newValue }]));
    this.deletedKeys.set(ofType(TransactionType.DELETE).map(({ id }) => id));
    this.added.set(
      ofType(TransactionType.ADD).map(({ id, newValue, path }) => ({
        key: id,
        record: newValue,
        parentKey: path?.at(-1),
      })),
    );
  }

  /** Lays a record's pending change, if any, over what the data has. */
  overlay(set: RecordSet<T>, key: unknown): void {
    const index = set.keys.indexOf(key);
    const change = this.changes.get(key);
    const original = set.originals[index];
    const record =
      change?.type === TransactionType.UPDATE && original ? merge(original, change.value) : (change?.value ?? original);
    if (index >= 0 && record !== set.at(index)) {
      set.replace(index, record);
    }
  }
}
