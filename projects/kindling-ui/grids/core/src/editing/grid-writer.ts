import { untracked } from '@angular/core';
import { Untyped, difference, fieldPatch, isBlank, merge, misuse } from 'kindling-ui/internal';
import { IRowDataCancelableEventArgs } from '../event-args';
import type { GridBase } from '../grid-base';
import { rowDataArgs } from './edit-events';
import { NewKeys } from './new-keys';

/** A change that cannot be made, for a reason that the person editing can be told. */
export class Refusal extends Error {
  constructor(
    readonly reason: 'igx_grid_record_gone' | 'igx_grid_key_taken',
    key: unknown,
  ) {
    const [cause, fix] =
      reason === 'igx_grid_key_taken'
        ? [`the key "${String(key)}" is blank, or another record has it.`, 'Give each record a key of its own.']
        : [`no record has the key ${String(key)}.`, 'Pass the primaryKey value, or the record in a grid without one.'];
    super(misuse('igx-grid', cause, fix).message);
  }
}

/** Only the record itself changes: an object inside it may be shared with other records, so that is copied. */
function writeInPlace(record: Untyped, patch: Untyped): void {
  const before = Object.fromEntries(Object.keys(patch).map((name) => [name, record[name]]));
  const values: [string, unknown][] = Object.entries(merge(before, patch));
  const refused = values.findIndex(([name, value]) => !Reflect.set(record, name, value));
  if (refused >= 0) {
    values.slice(0, refused).forEach(([name]) => Reflect.set(record, name, before[name]));
    throw misuse(
      'igx-grid',
      `"${values[refused][0]}" cannot be written, because it is read-only or the record is frozen.`,
      'Cancel cellEdit or rowEdit and change the data yourself, or use batchEditing.',
    );
  }
}

/** The one way in which changes reach the data, or with `batchEditing` the transactions. */
export class GridWriter<T> {
  readonly newKeys: NewKeys<T>;

  constructor(private readonly grid: GridBase<T>) {
    this.newKeys = new NewKeys(grid);
  }

  updateCell(value: unknown, key: unknown, field: string, hint?: number): void {
    untracked(() => this.update(key, (record) => fieldPatch(record, field, value), hint));
  }

  updateRow(value: Partial<T>, key: unknown, hint?: number): void {
    untracked(() => this.update(key, () => value, hint));
  }

  /** Throws when the change cannot be made. One that changes nothing is not made. */
  update(key: unknown, patchFor: (record: T) => object, hint?: number): void {
    const { rows, pending, model, validation, primaryKey } = this.grid;
    const index = this.indexOf(key, hint);
    const set = rows.set();
    if (index < 0) {
      throw new Refusal('igx_grid_record_gone', key);
    }
    const record = set.at(index);
    const patch = difference(record, patchFor(record));
    if (!patch) {
      return;
    }
    const newKey = primaryKey ? rows.keyOf()(patch) : undefined;
    const changesKey = newKey !== undefined && newKey !== key;
    if (changesKey) {
      this.requireFree(newKey);
    }
    if (pending.isBatching()) {
      return pending.update(index, patch);
    }
    writeInPlace(record, patch);
    set.touch(index);
    if (changesKey || model.reshapes(patch)) {
      rows.invalidate();
    }
    rows.noteEdits();
    validation.noteSaved(key, changesKey ? newKey : key);
  }

  /** Changes from elsewhere, such as a server: they go to the data, under any pending edits, and are no edits themselves. */
  applyUpdates(updates: readonly Partial<T>[]): void {
    untracked(() => {
      const { rows, pending, model, validation, primaryKey } = this.grid;
      if (!primaryKey) {
        throw misuse('igx-grid', 'applyUpdates() finds records by key.', 'Set primaryKey.');
      }
      rows.checkLength();
      const set = rows.set();
      try {
        for (const update of updates) {
          const key = rows.keyOf()(update as T);
          const index = set.keys.indexOf(key);
          const patch = index < 0 ? undefined : difference(set.originals[index], update);
          if (patch) {
            writeInPlace(set.originals[index], patch);
            set.touch(index);
            pending.overlay(set, key);
            validation.sync(key);
          }
          if (patch && model.reshapes(patch)) {
            rows.invalidate();
          }
        }
      } finally {
        rows.noteEdits();
      }
    });
  }

  addRow(record: T, parentKey?: unknown): void {
    untracked(() => {
      const [key, added] = this.add(record, parentKey);
      this.grid.rowAdded.emit(rowDataArgs(this.grid, key, added));
    });
  }

  /** Returns the key and the record, which is a copy when it needed a key or a parent. */
  add(given: T, givenParent: unknown, draftKey?: unknown): [unknown, T] {
    const { rows, pending, model, validation, primaryKey } = this.grid;
    if (Object(given) !== given) {
      throw misuse('igx-grid', 'addRow() got no record.', 'Pass an object.');
    }
    const parentKey = givenParent ?? model.parentNamedBy(given);
    const parent = parentKey == null ? -1 : this.indexOf(parentKey);
    if (parentKey != null && (parent < 0 || pending.isDeleted(parent))) {
      throw new Refusal('igx_grid_record_gone', parentKey);
    }
    const needsKey = primaryKey && isBlank(rows.keyOf()(given));
    const record = model.adopt(
      needsKey ? merge(given, fieldPatch(given, primaryKey, this.newKeys.next())) : given,
      parent,
    );
    const key = rows.keyOf()(record);
    this.requireFree(key);
    if (pending.isBatching()) {
      validation.rekey(draftKey ?? key, key);
      pending.add(key, record, parent);
    } else {
      model.insert(record, parent);
      rows.invalidate();
      validation.noteSaved(draftKey ?? key, key);
    }
    validation.markAsTouched(key);
    return [key, record];
  }

  /** Returns the record, or undefined when there is none or the app cancelled. */
  deleteRow(key: unknown, hint?: number): T | undefined {
    return untracked(() => {
      const { grid } = this;
      const record = grid.rows.set().at(this.indexOf(key, hint));
      if (record === undefined || grid.pending.isDeleted(this.indexOf(key, hint))) {
        return undefined;
      }
      const args: IRowDataCancelableEventArgs<T> = { ...rowDataArgs(grid, key, record), cancel: false };
      grid.rowDelete.emit(args);
      // The handler may have changed the data.
      const index = this.indexOf(key, hint);
      if (args.cancel || index < 0) {
        return undefined;
      }
      const wasSelected = grid.rows.ofRecord(index)?.selected;
      grid.model.remove(index);
      if (grid.editor.draftOf(key)) {
        grid.editor.cancel();
      }
      if (!grid.pending.isBatching()) {
        grid.rows.invalidate();
        grid.validation.clear(key);
      }
      if (wasSelected) {
        grid.rowSelector.setKeys([key], false);
      }
      grid.rowDeleted.emit(rowDataArgs(grid, key, record));
      return record;
    });
  }

  /** The app may have pushed or spliced since the grid last looked. */
  private indexOf(key: unknown, hint?: number): number {
    this.grid.rows.checkLength();
    return this.grid.rows.set().keys.indexOf(key, hint);
  }

  private requireFree(key: unknown): void {
    if (isBlank(key) || this.indexOf(key) >= 0) {
      throw new Refusal('igx_grid_key_taken', key);
    }
  }
}
