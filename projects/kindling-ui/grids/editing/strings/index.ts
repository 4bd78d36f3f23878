/** The English strings of what shows beside an edit, and of validation. */
export const EDITING_STRINGS = {
  igx_grid_row_edit_label: 'Row changes',
  /** `{0}` is the number of changed cells. */
  igx_grid_row_edit_text: 'Changed cells: {0}',
  igx_grid_row_edit_btn_done: 'Done',
  igx_grid_row_edit_btn_cancel: 'Cancel',
  igx_grid_snackbar_addrow_actiontext: 'Show',
  igx_grid_edit_stranded: 'This change was not saved, because its row or column is no longer there.',
  igx_grid_edit_locked: 'This change was not saved, because it is now read-only.',
  igx_grid_edit_overtaken: 'The row now has another value than the one that you typed:',

  // In these, `{0}` is the limit.
  igx_grid_required_validation_error: 'This field is required',
  igx_grid_min_validation_error: 'Enter {0} or more',
  igx_grid_max_validation_error: 'Enter {0} or less',
  igx_grid_min_length_validation_error: 'Enter at least {0} characters',
  igx_grid_max_length_validation_error: 'Enter at most {0} characters',
  igx_grid_email_validation_error: 'Enter an email address',
  igx_grid_pattern_validation_error: 'This does not have the required format',
};
