import { IgxNumberFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { click, press, screen, settle, within } from '../../../test-support';
import {
  announced,
  cell,
  drag,
  header,
  numbered,
  people,
  pick,
  pressAll,
  record,
  renderGrid,
  rowOf,
  selectedTexts,
} from '../../../test-support/grid';

const setUp = (options: string, data: any[] = people(), content = '') =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="400px" ${options}>
      <igx-column field="name" header="Name" sortable /><igx-column field="city" /><igx-column field="age" [formatter]="years" [selectable]="false" />${content}
    </igx-grid>`,
    { data, keys: [3], years: (age) => age && `${age}y` },
  );
const checkOf = (text: string) => within(rowOf(text)).getByRole('checkbox');

describe('row selection', () => {
  it('goes by click, Ctrl, Shift, checkbox and Space, and binds both ways', async () => {
    const { host } = await setUp('rowSelection="multiple" [(selectedRows)]="keys"');
    expect(checkOf('Alan').ariaChecked).toBe('true');
    for (const [act, expected] of [
      [() => pick(cell('Ada')), [1]],
      [() => pick(cell('Edsger'), { ctrlKey: true }), [1, 4]],
      [() => pick(cell('Grace'), { shiftKey: true }), [1, 4, 2, 3]],
      [() => pick(checkOf('Ada')), [4, 2, 3]],
      [() => pressAll('ArrowDown', 'Space'), [4, 3]],
    ] as const) {
      await act();
      expect(host.keys).toEqual(expected);
    }
  });

  it('holds one row when single', async () => {
    const { grid } = await setUp('rowSelection="single"');
    await click(checkOf('Ada'));
    await click(checkOf('Alan'), { shiftKey: true });
    expect([grid.selectedRows, screen.queryByRole('checkbox', { name: 'Select all rows' })]).toEqual([[3], null]);
  });

  it('tells the app what changes, which can cancel or replace it', async () => {
    const { grid } = await setUp('rowSelection="multiple" [selectedRows]="[1, 99]"');
    const events = record(grid, 'rowSelectionChanging');
    await click(cell('Grace'));
    await click(cell('Grace'));
    const ids = (records) => records.map(({ id }) => id);
    expect(events.map(([, args]) => [args.oldSelection, args.newSelection, args.added, args.removed].map(ids))).toEqual(
      [[[1, 99], [2], [2], [1, 99]]],
    );
    const cancelling = grid.rowSelectionChanging.subscribe((args) => (args.cancel = true));
    await click(checkOf('Ada'));
    expect([grid.selectedRows, checkOf('Ada').ariaChecked]).toEqual([[2], 'false']);
    cancelling.unsubscribe();
    grid.rowSelectionChanging.subscribe(
      (args) => (args.newSelection = args.newSelection.filter(({ age }) => age > 70)),
    );
    await click(screen.getByRole('checkbox', { name: 'Select all rows' }));
    expect(grid.selectedRows).toEqual([2, 4]);
  });

  it('takes in a filtered multitude without reading its keys', async () => {
    let reads = 0;
    const data = Array.from({ length: 40_000 }, (_, at) => ({
      get id() {
        return (reads++, at);
      },
      name: `Row ${at}`,
      age: at % 2,
    }));
    const { grid, host } = await setUp('rowSelection="multiple"', data);
    grid.rowSelectionChanging.subscribe();
    grid.filter('age', 1, IgxNumberFilteringOperand.instance().condition('equals'));
    await settle();
    reads = 0;
    await click(screen.getByRole('checkbox', { name: 'Select all rows' }));
    expect(reads).toBeLessThan(10_000);
    await click(checkOf('Row 3'));
    grid.clearFilter();
    host.data = numbered(40_002).reverse();
    await settle();
    expect([grid.selectedRows.length, ...[1, 2, 3, 40_001].map((key) => grid.getRowByKey(key).selected)]).toEqual([
      19_999,
      true,
      false,
      false,
      false,
    ]);
  });

  it('has templates for its checkboxes', async () => {
    await setUp(
      'rowSelection="multiple"',
      people(),
      `<ng-template igxRowSelector let-row>#{{ row.index }}{{ row.selected ? '!' : '' }}</ng-template><ng-template igxHeadSelector let-head>{{ head.selectedCount }}/{{ head.totalCount }}</ng-template>`,
    );
    await click(screen.getByText('#1'));
    expect([screen.queryByText('#1!'), screen.queryByText('1/4')]).not.toContain(null);
  });
});

