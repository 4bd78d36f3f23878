import { NgModule } from '@angular/core';
import { IgxSnackbarComponent } from './snackbar.component';

/** All that a template needs for the snackbar, for a component's `imports`. */
export const IGX_SNACKBAR_DIRECTIVES = [IgxSnackbarComponent] as const;

/** The snackbar declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_SNACKBAR_DIRECTIVES], exports: [...IGX_SNACKBAR_DIRECTIVES] })
export class IgxSnackbarModule {}
