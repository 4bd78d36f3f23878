import type { AsyncValidatorFn, FormControl, ValidatorFn } from '@angular/forms';
import { computed } from '@angular/core';
import { CHOICE_STRINGS } from 'kindling-ui/grids/choices/strings';
import { ColumnState, GridFeature, GridParts, Needs, RecordForm, stringsOf } from 'kindling-ui/grids/kernel';
import { fill, getOrCreate, isBlank, sameItems } from 'kindling-ui/internal';
import { NEVER, of } from 'rxjs';
import { Lookup } from './lookup';

type Verdict = 'valid' | 'stale' | 'loading' | 'failed';

/** Keeps one cell's control in line with its record's choices. */
class KeyCheck<T> {
  #column!: ColumnState<T>;
  #record!: T;
  #verdict: Verdict = 'valid';

  readonly #validator: ValidatorFn = () => {
    const strings = stringsOf(this.needs.host, CHOICE_STRINGS);
    this.#verdict = this.#judge();
    if (this.#verdict === 'failed') {
      return { choice: fill(strings.igx_grid_choices_failed, this.#column.title()) };
    }
    return this.#verdict === 'stale' ? { choice: strings.igx_grid_choice_unknown } : null;
  };
  /** The arrival of the choices has the control validated again, which ends the wait. */
  readonly #wait: AsyncValidatorFn = () => (this.#verdict === 'loading' ? NEVER : of(null));

  constructor(
    private readonly needs: Needs<T, 'host'>,
    private readonly control: FormControl,
  ) {}

  follow(column: ColumnState<T>, record: T): void {
    const { control } = this;
    this.#column = column;
    this.#record = record;
    if (!control.hasValidator(this.#validator)) {
      control.addValidators(this.#validator);
      control.addAsyncValidators(this.#wait);
      this.#verdict = 'valid';
    }
    this.refresh();
  }

  /** Only a new verdict validates again, since that also drops a server's error and asks the async validators. */
  refresh(): void {
    if (this.#judge() !== this.#verdict) {
      this.control.markAsTouched({ emitEvent: false });
      this.control.updateValueAndValidity();
    }
  }

  #judge(): Verdict {
    const { lookup } = this.#column;
    const key = this.control.value;
    if (isBlank(key) || !(lookup instanceof Lookup && lookup.followsOtherFields())) {
      return 'valid';
    }
    const { list, failure } = lookup.choicesOf(this.#record, key);
    if (list) {
      return list.find(key) ? 'valid' : 'stale';
    }
    return failure ? 'failed' : 'loading';
  }
}

/** Marks a key that is not among the choices which its record's other fields now give, such as a city after its country. */
export function markStaleKeys<T>({ host, cols, validation }: GridParts<T>): GridFeature<T> {
  const columns = computed(
    () => cols.leaves().filter(({ lookup }) => lookup instanceof Lookup && lookup.followsOtherFields()),
    { equal: sameItems },
  );
  const checks = new WeakMap<FormControl, KeyCheck<T>>();
  /** They go with their forms. */
  let made: WeakRef<KeyCheck<T>>[] = [];

  const create = (control: FormControl): KeyCheck<T> => {
    const check = new KeyCheck<T>({ host }, control);
    made.push(new WeakRef(check));
    return check;
  };
  const checkRecord = (form: RecordForm<T>, record: T): void => {
    for (const column of columns()) {
      const control = form.controls.get(column.field);
      if (control) {
        getOrCreate(checks, control, () => create(control)).follow(column, record);
      }
    }
  };
  const checkAgain = (): void => {
    made = made.filter((check) => check.deref());
    if (made.length > 0) {
      validation.change(() => made.forEach((check) => check.deref()?.refresh()));
    }
  };

  host.afterChange({ of: [() => columns().map(({ lookup }) => lookup?.labelReader())], run: checkAgain });
  return {
    // Without such a column, a paste need not make a form for each row.
    get checkRecord() {
      return columns().length > 0 ? checkRecord : undefined;
    },
  };
}
