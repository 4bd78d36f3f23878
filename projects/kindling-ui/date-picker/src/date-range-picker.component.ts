import { NgTemplateOutlet } from '@angular/common';
import {
  AfterContentInit,
  ChangeDetectionStrategy,
  Component,
  Input,
  Renderer2,
  booleanAttribute,
  computed,
  contentChild,
  effect,
  inject,
  numberAttribute,
  signal,
  untracked,
  viewChildren,
} from '@angular/core';
import { ValidationErrors } from '@angular/forms';
import { CalendarDateTime, toCalendarDate } from '@internationalized/date';
import { IgxCalendarComponent } from 'kindling-ui/calendar';
import { IgxDateTimeEditorDirective, ɵEditorOwner } from 'kindling-ui/date-time-editor';
import { IgxInputDirective, IgxInputGroupComponent, IgxInputState } from 'kindling-ui/input-group';
import { Untyped, injectId, isBlank, misuse, reactive } from 'kindling-ui/internal';
import { DateValue, dayKey, readDay, readMoment } from 'kindling-ui/internal/dates';
import { SHARED_FIELD } from 'kindling-ui/internal/popup-field';
import { CalendarPicker } from './calendar-picker';
import { providePicker } from './picker-base';
import { IgxPickerToggleComponent } from './picker-icons';
import { IgxDateRangeEndComponent, IgxDateRangeStartComponent } from './range-inputs';
import { CustomDateRange, DateRange, predefinedRanges } from './range-presets';

/** A form control for a first and a last day, which are typed or chosen from a calendar. */
@Component({
  selector: 'igx-date-range-picker',
  imports: [
    IgxCalendarComponent,
    IgxDateTimeEditorDirective,
    IgxInputDirective,
    IgxInputGroupComponent,
    IgxPickerToggleComponent,
    NgTemplateOutlet,
  ],
  templateUrl: './date-range-picker.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [providePicker(IgxDateRangePickerComponent)],
  viewProviders: [SHARED_FIELD],
  host: { class: 'igx-date-range-picker' },
})
export class IgxDateRangePickerComponent extends CalendarPicker implements AfterContentInit {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-date-range-picker');
  /** How many months the pop-up shows, as far as the window has room. */
  @Input({ transform: numberAttribute }) displayMonthsCount = 2;
  /** Adds buttons for the last 7 days, the last 30 days, this month and the year to date. */
  @Input({ transform: booleanAttribute }) usePredefinedRanges = false;
  /** Adds a button for each of these ranges. */
  @Input() customRanges: readonly CustomDateRange[] | null | undefined;

  protected readonly ownStart = contentChild(IgxDateRangeStartComponent);
  private readonly ownEnd = contentChild(IgxDateRangeEndComponent);
  private readonly builtInEditors = viewChildren(IgxDateTimeEditorDirective);
  /** Undefined until it is given, since the app's own inputs may each have a form control instead. */
  private readonly range = signal<DateRange | null | undefined>(undefined, { equal: () => false });

  private readonly bothEditors = computed(() => {
    const [start, end] = this.ownStart() ? [this.ownStart()?.editor(), this.ownEnd()?.editor()] : this.builtInEditors();
    return start && end ? [start, end] : [];
  });
  protected readonly chosenDays = computed(() =>
    this.editors().flatMap((editor) => {
      const moment = editor.moment();
      return moment ? toCalendarDate(moment).toString() : [];
    }),
  );
  /** The index of the end that is missing, or of the last when it comes before the first. Else -1. */
  private readonly faultyEnd = computed(() => {
    const editors = this.editors();
    const [first, last] = editors.map((editor) => editor.moment());
    if (first && last) {
      return editors[1].rules.rank(first) > editors[1].rules.rank(last) ? 1 : -1;
    }
    return first || last ? Number(!last) : -1;
  });
  #isChoosing = false;
  #hasDisabledInputs = false;

  constructor() {
    super();
    reactive(this);
    const renderer = inject(Renderer2);
    effect((onCleanup) => {
      const subscriptions = this.editors().map((editor) => editor.valueChange.subscribe(() => this.onEdit()));
      onCleanup(() => subscriptions.forEach((subscription) => subscription.unsubscribe()));
      untracked(() => this.showRange(this.range(), false));
    });
    // From code, because the inputs may be the app's.
    effect(() => this.editors().forEach((editor) => this.configure(editor, renderer)));
    // An input of the app's knows its own errors, but not those of the picker's form control, such as `required`.
    effect((onCleanup) => {
      if (this.showsError && !this.editors().some((editor) => editor.errors())) {
        const inputs = [this.ownStart(), this.ownEnd()].flatMap((end) => end?.input() ?? []);
        inputs.forEach((input) => (input.valid = IgxInputState.INVALID));
        onCleanup(() => inputs.forEach((input) => (input.valid = IgxInputState.INITIAL)));
      }
    });
  }

  /** `{ start, end }`, or null while both are empty. */
  @Input()
  get value(): Untyped {
    return this.range() ?? null;
  }
  set value(value: Untyped) {
    this.showRange(value ?? null, false);
  }

  protected get presets(): readonly CustomDateRange[] {
    return [...(this.usePredefinedRanges ? predefinedRanges(this.strings()) : []), ...(this.customRanges ?? [])];
  }

  ngAfterContentInit(): void {
    if ((this.ownStart() || this.ownEnd()) && !(this.ownStart()?.editor() && this.ownEnd()?.editor())) {
      this.report(
        'it has only one input of its own.',
        'Give it igx-date-range-start and igx-date-range-end, each with an igxDateTimeEditor.',
      );
    }
  }

