import { NgModule } from '@angular/core';
import { IgxCircularProgressBarComponent, IgxLinearProgressBarComponent } from './progress-bars';

export const IGX_PROGRESS_BAR_DIRECTIVES = [IgxCircularProgressBarComponent, IgxLinearProgressBarComponent] as const;

@NgModule({ imports: [...IGX_PROGRESS_BAR_DIRECTIVES], exports: [...IGX_PROGRESS_BAR_DIRECTIVES] })
export class IgxProgressBarModule {}
