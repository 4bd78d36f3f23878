import { IBaseEventArgs } from 'kindling-ui/core';
import type { IgxListItemComponent } from './list-item.component';

export enum IgxListPanState {
  NONE,
  LEFT,
  RIGHT,
}

export interface IListItemClickEventArgs extends IBaseEventArgs {
  item: IgxListItemComponent;
  event: Event;
  /** The direction of the swipe that ended in this click. */
  direction: IgxListPanState;
}

export interface IListItemPanningEventArgs extends IBaseEventArgs {
  item: IgxListItemComponent;
  direction: IgxListPanState;
  /** Set it in `leftPan` or `rightPan` to make the item slide back. */
  keepItem: boolean;
}

export interface IPanStateChangeEventArgs extends IBaseEventArgs {
  item: IgxListItemComponent;
  oldState: IgxListPanState;
  newState: IgxListPanState;
}
