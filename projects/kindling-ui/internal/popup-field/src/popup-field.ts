import {
  ChangeDetectorRef,
  Directive,
  DoCheck,
  ElementRef,
  Input,
  Provider,
  Type,
  booleanAttribute,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import { AutoPositionStrategy, OverlaySettings } from 'kindling-ui/core';
import { IgxInputGroupType, IgxInputState } from 'kindling-ui/input-group';
import { ControlState, Field, FormCallbacks, OUTER_FIELD } from 'kindling-ui/internal/forms';
import { PopupOwner, mergeSettings } from 'kindling-ui/internal/overlay';

export function providePopupField(type: Type<PopupField>): Provider[] {
  return [
    { provide: NG_VALUE_ACCESSOR, useExisting: type, multi: true },
    { provide: Field, useFactory: () => Object.assign(new Field(), { hasOwnValidity: true }) },
  ];
}

/** For `viewProviders`: the input group in the template takes the label and hints that the app projects. */
export const SHARED_FIELD: Provider = { provide: OUTER_FIELD, useExisting: Field };

/** A form control with an input group and a pop-up, which its template marks with `#panel`. */
@Directive({
  host: {
    '[attr.id]': 'id',
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '(focusout)': 'onFocusOut($event)',
  },
})
export abstract class PopupField extends PopupOwner implements ControlValueAccessor, DoCheck {
  /** The text that shows while the field is empty. */
  @Input() placeholder = '';
  /** Keeps the user from focusing or changing the control. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Marks the control as one that needs a value. */
  @Input({ transform: booleanAttribute }) required = false;
  /** The look of the field. Without it, `IGX_INPUT_GROUP_TYPE` decides, and else it is `box`. */
  @Input() type: IgxInputGroupType | null | undefined;
  /** Overrides how the pop-up is placed and closed. */
  @Input() overlaySettings: OverlaySettings | null | undefined;
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** The id of an element whose text names it for screen readers. */
  @Input('aria-labelledby') ariaLabelledBy: string | null | undefined;

  protected readonly field = inject(Field);
  protected readonly state = new ControlState();
  protected readonly form = new FormCallbacks<unknown>();
  /** The pop-up's content is made only when it is first needed. */
  protected readonly hasOpened = signal(false);
  protected readonly changeDetector = inject(ChangeDetectorRef);
  private readonly panel = viewChild.required<ElementRef<HTMLElement>>('panel');

  protected get showsError(): boolean {
    return this.state.showsError();
  }

  protected get inputState(): IgxInputState {
    return this.showsError ? IgxInputState.INVALID : IgxInputState.INITIAL;
  }

  protected get labelId(): string | undefined {
    return this.ariaLabelledBy ?? this.field.label()?.id;
  }

  ngDoCheck(): void {
    this.state.check();
  }

  /** Opens the pop-up, unless the control is disabled. */
  override open(settings?: OverlaySettings): void {
    if (!untracked(() => this.disabled)) {
      super.open(settings);
    }
  }

  /** Focuses the field. */
  focus(): void {
    this.element.querySelector<HTMLElement>('.igx-input-group__input')?.focus();
  }

  abstract writeValue(value: unknown): void;

  registerOnChange(callback: (value: unknown) => void): void {
    this.form.change = callback;
  }

  registerOnTouched(callback: () => void): void {
    this.form.touch = callback;
  }

  setDisabledState(disabled: boolean): void {
    this.disabled = disabled;
    if (disabled) {
      this.forceClose();
    }
  }

  protected override content(): HTMLElement {
    return this.panel().nativeElement;
  }

  /** The box around the input, without the hints. */
  protected frame(): HTMLElement {
    return this.element.querySelector('.igx-input-group__bundle') ?? this.element;
  }

  protected override defaultSettings(): OverlaySettings {
    const target = this.frame();
    const positionStrategy = new AutoPositionStrategy({ offset: 4 });
    return mergeSettings({ target, positionStrategy, excludeFromOutsideClick: [target] }, this.overlaySettings);
  }

  protected override showPopup(settings: OverlaySettings): void {
    // The pop-up is placed by its size, so it needs its content first.
    this.hasOpened.set(true);
    this.changeDetector.detectChanges();
    super.showPopup(settings);
  }

  protected override withdraw(): void {
    const page = this.element.ownerDocument;
    const hadFocus = this.content().contains(page.activeElement);
    super.withdraw();
    // It was opened from code while nothing had focus, so the pop-up had nowhere to return it to.
    if (hadFocus && (page.activeElement === page.body || this.content().contains(page.activeElement))) {
      this.focus();
    }
  }

  /** With an outlet, the pop-up is outside the host. */
  protected owns(node: EventTarget | null): boolean {
    return this.element.contains(node as Node | null) || this.content().contains(node as Node | null);
  }

  protected onFocusOut(event: FocusEvent): void {
    // Focus that goes nowhere from inside the pop-up was on an element that has just been replaced.
    const wasReplaced = !event.relatedTarget && this.content().contains(event.target as Node);
    if (!wasReplaced && !this.owns(event.relatedTarget)) {
      this.leave(event);
    }
  }

  /** The user has gone on to something else. */
  protected leave(event: Event): void {
    this.close(event);
    this.form.touch();
  }
}
