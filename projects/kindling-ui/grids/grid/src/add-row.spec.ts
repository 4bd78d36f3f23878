import { IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { click, expectAccessible, press, screen, settle, takeErrors, textOf } from '../../../test-support';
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
  isInView,
  numbered,
  people,
  pick,
  pressAll,
  record,
  renderGrid,
  rowOf,
  rows,
  scrollTo,
  scroller,
  table,
  type,
} from '../../../test-support/grid';

const contains = IgxStringFilteringOperand.instance().condition('contains');
const STRIP =
  '<igx-action-strip #strip><igx-grid-pinning-actions /><igx-grid-editing-actions [addRow]="strip.context?.key !== 4" /></igx-action-strip>';
const setUp = (options = 'rowEditable', data: any[] | null = people(), content = STRIP) =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="400px" aria-label="People" ${options}>
      <igx-column field="name" sortable resizable required /><igx-column field="age" dataType="number" [hasSummary]="sums" />${content}
    </igx-grid>`,
    { data, sums: false },
  );
const overlay = () => screen.queryByRole('group', { name: 'Row changes' });
const hover = async (text: string) => {
  cell(text).dispatchEvent(new PointerEvent('pointerover', { bubbles: true }));
  await settle();
};
const begin = async (grid, ...key: unknown[]) => {
  grid.beginAddRow(...key);
  await settle();
};

describe('the action strip in a grid', () => {
  const names = () => screen.getAllByRole('button').map(({ ariaLabel }) => ariaLabel);

  it('shows over the hovered row, with actions that an expression allows', async () => {
    const { host, element } = await setUp();
    expect(screen.queryByRole('toolbar')).toBeNull();
    await hover('Edsger');
    const [strip, row] = [screen.getByRole('toolbar'), rowOf('Edsger')].map((each) => each.getBoundingClientRect());
    expect([names(), strip.top > row.top && strip.bottom < row.bottom]).toEqual([['Pin', 'Edit', 'Delete'], true]);
    await expectAccessible(element);
    await click(button('Delete'));
    await hover('Alan');
    await click(button('Pin'));
    await hover('Ada');
    await click(button('Add row'));
    expect([host.data.length, columnTexts(), document.activeElement, screen.queryByRole('toolbar')]).toEqual([
      3,
      ['Alan', 'Ada', '', 'Grace'],
      editor(),
      null,
    ]);
  });

  it('takes the older spellings', async () => {
    await setUp(
      '[rowEditing]="true"',
      people(),
      '<igx-action-strip><igx-grid-editing-actions *IgxActionStripMenuItem /></igx-action-strip>',
    );
    await hover('Ada');
    await click(button('More actions'));
    expect(screen.queryByRole('menuitem', { name: 'Add row' })).not.toBeNull();
  });

  it('follows the active row, and is a menu for the keyboard', async () => {
    await setUp(
      'rowEditable',
      people(),
      '<igx-action-strip><igx-grid-editing-actions *igxActionStripMenuItem /></igx-action-strip>',
    );
    await pick(cell('Ada'));
    await press('ArrowDown');
    button('More actions').focus();
    await click(button('More actions'));
    expect([screen.getAllByRole('menuitem').map(textOf), textOf(document.activeElement)]).toEqual([
      ['Edit', 'Add row', 'Delete'],
      'Edit',
    ]);
    await pressAll('ArrowDown', 'Enter');
    expect([columnTexts().slice(1, 3), document.activeElement]).toEqual([['Grace', ''], editor()]);
  });
});

describe('adding a row', () => {
  it('starts under a row, under the first in view, at the top, and in an empty grid', async () => {
    const { grid, host } = await setUp('rowEditable', numbered(100));
    await scrollTo({ top: 2000 });
    for (const [key, index] of [
      [[], 51],
      [[7], 8],
      [[null], 0],
    ] as const) {
      await begin(grid, ...key);
      expect([grid.getRowByIndex(index).addRowUI, isInView(activeCell()), scroller().ariaRowCount]).toEqual([
        true,
        true,
        '102',
      ]);
      grid.endEdit(false);
    }
    host.data = null;
    await settle();
    await begin(grid);
    await type('First');
    await press('Enter');
    expect([columnTexts(), grid.data![0].id]).toEqual([
      ['First'],
      jasmine.stringMatching(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/),
    ]);
  });

  it('puts its buttons over the row when there is no room under it', async () => {
    const { grid } = await setUp('rowEditable', numbered(100));
    await begin(grid, 1);
    expect(overlay()!.getBoundingClientRect().top).toBeGreaterThan(activeCell().getBoundingClientRect().bottom);
    await begin(grid, 99);
    expect(overlay()!.getBoundingClientRect().bottom).toBeLessThan(activeCell().getBoundingClientRect().top);
  });

  it('needs row editing, and can be prevented', async () => {
    const { grid } = await setUp('');
    await pick(cell('Ada'));
    expect(await press('Alt++')).toBeFalse();
    await begin(grid);
    expect([rows().length, takeErrors()]).toEqual([4, [jasmine.stringMatching('Set rowEditable and primaryKey')]]);
    grid.rowEditable = true;
    grid.rowEditEnter.subscribe((args) => (args.cancel = args.newRow));
    await press('Alt++');
    expect(rows().length).toBe(4);
  });

  it('emits the editing events, and takes a key from the app', async () => {
    const { grid, host } = await setUp();
    const events = record(
      grid,
      'rowEditEnter',
      'cellEditEnter',
      'cellEdit',
      'cellEditDone',
      'cellEditExit',
      'rowEdit',
      'rowAdd',
      'rowAdded',
      'rowEditDone',
      'rowEditExit',
    );
    grid.rowAdd.subscribe((args) => (args.rowData.id = 50));
    await begin(grid, 1);
    await type('Barbara');
    await press('Enter');
    expect(events.filter(([name, { isAddRow, addRow }]) => name !== 'rowAdded' && !(isAddRow && addRow))).toEqual([]);
    expect([host.data[4], events.at(-1)![1].rowKey, events.names().join(' ')]).toEqual([
      { id: 50, name: 'Barbara' },
      50,
      'rowEditEnter cellEditEnter cellEdit cellEditDone cellEditExit rowEdit rowAdd rowAdded rowEditDone rowEditExit',
    ]);
  });

  it('generates negative numbers that collide with nothing, even in data that arrives meanwhile', async () => {
    const { grid, host } = await setUp('rowEditable batchEditing', [{ id: -4, name: 'Low' }]);
    await begin(grid, null);
    await type('One');
    host.data = [...host.data, { id: -5, name: 'Arrived' }];
    await settle();
    expect([editor().value, columnTexts()]).toEqual(['One', ['', 'Low', 'Arrived']]);
    await press('Enter');
    grid.transactions.undo();
    grid.addRow({ name: 'Two' });
    expect(grid.dataView).toEqual([...host.data, { id: -7, name: 'Two' }]);
  });

  for (const [way, act] of Object.entries({ Cancel: () => click(button('Cancel')), Escape: () => press('Escape') })) {
    it(`is discarded by ${way}`, async () => {
      const { grid, host } = await setUp();
      await begin(grid, 1);
      await type('Dropped');
      await act();
      expect([host.data, rows().length, overlay(), grid.validation.valid]).toEqual([people(), 4, null, true]);
    });
  }

  for (const [change, act] of Object.entries<(grid) => unknown>({
    sorting: () => click(header('name')),
    filtering: (grid) => grid.filter('name', 'a', contains),
    moving: (grid) => grid.columns[0].move(1),
    pinning: (grid) => grid.pinColumn('age'),
    resizing: () => drag(header('name').querySelector('.igx-grid__resizer')!, -30),
    hiding: (grid) => (grid.columns[1].hidden = true),
  })) {
    it(`stays open through ${change}`, async () => {
      const { grid, host } = await setUp();
      const exits = record(grid, 'rowEditExit');
      await begin(grid, 1);
      await type('Typed');
      await act(grid);
      await settle();
      expect([exits.length, !!overlay(), host.data.length]).toEqual([0, true, 4]);
      await click(button('Done'));
      expect(host.data[4]).toEqual({ id: -1, name: 'Typed' });
    });
  }

  it('stays in view when a sort moves its neighbour far away', async () => {
    const { grid } = await setUp('rowEditable', numbered(100));
    await begin(grid, 1);
    await type('Typed');
    grid.sort({ fieldName: 'name', dir: SortingDirection.Desc });
    await settle();
    expect([editor().value, isInView(editor())]).toEqual(['Typed', true]);
  });

  for (const [what, text] of Object.entries({ 'no number': 'many', 'refused by the app': '13' })) {
    it(`loses only the cell to Escape when its text is ${what}, and the row to a second one`, async () => {
      const { grid } = await setUp();
      grid.cellEdit.subscribe((args) => (args.cancel = args.newValue === 13));
      await begin(grid, 1);
      await type('Typed');
      await press('Tab');
      await type(text);
      await pressAll('Enter', 'Escape');
      expect([table()[1], !!overlay(), document.activeElement]).toEqual([['Typed', ''], true, scroller()]);
      await press('Escape');
      expect([rows().length, overlay()]).toEqual([4, null]);
    });
  }

  it('is saved by a change of page, and shown by the snackbar', async () => {
    const { grid } = await setUp('rowEditable', numbered(30), '<igx-paginator perPage="5" />');
    await begin(grid, 1);
    await type('Typed');
    await click(button('Next page'));
    expect(columnTexts()[0]).toBe('Row 5');
    await click(button('Show'));
    expect([grid.paginator.page, textOf(activeCell()), screen.queryByRole('button', { name: 'Show' })]).toEqual([
      6,
      'Typed',
      null,
    ]);
  });

  it('counts in sorting, filtering and summaries only once it is added, with all its cells touched', async () => {
    const { grid, host } = await setUp('rowEditable batchEditing');
    host.sums = true;
    grid.sort({ fieldName: 'age', dir: SortingDirection.Asc });
    grid.filter('name', 'r', IgxStringFilteringOperand.instance().condition('doesNotContain'));
    await begin(grid, 3);
    await press('Tab');
    await type('1');
    await press('F2');
    expect([columnTexts(1).slice(0, 3), table().at(-1)![1]]).toEqual([
      ['36', '41', '1'],
      jasmine.stringMatching('Sum 77'),
    ]);
    await click(button('Done'));
    expect([columnTexts(1).slice(0, 3), table().at(-1)![1], cellAt(0, 0).ariaInvalid]).toEqual([
      ['1', '36', '41'],
      jasmine.stringMatching('Sum 78'),
      'true',
    ]);
    await edit(cellAt(0, 0), 'Baby');
    expect(grid.transactions.getAggregatedChanges(false)).toEqual([
      { id: -1, type: 'add', newValue: { id: -1, age: 1, name: 'Baby' } },
    ] as any);
  });
});
