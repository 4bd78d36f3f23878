import { AbstractControl, ValidatorFn } from '@angular/forms';
import { IGridRejection, TransactionType } from 'kindling-ui/core';
import { isEqual } from 'kindling-ui/internal';
import { Outgoing } from './outgoing';
import { patchedFields } from './three-way';

/** Shows rejections as validation errors. Each lasts until its value changes, or until the next save. */
export class RejectionMarks {
  #removers: (() => void)[] = [];

  add({ grid, change }: Outgoing, { field, message }: IGridRejection): void {
    const { validation } = grid.parts;
    validation.markAsTouched(change.id, field ?? '');
    const form = validation.countedForm(change.id);
    const changed = change.type === TransactionType.UPDATE ? patchedFields(change.original, change.newValue) : [];
    const controls = (field ? [field] : changed).flatMap((name) => form?.controls.get(name) ?? []);
    // The row carries a message that has no cell.
    for (const control of controls.length > 0 || !form ? controls : [form.group]) {
      this.#mark(control, message);
    }
  }

  clear(): void {
    this.#removers.splice(0).forEach((remove) => remove());
  }

  #mark(control: AbstractControl, message: string): void {
    const rejected = control.value;
    const validator: ValidatorFn = ({ value }) => (isEqual(value, rejected) ? { rejected: { message } } : null);
    control.markAsTouched();
    control.addValidators(validator);
    control.updateValueAndValidity();
    this.#removers.push(() => {
      control.removeValidators(validator);
      control.updateValueAndValidity();
    });
  }
}
