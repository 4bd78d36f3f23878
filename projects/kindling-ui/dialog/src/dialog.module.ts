import { NgModule } from '@angular/core';
import { IgxDialogComponent, IgxDialogActionsDirective, IgxDialogTitleDirective } from './dialog.component';

export const IGX_DIALOG_DIRECTIVES = [IgxDialogComponent, IgxDialogActionsDirective, IgxDialogTitleDirective] as const;

@NgModule({ imports: [...IGX_DIALOG_DIRECTIVES], exports: [...IGX_DIALOG_DIRECTIVES] })
export class IgxDialogModule {}
