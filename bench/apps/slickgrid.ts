import { Column, SlickDataView, SlickGrid } from 'slickgrid';
import { Harness, expose } from './harness';
import { BenchRecord, COLUMNS, COLUMN_WIDTH, OVERSCAN_ROWS, ROW_HEIGHT } from './records';

const view = new SlickDataView<BenchRecord>();
const host = document.querySelector('bench-root') as HTMLElement;
let grid: SlickGrid<BenchRecord>;

// As in its own examples: a data view sorts and filters, and tells the grid which rows to paint again.
function show(records: BenchRecord[]): void {
  host.style.cssText = 'display: block; width: 1300px; height: 800px';
  const columns = COLUMNS.map(({ field }, at): Column<BenchRecord> => ({
    id: at,
    field,
    name: field,
    width: COLUMN_WIDTH,
  }));
  view.setItems(records, 'key');
  grid = new SlickGrid(host, view, columns, {
    rowHeight: ROW_HEIGHT,
    minRowBuffer: OVERSCAN_ROWS,
    enableColumnReorder: false,
  });
  view.onRowCountChanged.subscribe(() => {
    grid.updateRowCount();
    grid.render();
  });
  view.onRowsChanged.subscribe((_event, { rows }) => {
    grid.invalidateRows(rows);
    grid.render();
  });
}

/** Text is compared by code unit, which is less work than a collator. */
function sort([field]: string[]): void {
  view.sort((a, b) => (a[field] < b[field] ? -1 : a[field] > b[field] ? 1 : 0), true);
}

function inOneRefresh(change: () => void): void {
  view.beginUpdate();
  change();
  view.reSort();
  view.endUpdate();
}

function update(records: BenchRecord[]): void {
  inOneRefresh(() => records.forEach((record) => view.updateItem(record['key'] as string, record)));
}

expose(
  new Harness({
    // The data view sorts the array that it is given.
    show: (records) => show(records.slice()),
    replace: (records) => inOneRefresh(() => view.setItems(records, 'key')),
    sort,
    filter: (field, text) => view.setFilter((record) => (record[field] as string).toLowerCase().includes(text)),
    edit: (record, field, value) => update([{ ...record, [field]: value as number }]),
    update: (records, amounts) => update(records.map((record, at) => ({ ...record, amount: amounts[at] }))),
    scroller: () => host.querySelector('.slick-viewport') as Element,
    cell: (row, column) => grid?.getCellNode(row, column) ?? null,
    serialAtPoint: (x, y) => document.elementFromPoint(x, y)?.closest('.slick-row')?.querySelector('.l0')?.textContent,
  }),
);
