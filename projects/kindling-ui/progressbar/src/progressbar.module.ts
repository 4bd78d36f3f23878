import { NgModule } from '@angular/core';
import { IgxCircularProgressBarComponent, IgxLinearProgressBarComponent } from './progress-bars';

/** All that a template needs for the progress bar, for a component's `imports`. */
export const IGX_PROGRESS_BAR_DIRECTIVES = [IgxCircularProgressBarComponent, IgxLinearProgressBarComponent] as const;

/** The progress bar declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_PROGRESS_BAR_DIRECTIVES], exports: [...IGX_PROGRESS_BAR_DIRECTIVES] })
export class IgxProgressBarModule {}
