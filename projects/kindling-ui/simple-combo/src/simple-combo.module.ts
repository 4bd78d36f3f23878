import { NgModule } from '@angular/core';
import {
  IgxComboAddItemDirective,
  IgxComboClearIconDirective,
  IgxComboEmptyDirective,
  IgxComboFooterDirective,
  IgxComboHeaderDirective,
  IgxComboHeaderItemDirective,
  IgxComboItemDirective,
  IgxComboToggleIconDirective,
} from 'kindling-ui/combo';
import {
  IgxErrorComponent,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
} from 'kindling-ui/input-group';
import { IgxSimpleComboComponent } from './simple-combo.component';

/** All that a template needs for the simple combo, for a component's `imports`. */
export const IGX_SIMPLE_COMBO_DIRECTIVES = [
  IgxComboAddItemDirective,
  IgxComboClearIconDirective,
  IgxComboEmptyDirective,
  IgxComboFooterDirective,
  IgxComboHeaderDirective,
  IgxComboHeaderItemDirective,
  IgxComboItemDirective,
  IgxComboToggleIconDirective,
  IgxErrorComponent,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxSimpleComboComponent,
] as const;

/** The simple combo declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_SIMPLE_COMBO_DIRECTIVES], exports: [...IGX_SIMPLE_COMBO_DIRECTIVES] })
export class IgxSimpleComboModule {}
