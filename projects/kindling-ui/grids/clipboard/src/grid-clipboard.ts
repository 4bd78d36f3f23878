import { PendingTasks } from '@angular/core';
import {
  CellSelector,
  ColumnState,
  GridFeature,
  IGridClipboardEvent,
  Outputs,
  RowArranger,
  Settings,
  isTemporal,
  mapIndexes,
} from 'kindling-ui/grids/kernel';
import type { PasteNeeds } from 'kindling-ui/grids/paste';
import { guardFormula, quoteField, toBoolean } from 'kindling-ui/internal';

export type ClipboardNeeds<T> = PasteNeeds<T> & {
  readonly settings: Settings<T, 'clipboardOptions'>;
  readonly outputs: Outputs<T, 'gridCopy'>;
  readonly arranger: Pick<RowArranger<T>, 'matching'>;
  readonly cellSelector: Pick<CellSelector<T>, 'height'>;
};

/** The cells alone, for grids: without the headers, formatters and formula guards that other programs get. */
export const OWN_TYPE = 'application/x-kindling-cells';

/** Loaded when a grid that takes pastes gets focus, so that it is there before the first one. */
let pasting: typeof import('kindling-ui/grids/paste') | undefined;

async function loadPasting(): Promise<void> {
  // A failed download is tried again at the next paste, which also tells the user.
  pasting ??= await import('kindling-ui/grids/paste').catch(() => undefined);
}

/** As spreadsheets of the grid's locale read it, with every digit. */
export function textOf<T>(needs: ClipboardNeeds<T>, column: ColumnState<T>, value: unknown): string {
  const yes = column.dataType === 'boolean' ? toBoolean(value) : null;
  const text = yes === null ? needs.texts.writePortable(column, value) : String(yes).toUpperCase();
  return isTemporal(column.dataType) ? text.replace(/(?<=\d)T(?=\d)/, ' ') : text;
}

function join(rows: readonly string[][], separator: string): string {
  return (
    rows.map((cells) => cells.map((text) => quoteField(text, separator)).join(separator)).join('\r\n') +
    (rows.at(-1)?.join('') ? '' : '\r\n')
  );
}

export function copy<T>(needs: ClipboardNeeds<T>, clipboard: DataTransfer): boolean {
  const { settings, outputs, host, store, cols, formats, arranger, cellSelector, navigation } = needs;
  const { copyHeaders = true, copyFormatters = true, separator = '\t' } = settings.clipboardOptions ?? {};
  const { records, length } = store.set();
  const wholeColumns = cols.visible().filter(({ selected }) => selected);
  const isWhole = wholeColumns.length > 0 && !navigation.activeCell();
  const selected = isWhole
    ? mapIndexes(arranger.matching(), length, (record) => ({ record, columns: wholeColumns }))
    : cellSelector.selectedRows();
  const loader = store.remote()?.loader;
  if (loader?.unloaded?.refusesCopy(isWhole ? !loader.isComplete?.() : selected.length < cellSelector.height())) {
    return false;
  }
  const used = new Set([...new Set(selected.map(({ columns }) => columns))].flat());
  const columns = cols.visible().filter((column) => used.has(column));
  const table = (write: (column: ColumnState<T>, record: T) => string): string[][] =>
    selected.map((row) =>
      columns.map((column) => (row.columns.includes(column) ? write(column, records[row.record]) : '')),
    );
  const plain = (column: ColumnState<T>, record: T): string =>
    textOf(needs, column, (column.lookup?.labelReader() ?? column.reader())(record));
  const cells = table(plain);
  const shown = table((column, record) =>
    copyFormatters && column.formatter ? formats.text(column, record) : plain(column, record),
  );
  const headers = copyHeaders ? [columns.map((column) => column.title())] : [];
  const args: IGridClipboardEvent = { data: [...headers, ...shown], cancel: columns.length === 0, owner: host.owner };
  const before = outputs.gridCopy.observed && JSON.stringify(args.data);
  if (!args.cancel) {
    outputs.gridCopy.emit(args);
  }
  if (!args.cancel) {
    clipboard.setData(
      'text/plain',
      join(
        args.data.map((row) => row.map(guardFormula)),
        separator,
      ),
    );
    // What a handler took out must not get away by this route.
    if (!before || before === JSON.stringify(args.data)) {
      clipboard.setData(OWN_TYPE, join(cells, '\t'));
    }
  }
  return !args.cancel;
}

