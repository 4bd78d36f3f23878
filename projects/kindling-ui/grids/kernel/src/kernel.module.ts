import { NgModule } from '@angular/core';
import { IgxColumnGroupComponent, IgxColumnLayoutComponent } from './columns/column-group.component';
import { IgxColumnComponent } from './columns/column.component';
import { IgxRowEditTabStopDirective } from './editing/row-edit-tab-stop.directive';
import { IgxGridFooterComponent } from './grid-footer.component';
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
  IgxColumnEmailValidatorDirective,
  IgxColumnMaxLengthValidatorDirective,
  IgxColumnMaxValidatorDirective,
  IgxColumnMinLengthValidatorDirective,
  IgxColumnMinValidatorDirective,
  IgxColumnPatternValidatorDirective,
  IgxColumnRequiredValidatorDirective,
} from './validation/validator.directives';

export const KERNEL_DIRECTIVES = [
  IgxColumnComponent,
  IgxColumnGroupComponent,
  IgxColumnLayoutComponent,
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
  IgxGridFooterComponent,
] as const;

@NgModule({ imports: [...KERNEL_DIRECTIVES], exports: [...KERNEL_DIRECTIVES] })
export class GridKernelModule {}
