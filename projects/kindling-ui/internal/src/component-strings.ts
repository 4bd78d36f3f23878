// The English strings of all but the grids. Each stands alone, so that an app gets only those that it uses.

export const ACTION_STRIP_STRINGS = {
  igx_action_strip_label: 'Actions',
  igx_action_strip_button_more_title: 'More actions',
};

export const LIST_STRINGS = {
  igx_list_no_items: 'The list is empty.',
  igx_list_loading: 'Loading…',
};

export const MASK_STRINGS = {
  igx_mask_incomplete: 'Fill in all required positions.',
  igx_mask_misfit: 'This does not fit the pattern {0}.',
  igx_mask_required: 'Fill in this field.',
};

export const PAGINATOR_STRINGS = {
  igx_paginator_label: 'Items per page',
  igx_paginator_pager_text: 'of',
  igx_paginator_navigation: 'Pages',
  igx_paginator_first_page_button_text: 'First page',
  igx_paginator_previous_page_button_text: 'Previous page',
  igx_paginator_next_page_button_text: 'Next page',
  igx_paginator_last_page_button_text: 'Last page',
};

export const TABS_STRINGS = {
  igx_tabs_previous: 'Scroll back',
  igx_tabs_next: 'Scroll forward',
  igx_tabs_more: 'More tabs',
};

export const TREE_STRINGS = {
  igx_tree_moved: '{0} is now {1} of {2}, at level {3}',
  igx_tree_checked: '{0} is checked',
  igx_tree_unchecked: '{0} is not checked',
};

export const CHIP_STRINGS = { igx_chip_remove: 'Remove' };

export const PROGRESS_STRINGS = { igx_progress_label: 'Progress' };

export const SLIDER_STRINGS = {
  igx_slider_lower: 'Minimum',
  igx_slider_too_low: '{0} is below the minimum of {1}.',
  igx_slider_too_high: '{0} is above the maximum of {1}.',
  igx_slider_upper: 'Maximum',
};

export const COMBO_STRINGS = {
  igx_combo_empty_message: 'Nothing found',
  igx_combo_searching: 'Searching…',
  igx_combo_search_failed: 'The search failed. Change the text to try again.',
  igx_combo_search: 'Search',
  igx_combo_match_case: 'Match case',
  igx_combo_clear: 'Clear the selection',
  igx_combo_add_item: 'Add “{0}”',
};

export const DATE_PICKER_STRINGS = {
  igx_date_picker_choose_date: 'Choose a date',
  igx_date_picker_clear: 'Clear',
  igx_date_picker_invalid: 'Enter a valid date or time, such as {0}.',
  igx_date_picker_order: 'Write the date in the same way as {0}.',
  igx_date_picker_period: 'Add {0} or {1} to the time.',
  igx_date_picker_skipped: 'The clocks skip this time on that day.',
  igx_date_picker_too_early: 'Enter {0} or later.',
  igx_date_picker_too_late: 'Enter {0} or earlier.',
  igx_date_picker_disabled: 'This day is not available.',
  igx_date_range_picker_incomplete: 'Enter both a start and an end.',
  igx_date_range_picker_reversed: 'The end is before the start.',
  igx_date_range_picker_start: 'Start date',
  igx_date_range_picker_end: 'End date',
  igx_date_range_picker_last7Days: 'Last 7 days',
  igx_date_range_picker_last30Days: 'Last 30 days',
  igx_date_range_picker_currentMonth: 'This month',
  igx_date_range_picker_yearToDate: 'Year to date',
  igx_time_picker_choose_time: 'Choose a time',
  igx_time_picker_hours: 'Hours',
  igx_time_picker_minutes: 'Minutes',
  igx_time_picker_seconds: 'Seconds',
  igx_time_picker_period: 'AM or PM',
  igx_time_picker_ok: 'OK',
  igx_time_picker_cancel: 'Cancel',
};

export const NAVBAR_STRINGS = {
  igx_navbar_menu: 'Menu',
  igx_navbar_back: 'Back',
};

export const BANNER_STRINGS = {
  igx_banner_button_dismiss: 'Dismiss',
};

export const NAV_DRAWER_STRINGS = {
  igx_nav_drawer_label: 'Navigation',
};

export const STEPPER_STRINGS = {
  igx_stepper_position: 'Step {0} of {1}',
  igx_stepper_completed: 'Completed',
  igx_stepper_invalid: 'Has errors',
};

export const SPLITTER_STRINGS = {
  igx_splitter_resize: 'Resize the panes',
};