function takesPastes<T>({ settings, cols }: ClipboardNeeds<T>): boolean {
  return settings.clipboardOptions?.paste !== false && cols.visible().some(({ editable }) => editable);
}

export function paste<T>(needs: ClipboardNeeds<T>, clipboard: DataTransfer, event: Event): boolean {
  const { host, navigation } = needs;
  const own = clipboard.getData(OWN_TYPE);
  const contents = { text: own || clipboard.getData('text/plain'), html: own ? '' : clipboard.getData('text/html') };
  if (!(contents.text || /<table/i.test(contents.html)) || !takesPastes(needs)) {
    return false;
  }
  if (pasting) {
    pasting.pasteContents(needs, contents, event);
    return true;
  }
  const target = navigation.active();
  host.injector.get(PendingTasks).run(async () => {
    await loadPasting();
    // If the user has moved on meanwhile, the values would land in other cells than they chose.
    if (pasting && navigation.active() === target) {
      pasting.pasteContents(needs, contents, event);
    } else {
      host.alert.set({ message: host.strings().igx_grid_paste_not_ready });
    }
  });
  return true;
}

/** Whether an editor is getting several cells, which it would run together. A text area holds lines and tabs well. */
function isBlockInEditor<T>({ editor }: ClipboardNeeds<T>, focused: Element | null, clipboard: DataTransfer): boolean {
  const draft = editor.draft();
  if (!draft?.cell() || !focused?.matches('.igx-grid__td--editing :is(input, textarea)')) {
    return false;
  }
  const text = clipboard.getData('text/plain').trim();
  const hasRows = text.includes('\n') && (!!draft.addition || clipboard.types.includes(OWN_TYPE));
  return focused.matches('input') ? text.includes('\t') || hasRows : text.includes('\t') && !!draft.addition;
}

/** On the document, since Firefox sends these events to the text selection, wherever focus is. */
function connectClipboard<T>(needs: ClipboardNeeds<T>, scroller: HTMLElement, signal: AbortSignal): void {
  const { settings, host } = needs;
  const listener = (event: ClipboardEvent): void => {
    const { clipboardData: clipboard } = event;
    const selection = scroller.ownerDocument.getSelection();
    const copiesText =
      event.type === 'copy' && selection?.isCollapsed === false && scroller.contains(selection.anchorNode);
    const focused = (scroller.getRootNode() as Document | ShadowRoot).activeElement;
    const isInEditor = event.type === 'paste' && scroller.contains(focused);
    if (
      clipboard &&
      (focused === scroller || (isInEditor && isBlockInEditor(needs, focused, clipboard))) &&
      !copiesText &&
      !event.defaultPrevented &&
      settings.clipboardOptions?.enabled !== false
    ) {
      if (host.runInZone(() => (event.type === 'copy' ? copy(needs, clipboard) : paste(needs, clipboard, event)))) {
        event.preventDefault();
      }
    }
  };
  scroller.addEventListener('focusin', () => takesPastes(needs) && loadPasting(), { signal });
  scroller.ownerDocument.addEventListener('copy', listener, { signal });
  scroller.ownerDocument.addEventListener('paste', listener, { signal });
}

/** Copies and pastes cells. */
export function copyAndPaste<T>(needs: ClipboardNeeds<T>): GridFeature<T> {
  return { listen: (scroller, signal) => connectClipboard(needs, scroller, signal) };
}
