import { computed, signal, untracked } from '@angular/core';
import { AbstractControl, FormControl } from '@angular/forms';
import { TransactionType } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import { IgxColumnComponent } from '../columns/column.component';
import type { GridBase } from '../grid-base';
import { IGridValidationState, IRecordValidationState } from '../types';
import { validatorsOf } from './column-validators';
import { RecordForm } from './record-form';

const VALID: IGridValidationState = { status: 'VALID', errors: null };

function stateOf(control: AbstractControl | undefined): IGridValidationState {
  return control && control.status !== 'DISABLED' ? { status: control.status, errors: control.errors } : VALID;
}

/** `grid.validation`: the validity of the records that were edited. Templates and `computed`s that read it follow it. */
export class IgxGridValidationService<T = Untyped> {
  private readonly forms = new Map<unknown, RecordForm<T>>();
  private readonly revision = signal(0);
  private readonly status = computed(() => {
    const statuses = new Set(this.counted().map(([, { group }]) => group.status));
    return (['INVALID', 'PENDING'] as const).find((status) => statuses.has(status)) ?? 'VALID';
  });
  /** @internal */
  readonly hasForms = computed(() => this.revision() > 0 && this.forms.size > 0);
  private announced = 'VALID';
  private seenRules = 0;
  /** How many changes are under way. The status is announced when the last one ends. */
  private depth = 0;

  constructor(private readonly grid: GridBase<T>) {}

  /** False while a record is invalid, or an async validator has yet to answer. */
  get valid(): boolean {
    return this.status() === 'VALID';
  }

  /** Whether only answers of async validators keep it from being valid. */
  get pending(): boolean {
    return this.status() === 'PENDING';
  }

  getInvalid(): IRecordValidationState[] {
    return this.counted()
      .filter(([, { group }]) => group.invalid)
      .map(([key, { group, controls }]) => {
        const fields = [...controls].map(([field, control]) => ({
          field,
          ...stateOf(control),
          valid: !control.invalid,
        }));
        return { key, id: key, ...stateOf(group), valid: false, fields, state: fields };
      });
  }

  /** Shows the errors of a record, or of one of its fields. */
  markAsTouched(key: Untyped, field?: string): void {
    this.change(() => {
      const form = this.formOf(key);
      if (form) {
        form.isSaved ||= !this.grid.pending.typeOf(key) && !this.grid.editor.draftOf(key);
        form.controls.forEach((control, name) => (field ?? name) === name && control.markAsTouched());
      }
    });
  }

  /** Forgets the state of a record, or of all. An open edit keeps its own. */
  clear(key?: Untyped): void {
    this.change(() => {
      const keys = key === undefined ? [...this.forms.keys()] : [key];
      keys.filter((each) => !this.grid.editor.draftOf(each)).forEach((each) => this.forms.delete(each));
    });
  }

  /** @internal Of a record's FormGroup, or of one field. */
  stateOf(key: unknown, field?: string): IGridValidationState {
    const form = this.countedForm(key);
    return stateOf(field === undefined ? form?.group : form?.controls.get(field));
  }

  /** @internal The form of a record that is edited, and neither deleted nor gone. */
  countedForm(key: unknown): RecordForm<T> | undefined {
    this.revision();
    const form = this.forms.get(key);
    if (!form || this.grid.editor.draftOf(key)) {
      return form;
    }
    const { pending, rows } = this.grid;
    const index = rows.set().keys.indexOf(key);
    // A pending update will be committed also when its record is not loaded now.
    const exists = index < 0 ? pending.typeOf(key) === TransactionType.UPDATE : !pending.isDeleted(index);
    return (form.isSaved || pending.typeOf(key)) && exists ? form : undefined;
  }

  /** @internal An edit of this record starts. */
  track(key: unknown): void {
    this.change(() => this.formOf(key));
  }

  /** @internal */
  controlFor(key: unknown, column: IgxColumnComponent<T>): FormControl {
    return this.change(() => this.formOf(key)?.controls.get(column.field) ?? new FormControl());
  }

  /** @internal Tries a value in the record's form, where it stays until `release`. Null when the grid has no rules. */
  trial(key: unknown, field: string, value: unknown): { control: AbstractControl; group: AbstractControl } | null {
    const form = this.forms.get(key) ?? (this.hasRules() ? this.formOf(key) : undefined);
    const control = form?.controls.get(field);
    control?.setValue(value);
    return form && control ? { control, group: form.group } : null;
  }

  /** @internal Puts the record's values back into its form. */
  sync(key: unknown): void {
    if (this.forms.has(key)) {
      this.change(() => this.formOf(key));
    }
  }

