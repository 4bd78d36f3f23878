import type { AbstractControl, ValidationErrors, ValidatorFn } from '@angular/forms';
import { RecordForm } from 'kindling-ui/grids/kernel';
import { Problem } from 'kindling-ui/internal/schema';

/** `tags[0]` and `tags.0` are one field. The last dot keeps `name` from matching `names`. */
function asPath(field: string): string {
  return `${field.replace(/\[(\d+)]/g, '.$1')}.`;
}

/** Shows a record's problems as validation errors: on the cell of each one's field, and else on the row. */
export class ProblemMarks<T> {
  readonly #ofCells = new WeakMap<AbstractControl, ValidatorFn>();

  /** A change of one field may mend or break another, so the row's validator has those cells checked again. */
  readonly #ofRow: ValidatorFn = () => {
    this.#staleCells().forEach((control) => control.updateValueAndValidity({ onlySelf: true }));
    return this.#errorsAt(undefined);
  };

  /** `name` is that of the errors. */
  constructor(
    private readonly form: RecordForm<T>,
    private readonly name: string,
    private readonly problems: () => readonly Problem[],
  ) {}

  /** For after the problems or the columns have changed. */
  refresh(isForced = false): void {
    const { group, controls } = this.form;
    if (!group.hasValidator(this.#ofRow)) {
      group.addValidators(this.#ofRow);
    }
    controls.forEach((control, field) => {
      const validator = this.#ofCells.get(control) ?? (() => this.#errorsAt(field));
      this.#ofCells.set(control, validator);
      if (!control.hasValidator(validator)) {
        control.addValidators(validator);
      }
    });
    if (isForced || this.#isStale(group, undefined) || this.#staleCells().length > 0) {
      group.updateValueAndValidity();
    }
  }

  #staleCells(): AbstractControl[] {
    return [...this.form.controls].flatMap(([field, control]) => (this.#isStale(control, field) ? [control] : []));
  }

  #isStale(control: AbstractControl, field: string | undefined): boolean {
    return control.enabled && control.errors?.[this.name]?.message !== this.#errorsAt(field)?.[this.name].message;
  }

  #errorsAt(place: string | undefined): ValidationErrors | null {
    const messages = this.problems()
      .filter(({ field }) => this.#placeOf(field) === place)
      .map(({ field, message }) => (field && !place ? `${field}: ${message}` : message));
    return messages.length > 0 ? { [this.name]: { message: [...new Set(messages)].join('. ') } } : null;
  }

  /** The field's own cell, or else one that holds it or a part of it. */
  #placeOf(field: string | undefined): string | undefined {
    if (!field || this.form.controls.has(field)) {
      return field || undefined;
    }
    const [path, fields] = [asPath(field), [...this.form.controls.keys()]];
    return (
      fields.find((each) => asPath(each) === path) ??
      fields.find((each) => path.startsWith(asPath(each)) || asPath(each).startsWith(path))
    );
  }
}
