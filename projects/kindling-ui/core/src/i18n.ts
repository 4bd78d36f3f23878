import { ɵgetDOM } from '@angular/common';
import { inject, untracked } from '@angular/core';
import { GRID_ACTION_STRINGS } from 'kindling-ui/grids/actions/strings';
import { BACKUP_STRINGS } from 'kindling-ui/grids/backup/strings';
import { CHOICE_STRINGS } from 'kindling-ui/grids/choices/strings';
import { EDITING_STRINGS } from 'kindling-ui/grids/editing/strings';
import { FILTER_MENU_STRINGS } from 'kindling-ui/grids/filter-menu/strings';
import { PASTE_STRINGS } from 'kindling-ui/grids/paste/strings';
import { PRINT_STRINGS } from 'kindling-ui/grids/printing/strings';
import { ROW_DRAG_STRINGS } from 'kindling-ui/grids/row-drag/strings';
import { SAVE_STRINGS } from 'kindling-ui/grids/saving/strings';
import { SHEET_STRINGS } from 'kindling-ui/grids/sheet/strings';
import { TOOLBAR_STRINGS } from 'kindling-ui/grids/toolbar/strings';
import { GRID_STRINGS, REQUEST_STRINGS, appStrings, misuse } from 'kindling-ui/internal';
import {
  DATE_INPUT_STRINGS,
  FILTER_STRINGS,
  QUERY_BUILDER_STRINGS,
  SOURCE_STRINGS,
} from 'kindling-ui/internal/lazy-strings';

type GridStrings = typeof GRID_STRINGS &
  typeof CHOICE_STRINGS &
  typeof SHEET_STRINGS &
  typeof ROW_DRAG_STRINGS &
  typeof QUERY_BUILDER_STRINGS &
  typeof GRID_ACTION_STRINGS &
  typeof TOOLBAR_STRINGS &
  typeof PASTE_STRINGS &
  typeof EDITING_STRINGS &
  typeof DATE_INPUT_STRINGS &
  typeof FILTER_STRINGS &
  typeof FILTER_MENU_STRINGS &
  typeof BACKUP_STRINGS &
  typeof SAVE_STRINGS &
  typeof SOURCE_STRINGS &
  typeof PRINT_STRINGS;

/** The texts of the grids. */
export type IGridResourceStrings = Partial<Record<keyof GridStrings, string>>;

/** The texts of the query builder. */
export type IQueryBuilderResourceStrings = Partial<Record<keyof typeof QUERY_BUILDER_STRINGS, string>>;

/** The texts of the paginator. */
export interface IPaginatorResourceStrings {
  /** In English, "Items per page". */
  igx_paginator_label?: string;
  /** The word between the page and the number of pages. */
  igx_paginator_pager_text?: string;
  /** In English, "Pages". */
  igx_paginator_navigation?: string;
  /** In English, "First page". */
  igx_paginator_first_page_button_text?: string;
  /** In English, "Previous page". */
  igx_paginator_previous_page_button_text?: string;
  /** In English, "Next page". */
  igx_paginator_next_page_button_text?: string;
  /** In English, "Last page". */
  igx_paginator_last_page_button_text?: string;
}

/** The texts of the action strip. */
export interface IActionStripResourceStrings {
  /** In English, "Actions". */
  igx_action_strip_label?: string;
  /** In English, "More actions". */
  igx_action_strip_button_more_title?: string;
}

/** The texts of a chip. */
export interface IChipResourceStrings {
  /** The name of the button that removes the chip. */
  igx_chip_remove?: string;
}

/** The texts of the list. */
export interface IListResourceStrings {
  /** In English, "The list is empty.". */
  igx_list_no_items?: string;
  /** In English, "Loading…". */
  igx_list_loading?: string;
}

/** The error messages of masked inputs. */
export interface IMaskResourceStrings {
  /** In English, "Fill in all required positions.". */
  igx_mask_incomplete?: string;
  /** For text that the mask cannot hold. `{0}` is the empty mask. */
  igx_mask_misfit?: string;
  /** In English, "Fill in this field.". */
  igx_mask_required?: string;
}

