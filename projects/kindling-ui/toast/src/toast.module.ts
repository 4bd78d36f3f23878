import { NgModule } from '@angular/core';
import { IgxToastComponent } from './toast.component';

export const IGX_TOAST_DIRECTIVES = [IgxToastComponent] as const;

@NgModule({ imports: [...IGX_TOAST_DIRECTIVES], exports: [...IGX_TOAST_DIRECTIVES] })
export class IgxToastModule {}
