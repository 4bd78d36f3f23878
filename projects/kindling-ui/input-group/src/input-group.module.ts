import { NgModule } from '@angular/core';
import { IgxInputDirective } from './input.directive';
import { IgxHintDirective, IgxLabelDirective, IgxPrefixDirective, IgxSuffixDirective } from './parts';
import { IgxInputGroupComponent } from './input-group.component';

export const IGX_INPUT_GROUP_DIRECTIVES = [
  IgxInputDirective,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxInputGroupComponent,
] as const;

@NgModule({ imports: [...IGX_INPUT_GROUP_DIRECTIVES], exports: [...IGX_INPUT_GROUP_DIRECTIVES] })
export class IgxInputGroupModule {}
