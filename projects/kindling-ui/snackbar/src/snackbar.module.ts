import { NgModule } from '@angular/core';
import { IgxSnackbarComponent } from './snackbar.component';

export const IGX_SNACKBAR_DIRECTIVES = [IgxSnackbarComponent] as const;

@NgModule({ imports: [...IGX_SNACKBAR_DIRECTIVES], exports: [...IGX_SNACKBAR_DIRECTIVES] })
export class IgxSnackbarModule {}
