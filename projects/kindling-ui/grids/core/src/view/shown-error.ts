import { GridParts } from '../assembly/grid-parts';
import { ColumnState } from '../columns/column-state';
import { RowRef } from '../rows/row-ref';
import { messagesOf } from '../validation/error-messages';

/** What is wrong with a cell. */
export interface CellError {
  readonly id: string;
  readonly messages: readonly string[];
  /** False for text that is no value at all, which the column's error template knows nothing about. */
  readonly isFromValidators: boolean;
}

/** The error that a cell shows. It shows none before a person has changed it, or the app has marked it as touched. */
export function shownError<T>(parts: GridParts<T>, row: RowRef<T>, column: ColumnState<T>): CellError | null {
  const id = (): string => `${parts.settings.id}-error-${row.index}-${column.visibleIndex}`;
  const open = parts.editor.openCellOf(row, column);
  if (open?.problem()) {
    return { id: id(), messages: [open.problem()], isFromValidators: false };
  }
  const control = parts.validation.countedForm(row.key)?.controls.get(column.field);
  if (!control?.errors || !(control.touched || control.dirty)) {
    return null;
  }
  const hasTemplate = !!(column.errorTemplate ?? column.templateFor('error'));
  return { id: id(), messages: messagesOf(control.errors, parts.host.strings(), hasTemplate), isFromValidators: true };
}
