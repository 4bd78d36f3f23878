import { NgModule } from '@angular/core';
import { IgxGridExcelStyleFilteringComponent } from './excel-style-filtering.component';
import {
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
} from './excel-style-pieces.components';

export const FILTER_MENU_DIRECTIVES = [
  IgxGridExcelStyleFilteringComponent,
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
] as const;

@NgModule({ imports: [...FILTER_MENU_DIRECTIVES], exports: [...FILTER_MENU_DIRECTIVES] })
export class GridFilterMenuModule {}
