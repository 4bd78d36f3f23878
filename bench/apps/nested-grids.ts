import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { SortingDirection } from 'kindling-ui/core';
import { IGX_HIERARCHICAL_GRID_DIRECTIVES } from 'kindling-ui/grids/hierarchical-grid';
import { IgxTreeGridComponent } from 'kindling-ui/grids/tree-grid';
import { expose } from './harness';
import { painted, watchFrames } from './painted';
import { BenchRecord, COLUMNS, COLUMN_WIDTH, ROW_HEIGHT, createRecords, wants } from './records';

const BRANCHES = 10;

function firstCellOf(row: number): number {
  return Number(
    document.querySelector(`[aria-rowindex="${row + 2}"] > [aria-colindex="1"]`)?.textContent?.replace(/\D/g, '') ||
      NaN,
  );
}

@Component({
  selector: 'bench-root',
  imports: [IGX_HIERARCHICAL_GRID_DIRECTIVES, IgxTreeGridComponent],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (nodes(); as data) {
      <igx-tree-grid
        primaryKey="key"
        [foreignKey]="isNested ? null : 't6'"
        [childDataKey]="isNested ? 'children' : null"
        expansionDepth="0"
        width="1300px"
        height="800px"
        [data]="data"
        [rowHeight]="rowHeight"
      >
        @for (column of columns; track column) {
          <igx-column [field]="column.field" [dataType]="column.type" [width]="$first ? 300 : columnWidth" />
        }
      </igx-tree-grid>
    }
    @if (parents(); as data) {
      <igx-hierarchical-grid primaryKey="id" expandChildren width="1300px" height="800px" [data]="data">
        <igx-column field="id" />
        <igx-row-island key="children" primaryKey="id"
          ><igx-column field="id" /><igx-column field="name"
        /></igx-row-island>
      </igx-hierarchical-grid>
    }
  `,
})
export class NestedGridsBench {
  protected readonly nodes = signal<BenchRecord[] | null>(null);
  protected readonly parents = signal<object[] | null>(null);
  protected readonly columns = COLUMNS;
  protected readonly columnWidth = COLUMN_WIDTH;
  protected readonly rowHeight = ROW_HEIGHT;
  protected readonly isNested = wants('nested');
  private readonly tree = viewChild.required(IgxTreeGridComponent);
  private records: BenchRecord[] = [];
  private gap = 0;

  constructor() {
    expose(this);
  }

  /** The flat benchmark's records, with ten roots and ten children a node. They are linked by key, or else nested. */
  generate(count: number): void {
    this.records = createRecords(count);
    this.records.forEach((record, index) => {
      record['t6'] = this.records[Math.floor(index / BRANCHES) - 1]?.['key'] ?? '';
      if (this.isNested && (index + 1) * BRANCHES < count) {
        Object.assign(record, { children: this.childrenOf(index) });
      }
    });
  }

  /** Shows the grid before its data, as an app that fetches does. The first paint is measured on its own. */
  async showEmpty(): Promise<void> {
    this.nodes.set([]);
    await painted(() => !!document.querySelector('[role=treegrid] [role=columnheader]'));
  }

  /** Milliseconds for all three, each until it is painted. */
  async loadSortAndExpand(): Promise<number> {
    const leastUnder = (parent: number): number =>
      Number(this.childrenOf(parent).sort((a, b) => Number(a['amount']) - Number(b['amount']))[0]['serial']);
    const root = leastUnder(-1);
    const child = leastUnder(root);
    const stopWatching = watchFrames();
    const start = performance.now();
    this.nodes.set(this.isNested ? this.childrenOf(-1) : this.records);
    await painted(() => firstCellOf(9) === 9);
    this.tree().sort({ fieldName: 'amount', dir: SortingDirection.Asc });
    await painted(() => firstCellOf(0) === root);
    this.tree().expandAll();
    await painted(
      () =>
        firstCellOf(1) === child &&
        document.querySelector('[role=treegrid]')?.ariaRowCount === String(this.records.length + 1),
    );
    this.gap = stopWatching();
    return performance.now() - start;
  }

  takeLongestGap(): number {
    return this.gap;
  }

  /** The most elements that the page has while it scrolls, by steps and by jumps, through expanded parents. */
  async scrollParents(count: number): Promise<number> {
    const children = (id: number): object[] =>
      Array.from({ length: 3 }, (_, at) => ({ id: at, name: `Child of ${id}` }));
    this.parents.set(Array.from({ length: count }, (_, id) => ({ id, children: children(id) })));
    const isFilled = (): boolean =>
      [200, 400, 600].every((y) => !!document.elementFromPoint(600, y)?.closest('[role=row]')) &&
      !document.querySelector('.igx-grid__child:empty');
    await painted(isFilled);
    const scroller = document.querySelector('[role=treegrid]') as Element;
    let most = 0;
    for (let step = 1; step <= 60; step++) {
      scroller.scrollTop = step % 6 === 0 ? (step / 60) * scroller.scrollHeight : scroller.scrollTop + 250;
      await painted(isFilled);
      most = Math.max(most, document.querySelectorAll('*').length);
    }
    return most;
  }

  private childrenOf(parent: number): BenchRecord[] {
    return this.records.slice((parent + 1) * BRANCHES, (parent + 2) * BRANCHES);
  }
}

void bootstrapApplication(NestedGridsBench);
