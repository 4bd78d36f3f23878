// The strings of shared parts that load on demand. In `kindling-ui/internal`, every app would load them at once.

export const CALENDAR_STRINGS = {
  igx_calendar_previous_month: 'Previous month',
  igx_calendar_next_month: 'Next month',
  igx_calendar_previous_year: 'Previous year',
  igx_calendar_next_year: 'Next year',
  igx_calendar_previous_years: 'Earlier years',
  igx_calendar_next_years: 'Later years',
  igx_calendar_select_month: 'Choose a month',
  igx_calendar_select_year: 'Choose a year',
  igx_calendar_select_date: 'Choose a date',
  igx_calendar_select_range: 'Choose the dates',
  igx_calendar_week: 'Week',
  igx_calendar_special_date: 'Special day',
};

export const DATE_INPUT_STRINGS = {
  /** `{0}` is an example. */
  igx_grid_unreadable_date: 'Enter a date or time such as {0}',
  igx_grid_skipped_time: 'The clocks skip this time on that day',
  igx_date_picker_period: 'Add {0} or {1} to the time.',
  igx_grid_choose_date: 'Choose a date',
};

/** What a grid says where its data source cannot cover all rows. `{0}` is a number of rows or values. */
export const SOURCE_STRINGS = {
  igx_source_no_groups: 'These rows cannot be grouped, because their source offers no groups.',
  /** `{0}` is the label of a summary. */
  igx_source_loaded_summary: '{0} (loaded rows)',
  igx_source_saved_summary: '{0} (saved rows)',
  igx_source_unloaded_range:
    'This range cannot be selected, because some of its rows are not loaded. Select fewer rows.',
  igx_source_unloaded_copy:
    'Nothing was copied, because some of the selected rows are not loaded. Select fewer rows, or export them.',
  igx_source_loaded_values: 'These are only the values of the loaded rows.',
  igx_source_partial_values: 'Only the first {0} values are listed.',
  igx_source_loaded_selection: 'Only the loaded rows were selected: {0}',
  /** `{0}` is the cause, here and in the next. */
  igx_source_selection_failed: 'The rows could not be selected. {0}',
  igx_source_values_failed: 'The values could not be loaded. {0}',
  /** `{0}` is an HTTP status, and `{1}` in the next is the server's message. */
  igx_source_status: 'The server answered with status {0}.',
  igx_source_status_message: 'The server answered with status {0}: {1}',
  igx_source_unreachable: 'The server could not be reached.',
  igx_source_fault: 'Something went wrong.',
  /** `{0}` is a number of rows or groups. */
  igx_source_too_many: 'There are more than {0}. Filter the rows first.',
  /** `{0}` is the title of a column, here and in the next. */
  igx_source_no_sort: 'These rows cannot be sorted or grouped by {0}.',
  igx_source_no_filter: 'These rows cannot be filtered by {0}, so that filter was removed.',
  igx_source_rows_moved: 'The rows were loaded again, and some have moved.',
  igx_source_row_left: 'The row that you were in has moved out of sight. Choose a cell to go on.',
  /** `{0}` is a limit of the server, here and in the next six. */
  igx_source_limit_keys: 'More than {0} rows would be selected. Filter them first.',
  igx_source_limit_groups: 'There are more than {0} groups. Filter the rows, or group by another column.',
  igx_source_limit_sort: 'The rows are sorted or grouped by more than {0} columns. Use fewer.',
  igx_source_limit_conditions: 'The filter has more than {0} conditions. Make it simpler.',
  igx_source_limit_depth: 'The filter has more than {0} levels. Make it simpler.',
  igx_source_limit_values: 'The filter lists more than {0} values. Choose fewer.',
  igx_source_limit_text: 'A text in the filter has more than {0} characters. Make it shorter.',
  igx_source_changed: 'Someone else has changed or deleted this row.',
  igx_source_key_taken: 'Another row already has this key.',
  igx_source_maybe_added:
    'An earlier try may have added this row. Reload to see, and save again to add it all the same.',
  igx_source_added_otherwise:
    'An earlier try added this row, and it has other values now. Save again to replace them with yours.',
  igx_source_maybe_left:
    'An earlier try may have added this row, and it was not deleted. Save again, and then look for it.',
};

