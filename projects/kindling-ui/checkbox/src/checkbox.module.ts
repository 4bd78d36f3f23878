import { NgModule } from '@angular/core';
import { IgxCheckboxComponent } from './checkbox.component';

export const IGX_CHECKBOX_DIRECTIVES = [IgxCheckboxComponent] as const;

@NgModule({ imports: [...IGX_CHECKBOX_DIRECTIVES], exports: [...IGX_CHECKBOX_DIRECTIVES] })
export class IgxCheckboxModule {}
