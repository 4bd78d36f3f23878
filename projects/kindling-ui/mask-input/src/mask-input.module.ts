import { NgModule } from '@angular/core';
import { IgxErrorComponent, IgxHintDirective, IgxPrefixDirective, IgxSuffixDirective } from 'kindling-ui/input-group';
import { IgxMaskInputComponent } from './mask-input.component';

/** All that a template needs for the mask input, for a component's `imports`. */
export const IGX_MASK_INPUT_DIRECTIVES = [
  IgxErrorComponent,
  IgxHintDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxMaskInputComponent,
] as const;

/** The mask input declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_MASK_INPUT_DIRECTIVES], exports: [...IGX_MASK_INPUT_DIRECTIVES] })
export class IgxMaskInputModule {}
