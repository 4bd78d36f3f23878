import {
  AfterViewChecked,
  DestroyRef,
  Directive,
  DoCheck,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  Renderer2,
  booleanAttribute,
  computed,
  effect,
  inject,
  linkedSignal,
  untracked,
} from '@angular/core';
import { ControlValueAccessor, NG_VALIDATORS, NG_VALUE_ACCESSOR, ValidationErrors, Validator } from '@angular/forms';
import { CalendarDateTime } from '@internationalized/date';
import { DateRangeDescriptor, DateValueType, IDatePickerResourceStrings } from 'kindling-ui/core';
import {
  DATE_PICKER_STRINGS,
  Untyped,
  handleKey,
  injectReporter,
  isBlank,
  reactive,
  resolveStrings,
} from 'kindling-ui/internal';
import { DateValue, now } from 'kindling-ui/internal/dates';
import { ControlState, Field, FormCallbacks, OwnValidation } from 'kindling-ui/internal/forms';
import { DateEntry } from './date-entry';
import { DateRules } from './date-rules';
import { errorMessage } from './error-messages';
import { showErrorNote } from './error-note';
import { DatePart, DatePartDeltas, IgxDateTimeEditorEventArgs } from './types';

/** What a picker adds to the editor in it. */
export interface EditorOwner {
  /** Whether an error shows that the user has not just caused. */
  showsError(): boolean;
  /** Errors that depend on the picker's other editor. */
  errors?(): ValidationErrors | null;
  /** May change the parts of a new moment that the user did not choose. */
  adjust?(moment: CalendarDateTime): CalendarDateTime;
}

/** Makes a text input edit a date, a time or both. */
@Directive({
  selector: 'input[igxDateTimeEditor]',
  exportAs: 'igxDateTimeEditor',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: IgxDateTimeEditorDirective, multi: true },
    { provide: NG_VALIDATORS, useExisting: IgxDateTimeEditorDirective, multi: true },
  ],
  host: {
    class: 'igx-mask',
    autocomplete: 'off',
    '[attr.inputmode]': 'needsLetters() ? null : "numeric"',
    '(keydown)': 'onKeydown($event)',
    '(focus)': 'onFocus()',
    '(blur)': 'onBlur()',
  },
})
export class IgxDateTimeEditorDirective implements ControlValueAccessor, Validator, DoCheck, AfterViewChecked {
  /** What the user types. By default, the locale's numeric date. */
  @Input('igxDateTimeEditor') inputFormat: string | null | undefined;
  /** What is shown without focus: any format of Angular's date pipe. */
  @Input() displayFormat: string | null | undefined;
  /** Decides the default formats and the names. It is `LOCALE_ID` by default. */
  @Input() locale: string | null | undefined;
  /** The earliest valid value. One before it gives the error `minValue`. */
  @Input() minValue: DateValue | null | undefined;
  /** The latest valid value. One after it gives the error `maxValue`. */
  @Input() maxValue: DateValue | null | undefined;
  /** The form of a new value while none has been given: a `Date`, or ISO text. */
  @Input() valueType: DateValueType = 'date';
  /** The arrow keys go on from a part's last value to its first. */
  @Input({ transform: booleanAttribute }) spinLoop = true;
  /** How far Up and Down move each part. */
  @Input() spinDelta: DatePartDeltas | null | undefined;
  /** Without one, the input format. */
  @Input() placeholder: string | null | undefined;
  /** Leaves out the message that says what is wrong, for an app that shows its own. */
  @Input({ transform: booleanAttribute }) hideErrorMessage = false;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: IDatePickerResourceStrings | null | undefined;
  /** Emits the new value, for `[(value)]`. */
  @Output() readonly valueChange = new EventEmitter<Untyped>();
  /** The user left the input while it was invalid. */
  @Output() readonly validationFailed = new EventEmitter<IgxDateTimeEditorEventArgs>();

  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  /** @internal */
  disabledDates: readonly DateRangeDescriptor[] | null | undefined = undefined;
  /** @internal */
  owner: EditorOwner | undefined = undefined;

