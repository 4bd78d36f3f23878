import { WritableSignal, signal } from '@angular/core';
import {
  FieldTree,
  FormFieldBinding,
  ValidationError,
  apply,
  applyEach,
  disabled,
  form,
  readonly,
  validateStandardSchema,
  validateTree,
} from '@angular/forms/signals';
import { Untyped, isEqual } from 'kindling-ui/internal';
import { FieldErrors, HeaderForm } from './header-form';
import { IRecordEditorOptions } from './options';

interface Rejection {
  readonly field: string;
  readonly value: unknown;
  readonly message: string;
}

interface HeaderLocks {
  isReadonly(): boolean;
  /** Read-only for good, and not only while it loads. */
  isClosed(): boolean;
}

/** Only a text field is sure to heed it. */
function ignoresReadonly({ element }: FormFieldBinding): boolean {
  return !element.matches(
    'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=file])',
  );
}

function fieldAt(root: Untyped, field: string): FieldTree<unknown> | undefined {
  return field.split('.').reduce((tree, step) => tree?.[step], root);
}

/** A header's fields as a signal form. */
export class SignalHeaderForm<T> implements HeaderForm {
  readonly tree: FieldTree<T>;

  readonly #rejections = signal<readonly Rejection[]>([]);

  constructor(
    value: WritableSignal<T>,
    { schema, rules }: IRecordEditorOptions<T>,
    { isReadonly, isClosed }: HeaderLocks,
  ) {
    this.tree = form(value, (path: Untyped) => {
      readonly(path, { when: isReadonly });
      applyEach<Record<string, unknown>>(path, (field) =>
        disabled(field, { when: ({ state }) => isClosed() && state.formFieldBindings().some(ignoresReadonly) }),
      );
      validateTree(path, ({ fieldTree }) => this.#standingRejections(fieldTree));
      if (schema) {
        validateStandardSchema(path, schema as Untyped);
      }
      if (rules) {
        apply<T>(path, rules);
      }
    });
  }

  errors(): FieldErrors[] {
    const root = this.#root();
    const byField = new Map<string, FieldErrors['errors']>();
    for (const error of root.errorSummary()) {
      const field = error
        .fieldTree()
        .name()
        .slice(root.name().length + 1);
      byField.set(field, { [error.kind]: error, ...byField.get(field) });
    }
    return [...byField].map(([field, errors]) => ({ field, errors }));
  }

  isValidating(): boolean {
    return this.#root().pending();
  }

  touch(): void {
    this.#root().markAsTouched();
  }

  reset(): void {
    this.#root().reset();
  }

  reject(field: string, message: string): () => void {
    const state = fieldAt(this.tree, field)?.();
    const rejection = { field, message, value: state?.value() };
    state?.markAsTouched();
    this.#rejections.update((all) => [...all, rejection]);
    return () => this.#rejections.update((all) => all.filter((each) => each !== rejection));
  }

  elementOf(field: string): HTMLElement | undefined {
    return fieldAt(this.tree, field)?.().formFieldBindings()[0]?.element;
  }

  #root(): ReturnType<FieldTree<unknown>> {
    return (this.tree as FieldTree<unknown>)();
  }

  #standingRejections(root: unknown): ValidationError.WithFieldTree[] {
    return this.#rejections().flatMap(({ field, value, message }) => {
      const fieldTree = fieldAt(root, field);
      return fieldTree && isEqual(fieldTree().value(), value) ? { kind: 'rejected', message, fieldTree } : [];
    });
  }
}
