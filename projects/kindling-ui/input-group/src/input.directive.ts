import { DestroyRef, Directive, DoCheck, ElementRef, Input, booleanAttribute, inject, signal } from '@angular/core';
import { injectId, reactive, toText } from 'kindling-ui/internal';
import { ControlState, Field } from 'kindling-ui/internal/forms';

/** Whether an input is shown as valid, as invalid, or as neither. */
export enum IgxInputState {
  INITIAL,
  VALID,
  INVALID,
}

/** Makes a native input or textarea the control of its input group. */
@Directive({
  selector: '[igxInput]',
  exportAs: 'igxInput',
  host: {
    class: 'igx-input-group__input',
    '[attr.id]': 'id',
    // The stylesheet tells an empty input by :placeholder-shown, which also follows autofill and form resets.
    '[attr.placeholder]': 'placeholder || " "',
    '[attr.required]': 'ownRequired ? "" : null',
    '[attr.aria-required]': 'required || null',
    // Without `false`, Firefox calls a required input invalid before the user has had a chance to fill it.
    '[attr.aria-invalid]': 'invalid || (required ? false : null)',
    '[attr.aria-describedby]': 'describedBy',
    '(blur)': 'checkNatively()',
    '(invalid)': 'checkNatively()',
    '(input)': 'onInput()',
  },
})
export class IgxInputDirective implements DoCheck {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-input');
  /** The text that shows while the field is empty. */
  @Input() placeholder: string | null | undefined;
  /** Marks the input as required. */
  @Input({ alias: 'required', transform: booleanAttribute }) ownRequired = false;
  /** The ids of elements that describe the input, beside the group's hints. */
  @Input('aria-describedby') ownDescription: string | null | undefined;

  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  private readonly field = inject(Field, { optional: true });
  private readonly state = new ControlState(this.field);
  private readonly givenState = signal(IgxInputState.INITIAL);
  private readonly failsNatively = signal(false);

  constructor() {
    reactive(this);
    this.field?.control.set(this);
    inject(DestroyRef).onDestroy(() =>
      this.field?.control.update((control) => (control === this ? undefined : control)),
    );
  }

  /** The state that is shown. Set it to show one of your own; `INITIAL` returns to the form's. */
  @Input()
  get valid(): IgxInputState {
    const fails = this.state.isBound() ? this.state.showsError() : this.failsNatively();
    return this.givenState() || (fails ? IgxInputState.INVALID : IgxInputState.INITIAL);
  }
  set valid(state: IgxInputState) {
    this.givenState.set(state);
  }

  /** Whether the input shows an error. */
  get invalid(): boolean {
    return this.valid === IgxInputState.INVALID;
  }

  /** Whether the attribute or the form control requires a value. */
  get required(): boolean {
    return this.ownRequired || this.state.required();
  }

  /** The text in the native input. */
  get value(): string {
    return this.nativeElement.value;
  }
  set value(value: unknown) {
    this.nativeElement.value = toText(value);
  }

  /** Whether the native input is disabled. */
  get disabled(): boolean {
    return this.nativeElement.disabled;
  }
  set disabled(disabled: boolean) {
    this.nativeElement.disabled = disabled;
  }

  protected get describedBy(): string | null {
    return [this.ownDescription, this.field?.hintIds()].filter(Boolean).join(' ') || null;
  }

  ngDoCheck(): void {
    this.state.check();
  }

  /** Focuses the native input. */
  focus(): void {
    this.nativeElement.focus();
  }

  /** Empties the input as the user would, so that its form control follows. */
  clear(): void {
    this.value = '';
    this.nativeElement.dispatchEvent(new Event('input', { bubbles: true }));
  }

  /** @internal */
  checkNatively(): void {
    this.failsNatively.set(!this.field?.hasOwnValidity && this.nativeElement.validity?.valid === false);
    this.field?.nativeMessage.set(this.failsNatively() ? this.nativeElement.validationMessage : '');
  }

  protected onInput(): void {
    if (this.failsNatively()) {
      this.checkNatively();
    }
  }
}
