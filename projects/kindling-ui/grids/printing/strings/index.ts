export const PRINT_STRINGS = {
  igx_grid_print_incomplete: 'This printout is incomplete. Rows printed: {0}',
};