/** The names of the buttons in a tab bar. */
export interface ITabsResourceStrings {
  /** In English, "Scroll back". */
  igx_tabs_previous?: string;
  /** In English, "Scroll forward". */
  igx_tabs_next?: string;
  /** In English, "More tabs". */
  igx_tabs_more?: string;
}

/** The texts of the tree. */
export interface ITreeResourceStrings {
  /** `{0}` is the node's text, `{1}` its place among `{2}` siblings, and `{3}` its level. */
  igx_tree_moved?: string;
  /** Said when the user has ticked a node. `{0}` is its text. */
  igx_tree_checked?: string;
  /** Said when the user has cleared a node's tick. `{0}` is its text. */
  igx_tree_unchecked?: string;
}

/** The texts of the progress bars. */
export interface IProgressResourceStrings {
  /** The name of a bar that has no `aria-label`. */
  igx_progress_label?: string;
}

/** The names of a range slider's two thumbs, and a slider's error messages. */
export interface ISliderResourceStrings {
  /** In English, "Minimum". */
  igx_slider_lower?: string;
  /** In English, "Maximum". */
  igx_slider_upper?: string;
  /** `{0}` is the app's value, and `{1}` the least that the slider allows. */
  igx_slider_too_low?: string;
  /** `{0}` is the app's value, and `{1}` the most that the slider allows. */
  igx_slider_too_high?: string;
}

/** The texts of both combos. */
export interface IComboResourceStrings {
  /** In English, "Nothing found". */
  igx_combo_empty_message?: string;
  /** In English, "Searching…". */
  igx_combo_searching?: string;
  /** In English, "The search failed. Change the text to try again." */
  igx_combo_search_failed?: string;
  /** In English, "Search". */
  igx_combo_search?: string;
  /** In English, "Match case". */
  igx_combo_match_case?: string;
  /** In English, "Clear the selection". */
  igx_combo_clear?: string;
  /** `{0}` is the text that the user has typed. */
  igx_combo_add_item?: string;
}

/** The texts of the calendar and the month picker. */
export interface ICalendarResourceStrings {
  /** In English, "Previous month". */
  igx_calendar_previous_month?: string;
  /** In English, "Next month". */
  igx_calendar_next_month?: string;
  /** In English, "Previous year". */
  igx_calendar_previous_year?: string;
  /** In English, "Next year". */
  igx_calendar_next_year?: string;
  /** In English, "Earlier years". */
  igx_calendar_previous_years?: string;
  /** In English, "Later years". */
  igx_calendar_next_years?: string;
  /** In English, "Choose a month". */
  igx_calendar_select_month?: string;
  /** In English, "Choose a year". */
  igx_calendar_select_year?: string;
  /** In English, "Choose a date". */
  igx_calendar_select_date?: string;
  /** In English, "Choose the dates". */
  igx_calendar_select_range?: string;
  /** In English, "Week". */
  igx_calendar_week?: string;
  /** In English, "Special day". */
  igx_calendar_special_date?: string;
}

