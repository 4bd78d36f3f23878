import { AbstractControl, ValidatorFn } from '@angular/forms';
import { IGridRejection, TransactionType } from 'kindling-ui/core';
import { isEqual } from 'kindling-ui/internal';
import { Outgoing } from './outgoing';
import { patchedFields } from './three-way';

function mark(control: AbstractControl, message: string): () => void {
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

/** Shows a rejection as validation errors. Each lasts until its value changes, or its returned function is called. */
export function markRejection({ grid, change }: Outgoing, { field, message }: IGridRejection): (() => void)[] {
  const { validation } = grid.parts;
  validation.markAsTouched(change.id, field ?? '');
  const form = validation.countedForm(change.id);
  const changed = change.type === TransactionType.UPDATE ? patchedFields(change.original, change.newValue) : [];
  const controls = (field ? [field] : changed).flatMap((name) => form?.controls.get(name) ?? []);
  // The row carries a message that has no cell.
  return (controls.length > 0 || !form ? controls : [form.group]).map((control) => mark(control, message));
}
