import { PendingTasks } from '@angular/core';
import type { AsyncValidatorFn } from '@angular/forms';
import { Needs, RecordForm } from 'kindling-ui/grids/kernel';
import { detachedValuesOf, getOrCreate, isEqual, withField } from 'kindling-ui/internal';
import { Problem, StandardSchema, problemsOf } from 'kindling-ui/internal/schema';
import { NEVER, of } from 'rxjs';
import { ProblemMarks } from './problem-marks';

type SchemaNeeds<T> = Needs<T, 'settings' | 'host' | 'store' | 'cols' | 'validation'>;

/** What a schema has said of some values. */
interface Verdict {
  readonly schema: StandardSchema | undefined;
  readonly values: unknown;
  /** None while an async schema has yet to answer. */
  problems?: readonly Problem[];
}

/** Keeps one record's form in line with the schema. */
class RecordCheck<T> {
  #record!: T;
  #verdict?: Verdict;
  readonly #marks: ProblemMarks<T>;
  /** The answer has the row validated again, which ends the wait. */
  readonly #wait: AsyncValidatorFn = () => (this.#verdict?.problems ? of(null) : NEVER);

  constructor(
    private readonly needs: SchemaNeeds<T>,
    private readonly check: SchemaCheck<T>,
    private readonly form: RecordForm<T>,
  ) {
    this.#marks = new ProblemMarks(form, 'schema', () => this.#judge().problems ?? []);
  }

  follow(record: T): void {
    this.#record = record;
    const before = this.#verdict;
    const verdict = this.#judge();
    this.#marks.refresh(verdict !== before && !(verdict.problems && (!before || before.problems)));
  }

  /** What is being typed or pasted is in the form before it is in the record. */
  #candidate(): T {
    let record = this.#record;
    for (const column of this.needs.cols.leaves()) {
      const control = column.editable ? this.form.controls.get(column.field) : undefined;
      if (control && !isEqual(control.value, column.reader()(this.#record))) {
        record = withField(record, column.field, control.value);
      }
    }
    return record;
  }

  #judge(): Verdict {
    const [schema, record] = [this.check.schema(), this.#candidate()];
    if (this.#verdict && this.#verdict.schema === schema && isEqual(this.#verdict.values, detachedValuesOf(record))) {
      return this.#verdict;
    }
    const answer = this.check.problemsOf(record);
    const verdict: Verdict = (this.#verdict = { schema, values: detachedValuesOf(record) });
    if (Array.isArray(answer)) {
      verdict.problems = answer;
      return verdict;
    }
    if (!this.form.group.hasAsyncValidator(this.#wait)) {
      this.form.group.addAsyncValidators(this.#wait);
    }
    this.needs.host.injector.get(PendingTasks).run(async () => {
      verdict.problems = await answer;
      if (verdict === this.#verdict) {
        this.needs.validation.change(() => this.#marks.refresh(true));
      }
    });
    return verdict;
  }
}

/** Checks a grid's edited records against a schema. */
export class SchemaCheck<T> {
  readonly #records = new WeakMap<RecordForm<T>, RecordCheck<T>>();

  constructor(
    private readonly needs: SchemaNeeds<T>,
    readonly schema: () => StandardSchema | undefined,
  ) {
    needs.host.afterChange({ of: [schema], run: () => this.#checkAgain() });
  }

  readonly checkRecord = (form: RecordForm<T>, record: T): void =>
    getOrCreate(this.#records, form, () => new RecordCheck(this.needs, this, form)).follow(record);

  /** A schema that throws has not passed the record. */
  problemsOf(record: T): Problem[] | Promise<Problem[]> {
    const { settings, host, cols } = this.needs;
    const schema = this.schema();
    // The key of a new row is the grid's own until it is saved, and nobody could mend it.
    const counts = ({ field }: Problem): boolean =>
      !field || field !== settings.primaryKey || !!cols.byField(field)?.editable;
    const fail = (error: unknown): Problem[] => {
      host.errorHandler.handleError(error);
      return [{ message: host.strings().igx_grid_validation_error }];
    };
    try {
      const answer = schema ? problemsOf(schema, record) : [];
      return Array.isArray(answer) ? answer.filter(counts) : answer.then((all) => all.filter(counts), fail);
    } catch (error) {
      return fail(error);
    }
  }

  #checkAgain(): void {
    const { store, validation } = this.needs;
    if (validation.hasForms()) {
      const { length, keys } = store.set();
      validation.change(() => {
        for (let index = 0; index < length; index++) {
          validation.sync(keys.keyAt(index));
        }
      });
    }
  }
}
