import type { ValidationErrors } from '@angular/forms';

/** The errors of one of a header's fields. Those of the header as a whole have an empty `field`. */
export interface FieldErrors {
  readonly field: string;
  readonly errors: ValidationErrors;
}

/** What the editor needs of the header's form, whichever kind it is. */
export interface HeaderForm {
  errors(): FieldErrors[];
  isValidating(): boolean;
  /** Shows the errors of all fields. */
  touch(): void;
  /** For another record: makes the form untouched, and drops text that never became a value. */
  reset(): void;
  /** The message stays until the value changes, or the returned function is called. */
  reject(field: string, message: string): () => void;
  elementOf(field: string): HTMLElement | undefined;
}