describe('a selection', () => {
  it('is announced with its size, but not while the rows render', async () => {
    await setUp('rowSelection="multiple"');
    await pick(cell('Ada'));
    expect(await announced()).toBe('Selected rows: 1');
    await pressAll('Shift+ArrowDown', 'Shift+ArrowRight');
    expect([screen.getByRole('status').textContent, await announced()]).toEqual(['', 'Selected cells: 4']);
  });
});

describe('cell selection', () => {
  it('stretches by drag and Shift, and adds with Ctrl', async () => {
    const { grid } = await setUp('');
    const events = record(grid, 'rangeSelected');
    await drag(cell('Ada'), cell('New York'));
    expect(grid.getSelectedData()).toEqual([
      { name: 'Ada', city: 'London' },
      { name: 'Grace', city: 'New York' },
    ]);
    expect(events.map(([, range]) => range)).toEqual([{ rowStart: 0, rowEnd: 1, columnStart: 0, columnEnd: 1 }]);
    await pick(cell('41y'), { ctrlKey: true });
    await press('Shift+ArrowDown');
    await pick(cell('Ada'), { ctrlKey: true });
    expect(selectedTexts()).toEqual(['London', 'Grace', 'New York', '41y', '72y']);
    await press('Ctrl+a');
    expect(grid.getSelectedRanges()).toEqual([{ rowStart: 0, rowEnd: 3, columnStart: 0, columnEnd: 2 }]);
  });

  it('stays with its records when a sort tears a range apart', async () => {
    const { grid } = await setUp('');
    grid.selectRange({ rowStart: 0, rowEnd: 1, columnStart: 'name', columnEnd: 'name' });
    grid.selectRange({ rowStart: 1, rowEnd: 1, columnStart: 2, columnEnd: 2 });
    grid.sort({ fieldName: 'name', dir: SortingDirection.Asc });
    expect(grid.getSelectedRanges().map(({ rowStart, rowEnd }) => [rowStart, rowEnd])).toEqual([
      [0, 0],
      [3, 3],
      [3, 3],
    ]);
    expect(grid.getSelectedData(true, true)).toEqual([{ Name: 'Ada' }, { Name: 'Grace', age: '85y' }]);
    grid.clearCellSelection();
    expect(grid.selectedCells).toEqual([]);
  });

  for (const [mode, expected] of [
    ['single', ['Grace']],
    ['none', []],
  ] as const) {
    it(`does not stretch when ${mode}`, async () => {
      await setUp(`cellSelection="${mode}"`);
      await pick(cell('Ada'));
      await press('Shift+ArrowDown');
      expect(selectedTexts()).toEqual([...expected]);
    });
  }
});

describe('column selection', () => {
  it('goes by header, and leaves sorting to the arrow and Enter', async () => {
    const { grid } = await setUp('columnSelection="multiple" cellSelection="none"');
    const events = record(grid, 'columnSelectionChanging');
    await pick(header('Name'));
    await pressAll('ArrowRight', 'Space');
    await click(header('age'), { ctrlKey: true });
    expect([
      events.map(([, { added }]) => added),
      header('city').ariaSelected,
      selectedTexts().length,
      header('Name').ariaSort,
    ]).toEqual([[['name'], ['city']], 'true', 8, 'none']);
    await click(header('Name').querySelector('.igx-grid__sort')!);
    grid.selectColumns(['name'], true);
    expect(grid.getSelectedColumnsData().slice(0, 2)).toEqual([{ name: 'Ada' }, { name: 'Alan' }]);
  });
});
