import {
  DestroyRef,
  Directive,
  DoCheck,
  ElementRef,
  Injector,
  afterNextRender,
  inject,
  untracked,
} from '@angular/core';
import {
  ControlValueAccessor,
  NG_ASYNC_VALIDATORS,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgControl,
  ValidationErrors,
  Validator,
} from '@angular/forms';
import { FORM_FIELD } from '@angular/forms/signals';
import { injectParts, installFeature } from 'kindling-ui/grids/kernel';
import { NEVER, Observable, of } from 'rxjs';
import { linkControl, linkField } from './form-link';
import { GridForm } from './grid-form';

const forms = /* @__PURE__ */ new WeakMap<Element, GridForm>();

/** Keeps a reactive form pending while the grid's async rules have yet to answer. */
function waitForRules(): () => Observable<null> {
  const { nativeElement } = inject<ElementRef<Element>>(ElementRef);
  return () => (untracked(() => forms.get(nativeElement)?.status()) === 'PENDING' ? NEVER : of(null));
}

/** Makes a grid a form control, whose value is its records. It works with reactive forms, `ngModel` and signal forms. */
@Directive({
  selector: `
    igx-grid[formControl], igx-grid[formControlName], igx-grid[ngModel], igx-grid[formField],
    igx-tree-grid[formControl], igx-tree-grid[formControlName], igx-tree-grid[ngModel], igx-tree-grid[formField],
    igx-hierarchical-grid[formControl], igx-hierarchical-grid[formControlName], igx-hierarchical-grid[ngModel],
    igx-hierarchical-grid[formField]
  `,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: IgxGridFormDirective, multi: true },
    { provide: NG_VALIDATORS, useExisting: IgxGridFormDirective, multi: true },
    { provide: NG_ASYNC_VALIDATORS, useFactory: waitForRules, multi: true },
  ],
  host: { '(focusout)': 'onFocusOut($event)', '(keydown.enter)': 'onEnter($event)' },
})
export class IgxGridFormDirective implements ControlValueAccessor, Validator, DoCheck {
  readonly #injector = inject(Injector);
  readonly #parts = injectParts('igx-grid');
  readonly #element = this.#parts.host.element;
  readonly #form = new GridForm(this.#parts, () => this.#isFirstWithErrors());
  #reported = 'VALID';
  #isWaitingToSubmit = false;

  constructor() {
    forms.set(this.#element, this.#form);
    installFeature(() => this.#form.feature);
    const listeners = new AbortController();
    inject(DestroyRef).onDestroy(() => {
      listeners.abort();
      this.#form.link()?.disconnect();
    });
    afterNextRender(() => {
      // On the way down, so that it comes before the form's own listeners.
      const options = { capture: true, signal: listeners.signal };
      const root = this.#element.isConnected ? this.#element.getRootNode() : this.#element.ownerDocument;
      root.addEventListener('submit', (event) => this.#onSubmit(event as SubmitEvent), options);
      if (this.#parts.settings.dataSource) {
        this.#parts.host.report('it has both a form control and a [dataSource].', 'Take its records from one of them.');
      }
    });
  }

  ngDoCheck(): void {
    untracked(() => {
      this.#connect();
      this.#form.check();
    });
  }

  writeValue(value: unknown): void {
    untracked(() => {
      this.#connect();
      this.#form.write(value);
    });
  }

  registerOnChange(callback: (value: unknown[]) => void): void {
    this.#form.callbacks.change = callback;
  }

  registerOnTouched(callback: () => void): void {
    this.#form.callbacks.touch = callback;
  }

  /** Validating again emits the control's `valueChanges`, so it happens only when the result is another. */
  registerOnValidatorChange(callback: () => void): void {
    this.#form.callbacks.revalidate = () => {
      const status = this.#form.status();
      if (status !== this.#reported) {
        this.#reported = status;
        callback();
      }
    };
  }

  setDisabledState(isDisabled: boolean): void {
    untracked(() => this.#form.isDisabled.set(isDisabled));
  }

  validate(): ValidationErrors | null {
    const isSignalForm = !!untracked(this.#form.link)?.value;
    const status = (this.#reported = isSignalForm ? this.#form.status() : untracked(this.#form.status));
    // A signal form has no way for a control to be pending, and must not submit what may be wrong.
    return status === 'INVALID' ? { grid: true } : status === 'PENDING' && isSignalForm ? { gridPending: true } : null;
  }

  protected onFocusOut({ relatedTarget }: FocusEvent): void {
    // An editor's pop-up may stand outside the grid.
    if (!this.#element.contains(relatedTarget as Node | null) && !this.#form.isEditing) {
      // Removing what has focus causes this event too, in the middle of a render.
      queueMicrotask(() => this.#element.matches(':focus-within') || this.#form.link()?.touch());
    }
  }

  /** In any input, such as the filter's, the browser would submit the form. */
  protected onEnter(event: Event): void {
    if (event.target instanceof HTMLInputElement && !['button', 'submit', 'file'].includes(event.target.type)) {
      event.preventDefault();
    }
  }

  /** The form's directive injects this one, so it is looked up late. It may also be given another control. */
  #connect(): void {
    const form = this.#form;
    const field = this.#injector.get(FORM_FIELD, null, { self: true });
    const control = field ? null : this.#injector.get(NgControl, null, { self: true })?.control;
    const target = field?.state() ?? control;
    const known = form.link();
    if (!target || target === known?.target) {
      return;
    }
    const events = { submit: () => form.submit(), reset: () => form.expectReset() };
    known?.disconnect();
    form.link.set(control ? linkControl(control, events, () => form.callbacks.touch()) : linkField(field!, events));
    if (known) {
      form.expectReset();
      form.write(control ? control.value : field?.state().controlValue());
    }
  }

  #onSubmit(event: SubmitEvent): void {
    const element = event.target as HTMLFormElement;
    if (element !== this.#element.closest('form')) {
      return;
    }
    const hasEnded = this.#parts.host.runInZone(() => this.#form.submit());
    const isPending = (): boolean => this.#form.status() === 'PENDING' && !this.#form.isDisabled();
    if (!hasEnded || isPending()) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    if (hasEnded && isPending() && !this.#isWaitingToSubmit) {
      this.#isWaitingToSubmit = true;
      this.#parts.host.when(
        () => !isPending() || this.#form.isEditing,
        () => {
          this.#isWaitingToSubmit = false;
          // A user who has gone back to editing is not done yet.
          if (!this.#form.isEditing) {
            element.requestSubmit(event.submitter?.isConnected ? event.submitter : null);
          }
        },
      );
    }
  }

  #isFirstWithErrors(): boolean {
    const grids = [...(this.#element.closest('form')?.querySelectorAll('.igx-grid') ?? [])];
    return !grids.slice(0, grids.indexOf(this.#element)).some((grid) => forms.get(grid)?.hasErrors);
  }
}
