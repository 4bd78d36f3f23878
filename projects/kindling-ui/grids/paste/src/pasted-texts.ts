// A text column may show and take its values in another form than it stores them in, such as (800) 555-0199.
import { EmbeddedViewRef } from '@angular/core';
import { FormControl } from '@angular/forms';
import { ColumnState, GridFormats, Reading, ValueTexts } from 'kindling-ui/grids/kernel';
import { toText } from 'kindling-ui/internal';
import { TextReader, textReaders } from 'kindling-ui/internal/forms';

interface TextNeeds<T> {
  readonly formats: Pick<GridFormats<T>, 'valueText'>;
  readonly texts: Pick<ValueTexts<T>, 'read'>;
}

interface HiddenEditor<T> {
  readonly view: EmbeddedViewRef<{ cell: { row: { data: T } } }>;
  readonly read: TextReader | undefined;
}

/** Makes the column's own editor outside the page, until the current task ends. Nothing is entered into it. */
function makeEditor<T>(column: ColumnState<T>, record: T, onEnd: () => void): HiddenEditor<T> | undefined {
  const cell = { column: column.handle, row: { data: record }, value: '', editValue: '' };
  const template = column.cellEditorTemplate ?? column.templateFor('editor');
  const view = template?.createEmbeddedView({ $implicit: '', cell, formControl: new FormControl('') });
  if (!view) {
    return undefined;
  }
  queueMicrotask(() => {
    view.destroy();
    onEnd();
  });
  const inputs = view.rootNodes.flatMap((node) =>
    node instanceof Element ? [node, ...node.querySelectorAll('input')] : [],
  );
  return { view, read: inputs.map((input) => textReaders.get(input)).find(Boolean) };
}

/** The value that the formatter shows as this text, if it differs only by signs or by what stands around it. */
function unformatted<T>(
  { formats }: TextNeeds<T>,
  column: ColumnState<T>,
  text: string,
  before: unknown,
  record: T,
): string {
  const show = (value: unknown): string => formats.valueText(column, value, record);
  if (!column.formatter || text === '' || show(text) === text) {
    return text;
  }
  const [prefix, suffix = ''] = show(before).split(toText(before) || '\0');
  const inner = text.slice(prefix.length, text.length - suffix.length);
  return (
    [inner, text.replace(/[^\p{L}\p{N}]/gu, ''), text.replace(/\D/g, '')].find((each) => each && show(each) === text) ??
    text
  );
}

/** Reads what is pasted into a text column through the mask of its editor, or else back through its formatter. */
export function pastedTextReader<T>(
  needs: TextNeeds<T>,
  column: ColumnState<T>,
): (text: string, before: unknown, record: T) => Reading {
  let editor: HiddenEditor<T> | undefined;
  return (text, before, record) => {
    editor ??= makeEditor(column, record, () => (editor = undefined));
    if (!editor?.read) {
      return needs.texts.read(column, unformatted(needs, column, text, before, record), before);
    }
    // The mask may depend on the record.
    editor.view.context.cell.row = { data: record };
    editor.view.detectChanges();
    const reading = editor.read(unformatted(needs, column, text, before, record));
    return 'error' in reading ? reading : needs.texts.read(column, toText(reading.value), before);
  };
}
