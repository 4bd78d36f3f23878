export { IgxGridExcelStyleFilteringComponent } from './src/excel-style-filtering.component';
export * from './src/excel-style-pieces.components';
export { filterMenu, hiddenFilters } from './src/menu-feature';
export * from './src/filter-menu.module';
