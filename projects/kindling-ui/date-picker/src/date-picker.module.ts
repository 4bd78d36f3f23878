import { NgModule } from '@angular/core';
import { IgxDateTimeEditorDirective } from 'kindling-ui/date-time-editor';
import {
  IgxErrorComponent,
  IgxHintDirective,
  IgxInputDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
} from 'kindling-ui/input-group';
import { IgxPickerActionsDirective } from './calendar-picker';
import { IgxDatePickerComponent } from './date-picker.component';
import { IgxDateRangePickerComponent } from './date-range-picker.component';
import { IgxPickerClearComponent, IgxPickerToggleComponent } from './picker-icons';
import { IgxDateRangeEndComponent, IgxDateRangeStartComponent } from './range-inputs';

/** All that a template needs for the date picker, for a component's `imports`. */
export const IGX_DATE_PICKER_DIRECTIVES = [
  IgxErrorComponent,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxPickerActionsDirective,
  IgxDatePickerComponent,
  IgxPickerClearComponent,
  IgxPickerToggleComponent,
] as const;

/** The date picker declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_DATE_PICKER_DIRECTIVES], exports: [...IGX_DATE_PICKER_DIRECTIVES] })
export class IgxDatePickerModule {}

/** All that a template needs for the date range picker, for a component's `imports`. */
export const IGX_DATE_RANGE_PICKER_DIRECTIVES = [
  IgxErrorComponent,
  IgxHintDirective,
  IgxLabelDirective,
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxInputDirective,
  IgxDateTimeEditorDirective,
  IgxPickerActionsDirective,
  IgxDateRangePickerComponent,
  IgxDateRangeStartComponent,
  IgxDateRangeEndComponent,
  IgxPickerClearComponent,
  IgxPickerToggleComponent,
] as const;

/** The date range picker declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_DATE_RANGE_PICKER_DIRECTIVES], exports: [...IGX_DATE_RANGE_PICKER_DIRECTIVES] })
export class IgxDateRangePickerModule {}
