import { NgModule } from '@angular/core';
import { IgxActionStripComponent, IgxActionStripMenuItemDirective } from 'kindling-ui/action-strip';
import {
  IgxPageNavigationComponent,
  IgxPageSizeSelectorComponent,
  IgxPaginatorComponent,
  IgxPaginatorContentDirective,
  IgxPaginatorDirective,
} from 'kindling-ui/paginator';
import { IgxGridEditingActionsComponent, IgxGridPinningActionsComponent } from './actions/grid-actions.components';
import { IgxAdvancedFilteringDialogComponent } from './advanced-filter/advanced-filtering-dialog.component';
import { IgxBatchBackupDirective } from './backup/batch-backup.directive';
import { IgxColumnChoicesDirective } from './choices/choices.directive';
import { IgxColumnGroupComponent, IgxColumnLayoutComponent } from './columns/column-group.component';
import { IgxColumnComponent } from './columns/column.component';
import { IgxRowEditTabStopDirective } from './editing/row-edit-tab-stop.directive';
import { IgxGridExcelStyleFilteringComponent } from './filter-menu/excel-style-filtering.component';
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
} from './filter-menu/excel-style-pieces.components';
import { IgxGridFooterComponent } from './grid-footer.component';
import { IgxCellInteractionDirective, IgxRowInteractionDirective } from './interaction/interaction.directives';
import { IgxCellMergeDirective } from './merging/cell-merge.directive';
import {
  IgxDragIndicatorIconDirective,
  IgxRowDragDirective,
  IgxRowDragGhostDirective,
  IgxRowReorderDirective,
} from './row-drag/row-drag.directives';
import { IgxSheetDirective } from './sheet/sheet.directive';
import { IgxGridStateDirective } from './state/grid-state.directive';
import {
  IgxCellEditorTemplateDirective,
  IgxCellHeaderTemplateDirective,
  IgxCellTemplateDirective,
  IgxCellValidationErrorDirective,
  IgxCollapsibleIndicatorTemplateDirective,
  IgxFilterCellTemplateDirective,
  IgxHeadSelectorDirective,
  IgxRowEditActionsDirective,
  IgxRowEditTextDirective,
  IgxRowSelectorDirective,
  IgxSummaryTemplateDirective,
} from './templates/template.directives';
import {
  IgxColumnActionsComponent,
  IgxColumnHidingDirective,
  IgxColumnPinningDirective,
} from './toolbar/column-actions.component';
import { IgxGridToolbarAdvancedFilteringComponent } from './toolbar/toolbar-advanced-filtering.component';
import {
  IgxCSVTextDirective,
  IgxExcelTextDirective,
  IgxGridToolbarExporterComponent,
} from './toolbar/toolbar-exporter.component';
import {
  IgxGridToolbarActionsComponent,
  IgxGridToolbarComponent,
  IgxGridToolbarDirective,
  IgxGridToolbarHidingComponent,
  IgxGridToolbarPinningComponent,
  IgxGridToolbarTitleComponent,
} from './toolbar/toolbar.components';
import {
  IgxColumnEmailValidatorDirective,
  IgxColumnMaxLengthValidatorDirective,
  IgxColumnMaxValidatorDirective,
  IgxColumnMinLengthValidatorDirective,
  IgxColumnMinValidatorDirective,
  IgxColumnPatternValidatorDirective,
  IgxColumnRequiredValidatorDirective,
} from './validation/validator.directives';
import { IgxColumnWrapDirective } from './wrapping/wrap.directive';

/** What may stand in or on any grid. It has no spread, which would keep bundlers from dropping what an app does not use. */
export const COMMON_DIRECTIVES = [
  IgxColumnComponent,
  IgxColumnGroupComponent,
  IgxColumnLayoutComponent,
  IgxColumnChoicesDirective,
  IgxColumnWrapDirective,
  IgxCellTemplateDirective,
  IgxCellHeaderTemplateDirective,
  IgxCellEditorTemplateDirective,
  IgxCellValidationErrorDirective,
  IgxFilterCellTemplateDirective,
  IgxSummaryTemplateDirective,
  IgxCollapsibleIndicatorTemplateDirective,
  IgxRowSelectorDirective,
  IgxHeadSelectorDirective,
  IgxRowEditTextDirective,
  IgxRowEditActionsDirective,
  IgxRowEditTabStopDirective,
  IgxColumnRequiredValidatorDirective,
  IgxColumnMinValidatorDirective,
  IgxColumnMaxValidatorDirective,
  IgxColumnEmailValidatorDirective,
  IgxColumnMinLengthValidatorDirective,
  IgxColumnMaxLengthValidatorDirective,
  IgxColumnPatternValidatorDirective,
  IgxGridEditingActionsComponent,
  IgxGridPinningActionsComponent,
  IgxGridFooterComponent,
  IgxCellInteractionDirective,
  IgxRowInteractionDirective,
  IgxGridStateDirective,
  IgxSheetDirective,
  IgxBatchBackupDirective,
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
  IgxActionStripComponent,
  IgxActionStripMenuItemDirective,
  IgxPaginatorComponent,
  IgxPaginatorContentDirective,
  IgxPaginatorDirective,
  IgxPageNavigationComponent,
  IgxPageSizeSelectorComponent,
  IgxAdvancedFilteringDialogComponent,
  IgxGridToolbarAdvancedFilteringComponent,
  IgxDragIndicatorIconDirective,
  IgxRowDragDirective,
  IgxRowDragGhostDirective,
  IgxRowReorderDirective,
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
  IgxCellMergeDirective,
] as const;

/**
 * For the grids' NgModules. Angular keeps every component of another entry point that a module imports, in case it has
 * providers. Here it can see that none has, and so ships only those that a template uses.
 */
@NgModule({ imports: [...COMMON_DIRECTIVES], exports: [...COMMON_DIRECTIVES] })
export class GridCommonModule {}
