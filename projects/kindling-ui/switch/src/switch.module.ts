import { NgModule } from '@angular/core';
import { IgxSwitchComponent } from './switch.component';

export const IGX_SWITCH_DIRECTIVES = [IgxSwitchComponent] as const;

@NgModule({ imports: [...IGX_SWITCH_DIRECTIVES], exports: [...IGX_SWITCH_DIRECTIVES] })
export class IgxSwitchModule {}
