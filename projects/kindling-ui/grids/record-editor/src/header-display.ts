import { formatDate } from '@angular/common';
import { LOCALE_ID, inject } from '@angular/core';
import { IGridChange, IGridRejection } from 'kindling-ui/core';
import { messagesOf } from 'kindling-ui/grids/error-messages';
import { Display, SaverNeeds } from 'kindling-ui/grids/saving';
import { Untyped, isEqual, toText } from 'kindling-ui/internal';
import { HeaderForm } from './header-form';
import { IRecordEditorOptions } from './options';

const CONTROLS = 'input, select, textarea, [tabindex="0"]';
const DAY = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/;

function valueAt(header: unknown, field: string): Untyped {
  return field.split('.').reduce((holder: Untyped, step) => holder?.[step], header);
}

function controlIn(bound: HTMLElement | undefined): HTMLInputElement | undefined {
  return ((bound?.matches(CONTROLS) ? bound : bound?.querySelector(CONTROLS)) ?? undefined) as
    HTMLInputElement | undefined;
}

function labelOf(control: HTMLInputElement): string | undefined {
  const [id] = control.getAttribute('aria-labelledby')?.split(' ') ?? [];
  const label = control.ownerDocument.getElementById(id) ?? control.labels?.[0];
  return (control.getAttribute('aria-label') ?? label?.textContent)?.trim();
}

/** A level whose one record is shown by a form. Fields have the names that their labels give them. */
export class HeaderDisplay implements Display {
  readonly isHeader = true;

  readonly #locale = inject(LOCALE_ID);

  constructor(
    private readonly form: HeaderForm,
    private readonly value: () => unknown,
    private readonly grid: () => SaverNeeds,
    private readonly formatter: IRecordEditorOptions<unknown>['formatter'],
  ) {}

  /** Only a deletion asks for them, and a header is not deleted here. */
  fields(): string[] {
    return [];
  }

  titleOf(field: string): string {
    const control = controlIn(this.form.elementOf(field));
    return (control && labelOf(control)) || field;
  }

  textOf(field: string, record: object | null): string {
    const value = valueAt(record, field);
    const control = controlIn(this.form.elementOf(field));
    const isDate = value instanceof Date || DAY.test(toText(value));
    // Only its list knows the label of what the user has chosen.
    if (control?.role === 'combobox' && control.value && !isDate && isEqual(value, valueAt(this.value(), field))) {
      return control.value;
    }
    const own = this.formatter?.(value, field, record);
    return own ?? (isDate ? formatDate(value, 'mediumDate', this.#locale) : this.#plainText(value));
  }

  placeName(_key: unknown, field?: string): string {
    return field && this.form.elementOf(field) ? this.titleOf(field) : '';
  }

  /** Touching also hands over a value that a debounced field still holds. */
  endEdit(): boolean {
    this.form.touch();
    return true;
  }

  isValidating(): boolean {
    return this.form.isValidating();
  }

  invalidLines(): string[] {
    return this.form.errors().map(({ field, errors }) => {
      const message = messagesOf(this.grid(), errors, undefined).join('. ');
      return field ? `${this.titleOf(field)}: ${message}` : message;
    });
  }

  markRejection(_change: IGridChange, { field, message }: Pick<IGridRejection, 'field' | 'message'>): (() => void)[] {
    return field ? [this.form.reject(field, message)] : [];
  }

  /** Tells whether there was one. */
  focusFirstError(): boolean {
    const controls = this.form.errors().flatMap(({ field }) => controlIn(this.form.elementOf(field)) ?? []);
    const [first] = controls.sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
    first?.focus();
    return !!first;
  }

  #plainText(value: unknown): string {
    if (typeof value === 'boolean') {
      return this.grid().host.strings()[value ? 'igx_grid_boolean_true' : 'igx_grid_boolean_false'];
    }
    return toText(value);
  }
}
