export const SAVE_STRINGS = {
  /** `{0}` is a number of records. */
  igx_save_done: 'Changes saved: {0}',
  /** `{0}` is the cause. */
  igx_save_failed: 'Your changes could not be saved, and are still here. {0}',
  igx_save_timed_out: 'No answer came in time.',
  igx_save_invalid: 'Nothing was saved. Correct the marked cells first.',
  igx_save_rejected: 'The server did not accept these changes.',
  /** `{0}` is a number of lines. */
  igx_save_more: 'And {0} more',
  /** `{0}` is the row's key. */
  igx_save_row: 'Row {0}',
  igx_save_new_row: 'New row',
  igx_save_conflict: 'Someone else has changed the same rows. Choose what to keep.',
  igx_save_yours: 'Yours',
  igx_save_theirs: 'Theirs',
  igx_save_all_yours: 'All yours',
  igx_save_all_theirs: 'All theirs',
  /** `{0}` lists the changed values. */
  igx_save_keep_row: 'Keep the row. {0}',
  igx_save_delete_row: 'Delete the row.',
  igx_save_choices: 'Save these choices',
  igx_save_deleted_by_either:
    'These rows have been deleted, by your earlier save or by someone else. Choose what to keep.',
  igx_save_maybe_twice: 'A new row may have been saved already, and be listed twice. The next save joins the two.',
  igx_save_maybe_kept:
    'A new row that you removed may have been saved already. If it is still listed and you do not want it, delete it.',
  igx_save_invalid_fields: 'Nothing was saved. Correct the marked fields first.',
  igx_save_record_conflict: 'Someone else has changed this too. Choose what to keep.',
  /** `{0}` is the other person's value. */
  igx_save_changed_to: 'Someone else has changed this to “{0}”.',
  igx_save_record_deleted: 'The whole record was deleted.',
  igx_save_keep_record: 'Save it again, as a new one.',
  igx_save_drop_record: 'Leave it deleted.',
  igx_save_discard: 'Your changes are not saved. Discard them?',
  /** `{0}` is the cause. */
  igx_save_load_failed: 'This record could not be loaded. {0}',
  igx_save_lines_hidden: 'To save, first show the lines.',
  igx_save_not_found: 'This record does not exist, or has been deleted.',
};
