import { NgModule } from '@angular/core';
import { IgxRadioGroupDirective } from './radio-group.directive';
import { IgxRadioComponent } from './radio.component';

/** All that a template needs for the radio group, for a component's `imports`. */
export const IGX_RADIO_GROUP_DIRECTIVES = [IgxRadioGroupDirective, IgxRadioComponent] as const;

/** The radio declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_RADIO_GROUP_DIRECTIVES], exports: [...IGX_RADIO_GROUP_DIRECTIVES] })
export class IgxRadioModule {}
