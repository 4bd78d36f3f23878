import { Untyped } from 'kindling-ui/internal';
import { GridParts } from '../assembly/grid-parts';
import { ColumnState } from '../columns/column-state';
import { GridRow } from '../handles/grid-row';

/** What reacts to a click or a key by itself. */
const CONTROLS = 'a[href], button, input, select, textarea, label, [contenteditable], [tabindex]';

export interface Hit<T = Untyped> {
  readonly row: GridRow<T>;
  readonly rowElement: Element;
  /** None in a row's own controls, and in rows that have a single wide cell. */
  readonly column?: ColumnState<T>;
  readonly cellElement?: Element;
}

/** The row that each row element shows. Until the next render, that may no longer be the row at its index. */
export const shownRows = new WeakMap<Element, GridRow<Untyped>>();

/** The row and cell of this grid, not of one nested in it, that hold an element. */
export function hitOf<T>(parts: Pick<GridParts<T>, 'host' | 'cols' | 'viewport'>, target: Element): Hit<T> | null {
  let cellElement: Element | undefined;
  let element: Element | null = target;
  for (; element && element !== parts.host.element; element = element.parentElement) {
    const row = shownRows.get(element);
    if (row?.parts === parts) {
      const index = Number(cellElement?.ariaColIndex) - parts.viewport.firstAriaColumn;
      const column = cellElement?.classList.contains('igx-grid__td') ? parts.cols.visible()[index] : undefined;
      return { row, rowElement: element, column, cellElement };
    }
    cellElement = element;
  }
  return null;
}

/** Whether an element is, or stands in, a control that lies within a cell. */
export function isInControl(target: Element, cell: Element | undefined): boolean {
  return !!cell?.contains(target.closest(CONTROLS));
}
