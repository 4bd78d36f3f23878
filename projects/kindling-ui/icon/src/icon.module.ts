import { NgModule } from '@angular/core';
import { IgxIconComponent } from './icon.component';

/** All that a template needs for the icon, for a component's `imports`. */
export const IGX_ICON_DIRECTIVES = [IgxIconComponent] as const;

/** The icon declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_ICON_DIRECTIVES], exports: [...IGX_ICON_DIRECTIVES] })
export class IgxIconModule {}
