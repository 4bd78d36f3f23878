import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  Input,
  booleanAttribute,
  computed,
  numberAttribute,
  untracked,
  viewChild,
} from '@angular/core';
import { ValidationErrors } from '@angular/forms';
import { CalendarDate, toCalendarDate } from '@internationalized/date';
import { IgxCalendarComponent } from 'kindling-ui/calendar';
import { DatePart, DatePartDeltas, IgxDateTimeEditorDirective } from 'kindling-ui/date-time-editor';
import { IgxInputDirective, IgxInputGroupComponent } from 'kindling-ui/input-group';
import { Untyped, injectId, misuse, reactive } from 'kindling-ui/internal';
import { DateValue, dayMatcher, readDay, today } from 'kindling-ui/internal/dates';
import { PopupInputDirective, SHARED_FIELD } from 'kindling-ui/internal/popup-field';
import { CalendarPicker } from './calendar-picker';
import { providePicker } from './picker-base';
import { IgxPickerClearComponent, IgxPickerToggleComponent } from './picker-icons';
import { SingleValue } from './single-value';

/** A form control for a day, which is typed or chosen from a calendar. */
@Component({
  selector: 'igx-date-picker',
  imports: [
    IgxCalendarComponent,
    IgxDateTimeEditorDirective,
    IgxInputDirective,
    IgxInputGroupComponent,
    IgxPickerClearComponent,
    IgxPickerToggleComponent,
    NgTemplateOutlet,
    PopupInputDirective,
  ],
  templateUrl: './date-picker.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [providePicker(IgxDatePickerComponent)],
  viewProviders: [SHARED_FIELD],
  host: { class: 'igx-date-picker' },
})
export class IgxDatePickerComponent extends CalendarPicker {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-date-picker');
  /** How many months the pop-up shows, as far as the window has room. */
  @Input({ transform: numberAttribute }) displayMonthsCount = 1;
  /** Lets Up and Down go on from a part's last value to its first. */
  @Input({ transform: booleanAttribute }) spinLoop = true;
  /** How far Up and Down move each part. */
  @Input() spinDelta: DatePartDeltas | null | undefined;
  /** Adds a button with this text, which chooses today. */
  @Input() todayButtonLabel: string | null | undefined;
  /** Adds a button with this text, which closes the pop-up without a change. */
  @Input() cancelButtonLabel: string | null | undefined;

  private readonly editor = viewChild(IgxDateTimeEditorDirective);
  protected readonly model = new SingleValue(this.editor);
  protected readonly chosenDay = computed(() => {
    const moment = this.editor()?.moment();
    return moment && toCalendarDate(moment).toString();
  });

  constructor() {
    super();
    reactive(this);
  }

  /** The day, as a `Date`, epoch milliseconds or ISO text. A new value keeps the form of the last. */
  @Input()
  get value(): Untyped {
    return this.model.current();
  }
  set value(value: Untyped) {
    this.model.assign(value);
  }

  protected get isTodayAvailable(): boolean {
    return !dayMatcher(this.unavailableDates(), this.rules.locale())(today());
  }

  /** Chooses a day as the user would, and closes the pop-up. */
  select(value: DateValue): void {
    const day = readDay(value);
    if (!day) {
      throw misuse('igx-date-picker', `"${value}" is no date.`, 'Pass a Date, or ISO text such as 2024-03-09.');
    }
    this.choose(day);
  }

  /** Chooses today, as the user would. */
  selectToday(): void {
    this.choose(today());
  }

  /** Empties the value, as the user would. */
  clear(): void {
    untracked(this.editor)?.clear();
  }

  /** Raises a part of the value: by default the one at the caret, or else the day. An empty picker is set to now. */
  increment(part?: DatePart, delta?: number): void {
    untracked(this.editor)?.increment(part, delta);
  }

  /** Lowers a part of the value: by default the one at the caret, or else the day. An empty picker is set to now. */
  decrement(part?: DatePart, delta?: number): void {
    untracked(this.editor)?.decrement(part, delta);
  }

  writeValue(value: unknown): void {
    this.model.write(value);
  }

  protected editors(): IgxDateTimeEditorDirective[] {
    const editor = this.editor();
    return editor ? [editor] : [];
  }

  protected errorsOfValue(): ValidationErrors | null {
    return this.rules.errorsOf(this.value);
  }

  protected onEdit(value: unknown): void {
    this.model.current.set(value);
    this.emitValue(value);
  }

  /** One of the app's actions may have deselected the day. */
  protected onCalendarChange(day: string | null): void {
    if (day) {
      this.select(day);
    } else {
      this.clear();
    }
  }

  private choose({ year, month, day }: CalendarDate): void {
    untracked(this.editor)?.enterParts({ year, month, day });
    this.close();
  }
}
