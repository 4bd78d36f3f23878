import {
  FormattedValuesFilteringStrategy,
  IgxNumberFilteringOperand,
  IgxStringFilteringOperand,
  SortingDirection,
} from 'kindling-ui/core';
import { IgxTreeGridComponent } from 'kindling-ui/grids/tree-grid';
import { click, expectAccessible, press, screen, settle } from '../../../test-support';
import {
  cell,
  columnTexts,
  drag,
  edit,
  editor,
  header,
  headers,
  openEditor,
  people,
  pick,
  renderGrid,
  table,
} from '../../../test-support/grid';

async function setUp(options = '', expressions = [{ fieldName: 'city', dir: SortingDirection.Asc }]) {
  const data: any[] = people();
  const sums = [{ field: 'age', aggregate: (_, records) => records.reduce((sum, { age }) => sum + (age ?? 0), 0) }];
  const rendered = await renderGrid<IgxTreeGridComponent>(
    `<igx-tree-grid #grid [data]="data | treeGridGrouping: expressions : 'group' : 'members' : grid : sums" childDataKey="members" primaryKey="id" height="600px" aria-label="People" ${options}>
      <igx-tree-grid-group-by-area [grid]="grid" [(expressions)]="expressions" [hideGroupedColumns]="hides" />
      <igx-column field="group" /><igx-column field="name" editable /><igx-column field="city" groupable editable /><igx-column field="age" dataType="number" groupable editable />
    </igx-tree-grid>`,
    { data, expressions, sums, hides: false },
  );
  return { ...rendered, data };
}

const groups = () => table().flatMap(([group, , , age]) => (group ? `${group} ${age}` : []));

describe('grouping in a tree grid', () => {
  it('shows groups with counts and aggregates', async () => {
    const { element } = await setUp();
    expect([groups(), columnTexts(1)]).toEqual([
      ['London (2) 77', 'New York (1) 85', 'Nuenen (1) 72'],
      ['', 'Ada', 'Alan', '', 'Grace', '', 'Edsger'],
    ]);
    await expectAccessible(element);
  });

  for (const strategy of [undefined, new FormattedValuesFilteringStrategy()]) {
    it(`counts and aggregates only what passes the filter${strategy ? ' of a strategy' : ''}`, async () => {
      const { grid } = await setUp();
      grid.filterStrategy = strategy!;
      grid.filter('age', 40, IgxNumberFilteringOperand.instance().condition('greaterThan'));
      grid.filter('city', 'york', IgxStringFilteringOperand.instance().condition('doesNotContain'));
      await settle();
      expect(groups()).toEqual(['London (1) 41', 'Nuenen (1) 72']);
      grid.clearFilter('age');
      await settle();
      expect(groups()).toEqual(['London (2) 77', 'Nuenen (1) 72']);
      grid.filter('group', 'nue', IgxStringFilteringOperand.instance().condition('contains'));
      await settle();
      expect(groups()).toEqual(['Nuenen (1) 72']);
    });
  }

  it('takes headers by dragging and by keyboard, and turns a group by its chip', async () => {
    const { host } = await setUp('', []);
    await drag(header('city'), screen.getByRole('group', { name: 'Grouped by' }));
    await pick(header('age'));
    await press('Alt+Shift+ArrowRight');
    await click(await screen.findByRole('button', { name: 'age' }));
    host.hides = true;
    await settle();
    expect([columnTexts().filter(Boolean).slice(0, 3), headers()]).toEqual([
      ['London (2)', '41 (1)', '36 (1)'],
      ['group', 'name'],
    ]);
  });

  it('groups again after an edit, and does not edit a group', async () => {
    const { data } = await setUp();
    await edit(cell('New York'), 'London');
    expect([data[1].city, groups()]).toEqual(['London', ['London (3) 162', 'Nuenen (1) 72']]);
    await openEditor(cell('162'));
    expect(editor()).toBeUndefined();
  });

  for (const commitTo of ['nothing', 'the grid']) {
    it(`brings additions, deletions and edits to the app's array, with a commit to ${commitTo}`, async () => {
      const { grid, data } = await setUp(commitTo === 'nothing' ? '' : 'batchEditing');
      grid.addRow({ id: 9, name: 'Kay' }, grid.getRowByIndex(0).key);
      grid.deleteRow(2);
      grid.updateCell('Ann', 1, 'name');
      grid.transactions.commit(grid.data!);
      await settle();
      expect(data.map(({ name, city }) => `${name} ${city}`)).toEqual([
        'Ann London',
        'Alan London',
        'Edsger Nuenen',
        'Kay London',
      ]);
      expect(groups()).toEqual(['London (3) 77', 'Nuenen (1) 72']);
    });
  }

  it('gives an immutable app its flat records, in their order', async () => {
    const { grid, host, data } = await setUp('immutable (dataChange)="data = $event"');
    grid.updateCell('London', 4, 'city');
    grid.updateCell(7, 1, 'id');
    await settle();
    grid.addRow({ id: 9, name: 'Kay' }, grid.getRowByIndex(0).key);
    grid.deleteRow(3);
    await settle();
    expect(host.data.map(({ id, city }) => `${id} ${city}`)).toEqual([
      '7 London',
      '2 New York',
      '4 London',
      '9 London',
    ]);
    expect([groups(), data]).toEqual([['London (3) 108', 'New York (1) 85'], people()]);
  });

  it("shows a batch that is committed to the app's array", async () => {
    const { grid, data } = await setUp('batchEditing');
    grid.updateCell(1, 1, 'age');
    grid.transactions.commit(data);
    await settle();
    expect([data[0].age, groups()[0]]).toEqual([1, 'London (2) 42']);
  });
});
