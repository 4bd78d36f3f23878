import { NgModule } from '@angular/core';
import { IgxToastComponent } from './toast.component';

/** All that a template needs for the toast, for a component's `imports`. */
export const IGX_TOAST_DIRECTIVES = [IgxToastComponent] as const;

/** The toast declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_TOAST_DIRECTIVES], exports: [...IGX_TOAST_DIRECTIVES] })
export class IgxToastModule {}
