import {
  ColumnState,
  GridParts,
  IGridClipboardEvent,
  isCancelled,
  isTemporal,
  mapIndexes,
} from 'kindling-ui/grids/kernel';
import { GRID_CELLS_TYPE, toBoolean } from 'kindling-ui/internal';
import { guardFormula, quoteField } from 'kindling-ui/internal/spreadsheet-text';

export type CopyNeeds<T> = Pick<
  GridParts<T>,
  'settings' | 'outputs' | 'host' | 'store' | 'cols' | 'formats' | 'texts' | 'arranger' | 'cellSelector' | 'navigation'
>;

/** As spreadsheets of the grid's locale read it, with every digit. */
export function textOf<T>(needs: CopyNeeds<T>, column: ColumnState<T>, value: unknown): string {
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

export function copy<T>(needs: CopyNeeds<T>, clipboard: DataTransfer): boolean {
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
  const args: IGridClipboardEvent = { data: [...headers, ...shown], cancel: false, owner: host.owner };
  const before = outputs.gridCopy.observed && JSON.stringify(args.data);
  if (columns.length === 0 || isCancelled(outputs.gridCopy, args)) {
    return false;
  }
  const guarded = args.data.map((row) => row.map(guardFormula));
  clipboard.setData('text/plain', join(guarded, separator));
  // What a handler took out must not get away by this route.
  if (!before || before === JSON.stringify(args.data)) {
    clipboard.setData(GRID_CELLS_TYPE, join(cells, '\t'));
  }
  return true;
}
