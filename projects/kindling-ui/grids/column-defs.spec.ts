import { Validators } from '@angular/forms';
import { IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { IgxColumnComponent, IgxGridStateDirective, WRAP_TEXT, columnChoices } from 'kindling-ui/grids/core';
import { IgxGridComponent } from 'kindling-ui/grids/grid';
import { IgxHierarchicalGridComponent } from 'kindling-ui/grids/hierarchical-grid';
import { Subject } from 'rxjs';
import { click, expectAccessible, settle, takeErrors } from '../test-support';
import {
  cell,
  columnTexts,
  drag,
  edit,
  editor,
  header,
  headers,
  lookAt,
  people,
  record,
  renderGrid,
  rowOf,
  table,
  widthOf,
} from '../test-support/grid';

const plain = (): any[] => [
  { field: 'name', width: 100, resizable: true, sortable: true, editable: true },
  { field: 'city', width: 100 },
  { field: 'age', width: 100, dataType: 'number' },
];

async function setUp(defs: any, attributes = '', content = '', tag = 'igx-grid') {
  const inits: string[] = [];
  const rendered = await renderGrid(
    `<${tag} primaryKey="id" height="400px" aria-label="People" [data]="data" [columnDefs]="defs"
      (columnInit)="inits.push($event.field)" ${attributes}>${content}</${tag}>`,
    { data: people(), defs, inits },
  );
  const bind = (next: any) => ((rendered.host.defs = next), settle());
  return { ...rendered, inits, bind };
}

describe('columnDefs', () => {
  for (const [tag, attributes] of [['igx-grid'], ['igx-tree-grid', 'foreignKey="boss"'], ['igx-hierarchical-grid']]) {
    it(`gives ${tag} columns that are no components, and never writes to a definition`, async () => {
      const { grid, inits, element } = await setUp(plain().map(Object.freeze), attributes, '', tag);
      expect([table()[0], inits, grid.columns[0] instanceof IgxColumnComponent]).toEqual([
        ['Ada', 'London', '36'],
        headers(),
        false,
      ]);
      expect(grid.getCellByColumn(0, 'city').column).toBe(grid.columns[1]);
      await expectAccessible(element);
      grid.columns[1].hidden = true;
      await click(header('name'));
      expect(table().slice(0, 2)).toEqual([
        ['Ada', '36'],
        ['Alan', '41'],
      ]);
    });
  }

  it('keeps what the user did to the same fields, and the open edit', async () => {
    const { grid, bind, inits } = await setUp(plain());
    await drag(header('name').querySelector('.igx-grid__resizer')!, 50);
    grid.getColumnByName('name').move(1);
    grid.pinColumn('age');
    grid.sort({ fieldName: 'name', dir: SortingDirection.Desc });
    grid.filter('city', 'Lon', IgxStringFilteringOperand.instance().condition('contains'));
    await settle();
    await edit(cell('Ada'), 'Ad', null);
    const input = editor();

    await bind([...plain().map((def) => ({ ...def, header: def.field.toUpperCase() })), { field: 'id' }]);
    expect(headers()).toEqual(['AGE', 'CITY', 'NAME', 'id']);
    expect([widthOf('NAME'), grid.pinnedColumns.length, inits]).toEqual([150, 1, ['name', 'city', 'age', 'id']]);
    expect([columnTexts(0), document.activeElement === input, input.value]).toEqual([['41', '36'], true, 'Ad']);
  });

  it('takes a changed member, the default for one that is left out, and a new order', async () => {
    const [name, city, age] = plain();
    const { grid, bind } = await setUp([name, { ...city, hidden: true }, age]);
    grid.columns[0].width = 170;
    await bind([age, { ...name, width: 120 }, city]);
    expect([headers(), widthOf('name')]).toEqual([['age', 'name', 'city'], 120]);
  });

  it('notices members that two columns swap, and a definition that was changed in place', async () => {
    const defs = [
      { field: 'name', header: 'A' },
      { field: 'city', header: 'B' },
    ];
    const { bind } = await setUp(defs);
    [defs[0].field, defs[1].field] = ['city', 'name'];
    await bind([...defs]);
    expect([headers(), table()[0]]).toEqual([
      ['A', 'B'],
      ['London', 'Ada'],
    ]);
  });

  it('follows an assignment from code, and drops the sort of a column that left', async () => {
    const { grid } = await setUp(plain());
    grid.sort({ fieldName: 'name', dir: SortingDirection.Desc });
    const events = record(grid, 'columnInit');
    grid.columnDefs = [{ field: 'id' }];
    expect(grid.columns.map(({ field }) => field)).toEqual(['id']);
    await settle();
    expect([columnTexts(), grid.sortingExpressions, events.length]).toEqual([['1', '2', '3', '4'], [], 1]);
  });

  it('does not ask a server again for an equal array, nor loop when each check makes one', async () => {
    const load = jasmine.createSpy().and.resolveTo({ data: people(), total: 4 });
    const { grid, fixture } = await renderGrid(
      `<igx-grid primaryKey="id" height="300px" [dataSource]="source" [columnDefs]="defs()" />`,
      { source: { load }, defs: () => plain().map((def) => ({ ...def, pipeArgs: { timezone: 'UTC' } })) },
    );
    grid.sort({ fieldName: 'name', dir: SortingDirection.Asc });
    grid.filter('city', 'o', IgxStringFilteringOperand.instance().condition('contains'));
    await settle();
    load.calls.reset();
    fixture.detectChanges();
    await settle();
    expect([load.calls.count(), table().length]).toEqual([0, 4]);
  });

  it('keeps a group whose header changes, and a column that changes its group', async () => {
    const [name, city, age] = plain();
    const group = (header: string) => ({
      header,
      collapsible: true,
      children: [city, { ...age, visibleWhenCollapsed: false }],
    });
    const { grid, bind } = await setUp([name, group('Details')]);
    Object.assign(grid.columns[1], { expanded: false, pinned: true });
    grid.columns[0].width = 170;
    await bind([{ header: 'Wer', children: [name] }, group('Angaben')]);
    expect([headers(), widthOf('name')]).toEqual([['Angaben', 'Wer', 'city', 'name'], 170]);
    expect(grid.getColumnByName('name').parent!.header).toBe('Wer');
  });

  it('makes layouts, which one column pins or hides', async () => {
    const block = (...children: object[]) => ({
      columnLayout: true,
      children: children.map((def, at) => ({ ...def, rowStart: at + 1, colStart: 1 })),
    });
    const [name, city, age] = plain();
    const { grid, bind } = await setUp([block(name, city), block({ ...age, pinned: true }, { field: 'id' })]);
    expect(table()[0]).toEqual(['36', '1', 'Ada', 'London']);
    expect(cell('1').getBoundingClientRect().top).toBeGreaterThan(cell('36').getBoundingClientRect().top);
    await bind([block(name, { ...city, hidden: true }), block(age, { field: 'id' })]);
    expect([table()[0], grid.pinnedColumns]).toEqual([['36', '1'], []]);
  });

  it('puts definitions before elements, and generates columns only without either', async () => {
    const { bind, host } = await setUp([{ field: 'age' }], 'autoGenerate', '@if (defs) {<igx-column field="name" />}');
    expect(headers()).toEqual(['age', 'name']);
    await bind(null);
    expect(headers()).toEqual(Object.keys(host.data[0]));
  });

  it('validates by the rules of the latest definition', async () => {
    const withRule = (length: number) => [{ ...plain()[0], validators: [Validators.minLength(length)] }];
    const { grid, bind } = await setUp(withRule(3));
    grid.updateCell('Al', 1, 'name');
    expect(grid.validation.valid).toBeFalse();
    await bind(withRule(2));
    expect(grid.validation.valid).toBeTrue();
  });

  it('shows, sorts and edits by choices, which it loads once and lets go of', async () => {
    const list = new Subject<object[]>();
    const withChoices = () => [
      { field: 'id', dataType: 'number' },
      {
        field: 'age',
        dataType: 'number',
        editable: true,
        choices: columnChoices(list, { valueKey: 'age', displayKey: 'word' }),
      },
    ];
    const { grid, bind, host } = await setUp(withChoices());
    list.next([36, 41, 72, 85].map((age, at) => ({ age, word: 'DCBA'[at] })));
    grid.sort({ fieldName: 'age', dir: SortingDirection.Asc });
    await bind(withChoices());
    expect(columnTexts(1)).toEqual(['A', 'B', 'C', 'D']);
    await edit(cell('D'), 'B');
    expect(host.data[0].age).toBe(72);
    await bind([{ field: 'age', dataType: 'number' }]);
    expect([columnTexts(), list.observed]).toEqual([['41', '72', '72', '85'], false]);
  });

  it('grows rows for wrapped text', async () => {
    const { host } = await setUp([{ field: 'name', width: 90, wrap: WRAP_TEXT }]);
    const name = 'Ada Augusta King, the Countess of Lovelace';
    host.data = [{ id: 1, name }, people()[1]];
    await settle();
    expect(rowOf(name).offsetHeight).toBeGreaterThan(1.5 * rowOf('Grace').offsetHeight);
  });

  it('saves state that declared columns restore, and the other way round', async () => {
    const { all, host } = await renderGrid(
      `<igx-grid igxGridState height="200px" [data]="data" [columnDefs]="defs" />
      <igx-grid igxGridState height="200px" [data]="data">
        <igx-column field="name" /><igx-column-group header="More"><igx-column field="city" /><igx-column field="age" /></igx-column-group>
      </igx-grid>`,
      {
        data: people(),
        defs: [{ field: 'name' }, { header: 'More', children: [{ field: 'city' }, { field: 'age' }] }],
      },
    );
    const [defined, declared] = all(IgxGridStateDirective);
    const { columns } = all(IgxGridComponent)[1];
    Object.assign(columns[1], { pinned: true });
    Object.assign(columns[0], { width: '170px' });
    columns[3].move(0);
    defined.setState(declared.getState() as string);
    host.defs = structuredClone(host.defs);
    await settle();
    expect([headers(), widthOf('name')]).toEqual([['More', 'name', 'age', 'city'], 170]);
    expect(defined.getState()).toEqual(declared.getState());
  });

  it('gives each child grid columns of its own, which follow the island', async () => {
    const data = [1, 2].map((id) => ({ id, staff: people().slice(0, 1) }));
    const { grid, host } = await renderGrid<IgxHierarchicalGridComponent>(
      `<igx-hierarchical-grid expandChildren primaryKey="id" height="600px" [data]="data" [columnDefs]="[{ field: 'id' }]">
        <igx-row-island key="staff" [columnDefs]="defs"><igx-column field="id" /></igx-row-island>
      </igx-hierarchical-grid>`,
      { data, defs: plain() },
    );
    const [first, second] = grid.getChildGrids();
    first.getColumnByName('city').hidden = true;
    host.defs = plain().slice(0, 2);
    await settle();
    const shown = [first, second].map((child) => (lookAt(child), headers()));
    expect(shown).toEqual([
      ['name', 'id'],
      ['name', 'city', 'id'],
    ]);
  });

  it("filters by the child records of an island's definitions, with their labels", async () => {
    const data = [36, 85].map((age) => ({ id: age, staff: [{ age }] }));
    const choices = columnChoices([{ age: 85, word: 'old' }], { valueKey: 'age', displayKey: 'word' });
    const searchTree = {
      operator: 0,
      entity: 'staff',
      filteringOperands: [{ fieldName: 'age', conditionName: 'equals', searchVal: 'old' }],
    };
    await renderGrid(
      `<igx-hierarchical-grid [data]="data" [columnDefs]="[{ field: 'id' }]" [advancedFilteringExpressionsTree]="tree">
        <igx-row-island key="staff" [columnDefs]="defs" />
      </igx-hierarchical-grid>`,
      {
        data,
        defs: [{ field: 'age', choices }],
        tree: { operator: 0, filteringOperands: [{ fieldName: 'staff', conditionName: 'inQuery', searchTree }] },
      },
    );
    expect(columnTexts()).toEqual(['85']);
  });

  it('reports bad definitions, and shows the good ones', async () => {
    const { bind } = await setUp([
      { field: 'name', headerName: 'Name' },
      null,
      { header: 'More', children: [{ field: 'age', validators: [true] }, { header: 'Empty' }] },
      { field: 'city', choices: ['London'], wrap: true },
    ]);
    expect(table()[0]).toEqual(['Ada', '36', '', 'London']);
    await bind({ field: 'name' });
    expect(takeErrors().map((error) => /columnDefs.*?\. /.exec(String(error))?.[0].trim() ?? error)).toEqual([
      'columnDefs[0] has "headerName", which no column takes.',
      'columnDefs[1] is null.',
      'columnDefs[2].children[0] has a validator that is no function.',
      'columnDefs[2].children[1] has nothing to show.',
      'columnDefs[3] has plain choices.',
      'columnDefs[3] has a plain wrap.',
      'columnDefs is no array.',
    ]);
  });
});
