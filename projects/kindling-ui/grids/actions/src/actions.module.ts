import { NgModule } from '@angular/core';
import { IgxGridEditingActionsComponent, IgxGridPinningActionsComponent } from './grid-actions.components';

export const ACTIONS_DIRECTIVES = [IgxGridEditingActionsComponent, IgxGridPinningActionsComponent] as const;

@NgModule({ imports: [...ACTIONS_DIRECTIVES], exports: [...ACTIONS_DIRECTIVES] })
export class GridActionsModule {}
