import { NgModule } from '@angular/core';
import { IgxCalendarComponent } from './calendar.component';
import { IgxMonthPickerComponent } from './month-picker.component';

/** All that a template needs for the calendar, for a component's `imports`. */
export const IGX_CALENDAR_DIRECTIVES = [IgxCalendarComponent, IgxMonthPickerComponent] as const;

/** The calendar declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_CALENDAR_DIRECTIVES], exports: [...IGX_CALENDAR_DIRECTIVES] })
export class IgxCalendarModule {}
