import { DestroyRef, InjectionToken, Provider, Signal, computed, inject, signal } from '@angular/core';
import type { ValidationErrors } from '@angular/forms';
import { isEqual } from 'kindling-ui/internal';

export interface FieldControl {
  readonly id: string;
  readonly required: boolean;
  readonly invalid: boolean;
  readonly valid?: unknown;
  focus(): void;
}

/** What a control says of its own text, such as a date that does not exist. */
export interface OwnError {
  text(): string;
  /** The app has told the control not to show it. */
  isHidden(): boolean;
}

/** Ties a control to its label and hints. They find it by injection, which reaches through content projection. */
export class Field {
  /** The component around the input says when it is invalid, so the browser's own check is not shown. */
  hasOwnValidity = false;
  readonly control = signal<FieldControl | undefined>(undefined);
  readonly label = signal<{ readonly id: string } | undefined>(undefined);
  readonly hints = signal<readonly { readonly id: string }[]>([]);
  readonly hintIds: Signal<string> = computed(() =>
    this.hints()
      .map((hint) => hint.id)
      .filter(Boolean)
      .join(' '),
  );
  /** Those of its form control. */
  readonly errors = signal<ValidationErrors | null>(null, { equal: isEqual });
  /** The browser's words, for an input that has no form control. */
  readonly nativeMessage = signal('');
  readonly ownErrors = signal<readonly OwnError[]>([]);

  /** Call it in the control's injection context. */
  addOwnError(error: OwnError): void {
    this.ownErrors.update((all) => [...all, error]);
    inject(DestroyRef).onDestroy(() => this.ownErrors.update((all) => all.filter((each) => each !== error)));
  }
}

/** Lets a component, such as the select, share its field with the input group in its own template. */
export const OUTER_FIELD = new InjectionToken<Field>('OuterField');

export const FIELD_PROVIDER: Provider = {
  provide: Field,
  useFactory: () => inject(OUTER_FIELD, { optional: true }) ?? new Field(),
};
