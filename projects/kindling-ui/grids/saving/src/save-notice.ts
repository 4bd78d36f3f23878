import { Signal, WritableSignal } from '@angular/core';
import { TransactionType } from 'kindling-ui/core';
import { messagesOf } from 'kindling-ui/grids/error-messages';
import { stringsOf } from 'kindling-ui/grids/kernel';
import { SAVE_STRINGS } from 'kindling-ui/grids/saving/strings';
import { fill, toText } from 'kindling-ui/internal';
import { Conflict } from './conflict';
import { SavedGridNeeds } from './outgoing';

/** Why changes are still pending after a save, or that a save which the grid started has worked. */
export interface SaveNotice {
  readonly message: string;
  readonly details: readonly string[];
  readonly retry?: () => void;
  readonly isSuccess?: boolean;
}

export interface SaveState {
  readonly notice: WritableSignal<SaveNotice | null>;
  readonly conflicts: Signal<readonly Conflict[]>;
  /** Sentences about new rows that may be stored already. */
  readonly doubts: Signal<readonly string[]>;
  resolve(): void;
}

/** By grid, for the components that show it. */
export const saveStates = new WeakMap<object, SaveState>();

export function titleOf({ cols }: SavedGridNeeds, field: string): string {
  return cols.byField(field)?.title() ?? field;
}

/** Names a row or a cell, which may be out of view. A temporary key means nothing to the user. */
export function placeName(parts: SavedGridNeeds, key: unknown, field?: string): string {
  const strings = stringsOf(parts.host, SAVE_STRINGS);
  const isNew = parts.pending.typeOf(key) === TransactionType.ADD;
  const row = isNew ? strings.igx_save_new_row : fill(strings.igx_save_row, toText(key));
  return field ? `${row}, ${titleOf(parts, field)}` : row;
}

/** A line for each error of a pending record. It also has the cells show them. */
export function invalidLines(parts: SavedGridNeeds): string[] {
  const { pending, cols, validation } = parts;
  const records = validation.getInvalid().filter(({ key }) => pending.typeOf(key));
  return records.flatMap(({ key, errors, fields }) => {
    validation.markAsTouched(key);
    return [{ field: '', errors }, ...fields].flatMap(({ field, errors }) =>
      errors ? `${placeName(parts, key, field)}: ${messagesOf(parts, errors, cols.byField(field)).join('. ')}` : [],
    );
  });
}
