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
import { toCalendarDate } from '@internationalized/date';
import { IgxCalendarComponent } from 'kindling-ui/calendar';
import { IgxDateTimeEditorDirective } from 'kindling-ui/date-time-editor';
import { IgxInputDirective, IgxInputGroupComponent } from 'kindling-ui/input-group';
import { Untyped, injectId, isBlank, misuse, reactive } from 'kindling-ui/internal';
import { DateValue, dayKey, readDay } from 'kindling-ui/internal/dates';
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
    const { start, end } = this.range() ?? {};
    if (isBlank(start) && isBlank(end)) {
      return null;
    }
    const [first, last] = [readDay(start), readDay(end)];
    const isInOrder = !!first && !!last && dayKey(first) <= dayKey(last);
    return this.rules.errorsOf(start) ?? this.rules.errorsOf(end) ?? (isInOrder ? null : { range: true });
  }

  protected isAvailable({ dateRange: { start, end } }: CustomDateRange): boolean {
    return [start, end].every((value) => !isBlank(value) && !this.rules.errorsOf(value));
  }

  protected override frame(): HTMLElement {
    return this.ownStart() ? (this.element.firstElementChild as HTMLElement) : super.frame();
  }

  private configure(editor: IgxDateTimeEditorDirective, renderer: Renderer2): void {
    const input = editor.nativeElement;
    // What the picker does not set, an input of the app's may set for itself.
    const { inputFormat, displayFormat, locale, minValue, maxValue, resourceStrings } = this;
    const settings = {
      inputFormat: inputFormat && this.rules.format().pattern,
      locale: locale && this.rules.locale(),
      valueType: this.valueType === 'iso' ? this.valueType : undefined,
      displayFormat,
      minValue,
      maxValue,
      resourceStrings,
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
