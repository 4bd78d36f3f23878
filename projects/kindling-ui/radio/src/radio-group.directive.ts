import {
  Directive,
  DoCheck,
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
import { ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import { IChangeCheckboxEventArgs } from 'kindling-ui/core';
import { Untyped, injectChoice, injectId, keepFocusAmong, reactive } from 'kindling-ui/internal';
import { ControlState, FormCallbacks } from 'kindling-ui/internal/forms';
import { RADIO_OWNER } from './radio-owner';
import { IgxRadioComponent } from './radio.component';

/** Whether the radios stand in a row or a column. */
export const RadioGroupAlignment = { horizontal: 'horizontal', vertical: 'vertical' } as const;
export type RadioGroupAlignment = keyof typeof RadioGroupAlignment;

/** Makes one form control of the radios inside it. */
@Directive({
  selector: 'igx-radio-group, [igxRadioGroup]',
  exportAs: 'igxRadioGroup',
  providers: [
    { provide: RADIO_OWNER, useExisting: IgxRadioGroupDirective },
    { provide: NG_VALUE_ACCESSOR, useExisting: IgxRadioGroupDirective, multi: true },
  ],
  host: {
    role: 'radiogroup',
    class: 'igx-radio-group',
    '[class.igx-radio-group--vertical]': 'validAlignment() === "vertical"',
    '[attr.aria-required]': 'required || state.required() || null',
    '[attr.aria-invalid]': 'showsError || null',
    '[attr.aria-disabled]': 'disabled || null',
    '(focusout)': 'onFocusOut($event)',
  },
})
export class IgxRadioGroupDirective implements ControlValueAccessor, DoCheck {
  /** The name of the native inputs. It is unique by default. */
  @Input() name: string = injectId('igx-radio-group');
  /** Whether the radios stand in a row or a column. */
  @Input() alignment: RadioGroupAlignment = 'horizontal';
  /** Disables all radios of the group. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Marks the control as one that needs a value. */
  @Input({ transform: booleanAttribute }) required = false;
  /** Shows an error. In a form, the form decides that. */
  @Input({ transform: booleanAttribute }) invalid = false;
  /** Tells whether a radio's value is the group's, for objects that are fetched twice. */
  @Input() compareWith: (radioValue: Untyped, value: Untyped) => boolean = Object.is;
  /** The user chose a radio. */
  @Output() readonly change = new EventEmitter<IChangeCheckboxEventArgs>();
  /** Emits the new value, for `[(value)]`. */
  @Output() readonly valueChange = new EventEmitter<Untyped>();

  /** @internal */
  readonly members = signal<readonly IgxRadioComponent[]>([]);

  protected readonly state = new ControlState();
  protected readonly validAlignment = injectChoice(
    'igx-radio-group',
    'alignment',
    ['horizontal', 'vertical'],
    () => this.alignment,
  );
  private readonly form = new FormCallbacks<unknown>();
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** A radio stands for its value, which may be bound after its `checked`, or not at all. */
  private readonly choice = signal<{ readonly value: unknown } | IgxRadioComponent>({ value: null });
  private readonly selectedMember = computed(() => this.members().find((radio) => this.matches(radio)) ?? null);

  constructor() {
    reactive(this);
    keepFocusAmong('igx-radio');
  }

  /** It is kept when no radio has it, so radios may arrive later. */
  @Input()
  get value(): Untyped {
    return this.choice().value;
  }
  set value(value: Untyped) {
    this.choice.set({ value });
  }

  /** The checked radio, or null. */
  get selected(): IgxRadioComponent | null {
    return this.selectedMember();
  }
  set selected(radio: IgxRadioComponent | null) {
    this.setSelected(radio);
  }

  /** @internal */
  get showsError(): boolean {
    return this.state.isBound() ? this.state.showsError() : this.invalid;
  }

  ngDoCheck(): void {
    this.state.check();
  }

  /** Focuses the checked radio, or else the first that is enabled. */
  focus(): void {
    const [checked, first] = ['input:checked:enabled', 'input:enabled'].map((selector) =>
      this.element.querySelector<HTMLElement>(selector),
    );
    (checked ?? first)?.focus();
  }

  writeValue(value: unknown): void {
    this.value = value;
    // ngModel writes its first value late, when a grid has already focused the first radio of its editor.
    if (this.element.contains(this.element.ownerDocument.activeElement)) {
      untracked(() => this.selected?.focus());
    }
  }

  registerOnChange(callback: (value: unknown) => void): void {
    this.form.change = callback;
  }

  registerOnTouched(callback: () => void): void {
    this.form.touch = callback;
  }

  setDisabledState(disabled: boolean): void {
    this.disabled = disabled;
  }

  /** @internal */
  isSelected(radio: IgxRadioComponent): boolean {
    return this.selected === radio;
  }

  /** @internal */
  setSelected(radio: IgxRadioComponent | null): void {
    this.choice.set(radio ?? { value: null });
  }

  /** @internal */
  takeUserChoice(radio: IgxRadioComponent): void {
    const { value } = radio;
    this.choice.set(value === undefined ? radio : { value });
    this.form.change(value);
    this.valueChange.emit(value);
    this.change.emit({ checked: true, value, owner: radio });
  }

  protected onFocusOut({ relatedTarget }: FocusEvent): void {
    if (!this.element.contains(relatedTarget as Node | null)) {
      this.form.touch();
    }
  }

  private matches(radio: IgxRadioComponent): boolean {
    const choice = this.choice();
    if (choice instanceof IgxRadioComponent) {
      return choice === radio;
    }
    // A radio without a value is no match for a group without one, and compareWith is spared the blanks.
    if (choice.value == null || radio.value == null) {
      return choice.value === null && radio.value === null;
    }
    return this.compareWith(radio.value, choice.value);
  }
}
