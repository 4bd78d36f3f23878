import { CancelableEventArgs, IBaseEventArgs } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';

/** An item of a drop-down or a select is about to be chosen. */
export interface ISelectionEventArgs extends IBaseEventArgs, CancelableEventArgs {
  /** An item, or just `{ value, index }` when the item is not rendered. */
  oldSelection: Untyped;
  /** The item that is about to be selected. */
  newSelection: Untyped;
}

type Side = 'top' | 'bottom' | 'left' | 'right';

/** A side of the anchor and how the edges align, or `selected` to lay the selected item over the anchor. */
export type IgxDropDownPlacement = Side | `${Side}-start` | `${Side}-end` | 'selected';
