import { NgModule } from '@angular/core';
import {
  IgxColumnActionsComponent,
  IgxColumnHidingDirective,
  IgxColumnPinningDirective,
} from './column-actions.component';
import { IgxGridToolbarAdvancedFilteringComponent } from './toolbar-advanced-filtering.component';
import {
  IgxCSVTextDirective,
  IgxExcelTextDirective,
  IgxGridToolbarExporterComponent,
} from './toolbar-exporter.component';
import {
  IgxGridToolbarActionsComponent,
  IgxGridToolbarComponent,
  IgxGridToolbarDirective,
  IgxGridToolbarHidingComponent,
  IgxGridToolbarPinningComponent,
  IgxGridToolbarTitleComponent,
} from './toolbar.components';

export const TOOLBAR_DIRECTIVES = [
  IgxColumnActionsComponent,
  IgxColumnHidingDirective,
  IgxColumnPinningDirective,
  IgxCSVTextDirective,
  IgxExcelTextDirective,
  IgxGridToolbarExporterComponent,
  IgxGridToolbarActionsComponent,
  IgxGridToolbarComponent,
  IgxGridToolbarDirective,
  IgxGridToolbarHidingComponent,
  IgxGridToolbarPinningComponent,
  IgxGridToolbarTitleComponent,
  IgxGridToolbarAdvancedFilteringComponent,
] as const;

@NgModule({ imports: [...TOOLBAR_DIRECTIVES], exports: [...TOOLBAR_DIRECTIVES] })
export class GridToolbarModule {}
