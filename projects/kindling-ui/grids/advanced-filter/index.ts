export { IgxAdvancedFilteringDialogComponent } from './src/advanced-filtering-dialog.component';
export { advancedFilter } from './src/filter-feature';
export * from './src/advanced-filter.module';
