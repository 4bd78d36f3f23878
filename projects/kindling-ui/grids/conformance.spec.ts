import { IgxNumberFilteringOperand, IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { click, expectAccessible, press, screen, settle, takeErrors, textOf, within } from '../test-support';
import {
  activeCell,
  button,
  cell,
  cellAt,
  columnTexts,
  drag,
  edit,
  editor,
  header,
  headers,
  lookAt,
  numbered,
  people,
  pick,
  pressAll,
  record,
  renderGrid,
  rowOf,
  scrollTo,
  scroller,
  selectedTexts,
  type,
  widthOf,
} from '../test-support/grid';
import { addCondition } from '../test-support/queries';

const COLUMNS = `
  <igx-column field="name" width="150px" sortable resizable editable required />
  <igx-column field="city" width="150px" sortable editable />
  <igx-column field="age" width="150px" dataType="number" sortable editable min="0" hasSummary />`;
const COMMON = `primaryKey="id" height="480px" aria-label="People" summaryCalculationMode="childLevelsOnly"`;
const contains = IgxStringFilteringOperand.instance().condition('contains');

const VARIANTS: Record<string, (options: string) => string> = {
  'igx-grid': (options) => `<igx-grid [data]="data" ${COMMON} ${options}>${COLUMNS}</igx-grid>`,
  'igx-tree-grid by foreign key': (options) =>
    `<igx-tree-grid [data]="data" foreignKey="boss" ${COMMON} ${options}>${COLUMNS}</igx-tree-grid>`,
  'igx-tree-grid by children': (options) =>
    `<igx-tree-grid [data]="data" childDataKey="staff" ${COMMON} ${options}>${COLUMNS}</igx-tree-grid>`,
  'igx-hierarchical-grid': (options) =>
    `<igx-hierarchical-grid [data]="data" ${COMMON} ${options}>${COLUMNS}<igx-row-island key="pets" autoGenerate /></igx-hierarchical-grid>`,
  'a child grid': (options) => `
    <igx-hierarchical-grid [data]="[{ id: 1, staff: data }]" primaryKey="id" height="700px" expandChildren aria-label="Teams">
      <igx-column field="id" /><igx-row-island key="staff" ${COMMON} ${options}>${COLUMNS}</igx-row-island>
    </igx-hierarchical-grid>`,
};

for (const [name, templateFor] of Object.entries(VARIANTS)) {
  const setUp = async (options = '', data: any[] = people(), content = COLUMNS) => {
    const rendered = await renderGrid<any>(templateFor(options).replace(COLUMNS, content), { data });
    const grid = name === 'a child grid' ? rendered.grid.gridAPI.getChildGrids()[0] : rendered.grid;
    lookAt(grid);
    return { ...rendered, grid, data };
  };

  describe(`${name}, like every grid,`, () => {
    it('sorts and filters from the header', async () => {
      await setUp('allowFiltering');
      await click(header('age'));
      expect(columnTexts()).toEqual(['Ada', 'Alan', 'Edsger', 'Grace']);
      await type('lon', screen.getByRole('textbox', { name: 'Filter city' }));
      expect(columnTexts()).toEqual(['Ada', 'Alan']);
    });

    it('keeps selected rows and cells, and the active cell, with their keys', async () => {
      const { grid, host } = await setUp('rowSelection="multiple"');
      await pick(cell('Grace'));
      grid.sort({ fieldName: 'name', dir: SortingDirection.Desc });
      host.data = people().reverse();
      await settle();
      expect([grid.selectedRows, rowOf('Grace').ariaSelected, selectedTexts(), textOf(activeCell())]).toEqual([
        [2],
        'true',
        ['Grace'],
        'Grace',
      ]);
    });

    it('selects all that passes the filter', async () => {
      const { grid } = await setUp('rowSelection="multiple"');
      const all = screen.getByRole('checkbox', { name: 'Select all rows' });
      grid.filter('city', 'london', contains);
      await click(all);
      expect([grid.selectedRows, all.ariaChecked]).toEqual([[1, 3], 'true']);
      grid.clearFilter();
      await settle();
      expect(all.ariaChecked).toBe('mixed');
    });

    it('resizes, pins, moves and hides columns', async () => {
      const { grid } = await setUp('moving');
      await drag(header('name').querySelector('.igx-grid__resizer')!, 40);
      grid.pinColumn('age');
      await pick(header('name'));
      await press('Shift+ArrowRight');
      expect([widthOf('name'), headers()]).toEqual([190, ['age', 'city', 'name']]);
      grid.getColumnByName('city').hidden = true;
      await settle();
      expect(headers()).toEqual(['age', 'name']);
    });

    it('takes the keys of a spreadsheet with igxSheet', async () => {
      const { data } = await setUp('igxSheet');
      await click(header('age'));
      await pick(cell('36'));
      await pressAll('9', 'Enter', '9', 'Enter', 'Delete');
      expect(data.map(({ age }) => age)).toEqual([9, 85, 9, null]);
      await pressAll('Ctrl+z', 'Ctrl+z', 'Ctrl+z');
      expect(data).toEqual(people());
    });

    it('follows setValue, newRecord and rowReadonly', async () => {
      const { grid, data } = await setUp('igxSheet sheetNewRow');
      Object.assign(grid, { rowReadonly: ({ id }) => id === 4, newRecord: () => ({ age: 18 }) });
      grid.getColumnByName('name').setValue = (name) => ({ city: `${name}ville` });
      await pick(cell('Edsger'));
      await pressAll('X', 'Enter', 'Y', 'Enter');
      expect(data.slice(3)).toEqual([people()[3], { id: -1, name: 'Y', city: 'Yville', age: 18 }]);
    });

    it('has an advanced filter', async () => {
      const { grid } = await setUp('allowAdvancedFiltering');
      grid.openAdvancedFilteringDialog();
      await addCondition('age', 'greaterThan', '50', await screen.findByRole('dialog'));
      await click(button('Apply'));
      expect(columnTexts()).toEqual(['Grace', 'Edsger']);
    });

    it('reorders rows by dragging and by keyboard', async () => {
      const { data } = await setUp('rowReorder');
      await drag(rowOf('Edsger').querySelector('.igx-grid-drag__handle')!, cell('Ada'), undefined, 0.1);
      await pick(cell('Grace'));
      await press('Alt+Shift+ArrowDown');
      expect([columnTexts(), data.map(({ id }) => id)]).toEqual([
        ['Edsger', 'Ada', 'Alan', 'Grace'],
        [4, 1, 3, 2],
      ]);
    });

    it('filters all columns at once, and leaves disabled summaries out', async () => {
      const { grid } = await setUp('[filteringLogic]="1"');
      grid.summaryCalculationMode = 'rootLevelOnly';
      grid.getColumnByName('age').disabledSummaries = ['count', 'min', 'max', 'average'];
      grid.filterGlobal('ne', contains);
      await settle();
      expect([columnTexts(), columnTexts(2)]).toEqual([
        ['Grace', 'Edsger', ''],
        ['85', '72', 'Sum 157'],
      ]);
    });

    it('has no least, greatest or mean of no numbers', async () => {
      const { grid } = await setUp('', [{ id: 1, name: 'Ada', age: null }]);
      grid.summaryCalculationMode = 'rootLevelOnly';
      await settle();
      expect(columnTexts(2).at(-1)).toBe('Count 1 Min Max Sum 0 Avg');
      grid.getColumnByName('age').summaryFormatter = ({ summaryResult }) => summaryResult.toFixed(1);
      await settle();
      expect(columnTexts(2).at(-1)).toBe('Count 1.0 Min Max Sum 0.0 Avg');
    });

    it('computes columns as their inputs are typed, and sorts and totals them', async () => {
      const computed = `
        <igx-column field="months" [compute]="person => person.age * 12" />
        <igx-column field="left" sortable summaries="sum" [compute]="person => 1200 - person.months" />`;
      const { grid, data } = await setUp('', people(), COLUMNS + computed);
      grid.summaryCalculationMode = 'rootLevelOnly';
      await click(header('left'));
      await edit(cell('36'), '99', null);
      expect(columnTexts(4)).toEqual(['180', '336', '708', '12', 'Sum 1992']);
      await press('Enter');
      expect([columnTexts(4), data[0]]).toEqual([['12', '180', '336', '708', 'Sum 1236'], { ...people()[0], age: 99 }]);
    });

    it('merges equal cells', async () => {
      const { grid } = await setUp();
      grid.getColumnByName('city').merge = true;
      await click(header('city'));
      expect([0, 1, 2].map((row) => getComputedStyle(cellAt(row, 1)).color === 'rgba(0, 0, 0, 0)')).toEqual([
        false,
        true,
        false,
      ]);
    });

    it('filters by an Excel-style menu that the app has arranged', async () => {
      const pieces = `<igx-grid-excel-style-filtering><igx-excel-style-column-operations><igx-excel-style-header />
        </igx-excel-style-column-operations></igx-grid-excel-style-filtering>`;
      await setUp('allowFiltering filterMode="excelStyleFilter"', people(), COLUMNS + pieces);
      await click(header('city').querySelector('.igx-grid__menu-button')!);
      await click(await screen.findByRole('option', { name: 'London' }));
      expect(screen.queryByRole('button', { name: 'Sort ascending' })).toBeNull();
      await click(button('Apply'));
      expect(columnTexts()).toEqual(['Grace', 'Edsger']);
    });

    it('moves and summarizes the blocks of a multi-row layout', async () => {
      const layouts = `<igx-column-layout><igx-column field="name" rowStart="1" colStart="1" hasSummary />
        <igx-column field="age" rowStart="2" colStart="1" /></igx-column-layout>
        <igx-column-layout><igx-column field="city" rowStart="1" rowEnd="3" colStart="1" /></igx-column-layout>`;
      const { grid } = await setUp('moving', people(), layouts);
      grid.summaryCalculationMode = 'rootLevelOnly';
      await pick(header('age'));
      await press('Shift+ArrowRight');
      expect([headers(), columnTexts(1).at(-1)]).toEqual([['city', 'name', 'age'], 'Count 4']);
    });

    it('is worked by keyboard', async () => {
      const { data } = await setUp();
      await pick(cell('Ada'));
      await pressAll('ArrowDown', 'End', '7', 'Enter');
      expect([data[1].age, textOf(activeCell()), document.activeElement]).toEqual([7, '7', scroller()]);
    });

    it('keeps a draft through scrolling, sorting and fresh data', async () => {
      const { grid, host } = await setUp('', numbered(500));
      await edit(cell('Row 2'), 'Typed', null);
      await scrollTo({ top: 9000 });
      grid.sort({ fieldName: 'id', dir: SortingDirection.Desc });
      host.data = numbered(500).slice(1);
      await settle();
      expect(editor().value).toBe('Typed');
      await press('Enter', editor());
      expect(host.data.filter((each) => each.name === 'Typed')).toEqual([{ id: 2, name: 'Typed' }]);
    });

    it('validates, through undo and redo', async () => {
      const { grid, data, element } = await setUp('batchEditing');
      const statuses = record(grid, 'validationStatusChange');
      await edit(cell('36'), '-1');
      expect([cell('-1').ariaInvalid, grid.validation.getInvalid().map(({ key }) => key), data[0].age]).toEqual([
        'true',
        [1],
        36,
      ]);
      await expectAccessible(element);
      await press('Ctrl+z');
      expect([cell('36').ariaInvalid, grid.validation.valid]).toEqual([null, true]);
      await press('Ctrl+y');
      expect([cell('-1').ariaInvalid, statuses.map(([, { status }]) => status)]).toEqual([
        'true',
        ['INVALID', 'VALID', 'INVALID'],
      ]);
    });

    it('sorts and filters by pending values, and commits them', async () => {
      const { grid, data } = await setUp('batchEditing');
      grid.sort({ fieldName: 'age', dir: SortingDirection.Asc });
      grid.filter('age', 80, IgxNumberFilteringOperand.instance().condition('lessThan'));
      grid.updateCell(1, 2, 'age');
      grid.deleteRow(3);
      grid.addRow({ id: 9, name: 'Barbara', age: 50 });
      await settle();
      expect(columnTexts()).toEqual(['Grace', 'Ada', 'Alan', 'Barbara', 'Edsger']);
      expect(['Grace', 'Ada', 'Alan', 'Barbara'].map((each) => rowOf(each).ariaDescription)).toEqual([
        'Edited',
        null,
        'Deleted',
        'Added',
      ]);
      expect(data).toEqual(people());
      grid.transactions.commit(data);
      await settle();
      expect([columnTexts(), rowOf('Grace').ariaDescription, data.map(({ age }) => age)]).toEqual([
        ['Grace', 'Ada', 'Barbara', 'Edsger'],
        null,
        [36, 1, 72, 50],
      ]);
    });

    it('adds a row', async () => {
      const { grid, element } = await setUp('rowEditable batchEditing');
      await pick(cell('Grace'));
      await press('Alt++');
      expect(cellAt(2, 0).contains(document.activeElement)).toBeTrue();
      await type('Barbara');
      await press('Tab');
      await type('Boston');
      await expectAccessible(element);
      await click(button('Done'));
      expect(grid.transactions.getTransactionLog().map(({ id, type, newValue }) => [id, type, newValue])).toEqual([
        [-1, 'add', { id: -1, name: 'Barbara', city: 'Boston' }],
      ]);
      await click(within(grid.nativeElement).getByRole('button', { name: 'Show' }));
      expect([columnTexts().at(-1), textOf(activeCell())]).toEqual(['Barbara', 'Barbara']);
    });

    it('reports duplicate and missing keys, and refuses an edit that could go astray', async () => {
      const { host } = await setUp('', [...people(), { id: 2, name: 'Twin' }]);
      expect(takeErrors()).toEqual([jasmine.stringMatching(/two records have 2 in the primaryKey "id"/)]);
      await pick(cell('Twin'));
      await press('Enter');
      expect([editor(), takeErrors()]).toEqual([undefined as any, [jasmine.stringMatching(/key 2 cannot be edited/)]]);
      host.data = [{ name: 'Nobody' }];
      await settle();
      expect(takeErrors()).toEqual([jasmine.stringMatching(/no value in the primaryKey "id"/)]);
    });
  });
}
