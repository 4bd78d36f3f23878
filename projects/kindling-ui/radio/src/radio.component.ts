import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  DoCheck,
  ElementRef,
  EventEmitter,
  InjectionToken,
  Input,
  Output,
  booleanAttribute,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import { IChangeCheckboxEventArgs, LabelPosition } from 'kindling-ui/core';
import { Untyped, injectId, reactive } from 'kindling-ui/internal';
import { ControlState, FormCallbacks } from 'kindling-ui/internal/forms';
import { RADIO_OWNER, RadioOwner } from './radio-owner';

/** The radios outside any group. The browser sends no event to the one that it unchecks, so they tell each other. */
const UNGROUPED_RADIOS = new InjectionToken('igx-radio', { factory: () => new Set<IgxRadioComponent>() });

/** One of several choices, on a native radio button. */
@Component({
  selector: 'igx-radio',
  template: `
    <!-- The input takes the keyboard. -->
    <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -->
    <label class="igx-radio__row" (click)="onLabelClick($event)">
      <input
        #input
        type="radio"
        class="igx-radio__input"
        [id]="id + '-input'"
        [attr.name]="group?.name ?? name"
        [checked]="checked"
        [disabled]="disabled || !!group?.disabled"
        [required]="required || !!group?.required"
        [attr.value]="value"
        [attr.tabindex]="isTabStop ? tabindex : -1"
        [attr.aria-label]="ariaLabel"
        [attr.aria-labelledby]="ariaLabelledBy"
        (change)="onChange($event)"
        (blur)="form.touch()"
      />
      <span class="igx-radio__label"><ng-content /></span>
    </label>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: IgxRadioComponent, multi: true }],
  host: {
    class: 'igx-radio',
    '[class.igx-radio--before]': 'labelPosition === "before"',
    '[class.igx-radio--invalid]': 'showsError',
    '[attr.id]': 'id',
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '[attr.tabindex]': 'null',
  },
})
export class IgxRadioComponent implements ControlValueAccessor, DoCheck {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-radio');
  /** What the model becomes when this radio is chosen. */
  @Input() value: Untyped;
  /** Joins radios that are in no group. */
  @Input() name: string | null | undefined;
  /** Keeps the user from focusing or changing the control. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Marks the control as one that needs a value. */
  @Input({ transform: booleanAttribute }) required = false;
  /** Shows an error. In a form, the form decides that. */
  @Input({ transform: booleanAttribute }) invalid = false;
  /** Whether the label stands before or after the control. */
  @Input() labelPosition: LabelPosition = 'after';
  /** The `tabindex` of the native input. */
  @Input() tabindex: number | string | null | undefined;
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** The id of an element whose text names it for screen readers. */
  @Input('aria-labelledby') ariaLabelledBy: string | null | undefined;
  /** The user chose it. */
  @Output() readonly change = new EventEmitter<IChangeCheckboxEventArgs>();

  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly group = inject<RadioOwner<IgxRadioComponent>>(RADIO_OWNER, { optional: true });
  protected readonly form = new FormCallbacks<unknown>();
  private readonly state = new ControlState();
  private readonly ungrouped = inject(UNGROUPED_RADIOS);
  private readonly input = viewChild<ElementRef<HTMLInputElement>>('input');
  /** Outside a group: whether it is checked, or the form's value to compare its own with. */
  private readonly ownState = signal<boolean | { readonly model: unknown }>(false);

  constructor() {
    reactive(this);
    const { group, ungrouped } = this;
    if (group) {
      group.members.update((members) => [...members, this]);
    } else {
      ungrouped.add(this);
    }
    inject(DestroyRef).onDestroy(() => {
      group?.members.update((members) => members.filter((member) => member !== this));
      ungrouped.delete(this);
    });
  }

  /** Whether this radio is the chosen one. */
  @Input({ transform: booleanAttribute })
  get checked(): boolean {
    const own = this.ownState();
    if (typeof own === 'object') {
      return own.model !== undefined && Object.is(own.model, this.value);
    }
    return this.group ? this.group.isSelected(this) : own;
  }
  set checked(checked: boolean) {
    untracked(() => {
      if (checked) {
        this.uncheckPeers();
      }
      if (checked !== this.checked) {
        this.group?.setSelected(checked ? this : null);
        this.ownState.set(checked);
      }
    });
  }

  protected get showsError(): boolean {
    return this.invalid || this.state.showsError() || !!this.group?.showsError;
  }

  /** Browsers skip the unchecked radios by themselves, but a grid's editor goes by `tabindex`. */
  protected get isTabStop(): boolean {
    const selected = this.group?.selected;
    return !selected || selected === this || selected.disabled;
  }

  ngDoCheck(): void {
    this.state.check();
  }

  /** Focuses the native input. */
  focus(): void {
    this.input()?.nativeElement.focus();
  }

  /** Chooses it as the user would. */
  select(): void {
    this.input()?.nativeElement.click();
  }

  writeValue(model: unknown): void {
    this.ownState.set({ model });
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

  /** A click on the label makes the browser click the input, and the app should hear only that one. */
  protected onLabelClick(event: Event): void {
    if (event.target !== this.input()?.nativeElement) {
      event.stopPropagation();
    }
  }

  protected onChange(event: Event): void {
    // The native event would reach the app's (change) handlers too.
    event.stopPropagation();
    this.uncheckPeers();
    this.ownState.set(true);
    this.group?.takeUserChoice(this);
    this.form.change(this.value);
    this.change.emit({ checked: true, value: this.value, owner: this });
    // A handler may have set the value back, which the bindings would take for no change.
    for (const radio of [this, ...this.peers()]) {
      const input = radio.input()?.nativeElement;
      if (input) {
        input.checked = radio.checked;
      }
    }
  }

  private peers(): IgxRadioComponent[] {
    const formOf = (radio: IgxRadioComponent): Element | null => radio.nativeElement.closest('form');
    const isPeer = (other: IgxRadioComponent): boolean =>
      (!!this.name && other.name === this.name && formOf(other) === formOf(this)) ||
      (!!this.state.control && other.state.control === this.state.control);
    return (this.group?.members() ?? [...this.ungrouped].filter(isPeer)).filter((other) => other !== this);
  }

  private uncheckPeers(): void {
    this.peers().forEach((peer) => peer.ownState.set(false));
  }
}
