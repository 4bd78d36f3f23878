import { NgModule } from '@angular/core';
import { IgxSwitchComponent } from './switch.component';

/** All that a template needs for the switch, for a component's `imports`. */
export const IGX_SWITCH_DIRECTIVES = [IgxSwitchComponent] as const;

/** The switch declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_SWITCH_DIRECTIVES], exports: [...IGX_SWITCH_DIRECTIVES] })
export class IgxSwitchModule {}