  /** @internal An edit has ended. If nothing came of it, its form goes. */
  release(key: unknown): void {
    this.change(() => {
      const form = this.forms.get(key);
      if (form && !form.isSaved && !form.wasPending) {
        this.forms.delete(key);
      }
      this.sync(key);
    });
  }

  /** @internal */
  rekey(key: unknown, newKey: unknown): void {
    const form = this.forms.get(key);
    if (form) {
      this.forms.delete(key);
      this.forms.set(newKey, form);
    }
  }

  /** @internal A change went straight to the data. */
  noteSaved(key: unknown, newKey: unknown): void {
    this.change(() => {
      this.rekey(key, newKey);
      const form = this.forms.has(newKey) || this.hasRules() ? this.formOf(newKey) : undefined;
      if (form) {
        form.isSaved = true;
      }
    });
  }

  /** @internal */
  followTransactions(keys: ReadonlySet<unknown>, isCleared: boolean): void {
    this.change(() => {
      const hasRules = !isCleared && this.hasRules();
      for (const key of isCleared ? [...this.forms.keys()] : keys) {
        const record = this.recordOf(key);
        const form = this.forms.get(key) ?? (hasRules && this.grid.pending.typeOf(key) ? this.formOf(key) : undefined);
        if (!form) {
          continue;
        }
        const wasChanged = record == null || this.fill(form, key, record);
        const isSettled = isCleared && !this.grid.pending.typeOf(key);
        // Values that stay when their transaction goes were committed, and so do their errors.
        form.isSaved ||= isSettled && keys.has(key) && !wasChanged;
        form.wasPending = !isSettled;
        if (isSettled && !(form.isSaved && form.group.status !== 'VALID') && !this.grid.editor.draftOf(key)) {
          this.forms.delete(key);
        }
      }
    });
  }

  /** @internal Reads what makes `catchUp` necessary. While there are no forms, nothing does. */
  dependencies(): unknown {
    return this.hasForms() && [this.grid.rows.set(), this.rulesRevision()];
  }

  /** @internal After new data, or a change of the columns or their validators. */
  catchUp(): void {
    this.change(() => {
      const hasNewRules = this.seenRules !== this.rulesRevision();
      this.seenRules = this.rulesRevision();
      [...this.forms.keys()].forEach((key) => this.sync(key));
      if (hasNewRules) {
        this.forms.forEach((form) => form.validateAgain());
      }
    });
  }

  private rulesRevision(): number {
    return this.grid.cols.leaves().reduce((sum, column) => sum + validatorsOf(column).revision(), 0);
  }

  private counted(): [unknown, RecordForm<T>][] {
    this.revision();
    return [...this.forms].filter(([key]) => this.countedForm(key));
  }

  /** Without any, changes by API or paste need no FormGroups. */
  private hasRules(): boolean {
    const rules = this.grid.cols.leaves().map(validatorsOf);
    return (
      this.grid.formGroupCreated.observed ||
      rules.some((each) => each.validators.length + each.asyncValidators.length > 0)
    );
  }

  private recordOf(key: unknown): T | undefined {
    const { set } = this.grid.rows.current();
    return (
      this.grid.editor.draftOf(key)?.record() ?? set.at(set.keys.indexOf(key)) ?? this.grid.pending.absentRecord(key)
    );
  }

  private fill(form: RecordForm<T>, key: unknown, record: T): boolean {
    const { cols, editor, validationTrigger } = this.grid;
    return form.sync(cols.leaves(), record, validationTrigger, editor.draftOf(key)?.cell()?.column.field);
  }

  /** The record's form with its current values, made if need be. */
  private formOf(key: unknown): RecordForm<T> | undefined {
    const record = this.recordOf(key);
    const known = this.forms.get(key);
    if (record == null) {
      return known;
    }
    const form = known ?? new RecordForm<T>();
    this.fill(form, key, record);
    if (!known) {
      this.forms.set(key, form);
      form.group.events.subscribe(() => this.change(() => undefined));
      const rules = (): unknown[] =>
        [form.group, ...form.controls.values()].flatMap((each) => [each.validator, each.asyncValidator]);
      const before = rules();
      this.grid.formGroupCreated.emit({ formGroup: form.group, owner: this.grid });
      if (rules().some((rule, at) => rule !== before[at])) {
        form.validateAgain();
      }
    }
    return form;
  }

  /** @internal Announces the status only when all of `work` is done. */
  change<R>(work: () => R): R {
    return untracked(() => {
      this.depth++;
      try {
        return work();
      } finally {
        this.revision.update((revision) => revision + 1);
        if (--this.depth === 0) {
          this.announce();
        }
      }
    });
  }

  private announce(): void {
    const status = this.status();
    if (status !== 'PENDING' && status !== this.announced) {
      this.announced = status;
      this.grid.validationStatusChange.emit({ status, owner: this.grid });
    }
  }
}
