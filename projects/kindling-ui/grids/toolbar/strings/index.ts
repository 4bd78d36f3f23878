export const TOOLBAR_STRINGS = {
  igx_grid_excel_search_placeholder: 'Search',
  igx_grid_toolbar_hiding_title: 'Columns',
  igx_grid_toolbar_pinning_title: 'Pinned columns',
  igx_grid_toolbar_exporter_button_label: 'Export',
  igx_grid_toolbar_exporter_excel_entry_text: 'Export to Excel',
  igx_grid_toolbar_exporter_csv_entry_text: 'Export to CSV',
  igx_grid_toolbar_exporter_cancel: 'Cancel the export',
  /** `{0}` is the cause. */
  igx_grid_toolbar_exporter_failed: 'The export failed. {0}',
  igx_grid_hiding_check_all_label: 'Show all',
  igx_grid_hiding_uncheck_all_label: 'Hide all',
  igx_grid_pinning_check_all_label: 'Pin all',
  igx_grid_pinning_uncheck_all_label: 'Unpin all',
  igx_grid_toolbar_advanced_filtering_button_label: 'Advanced filter',
};
