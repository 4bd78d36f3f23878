export const ROW_DRAG_STRINGS = {
  igx_grid_row_drag: 'Drag the row',
  igx_grid_row_move_hint: 'Move the row: drag, or press Alt+Shift and an arrow',
  igx_grid_rows_picked_up: 'Rows picked up: {0}. Go to another row and press Ctrl+M, or click its handle.',
  igx_grid_rows_moved: 'Rows moved: {0}, to row {1}',
  igx_grid_move_sorted: 'Rows cannot be moved while they are sorted or grouped.',
  igx_grid_move_refused: 'The rows cannot go there.',
  igx_grid_move_in_batch: 'This move cannot be part of the pending changes.',
};
