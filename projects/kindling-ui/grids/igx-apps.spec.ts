// What apps that were written for igx, and the examples in its specs, expect of the grids.
import {
  ColumnType,
  DataUtil,
  IGX_GRID_DIRECTIVES,
  IgxNumberSummaryOperand,
  IgxStringFilteringOperand,
  SortingDirection,
} from 'kindling-ui';
import { click, render, screen, settle, textOf } from '../test-support';
import { cell, renderGrid } from '../test-support/grid';

const people = () => [
  { id: 1, name: 'Ada', age: 36 },
  { id: 2, name: 'Bo had a name that is far too long for it', age: 20 },
];
const setUp = (content = '', attributes = '') =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="300px" columnSelection="multiple" ${attributes}>
      <igx-column field="name" width="120" additionalTemplateContext="!">
        <ng-template igxCell let-value let-mark="additionalTemplateContext">{{ value }}{{ mark }}</ng-template>
        <ng-template igxHeader><div>Name</div><i>*</i></ng-template>
      </igx-column>
      <igx-column field="age" dataType="number" width="135" /><igx-column field="id" hidden />${content}
    </igx-grid>`,
    { data: people(), asked: [] },
  );

describe('a grid in an igx app', () => {
  it('has the members that it uses', async () => {
    const { grid, host } = await setUp();
    const height: string = grid.height;
    grid.getCellByKey(1, 'age').value = 37;
    grid.navigation.setActiveNode({ row: 1, column: 1 });
    grid.selectAllColumns();
    grid.columnPin.subscribe((args) => (args.insertAtIndex = 0));
    grid.columns.slice(0, 2).forEach((column: ColumnType) => column.pin());
    expect([height, host.data[0].age, grid.hiddenColumnsCount, grid.selectedColumns().length]).toEqual([
      '300px',
      37,
      1,
      2,
    ]);
    expect(grid.pinnedColumns.map(({ field }) => field)).toEqual(['age', 'name']);
    expect(grid.navigation.activeNode).toEqual(grid.getCellByKey(2, 'age').selectionNode);

    grid.findNext('ad');
    host.data[0].name = 'Eve';
    expect(grid.refreshSearch()).toBe(1);
    expect(grid.lastSearchInfo.matchInfoCache).toEqual([{ row: host.data[1], column: 'name', index: 0 }]);
  });

  it('turns summaries on and off, and cuts a label before its value', async () => {
    const { grid, host } = await setUp();
    host.data[0].age = 1234567;
    grid.enableSummaries([{ fieldName: 'age', customSummary: IgxNumberSummaryOperand }]);
    grid.markForCheck();
    await settle();
    expect(grid.getColumnByName('age').summaries.operate([1, 2])[3].summaryResult).toBe(3);
    // In any font, this leaves 16px beside the value.
    const sum = screen.getByText('1,234,587');
    grid.getColumnByName('age').width = `${135 - sum.parentElement!.clientWidth + sum.scrollWidth + 16}px`;
    await settle();
    const isCut = (text: string) => screen.getByText(text).scrollWidth > screen.getByText(text).clientWidth;
    expect(['1,234,587', 'Sum'].map(isCut)).toEqual([false, true]);
    grid.disableSummaries('age');
    await settle();
    expect(screen.queryByText('Sum')).toBeNull();
  });

  it('cuts a template’s text with an ellipsis, keeps a header template on one line, and shows its scrollbars inside padding', async () => {
    const { grid } = await setUp('<igx-column width="3000" />', 'style="padding: 24px"');
    const { display, textOverflow } = getComputedStyle(cell('Ada!'));
    expect([display, textOverflow]).toEqual(['block', 'ellipsis']);
    expect(screen.getByText('*').offsetLeft).toBeGreaterThan(screen.getByText('Name').offsetLeft);
    const [inner, outer] = [screen.getByRole('grid'), grid.nativeElement].map((each) => each.getBoundingClientRect());
    expect([outer.right - inner.right, outer.bottom - inner.bottom]).toEqual([25, 25]);
  });

  it('asks for a range only once it has data', async () => {
    const { host } = await renderGrid(
      `<igx-grid [data]="data" height="300px" (dataPreLoad)="asked.push($event)"><igx-column field="id" /></igx-grid>`,
      { data: null, asked: [] },
    );
    expect(host.asked).toEqual([]);
    host.data = people();
    await settle();
    expect(host.asked.length).toBeGreaterThan(0);
  });

  it('lists given columns by name, and takes the exporter’s texts', async () => {
    await render(
      `<igx-grid #grid [data]="[]" height="200px"><igx-column field="b" /><igx-column field="a" />
        <igx-grid-toolbar><igx-grid-toolbar-actions><igx-grid-toolbar-exporter><span csvText>Plain</span></igx-grid-toolbar-exporter></igx-grid-toolbar-actions></igx-grid-toolbar>
      </igx-grid><igx-column-actions columnDisplayOrder="Alphabetical" [columns]="grid.columns" />`,
      [IGX_GRID_DIRECTIVES],
    );
    expect(screen.getAllByRole('checkbox').map(textOf)).toEqual(['a', 'b']);
    await click(screen.getByRole('button', { name: 'Export' }));
    expect(textOf(screen.getAllByRole('menuitem')[1])).toBe('Plain');
  });

  it('lets a tree grid’s actions depend on the level of the row', async () => {
    const { grid } = await renderGrid(
      `<igx-tree-grid [data]="data" primaryKey="id" foreignKey="boss" rowEditable height="300px"><igx-column field="name" />
        <igx-action-strip #strip><igx-grid-editing-actions [addChild]="strip.context.level < 1" /></igx-action-strip>
      </igx-tree-grid>`,
      {
        data: [
          { id: 1, name: 'Ada' },
          { id: 2, name: 'Bo', boss: 1 },
        ],
      },
    );
    expect([textOf(cell('Bo')), grid.getRowByKey(2).treeRow.level]).toEqual(['Bo', 1]);
  });

  it('takes an operand with a private constructor, and sorts an array without a grid', () => {
    class Own extends IgxStringFilteringOperand {
      private constructor() {
        super();
      }
    }
    expect([Own.instance() instanceof Own, Own.applyIgnoreCase('Ab', true)]).toEqual([true, 'ab']);
    expect(DataUtil.sort(people(), [{ fieldName: 'age', dir: SortingDirection.Asc }]).map(({ id }) => id)).toEqual([
      2, 1,
    ]);
  });
});
