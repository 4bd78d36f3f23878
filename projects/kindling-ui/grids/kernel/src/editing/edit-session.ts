import { computed, signal } from '@angular/core';
import {
  Untyped,
  combinePatches,
  difference,
  fieldsPatch,
  isEqual,
  isSameKey,
  merge,
  valuesOf,
} from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { IGridEditEventArgs } from '../event-args';
import { isCancelled } from '../host/hooks';
import { Needs } from '../host/needs';
import { changesFor, valuesByField } from '../records/cell-changes';
import { Write, rowDataArgs } from '../records/grid-writer';
import { RowRef } from '../rows/row-ref';

export type SessionNeeds<T> = Needs<T, 'settings' | 'outputs' | 'host' | 'cols' | 'store' | 'writer'>;

/** A record that does not exist yet. */
export interface Addition<T> {
  readonly key: unknown;
  /** What it starts from. */
  readonly record: T;
  /** The row that it shows under. */
  readonly after: RowRef<T> | undefined;
  /** Set when it shows after all rows instead. */
  readonly isLast?: boolean;
  readonly parentKey: unknown;
  /** Adds it, and returns the record that went in, or null when the app cancelled. It puts the final key into `args`. */
  save(args: IGridEditEventArgs<T>): T | null;
}

/** A cell's part of an edit event. */
export interface CellChange<T> {
  readonly column: ColumnState<T>;
  readonly rowIndex: number;
  readonly newValue?: unknown;
  readonly valid: boolean;
}

/**
 * The changes to one record on their way to being saved, with the edit events that go with them. Each change is a
 * field and a value, laid over the record. Typing and pasting both go through here.
 *
 * The arguments for each cell are made with `Object.assign`, because the Angular CLI compiles a spread to slow code.
 */
export class EditSession<T> {
  /** The values that were accepted and not yet written, by field. */
  readonly values = signal<ReadonlyMap<string, unknown>>(new Map());
  readonly isRowEdit: boolean;
  /** None for an addition. */
  readonly row: RowRef<T> | undefined;
  readonly addition: Addition<T> | undefined;
  /** Set when the edit is over. A handler of any event may end it. */
  hasEnded = false;
  /** By field, what the record held before this edit. */
  readonly formerValues = new Map<string, unknown>();
  /** By field and in their order, the values that the person has entered, unlike those of the app's code. */
  readonly enteredValues = new Map<string, unknown>();
  /** The fields that a `setValue` has given a value. */
  readonly filledFields = new Set<string>();
  /** Set when it puts earlier values back, for which no `setValue` runs. */
  isRestoring = false;
  /** The key that an addition got when it was saved. */
  addedKey: unknown;

  /** The record without the changes. It may have changed in place, so every reading counts as new. */
  readonly base = computed(() => this.addition?.record ?? (this.row?.stored as T), { equal: () => false });
  readonly record = computed<T>(
    () => (this.values().size > 0 ? merge(this.base(), fieldsPatch(this.base(), this.values())) : this.base()),
    { equal: () => false },
  );

  #written?: T;
  /** Set from when the app is asked to save the row, which it may do itself, until the edit goes on. */
  #saving?: IGridEditEventArgs<T>;
  /** The fields that a handler must leave as they are. */
  #keptFields: readonly string[] = [];
  #stopTakingWrites?: () => void;

  constructor(
    private readonly needs: SessionNeeds<T>,
    subject: RowRef<T> | Addition<T>,
  ) {
    this.row = subject instanceof RowRef ? subject : undefined;
    this.addition = subject instanceof RowRef ? undefined : subject;
    this.isRowEdit = needs.settings.rowEditable || !!this.addition;
  }

  get key(): unknown {
    return (this.row ?? this.addition)?.key;
  }

