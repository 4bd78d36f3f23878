import {
  Directive,
  EventEmitter,
  Input,
  Output,
  Provider,
  Type,
  booleanAttribute,
  computed,
  contentChild,
  effect,
  signal,
  untracked,
} from '@angular/core';
import { NG_VALIDATORS, ValidationErrors, Validator } from '@angular/forms';
import {
  DateValueType,
  GlobalPositionStrategy,
  IBaseEventArgs,
  IDatePickerResourceStrings,
  OverlaySettings,
} from 'kindling-ui/core';
import { IgxDateTimeEditorDirective, ɵDateRules, ɵEditorOwner } from 'kindling-ui/date-time-editor';
import {
  DATE_PICKER_STRINGS,
  Untyped,
  handleKey,
  injectChoice,
  injectReporter,
  isBlank,
  resolveStrings,
} from 'kindling-ui/internal';
import { DateValue } from 'kindling-ui/internal/dates';
import { OwnValidation } from 'kindling-ui/internal/forms';
import { mergeSettings } from 'kindling-ui/internal/overlay';
import { PopupField, providePopupField } from 'kindling-ui/internal/popup-field';
import { IgxPickerClearComponent, IgxPickerToggleComponent, PICKER_CONTROLS, PickerControls } from './picker-icons';

/** Whether a picker opens a drop-down or a modal dialog. */
export const PickerInteractionMode = { DropDown: 'dropdown', Dialog: 'dialog' } as const;
export type PickerInteractionMode = (typeof PickerInteractionMode)[keyof typeof PickerInteractionMode];

/** Tells that the user left a picker while it was invalid. */
export interface IPickerValidationFailedEventArgs extends IBaseEventArgs {
  /** The value when the user came to the picker. */
  prevValue: Untyped;
  /** The value that the picker has now. */
  currentValue: Untyped;
}

export function providePicker(type: Type<PickerBase>): Provider[] {
  return [
    providePopupField(type),
    { provide: NG_VALIDATORS, useExisting: type, multi: true },
    { provide: PICKER_CONTROLS, useExisting: type },
  ];
}

/** What the date, range and time pickers share: date-time editors, and a small dialog that takes focus. */
@Directive({
  host: {
    class: 'igx-picker',
    '(keydown)': 'onKeydown($event)',
    '(click)': 'onClick($event)',
    '(focusin)': 'onFocusIn()',
  },
})
export abstract class PickerBase extends PopupField implements Validator, PickerControls {
  /** A dialog is modal and centred, and its input cannot be typed in. */
  @Input() mode: PickerInteractionMode = 'dropdown';
  /** The pattern that the user types in, such as `dd.MM.yyyy`. By default it is the locale's. */
  @Input() inputFormat: string | null | undefined;
  /** What is shown without focus, in any format of Angular's date pipe. */
  @Input() displayFormat: string | null | undefined;
  /** Decides the default formats and the names. It is `LOCALE_ID` by default. */
  @Input() locale: string | null | undefined;
  /** The earliest valid value. One before it gives the error `minValue`. */
  @Input() minValue: DateValue | null | undefined;
  /** The latest valid value. One after it gives the error `maxValue`. */
  @Input() maxValue: DateValue | null | undefined;
  /** The form of a new value while none has been given: a `Date`, or ISO text. */
  @Input() valueType: DateValueType = 'date';
  /** Shows the value, but keeps the user from changing it. */
  @Input({ transform: booleanAttribute }) readOnly = false;
  /** Leaves out the header of the dialog. */
  @Input({ transform: booleanAttribute }) hideHeader = false;
  /** `vertical` puts the header of the dialog at the side. */
  @Input() headerOrientation: 'horizontal' | 'vertical' = 'horizontal';
  /** Leaves out the message that says what is wrong, for an app that shows its own. */
  @Input({ transform: booleanAttribute }) hideErrorMessage = false;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: IDatePickerResourceStrings | null | undefined;
  /** Emits the new value, for `[(value)]`. */
  @Output() readonly valueChange = new EventEmitter<Untyped>();
  /** The user left the picker while it was invalid. */
  @Output() readonly validationFailed = new EventEmitter<IPickerValidationFailedEventArgs>();

  abstract value: Untyped;
  /** @internal */
  readonly strings = resolveStrings(DATE_PICKER_STRINGS, () => this.resourceStrings);

  protected readonly report = injectReporter(this.element.localName);
  protected readonly rules = new ɵDateRules(this, () => this.defaultFormat(), this.report);
  protected readonly ownToggle = contentChild(IgxPickerToggleComponent);
  protected readonly ownClear = contentChild(IgxPickerClearComponent);
  private readonly validMode = injectChoice(this.element.localName, 'mode', ['dropdown', 'dialog'], () => this.mode);
  private readonly errors = computed(() =>
    this.editors().some((editor) => editor.isUnreadable()) ? { value: true } : this.errorsOfValue(),
  );
  private readonly validation = new OwnValidation(this.errors);
  protected readonly isInUse = signal(false);
  #valueAtEntry: unknown;

