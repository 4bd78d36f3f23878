/** Those of a grid's lookup columns. */
export const CHOICE_STRINGS = {
  igx_grid_choice_unknown: 'This is not one of the choices',
  igx_grid_choice_ambiguous: 'Several choices match this. Pick one from the list',
  igx_grid_choices_none: 'Nothing found',
  igx_grid_choices_loading: 'The choices are still loading. Try again in a moment',
  /** `{0}` is the column's header. */
  igx_grid_choices_failed: 'The choices for {0} could not be loaded.',
};