  private readonly report = injectReporter('igxDateTimeEditor');
  /** @internal */
  readonly rules = new DateRules(this, () => 'shortDate', this.report);
  private readonly entry = new DateEntry(this.nativeElement, this.rules, this.report, {
    displayFormat: () => this.displayFormat,
    valueType: () => this.valueType,
    adjust: (moment) => this.owner?.adjust?.(moment) ?? moment,
    changed: (value) => this.emit(value),
  });
  /** @internal There is text, and it gives no value. The value is null meanwhile. */
  readonly isUnreadable = computed(() => this.entry.fault() !== null);
  /** @internal What the text says. */
  readonly moment = this.entry.moment.asReadonly();
  /** @internal */
  readonly errors = computed((): ValidationErrors | null =>
    this.isUnreadable() ? { value: true } : (this.rules.errorsOf(this.entry.value()) ?? this.owner?.errors?.() ?? null),
  );
  private readonly hasErrors = computed(() => this.errors() !== null);
  /** @internal The user tried to go on with an error, which then shows until it is mended. */
  readonly wasRefused = linkedSignal({ source: this.hasErrors, computation: () => false });

  protected readonly needsLetters = computed(() => !!this.rules.format().part(DatePart.AmPm));
  private readonly strings = resolveStrings(DATE_PICKER_STRINGS, () => this.resourceStrings);
  private readonly form = new FormCallbacks<unknown>();
  private readonly state = new ControlState();
  private readonly validation = new OwnValidation(this.errors);
  private readonly message = computed(() => {
    const errors = this.errors();
    const { fault, value } = this.entry;
    return errors ? errorMessage(errors, fault(), isBlank(value()), this.rules, this.strings()) : '';
  });
  private readonly shownMessage = computed(() => {
    const isDue = this.owner?.showsError() ?? (!this.state.isBound() || this.state.showsError());
    return this.wasRefused() || (isDue && !this.entry.box.isFocused()) ? this.message() : '';
  });
  #valueAtFocus: unknown;
  #ownMessage = '';

  constructor() {
    reactive(this);
    const renderer = inject(Renderer2);
    const destroyRef = inject(DestroyRef);
    for (const [type, listener] of Object.entries(this.entry.box.listeners)) {
      destroyRef.onDestroy(
        renderer.listen(this.nativeElement, type, listener as (event: Event) => void, { capture: true }),
      );
    }
    effect(() => this.entry.followSettings());
    effect(() => this.updateValidity());
    const isHidden = (): boolean => this.hideErrorMessage || this.isInGridCell;
    showErrorNote(this.nativeElement, this.shownMessage, isHidden);
    inject(Field, { optional: true })?.addOwnError({ text: this.message, isHidden });
  }

  /** Null while the text is empty, half typed or impossible. */
  @Input()
  get value(): Untyped {
    return this.entry.value();
  }
  set value(value: Untyped) {
    untracked(() => {
      // The null that stands for half-typed text comes back through a two-way binding.
      if (!isBlank(value) || !isBlank(this.entry.value())) {
        this.show(value);
      }
      this.adoptForm(value);
    });
  }

  /** @internal A grid refuses to save the cell, and shows the message where there is room for it. */
  get isInGridCell(): boolean {
    return !!this.nativeElement.closest('igx-grid-cell-editor');
  }

  ngDoCheck(): void {
    this.validation.check();
    this.state.check();
  }

  // Late, to come after igxInput's own placeholder.
  ngAfterViewChecked(): void {
    const placeholder = this.placeholder || this.rules.format().placeholder;
    if (this.nativeElement.getAttribute('placeholder') !== placeholder) {
      this.nativeElement.setAttribute('placeholder', placeholder);
    }
  }

  /** Raises a part of the value: by default the one at the caret, or else the day. An empty input is set to now. */
  increment(part?: DatePart, delta?: number): void {
    untracked(() => this.spin(1, part, delta));
  }

