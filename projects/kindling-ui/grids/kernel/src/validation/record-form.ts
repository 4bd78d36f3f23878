import { FormControl, FormGroup, ValidatorFn } from '@angular/forms';
import { isEqual, sameItems } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { GridValidationTrigger } from '../types';
import { ColumnValidators, allValidatorsOf } from './column-validators';
import { fitsType } from './fits-type';

/** The FormGroup of one edited record. */
export class RecordForm<T> {
  readonly group: FormGroup = new FormGroup({});
  /** By field. */
  readonly controls = new Map<string, FormControl>();
  /** Set once a change has reached the data, or the app has asked for the record's errors. */
  isSaved = false;
  /** Whether it has had a transaction, which a redo may bring back. */
  wasPending = false;

  /** By field, what the app's own data held. Its type is not judged, or a read-only cell could block every save. */
  readonly #given = new Map<string, unknown>();
  /** By field, the columns' rules that its control has. The app may have added others. */
  readonly #rules = new Map<string, ColumnValidators>();

  /** `written` holds the values that were just put into the record. `misfitMessage` is for one of the wrong type. */
  constructor(
    private readonly written: unknown,
    private readonly misfitMessage: (column: ColumnState<T>) => string,
  ) {}

  /** Tells whether a value changed. The field that is being typed in is left alone. */
  sync(columns: readonly ColumnState<T>[], record: T, updateOn: GridValidationTrigger, openField?: string): boolean {
    for (const field of this.controls.keys()) {
      if (!columns.some((column) => column.field === field)) {
        this.group.removeControl(this.#nameOf(field));
        this.controls.delete(field);
      }
    }
    let hasChanged = false;
    const seen = new Set(['', undefined]);
    for (const column of columns.filter(({ field }) => !seen.has(field) && seen.add(field))) {
      const value = column.reader()(record);
      const control = this.controls.get(column.field);
      if (!control) {
        this.#addControl(column, this.#noteRules(columns, column.field), record, updateOn);
      } else if (column.field !== openField && !isEqual(control.value, value)) {
        control.markAsTouched({ emitEvent: false });
        control.setValue(value);
        hasChanged = true;
      }
    }
    return hasChanged;
  }

  /** An error that counts against the grid must show. */
  showErrors(): void {
    this.group.markAllAsTouched({ emitEvent: false });
  }

  judgeGivenValues(): void {
    const fields = [...this.#given.keys()];
    this.#given.clear();
    fields.forEach((field) => this.controls.get(field)?.updateValueAndValidity());
  }

  validateAgain(): void {
    this.controls.forEach((control) => control.updateValueAndValidity());
  }

  /** A new definition may give a field other rules. */
  followRules(columns: readonly ColumnState<T>[]): void {
    this.controls.forEach((control, field) => {
      const [before, now] = [this.#rules.get(field) as ColumnValidators, this.#noteRules(columns, field)];
      if (!sameItems(Object.values(before).flat(), Object.values(now).flat())) {
        control.removeValidators(before.validators);
        control.removeAsyncValidators(before.asyncValidators);
        control.addValidators(now.validators);
        control.addAsyncValidators(now.asyncValidators);
        control.updateValueAndValidity();
      }
    });
  }

  #addControl(column: ColumnState<T>, rules: ColumnValidators, record: T, updateOn: GridValidationTrigger): void {
    const validators = [...rules.validators, this.#typeCheck(column, record)];
    // Given bare, a missing value would become null, and then count as a change.
    const state = { value: column.reader()(record), disabled: false };
    const control = new FormControl(state, { ...rules, validators, updateOn });
    this.controls.set(column.field, control);
    this.group.addControl(this.#nameOf(column.field), control);
  }

  #noteRules(columns: readonly ColumnState<T>[], field: string): ColumnValidators {
    const rules = allValidatorsOf(columns.filter((column) => column.field === field));
    this.#rules.set(field, rules);
    return rules;
  }

  #typeCheck(column: ColumnState<T>, record: T): ValidatorFn {
    const { field } = column;
    const [value, written] = [record, this.written].map(column.reader());
    if (written === undefined && !fitsType(column, value)) {
      this.#given.set(field, value);
    }
    const isAllowed = (now: unknown): boolean => fitsType(column, now) || isEqual(now, this.#given.get(field));
    return (control) => (isAllowed(control.value) ? null : { dataType: this.misfitMessage(column) });
  }

  /** `formGroup.get` would read dots as a path, so they become underscores. */
  #nameOf(field: string): string {
    const control = this.controls.get(field);
    let name = field.replaceAll('.', '_');
    while (
      (name !== field && this.controls.has(name)) ||
      (Object.hasOwn(this.group.controls, name) && this.group.controls[name] !== control)
    ) {
      name += '_';
    }
    return name;
  }
}
