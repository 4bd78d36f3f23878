import {
  Directive,
  EventEmitter,
  Input,
  Output,
  booleanAttribute,
  computed,
  numberAttribute,
  signal,
  untracked,
} from '@angular/core';
import { CalendarDate, toCalendarDateTime } from '@internationalized/date';
import { DateRangeDescriptor, WEEKDAYS } from 'kindling-ui/core';
import { Untyped, clamp, injectChoice, injectId, isBlank, reactive } from 'kindling-ui/internal';
import {
  DAY_PRECISION,
  DateValue,
  dayKey,
  dayMatcher,
  readDay,
  readMoment,
  writeMoment,
} from 'kindling-ui/internal/dates';
import { CalendarBase, CellState, DaySettings } from './calendar-base';
import { CalendarSelection, IgxCalendarView } from './types';

/** The values of `WEEKDAYS`, which would be in the first download of every app with a grid. */
const DAYS_OF_WEEK = [0, 1, 2, 3, 4, 5, 6];

const MOST_MONTHS = 24;

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

function daysOf(value: unknown): CalendarDate[] {
  return listOf(value)
    .flatMap((each) => readDay(each) ?? [])
    .sort((a, b) => dayKey(a) - dayKey(b));
}

/** Choosing a day, several days, or a range of days. */
@Directive({
  host: {
    '[class.igx-calendar--side-header]': 'headerOrientation === "vertical"',
    '[class.igx-calendar--vertical]': 'orientation === "vertical"',
  },
})
export abstract class DayCalendar extends CalendarBase {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-calendar');
  /** Whether the user chooses one day, several days or a range. */
  @Input() selection: CalendarSelection = 'single';
  /** What is shown: the days of a `month`, the months of a `year`, or the years of a `decade`. */
  @Input() activeView: IgxCalendarView = 'month';
  /** By default, the locale's. */
  @Input({ transform: numberAttribute }) weekStart: WEEKDAYS | number = NaN;
  /** How many months are shown at once. */
  @Input({ transform: numberAttribute }) monthsViewNumber = 1;
  /** How several months are laid out. */
  @Input() orientation: 'horizontal' | 'vertical' = 'horizontal';
  /** Hides the days of the months before and after. */
  @Input({ transform: booleanAttribute }) hideOutsideDays = false;
  /** Shows ISO 8601 week numbers. */
  @Input({ transform: booleanAttribute }) showWeekNumbers = false;
  /** The header shows the chosen day or range in large type. */
  @Input({ transform: booleanAttribute }) hasHeader = true;
  /** `vertical` puts the header at the side. */
  @Input() headerOrientation: 'horizontal' | 'vertical' = 'horizontal';
  /** The days that cannot be chosen. */
  @Input() disabledDates: readonly DateRangeDescriptor[] | null | undefined;
  /** The days that are marked. */
  @Input() specialDates: readonly DateRangeDescriptor[] | null | undefined;
  /** The user has chosen the second end of a range. */
  @Output() readonly rangeSelected = new EventEmitter<{ start: Untyped; end: Untyped }>();

  private readonly mode = injectChoice('igx-calendar', 'selection', ['single', 'multi', 'range'], () => this.selection);
  private readonly given = signal<unknown>(null, { equal: () => false });
  private readonly days = computed(() => daysOf(this.given()));
  private readonly dayKeys = computed(() => new Set(this.days().map(dayKey)));
  private readonly disabledMatcher = computed(() => dayMatcher(this.disabledDates, this.validLocale()));
  private readonly specialMatcher = computed(() => dayMatcher(this.specialDates, this.validLocale()));
  /** The first end of a range, while the user has yet to choose the second. */
  private readonly anchor = signal<CalendarDate | null>(null);

  private readonly settings = computed((): DaySettings => ({
    months: clamp(Math.floor(this.monthsViewNumber) || 1, 1, MOST_MONTHS),
    weekStart: DAYS_OF_WEEK.includes(Number(this.weekStart ?? NaN)) ? this.weekStart : undefined,
    hidesOutsideDays: this.hideOutsideDays,
    showsWeekNumbers: this.showWeekNumbers,
    isMultiple: this.mode() !== 'single',
    headline: this.hasHeader && this.mode() !== 'multi' ? this.headline() : undefined,
  }));

  /** The keys of the range's ends. While one is being chosen, it reaches to the pointer or the keyboard. */
  private readonly rangeEnds = computed(() => {
    const anchor = this.anchor();
    const days = anchor ? [anchor, this.hovered() ?? this.cursor()] : this.days();
    const ends = this.mode() === 'range' && days.length > 1 ? [days[0], days[days.length - 1]].map(dayKey) : [];
    return ends.sort((a, b) => a - b);
  });

  constructor() {
    super();
    reactive(this);
  }

