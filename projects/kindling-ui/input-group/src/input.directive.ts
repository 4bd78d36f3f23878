import { DestroyRef, Directive, DoCheck, ElementRef, Input, booleanAttribute, inject, signal } from '@angular/core';
import { injectId, reactive, toText } from 'kindling-ui/internal';
import { ControlState, Field } from 'kindling-ui/internal/forms';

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
    '[attr.aria-invalid]': 'invalid || null',
    '[attr.aria-describedby]': 'describedBy',
    '(blur)': 'checkNatively()',
    '(invalid)': 'checkNatively()',
    '(input)': 'onInput()',
  },
})
export class IgxInputDirective implements DoCheck {
  @Input() id: string = injectId('igx-input');
  @Input() placeholder: string | null | undefined;
  @Input({ alias: 'required', transform: booleanAttribute }) ownRequired = false;
  @Input('aria-describedby') ownDescription: string | null | undefined;

  readonly nativeElement = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  private readonly field = inject(Field, { optional: true });
  private readonly state = new ControlState();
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

  get invalid(): boolean {
    return this.valid === IgxInputState.INVALID;
  }

  get required(): boolean {
    return this.ownRequired || this.state.required();
  }

  get value(): string {
    return this.nativeElement.value;
  }
  set value(value: unknown) {
    this.nativeElement.value = toText(value);
  }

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
    this.failsNatively.set(this.nativeElement.validity?.valid === false);
  }

  protected onInput(): void {
    if (this.failsNatively()) {
      this.checkNatively();
    }
  }
}
