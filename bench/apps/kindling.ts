import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { IGX_GRID_DIRECTIVES, IgxGridComponent } from 'kindling-ui/grids/grid';
import { expose } from './harness';
import { BenchRecord, COLUMNS, COLUMN_WIDTH, ROW_HEIGHT } from './records';

@Component({
  selector: 'bench-root',
  imports: [IGX_GRID_DIRECTIVES],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (records(); as data) {
      <igx-grid [data]="data" primaryKey="id" width="1300px" height="800px" [rowHeight]="rowHeight">
        @for (column of columns; track column) {
          <igx-column [field]="column.field" [dataType]="column.type" [width]="columnWidth" sortable />
        }
      </igx-grid>
    }
  `,
})
export class KindlingBench {
  protected readonly records = signal<BenchRecord[] | null>(null);
  protected readonly columns = COLUMNS;
  protected readonly columnWidth = COLUMN_WIDTH;
  protected readonly rowHeight = ROW_HEIGHT;
  private readonly grid = viewChild.required(IgxGridComponent);

  constructor() {
    expose({
      show: (records) => this.records.set(records),
      sort: (fieldName) => this.grid().sort({ fieldName, dir: SortingDirection.Asc }),
      filter: (field, text) =>
        this.grid().filter(field, text, IgxStringFilteringOperand.instance().condition('contains'), true),
      scroller: () => document.querySelector('[role=grid]') as Element,
      idCell: (row) => document.querySelector(`[aria-rowindex="${row + 2}"] > [aria-colindex="1"]`),
    });
  }
}

void bootstrapApplication(KindlingBench);
