export {
  ColumnDisplayOrder,
  type IColumnToggledEventArgs,
  IgxColumnActionsComponent,
  IgxColumnHidingDirective,
  IgxColumnPinningDirective,
} from './src/column-actions.component';
export { IgxGridToolbarAdvancedFilteringComponent } from './src/toolbar-advanced-filtering.component';
export {
  IgxCSVTextDirective,
  IgxExcelTextDirective,
  IgxGridToolbarExporterComponent,
} from './src/toolbar-exporter.component';
export {
  IgxGridToolbarActionsComponent,
  IgxGridToolbarComponent,
  IgxGridToolbarDirective,
  IgxGridToolbarHidingComponent,
  IgxGridToolbarPinningComponent,
  IgxGridToolbarTitleComponent,
} from './src/toolbar.components';
export * from './src/toolbar.module';
