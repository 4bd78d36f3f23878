import { IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { click, press, screen, settle, takeErrors, textOf } from '../../../test-support';
import {
  activeCell,
  button,
  cell,
  cellAt,
  columnTexts,
  edit,
  editor,
  header,
  openEditor,
  people,
  pressAll,
  record,
  renderGrid,
  rowOf,
  scroller,
  table,
  type,
} from '../../../test-support/grid';

const EVENTS = [
  'rowEditEnter',
  'cellEditEnter',
  'cellEdit',
  'cellEditDone',
  'cellEditExit',
  'rowEdit',
  'rowEditDone',
  'rowEditExit',
];
const setUp = (options = '', data: any[] = people(), content = '') =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="400px" ${options}>
      <igx-column field="name" editable sortable /><igx-column field="city" [editable]="false" /><igx-column field="age" dataType="number" editable />${content}
    </igx-grid>`,
    { data },
  );

describe('cell editing', () => {
  it('emits its events in order, and none but enter and exit for an unchanged value', async () => {
    const { grid, host } = await setUp('batchEditing');
    const events = record(grid, ...EVENTS);
    await edit(cell('Ada'), 'Augusta');
    expect(events[1][1]).toEqual(
      jasmine.objectContaining({
        rowKey: 1,
        oldValue: 'Ada',
        newValue: 'Augusta',
        valid: true,
        cellID: { rowID: 1, columnID: 0, rowIndex: 0 },
      }),
    );
    expect([events[2][1].rowData.name, host.data[0].name, events.names()]).toEqual([
      'Augusta',
      'Ada',
      ['cellEditEnter', 'cellEdit', 'cellEditDone', 'cellEditExit'],
    ]);
    await edit(cell('85'), '85.0', 'F2');
    await edit(cell('Alan'), 'Dropped', 'Escape');
    expect([events.names(), grid.transactions.getTransactionLog().length]).toEqual([
      ['cellEditEnter', 'cellEditExit', 'cellEditEnter', 'cellEditExit'],
      1,
    ]);
    await press('F2');
    expect([editor().value, cell('Augusta').matches('.igx-grid__td--edited')]).toEqual(['Alan', true]);
  });

  it('lets the app cancel, or change the value', async () => {
    const { grid, host } = await setUp();
    grid.cellEditEnter.subscribe((args) => (args.cancel = args.rowKey === 2));
    grid.cellEdit.subscribe(
      (args) => ([args.cancel, args.newValue] = [args.newValue === 'no', args.newValue.toUpperCase()]),
    );
    await openEditor(cell('Grace'));
    expect(editor()).toBeUndefined();
    await edit(cell('Ada'), 'no');
    await click(cell('Alan'));
    expect([editor().value, document.activeElement, activeCell()]).toEqual(['no', editor(), cellAt(0, 0)]);
    await type('yes');
    await click(cell('Alan'));
    expect([host.data[0].name, textOf(activeCell())]).toEqual(['YES', 'Alan']);
  });

  it('tabs to the record that was next before the edit moved its row', async () => {
    const { host } = await setUp(`[sortingExpressions]="[{ fieldName: 'age', dir: 1 }]"`);
    await edit(cell('Ada'), 'A', 'Tab');
    await type('99');
    await press('Tab');
    expect([editor().value, columnTexts().at(-1)]).toEqual(['Alan', 'A']);
    await type('T');
    await pressAll('Shift+Tab');
    expect([host.data[2].name, editor(), document.activeElement]).toEqual(['T', undefined, scroller()]);
  });

  it("reads the locale's numbers, and holds on to text that is none", async () => {
    const { host } = await setUp('locale="de"', [{ id: 1, age: 1.5 }]);
    await openEditor(cell('1,5'));
    expect(editor().value).toBe('1,5');
    await type('1.5');
    await press('Enter');
    expect([editor().value, editor().ariaInvalid, textOf(screen.getByRole('alert'))]).toEqual([
      '1.5',
      'true',
      'Enter a number such as 1234,5',
    ]);
    await type('1.234,25');
    await press('Enter');
    expect(host.data[0].age).toBe(1234.25);
    await edit(cellAt(0, 2), '');
    expect(host.data[0].age).toBeNull();
  });

  it('has an editor for each type, and keeps how the data stores it', async () => {
    const shared = { city: 'Oslo' };
    const data: any[] = [
      {
        day: '2024-03-09',
        at: new Date(2024, 0, 1, 8, 30),
        time: '08:00',
        done: 0,
        note: 'a\nb',
        price: '1.50',
        home: shared,
        tags: ['x', 'y'],
      },
      { day: null, home: shared },
    ];
    await renderGrid(
      `<igx-grid [data]="data" columnWidth="100px" width="900px">
        <igx-column field="day" dataType="date" editable /><igx-column field="at" dataType="dateTime" editable /><igx-column field="time" dataType="time" editable />
        <igx-column field="note" editable /><igx-column field="price" dataType="currency" editable /><igx-column field="home.city" editable /><igx-column field="tags[1]" editable />
        <igx-column field="done" dataType="boolean" editable /></igx-grid>`,
      { data },
    );
    await openEditor(cellAt(0, 0));
    for (const [shown, text] of [
      ['03/09/2024', '2024-12-31'],
      ['01/01/2024 08:30 AM', '2024-02-02T09:45'],
      ['08:00 AM', '17:15'],
      ['a\nb', 'a\nc'],
      ['1.50', '$2,000.10'],
      ['Oslo', 'Lima'],
      ['y', 'z'],
    ]) {
      expect(editor().value).toBe(shown);
      await type(text);
      await press('Tab');
    }
    editor().click();
    await press('Tab');
    await type('2025-01-01');
    await press('Enter');
    expect(data).toEqual([
      {
        day: '2024-12-31',
        at: new Date(2024, 1, 2, 9, 45),
        time: '17:15',
        done: 1,
        note: 'a\nc',
        price: '2000.10',
        home: { city: 'Lima' },
        tags: ['x', 'z'],
      },
      { day: '2025-01-01', home: { city: 'Oslo' } },
    ]);
  });

  for (const trigger of ['change', 'blur']) {
    for (const binding of ['[(ngModel)]="cell.editValue"', '[formControl]="control"']) {
      it(`takes a masked editor with ${binding} on ${trigger}`, async () => {
        const { host } = await setUp(
          `validationTrigger="${trigger}"`,
          [{ id: 1, code: '1234' }],
          `<igx-column field="code" editable><ng-template igxCellEditor let-cell="cell" let-control="formControl"><input igxMask="00-00" ${binding} /></ng-template></igx-column>`,
        );
        await openEditor(cell('1234'));
        expect([editor().value, document.activeElement]).toEqual(['12-34', editor()]);
        await type('56-78');
        await press('Enter');
        expect(host.data[0].code).toBe('5678');
      });
    }
  }

  it('leaves keys alone during IME composition', async () => {
    await setUp();
    await edit(cell('Ada'), 'にほ', null);
    for (const init of [
      { key: 'Enter', isComposing: true },
      { key: 'Escape', isComposing: true },
      { key: 'Enter', keyCode: 229 },
    ]) {
      editor().dispatchEvent(new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true }));
    }
    await settle();
    expect(editor().value).toBe('にほ');
  });

  it('keeps a draft on show while a filter or a reload takes its row away', async () => {
    const { grid, host } = await setUp();
    await edit(cell('Grace'), 'Typed', null);
    grid.filter('city', 'london', IgxStringFilteringOperand.instance().condition('contains'));
    await settle();
    expect([editor().value, document.activeElement]).toEqual(['Typed', editor()]);
    host.data = [];
    await settle();
    await press('Enter');
    expect([editor().value, textOf(screen.getByRole('alert'))]).toEqual([
      'Typed',
      jasmine.stringMatching('no longer in the data'),
    ]);
    host.data = people();
    await settle();
    await press('Enter');
    expect([host.data.map(({ name }) => name), columnTexts()]).toEqual([
      ['Ada', 'Typed', 'Alan', 'Edsger'],
      ['Ada', 'Alan'],
    ]);
  });

  it('never writes back a stale value that nobody changed', async () => {
    const { host } = await setUp();
    await openEditor(cell('Ada'));
    host.data = [{ id: 1, name: 'Fresh' }];
    await settle();
    expect(editor().value).toBe('Fresh');
    await press('Enter');
    expect(host.data[0].name).toBe('Fresh');
  });

  it('works on frozen data when the app applies the change, and loses nothing when it does not', async () => {
    const freeze = (records: any[]): any => Object.freeze(records.map(Object.freeze));
    const { grid, host } = await setUp('', freeze(people()));
    await edit(cell('Ada'), 'Typed');
    expect([editor().value, takeErrors()]).toEqual([
      'Typed',
      [jasmine.stringMatching(/"name" cannot be written.*frozen.*set immutable/)],
    ]);
    grid.cellEdit.subscribe((args) => {
      args.cancel = true;
      host.data = freeze(host.data.map((each) => (each.id === args.rowKey ? { ...each, name: args.newValue } : each)));
    });
    await press('Enter');
    expect([editor(), columnTexts()[0], document.activeElement]).toEqual([undefined, 'Typed', scroller()]);
  });

  it('refuses a key that another record has', async () => {
    const { host } = await setUp('', people(), '<igx-column field="id" dataType="number" editable />');
    await edit(cellAt(0, 3), '2');
    expect(textOf(screen.getByRole('alert'))).toBe('Another row already has this key.');
    await type('7');
    await press('Enter');
    expect([host.data[0].id, editor(), textOf(activeCell())]).toEqual([7, undefined, '7']);
  });
});

describe('row editing', () => {
  it('saves all cells at once, with Done taking the open editor first', async () => {
    const { grid, host } = await setUp('rowEditable');
    const events = record(grid, ...EVENTS);
    await edit(cell('Ada'), 'Augusta', 'Tab');
    await type('37');
    expect([
      host.data[0],
      grid.getRowByKey(1).data.name,
      textOf(screen.getByRole('group', { name: 'Row changes' })),
    ]).toEqual([people()[0], 'Augusta', 'Changed cells: 2 Cancel Done']);
    await click(button('Done'));
    expect(events.at(-3)![1]).toEqual(
      jasmine.objectContaining({ oldValue: people()[0], newValue: { ...people()[0], name: 'Augusta', age: 37 } }),
    );
    expect([table()[0], events.names()]).toEqual([
      ['Augusta', 'London', '37'],
      [...EVENTS.slice(0, 5), ...EVENTS.slice(1)],
    ]);
  });

  it('tabs round its cells and buttons, and is cancelled whole', async () => {
    const { host } = await setUp('rowEditable');
    await edit(cell('Ada'), 'Dropped', 'Shift+Tab');
    expect(document.activeElement).toBe(button('Done'));
    await press('Tab');
    expect(editor().value).toBe('Dropped');
    await pressAll('Tab', 'Tab');
    expect(document.activeElement).toBe(button('Cancel'));
    await pressAll('Escape', 'Enter');
    expect([host.data, editor().value]).toEqual([people(), '36']);
  });

  it('is saved on leaving the row unless the app objects, and outlasts a sort', async () => {
    const { grid, host } = await setUp('rowEditable');
    const objecting = grid.rowEdit.subscribe((args) => (args.cancel = true));
    await edit(cell('Ada'), 'Zed', null);
    await click(cell('Grace'));
    await click(header('name'));
    host.data = people().map((each) => ({ ...each, city: 'Fresh' }));
    await settle();
    expect([rowOf('Zed').matches('.igx-grid__tr--edit'), grid.endEdit(true)]).toEqual([true, true]);
    objecting.unsubscribe();
    await click(cell('Grace'));
    expect([host.data[0], columnTexts().at(-1), textOf(activeCell())]).toEqual([
      { id: 1, name: 'Zed', city: 'Fresh', age: 36 },
      'Zed',
      'Grace',
    ]);
  });

  it('has templates for its overlay', async () => {
    const { host } = await setUp(
      'rowEditable',
      people(),
      `<ng-template igxRowEditText let-count>{{ count }} so far</ng-template><ng-template igxRowEditActions let-end><span igxRowEditTabStop (click)="end(true)">Keep</span></ng-template>`,
    );
    await edit(cell('36'), '1', 'Tab');
    expect([textOf(screen.getByRole('group', { name: 'Row changes' })), textOf(document.activeElement)]).toEqual([
      '1 so farKeep',
      'Keep',
    ]);
    await click(document.activeElement!);
    expect(host.data[0].age).toBe(1);
  });
});

describe('editing by API', () => {
  it('changes the data, and names a key that is wrong', async () => {
    const { grid, host } = await setUp('rowSelection="multiple" [selectedRows]="[2, 3]"');
    const events = record(grid, 'rowAdded', 'rowDelete', 'rowDeleted');
    grid.sort({ fieldName: 'name', dir: SortingDirection.Asc });
    grid.addRow({ name: 'Barbara' });
    grid.updateRow({ name: 'Zed' }, 1);
    grid.getCellByKey(3, 'age').update(42);
    grid.deleteRow(2);
    await settle();
    expect([columnTexts(), host.data.map(({ id, age }) => [id, age]), grid.selectedRows]).toEqual([
      ['Alan', 'Barbara', 'Edsger', 'Zed'],
      [
        [1, 36],
        [3, 42],
        [4, 72],
        [-1, undefined],
      ],
      [3],
    ]);
    expect(events.names()).toEqual(['rowAdded', 'rowDelete', 'rowDeleted']);
    expect(() => grid.updateCell(1, 99, 'age')).toThrowError(/no record has the key 99/);
    expect(() => grid.addRow({ id: 1 })).toThrowError(/another record has it/);
    grid.rowDelete.subscribe((args) => (args.cancel = true));
    expect([grid.deleteRow(1), host.data.length]).toEqual([undefined, 4]);
  });
});

describe('batch editing', () => {
  it('builds on fresh data, even to go back to the old value', async () => {
    const { grid, host } = await setUp('batchEditing');
    grid.updateCell('Augusta', 1, 'name');
    host.data = [{ id: 1, name: 'Ada', city: 'Fresh', age: 50 }];
    await settle();
    await edit(cell('50'), '36');
    expect(grid.transactions.getAggregatedChanges(true)[0].newValue).toEqual({
      id: 1,
      name: 'Augusta',
      city: 'Fresh',
      age: 36,
    });
  });

  it('never brings a discarded value back, and keeps deleted rows from being edited', async () => {
    const { grid } = await setUp('batchEditing');
    await edit(cell('Ada'), 'Discarded');
    await openEditor(cell('Discarded'));
    grid.transactions.clear();
    await settle();
    expect(editor().value).toBe('Ada');
    await press('Enter');
    grid.deleteRow(1);
    await press('Enter');
    expect<unknown>([editor(), grid.getRowByKey(1).deleted, grid.transactions.getTransactionLog().length]).toEqual([
      undefined,
      true,
      1,
    ]);
  });

  it('edits the record on show after the app has reordered its array without saying so', async () => {
    const data = Array.from({ length: 200 }, (_, id) => ({ id, name: `Name ${id}` }));
    const { grid } = await setUp('batchEditing', data);
    await edit(cell('Name 1'), 'First');
    data.reverse();
    grid.navigateTo(199);
    await settle();
    const last = screen.getAllByRole('gridcell', { name: /^Name/ }).at(-1)!;
    await edit(last, `${textOf(last)} edited`);
    grid.transactions.commit(data);
    expect(data.slice(-2)).toEqual([
      { id: 1, name: 'First' },
      { id: 0, name: 'Name 0 edited' },
    ]);
  });

  it('works without a primary key', async () => {
    const data = people();
    const { grid } = await renderGrid(
      `<igx-grid [data]="data" batchEditing><igx-column field="name" editable /></igx-grid>`,
      { data },
    );
    await edit(cell('Grace'), 'One');
    await edit(cell('One'), 'Two');
    grid.transactions.commit(data);
    expect(data.map(({ name }) => name)).toEqual(['Ada', 'Two', 'Alan', 'Edsger']);
  });
});
