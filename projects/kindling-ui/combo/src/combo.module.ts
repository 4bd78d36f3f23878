import { NgModule } from '@angular/core';
import {
  IgxErrorComponent,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
} from 'kindling-ui/input-group';
import { IgxComboComponent } from './combo.component';
import {
  IgxComboAddItemDirective,
  IgxComboClearIconDirective,
  IgxComboEmptyDirective,
  IgxComboFooterDirective,
  IgxComboHeaderDirective,
  IgxComboHeaderItemDirective,
  IgxComboItemDirective,
  IgxComboToggleIconDirective,
} from './templates';

/** All that a template needs for the combo, for a component's `imports`. */
export const IGX_COMBO_DIRECTIVES = [
  IgxErrorComponent,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxComboComponent,
  IgxComboAddItemDirective,
  IgxComboClearIconDirective,
  IgxComboEmptyDirective,
  IgxComboFooterDirective,
  IgxComboHeaderDirective,
  IgxComboHeaderItemDirective,
  IgxComboItemDirective,
  IgxComboToggleIconDirective,
] as const;

/** The combo declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_COMBO_DIRECTIVES], exports: [...IGX_COMBO_DIRECTIVES] })
export class IgxComboModule {}
