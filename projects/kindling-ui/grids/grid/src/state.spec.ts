import { IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { IgxGridStateDirective } from 'kindling-ui/grids/core';
import { settle } from '../../../test-support';
import { columnTexts, headers, people, renderGrid } from '../../../test-support/grid';
import fixture from '../../core/fixtures/grid-state-v1.json';

const SAVED = JSON.stringify(fixture);
const dated = () =>
  people().map((each, at) => ({ ...each, born: ['1815-12-10', '1906-12-09', '1912-06-23', '1930-05-11'][at] }));
const setUp = async (props = {}) => {
  const rendered = await renderGrid(
    `<igx-grid [igxGridState]="options" [data]="data" primaryKey="id" height="500px" rowSelection="multiple">
      <igx-column field="age" />
      <igx-column-group header="Person" collapsible><igx-column field="name" />@if (hasCity) { <igx-column field="city" [visibleWhenCollapsed]="true" /> }</igx-column-group>
      <igx-column field="born" dataType="date" /><igx-paginator />
    </igx-grid>`,
    { data: dated(), options: null, hasCity: true, ...props },
  );
  return { ...rendered, state: rendered.get(IgxGridStateDirective) };
};

describe('igxGridState', () => {
  it('opens version 1 whole, also before the data has come, and saves it the same', async () => {
    const { state, grid, host } = await setUp({ data: [] });
    state.setState(SAVED);
    await settle();
    host.data = dated();
    await settle();
    expect([headers(), columnTexts(1), grid.selectedRows, grid.getSelectedData()]).toEqual([
      ['Person', 'born', 'city', 'name'],
      ['Edsger'],
      [3, 4],
      [{ name: 'Edsger' }],
    ]);
    expect(JSON.parse(state.getState())).toEqual(fixture);
  });

  it('takes a state that the app has parsed, or that was never text', async () => {
    const { state } = await setUp();
    const parsed = JSON.parse(SAVED);
    state.setState(parsed);
    await settle();
    expect([columnTexts(1), parsed]).toEqual([['Edsger'], fixture]);
    state.setState(state.getState(false));
    expect(JSON.parse(state.getState())).toEqual(fixture);
  });

  it("keeps rows whose keys are dates, and the strategy of the grid's sort", async () => {
    const data = people().map((person) => ({ ...person, id: new Date(2024, 0, person.id) }));
    const { state, grid } = await setUp({ data });
    grid.sort({ fieldName: 'name', dir: SortingDirection.Asc, strategy: { sort: (all) => all.toReversed() } });
    grid.selectRows([data[1].id]);
    grid.pinRow(data[2].id);
    const saved = state.getState();
    grid.deselectAllRows();
    grid.unpinRow(data[2].id);
    state.setState(saved);
    await settle();
    expect([grid.selectedRows, columnTexts(1)]).toEqual([[data[1].id], ['Alan', 'Edsger', 'Grace', 'Ada']]);
  });

  it('refuses a value list that JSON.stringify has emptied', async () => {
    const { state } = await setUp();
    state.setState(SAVED);
    const emptied = JSON.stringify(state.getState(false, 'filtering'));
    expect(() => state.setState(emptied)).toThrowError(/damaged at filtering.*searchVal/);
  });

  it('skips a column that is gone, with its filter and group', async () => {
    const { state, grid } = await setUp({ hasCity: false });
    state.setState(SAVED, ['columns', 'sorting', 'filtering', 'groupBy']);
    expect([grid.groupingExpressions, grid.dataView.map(({ name }) => name)]).toEqual([
      [],
      ['Grace', 'Edsger', 'Alan'],
    ]);
  });

  it('keeps to the features that are asked for', async () => {
    const { state, grid } = await setUp({ options: { sorting: false } });
    state.setState(SAVED);
    expect([grid.sortingExpressions, Object.keys(state.getState(false, ['paging', 'sorting']))]).toEqual([
      [],
      ['version', 'paging'],
    ]);
  });

  for (const [given, message] of [
    [SAVED.slice(0, -9), /not valid JSON/],
    ['{"columns":[]}', /has no version/],
    ['null', /has no version/],
    [SAVED.replace('"version":1', '"version":2'), /has version 2.*Update kindling-ui/],
    [SAVED.replace('"recordsPerPage":2', '"recordsPerPage":0'), /damaged at paging.recordsPerPage/],
    [SAVED.replace('1900-06-01', 'soon'), /damaged at filtering.*searchVal/],
    [SAVED.replace('"210px"', '"1px; color: red"'), /damaged at columns\[3\].width/],
  ] as const) {
    it(`refuses a state whole: ${message.source}`, async () => {
      const { state } = await setUp();
      const before = state.getState();
      expect(() => state.setState(given)).toThrowError(message);
      expect(state.getState()).toBe(before);
    });
  }

  it('waits for generated columns', async () => {
    const { get, host } = await renderGrid(`<igx-grid igxGridState autoGenerate [data]="data" />`, { data: [] });
    get(IgxGridStateDirective).setState(SAVED, ['columns', 'sorting']);
    host.data = people();
    await settle();
    expect([headers(), columnTexts(2)[0]]).toEqual([['id', 'city', 'name'], 'Grace']);
  });

  it('covers child grids, and a cascade under a filter', async () => {
    const { grid, all, host } = await renderGrid<any>(
      `@if (shown) {
        <igx-tree-grid igxGridState [data]="tree" primaryKey="id" childDataKey="staff" rowSelection="multipleCascade" height="200px"><igx-column field="name" /></igx-tree-grid>
        <igx-hierarchical-grid #nested igxGridState [data]="tree" primaryKey="id" height="500px"><igx-column field="id" /><igx-row-island key="staff" primaryKey="id" autoGenerate /></igx-hierarchical-grid>
      }`,
      { shown: true, tree: [{ id: 0, staff: people() }] },
    );
    const nested = () => all(IgxGridStateDirective)[1].grid as any;
    grid.filter('name', 'Ada', IgxStringFilteringOperand.instance().condition('equals'));
    grid.selectRows([0]);
    nested().expandRow(0);
    await settle();
    nested().gridAPI.getChildGrids()[0].sort({ fieldName: 'age', dir: SortingDirection.Desc });
    const saved = all(IgxGridStateDirective).map((state) => state.getState());
    for (const shown of [false, true]) {
      host.shown = shown;
      await settle();
    }
    all(IgxGridStateDirective).forEach((state, at) => state.setState(saved[at]));
    await settle();
    all(IgxGridStateDirective)[0].grid.clearFilter();
    expect([
      all(IgxGridStateDirective)[0].grid.selectedRows,
      nested().gridAPI.getChildGrids()[0].dataView[0].name,
    ]).toEqual([[1], 'Grace']);
  });
});
