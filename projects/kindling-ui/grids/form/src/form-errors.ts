import { messagesOf } from 'kindling-ui/grids/error-messages';
import { GridAlert, Needs, RecordForm } from 'kindling-ui/grids/kernel';
import { Untyped, getOrCreate, isEqual } from 'kindling-ui/internal';
import { Problem } from 'kindling-ui/internal/schema';
import { FormError } from './form-link';
import { ProblemMarks } from './problem-marks';

export type ErrorNeeds = Needs<Untyped, 'host' | 'store' | 'cols' | 'texts' | 'childGrids' | 'validation'>;

/** The name of a cell's error that has come from the form. */
export const FORM_ERROR = 'form';

interface Place {
  readonly parts: ErrorNeeds;
  readonly record: unknown;
  readonly field: string;
}

/** A problem, with the value that its cell had. It says nothing of another, which the user may be typing. */
type Judged = Problem & { readonly value: unknown };

/** Follows a path through the lists of a tree and of child grids. */
function placeOf(parts: ErrorNeeds, list: Untyped, [index, ...rest]: readonly string[]): Place | undefined {
  const record = list?.[index];
  const [name, ...inner] = rest;
  if (!record || typeof record !== 'object') {
    return undefined;
  }
  const isList = Array.isArray(record[name]) && inner.length > 0;
  const { store, childGrids } = parts;
  const below = isList && (name === store.shape.childrenField ? parts : childGrids?.make(name, store.keyOf()(record)));
  return (below && placeOf(below, record[name], inner)) || { parts, record, field: rest.join('.') };
}

/** Shows a form's errors on their cells and rows, and those of the whole list under the rows. */
export class FormErrors {
  readonly #marks = new WeakMap<RecordForm<Untyped>, ProblemMarks<Untyped>>();
  #problems = new Map<RecordForm<Untyped>, Judged[]>();
  #alert?: GridAlert;

  constructor(private readonly parts: ErrorNeeds) {}

  /** `value` is the form's, in which the paths count. */
  show(errors: readonly FormError[], value: unknown): void {
    const before = this.#problems;
    const general: string[] = [];
    this.#problems = new Map();
    this.parts.validation.change(() => {
      for (const error of errors) {
        const place = placeOf(this.parts, value, error.path);
        if (!place || !this.#note(place, error)) {
          general.push(...messagesOf(this.parts, error.errors, undefined));
        }
      }
      new Set([...before.keys(), ...this.#problems.keys()]).forEach((form) => this.#marksOf(form).refresh());
    });
    this.#showGeneral([...new Set(general)]);
  }

  /** Tells whether the grid has the record. */
  #note({ parts, record, field }: Place, { errors }: FormError): boolean {
    const { store, cols, validation } = parts;
    const key = store.keyOf()(record);
    if (!validation.countedForm(key)) {
      validation.markAsTouched(key, '');
    }
    const form = validation.countedForm(key);
    if (form) {
      const column = cols.byField(field);
      const [message] = messagesOf(parts, errors, column);
      getOrCreate(this.#problems, form, (): Judged[] => []).push({ field, message, value: column?.reader()(record) });
    }
    return !!form;
  }

  #marksOf(form: RecordForm<Untyped>): ProblemMarks<Untyped> {
    const holds = ({ field = '', value }: Judged): boolean =>
      !form.controls.has(field) || isEqual(form.controls.get(field)?.value, value);
    const problems = (): Problem[] => this.#problems.get(form)?.filter(holds) ?? [];
    return getOrCreate(this.#marks, form, () => new ProblemMarks(form, FORM_ERROR, problems));
  }

  #showGeneral([message, ...details]: readonly string[]): void {
    const before = this.#alert;
    const alert = message ? { message, details } : undefined;
    if (!isEqual(alert, before)) {
      this.#alert = alert;
      this.parts.host.alert.update((shown) => alert ?? (shown === before ? null : shown));
    }
  }
}
