import { NgModule } from '@angular/core';
import { IgxDialogComponent, IgxDialogActionsDirective, IgxDialogTitleDirective } from './dialog.component';

/** All that a template needs for the dialog, for a component's `imports`. */
export const IGX_DIALOG_DIRECTIVES = [IgxDialogComponent, IgxDialogActionsDirective, IgxDialogTitleDirective] as const;

/** The dialog declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_DIALOG_DIRECTIVES], exports: [...IGX_DIALOG_DIRECTIVES] })
export class IgxDialogModule {}
