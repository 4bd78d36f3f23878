/** The grids' English strings. `{0}` is a column's header, unless a comment says otherwise. */
export const GRID_STRINGS = {
  igx_grid_emptyGrid_message: 'There is no data to show.',
  igx_grid_emptyFilteredGrid_message: 'No rows match the filter.',
  igx_grid_loading: 'Loading',
  igx_grid_boolean_true: 'Yes',
  igx_grid_boolean_false: 'No',
  igx_grid_blank: '(Blank)',
  igx_grid_expand: 'Expand',
  igx_grid_collapse: 'Collapse',
  /** `{0}` is a row's depth in a tree, from 1. */
  igx_grid_level: 'Level {0}',
  igx_grid_row_controls: 'Row controls',

  igx_grid_sorted_ascending: 'Sorted by {0}, ascending',
  igx_grid_sorted_descending: 'Sorted by {0}, descending',
  igx_grid_sorted_none: 'Not sorted by {0}',
  /** `{1}` is the width in pixels. */
  igx_grid_column_resized: '{0} is {1} pixels wide',
  /** `{1}` is the place among the columns. */
  igx_grid_column_moved: '{0} is column {1}',

  igx_grid_select_row: 'Select row',
  igx_grid_select_all: 'Select all rows',
  // In these two, `{0}` is a count.
  igx_grid_rows_selected: 'Selected rows: {0}',
  igx_grid_cells_selected: 'Selected cells: {0}',

  igx_grid_groupByArea_label: 'Grouped by',
  igx_grid_groupByArea_message: 'Drag a column header here to group by it',
  igx_grid_grouped: 'Grouped by {0}',
  igx_grid_ungrouped: 'Not grouped by {0}',

  igx_grid_summary_count: 'Count',
  igx_grid_summary_min: 'Min',
  igx_grid_summary_max: 'Max',
  igx_grid_summary_sum: 'Sum',
  igx_grid_summary_average: 'Avg',
  igx_grid_summary_ratio: 'Overall',
  igx_grid_summary_earliest: 'Earliest',
  igx_grid_summary_latest: 'Latest',

  /** `{0}` is the number of matching rows. */
  igx_grid_filtered: 'Matching rows: {0}',
  /** `{0}` is the match's number among `{1}`. */
  igx_grid_search_match: 'Match {0} of {1}',
  igx_grid_search_none: 'No matches',
  igx_grid_filter: 'Filter {0}',
  igx_grid_column_filtered: 'Filtered',

  igx_grid_snackbar_addrow_label: 'Row added',
  igx_grid_row_added: 'Added',
  igx_grid_row_edited: 'Edited',
  igx_grid_row_deleted: 'Deleted',
  igx_grid_undone: 'Undone',
  igx_grid_redone: 'Redone',
  igx_grid_record_gone: 'This row is no longer in the data, so the change cannot be saved.',
  igx_grid_key_taken: 'Another row already has this key.',
  igx_grid_own_ancestor: 'A row cannot stand under itself or under one of its own rows.',
  igx_grid_readonly: 'Read-only rows cannot be changed.',
  igx_grid_not_saved: 'The change could not be saved.',

  igx_grid_copy_not_ready: 'Nothing was copied. Try again.',
  igx_grid_paste_not_ready: 'Nothing was pasted. Try again.',
  igx_grid_dismiss: 'Dismiss',
  /** `{0}` is the cause. */
  igx_grid_load_failed: 'Rows could not be loaded. {0}',
  igx_grid_retry: 'Retry',

  igx_grid_validation_error: 'This value is not valid',
  /** `{0}` is an example. */
  igx_grid_unreadable_number: 'Enter a number such as {0}',
};
