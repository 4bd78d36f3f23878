import { ApplicationRef, ChangeDetectionStrategy, Component, inject, signal, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { ColumnPinningPosition, IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { importCsv } from 'kindling-ui/csv';
import {
  ColumnDef,
  IgxCsvExporterOptions,
  IgxCsvExporterService,
  IgxExcelExporterOptions,
  IgxExcelExporterService,
} from 'kindling-ui/grids/core';
import { IGX_GRID_DIRECTIVES, IgxGridComponent } from 'kindling-ui/grids/grid';
import { importXlsx } from 'kindling-ui/xlsx';
import { Harness, expose } from './harness';
import { BenchRecord, COLUMNS, COLUMN_WIDTH, ROW_HEIGHT, wants } from './records';

@Component({
  selector: 'bench-root',
  imports: [IGX_GRID_DIRECTIVES],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ng-template #bold let-value
      ><b>{{ value }}</b></ng-template
    >
    @if (records(); as data) {
      <igx-grid
        primaryKey="key"
        width="1300px"
        height="800px"
        [data]="data"
        [columnDefs]="columnDefs"
        [rowHeight]="rowHeight"
        [batchEditing]="wants.batch"
        [immutable]="wants.immutable"
        [rowSelection]="wants.selection ? 'multiple' : 'none'"
      >
        @for (column of columns; track $index) {
          <igx-column
            sortable
            [field]="column.field"
            [dataType]="column.type"
            [width]="columnWidth"
            [cellTemplate]="wants.templates ? bold : null"
            [hasSummary]="wants.summaries && column.field === 'amount'"
          />
        }
        @for (field of computedFields; track field) {
          <igx-column
            pinned
            dataType="number"
            summaries="sum"
            [field]="field"
            [width]="columnWidth"
            [pinningPosition]="atEnd"
            [compute]="formulas[field]"
          />
        }
      </igx-grid>
    }
  `,
})
export class KindlingBench {
  protected readonly records = signal<BenchRecord[] | null>(null);
  protected readonly columns = wants('defs') ? [] : COLUMNS;
  protected readonly columnDefs: ColumnDef<BenchRecord>[] | null = wants('defs')
    ? COLUMNS.map(({ field, type }) => ({ field, dataType: type, width: COLUMN_WIDTH, sortable: true }))
    : null;
  protected readonly columnWidth = COLUMN_WIDTH;
  protected readonly rowHeight = ROW_HEIGHT;
  protected readonly wants = {
    templates: wants('templates'),
    batch: wants('batch'),
    immutable: wants('immutable'),
    selection: wants('selection'),
    summaries: wants('summaries'),
  };
  protected readonly formulas: Record<'net' | 'tax' | 'gross', (record: BenchRecord) => number> = {
    net: (record) => Number(record['amount']) * 3,
    tax: (record) => Number(record['net']) * this.taxRate(),
    gross: (record) => Number(record['net']) + Number(record['tax']),
  };
  protected readonly computedFields = wants('computed') ? (['net', 'tax', 'gross'] as const) : [];
  /** Pinned there, they and their totals are in view. */
  protected readonly atEnd = ColumnPinningPosition.End;
  private readonly taxRate = signal(0.2);
  private readonly grid = viewChild.required<IgxGridComponent<BenchRecord>>(IgxGridComponent);

  constructor() {
    const { grid } = this;
    const app = inject(ApplicationRef);
    const exporters = { xlsx: inject(IgxExcelExporterService), csv: inject(IgxCsvExporterService) };
    const firstColumn = this.wants.selection ? 2 : 1;
    const withoutDownload = <Options extends object>(options: Options): Options =>
      Object.assign(options, { download: false });
    const filter = (field: string, text: string): void =>
      grid().filter(field, text, IgxStringFilteringOperand.instance().condition('contains'), true);
    const fiveColumns = (): IgxGridComponent<BenchRecord> => {
      grid()
        .columns.slice(5)
        .forEach((column) => (column.hidden = true));
      return grid();
    };

    /** With what the peer does not have. */
    class OwnHarness extends Harness {
      group(fieldName: string): Promise<number> {
        const isGrouped = (): boolean =>
          !!document.querySelector('[aria-rowindex="2"][aria-expanded]') &&
          document.querySelectorAll('.igx-grid-summary').length > 1;
        grid().summaryPosition = 'top';
        return this.timeUntil(() => grid().groupBy({ fieldName, dir: SortingDirection.Asc }), isGrouped);
      }

      /** The computed columns rise with the amount, so they have the same first row. */
      sortLikeAmount(fieldName: string): Promise<number> {
        const least = this.records.reduce((best, record) => (record['amount'] < best['amount'] ? record : best));
        return this.timeUntil(
          () => grid().sort({ fieldName, dir: SortingDirection.Asc }),
          () => this.serialAt(0) === least['serial'],
        );
      }

      /** Until the last row is known. With `isAtOnce` it is asked for right away, which makes the sort run in one go. */
      async sortToLastRow(fieldName: string, isAtOnce: boolean): Promise<number> {
        const lastRow = (): unknown => grid().getRowByIndex(this.records.length - 1).data[fieldName];
        const greatest = this.records.reduce((most, record) => (record[fieldName] > most[fieldName] ? record : most));
        const sort = async (): Promise<void> => {
          grid().sort({ fieldName, dir: SortingDirection.Asc });
          await (isAtOnce ? lastRow() : app.whenStable());
        };
        return this.timeUntil(sort, () => lastRow() === greatest[fieldName]);
      }

      /** Until the last match is known. */
      async filterToLastRow(field: string, text: string, isAtOnce: boolean): Promise<number> {
        const matches = this.records.filter((record) => String(record[field]).includes(text));
        const lastRow = (): unknown => grid().getRowByIndex(matches.length - 1).data;
        const run = async (): Promise<void> => {
          filter(field, text);
          await (isAtOnce ? lastRow() : app.whenStable());
        };
        return this.timeUntil(run, () => lastRow() === matches.at(-1));
      }

      search(text: string): Promise<number> {
        return this.timeUntil(
          () => grid().findNextAsync(text),
          () => !!document.querySelector('[role=grid] .igx-highlight__active'),
        );
      }

      /** Reads the file that was last exported. */
      importFile(kind: 'csv' | 'xlsx'): Promise<number> {
        const file = new Blob([this.exported]);
        let count = 0;
        const read = async (): Promise<void> => {
          count = (await (kind === 'csv' ? importCsv(file) : importXlsx(file))).data.length;
        };
        return this.timeUntil(read, () => count === this.records.length);
      }

      exportXlsx(): Promise<number> {
        return this.timeExport(() =>
          exporters.xlsx.export(fiveColumns(), withoutDownload(new IgxExcelExporterOptions('bench'))),
        );
      }
    }

    expose(
      new OwnHarness({
        show: (records) => this.records.set(records),
        replace: (records) => this.records.set(records),
        exportCsv: () => exporters.csv.export(fiveColumns(), withoutDownload(new IgxCsvExporterOptions('bench'))),
        sort: (fields) => grid().sort(fields.map((fieldName) => ({ fieldName, dir: SortingDirection.Asc }))),
        filter,
        idle: () => app.whenStable(),
        selectAll: () => grid().selectAllRows(),
        edit: ({ key }, field, value) => grid().updateCell(value, key, field),
        update: (records, amounts) => grid().applyUpdates(records.map(({ key }, at) => ({ key, amount: amounts[at] }))),
        scroller: () => document.querySelector('[role=grid]') as Element,
        cell: (row, column) =>
          document.querySelector(`[aria-rowindex="${row + 2}"] > [aria-colindex="${column + firstColumn}"]`),
        serialAtPoint: (x, y) =>
          document.elementFromPoint(x, y)?.closest('[role=row]')?.querySelector('[aria-colindex="1"]')?.textContent,
      }),
    );
  }
}

void bootstrapApplication(KindlingBench);