export const QUERY_BUILDER_STRINGS = {
  igx_query_builder_label: 'Query builder',
  igx_query_builder_entity: 'From',
  igx_query_builder_choose_entity: 'Choose a source',
  igx_query_builder_entity_warning: 'Changing the source removes its conditions.',
  igx_query_builder_change_entity: 'Change',
  igx_query_builder_keep_entity: 'Cancel',
  igx_query_builder_return_fields: 'Return fields',
  igx_query_builder_return_field: 'Return field',
  igx_query_builder_match_all: 'All of these must match',
  igx_query_builder_match_any: 'Any of these must match',
  /** `{0}` is its place in its group. */
  igx_query_builder_condition: 'Condition {0}',
  igx_query_builder_field: 'Field',
  igx_query_builder_choose_field: 'Choose a field',
  igx_query_builder_operator: 'Operator',
  igx_query_builder_value: 'Value',
  igx_query_builder_missing_value: 'Enter a value',
  igx_query_builder_in_list: 'Is one of',
  igx_query_builder_not_in_list: 'Is none of',
  igx_query_builder_in_query: 'In query',
  igx_query_builder_not_in_query: 'Not in query',
  igx_query_builder_has_any: 'Has any that match',
  igx_query_builder_has_none: 'Has none that match',
  igx_query_builder_subquery: 'Sub-query',
  igx_query_builder_add_condition: 'Add a condition',
  igx_query_builder_add_group: 'Add a group',
  igx_query_builder_remove_condition: 'Remove the condition',
  igx_query_builder_remove_group: 'Remove the group',
};

/** The conditions, for the filter row, the filter menu and the query builder. `{0}` is a column's header. */
export const FILTER_STRINGS = {
  igx_grid_filter_condition: 'Condition for {0}',
  igx_grid_filter_clear: 'Clear the filter of {0}',
  igx_grid_filter_custom: 'Custom filter',
  igx_grid_filter_operator_and: 'And',
  igx_grid_filter_operator_or: 'Or',
  igx_grid_filter_contains: 'Contains',
  igx_grid_filter_doesNotContain: 'Does not contain',
  igx_grid_filter_startsWith: 'Starts with',
  igx_grid_filter_endsWith: 'Ends with',
  igx_grid_filter_equals: 'Equals',
  igx_grid_filter_doesNotEqual: 'Does not equal',
  igx_grid_filter_empty: 'Empty',
  igx_grid_filter_notEmpty: 'Not empty',
  igx_grid_filter_null: 'Null',
  igx_grid_filter_notNull: 'Not null',
  igx_grid_filter_greaterThan: 'Greater than',
  igx_grid_filter_lessThan: 'Less than',
  igx_grid_filter_greaterThanOrEqualTo: 'At least',
  igx_grid_filter_lessThanOrEqualTo: 'At most',
  igx_grid_filter_all: 'All',
  igx_grid_filter_true: 'Yes',
  igx_grid_filter_false: 'No',
  igx_grid_filter_before: 'Before',
  igx_grid_filter_after: 'After',
  igx_grid_filter_today: 'Today',
  igx_grid_filter_yesterday: 'Yesterday',
  igx_grid_filter_thisMonth: 'This month',
  igx_grid_filter_lastMonth: 'Last month',
  igx_grid_filter_nextMonth: 'Next month',
  igx_grid_filter_thisYear: 'This year',
  igx_grid_filter_lastYear: 'Last year',
  igx_grid_filter_nextYear: 'Next year',
  igx_grid_filter_at: 'At',
  igx_grid_filter_not_at: 'Not at',
  igx_grid_filter_at_before: 'At or before',
  igx_grid_filter_at_after: 'At or after',
};
