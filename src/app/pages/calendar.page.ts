import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { IGX_CALENDAR_DIRECTIVES } from 'kindling-ui/calendar';
import { DateRangeType } from 'kindling-ui/core';

@Component({
  selector: 'demo-calendar',
  imports: [FormsModule, IGX_CALENDAR_DIRECTIVES],
  templateUrl: './calendar.page.html',
  styles: '.card { padding-inline: min(24px, 2vw) }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CalendarPage {
  protected readonly day = signal('2027-03-10');
  protected readonly month = signal('2027-03-01');
  protected readonly stay = signal(['2027-03-24', '2027-04-06']);
  protected readonly weekends = [{ type: DateRangeType.Weekends }];
  protected readonly paydays = [{ type: DateRangeType.Specific, dateRange: ['2027-03-15', '2027-03-31'] }];
}
