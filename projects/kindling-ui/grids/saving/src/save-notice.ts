import { Signal, WritableSignal } from '@angular/core';
import { TransactionType } from 'kindling-ui/core';
import { messagesOf } from 'kindling-ui/grids/error-messages';
import { GridParts, stringsOf } from 'kindling-ui/grids/kernel';
import { SAVE_STRINGS } from 'kindling-ui/grids/saving/strings';
import { Untyped, fill, toText } from 'kindling-ui/internal';
import { Conflict } from './conflict';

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

/** A temporary key means nothing to the user. */
export function rowNameOf({ host, pending }: Pick<GridParts<Untyped>, 'host' | 'pending'>, key: unknown): string {
  const strings = stringsOf(host, SAVE_STRINGS);
  return pending.typeOf(key) === TransactionType.ADD
    ? strings.igx_save_new_row
    : fill(strings.igx_save_row, toText(key));
}

/** The row may be out of view, so the notice names it. */
export function rejectionLine(
  parts: Pick<GridParts<Untyped>, 'host' | 'pending' | 'cols'>,
  key: unknown,
  field: string | undefined,
  message: string,
): string {
  const title = field && (parts.cols.byField(field)?.title() ?? field);
  return `${[rowNameOf(parts, key), title].filter(Boolean).join(', ')}: ${message}`;
}

type InvalidLinesNeeds = Pick<GridParts<Untyped>, 'host' | 'pending' | 'cols' | 'texts' | 'validation'>;

/** A line for each error of a pending record. It also has the cells show them. */
export function invalidLines(parts: InvalidLinesNeeds): string[] {
  const { pending, validation } = parts;
  return validation
    .getInvalid()
    .filter(({ key }) => pending.typeOf(key))
    .flatMap(({ key, errors, fields }) => {
      validation.markAsTouched(key);
      return [{ field: undefined, errors }, ...fields].flatMap((state) =>
        state.errors
          ? rejectionLine(
              parts,
              key,
              state.field,
              messagesOf(parts, state.errors, parts.cols.byField(state.field ?? '')).join('. '),
            )
          : [],
      );
    });
}
