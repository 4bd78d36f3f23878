import {
  AfterViewChecked,
  DestroyRef,
  Directive,
  DoCheck,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  PipeTransform,
  Renderer2,
  booleanAttribute,
  computed,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { ControlValueAccessor, NG_VALIDATORS, NG_VALUE_ACCESSOR, ValidationErrors, Validator } from '@angular/forms';
import { IMaskResourceStrings } from 'kindling-ui/core';
import { MASK_STRINGS, fill, injectReporter, reactive, resolveStrings, toText } from 'kindling-ui/internal';
import { FormCallbacks, TextReader, textReaders } from 'kindling-ui/internal/forms';
import { Mask, splitCharacters } from './mask';
import { MaskEditor } from './mask-editor';
import { enter } from './mask-edits';
import { MaskState } from './mask-state';

/** The text of a masked input after a change. */
export interface IMaskEventArgs {
  /** What was entered, without literals and prompts. A gap between groups is a space. */
  rawValue: string;
  /** The text with the mask's literals. */
  formattedValue: string;
}

const DEFAULT_PATTERN = 'CCCCCCCCCC';

/** Makes a text input follow a pattern. */
@Directive({
  selector: 'input[igxMask]',
  exportAs: 'igxMask',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: IgxMaskDirective, multi: true },
    { provide: NG_VALIDATORS, useExisting: IgxMaskDirective, multi: true },
  ],
  host: { class: 'igx-mask', '(blur)': 'form.touch()' },
})
export class IgxMaskDirective implements ControlValueAccessor, Validator, DoCheck, AfterViewChecked {
  /** The pattern, such as `(000) 000-0000`. `0` takes a digit, `L` a letter, `A` either, and `&` anything. */
  @Input('igxMask') mask: string | null | undefined;
  /** What an empty position shows. */
  @Input() promptChar: string | null | undefined = '_';
  /** Gives the model the text as shown, with literals and prompts. */
  @Input({ transform: booleanAttribute }) includeLiterals = false;
  /** Without one, the pattern. */
  @Input() placeholder: string | null | undefined;
  /** Changes the text that is shown without focus. */
  @Input() displayValuePipe: PipeTransform | null | undefined;
  /** Changes the text that is shown with focus. */
  @Input() focusedValuePipe: PipeTransform | null | undefined;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: IMaskResourceStrings | null | undefined;
  /** The user changed the value. */
  @Output() readonly valueChanged = new EventEmitter<IMaskEventArgs>();

  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;

  protected readonly form = new FormCallbacks<string>();
  private readonly report = injectReporter('igxMask');
  private readonly strings = resolveStrings(MASK_STRINGS, () => this.resourceStrings);
  private readonly parsed = computed(
    () => new Mask(this.mask || DEFAULT_PATTERN, splitCharacters(this.promptChar ?? '')[0] ?? '_'),
  );
  private readonly state = new MaskState(new Mask(DEFAULT_PATTERN, '_'));
  /** @internal */
  readonly editor = new MaskEditor(this.nativeElement, this.state, {
    present: (text, focused) =>
      toText((focused ? this.focusedValuePipe : this.displayValuePipe)?.transform(text) ?? text),
    changed: () => this.onUserChange(),
    rendered: () => this.updateValidity(),
  });

  /** @internal What is wrong with the text. A signal, because signal forms validate again only when one changes. */
  readonly problem = signal('');
  #ownMessage = '';

  constructor() {
    reactive(this);
    textReaders.set(this.nativeElement, (text) => this.read(text));
    const renderer = inject(Renderer2);
    const destroyRef = inject(DestroyRef);
    for (const [type, listener] of Object.entries(this.editor.listeners)) {
      destroyRef.onDestroy(
        renderer.listen(this.nativeElement, type, listener as (event: Event) => void, { capture: true }),
      );
    }
    effect(() => {
      this.sync();
      this.editor.render();
    });
  }

  /** What the model gets: raw, or with `includeLiterals` formatted. */
  get value(): string {
    return this.state.valueAs(this.includeLiterals);
  }

  ngDoCheck(): void {
    this.sync();
  }

  // Late, to come after igxInput's own placeholder.
  ngAfterViewChecked(): void {
    const input = this.nativeElement;
    const placeholder = this.placeholder ?? this.parsed().pattern;
    if (input.getAttribute('placeholder') !== (placeholder || ' ')) {
      input.setAttribute('placeholder', placeholder || ' ');
    }
    if (!['text', 'tel', 'search', 'url', 'password'].includes(input.type)) {
      this.report(`an input of type "${input.type}" has no caret to control.`, 'Use type="text" with an inputmode.');
    }
  }

  writeValue(value: unknown): void {
    untracked(() => {
      this.sync();
      this.state.write(toText(value), this.includeLiterals);
      this.editor.render();
    });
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
    this.nativeElement.disabled = disabled;
  }

  validate(): ValidationErrors | null {
    const message = this.problem();
    return message ? { mask: { requiredMask: this.state.mask.pattern, message } } : null;
  }

  /** Catches up with a new pattern, and with a value that was bound or assigned to the input itself. */
  private sync(): void {
    const { state, editor, nativeElement: input } = this;
    const assigned = input.value !== editor.shown && !editor.isComposing ? input.value : null;
    const isNewMask = this.parsed() !== state.mask;
    if (isNewMask) {
      state.setMask(this.parsed());
    }
    if (assigned !== null) {
      state.write(assigned, this.includeLiterals);
      editor.wasAssigned = true;
    }
    if (isNewMask || assigned !== null) {
      editor.render();
      untracked(this.form.revalidate);
    }
  }

  private onUserChange(): void {
    this.form.change(this.value);
    this.valueChanged.emit({ rawValue: this.state.raw, formattedValue: this.state.valueAs(true) });
    // Any input can show the reason in this way, and screen readers say it.
    if (this.state.misfit !== undefined && this.nativeElement.matches(':focus')) {
      this.nativeElement.reportValidity();
    }
  }

  /** As if the text was pasted over the whole value. */
  private read(text: string): ReturnType<TextReader> {
    const state = new MaskState(this.parsed());
    const { entries, misfit } = enter(state.mask, text);
    state.edit(entries, 0, misfit);
    const error = this.findProblem(state);
    return error ? { error } : { value: state.valueAs(this.includeLiterals) };
  }

  private findProblem(state: MaskState): string {
    if (state.misfit !== undefined) {
      return fill(this.strings().igx_mask_misfit, state.mask.format(state.mask.blank));
    }
    return state.isIncomplete(this.includeLiterals) ? this.strings().igx_mask_incomplete : '';
  }

  /** To the browser, an input that shows only prompts is not empty. A message that the app set stays. */
  private updateValidity(): void {
    const { state, nativeElement: input } = this;
    const problem = this.findProblem(state);
    untracked(() => this.problem.set(problem));
    const isMissing = input.required && state.raw === '' && input.value !== '';
    const message = isMissing ? this.strings().igx_mask_required : problem;
    // Setting the same message again on blur would bring the browser's bubble back.
    if (message && message === input.validationMessage) {
      return;
    }
    if (input.validity && (!input.validity.customError || [this.#ownMessage, ''].includes(input.validationMessage))) {
      input.setCustomValidity(message);
      this.#ownMessage = message;
    }
  }
}