  constructor() {
    super();
    effect(() => this.editors().forEach((editor, index) => (editor.owner = this.ownerOf(index))));
  }

  /** @internal */
  get isLocked(): boolean {
    return this.disabled || this.readOnly;
  }

  /** @internal */
  get isEmpty(): boolean {
    return this.editors().every((editor) => isBlank(editor.value) && !editor.isUnreadable());
  }

  /** @internal */
  get toggleLabel(): string {
    return this.strings().igx_date_picker_choose_date;
  }

  /** @internal */
  get togglePicture(): string {
    return 'M5 6h14v14H5zm0 4.5h14M9 3.5v4m6-4v4';
  }

  protected get isDialog(): boolean {
    return this.validMode() === 'dialog';
  }

  protected override get showsError(): boolean {
    const isDue = !this.isInUse() || this.editors().some((editor) => editor.wasRefused());
    return this.state.isBound() ? super.showsError : isDue && this.errors() !== null;
  }

  override ngDoCheck(): void {
    this.validation.check();
    super.ngDoCheck();
  }

  /** Opens the pop-up, unless the picker is disabled or read-only. */
  override open(settings?: OverlaySettings): void {
    if (!untracked(() => this.readOnly)) {
      super.open(settings);
    }
  }

  registerOnValidatorChange(callback: () => void): void {
    this.validation.revalidate = callback;
  }

  validate(): ValidationErrors | null {
    return this.validation.validate();
  }

  abstract clear(): void;

  protected abstract editors(): readonly IgxDateTimeEditorDirective[];
  protected abstract errorsOfValue(): ValidationErrors | null;

  protected defaultFormat(): string {
    return 'shortDate';
  }

  protected ownerOf(_index: number): ɵEditorOwner {
    return { showsError: () => !this.isInUse() && this.showsError };
  }

  protected emitValue(value: unknown): void {
    this.form.change(value);
    this.valueChange.emit(value);
  }

  protected override defaultSettings(): OverlaySettings {
    const dialog = { modal: true, positionStrategy: new GlobalPositionStrategy() };
    return mergeSettings(super.defaultSettings(), this.isDialog ? dialog : null, this.overlaySettings);
  }

  protected override showPopup(settings: OverlaySettings): void {
    super.showPopup(settings);
    this.content().querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  }

  protected override leave(event: Event): void {
    super.leave(event);
    if (this.isInUse() && this.refuse()) {
      this.validationFailed.emit({ owner: this, prevValue: this.#valueAtEntry, currentValue: this.value });
    }
    this.isInUse.set(false);
  }

  protected onFocusIn(): void {
    if (!this.isInUse()) {
      this.isInUse.set(true);
      this.#valueAtEntry = this.value;
    }
  }

  /** Closes without choosing. */
  protected cancel(event: Event): void {
    this.close(event);
  }

  protected onClick({ target }: MouseEvent): void {
    if (this.isDialog && this.editors().some((editor) => editor.nativeElement === target)) {
      this.open();
    }
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (!this.editors().some((editor) => editor.nativeElement === event.target)) {
      return;
    }
    const open = (): void => this.open();
    const close = (): void => this.close(event);
    const refuse = (): boolean => this.refuse() && !this.editors()[0].isInGridCell;
    handleKey(
      event,
      this.collapsed
        ? { 'Alt+ArrowDown': open, Space: this.isDialog ? open : undefined, Enter: refuse }
        : { 'Alt+ArrowUp': close, Escape: close, Enter: close },
    );
  }

  protected onPanelKeydown(event: KeyboardEvent): void {
    // A grid around the picker has other uses for these keys.
    event.stopPropagation();
    const stops = [
      ...this.content().querySelectorAll<HTMLElement>('a[href], button, input, select, [tabindex]'),
    ].filter((element) => element.tabIndex >= 0 && !element.matches(':disabled'));
    const wrap = (from: number, to: number) => (): boolean => {
      const isAtEnd = event.target === stops.at(from);
      if (isAtEnd) {
        stops.at(to)?.focus();
      }
      return isAtEnd;
    };
    handleKey(event, {
      Escape: () => this.cancel(event),
      'Alt+ArrowUp': () => this.close(event),
      Tab: wrap(-1, 0),
      'Shift+Tab': wrap(0, -1),
    });
  }

  /** Shows the errors, and tells whether there are any. */
  private refuse(): boolean {
    const hasErrors = this.errors() !== null;
    if (hasErrors) {
      this.editors().forEach((editor) => editor.refuse());
      this.form.touch();
    }
    return hasErrors;
  }
}
