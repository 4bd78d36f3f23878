import { ChangeDetectionStrategy, Component, Input, computed, signal } from '@angular/core';
import { NG_VALUE_ACCESSOR } from '@angular/forms';
import { CalendarDate, toCalendarDateTime } from '@internationalized/date';
import { GlyphComponent, Untyped, injectId, reactive } from 'kindling-ui/internal';
import { DAY_PRECISION, readDay, writeMoment } from 'kindling-ui/internal/dates';
import { CalendarBase, CellState, DaySettings } from './calendar-base';
import { FormErrorsDirective } from './form-errors.directive';
import { IgxCalendarView } from './types';

const NO_DAYS: DaySettings = { months: 1 };

/** A form control for choosing a month. */
@Component({
  selector: 'igx-month-picker',
  imports: [GlyphComponent],
  templateUrl: './calendar.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: IgxMonthPickerComponent, multi: true }],
  hostDirectives: [FormErrorsDirective],
})
export class IgxMonthPickerComponent extends CalendarBase {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-month-picker');
  /** What is shown: the months of a `year`, or the years of a `decade`. */
  @Input() activeView: IgxCalendarView = 'year';

  private readonly given = signal<unknown>(null, { equal: () => false });
  private readonly day = computed(() => readDay(this.given()));

  constructor() {
    super();
    reactive(this);
  }

  /** Any day of the month. The user's choice is its first day. */
  @Input()
  get value(): Untyped {
    return this.given();
  }
  set value(value: Untyped) {
    this.given.set(value);
    this.followValues([value]);
  }

  writeValue(value: unknown): void {
    this.value = value;
  }

  protected finestView(): IgxCalendarView {
    return 'year';
  }

  protected daySettings(): DaySettings {
    return NO_DAYS;
  }

  protected stateOf({ year, month }: CalendarDate): CellState {
    return { isSelected: this.day()?.year === year && this.day()?.month === month };
  }

  protected choose(date: CalendarDate): void {
    this.value = writeMoment(toCalendarDateTime(date), this.sample, DAY_PRECISION);
    this.emitChange(this.value);
  }
}
