import { IGridResourceStrings } from 'kindling-ui/core';

export const GRID_STRINGS: Required<IGridResourceStrings> = {
  igx_grid_emptyGrid_message: 'There is no data to show.',
  igx_grid_emptyFilteredGrid_message: 'No rows match the filter.',
  igx_grid_loading: 'Loading',
  igx_grid_boolean_true: 'Yes',
  igx_grid_boolean_false: 'No',
  igx_grid_sorted_ascending: 'Sorted by {0}, ascending',
  igx_grid_sorted_descending: 'Sorted by {0}, descending',
  igx_grid_sorted_none: 'Not sorted by {0}',
  igx_grid_filtered: 'Matching rows: {0}',
};
