// A text column may show and take its values in another form than it stores them in, such as (800) 555-0199.
import { EmbeddedViewRef } from '@angular/core';
import { FormControl } from '@angular/forms';
import { ColumnState, Reading } from 'kindling-ui/grids/kernel';
import { toText } from 'kindling-ui/internal';
import { TextReader, textReaders } from 'kindling-ui/internal/forms';
import { BlockNeeds } from './paste-needs';

export type PastedReader<T> = (text: string, before: unknown, record: T) => Reading;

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
function unformatted(text: string, before: unknown, show: (value: unknown) => string): string {
  if (text === '' || show(text) === text) {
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
export function pastedTextReader<T>({ formats, texts }: BlockNeeds<T>, column: ColumnState<T>): PastedReader<T> {
  let editor: HiddenEditor<T> | undefined;
  return (given, before, record) => {
    const show = (value: unknown): string => formats.valueText(column, value, record);
    const text = column.formatter ? unformatted(given, before, show) : given;
    editor ??= makeEditor(column, record, () => (editor = undefined));
    if (!editor?.read) {
      return texts.read(column, text, before);
    }
    // The mask may depend on the record.
    editor.view.context.cell.row = { data: record };
    editor.view.detectChanges();
    const reading = editor.read(text);
    return 'error' in reading ? reading : texts.read(column, toText(reading.value), before);
  };
}