  /** Chooses a range as the user would, and closes the pop-up. Without an end, it is one day long. */
  select(start: DateValue, end: DateValue = start): void {
    const days = [start, end].map((value) => {
      const day = readDay(value);
      if (!day) {
        throw misuse('igx-date-range-picker', `"${value}" is no date.`, 'Pass a Date, or ISO text such as 2024-03-09.');
      }
      return day;
    });
    days.sort((a, b) => dayKey(a) - dayKey(b));
    this.changeBoth((editor, index) => {
      const { year, month, day } = days[index];
      editor.enterParts({ year, month, day });
    });
    this.close();
  }

  /** Empties both ends, as the user would. */
  clear(): void {
    this.changeBoth((editor) => editor.clear());
  }

  writeValue(value: Untyped): void {
    this.showRange(value ?? null, true);
  }

  protected editors(): readonly IgxDateTimeEditorDirective[] {
    return this.bothEditors();
  }

  protected errorsOfValue(): ValidationErrors | null {
    // The app's own inputs may have limits, formats and form controls of their own.
    const [ofStart, ofEnd] = this.editors().map((editor) => editor.errors());
    return ofStart ?? ofEnd ?? (this.state.isBound() ? this.errorsOfRange() : null);
  }

  protected override ownerOf(index: number): ɵEditorOwner {
    return {
      ...super.ownerOf(index),
      errors: () => (this.faultyEnd() === index ? { range: true } : null),
      adjust: (moment) => this.keepInOrder(moment, index),
    };
  }

  protected isAvailable({ dateRange: { start, end } }: CustomDateRange): boolean {
    return [start, end].every((value) => !isBlank(value) && !this.rules.errorsOf(value));
  }

  protected override frame(): HTMLElement {
    return this.ownStart() ? (this.element.firstElementChild as HTMLElement) : super.frame();
  }

  /** A form asks before the inputs exist. */
  private errorsOfRange(): ValidationErrors | null {
    const { start, end } = this.range() ?? {};
    if (isBlank(start) && isBlank(end)) {
      return null;
    }
    const [first, last] = [readMoment(start), readMoment(end)];
    const isInOrder = !!first && !!last && this.rules.rank(first) <= this.rules.rank(last);
    return this.rules.errorsOf(start) ?? this.rules.errorsOf(end) ?? (isInOrder ? null : { range: true });
  }

  private configure(editor: IgxDateTimeEditorDirective, renderer: Renderer2): void {
    const input = editor.nativeElement;
    // What the picker does not set, an input of the app's may set for itself.
    const { inputFormat, displayFormat, locale, minValue, maxValue, resourceStrings, hideErrorMessage } = this;
    const settings = {
      inputFormat: inputFormat && this.rules.format().pattern,
      locale: locale && this.rules.locale(),
      valueType: this.valueType === 'iso' ? this.valueType : undefined,
      displayFormat,
      minValue,
      maxValue,
      resourceStrings,
      hideErrorMessage: hideErrorMessage || undefined,
    };
    const isOwn = !!this.ownStart();
    Object.assign(editor, Object.fromEntries(Object.entries(settings).filter(([, each]) => each !== undefined)));
    input.readOnly = this.readOnly || this.isDialog;
    if (isOwn && (this.disabled || this.#hasDisabledInputs)) {
      this.#hasDisabledInputs = true;
      input.disabled = this.disabled;
    }
    const aria = {
      role: 'combobox',
      'aria-haspopup': 'dialog',
      'aria-expanded': String(!this.collapsed),
      'aria-controls': `${this.id}-dialog`,
    };
    Object.entries(aria).forEach(([name, value]) => renderer.setAttribute(input, name, value));
  }

  private showRange(range: DateRange | null | undefined, isFormWrite: boolean): void {
    this.range.set(range);
    if (range === undefined) {
      return;
    }
    const ends = [range?.start ?? null, range?.end ?? null];
    untracked(() => this.editors()).forEach((editor, index) => {
      // Signal forms write each edit back, and that must not drop half-typed text in the other input.
      if (isFormWrite && !untracked(this.isInUse)) {
        editor.writeValue(ends[index]);
      } else {
        editor.value = ends[index];
      }
      editor.adoptForm(ends[1 - index]);
    });
  }

  /** Each end keeps its old time of day, unless that would put the two in the wrong order on one day. */
  private keepInOrder(moment: CalendarDateTime, index: number): CalendarDateTime {
    const editors = this.editors();
    const other = editors[1 - index]?.moment();
    // A choice enters the start first, while the other end is still the old one.
    const mayMove = this.#isChoosing ? index === 1 : !editors[index]?.rules.format().hasTime;
    const isReversed = other && (index === 0 ? moment.compare(other) > 0 : moment.compare(other) < 0);
    return mayMove && isReversed && dayKey(other) === dayKey(moment) ? other : moment;
  }

  /** The app hears of one change, never of a new start with the old end. */
  private changeBoth(change: (editor: IgxDateTimeEditorDirective, index: number) => void): void {
    untracked(() => {
      this.#isChoosing = true;
      this.editors().forEach(change);
      this.#isChoosing = false;
      this.onEdit();
    });
  }

  private onEdit(): void {
    if (!this.#isChoosing) {
      const [start = null, end = null] = this.editors().map((editor) => editor.value);
      const range = isBlank(start) && isBlank(end) ? null : { start, end };
      this.range.set(range);
      this.emitValue(range);
    }
  }
}
