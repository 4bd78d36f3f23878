import { InjectionToken, Provider, Signal, computed, inject, signal } from '@angular/core';

export interface FieldControl {
  readonly id: string;
  readonly required: boolean;
  readonly invalid: boolean;
  readonly valid?: unknown;
  focus(): void;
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
      .join(' '),
  );
}

/** Lets a component, such as the select, share its field with the input group in its own template. */
export const OUTER_FIELD = new InjectionToken<Field>('OuterField');

export const FIELD_PROVIDER: Provider = {
  provide: Field,
  useFactory: () => inject(OUTER_FIELD, { optional: true }) ?? new Field(),
};
