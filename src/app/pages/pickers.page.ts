import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DateRangeType } from 'kindling-ui/core';
import { DateRange, IGX_DATE_RANGE_PICKER_DIRECTIVES, IgxDatePickerComponent } from 'kindling-ui/date-picker';
import { IgxInputGroupComponent } from 'kindling-ui/input-group';
import { IgxTimePickerComponent } from 'kindling-ui/time-picker';

@Component({
  selector: 'demo-pickers',
  imports: [
    FormsModule,
    IGX_DATE_RANGE_PICKER_DIRECTIVES,
    IgxDatePickerComponent,
    IgxInputGroupComponent,
    IgxTimePickerComponent,
  ],
  templateUrl: './pickers.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class PickersPage {
  protected readonly due = signal<string | null>('2027-03-10');
  protected readonly period = signal<DateRange | null>({ start: '2027-03-24', end: '2027-04-06' });
  protected readonly time = signal<string | null>('14:30');
  protected readonly weekends = [{ type: DateRangeType.Weekends }];
}
