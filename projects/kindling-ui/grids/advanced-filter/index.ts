export { IgxAdvancedFilteringDialogComponent } from './src/advanced-filtering-dialog.component';
export { advancedFilter } from './src/dialog-feature';
export * from './src/advanced-filter.module';
