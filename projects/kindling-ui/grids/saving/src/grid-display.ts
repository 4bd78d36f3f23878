import { IGridChange, IGridRejection, TransactionType } from 'kindling-ui/core';
import { markRejected, messagesOf } from 'kindling-ui/grids/error-messages';
import { Needs, stringsOf } from 'kindling-ui/grids/kernel';
import { SAVE_STRINGS } from 'kindling-ui/grids/saving/strings';
import { Untyped, fill, toText } from 'kindling-ui/internal';
import type { Display } from './levels';
import { patchedFields } from './three-way';

export type DisplayNeeds = Needs<
  Untyped,
  'settings' | 'host' | 'store' | 'pending' | 'cols' | 'formats' | 'texts' | 'rows' | 'validation' | 'editor'
>;

/** A level whose records are the rows of a grid. */
export class GridDisplay implements Display {
  constructor(
    private readonly parts: DisplayNeeds,
    private readonly isLines = false,
  ) {}

  fields(): string[] {
    return [...new Set(this.parts.cols.leaves().flatMap(({ field, compute }) => (!compute && field) || []))];
  }

  titleOf(field: string): string {
    return this.parts.cols.byField(field)?.title() ?? field;
  }

  textOf(field: string, record: object | null): string {
    const { cols, formats } = this.parts;
    const column = cols.byField(field);
    return column ? formats.label(column, record) : toText(cols.readerOf(field)(record));
  }

  placeName(key: unknown, field?: string): string {
    const row = this.#rowName(key);
    return field ? `${row}, ${this.titleOf(field)}` : row;
  }

  endEdit(): boolean {
    return this.parts.editor.leave();
  }

  isValidating(): boolean {
    return this.parts.validation.pending;
  }

  invalidLines(): string[] {
    const { parts } = this;
    const { pending, cols, validation } = parts;
    const records = validation.getInvalid().filter(({ key }) => pending.typeOf(key));
    return records.flatMap(({ key, errors, fields }) => {
      validation.markAsTouched(key);
      return [{ field: '', errors }, ...fields].flatMap(({ field, errors }) =>
        errors ? `${this.placeName(key, field)}: ${messagesOf(parts, errors, cols.byField(field)).join('. ')}` : [],
      );
    });
  }

  markRejection(change: IGridChange, { field, message }: Pick<IGridRejection, 'field' | 'message'>): (() => void)[] {
    const { validation } = this.parts;
    validation.markAsTouched(change.id, field ?? '');
    const form = validation.countedForm(change.id);
    const changed = change.type === TransactionType.UPDATE ? patchedFields(change.original, change.newValue) : [];
    const controls = (field ? [field] : changed).flatMap((name) => form?.controls.get(name) ?? []);
    // The row carries a message that has no cell.
    return (controls.length > 0 || !form ? controls : [form.group]).map((control) => markRejected(control, message));
  }

  /** A temporary key means nothing to the user, and neither does that of a line which no column shows. */
  #rowName(key: unknown): string {
    const { settings, host, pending, cols, rows } = this.parts;
    const strings = stringsOf(host, SAVE_STRINGS);
    const isCounted = this.isLines && !cols.visible().some(({ field }) => field === settings.primaryKey);
    const place = isCounted ? rows.indexOf(key) + 1 : 0;
    const isNew = pending.typeOf(key) === TransactionType.ADD;
    return isNew && !place ? strings.igx_save_new_row : fill(strings.igx_save_row, place || toText(key));
  }
}
