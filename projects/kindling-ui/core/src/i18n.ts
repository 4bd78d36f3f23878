import { untracked } from '@angular/core';
import { appStrings } from 'kindling-ui/internal';

export interface IGridResourceStrings {
  igx_grid_emptyGrid_message?: string;
  igx_grid_emptyFilteredGrid_message?: string;
  igx_grid_loading?: string;
  igx_grid_boolean_true?: string;
  igx_grid_boolean_false?: string;
  /** `{0}` is the column's header. */
  igx_grid_sorted_ascending?: string;
  /** `{0}` is the column's header. */
  igx_grid_sorted_descending?: string;
  /** `{0}` is the column's header. */
  igx_grid_sorted_none?: string;
  /** `{0}` is the number of matching rows. */
  igx_grid_filtered?: string;
}

export interface IChipResourceStrings {
  igx_chip_remove?: string;
}

export interface IListResourceStrings {
  igx_list_no_items?: string;
  igx_list_loading?: string;
}

export interface IMaskResourceStrings {
  igx_mask_incomplete?: string;
  igx_mask_required?: string;
}

export interface ITabsResourceStrings {
  igx_tabs_previous?: string;
  igx_tabs_next?: string;
  igx_tabs_more?: string;
}

export interface ITreeResourceStrings {
  /** `{0}` is the node's text, `{1}` its place among `{2}` siblings, and `{3}` its level. */
  igx_tree_moved?: string;
}

export interface IProgressResourceStrings {
  /** The name of a bar that has no `aria-label`. */
  igx_progress_label?: string;
}

export type IResourceStrings = IChipResourceStrings &
  IGridResourceStrings &
  IListResourceStrings &
  IMaskResourceStrings &
  IProgressResourceStrings &
  ITabsResourceStrings &
  ITreeResourceStrings;

/** Replaces strings in every component, at once. A component's own `resourceStrings` still win. */
export function changei18n(strings: IResourceStrings): void {
  untracked(() => appStrings.update((current) => ({ ...current, ...strings })));
}
