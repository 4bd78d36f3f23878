export const GRID_ACTION_STRINGS = {
  igx_grid_actions_edit_label: 'Edit',
  igx_grid_actions_add_label: 'Add row',
  igx_grid_actions_add_child_label: 'Add child',
  igx_grid_actions_delete_label: 'Delete',
  igx_grid_actions_pin_label: 'Pin',
  igx_grid_actions_unpin_label: 'Unpin',
};
