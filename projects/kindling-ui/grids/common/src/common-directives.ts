import { NgModule } from '@angular/core';
import { IgxActionStripComponent, IgxActionStripMenuItemDirective } from 'kindling-ui/action-strip';
import { ACTIONS_DIRECTIVES, GridActionsModule } from 'kindling-ui/grids/actions';
import { ADVANCED_FILTER_DIRECTIVES, GridAdvancedFilterModule } from 'kindling-ui/grids/advanced-filter';
import { IgxBatchBackupDirective } from 'kindling-ui/grids/backup';
import { IgxColumnChoicesDirective } from 'kindling-ui/grids/choices';
import { FILTER_MENU_DIRECTIVES, GridFilterMenuModule } from 'kindling-ui/grids/filter-menu';
import { IgxGridFormDirective, IgxGridSchemaDirective } from 'kindling-ui/grids/form';
import { IgxCellInteractionDirective, IgxRowInteractionDirective } from 'kindling-ui/grids/interaction';
import { GridKernelModule, KERNEL_DIRECTIVES } from 'kindling-ui/grids/kernel';
import { IgxLinesOfDirective } from 'kindling-ui/grids/record-editor';
import { IgxDragIndicatorIconDirective, IgxRowDragGhostDirective } from 'kindling-ui/grids/row-drag';
import { IgxRowReorderDirective } from 'kindling-ui/grids/row-reorder';
import { IgxSheetDirective } from 'kindling-ui/grids/sheet';
import { IgxGridStateDirective } from 'kindling-ui/grids/state';
import { GridToolbarModule, TOOLBAR_DIRECTIVES } from 'kindling-ui/grids/toolbar';
import { IgxColumnWrapDirective } from 'kindling-ui/grids/wrapping';
import {
  IgxPageNavigationComponent,
  IgxPageSizeSelectorComponent,
  IgxPaginatorComponent,
  IgxPaginatorContentDirective,
  IgxPaginatorDirective,
} from 'kindling-ui/paginator';

const OTHER_DIRECTIVES = [
  IgxColumnChoicesDirective,
  IgxColumnWrapDirective,
  IgxCellInteractionDirective,
  IgxRowInteractionDirective,
  IgxGridStateDirective,
  IgxSheetDirective,
  IgxGridFormDirective,
  IgxGridSchemaDirective,
  IgxBatchBackupDirective,
  IgxLinesOfDirective,
  IgxActionStripComponent,
  IgxActionStripMenuItemDirective,
  IgxPaginatorComponent,
  IgxPaginatorContentDirective,
  IgxPaginatorDirective,
  IgxPageNavigationComponent,
  IgxPageSizeSelectorComponent,
  IgxDragIndicatorIconDirective,
  IgxRowDragGhostDirective,
  IgxRowReorderDirective,
] as const;

/** What may stand in or on any grid. It has no spread, which would keep bundlers from dropping what an app does not use. */
export const COMMON_DIRECTIVES = [
  KERNEL_DIRECTIVES,
  ACTIONS_DIRECTIVES,
  ADVANCED_FILTER_DIRECTIVES,
  FILTER_MENU_DIRECTIVES,
  TOOLBAR_DIRECTIVES,
  OTHER_DIRECTIVES,
] as const;

/**
 * Angular keeps every component of another entry point that a module imports, in case it has providers. In a feature's
 * own module it can see that none has, and so ships only those that a template uses.
 */
const FEATURE_MODULES = [
  GridKernelModule,
  GridActionsModule,
  GridAdvancedFilterModule,
  GridFilterMenuModule,
  GridToolbarModule,
];

/** For the grids' NgModules. */
@NgModule({ imports: [...FEATURE_MODULES, ...OTHER_DIRECTIVES], exports: [...FEATURE_MODULES, ...OTHER_DIRECTIVES] })
export class GridCommonModule {}