  /** Until the edit ends, `updateCell` and `updateRow` on its record are part of it. */
  takeWrites(onJoined?: () => void): void {
    this.#stopTakingWrites = this.needs.writer.beforeWrite.add((write) => {
      const hasJoined = this.#isAboutThisRecord(write) && this.#join(write);
      if (hasJoined) {
        onJoined?.();
      }
      return !hasJoined;
    });
  }

  end(): void {
    this.hasEnded = true;
    this.#stopTakingWrites?.();
  }

  rowArgs(valid: boolean, event?: Event, newValue?: T): IGridEditEventArgs<T> {
    // A copy, since the record is about to change in place.
    return { ...this.#commonArgs(event), oldValue: valuesOf(this.base()), newValue, valid };
  }

  cellArgs({ column, rowIndex, newValue, valid }: CellChange<T>, event?: Event): IGridEditEventArgs<T> {
    return Object.assign(this.#commonArgs(event), {
      column: column.handle,
      cellID: { rowID: this.key, columnID: column.index, rowIndex },
      oldValue: column.reader()(this.record()),
      newValue,
      valid,
    });
  }

  /** Tells whether the app allows the edit. */
  enterRow(valid: boolean, event?: Event): boolean {
    return !this.isRowEdit || !isCancelled(this.needs.outputs.rowEditEnter, this.rowArgs(valid, event));
  }

  enterCell(args: IGridEditEventArgs<T>): boolean {
    const entering = Object.assign({}, args);
    entering.newValue = undefined;
    return !isCancelled(this.needs.outputs.cellEditEnter, entering) && !this.hasEnded;
  }

  /**
   * Every value that a person enters becomes a change here, if the app allows it. Tells whether it did. The column's
   * `setValue` cannot change the fields that were `pastedBefore`.
   */
  acceptCell(column: ColumnState<T>, args: IGridEditEventArgs<T>, pastedBefore: readonly string[] = []): boolean {
    const { outputs, cols } = this.needs;
    const { field } = column;
    this.#saving = undefined;
    this.#noteFormerValue(field);
    if (isCancelled(outputs.cellEdit, args) || this.hasEnded) {
      return false;
    }
    const value = args.newValue;
    if (column.setValue && !this.isRestoring) {
      for (const [name, given] of changesFor(cols, column, value, this.record())) {
        if (name === field) {
          this.put(name, (args.newValue = given));
        } else if (!pastedBefore.includes(name)) {
          this.fill(name, given);
        }
      }
    } else {
      this.put(field, value);
    }
    this.enteredValues.delete(field);
    this.enteredValues.set(field, value);
    return true;
  }

  /** Puts a value that comes with an entered one. */
  fill(field: string, value: unknown): void {
    this.put(field, value);
    this.filledFields.add(field);
    if (!this.isRowEdit) {
      this.#tellOfFilled(field, this.record());
    }
  }

  put(field: string, value: unknown): void {
    const { cols } = this.needs;
    this.#noteFormerValue(field);
    const values = new Map(this.values()).set(field, value);
    if (cols.byField(field)?.compute || isEqual(cols.readerOf(field)(this.base()), value)) {
      values.delete(field);
    }
    this.values.set(values);
  }

  /** Outside a row edit, writes the accepted values. When it throws, they are dropped too. */
  writeCells(): void {
    const values = this.values();
    this.values.set(new Map());
    this.#write((record) => fieldsPatch(record, values));
  }

  /** `enteredTogether` are the fields of one paste. A handler that clears the city must not clear a pasted one. */
  emitCellDone(args: IGridEditEventArgs<T>, enteredTogether: readonly string[] = []): void {
    const { cellEditDone } = this.needs.outputs;
    if (cellEditDone.observed) {
      this.#keptFields = enteredTogether.filter((field) => field !== args.column?.field);
      cellEditDone.emit(this.#withCurrentRecord(args));
      this.#keptFields = [];
    }
  }

  exitCell(args: IGridEditEventArgs<T>): void {
    const { cellEditExit } = this.needs.outputs;
    if (cellEditExit.observed) {
      cellEditExit.emit(this.#withCurrentRecord(args));
    }
  }

  /** The arguments for `saveRow`. Their `newValue` is a copy, which a handler may change. */
  savingArgs(valid: boolean, event?: Event): IGridEditEventArgs<T> {
    return this.rowArgs(valid, event, merge(this.record(), {}));
  }

  /** Asks the app, and writes the row. It tells whether it did, and throws when the record cannot take the change. */
  saveRow(args: IGridEditEventArgs<T>): boolean {
    const { outputs } = this.needs;
    const typed = this.record();
    this.#saving = args;
    const isRefused = isCancelled(outputs.rowEdit, args) || this.hasEnded;
    this.filledFields.forEach((field) => this.row && this.#tellOfFilled(field, args.newValue));
    if (isRefused) {
      // A row that is invalid was refused, and is still being edited.
      this.#saving = args.valid ? args : undefined;
      return false;
    }
    const saved = this.addition ? this.addition.save(args) : this.#write(this.#patchFor(typed, args.newValue));
    if (saved) {
      this.addedKey = this.addition && args.rowKey;
      outputs.rowEditDone.emit({ ...args, rowData: saved, data: saved });
    }
    return !!saved;
  }

  exitRow(args: IGridEditEventArgs<T>): void {
    this.needs.outputs.rowEditExit.emit(args);
  }

  /** The typed values, and what a handler of `rowEdit` has made of the record. */
  #patchFor(typed: T, newValue: Untyped): (record: T) => object {
    const byHandler = difference(typed, newValue) ?? {};
    const values = new Map<string, unknown>();
    for (const [field, value] of this.values()) {
      const final = this.needs.cols.readerOf(field)(newValue);
      // A handler that answers with a partial record has left the other fields out.
      if (final !== undefined || value === undefined) {
        values.set(field, final);
      }
    }
    for (const field of Object.keys(byHandler).filter((name) => this.needs.cols.byField(name))) {
      values.set(field, this.needs.cols.readerOf(field)(newValue));
    }
    return (record) => combinePatches(byHandler, fieldsPatch(merge(record, byHandler), values));
  }

  #isAboutThisRecord({ key, hint }: Write<T>): boolean {
    const { store } = this.needs;
    const index = store.indexOf(key, hint);
    if (this.row) {
      return isSameKey(key, this.key) && index === this.row.recordIndex;
    }
    // Data that arrives during an addition may have its key too, and so does the added record.
    const isOwnKey = isSameKey(key, this.key) || (index < 0 && isSameKey(key, store.keyOf()(this.record())));
    return isOwnKey && (index < 0 || !(this.#saving || (hint ?? -1) >= 0));
  }

  /** Tells whether it took the write. A cell is an edit by itself, which only the handlers of its save can add to. */
  #join({ patchFor }: Write<T>): boolean {
    const written = this.#written;
    if (!written && (!this.isRowEdit || (this.#saving && this.row))) {
      return false;
    }
    const record = written ?? this.record();
    const patch = difference(record, patchFor(record)) ?? {};
    const changes = valuesByField(record, patch).filter(([field]) => !this.#keptFields.includes(field));
    if (written) {
      this.#amend(written, changes);
      return true;
    }
    changes.forEach(([field, value]) => this.put(field, value));
    if (this.#saving) {
      // The new record is on its way already.
      Object.assign(this.#saving.newValue, merge(this.#saving.newValue, patch));
    }
    return true;
  }

  #amend(written: T, changes: readonly [field: string, value: unknown][]): void {
    const before = changes.map(([field]) => this.needs.cols.readerOf(field)(written));
    changes.forEach(([field]) => this.#noteFormerValue(field));
    this.#write((record) => fieldsPatch(record, changes));
    changes.forEach(([field, value], at) => this.needs.store.events.joined.run(this.key, field, before[at], value));
  }

  /** No edit event names it, and it must be undone with the edit. */
  #tellOfFilled(field: string, record: T): void {
    const value = this.needs.cols.readerOf(field)(record);
    this.needs.store.events.joined.run(this.key, field, this.formerValues.get(field), value, true);
  }

  #noteFormerValue(field: string): void {
    if (!this.formerValues.has(field)) {
      this.formerValues.set(field, this.needs.cols.readerOf(field)(this.base()));
    }
  }

  #write(patchFor: (record: T) => object): T {
    this.#written = this.needs.writer.update(this.key, patchFor, this.row?.sourceIndex, this.#written);
    return this.#written;
  }

  #withCurrentRecord(args: IGridEditEventArgs<T>): IGridEditEventArgs<T> {
    const current = Object.assign({}, args);
    current.rowData = current.data = this.#written ?? this.record();
    return current;
  }

  #commonArgs(event: Event | undefined): Omit<IGridEditEventArgs<T>, 'oldValue' | 'valid'> {
    const isAddRow = !!this.addition;
    const rowData = rowDataArgs(this.needs.host.owner, this.key, this.record());
    return Object.assign(rowData, { event, isAddRow, addRow: isAddRow, newRow: isAddRow, cancel: false });
  }
}
