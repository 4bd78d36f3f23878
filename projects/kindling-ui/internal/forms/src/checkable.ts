import {
  Directive,
  DoCheck,
  ElementRef,
  EventEmitter,
  Input,
  OnChanges,
  Output,
  Provider,
  SimpleChanges,
  Type,
  booleanAttribute,
  inject,
  viewChild,
} from '@angular/core';
import {
  AbstractControl,
  ControlValueAccessor,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  ValidationErrors,
  Validator,
} from '@angular/forms';
import { IChangeCheckboxEventArgs, LabelPosition } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import { ControlState, FormCallbacks } from './control-state';

export function provideCheckable(type: Type<Checkable>): Provider[] {
  return [
    { provide: NG_VALUE_ACCESSOR, useExisting: type, multi: true },
    { provide: NG_VALIDATORS, useExisting: type, multi: true },
  ];
}

/** What the checkbox and the switch share: a native checkbox, which their template marks with `#input`. */
@Directive({
  host: { '[attr.id]': 'id', '[attr.aria-label]': 'null', '[attr.aria-labelledby]': 'null', '[attr.tabindex]': 'null' },
})
export abstract class Checkable implements ControlValueAccessor, Validator, DoCheck, OnChanges {
  abstract id: string;
  /** Whether it is on. Without a form, bind it both ways. */
  @Input({ transform: booleanAttribute }) checked = false;
  /** Keeps the user from focusing or changing the control. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Keeps it focusable, but only code can change it. */
  @Input({ transform: booleanAttribute }) readonly = false;
  /** It must be checked. */
  @Input({ transform: booleanAttribute }) required = false;
  /** Shows an error. In a form, the form decides that. */
  @Input({ transform: booleanAttribute }) invalid = false;
  /** Whether the label stands before or after the control. */
  @Input() labelPosition: LabelPosition = 'after';
  /** The name under which a native form submits the value. */
  @Input() name: string | null | undefined;
  /** Passed along with `change`, and submitted with a native form. */
  @Input() value: Untyped;
  /** The `tabindex` of the native input. */
  @Input() tabindex: number | string | null | undefined;
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** The id of an element whose text names it for screen readers. */
  @Input('aria-labelledby') ariaLabelledBy: string | null | undefined;
  /** The user changed it. */
  @Output() readonly change = new EventEmitter<IChangeCheckboxEventArgs>();
  /** Emits the new state, for `[(checked)]`. */
  @Output() readonly checkedChange = new EventEmitter<boolean>();

  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** @internal */
  readonly form = new FormCallbacks<boolean>();
  private readonly state = new ControlState();
  private readonly input = viewChild.required<ElementRef<HTMLInputElement>>('input');

  /** @internal */
  get showsError(): boolean {
    return this.state.isBound() ? this.state.showsError() : this.invalid;
  }

  ngOnChanges(changes: SimpleChanges): void {
    if (changes['required']) {
      this.form.revalidate();
    }
  }

  ngDoCheck(): void {
    this.state.check();
  }

  /** Focuses the native input. */
  focus(): void {
    this.input().nativeElement.focus();
  }

  writeValue(value: unknown): void {
    this.checked = !!value;
  }

  registerOnChange(callback: (value: boolean) => void): void {
    this.form.change = callback;
  }

  registerOnTouched(callback: () => void): void {
    this.form.touch = callback;
  }

  registerOnValidatorChange(callback: () => void): void {
    this.form.revalidate = callback;
  }

  setDisabledState(disabled: boolean): void {
    this.disabled = disabled;
  }

  // Angular's own `required` accepts false.
  validate({ value }: AbstractControl): ValidationErrors | null {
    return this.required && !value ? { required: true } : null;
  }

  /** @internal */
  takeUserChange(checked: boolean): void {
    this.checked = checked;
    this.form.change(checked);
    this.checkedChange.emit(checked);
    this.change.emit({ checked, value: this.value, owner: this });
  }
}
