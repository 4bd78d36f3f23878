import { CellType } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';

/** An app's own entry in the context menu of `igxSheet`. */
export interface ISheetMenuItem<T = Untyped> {
  /** The text of the menu item. */
  label: string;
  /** Shows the item, but keeps the user from choosing it. */
  disabled?: boolean;
  /** It gets the cell that the menu was opened on. */
  action(cell: CellType<T>): void;
}

export type SheetMenuItems<T = Untyped> =
  readonly ISheetMenuItem<T>[] | ((cell: CellType<T>) => readonly ISheetMenuItem<T>[]);
