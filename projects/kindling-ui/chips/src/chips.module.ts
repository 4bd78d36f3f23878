import { NgModule } from '@angular/core';
import { IgxPrefixDirective, IgxSuffixDirective } from 'kindling-ui/input-group';
import { IgxChipComponent } from './chip.component';
import { IgxChipsAreaComponent } from './chips-area.component';

/** All that a template needs for the chips, for a component's `imports`. */
export const IGX_CHIPS_DIRECTIVES = [
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxChipComponent,
  IgxChipsAreaComponent,
] as const;

/** The chips declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_CHIPS_DIRECTIVES], exports: [...IGX_CHIPS_DIRECTIVES] })
export class IgxChipsModule {}