  /** Lowers a part of the value: by default the one at the caret, or else the day. An empty input is set to now. */
  decrement(part?: DatePart, delta?: number): void {
    untracked(() => this.spin(-1, part, delta));
  }

  /** Empties the value, as the user would. */
  clear(): void {
    this.enterValue(null);
  }

  writeValue(value: unknown): void {
    untracked(() => {
      // Signal forms write the null for half-typed text back. Any other null is a reset, which drops that text.
      const isEcho = isBlank(value) && isBlank(this.value) && this.entry.box.isFocused();
      if (!isEcho) {
        this.show(value);
      }
    });
  }

  registerOnChange(callback: (value: unknown) => void): void {
    this.form.change = callback;
  }

  registerOnTouched(callback: () => void): void {
    this.form.touch = callback;
  }

  registerOnValidatorChange(callback: () => void): void {
    this.validation.revalidate = callback;
  }

  setDisabledState(disabled: boolean): void {
    this.nativeElement.disabled = disabled;
  }

  validate(): ValidationErrors | null {
    return this.validation.validate();
  }

  /** @internal Gives an empty editor the form of another's value. */
  adoptForm(sample: unknown): void {
    this.entry.adoptForm(sample);
  }

  /** @internal A whole value that the user chose. */
  enterValue(value: unknown): void {
    untracked(() => {
      const isChange = this.isUnreadable() || !isBlank(value) || !isBlank(this.value);
      this.entry.show(value, true);
      if (isChange) {
        this.emit(value);
      }
    });
  }

  /** @internal Some parts that the user chose. The others stay as they were. */
  enterParts(parts: Parameters<CalendarDateTime['set']>[0]): void {
    untracked(() => this.entry.enterParts(parts));
  }

  /** @internal Shows the error, if there is one, and tells whether there is. */
  refuse(): boolean {
    const hasErrors = this.hasErrors();
    if (hasErrors) {
      this.wasRefused.set(true);
      this.form.touch();
    }
    return hasErrors;
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (this.nativeElement.readOnly || event.defaultPrevented) {
      return;
    }
    handleKey(event, {
      ArrowUp: () => this.spin(1),
      ArrowDown: () => this.spin(-1),
      'Ctrl+;': () => this.entry.enterShownParts(now()),
      // A form should not take the null that stands for wrong text.
      Enter: () => this.refuse() && !this.isInGridCell,
    });
  }

  protected onFocus(): void {
    this.#valueAtFocus = this.value;
  }

  protected onBlur(): void {
    this.form.touch();
    if (this.refuse()) {
      this.validationFailed.emit({
        oldValue: this.#valueAtFocus,
        newValue: this.value,
        userInput: this.entry.box.text,
      });
    }
  }

  private show(value: unknown): void {
    this.entry.show(value);
    this.updateValidity();
  }

  private spin(direction: 1 | -1, name?: DatePart, delta?: number): void {
    const part = this.entry.partToSpin(name);
    if (part?.name === DatePart.AmPm) {
      this.entry.spin(part, 1, true);
    } else if (part) {
      const step = Math.round(Math.abs(delta ?? this.spinDelta?.[part.name] ?? 1)) || 1;
      this.entry.spin(part, direction * step, this.spinLoop);
    }
  }

  private emit(value: unknown): void {
    this.updateValidity();
    this.form.change(value);
    this.valueChange.emit(value);
  }

  /** For native forms, for grids, and for igxInput without an Angular one. A message that the app set stays. */
  private updateValidity(): void {
    const input = this.nativeElement;
    const message = this.message();
    if (message) {
      input.setAttribute('data-date-error', this.isUnreadable() ? 'text' : 'value');
    } else {
      input.removeAttribute('data-date-error');
    }
    if (input.validity && (!input.validity.customError || [this.#ownMessage, ''].includes(input.validationMessage))) {
      input.setCustomValidity(message);
      this.#ownMessage = message;
    }
  }
}
