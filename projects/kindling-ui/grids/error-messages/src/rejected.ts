import type { AbstractControl, ValidatorFn } from '@angular/forms';
import { isEqual } from 'kindling-ui/internal';

/** Makes a server's message an error of a control, until its value changes or the returned function is called. */
export function markRejected(control: AbstractControl, message: string): () => void {
  const rejected = control.value;
  const validator: ValidatorFn = ({ value }) => (isEqual(value, rejected) ? { rejected: { message } } : null);
  control.markAsTouched();
  control.addValidators(validator);
  control.updateValueAndValidity();
  return () => {
    control.removeValidators(validator);
    control.updateValueAndValidity();
  };
}
