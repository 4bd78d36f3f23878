import { computed, signal, untracked } from '@angular/core';
import { AbstractControl, FormControl } from '@angular/forms';
import { TransactionType } from 'kindling-ui/core';
import { KeyedMap, Untyped, isSameKey, keySetOf } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { isNumeric } from '../columns/data-types';
import { Hook } from '../host/hooks';
import { Needs } from '../host/needs';
import { IGridValidationState, IRecordValidationState } from '../types';
import { validatorsOf } from './column-validators';
import { fitsType } from './fits-type';
import { RecordForm } from './record-form';

const VALID: IGridValidationState = { status: 'VALID', errors: null };

function stateOf(control: AbstractControl | undefined): IGridValidationState {
  return control && control.status !== 'DISABLED' ? { status: control.status, errors: control.errors } : VALID;
}

/** The record that a person is typing into. */
interface OpenEdit<T> {
  readonly key: unknown;
  record(): T;
  openField(): string | undefined;
}

type ValidationNeeds<T> = Needs<
  T,
  'settings' | 'outputs' | 'host' | 'store' | 'pending' | 'cols' | 'texts' | 'features'
>;

/** `grid.validation`: the validity of the records that were edited. Templates and `computed`s that read it follow it. */
export class IgxGridValidationService<T = Untyped> {
  readonly #forms = new KeyedMap<RecordForm<T>>();
  readonly #revision = signal(0);
  readonly #openEdit = signal<OpenEdit<T> | null>(null);
  readonly #status = computed(() => {
    const statuses = new Set(this.#counted().map(([, { group }]) => group.status));
    return (['INVALID', 'PENDING'] as const).find((status) => statuses.has(status)) ?? 'VALID';
  });
  /** @internal */
  readonly hasForms = computed(() => this.#revision() > 0 && this.#forms.size > 0);
  /** @internal Any state may be another now. */
  readonly changed = new Hook();
  #announced = 'VALID';
  #seenRules = 0;
  /** How many changes are under way. The status is announced when the last one ends. */
  #depth = 0;

  /** @internal */
  constructor(private readonly needs: ValidationNeeds<T>) {
    const { events, set } = needs.store;
    events.saved.add((key, written) => this.#onSaved(key, written));
    events.refreshed.add((key) => this.sync(key));
    events.rekeyed.add((key, newKey) => this.#forms.rekey(key, newKey));
    events.adding.add((key, draftKey) => this.#forms.rekey(draftKey, key));
    events.added.add((key) => (this.#forms.has(key) || this.hasRules()) && this.markAsTouched(key));
    events.removed.add((keys, isPending) => isPending || this.#forget(keys));
    events.transacted.add((keys, isCleared) => this.#onTransacted(keys, isCleared));
    needs.host.afterChange({
      while: this.hasForms,
      of: [set, needs.cols.computedReaders, () => this.#rulesRevision()],
      run: () => this.#syncAll(),
    });
  }

  /** False while a record is invalid, or an async validator has yet to answer. */
  get valid(): boolean {
    return this.#status() === 'VALID';
  }

  /** Whether only answers of async validators keep it from being valid. */
  get pending(): boolean {
    return this.#status() === 'PENDING';
  }

  /** Gives the edited records that are invalid, each with the state of its fields. */
  getInvalid(): IRecordValidationState[] {
    return this.#counted()
      .filter(([, { group }]) => group.invalid)
      .map(([key, { group, controls }]) => {
        const fields = [...controls].map(([field, each]) => ({ field, ...stateOf(each), valid: !each.invalid }));
        return { key, id: key, ...stateOf(group), valid: false, fields, state: fields };
      });
  }

  /** Shows the errors of a record, or of one of its fields. */
  markAsTouched(key: Untyped, field?: string): void {
    this.change(() => {
      const form = this.#formOf(key);
      if (form) {
        form.isSaved ||= !this.needs.pending.typeOf(key) && !this.#editOf(key);
        if (field === undefined) {
          form.judgeGivenValues();
        }
        form.controls.forEach((control, name) => (field ?? name) === name && control.markAsTouched());
      }
    });
  }

  /** Forgets the state of a record, or of all. An open edit keeps its own. */
  clear(key?: Untyped): void {
    this.#forget(key === undefined ? [...this.#forms.keys()] : [key]);
  }

  /** @internal Of a record's FormGroup, or of one field. */
  stateOf(key: unknown, field?: string): IGridValidationState {
    const form = this.countedForm(key);
    return stateOf(field === undefined ? form?.group : form?.controls.get(field));
  }

  /** @internal The form of a record that is edited, and neither deleted nor gone. */
  countedForm(key: unknown): RecordForm<T> | undefined {
    this.#revision();
    const form = this.#forms.get(key);
    if (!form || this.#editOf(key)) {
      return form;
    }
    const { store, pending } = this.needs;
    const index = store.indexOf(key);
    // A pending update will be committed also when its record is not loaded now.
    const exists = index < 0 ? pending.typeOf(key) === TransactionType.UPDATE : !pending.isDeleted(index);
    return (form.isSaved || pending.typeOf(key)) && exists ? form : undefined;
  }

  /** @internal */
  hasUserState(): boolean {
    return this.hasForms();
  }

  /** @internal */
  beginEdit(edit: OpenEdit<T>): void {
    this.#openEdit.set(edit);
    this.change(() => this.#formOf(edit.key));
  }

  /** @internal */
  endEdit(key: unknown): void {
    this.#openEdit.set(null);
    this.release(key);
  }

  /** @internal */
  controlFor(key: unknown, column: ColumnState<T>): FormControl {
    return this.change(() => this.#formOf(key)?.controls.get(column.field) ?? new FormControl());
  }

  /** @internal Tries a value in the record's form, where it stays until `release`. Null when the grid has no rules. */
  trial(key: unknown, field: string, value: unknown): { control: AbstractControl; group: AbstractControl } | null {
    const form = this.#forms.get(key) ?? (this.hasRules() ? this.#formOf(key) : undefined);
    const control = form?.controls.get(field);
    control?.setValue(value);
    return form && control ? { control, group: form.group } : null;
  }

  /** @internal Like `trial`, for a value that changes other fields or their rules. */
  tryRecord(key: unknown, record: T): void {
    const form = this.#forms.get(key);
    if (form) {
      this.#fill(form, key, record);
    }
  }

  /** @internal Puts the record's values back into its form. */
  sync(key: unknown): void {
    if (this.#forms.has(key)) {
      this.change(() => this.#formOf(key));
    }
  }

  /** @internal An edit has ended. If nothing came of it, its form goes. */
  release(key: unknown): void {
    this.change(() => {
      const form = this.#forms.get(key);
      if (form && !form.isSaved && !form.wasPending) {
        this.#forms.delete(key);
      }
      this.sync(key);
    });
  }

  #editOf(key: unknown): OpenEdit<T> | undefined {
    const edit = this.#openEdit();
    return edit && isSameKey(edit.key, key) ? edit : undefined;
  }

  #forget(keys: readonly unknown[]): void {
    this.change(() => keys.filter((key) => !this.#editOf(key)).forEach((key) => this.#forms.delete(key)));
  }

  #onSaved(key: unknown, written: unknown): void {
    this.change(() => {
      const form =
        this.#forms.has(key) || this.hasRules() || this.#hasMisfit(written) ? this.#formOf(key, written) : undefined;
      if (form) {
        form.isSaved = true;
        form.showErrors();
      }
    });
  }

  #onTransacted(keys: readonly unknown[], isCleared: boolean): void {
    this.change(() => {
      const changed = keySetOf(keys);
      const hasRules = !isCleared && this.hasRules();
      for (const key of isCleared ? [...this.#forms.keys()] : keys) {
        const record = this.#recordOf(key);
        const written = this.needs.pending.changeOf(key);
        const needsForm = (): boolean => !!this.needs.pending.typeOf(key) && (hasRules || this.#hasMisfit(written));
        const form = this.#forms.get(key) ?? (needsForm() ? this.#formOf(key, written) : undefined);
        if (!form) {
          continue;
        }
        const wasChanged = record == null || this.#fill(form, key, record);
        const isSettled = isCleared && !this.needs.pending.typeOf(key);
        // Values that stay when their transaction goes were committed, and so do their errors.
        form.isSaved ||= isSettled && changed.has(key) && !wasChanged;
        form.wasPending = !isSettled;
        if (!isSettled) {
          form.showErrors();
        } else if (!(form.isSaved && form.group.status !== 'VALID') && !this.#editOf(key)) {
          this.#forms.delete(key);
        }
      }
    });
  }

  /** After new data, or a change of the columns or their validators. */
  #syncAll(): void {
    this.change(() => {
      const hasNewRules = this.#seenRules !== this.#rulesRevision();
      this.#seenRules = this.#rulesRevision();
      [...this.#forms.keys()].forEach((key) => this.sync(key));
      this.#forms.forEach((form) => form.followRules(this.needs.cols.leaves()));
      if (hasNewRules) {
        this.#forms.forEach((form) => form.validateAgain());
      }
    });
  }

  #rulesRevision(): number {
    return this.needs.cols.leaves().reduce((sum, column) => sum + (validatorsOf(column).revision?.() ?? 0), 0);
  }

  #counted(): [unknown, RecordForm<T>][] {
    this.#revision();
    return [...this.#forms].filter(([key]) => this.countedForm(key));
  }

  /** @internal Without any, a change by API or paste needs a FormGroup only for a value of the wrong type. */
  hasRules(): boolean {
    const { outputs, cols } = this.needs;
    const rules = cols.leaves().map(validatorsOf);
    return (
      outputs.formGroupCreated.observed ||
      this.#recordChecks().length > 0 ||
      rules.some((each) => each.validators?.length || each.asyncValidators?.length)
    );
  }

  #hasMisfit(written: unknown): boolean {
    return this.needs.cols.leaves().some((column) => !fitsType(column, column.reader()(written as T)));
  }

  /** For a number, what the editor would say of such text. */
  #misfitMessage(column: ColumnState<T>): string {
    const { texts, host } = this.needs;
    return (isNumeric(column.dataType) && texts.read(column, '?').error) || host.strings().igx_grid_validation_error;
  }

  #recordOf(key: unknown): T | undefined {
    return this.#editOf(key)?.record() ?? this.needs.store.recordOf(key) ?? this.needs.pending.absentRecord(key);
  }

  #fill(form: RecordForm<T>, key: unknown, record: T): boolean {
    const { settings, cols } = this.needs;
    const hasChanged = form.sync(cols.leaves(), record, settings.validationTrigger, this.#editOf(key)?.openField());
    this.#recordChecks().forEach((check) => check(form, record));
    return hasChanged;
  }

  #recordChecks(): ((form: RecordForm<T>, record: T) => void)[] {
    return this.needs.features.list((feature) => feature.checkRecord);
  }

  /** The record's form with its current values, made if need be. */
  #formOf(key: unknown, written?: unknown): RecordForm<T> | undefined {
    const record = this.#recordOf(key);
    const known = this.#forms.get(key);
    if (record == null) {
      return known;
    }
    const form = known ?? new RecordForm<T>(written, (column) => this.#misfitMessage(column));
    this.#fill(form, key, record);
    if (!known) {
      this.#forms.set(key, form);
      form.group.events.subscribe(() => this.change(() => undefined));
      const rules = (): unknown[] =>
        [form.group, ...form.controls.values()].flatMap((each) => [each.validator, each.asyncValidator]);
      const before = rules();
      this.needs.outputs.formGroupCreated.emit({ formGroup: form.group, owner: this.needs.host.owner });
      if (rules().some((rule, at) => rule !== before[at])) {
        // The app may have replaced the features' validators.
        this.#fill(form, key, record);
        form.validateAgain();
      }
    }
    return form;
  }

  /** @internal Announces the status only when all of `work` is done. */
  change<R>(work: () => R): R {
    return untracked(() => {
      this.#depth++;
      try {
        return work();
      } finally {
        this.#revision.update((revision) => revision + 1);
        if (--this.#depth === 0) {
          this.#announce();
        }
      }
    });
  }

  #announce(): void {
    this.changed.run();
    const status = this.#status();
    if (status !== 'PENDING' && status !== this.#announced) {
      this.#announced = status;
      this.needs.outputs.validationStatusChange.emit({ status, owner: this.needs.host.owner });
    }
  }
}
