import { CancelableEventArgs, IBaseEventArgs } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';

/** Describes a change of a combo's selection. */
export interface IComboSelectionChangedEventArgs extends IBaseEventArgs {
  /** Keys, or without a `valueKey` the items. */
  oldValue: Untyped[];
  /** The values after the change: keys with a `valueKey`, and else items. */
  newValue: Untyped[];
  /** Items. */
  oldSelection: Untyped[];
  /** The selected items after the change. */
  newSelection: Untyped[];
  /** The items that the change selects. */
  added: Untyped[];
  /** The items that the change deselects. */
  removed: Untyped[];
  /** What the closed combo shows. */
  displayText: string;
  /** The DOM event behind it, if the user caused it. */
  event?: Event;
}

/** A handler may replace `newValue` and `displayText`. */
export interface IComboSelectionChangingEventArgs extends IComboSelectionChangedEventArgs, CancelableEventArgs {}

/** `cancel` stops the combo's own filtering for this text. */
export interface IComboSearchInputEventArgs extends IBaseEventArgs, CancelableEventArgs {
  /** What the user has typed. */
  searchText: string;
}

/** A custom value is about to join a combo's items. */
export interface IComboItemAdditionEvent extends IBaseEventArgs, CancelableEventArgs {
  /** The items without the new one. */
  oldCollection: Untyped[];
  /** A handler may change or replace it, such as to give it a key. */
  addedItem: Untyped;
  /** The items with the new one. */
  newCollection: Untyped[];
}

/** Settings of a combo's search. */
export interface IComboFilteringOptions {
  /** Tells upper and lower case apart. It is off by default. */
  caseSensitive?: boolean;
  /** The field to search. By default, `displayKey`. */
  filteringKey?: string;
}
