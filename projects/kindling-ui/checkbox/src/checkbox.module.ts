import { NgModule } from '@angular/core';
import { IgxCheckboxComponent } from './checkbox.component';

/** All that a template needs for the checkbox, for a component's `imports`. */
export const IGX_CHECKBOX_DIRECTIVES = [IgxCheckboxComponent] as const;

/** The checkbox declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_CHECKBOX_DIRECTIVES], exports: [...IGX_CHECKBOX_DIRECTIVES] })
export class IgxCheckboxModule {}
