import { InjectionToken } from '@angular/core';
import type { IgxStepperComponent } from './stepper.component';

export const PARENT_STEPPER = new InjectionToken<IgxStepperComponent>('igx-stepper');
