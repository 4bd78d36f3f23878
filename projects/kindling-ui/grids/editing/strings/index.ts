import { VALIDATION_STRINGS } from 'kindling-ui/internal/error-texts';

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
  ...VALIDATION_STRINGS,
};
