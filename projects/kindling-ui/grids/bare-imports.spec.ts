// Standalone components that import only what igx's examples import.
import { IgxColumnComponent } from 'kindling-ui/grids/core';
import { IgxGridComponent } from 'kindling-ui/grids/grid';
import { IgxHierarchicalGridComponent, IgxRowIslandComponent } from 'kindling-ui/grids/hierarchical-grid';
import { render, screen, settle } from '../test-support';
import { cellsOf, lookAt, rows } from '../test-support/grid';

const IMPORTS = [IgxGridComponent, IgxHierarchicalGridComponent, IgxRowIslandComponent, IgxColumnComponent];
const places = () => ['Oslo', 'Oslo', 'Rome'].map((city, id) => ({ id, city }));
const handles = () => screen.queryAllByRole('img', { name: /drag/i }).length;
const repeats = () => rows().map((row) => getComputedStyle(cellsOf(row).at(-1)!).color === 'rgba(0, 0, 0, 0)');

async function setUp(template: string, props = {}) {
  const rendered = await render(template, IMPORTS, { data: places(), ...props });
  const grid: any = rendered.get(IgxGridComponent) ?? rendered.get(IgxHierarchicalGridComponent);
  lookAt(grid);
  return grid;
}

describe("igx's inputs, with igx's imports", () => {
  it('work from the template', async () => {
    await setUp(
      '<igx-grid [data]="data" [rowDraggable]="true" cellMergeMode="always"><igx-column field="city" [merge]="true" /></igx-grid>',
    );
    expect([handles(), repeats()]).toEqual([3, [false, true, false]]);
  });

  it('work from code, and in columnInit', async () => {
    const grid = await setUp('<igx-grid [data]="data" autoGenerate (columnInit)="$event.merge = true" />');
    expect([handles(), repeats()]).toEqual([0, [false, false, false]]);
    Object.assign(grid, { rowDraggable: true, cellMergeMode: 'always' });
    await settle();
    expect([handles(), repeats()]).toEqual([3, [false, true, false]]);
  });

  it('work on a row island', async () => {
    const grid = await setUp(
      `<igx-hierarchical-grid [data]="data" height="500px" expandChildren><igx-column field="name" />
        <igx-row-island key="places" rowDraggable cellMergeMode="always"><igx-column field="city" merge /></igx-row-island>
      </igx-hierarchical-grid>`,
      { data: [{ name: 'Europe', places: places() }] },
    );
    lookAt(grid.gridAPI.getChildGrids()[0]);
    expect([handles(), repeats()]).toEqual([3, [false, true, false]]);
  });
});