/** The texts of the date, range and time pickers. */
export interface IDatePickerResourceStrings {
  /** In English, "Choose a date". */
  igx_date_picker_choose_date?: string;
  /** In English, "Clear". */
  igx_date_picker_clear?: string;
  /** In English, "Enter a valid date or time, such as {0}.". */
  igx_date_picker_invalid?: string;
  /** In English, "Write the date in the same way as {0}.". */
  igx_date_picker_order?: string;
  /** In English, "Add {0} or {1} to the time.". */
  igx_date_picker_period?: string;
  /** In English, "The clocks skip this time on that day.". */
  igx_date_picker_skipped?: string;
  /** In English, "Enter {0} or later.". */
  igx_date_picker_too_early?: string;
  /** In English, "Enter {0} or earlier.". */
  igx_date_picker_too_late?: string;
  /** In English, "This day is not available.". */
  igx_date_picker_disabled?: string;
  /** In English, "Enter both a start and an end.". */
  igx_date_range_picker_incomplete?: string;
  /** In English, "The end is before the start.". */
  igx_date_range_picker_reversed?: string;
  /** In English, "Start date". */
  igx_date_range_picker_start?: string;
  /** In English, "End date". */
  igx_date_range_picker_end?: string;
  /** In English, "Last 7 days". */
  igx_date_range_picker_last7Days?: string;
  /** In English, "Last 30 days". */
  igx_date_range_picker_last30Days?: string;
  /** In English, "This month". */
  igx_date_range_picker_currentMonth?: string;
  /** In English, "Year to date". */
  igx_date_range_picker_yearToDate?: string;
  /** In English, "Choose a time". */
  igx_time_picker_choose_time?: string;
  /** In English, "Hours". */
  igx_time_picker_hours?: string;
  /** In English, "Minutes". */
  igx_time_picker_minutes?: string;
  /** In English, "Seconds". */
  igx_time_picker_seconds?: string;
  /** In English, "AM or PM". */
  igx_time_picker_period?: string;
  /** In English, "OK". */
  igx_time_picker_ok?: string;
  /** In English, "Cancel". */
  igx_time_picker_cancel?: string;
}

/** The names of the navbar's button. */
export interface INavbarResourceStrings {
  /** In English, "Menu". */
  igx_navbar_menu?: string;
  /** In English, "Back". */
  igx_navbar_back?: string;
}

/** The texts of the banner. */
export interface IBannerResourceStrings {
  /** In English, "Dismiss". */
  igx_banner_button_dismiss?: string;
}

/** The texts of the navigation drawer. */
export interface INavDrawerResourceStrings {
  /** In English, "Navigation". */
  igx_nav_drawer_label?: string;
}

/** The texts of the stepper. */
export interface IStepperResourceStrings {
  /** In English, "Step {0} of {1}". */
  igx_stepper_position?: string;
  /** In English, "Completed". */
  igx_stepper_completed?: string;
  /** In English, "Has errors". */
  igx_stepper_invalid?: string;
}

/** The texts of the splitter. */
export interface ISplitterResourceStrings {
  /** In English, "Resize the panes". */
  igx_splitter_resize?: string;
}

/** The texts of all components, each of which may be replaced. */
export type IResourceStrings = IActionStripResourceStrings &
  ISplitterResourceStrings &
  IStepperResourceStrings &
  INavDrawerResourceStrings &
  IBannerResourceStrings &
  INavbarResourceStrings &
  IDatePickerResourceStrings &
  ICalendarResourceStrings &
  IComboResourceStrings &
  ISliderResourceStrings &
  IChipResourceStrings &
  IGridResourceStrings &
  IListResourceStrings &
  IMaskResourceStrings &
  IPaginatorResourceStrings &
  IProgressResourceStrings &
  ITabsResourceStrings &
  ITreeResourceStrings;

/** Where a call's strings belong. On a server, only the injection context tells which request is calling. */
function stringsToChange(): typeof appStrings | undefined {
  // Angular installs a DOM without events when a server renders its first request.
  if (ɵgetDOM()?.supportsDOMEvents !== false) {
    return appStrings;
  }
  try {
    return inject(REQUEST_STRINGS);
  } catch {
    const cause = 'the server left the strings as they were, because it cannot tell which request they are for.';
    console.error(misuse('changei18n', cause, 'Call it in a constructor or in provideAppInitializer.'));
    return undefined;
  }
}

/**
 * Replaces strings in every component, at once. A component's own `resourceStrings` still win.
 * On a server, a call in a constructor or an initializer holds for its own request only.
 */
export function changei18n(strings: IResourceStrings): void {
  untracked(() => stringsToChange()?.update((current) => ({ ...current, ...strings })));
}
