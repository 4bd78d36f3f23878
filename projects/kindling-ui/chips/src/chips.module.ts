import { NgModule } from '@angular/core';
import { IgxPrefixDirective, IgxSuffixDirective } from 'kindling-ui/input-group';
import { IgxChipComponent } from './chip.component';
import { IgxChipsAreaComponent } from './chips-area.component';

export const IGX_CHIPS_DIRECTIVES = [
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxChipComponent,
  IgxChipsAreaComponent,
] as const;

@NgModule({ imports: [...IGX_CHIPS_DIRECTIVES], exports: [...IGX_CHIPS_DIRECTIVES] })
export class IgxChipsModule {}
