import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  DoCheck,
  EventEmitter,
  Input,
  OnInit,
  Output,
  ViewChild,
  afterNextRender,
  booleanAttribute,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { ControlValueAccessor, NG_VALIDATORS, NG_VALUE_ACCESSOR, ValidationErrors, Validator } from '@angular/forms';
import { IMaskResourceStrings } from 'kindling-ui/core';
import { IgxMaskDirective } from 'kindling-ui/directives';
import {
  IgxHintDirective,
  IgxInputDirective,
  IgxInputGroupComponent,
  IgxInputState,
  IgxLabelDirective,
} from 'kindling-ui/input-group';
import { injectId, reactive } from 'kindling-ui/internal';
import { ControlState, Field, FormCallbacks, OUTER_FIELD } from 'kindling-ui/internal/forms';

/** A masked input with its label, prefix, suffix and hints. */
@Component({
  selector: 'igx-mask-input',
  imports: [IgxHintDirective, IgxInputDirective, IgxInputGroupComponent, IgxLabelDirective, IgxMaskDirective],
  templateUrl: './mask-input.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: IgxMaskInputComponent, multi: true },
    { provide: NG_VALIDATORS, useExisting: IgxMaskInputComponent, multi: true },
    { provide: Field, useFactory: () => new Field() },
  ],
  viewProviders: [{ provide: OUTER_FIELD, useExisting: Field }],
  host: {
    class: 'igx-mask-input',
    '[attr.id]': 'id',
    '[attr.dir]': 'dir === "auto" ? null : dir',
    '[attr.aria-label]': 'null',
    '[style.--ig-size]': 'size ? "var(--ig-size-" + size + ")" : null',
  },
})
export class IgxMaskInputComponent implements ControlValueAccessor, Validator, OnInit, DoCheck {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-mask-input');
  /** The pattern, such as `(000) 000-0000`. `0` takes a digit, `L` a letter, `A` either, and `&` anything. */
  @Input() mask: string | null | undefined;
  /** What an empty position shows. */
  @Input() prompt = '_';
  /** `withFormatting` keeps literals and prompts in the value. */
  @Input() valueMode: 'raw' | 'withFormatting' = 'raw';
  /** The text that names the field. */
  @Input() label = '';
  /** The name under which a native form submits the value. */
  @Input() name = '';
  /** Without one, the pattern. */
  @Input() placeholder: string | null | undefined;
  /** Keeps the user from focusing or changing the control. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Shows the value, but keeps the user from changing it. */
  @Input({ transform: booleanAttribute }) readonly = false;
  /** Marks the control as one that needs a value. */
  @Input({ transform: booleanAttribute }) required = false;
  /** Shows it as invalid, whatever it holds. In an Angular form, the form decides. */
  @Input({ transform: booleanAttribute }) invalid = false;
  /** Draws a border around the field. */
  @Input({ transform: booleanAttribute }) outlined = false;
  /** Focuses the input when it first shows. */
  @Input({ transform: booleanAttribute }) autofocus = false;
  /** Overrides the size that `--ig-size` gives. */
  @Input() size: 'small' | 'medium' | 'large' | null | undefined;
  /** The direction of the text in the input. */
  @Input() dir: 'ltr' | 'rtl' | 'auto' = 'auto';
  /** The native `autocomplete` attribute, such as `tel`. */
  @Input() autocomplete: string | null | undefined;
  /** The native `inputmode` attribute, which picks a phone's keyboard. */
  @Input() inputmode: string | null | undefined;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: IMaskResourceStrings | null | undefined;
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** The user changed the value. */
  @Output() readonly valueChange = new EventEmitter<string>();
  /** The same event as `valueChange`. */
  @Output() readonly igcInput = this.valueChange;
  /** The user left the input, or pressed Enter, after changing it. */
  @Output() readonly igcChange = new EventEmitter<string>();
  /** The input has taken focus. */
  @Output() readonly igcFocus = new EventEmitter<void>();
  /** The input has lost focus. */
  @Output() readonly igcBlur = new EventEmitter<void>();

  @ViewChild(IgxMaskDirective, { static: true }) private masked!: IgxMaskDirective;
  @ViewChild(IgxInputDirective, { static: true }) private control!: IgxInputDirective;

  protected readonly form = new FormCallbacks<string>();
  protected readonly states = IgxInputState;
  protected readonly isFocused = signal(false);
  private readonly state = new ControlState();
  /** Rises whenever the directive's value, which is no signal, may have changed. */
  private readonly revision = signal(0);
  #unapplied?: { value: unknown };
  #isReady = false;
  #isReplacing = false;

