import { NgModule } from '@angular/core';
import { IgxHintDirective, IgxPrefixDirective, IgxSuffixDirective } from 'kindling-ui/input-group';
import { IgxMaskInputComponent } from './mask-input.component';

export const IGX_MASK_INPUT_DIRECTIVES = [
  IgxHintDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxMaskInputComponent,
] as const;

@NgModule({ imports: [...IGX_MASK_INPUT_DIRECTIVES], exports: [...IGX_MASK_INPUT_DIRECTIVES] })
export class IgxMaskInputModule {}
