import { NgModule } from '@angular/core';
import { IgxDropDownGroupComponent } from 'kindling-ui/drop-down';
import { IgxHintDirective, IgxLabelDirective, IgxPrefixDirective, IgxSuffixDirective } from 'kindling-ui/input-group';
import { IgxSelectItemComponent } from './select-item.component';
import { IgxSelectComponent } from './select.component';

export const IGX_SELECT_DIRECTIVES = [
  IgxDropDownGroupComponent,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxSelectItemComponent,
  IgxSelectComponent,
] as const;

@NgModule({ imports: [...IGX_SELECT_DIRECTIVES], exports: [...IGX_SELECT_DIRECTIVES] })
export class IgxSelectModule {}
