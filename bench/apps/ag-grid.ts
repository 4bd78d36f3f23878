import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { AgGridAngular } from 'ag-grid-angular';
import {
  ClientSideRowModelModule,
  ColumnApiModule,
  GridOptions,
  ModuleRegistry,
  TextFilterModule,
} from 'ag-grid-community';
import { expose } from './harness';
import { BenchRecord, COLUMNS, COLUMN_WIDTH, ROW_HEIGHT } from './records';

ModuleRegistry.registerModules([ClientSideRowModelModule, ColumnApiModule, TextFilterModule]);

const CELL_TYPES = { number: 'number', string: 'text', date: 'date' };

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
  // Its fastest fair set-up: few modules, declared types, and no animation, row ids or locale-aware sorting.
  protected readonly options: GridOptions = {
    rowHeight: ROW_HEIGHT,
    headerHeight: 40,
    animateRows: false,
    suppressFieldDotNotation: true,
    columnDefs: COLUMNS.map(({ field, type }) => ({
      field,
      width: COLUMN_WIDTH,
      cellDataType: CELL_TYPES[type],
      filter: type === 'string',
    })),
  };
  private readonly grid = viewChild.required(AgGridAngular);

  constructor() {
    expose({
      show: (records) => this.records.set(records),
      sort: (colId) => this.grid().api.applyColumnState({ state: [{ colId, sort: 'asc' }] }),
      filter: (field, filter) =>
        this.grid().api.setFilterModel({ [field]: { filterType: 'text', type: 'contains', filter } }),
      scroller: () => document.querySelector('.ag-grid-viewport, .ag-body-viewport') as Element,
      idCell: (row) => document.querySelector(`[row-index="${row}"] [col-id="id"]`),
    });
  }
}

void bootstrapApplication(AgGridBench);
