import { NgModule } from '@angular/core';
import { IgxDropDownGroupComponent } from 'kindling-ui/drop-down';
import {
  IgxErrorComponent,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
} from 'kindling-ui/input-group';
import { IgxSelectItemComponent } from './select-item.component';
import { IgxSelectFooterDirective, IgxSelectHeaderDirective, IgxSelectToggleIconDirective } from './select-parts';
import { IgxSelectComponent } from './select.component';

/** All that a template needs for the select, for a component's `imports`. */
export const IGX_SELECT_DIRECTIVES = [
  IgxDropDownGroupComponent,
  IgxErrorComponent,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxSelectItemComponent,
  IgxSelectComponent,
  IgxSelectHeaderDirective,
  IgxSelectFooterDirective,
  IgxSelectToggleIconDirective,
] as const;

/** The select declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_SELECT_DIRECTIVES], exports: [...IGX_SELECT_DIRECTIVES] })
export class IgxSelectModule {}
