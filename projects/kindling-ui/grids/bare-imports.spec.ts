// Standalone components that import only what igx's examples import.
import { IgxColumnComponent } from 'kindling-ui/grids/core';
import { IgxGridComponent } from 'kindling-ui/grids/grid';
import { IgxHierarchicalGridComponent, IgxRowIslandComponent } from 'kindling-ui/grids/hierarchical-grid';
import { render, screen, settle, takeErrors } from '../test-support';
import { cellsOf, lookAt, renderGrid, rows } from '../test-support/grid';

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

describe('an attribute of ours', () => {
  const TEMPLATE = `<igx-hierarchical-grid [data]="data" primaryKey="id" igxSheet igxGridState>
    <igx-column field="city" wrap required /><igx-row-island key="streets" rowReorder />
  </igx-hierarchical-grid>`;

  it('is named, with what to import, when its directive is missing', async () => {
    await setUp(TEMPLATE);
    expect(
      takeErrors().map((error) => /"(\w+)" on <(.+)>.* Add (\w+)/.exec(String(error))?.slice(1).join(' ')),
    ).toEqual(
      jasmine.arrayWithExactContents([
        'igxSheet igx-hierarchical-grid IgxSheetDirective',
        'igxGridState igx-hierarchical-grid IgxGridStateDirective',
        'wrap igx-column IgxColumnWrapDirective',
        'required igx-column IgxColumnRequiredValidatorDirective',
        'rowReorder igx-row-island IgxRowReorderDirective',
      ]),
    );
  });

  it('is not named when its directive is there', async () => {
    await renderGrid(TEMPLATE, { data: places() });
    expect(takeErrors()).toEqual([]);
  });
});
