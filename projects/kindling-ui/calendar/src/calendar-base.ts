import {
  ChangeDetectorRef,
  Directive,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  booleanAttribute,
  computed,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { ControlValueAccessor } from '@angular/forms';
import {
  CalendarDate,
  DateDuration,
  getDayOfWeek,
  isWeekend,
  startOfMonth,
  toCalendarDateTime,
} from '@internationalized/date';
import { DateValueType, ICalendarResourceStrings } from 'kindling-ui/core';
import { Untyped, handleKey, injectChoice, injectReporter, isBlank, resolveStrings } from 'kindling-ui/internal';
import { CALENDAR_STRINGS } from 'kindling-ui/internal/lazy-strings';
import { injectLocale, readDay, toLocalDate, today } from 'kindling-ui/internal/dates';
import { FormCallbacks } from 'kindling-ui/internal/forms';
import { Cell, LAYOUTS, Page, PageSettings, weekdayOf } from './calendar-pages';
import { CalendarTexts } from './calendar-texts';
import { IFormattingOptions, IFormattingViews, IViewDateChangeEventArgs, IgxCalendarView } from './types';

export interface CellState {
  readonly isSelected: boolean;
  readonly isDisabled?: boolean;
  readonly isSpecial?: boolean;
  /** Where it stands in a range, also in one that is being chosen. */
  readonly range?: 'start' | 'inside' | 'end';
}

/** The settings that only a calendar of days has. */
export interface DaySettings {
  readonly months: number;
  readonly weekStart?: number;
  readonly hidesOutsideDays?: boolean;
  readonly showsWeekNumbers?: boolean;
  readonly isMultiple?: boolean;
  readonly headline?: string;
}

const VIEWS = ['month', 'year', 'decade'] as const;

/** What the calendar and the month picker share: the pages, and moving through them. */
@Directive({
  host: {
    role: 'group',
    class: 'igx-calendar',
    '[attr.id]': 'id',
    '[attr.aria-disabled]': 'disabled || null',
    '(focusout)': 'onFocusOut($event)',
  },
})
export abstract class CalendarBase implements ControlValueAccessor {
  abstract id: string;
  abstract activeView: IgxCalendarView;
  /** Decides names, digits, the weekend and the first weekday. It is `LOCALE_ID` by default. */
  @Input() locale: string | null | undefined;
  /** How the calendar writes days, weekdays, months and years, as options of `Intl.DateTimeFormat`. */
  @Input() formatOptions: IFormattingOptions | null | undefined;
  /** Which cells use the format options in place of a plain number. By default only months do. */
  @Input() formatViews: IFormattingViews | null | undefined;
  /** The form of a new value while none has been given: a `Date`, or ISO text. */
  @Input() valueType: DateValueType = 'date';
  /** Keeps the user from focusing or changing the control. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: ICalendarResourceStrings | null | undefined;
  /** The user changed the value. */
  @Output() readonly selected = new EventEmitter<Untyped>();
  /** Emits the new value, for `[(value)]`. */
  @Output() readonly valueChange = new EventEmitter<Untyped>();
  /** The user turned to another page of the calendar. */
  @Output() readonly viewDateChanged = new EventEmitter<IViewDateChangeEventArgs>();
  /** The user switched between days, months and years. */
  @Output() readonly activeViewChanged = new EventEmitter<IgxCalendarView>();

  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly report = injectReporter(this.element.localName);
  protected readonly strings = resolveStrings(CALENDAR_STRINGS, () => this.resourceStrings);
  protected readonly validLocale = injectLocale(this.report, () => this.locale);
  protected readonly texts = computed(
    () => new CalendarTexts(this.validLocale(), this.formatOptions ?? {}, this.formatViews ?? {}),
  );
  /** The day that the keyboard is on. */
  protected readonly cursor = signal(today());
  protected readonly hovered = signal<CalendarDate | null>(null);
  private readonly firstMonth = signal(startOfMonth(today()));
  private readonly form = new FormCallbacks<unknown>();
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly givenView = injectChoice(this.element.localName, 'activeView', VIEWS, () => this.activeView);
  /** The last value that the app gave, whose form new values take. */
  #sample: unknown;

  protected readonly view = computed(() => (this.givenView() === 'month' ? this.finestView() : this.givenView()));
  private readonly layout = computed(() => LAYOUTS[this.view()]);
  private readonly monthCount = computed(() => this.daySettings().months);
  private readonly hidesOutsideDays = computed(() => !!this.daySettings().hidesOutsideDays || this.monthCount() > 1);
  private readonly firstWeekday = computed(() => {
    const day = today();
    return this.daySettings().weekStart ?? (weekdayOf(day) - getDayOfWeek(day, this.validLocale()) + 7) % 7;
  });
  private readonly firstPage = computed(
    () => (this.view() === 'month' ? this.firstMonth() : this.layout().pageStart(this.cursor())),
    { equal: (a, b) => a.compare(b) === 0 },
  );

  protected readonly pages = computed((): Page[] => {
    const settings: PageSettings = {
      texts: this.texts(),
      firstWeekday: this.firstWeekday(),
      hidesOutsideDays: this.hidesOutsideDays(),
    };
    const length = this.view() === 'month' ? this.monthCount() : 1;
    return Array.from({ length }, (_, months) => this.layout().page(this.firstPage().add({ months }), settings));
  });

  protected readonly arrowLabels = computed(() => {
    const strings = this.strings();
    return {
      month: [strings.igx_calendar_previous_month, strings.igx_calendar_next_month],
      year: [strings.igx_calendar_previous_year, strings.igx_calendar_next_year],
      decade: [strings.igx_calendar_previous_years, strings.igx_calendar_next_years],
    }[this.view()];
  });

  /** The first day of the first month that is shown. Assign any day of that month. */
  @Input()
  get viewDate(): Date {
    return toLocalDate(toCalendarDateTime(this.firstMonth()));
  }
  set viewDate(value: Date | string | number | null | undefined) {
    const [day] = this.readDays([value]);
    if (day) {
      this.cursor.set(day);
      this.firstMonth.set(startOfMonth(day));
    }
  }

  /** Focuses the cell that the arrow keys start from. */
  focus(): void {
    this.element.querySelector<HTMLElement>('td[tabindex="0"]')?.focus({ preventScroll: true });
  }

  /** Turns back by one page of the view that is shown. */
  previousPage(): void {
    untracked(() => this.turnPage(-1));
  }

  /** Turns forward by one page of the view that is shown. */
  nextPage(): void {
    untracked(() => this.turnPage(1));
  }

  abstract writeValue(value: unknown): void;

  registerOnChange(callback: (value: unknown) => void): void {
    this.form.change = callback;
  }

  registerOnTouched(callback: () => void): void {
    this.form.touch = callback;
  }

  setDisabledState(disabled: boolean): void {
    this.disabled = disabled;
  }

  /** The view whose cells are chosen. The others lead to it. */
  protected abstract finestView(): IgxCalendarView;
  protected abstract daySettings(): DaySettings;
  protected abstract stateOf(date: CalendarDate): CellState;
  protected abstract choose(date: CalendarDate): void;

  protected get sample(): unknown {
    return this.#sample ?? (this.valueType === 'iso' ? '' : null);
  }

  /** Takes note of the values that the app gave, and shows the first unless one of them is in view. */
  protected followValues(values: readonly unknown[]): void {
    untracked(() => {
      const days = this.readDays(values);
      this.#sample = values.find((value) => value != null) ?? this.#sample;
      if (days.length > 0 && !days.some((day) => day.compare(this.cursor()) === 0)) {
        this.reveal(days.find((day) => this.isInView(day)) ?? days[0], true);
      }
    });
  }

  protected emitChange(value: unknown): void {
    this.form.change(value);
    this.valueChange.emit(value);
    this.selected.emit(value);
  }

  protected cellState({ date }: Cell): CellState {
    return this.view() === this.finestView() ? this.stateOf(date) : { isSelected: false };
  }

  protected isCursor({ date, isOutside }: Cell): boolean {
    return !isOutside && date.compare(this.layout().cellStart(this.cursor())) === 0;
  }

  protected isWeekend({ date }: Cell): boolean {
    return isWeekend(date, this.validLocale());
  }

  protected isCurrent({ date }: Cell): boolean {
    return date.compare(this.layout().cellStart(today())) === 0;
  }

  protected zoomOut(): void {
    this.showView(this.view() === 'decade' ? this.finestView() : VIEWS[VIEWS.indexOf(this.view()) + 1]);
    this.focusCursor();
  }

  protected activate(date: CalendarDate): void {
    const view = this.view();
    if (this.disabled) {
      return;
    }
    if (view !== this.finestView()) {
      // The cursor keeps its day, and among the years its month too.
      const target = this.cursor().set(view === 'year' ? { year: date.year, month: date.month } : { year: date.year });
      this.moveTo(target, true);
      this.showView(VIEWS[VIEWS.indexOf(view) - 1]);
      this.focusCursor();
    } else if (!this.stateOf(date).isDisabled) {
      this.moveTo(date);
      this.focusCursor();
      this.choose(date);
    }
  }

  protected onKeydown(event: KeyboardEvent): void {
    const layout = this.layout();
    const cursor = this.cursor();
    const column = layout.columnOf(cursor, this.firstWeekday());
    const move = (duration: DateDuration) => (): void => {
      this.hovered.set(null);
      this.moveTo(cursor.add(duration));
      this.focusCursor();
    };
    const activate = (): void => this.activate(layout.cellStart(cursor));
    const longStep = this.view() === 'month' ? 12 : 10;
    handleKey(event, {
      ArrowLeft: move(layout.cells(-1)),
      ArrowRight: move(layout.cells(1)),
      ArrowUp: move(layout.cells(-layout.columns)),
      ArrowDown: move(layout.cells(layout.columns)),
      Home: move(layout.cells(-column)),
      End: move(layout.cells(layout.columns - 1 - column)),
      PageUp: move(layout.pages(-1)),
      PageDown: move(layout.pages(1)),
      'Shift+PageUp': move(layout.pages(-longStep)),
      'Shift+PageDown': move(layout.pages(longStep)),
      Enter: activate,
      Space: activate,
    });
  }

  /** A click on a disabled day, or a screen reader, moves focus without choosing. */
  protected onCellFocus(cell: Cell): void {
    if (!cell.isOutside && !this.isCursor(cell) && this.view() === this.finestView()) {
      this.cursor.set(cell.date);
    }
  }

  protected onFocusOut({ relatedTarget }: FocusEvent): void {
    if (!this.element.contains(relatedTarget as Node | null)) {
      this.form.touch();
    }
  }

  private readDays(values: readonly unknown[]): CalendarDate[] {
    return values.flatMap((value) => {
      const day = readDay(value);
      if (!day && !isBlank(value)) {
        this.report(`"${value}" is no date.`, 'Use a Date, or ISO text such as 2024-03-09.');
      }
      return day ?? [];
    });
  }

  private isInView(day: CalendarDate): boolean {
    const first = this.firstMonth();
    const month = (day.year - first.year) * 12 + day.month - first.month;
    return month >= 0 && month < this.monthCount();
  }

  /** A day that is out of view comes in at the nearer end, or with `asFirst` at the start. */
  private reveal(day: CalendarDate, asFirst: boolean): void {
    this.cursor.set(day);
    if (!this.isInView(day)) {
      const months = asFirst || day.compare(this.firstMonth()) < 0 ? 0 : this.monthCount() - 1;
      this.firstMonth.set(startOfMonth(day).subtract({ months }));
    }
  }

  private moveTo(day: CalendarDate, asFirst = false): void {
    if (day.era === 'AD') {
      this.changeView(() => this.reveal(day, asFirst));
    }
  }

  private turnPage(direction: 1 | -1): void {
    const step = this.layout().pages(direction);
    const firstMonth = this.firstMonth().add(step);
    if (firstMonth.era === 'AD') {
      this.changeView(() => {
        this.firstMonth.set(startOfMonth(firstMonth));
        this.reveal(this.cursor().add(step), true);
      });
    }
  }

  private changeView(change: () => void): void {
    const previousValue = this.viewDate;
    change();
    if (this.viewDate.getTime() !== previousValue.getTime()) {
      this.viewDateChanged.emit({ previousValue, currentValue: this.viewDate });
    }
  }

  private showView(view: IgxCalendarView): void {
    this.activeView = view;
    this.activeViewChanged.emit(view);
  }

  private focusCursor(): void {
    // The focused cell may be about to go, and focus must not leave the calendar with it.
    this.element.querySelector<HTMLElement>('.igx-calendar__pages')?.focus({ preventScroll: true });
    this.changeDetector.detectChanges();
    this.focus();
  }
}
