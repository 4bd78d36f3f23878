/** `{0}` is a column's header, unless a comment says otherwise. */
export const PASTE_STRINGS = {
  /** `{0}` is a number of cells, here and in the next. */
  igx_grid_pasted: 'Cells pasted: {0}',
  igx_grid_paste_rejected: 'Cells not pasted: {0}',
  /** `{1}` is the row's number, `{2}` the text and `{3}` what is wrong with it. */
  igx_grid_paste_problem: '{0}, row {1}, "{2}": {3}',
  igx_grid_paste_ambiguous: 'Write this date as year-month-day, since it can be read in two ways',
  igx_grid_paste_other_currency: 'Enter an amount in {0}',
  igx_grid_paste_mixed_marks: 'These values mix decimal points and commas. Write them like {0}',
  igx_grid_paste_percent_sign: 'Add a % sign, since the number could also be a fraction of 1',
  igx_grid_paste_not_boolean: 'Enter TRUE or FALSE',
  igx_grid_paste_no_room: 'Some lie beyond the last row or column',
  /** `{0}` is a number of cells, and `{1}` of characters. */
  igx_grid_paste_too_large: 'Nothing was pasted. The limit is {0} cells and {1} characters.',
};
