import { DestroyRef, Injector, Signal, computed, effect, inject, signal, untracked } from '@angular/core';
import { AbstractControl, NgControl, Validators } from '@angular/forms';
import type { Subscription } from 'rxjs';
import { Field } from './field';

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
  private followed?: { readonly control: AbstractControl; readonly changes: Subscription | undefined };

  /** The field is told of the errors. A control such as the select provides its own. */
  constructor(private readonly field = inject(Field, { self: true, optional: true })) {
    // Signal forms announce changes through signals; the others need `check` from ngDoCheck.
    effect(() => this.check());
    inject(DestroyRef).onDestroy(() => this.followed?.changes?.unsubscribe());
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
      this.tellField(control);
      this.used.set(control.touched || control.dirty);
      this.required.set(control.hasValidator(Validators.required) || control.hasValidator(Validators.requiredTrue));
    }
  }

  /** One error that replaces another, as a server's does, causes no check. A signal form's control has no events. */
  private tellField(control: AbstractControl): void {
    const { field } = this;
    field?.errors.set(control.errors);
    if (field && control !== this.followed?.control) {
      this.followed?.changes?.unsubscribe();
      const changes = control.events?.subscribe(() => untracked(() => field.errors.set(control.errors)));
      this.followed = { control, changes };
    }
  }
}

/** The callbacks that a form gives a value accessor. */
export class FormCallbacks<T> {
  change: (value: T) => void = () => undefined;
  touch: () => void = () => undefined;
  revalidate: () => void = () => undefined;
}
