import { ChangeDetectionStrategy, Component } from '@angular/core';
import { NG_VALUE_ACCESSOR } from '@angular/forms';
import { GlyphComponent } from 'kindling-ui/internal';
import { DayCalendar } from './day-calendar';
import { FormErrorsDirective } from './form-errors.directive';

/** A form control for choosing a day, several days, or a range of days. */
@Component({
  selector: 'igx-calendar',
  imports: [GlyphComponent],
  templateUrl: './calendar.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: IgxCalendarComponent, multi: true }],
  hostDirectives: [FormErrorsDirective],
})
export class IgxCalendarComponent extends DayCalendar {}
