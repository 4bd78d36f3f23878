import {
  Directive,
  Input,
  TemplateRef,
  booleanAttribute,
  computed,
  contentChild,
  effect,
  numberAttribute,
  signal,
} from '@angular/core';
import { toCalendarDate } from '@internationalized/date';
import { IFormattingOptions, IFormattingViews } from 'kindling-ui/calendar';
import {
  DateRangeDescriptor,
  DateRangeType,
  ICalendarResourceStrings,
  IDatePickerResourceStrings,
  OverlaySettings,
  WEEKDAYS,
} from 'kindling-ui/core';
import { clamp } from 'kindling-ui/internal';
import { today } from 'kindling-ui/internal/dates';
import { PickerBase } from './picker-base';

/** The app's own buttons under a picker's calendar. */
@Directive({ selector: '[igxPickerActions]' })
export class IgxPickerActionsDirective {}

/** The room that one month takes at the largest size, in pixels. */
const MONTH_WIDTH = 330;

/** What the date picker and the range picker share: the settings of their calendar. */
@Directive()
export abstract class CalendarPicker extends PickerBase {
  /** The days that cannot be chosen. One that is typed gives the error `dateIsDisabled`. */
  @Input() disabledDates: readonly DateRangeDescriptor[] | null | undefined;
  /** The days that are marked. */
  @Input() specialDates: readonly DateRangeDescriptor[] | null | undefined;
  /** The first weekday, from 0 for Sunday. By default the locale decides. */
  @Input({ transform: numberAttribute }) weekStart: WEEKDAYS | number = NaN;
  /** Shows ISO 8601 week numbers. */
  @Input({ transform: booleanAttribute }) showWeekNumbers = false;
  /** Hides the days of the months before and after. */
  @Input({ transform: booleanAttribute }) hideOutsideDays = false;
  /** Whether several months stand side by side or one above the other. */
  @Input() orientation: 'horizontal' | 'vertical' = 'horizontal';
  /** How the calendar writes days, weekdays, months and years, as options of `Intl.DateTimeFormat`. */
  @Input() calendarFormat: IFormattingOptions | null | undefined;
  /** Which cells use the format options in place of a plain number. By default only months do. */
  @Input() formatViews: IFormattingViews | null | undefined;
  /** Replaces some of the built-in texts, for this instance only. */
  declare resourceStrings: (IDatePickerResourceStrings & ICalendarResourceStrings) | null | undefined;

  abstract displayMonthsCount: number;

  protected readonly actions = contentChild(IgxPickerActionsDirective, { read: TemplateRef });
  /** As many of `displayMonthsCount` as the window has room for. */
  protected readonly monthCount = signal(1);
  /** The day that the calendar opens on. */
  protected readonly firstDay = signal('');

  protected readonly unavailableDates = computed((): DateRangeDescriptor[] => {
    const limits = [
      { type: DateRangeType.Before, moment: this.rules.min() },
      { type: DateRangeType.After, moment: this.rules.max() },
    ];
    return [
      ...(this.disabledDates ?? []),
      ...limits.flatMap(({ type, moment }) => (moment ? { type, dateRange: [toCalendarDate(moment).toString()] } : [])),
    ];
  });

  constructor() {
    super();
    effect(() => this.editors().forEach((editor) => (editor.disabledDates = this.disabledDates)));
  }

  protected override showPopup(settings: OverlaySettings): void {
    const room = this.orientation === 'vertical' ? Infinity : Math.floor(innerWidth / MONTH_WIDTH);
    this.monthCount.set(clamp(this.displayMonthsCount, 1, room));
    this.firstDay.set(this.dayToOpenOn());
    super.showPopup(settings);
  }

  /** The value's, or else the allowed day that is nearest to today. */
  private dayToOpenOn(): string {
    const [min, max] = [this.rules.min(), this.rules.max()];
    const chosen = this.editors()
      .map((editor) => editor.moment())
      .find(Boolean);
    const nearest = [min && min.compare(today()) > 0 ? min : null, max && max.compare(today()) < 0 ? max : null].find(
      Boolean,
    );
    return toCalendarDate(chosen ?? nearest ?? today()).toString();
  }
}