  /** A day, or for `multi` and `range` an array of days. To set a range, its two ends are enough. */
  @Input()
  get value(): Untyped {
    const given = this.given();
    return this.mode() === 'single' ? given : listOf(given).filter((each) => !isBlank(each));
  }
  set value(value: Untyped) {
    const days = daysOf(value);
    // The first end of a range comes back through a two-way binding.
    if (days.length !== 1 || untracked(this.anchor)?.compare(days[0]) !== 0) {
      this.anchor.set(null);
    }
    this.given.set(value);
    this.followValues(listOf(value));
  }

  /** Selects as the user would, so disabled days are left out. For a range, pass its ends. */
  selectDate(value: DateValue | readonly DateValue[]): void {
    untracked(() => {
      const days = daysOf(value);
      const enabled = days.filter((day) => !this.disabledMatcher()(day));
      if (this.mode() === 'range' && days.length > 1) {
        this.chooseRange(days[0], days[days.length - 1]);
      } else if (this.mode() === 'multi') {
        this.addDays(enabled);
      } else if (enabled.length > 0) {
        this.choose(enabled[0]);
      }
    });
  }

  /** Deselects some days, or without an argument all. A range is deselected as a whole. */
  deselectDate(value?: DateValue | readonly DateValue[]): void {
    untracked(() => {
      const days = value === undefined ? this.days() : daysOf(value).filter((day) => this.stateOf(day).isSelected);
      if (days.length === 0) {
        return;
      }
      if (this.mode() === 'multi') {
        this.removeDays(days);
      } else {
        this.anchor.set(null);
        this.changeValue(this.mode() === 'single' ? null : []);
      }
    });
  }

  writeValue(value: unknown): void {
    this.value = value;
  }

  protected finestView(): IgxCalendarView {
    return 'month';
  }

  protected daySettings(): DaySettings {
    return this.settings();
  }

  protected stateOf(date: CalendarDate): CellState {
    const key = dayKey(date);
    const [start, end] = this.rangeEnds();
    const isDisabled = this.disabledMatcher()(date);
    const isInRange = start < end && key >= start && key <= end;
    const place = key === start ? 'start' : key === end ? 'end' : 'inside';
    return {
      isDisabled,
      isSpecial: this.specialMatcher()(date),
      isSelected: this.dayKeys().has(key) || (isInRange && !isDisabled && !this.anchor()),
      range: isInRange ? place : undefined,
    };
  }

  protected choose(date: CalendarDate): void {
    const anchor = this.anchor();
    if (this.mode() === 'single') {
      const { year, month, day } = date;
      const moment = readMoment(this.given())?.set({ year, month, day }) ?? toCalendarDateTime(date);
      this.changeValue(writeMoment(moment, this.sample, DAY_PRECISION));
    } else if (this.mode() === 'multi') {
      if (this.dayKeys().has(dayKey(date))) {
        this.removeDays([date]);
      } else {
        this.addDays([date]);
      }
    } else if (anchor) {
      this.chooseRange(anchor, date);
    } else {
      this.anchor.set(date);
      this.changeValue(this.valuesFor([date]));
    }
  }

  private headline(): string {
    const days = this.days();
    if (days.length === 0) {
      const strings = this.strings();
      return this.mode() === 'range' ? strings.igx_calendar_select_range : strings.igx_calendar_select_date;
    }
    const ends = days.length > 1 ? [days[0], days[days.length - 1]] : days;
    return ends.map(this.texts().headline).join(' – ');
  }

  private valuesFor(days: readonly CalendarDate[]): DateValue[] {
    return days.flatMap((day) => writeMoment(toCalendarDateTime(day), this.sample, DAY_PRECISION) ?? []);
  }

  private addDays(days: readonly CalendarDate[]): void {
    const fresh = new Map(days.filter((day) => !this.dayKeys().has(dayKey(day))).map((day) => [dayKey(day), day]));
    const timeOf = (value: unknown): number => readMoment(value)?.toDate('UTC').getTime() ?? 0;
    if (fresh.size > 0) {
      this.changeValue([...this.value, ...this.valuesFor([...fresh.values()])].sort((a, b) => timeOf(a) - timeOf(b)));
    }
  }

  private removeDays(days: readonly CalendarDate[]): void {
    const keys = new Set(days.map(dayKey));
    this.changeValue(this.value.filter((value: unknown) => !daysOf(value).some((day) => keys.has(dayKey(day)))));
  }

  private chooseRange(one: CalendarDate, other: CalendarDate): void {
    const start = one.compare(other) < 0 ? one : other;
    const all = Array.from({ length: Math.abs(one.compare(other)) + 1 }, (_, days) => start.add({ days }));
    const values = this.valuesFor(all.filter((day) => !this.disabledMatcher()(day)));
    this.anchor.set(null);
    this.changeValue(values);
    if (values.length > 0) {
      this.rangeSelected.emit({ start: values[0], end: values.at(-1) });
    }
  }

  private changeValue(value: unknown): void {
    this.given.set(value);
    this.followValues(listOf(value));
    this.emitChange(value);
  }
}
