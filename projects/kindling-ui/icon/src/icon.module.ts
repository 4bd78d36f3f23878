import { NgModule } from '@angular/core';
import { IgxIconComponent } from './icon.component';

export const IGX_ICON_DIRECTIVES = [IgxIconComponent] as const;

@NgModule({ imports: [...IGX_ICON_DIRECTIVES], exports: [...IGX_ICON_DIRECTIVES] })
export class IgxIconModule {}
