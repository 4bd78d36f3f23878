import { GridParts } from '../assembly/grid-parts';
import { ColumnState } from '../columns/column-state';
import { RowRef } from '../rows/row-ref';

/**
 * The id of the message that a cell shows, or null. It shows none before its record was changed, or the app has
 * marked it as touched.
 */
export function shownErrorId<T>(parts: GridParts<T>, row: RowRef<T>, column: ColumnState<T>): string | null {
  const control = parts.validation.countedForm(row.key)?.controls.get(column.field);
  const isShown =
    parts.editor.openCellOf(row, column)?.problem() || (control?.errors && (control.touched || control.dirty));
  return isShown ? `${parts.settings.id}-error-${row.index}-${column.visibleIndex}` : null;
}
