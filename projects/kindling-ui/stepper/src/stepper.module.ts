import { NgModule } from '@angular/core';
import {
  IgxStepActiveIndicatorDirective,
  IgxStepCompletedIndicatorDirective,
  IgxStepContentDirective,
  IgxStepIndicatorDirective,
  IgxStepInvalidIndicatorDirective,
  IgxStepSubtitleDirective,
  IgxStepTitleDirective,
} from './parts';
import { IgxStepComponent } from './step.component';
import { IgxStepperComponent } from './stepper.component';

/** All that a template needs for the stepper, for a component's `imports`. */
export const IGX_STEPPER_DIRECTIVES = [
  IgxStepActiveIndicatorDirective,
  IgxStepCompletedIndicatorDirective,
  IgxStepComponent,
  IgxStepContentDirective,
  IgxStepIndicatorDirective,
  IgxStepInvalidIndicatorDirective,
  IgxStepperComponent,
  IgxStepSubtitleDirective,
  IgxStepTitleDirective,
] as const;

/** The stepper declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_STEPPER_DIRECTIVES], exports: [...IGX_STEPPER_DIRECTIVES] })
export class IgxStepperModule {}
