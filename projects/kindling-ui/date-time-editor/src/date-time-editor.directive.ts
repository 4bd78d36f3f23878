import { formatDate } from '@angular/common';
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
  signal,
  untracked,
} from '@angular/core';
import { ControlValueAccessor, NG_VALIDATORS, NG_VALUE_ACCESSOR, ValidationErrors, Validator } from '@angular/forms';
import { CalendarDateTime } from '@internationalized/date';
import { DateValueType, IDatePickerResourceStrings } from 'kindling-ui/core';
import { ɵMaskEntries, ɵMask, ɵMaskEditor, ɵMaskState } from 'kindling-ui/directives';
import {
  DATE_PICKER_STRINGS,
  Untyped,
  handleKey,
  injectReporter,
  isBlank,
  messageOf,
  reactive,
  resolveStrings,
} from 'kindling-ui/internal';
import { DateValue, isoFields, now, readMoment, toLocalDate, writeMoment } from 'kindling-ui/internal/dates';
import { FormCallbacks, OwnValidation } from 'kindling-ui/internal/forms';
import { DateRules } from './date-rules';
import { DatePart, DatePartDeltas, IgxDateTimeEditorEventArgs } from './types';

/** Makes a text input edit a date, a time or both, through a mask. */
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
    '(paste)': 'onPaste($event)',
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
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: IDatePickerResourceStrings | null | undefined;
  /** Emits the new value, for `[(value)]`. */
  @Output() readonly valueChange = new EventEmitter<Untyped>();
  /** The user left the input while it was invalid. */
  @Output() readonly validationFailed = new EventEmitter<IgxDateTimeEditorEventArgs>();

  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  /** @internal There is text, and it is no date. The value is null meanwhile. */
  readonly isUnreadable = signal(false);
  /** @internal What the text says. */
  readonly moment = signal<CalendarDateTime | null>(null);

  protected readonly needsLetters = computed(() => !!this.rules.format().part(DatePart.AmPm));
  private readonly report = injectReporter('igxDateTimeEditor');
  private readonly rules = new DateRules(this, () => 'shortDate', this.report);
  private readonly strings = resolveStrings(DATE_PICKER_STRINGS, () => this.resourceStrings);
  private readonly form = new FormCallbacks<unknown>();
  private readonly current = signal<unknown>(null, { equal: () => false });
  private readonly errors = computed(() =>
    this.isUnreadable() ? { value: true } : this.rules.errorsOf(this.current()),
  );
  private readonly validation = new OwnValidation(this.errors);
  private readonly state = new ɵMaskState(new ɵMask('', '_'));
  private readonly editor = new ɵMaskEditor(this.nativeElement, this.state, {
    present: (text, isFocused) => (isFocused ? text : (this.displayText() ?? text)),
    changed: () => this.onTextChange(),
    rendered: () => undefined,
  });
  /** The last value that was not empty. New values take its form. */
  #sample: unknown;
  /** The last whole moment. It supplies the parts that the format does not show. */
  #base: CalendarDateTime | null = null;
  #valueAtFocus: unknown;
  #ownMessage = '';

  constructor() {
    reactive(this);
    const renderer = inject(Renderer2);
    const destroyRef = inject(DestroyRef);
    for (const [type, listener] of Object.entries(this.editor.listeners)) {
      destroyRef.onDestroy(
        renderer.listen(this.nativeElement, type, listener as (event: Event) => void, { capture: true }),
      );
    }
    effect(() => {
      this.followFormat();
      this.editor.render();
      this.updateValidity();
    });
  }

  /** Null while the text is empty, half typed or impossible. */
  @Input()
  get value(): Untyped {
    return this.current();
  }
  set value(value: Untyped) {
    untracked(() => {
      // The null that stands for half-typed text comes back through a two-way binding.
      if (!isBlank(value) || !isBlank(this.current())) {
        this.show(value);
      }
      this.adoptForm(value);
    });
  }

  ngDoCheck(): void {
    this.validation.check();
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
      const isEcho = isBlank(value) && this.isUnreadable() && this.isFocused();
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
    this.#sample ??= sample;
  }

  /** @internal A whole value that the user chose. */
  enterValue(value: unknown): void {
    untracked(() => {
      const isChange = this.isUnreadable() || !isBlank(value) || !isBlank(this.current());
      this.show(value);
      if (isChange) {
        this.emit(value);
      }
    });
  }

  /** @internal Some parts that the user chose. The others stay as they were. */
  enterParts(parts: Parameters<CalendarDateTime['set']>[0]): void {
    untracked(() => {
      this.followFormat();
      this.#base = this.baseMoment().set(parts);
      this.state.edit(this.rules.format().print(this.#base), 0);
      this.onTextChange();
      this.editor.render();
    });
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (this.nativeElement.readOnly || event.defaultPrevented) {
      return;
    }
    handleKey(event, {
      ArrowUp: () => this.spin(1),
      ArrowDown: () => this.spin(-1),
      'Ctrl+;': () => this.enterEntries(this.rules.format().print(now())),
      // Neither a form nor a grid should take the null that stands for wrong text.
      Enter: () => this.errors() !== null,
    });
  }

  /** ISO text is in another order than most masks. */
  protected onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text').trim() ?? '';
    const fields = /^\d{4}-/.test(text) ? (readMoment(text) ?? isoFields(text)) : null;
    if (fields && !this.nativeElement.readOnly) {
      event.preventDefault();
      this.enterEntries(this.rules.format().print(fields));
    }
  }

  protected onFocus(): void {
    this.#valueAtFocus = this.current();
  }

  protected onBlur(): void {
    const moment = this.moment();
    if (moment) {
      // Fills in leading zeros.
      this.state.entries = this.rules.format().print(moment);
      this.editor.render();
    }
    this.form.touch();
    if (this.errors()) {
      this.validationFailed.emit({
        oldValue: this.#valueAtFocus,
        newValue: this.current(),
        userInput: this.state.formatted,
      });
    }
  }

  private isFocused(): boolean {
    return (this.nativeElement.getRootNode?.() as Document | undefined)?.activeElement === this.nativeElement;
  }

  private baseMoment(): CalendarDateTime {
    return this.#base ?? now().set({ hour: 0, minute: 0, second: 0, millisecond: 0 });
  }

  private followFormat(): void {
    const { mask } = this.rules.format();
    if (mask !== this.state.mask) {
      this.state.setMask(mask);
      untracked(() => {
        if (!isBlank(this.current())) {
          this.writeText(this.current());
        }
      });
    }
  }

  private show(value: unknown): void {
    this.followFormat();
    const moment = readMoment(value);
    // The user's own value comes back through bindings, and the text that is being typed must stay as it is.
    if (!moment || this.isUnreadable() || this.moment()?.compare(moment) !== 0) {
      this.writeText(value);
    }
    this.#sample = isBlank(value) && value !== '' ? this.#sample : value;
    this.#base = moment;
    this.current.set(value);
    this.moment.set(moment);
    this.isUnreadable.set(false);
    this.editor.render();
    this.updateValidity();
  }

  /** An impossible date that the app gave is shown too, so that the user can see what is wrong. */
  private writeText(value: unknown): void {
    const fields = readMoment(value) ?? (typeof value === 'string' ? isoFields(value) : null);
    const format = this.rules.format();
    this.state.write(fields ? format.mask.format(format.print(fields)) : typeof value === 'string' ? value : '', true);
  }

  private displayText(): string | undefined {
    const moment = this.moment();
    if (!moment || !this.displayFormat || this.isUnreadable()) {
      return undefined;
    }
    try {
      return formatDate(toLocalDate(moment), this.displayFormat.replace(/\btt\b/, 'a'), this.rules.locale());
    } catch (error) {
      this.report(`displayFormat cannot be used: ${messageOf(error)}`, 'Call registerLocaleData for its locale.');
      return undefined;
    }
  }

  private spin(direction: 1 | -1, name?: DatePart, delta?: number): void {
    this.followFormat();
    const { state, nativeElement: input } = this;
    const format = this.rules.format();
    const caret = this.isFocused() ? state.mask.cellAt(state.entries, input.selectionStart ?? 0) : undefined;
    const atRest = format.part(DatePart.Date) ?? format.parts[0];
    const part = name ? format.part(name) : caret === undefined ? atRest : format.partAt(caret);
    if (!part) {
      return;
    }
    const step = part.name === DatePart.AmPm ? 1 : Math.round(Math.abs(delta ?? this.spinDelta?.[part.name] ?? 1)) || 1;
    const loops = this.spinLoop || part.name === DatePart.AmPm;
    const entries =
      state.raw === ''
        ? format.print(now())
        : format.spin(state.entries, part, direction * step, loops, this.#base ?? now());
    this.enterEntries(entries, caret);
  }

  private enterEntries(entries: ɵMaskEntries, caret?: number): void {
    if (this.state.edit(entries, caret ?? 0)) {
      this.onTextChange();
    }
    this.editor.render(caret);
  }

  private onTextChange(): void {
    const format = this.rules.format();
    const moment = format.parse(this.state.entries, this.baseMoment());
    const value = moment && writeMoment(moment, this.#sample ?? (this.valueType === 'iso' ? '' : null), format);
    this.#base = moment ?? this.#base;
    this.moment.set(moment);
    this.current.set(value);
    this.isUnreadable.set(value === null && this.state.raw !== '');
    this.updateValidity();
    this.emit(value);
  }

  private emit(value: unknown): void {
    this.form.change(value);
    this.valueChange.emit(value);
  }

  /** For native forms, and for igxInput without an Angular one. A message that the app set stays. */
  private updateValidity(): void {
    const input = this.nativeElement;
    const message = this.errors() ? this.strings().igx_date_picker_invalid : '';
    if (input.validity && (!input.validity.customError || [this.#ownMessage, ''].includes(input.validationMessage))) {
      input.setCustomValidity(message);
      this.#ownMessage = message;
    }
  }
}
