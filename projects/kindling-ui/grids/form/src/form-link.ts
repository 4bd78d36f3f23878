// What the grid needs of a form, beyond what a value accessor is given.
import { signal, untracked } from '@angular/core';
import type { AbstractControl, ValidationErrors } from '@angular/forms';
import type { FieldState, FormField } from '@angular/forms/signals';
import { Untyped } from 'kindling-ui/internal';

/** One of the form's errors. */
export interface FormError {
  /** From the grid's value to what is wrong, such as `[2, 'qty']`. */
  readonly path: readonly string[];
  readonly errors: ValidationErrors;
}

/** Angular tells a control of neither. */
export interface FormEvents {
  submit(): void;
  reset(): void;
}

export interface FormLink {
  /** The control or field. */
  readonly target: object;
  /** For a signal form, its value now. It tells its controls only with the next check. */
  readonly value?: () => unknown;
  /** These two can be followed by signals. */
  isUsed(): boolean;
  errors(): FormError[];
  touch(): void;
  /** Changes the value, and leaves the form as pristine as it is. */
  put(value: unknown[]): void;
  disconnect(): void;
}

/** The errors that the grid gives its control. */
const OWN_ERRORS = ['grid', 'gridPending'];

/** Runs `before` ahead of each call of one object's method, until the returned function is called. */
function intercept(target: Untyped, method: string, before: (...args: Untyped[]) => unknown): () => void {
  const original = target[method];
  let isActive = true;
  const wrapper = (target[method] = (...args: unknown[]): unknown => {
    untracked(() => isActive && before(...args));
    return original.apply(target, args);
  });
  return () => {
    isActive = false;
    if (target[method] === wrapper) {
      target[method] = original;
    }
  };
}

/** An error that has a `path`, or is a list of such, belongs to cells. That is how a schema's issues look. */
function errorsIn(name: string, error: Untyped): FormError[] {
  const placed = [error].flat().filter((each) => Array.isArray(each?.path));
  if (placed.length === 0) {
    return [{ path: [], errors: { [name]: error } }];
  }
  return placed.map((each) => ({
    path: each.path.map((step: Untyped) => String(step?.key ?? step)),
    errors: { [name]: each },
  }));
}

/** For reactive forms and `ngModel`. */
export function linkControl(control: AbstractControl, events: FormEvents, touch: () => void): FormLink {
  const revision = signal(0);
  const changes = control.events.subscribe(() => untracked(() => revision.update((count) => count + 1)));
  const stops = [intercept(control, 'markAllAsTouched', events.submit), intercept(control, 'reset', events.reset)];
  return {
    target: control,
    isUsed: () => revision() >= 0 && control.enabled && (control.touched || control.dirty),
    errors: () => {
      revision();
      return Object.entries(control.errors ?? {}).flatMap(([name, error]) =>
        OWN_ERRORS.includes(name) ? [] : errorsIn(name, error),
      );
    },
    touch,
    put: (value) => control.setValue(value),
    disconnect: () => {
      changes.unsubscribe();
      stops.forEach((stop) => stop());
    },
  };
}

export function linkField(binding: FormField<Untyped>, events: FormEvents): FormLink {
  const state: FieldState<Untyped> = binding.state();
  const stops = [
    // `submit()` touches every field, and reads the validity right after. This is not public API, so a spec guards it.
    intercept(state, 'markAsTouchedInternal', (options) => options?.skipDescendants || events.submit()),
    intercept(binding, 'reset', events.reset),
  ];
  const pathOf = (field: () => { name(): string }): string[] =>
    field().name().slice(state.name().length).split('.').slice(1);
  return {
    target: state,
    value: () => state.controlValue(),
    isUsed: () => state.touched() || state.dirty(),
    errors: () =>
      state
        .errorSummary()
        .filter(({ kind }) => !OWN_ERRORS.includes(kind))
        .map((error) => ({ path: pathOf(error.fieldTree), errors: { [error.kind]: error } })),
    // Touching the rows too would make a field of every cell.
    touch: () => state.markAsTouched({ skipDescendants: true }),
    put: (value) => state.value.set(value),
    disconnect: () => stops.forEach((stop) => stop()),
  };
}
