import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { AgGridAngular, ICellRendererAngularComp } from 'ag-grid-angular';
import {
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  CsvExportModule,
  GridApi,
  GridOptions,
  ICellRendererParams,
  ModuleRegistry,
  RowSelectionModule,
  TextFilterModule,
} from 'ag-grid-community';
import { Harness, expose } from './harness';
import { BenchRecord, COLUMNS, COLUMN_WIDTH, OVERSCAN_ROWS, ROW_HEIGHT, wants } from './records';

ModuleRegistry.registerModules([
  ClientSideRowModelModule,
  ColumnApiModule,
  TextFilterModule,
  ...(wants('selection') ? [RowSelectionModule] : []),
  ...(wants('export') ? [CsvExportModule] : []),
  ...(wants('keys') ? [ClientSideRowModelApiModule] : []),
]);

const CELL_TYPES = { number: 'number', string: 'text', date: 'date' };

@Component({
  selector: 'bench-bold',
  template: '<b>{{ value() }}</b>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BoldCell implements ICellRendererAngularComp {
  protected readonly value = signal<unknown>('');

  agInit({ value }: ICellRendererParams): void {
    this.value.set(value);
  }

  refresh(params: ICellRendererParams): boolean {
    this.agInit(params);
    return true;
  }
}

@Component({
  selector: 'bench-root',
  imports: [AgGridAngular],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (records(); as data) {
      <ag-grid-angular style="display: block; width: 1300px; height: 800px" [rowData]="data" [gridOptions]="options" />
    }
  `,
})
export class AgGridBench {
  protected readonly records = signal<BenchRecord[] | null>(null);
  // Its fastest fair set-up: few modules, declared types, no animation, and row ids and a collator only where they are needed.
  protected readonly options: GridOptions = {
    rowHeight: ROW_HEIGHT,
    headerHeight: 40,
    rowBuffer: OVERSCAN_ROWS,
    animateRows: false,
    suppressFieldDotNotation: true,
    ...(wants('keys') && { getRowId: ({ data }) => data.key, deltaSort: true }),
    ...(wants('selection') && { rowSelection: { mode: 'multiRow' } }),
    columnDefs: COLUMNS.map(({ field, type }, at) => ({
      field,
      colId: COLUMNS.findIndex((column) => column.field === field) === at ? field : `${field}-${at}`,
      width: COLUMN_WIDTH,
      cellDataType: CELL_TYPES[type],
      filter: type === 'string',
      ...(wants('templates') && { cellRenderer: BoldCell }),
      ...(wants('accents') && type === 'string' && { comparator: new Intl.Collator('en-US').compare }),
    })),
  };
  private readonly grid = viewChild.required(AgGridAngular);

  constructor() {
    const api = (): GridApi => this.grid().api;
    const firstColumn = wants('selection') ? 2 : 1;
    expose(
      new Harness({
        show: (records) => this.records.set(records),
        replace: (records) => this.records.set(records),
        exportCsv: async () =>
          new Blob([api().getDataAsCsv({ columnKeys: COLUMNS.slice(0, 5).map(({ field }) => field) }) ?? '']),
        sort: (fields) =>
          api().applyColumnState({ state: fields.map((colId, sortIndex) => ({ colId, sort: 'asc', sortIndex })) }),
        filter: (field, filter) => api().setFilterModel({ [field]: { filterType: 'text', type: 'contains', filter } }),
        selectAll: () => api().selectAll(),
        edit: (record, field, value) => api().applyTransaction({ update: [{ ...record, [field]: value }] }),
        update: (records, amounts) =>
          api().applyTransaction({ update: records.map((record, at) => ({ ...record, amount: amounts[at] })) }),
        scroller: () => document.querySelector('.ag-grid-viewport, .ag-body-viewport') as Element,
        cell: (row, column) => document.querySelector(`[row-index="${row}"] [aria-colindex="${column + firstColumn}"]`),
        serialAtPoint: (x, y) =>
          document.elementFromPoint(x, y)?.closest('[role=row]')?.querySelector('[aria-colindex="1"]')?.textContent,
      }),
    );
  }
}

void bootstrapApplication(AgGridBench);