  constructor() {
    reactive(this);
    const listeners = new AbortController();
    inject(DestroyRef).onDestroy(() => listeners.abort());
    afterNextRender(() => {
      const initial = this.value;
      // The browser empties the input after the event, and Angular's own forms reset through the model.
      const reset = (event: Event): void => {
        setTimeout(() => {
          if (!event.defaultPrevented && !this.state.isBound()) {
            this.value = initial;
          }
        });
      };
      this.input.form?.addEventListener('reset', reset, { signal: listeners.signal });
      if (this.autofocus) {
        this.focus();
      }
    });
    effect(() => this.configure());
    inject(Field).addOwnError({ text: () => this.masked.problem(), isHidden: () => false });
  }

  /** What was entered, with or without literals as `valueMode` says. It can be bound both ways. */
  @Input()
  get value(): string {
    this.revision();
    return this.#isReady ? this.configure().value : '';
  }
  set value(value: unknown) {
    this.#unapplied = { value };
    this.touch();
  }

  /** @internal The attribute of igx's web component. */
  @Input('value-mode')
  set valueModeAttribute(mode: 'raw' | 'withFormatting') {
    this.valueMode = mode;
  }

  protected get showsError(): boolean {
    return this.state.isBound() ? this.state.showsError() : this.invalid;
  }

  /** Half-typed text is no mistake while the user is still in the field. */
  protected get shownProblem(): string {
    return !this.isFocused() && (this.showsError || this.control.invalid) ? this.masked.problem() : '';
  }

  private get input(): HTMLInputElement {
    return this.configure().nativeElement;
  }

  ngOnInit(): void {
    this.#isReady = true;
    this.touch();
    this.masked.registerOnValidatorChange(() => queueMicrotask(this.form.revalidate));
  }

  ngDoCheck(): void {
    this.state.check();
  }

  /** Focuses the native input. */
  focus(options?: FocusOptions): void {
    this.input.focus(options);
  }

  /** Takes focus away from the native input. */
  blur(): void {
    this.input.blur();
  }

  /** Selects all of the text. */
  select(): void {
    this.input.select();
  }

  /** Selects a part of the text as it is shown, literals included. */
  setSelectionRange(start: number, end: number, direction?: 'none' | 'backward' | 'forward'): void {
    this.input.setSelectionRange(start, end, direction);
  }

  /** Replaces a range of the shown text, as pasting would. */
  setRangeText(replacement: string, start: number, end: number, selectMode: SelectionMode = 'preserve'): void {
    const { input } = this;
    const kept = [input.selectionStart, input.selectionEnd];
    this.#isReplacing = true;
    const after = this.masked.editor.replace(replacement, start, end);
    this.#isReplacing = false;
    const [from, to] = { preserve: kept, select: [start, after], start: [start, start], end: [after, after] }[
      selectMode
    ];
    input.setSelectionRange(from, to);
  }

  /** Tells whether the native input is valid, without showing the browser's message. */
  checkValidity(): boolean {
    return this.input.checkValidity();
  }

  /** Also shows the result, and the browser's message. */
  reportValidity(): boolean {
    return this.input.reportValidity();
  }

  /** Makes it invalid until the message is set to ''. */
  setCustomValidity(message: string): void {
    this.input.setCustomValidity(message);
    this.masked.editor.render();
    this.control.checkNatively();
  }

  writeValue(value: unknown): void {
    this.value = value;
  }

  registerOnChange(callback: (value: string) => void): void {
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

  validate(): ValidationErrors | null {
    this.revision();
    return this.#isReady ? this.configure().validate() : null;
  }

  protected onUserChange(): void {
    this.touch();
    this.form.change(this.value);
    if (!this.#isReplacing) {
      this.valueChange.emit(this.value);
    }
  }

  protected onCommit(): void {
    this.igcChange.emit(this.value);
  }

  private touch(): void {
    untracked(() => this.revision.update((revision) => revision + 1));
  }

  /** Brings the directive up to date without waiting for change detection, so a value is read under its own mask. */
  private configure(): IgxMaskDirective {
    const { masked, mask, prompt, valueMode } = this;
    const unapplied = this.#unapplied;
    this.#unapplied = undefined;
    this.revision();
    untracked(() => {
      Object.assign(masked, { mask, promptChar: prompt, includeLiterals: valueMode === 'withFormatting' });
      masked.ngDoCheck();
      if (unapplied) {
        masked.writeValue(unapplied.value);
      }
    });
    return masked;
  }
}
