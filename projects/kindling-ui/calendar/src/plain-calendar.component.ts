import { ChangeDetectionStrategy, Component } from '@angular/core';
import { GlyphComponent } from 'kindling-ui/internal';
import { DayCalendar } from './day-calendar';

/**
 * The calendar for the grids, which is no form control. Although it loads on demand, a bundler would put the form
 * directives that it names into the first download of every app with a grid.
 */
@Component({
  selector: 'igx-plain-calendar',
  imports: [GlyphComponent],
  templateUrl: './calendar.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlainCalendarComponent extends DayCalendar {}
