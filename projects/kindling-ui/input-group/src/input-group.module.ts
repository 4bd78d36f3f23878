import { NgModule } from '@angular/core';
import { IgxErrorComponent } from './error.component';
import { IgxInputDirective } from './input.directive';
import { IgxHintDirective, IgxLabelDirective, IgxPrefixDirective, IgxSuffixDirective } from './parts';
import { IgxInputGroupComponent } from './input-group.component';

/** All that a template needs for the input group, for a component's `imports`. */
export const IGX_INPUT_GROUP_DIRECTIVES = [
  IgxInputDirective,
  IgxErrorComponent,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxInputGroupComponent,
] as const;

/** The input group declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_INPUT_GROUP_DIRECTIVES], exports: [...IGX_INPUT_GROUP_DIRECTIVES] })
export class IgxInputGroupModule {}
