import { Injector, Signal, computed, effect, inject, signal, untracked } from '@angular/core';
import { AbstractControl, NgControl, Validators } from '@angular/forms';

/** The state of the form control on this element, for ngModel, reactive forms and signal forms alike. */
export class ControlState {
  readonly isBound = signal(false);
  readonly required = signal(false);

  /** Invalid, and the user has had a chance to get it right. */
  readonly showsError: Signal<boolean> = computed(() => this.invalid() && this.used());

  private readonly invalid = signal(false);
  private readonly used = signal(false);
  private readonly injector = inject(Injector);
  private binding?: NgControl | null;

  constructor() {
    // Signal forms announce changes through signals; the others need `check` from ngDoCheck.
    effect(() => this.check());
  }

  get control(): AbstractControl | null {
    return this.binding?.control ?? null;
  }

  check(): void {
    // Looked up late, because the form directive in turn injects its value accessor.
    if (this.binding === undefined) {
      this.binding = untracked(() => this.injector.get(NgControl, null, { self: true }));
    }
    const { control } = this;
    if (control) {
      this.isBound.set(true);
      this.invalid.set(control.invalid);
      this.used.set(control.touched || control.dirty);
      this.required.set(control.hasValidator(Validators.required) || control.hasValidator(Validators.requiredTrue));
    }
  }
}

/** The callbacks that a form gives a value accessor. */
export class FormCallbacks<T> {
  change: (value: T) => void = () => undefined;
  touch: () => void = () => undefined;
  revalidate: () => void = () => undefined;
}
