export { IgxGridExcelStyleFilteringComponent } from './src/excel-style-filtering.component';
export {
  IgxExcelStyleClearFiltersComponent,
  IgxExcelStyleColumnOperationsTemplateDirective,
  IgxExcelStyleConditionalFilterComponent,
  IgxExcelStyleFilterOperationsTemplateDirective,
  IgxExcelStyleHeaderComponent,
  IgxExcelStyleHidingComponent,
  IgxExcelStyleMovingComponent,
  IgxExcelStylePinningComponent,
  IgxExcelStyleSearchComponent,
  IgxExcelStyleSelectingComponent,
  IgxExcelStyleSortingComponent,
} from './src/excel-style-pieces.components';
export { filterMenu, hiddenFilters } from './src/menu-feature';
export * from './src/filter-menu.module';
