import { NgModule } from '@angular/core';
import { IgxPickerClearComponent, IgxPickerToggleComponent } from 'kindling-ui/date-picker';
import {
  IgxErrorComponent,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
} from 'kindling-ui/input-group';
import { IgxTimePickerComponent } from './time-picker.component';

/** All that a template needs for the time picker, for a component's `imports`. */
export const IGX_TIME_PICKER_DIRECTIVES = [
  IgxPickerClearComponent,
  IgxPickerToggleComponent,
  IgxErrorComponent,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxTimePickerComponent,
] as const;

/** The time picker declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_TIME_PICKER_DIRECTIVES], exports: [...IGX_TIME_PICKER_DIRECTIVES] })
export class IgxTimePickerModule {}
