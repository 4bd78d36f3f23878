import { IBaseEventArgs } from 'kindling-ui/core';
import type { IgxListItemComponent } from './list-item.component';

/** The side to which a list item is swiped, if any. */
export enum IgxListPanState {
  NONE,
  LEFT,
  RIGHT,
}

/** Tells which item of a list was clicked. */
export interface IListItemClickEventArgs extends IBaseEventArgs {
  /** The item that was clicked. */
  item: IgxListItemComponent;
  /** The click or key press behind it. */
  event: Event;
  /** The direction of the swipe that ended in this click. */
  direction: IgxListPanState;
}

/** Describes the swipe of a list item. */
export interface IListItemPanningEventArgs extends IBaseEventArgs {
  /** The item that is swiped. */
  item: IgxListItemComponent;
  /** The side that it moves to. */
  direction: IgxListPanState;
  /** Set it in `leftPan` or `rightPan` to make the item slide back. */
  keepItem: boolean;
}

/** Tells that a list item rests at another side. */
export interface IPanStateChangeEventArgs extends IBaseEventArgs {
  /** The item that is swiped. */
  item: IgxListItemComponent;
  /** Where the item was. */
  oldState: IgxListPanState;
  /** Where the item is now. */
  newState: IgxListPanState;
}
