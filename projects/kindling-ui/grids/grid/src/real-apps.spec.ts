import { Dialog } from '@angular/cdk/dialog';
import { TemplateRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FilteringExpressionsTree, FilteringLogic, SortingDirection } from 'kindling-ui/core';
import { IgxSelectComponent, IgxSelectItemComponent } from 'kindling-ui/select';
import { click, press, screen, settle, textOf, waitFor } from '../../../test-support';
import { sendClipboard } from '../../../test-support/clipboard';
import {
  activeCell,
  alertText,
  button,
  cell,
  cellAt,
  columnTexts,
  edit,
  editor,
  lookAt,
  numbered,
  openEditor,
  people,
  pick,
  pressAll,
  record,
  renderGrid,
  rowOf,
  scroller,
  selectedTexts,
  table,
  type,
} from '../../../test-support/grid';
import { RECORD_KINDS, deepFreeze } from '../../../test-support/records';

const COLUMNS = '<igx-column field="name" editable /><igx-column field="age" dataType="number" editable />';
const setUp = (options = '', data: any[] = people(), columns = COLUMNS, props = {}) =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="400px" ${options}>${columns}</igx-grid>`,
    { data, ...props },
    [],
    [IgxSelectComponent, IgxSelectItemComponent],
  );
const sortedBy = (field: string) => `[sortingExpressions]="[{ fieldName: '${field}', dir: 1 }]"`;
const names = (data) => data.map(({ name }) => name);

describe('an object as a value', () => {
  const countries = [{ code: 'NO', vat: 25 }, { code: 'US' }];
  const SELECT = `<igx-column field="country" editable [formatter]="codeOf"><ng-template igxCellEditor let-cell="cell">
    <igx-select aria-label="Country" [(ngModel)]="cell.editValue">
      @for (country of countries; track country) { <igx-select-item [value]="country">{{ country.code }}</igx-select-item> }
    </igx-select></ng-template></igx-column>`;
  const props = { countries, codeOf: ({ code }) => code };

  for (const mode of ['', 'rowEditable', 'batchEditing', 'rowEditable batchEditing']) {
    it(`is replaced whole, and Enter saves the choice, with "${mode}"`, async () => {
      const { grid, host } = await setUp(mode, [{ id: 1, country: countries[0] }], SELECT, props);
      await openEditor(cell('NO'));
      await pressAll('Enter', 'ArrowDown', 'Enter');
      expect(editor().value).toBe('US');
      await press('Enter');
      expect(editor()).toBeUndefined();
      grid.transactions.commit(host.data);
      expect(host.data[0].country).toBe(countries[1]);
      expect(countries).toEqual([{ code: 'NO', vat: 25 }, { code: 'US' }]);
    });
  }

  it('is replaced by updateCell also when it only loses a field, and merged by updateRow', async () => {
    const { grid } = await setUp('batchEditing', [{ id: 1, country: countries[0] }], SELECT, props);
    grid.updateCell({ code: 'NO' }, 1, 'country');
    grid.updateRow({ country: { eu: false } }, 1);
    expect(grid.transactions.getAggregatedChanges(true)[0].newValue.country).toEqual({ code: 'NO', eu: false });
  });

  it('keeps a dialog open while Escape closes the pop-up and then the editor', async () => {
    const { fixture } = await renderGrid(
      `<ng-template #content><igx-grid [data]="data" height="200px" width="400px">${SELECT}</igx-grid></ng-template>`,
      { data: [{ country: countries[0] }], ...props },
      [],
      [IgxSelectComponent, IgxSelectItemComponent],
    );
    const dialogs = TestBed.inject(Dialog);
    dialogs.open(fixture.debugElement.childNodes[0].references['content'] as TemplateRef<unknown>);
    await settle();
    await openEditor(cell('NO'));
    await pressAll('Enter', 'Escape');
    expect([editor().ariaExpanded, dialogs.openDialogs.length]).toEqual(['false', 1]);
    await press('Escape');
    expect<unknown>([editor(), dialogs.openDialogs.length]).toEqual([undefined, 1]);
    await press('Escape');
    expect(dialogs.openDialogs.length).toBe(0);
  });
});

for (const [kind, create] of Object.entries(RECORD_KINDS)) {
  it(`a row edit of ${kind} is discarded, logged and undone without touching the record`, async () => {
    const data = [create({ id: 1, name: 'Ada' })];
    const { grid } = await setUp('rowEditable batchEditing', data);
    const events = record(grid, 'rowEdit');
    await edit(cell('Ada'), 'Dropped', 'Tab');
    await press('Escape');
    await edit(cell('Ada'), 'Ann');
    const { oldValue, newValue } = events[0][1];
    expect([data[0].name, oldValue.name, newValue.name, grid.transactions.getTransactionLog()[0].newValue]).toEqual([
      'Ada',
      'Ada',
      'Ann',
      { name: 'Ann' },
    ]);
    await press('Ctrl+z');
    expect(columnTexts()).toEqual(['Ada']);
  });
}

describe('an app that cancels cellEdit and dispatches', () => {
  const setUpStore = async (reduce: (value) => unknown, delay?: number, options = '', columns = COLUMNS) => {
    const rendered = await setUp(options, deepFreeze(people()), columns);
    const { grid, host } = rendered;
    grid.cellEdit.subscribe((args) => {
      const change = (each) =>
        each.id === args.rowKey ? { ...each, [args.column!.field]: reduce(args.newValue) } : each;
      const dispatch = () => (host.data = deepFreeze(host.data.map(change)));
      args.cancel = true;
      return delay ? setTimeout(dispatch, delay) : dispatch();
    });
    return rendered;
  };

  for (const delay of [undefined, 5]) {
    it(`goes on to where Tab or a click was going, ${delay ? 'when the store answers later' : 'at once'}`, async () => {
      const { host } = await setUpStore((value) => value, delay, '', '<igx-column field="name" editable />');
      await edit(cell('Ada'), 'Ann', 'Tab');
      await waitFor(() => throwUnless(editor().value).toBe('Grace'));
      await type('Cy');
      await click(cell('Edsger'));
      await waitFor(() => throwUnless(textOf(activeCell())).toBe('Edsger'));
      expect([names(host.data), editor()]).toEqual([['Ann', 'Cy', 'Alan', 'Edsger'], undefined]);
    });

    it(`closes on a trimmed value, and keeps the text when the reducer stores another, ${delay ? 'later' : 'at once'}`, async () => {
      const { grid } = await setUpStore((value) => value.trim().toUpperCase(), delay);
      await edit(cell('Ada'), 'ANN ');
      await waitFor(() => throwUnless(editor()).toBeUndefined());
      expect([columnTexts()[0], grid.hasUnsavedChanges]).toEqual(['ANN', false]);
      await edit(cell('ANN'), 'Cy');
      await waitFor(() => throwUnless(editor()).toBeUndefined());
      expect([columnTexts()[0], alertText()]).toEqual(['CY', jasmine.stringMatching(/another value.*name: Cy$/)]);
    });
  }

  it('closes on the value that the handler names', async () => {
    const { grid, host } = await setUp();
    grid.cellEdit.subscribe((args) => {
      Object.assign(args, { cancel: true, newValue: args.newValue.toUpperCase() });
      host.data = host.data.with(0, { ...host.data[0], name: args.newValue });
    });
    await edit(cell('Ada'), 'Ann');
    expect<unknown>([columnTexts()[0], editor(), grid.hasUnsavedChanges]).toEqual(['ANN', undefined, false]);
  });

  it('keeps the text when someone else changes the field meanwhile, and enters it again on Retry', async () => {
    const { grid, host } = await setUp();
    const refusing = grid.cellEdit.subscribe((args) => (args.cancel = true));
    await edit(cell('Ada'), 'Mine');
    host.data = people().with(0, { ...people()[0], name: 'Theirs' });
    await settle();
    refusing.unsubscribe();
    await pick(cell('36'));
    await sendClipboard('paste', 'many');
    await click(button('Dismiss'));
    await settle();
    expect([alertText(), grid.hasUnsavedChanges]).toEqual([jasmine.stringContaining('name: Mine'), true]);
    await click(button('Retry'));
    expect(host.data[0].name).toBe('Mine');
  });

  it('takes no other new record for the row that it has refused', async () => {
    const { grid, host } = await setUp('rowEditable');
    const refusing = grid.rowAdd.subscribe((args) => {
      args.cancel = true;
      host.data = [...host.data, { id: 77, name: 'Polled' }];
    });
    grid.beginAddRow(null);
    await settle();
    await type('Ada');
    await press('Enter');
    refusing.unsubscribe();
    await click(button('Retry'));
    expect(names(host.data).slice(4)).toEqual(['Polled', 'Ada']);
  });

  it('keeps a refused value open while other data is polled', async () => {
    const { grid, host } = await setUp();
    grid.cellEdit.subscribe((args) => (args.cancel = true));
    await edit(cell('Ada'), 'Refused', 'Tab');
    host.data = people().map((each) => ({ ...each, age: 1 }));
    await settle();
    expect(editor().value).toBe('Refused');
  });

  it('takes the selection along to a key that the store has changed', async () => {
    const { grid } = await setUpStore(
      (value) => value,
      undefined,
      'rowSelection="multiple" [selectedRows]="[1]"',
      '<igx-column field="id" dataType="number" editable />',
    );
    await edit(cell('1'), '9');
    expect<unknown>([grid.selectedRows, editor()]).toEqual([[9], undefined]);
  });

  it('closes a new row that the store has given a key of its own', async () => {
    const { grid, host } = await setUp('rowEditable', deepFreeze(people()));
    grid.rowAdd.subscribe((args) => {
      args.cancel = true;
      host.data = [...host.data, { ...args.rowData, id: 77 }];
    });
    grid.beginAddRow(null);
    await settle();
    await type('New');
    await press('Enter');
    expect(columnTexts()).toEqual(['Ada', 'Grace', 'Alan', 'Edsger', 'New']);
  });
});

describe('keys', () => {
  const WITH_ID = `<igx-column field="id" dataType="number" editable />${COLUMNS}`;

  for (const option of ['', 'immutable']) {
    it(`that are edited take along all that holds the row, with "${option}"`, async () => {
      const { grid } = await setUp(
        `${sortedBy('id')} rowSelection="multiple" ${option}`,
        people(),
        `${WITH_ID}<ng-template igxGridDetail>More</ng-template>`,
      );
      const row = grid.getRowByKey(1);
      row.selected = true;
      row.expanded = true;
      await settle();
      await edit(cell('1'), '9', 'Tab');
      await type('Moved');
      await press('Enter');
      expect(names(grid.filteredSortedData)).toEqual(['Grace', 'Alan', 'Edsger', 'Moved']);
      expect<unknown>([grid.selectedRows, row.key, row.expanded, selectedTexts()]).toEqual([[9], 9, true, ['Moved']]);
      row.pin();
      grid.updateCell(8, 9, 'id');
      expect(grid.pinnedRows.map(({ key }) => key)).toEqual([8]);
    });
  }

  it('stay selected among a multitude when one changes', async () => {
    const { grid } = await setUp('rowSelection="multiple"', numbered(6000));
    grid.selectAllRows();
    grid.updateCell(-5, 3, 'id');
    const keys = grid.selectedRows;
    expect([keys.length, keys.includes(-5), keys.includes(3)]).toEqual([6000, true, false]);
  });

  it('that are dates survive new data', async () => {
    const load = () => people().map((each) => ({ ...each, id: new Date(2024, 0, each.id) }));
    const { grid, host } = await setUp('batchEditing rowSelection="multiple"', load());
    await edit(cell('Ada'), 'Pending');
    grid.selectRows([new Date(2024, 0, 3)]);
    grid.pinRow(new Date(2024, 0, 4));
    await edit(cell('Grace'), 'Open', null);
    host.data = load();
    await settle();
    await press('Enter');
    expect([columnTexts(), rowOf('Alan').ariaSelected]).toEqual([['Edsger', 'Pending', 'Open', 'Alan'], 'true']);
    grid.transactions.commit(host.data);
    expect(names(host.data)).toEqual(['Pending', 'Open', 'Alan', 'Edsger']);
  });
});

describe('columns that change during an edit', () => {
  const LOOP = '@for (field of fields; track $index) { <igx-column [field]="field" editable /> }';

  it('take the editor along to where its field is now', async () => {
    const { host } = await setUp('', people(), LOOP, { fields: ['name', 'city'] });
    await edit(cell('Ada'), 'Typed', null);
    host.fields = ['city', 'name'];
    await settle();
    expect([cellAt(0, 1).contains(document.activeElement), editor().value]).toEqual([true, 'Typed']);
    await press('Enter');
    expect(host.data[0]).toEqual({ ...people()[0], name: 'Typed' });
  });

  it('save it to its own field when that goes, and say so in the event', async () => {
    const { grid, host } = await setUp('', people(), LOOP, { fields: ['name', 'age'] });
    const events = record(grid, 'cellEdit');
    await edit(cell('Ada'), 'Typed', null);
    host.fields = ['city', 'age'];
    await settle();
    expect([host.data[0], events[0][1].column.field, events[0][1].oldValue]).toEqual([
      { ...people()[0], name: 'Typed' },
      'name',
      'Ada',
    ]);
  });
});

describe('an edit', () => {
  it('whose row has gone lets the user click on, and is offered back', async () => {
    const { host } = await setUp();
    await edit(cell('Ada'), 'Typed', null);
    host.data = people().slice(1);
    await settle();
    await click(cell('Alan'));
    expect([textOf(activeCell()), textOf(screen.getByText(/was not saved/).parentElement)]).toEqual([
      'Alan',
      jasmine.stringMatching('name: Typed'),
    ]);
    await click(button('Retry'));
    host.data = people();
    await settle();
    expect(names(host.data)[0]).toBe('Ada');
    await click(button('Retry'));
    expect([names(host.data)[0], screen.queryByText(/was not saved/)]).toEqual(['Typed', null]);
  });

  it('ends by Enter in a grid that stands in an expanded panel', async () => {
    const { host, element } = await setUp();
    element.ariaExpanded = 'true';
    await edit(cell('Ada'), 'Typed');
    expect(host.data[0].name).toBe('Typed');
  });

  it("takes and gives the clock time of its column's named zone", async () => {
    const column = `<igx-column field="at" dataType="dateTime" editable [pipeArgs]="{ timezone: 'Europe/Oslo' }" />`;
    // The first 02:30 of a night on which the clocks go back.
    const { host } = await setUp('', [{ id: 1, at: '2024-10-27T00:30:00Z' }], column);
    await openEditor(cellAt(0, 0));
    expect(editor().value).toBe('10/27/2024 02:30 AM');
    await type('2024-10-27T02:45');
    await press('Enter');
    expect(host.data[0].at).toBe('2024-10-27T00:45:00Z');
  });

  it('keeps the line ends of a text', async () => {
    const { host } = await setUp('', [{ id: 1, name: 'a\r\nb' }]);
    await edit(cellAt(0, 0), 'a\nb\nc');
    expect(host.data[0].name).toBe('a\r\nb\r\nc');
  });

  it('refuses a year before 1000, unless the value had it', async () => {
    const { host } = await setUp(
      '',
      [
        { id: 1, day: '2026-01-01' },
        { id: 2, day: '0079-08-24' },
      ],
      '<igx-column field="day" dataType="date" editable />',
    );
    await edit(cellAt(1, 0), '0079-10-24');
    await edit(cellAt(0, 0), '0026-03-09');
    expect([host.data.map(({ day }) => day), textOf(screen.getByRole('alert'))]).toEqual([
      ['2026-01-01', '0079-10-24'],
      'Enter a date or time such as 12/31/2030',
    ]);
  });

  it('starts with a composition, over the old text', async () => {
    await setUp();
    await pick(cell('Ada'));
    scroller().dispatchEvent(new KeyboardEvent('keydown', { key: 'Process', bubbles: true }));
    expect([document.activeElement, editor().selectionStart, editor().selectionEnd]).toEqual([editor(), 0, 3]);
  });
});

describe('applyUpdates on a row that is added in a batch', () => {
  it('lasts through undo and the commit, under later edits', async () => {
    const { grid, host } = await setUp('batchEditing', []);
    grid.addRow({ id: 1, name: 'New', age: 1 });
    grid.updateCell('Typed', 1, 'name');
    grid.applyUpdates([{ id: 1, name: 'Server', age: 50 }]);
    await settle();
    expect(table()).toEqual([['Typed', '50']]);
    grid.transactions.undo();
    expect(grid.getRowData(1)).toEqual({ id: 1, name: 'Server', age: 50 });
    grid.transactions.redo();
    grid.transactions.commit(host.data);
    expect(host.data).toEqual([{ id: 1, name: 'Typed', age: 50 }]);
  });
});

describe('data that is changed in place', () => {
  it('is noticed when its length stays the same', async () => {
    const { host, fixture } = await setUp(sortedBy('name'));
    const check = async (change: () => unknown) => {
      change();
      fixture.changeDetectorRef.markForCheck();
      await settle();
      return columnTexts();
    };
    expect(await check(() => host.data.splice(0, 1, { id: 7, name: 'Zed' }))).toEqual([
      'Alan',
      'Edsger',
      'Grace',
      'Zed',
    ]);
    expect(await check(() => host.data.push({ ...host.data.shift(), name: 'Bo' }))).toEqual([
      'Alan',
      'Bo',
      'Edsger',
      'Grace',
    ]);
  });

  for (const [element, content] of [
    ['igx-tree-grid childDataKey="staff"', ''],
    [
      'igx-hierarchical-grid expandChildren',
      `<igx-row-island key="staff" ${sortedBy('name')}><igx-column field="name" /></igx-row-island>`,
    ],
  ]) {
    it(`is noticed at every level of ${element}`, async () => {
      const tag = element.split(' ')[0];
      const staff = people().slice(0, 2);
      const { grid, host, fixture } = await renderGrid<any>(
        `<${element} [data]="data" height="500px" ${sortedBy('name')}><igx-column field="name" />${content}</${tag}>`,
        { data: [{ name: 'Boss', staff }] },
      );
      lookAt(grid.gridAPI?.getChildGrids()[0] ?? grid);
      const after = async (change: () => unknown, tell: () => unknown) => {
        change();
        tell();
        await settle();
        return columnTexts().filter((text) => text !== 'Boss');
      };
      const check = () => fixture.changeDetectorRef.markForCheck();
      const { data } = host;
      expect(await after(() => staff.splice(0, 1, { ...staff[0], name: 'Zed' }), check)).toEqual(['Grace', 'Zed']);
      expect(
        await after(
          () => (staff[0].name = 'Al'),
          () => grid.markForCheck(),
        ),
      ).toEqual(['Al', 'Grace']);
      expect(
        await after(
          () => (staff[0].name = 'Hal'),
          () => (grid.data = data),
        ),
      ).toEqual(['Grace', 'Hal']);
      expect(await after(() => (data[0].staff = [{ name: 'Only' }]), check)).toEqual(['Only']);
    });
  }

  it('is ranked again by a new sort', async () => {
    const { grid, host } = await setUp(sortedBy('name'));
    host.data[0].name = 'Zed';
    grid.sort({ fieldName: 'name', dir: SortingDirection.Desc });
    expect(names(grid.filteredSortedData)).toEqual(['Zed', 'Grace', 'Edsger', 'Alan']);
  });

  it('reaches a dataSource when it is the filter, assigned again', async () => {
    const asked: unknown[] = [];
    const source = {
      load: async ({ filteringExpressionsTree }) => {
        asked.push(filteringExpressionsTree.filteringOperands[0].searchVal);
        return { data: people(), total: 4 };
      },
    };
    const expression = { fieldName: 'name', conditionName: 'contains', searchVal: 'a' };
    const tree = Object.assign(new FilteringExpressionsTree(FilteringLogic.And), { filteringOperands: [expression] });
    const { grid } = await setUp('[dataSource]="source" [filteringExpressionsTree]="tree"', [], COLUMNS, {
      source,
      tree,
    });
    expression.searchVal = 'b';
    grid.filteringExpressionsTree = tree;
    await waitFor(() => throwUnless(asked.length).toBe(2));
    expect(asked).toEqual(['a', 'b']);
  });
});

describe('in a tree', () => {
  const setUpTree = (options = '') =>
    renderGrid<any>(
      `<igx-tree-grid [data]="data" primaryKey="id" foreignKey="boss" height="400px" rowSelection="multiple" ${options}>
        <igx-column field="name" /><igx-column field="boss" dataType="number" editable /></igx-tree-grid>`,
      { data: people().map((each) => ({ ...each, boss: each.id < 4 ? each.id - 1 || null : null })) },
    );

  for (const option of ['', 'batchEditing', 'immutable']) {
    it(`a row cannot be made its own ancestor, with "${option}"`, async () => {
      const { grid } = await setUpTree(option);
      await edit(cellAt(0, 1), '3');
      expect(textOf(screen.getByRole('alert'))).toMatch('cannot stand under itself');
      await press('Escape');
      grid.updateCell(3, 4, 'boss');
      expect(() => grid.updateCell(4, 1, 'boss')).toThrowError(/own ancestor/);
    });

    it(`deleted descendants leave the selection, with "${option}"`, async () => {
      const { grid } = await setUpTree(option);
      grid.selectRows([2, 3, 4]);
      grid.deleteRow(1);
      grid.transactions.commit(grid.data);
      expect([grid.selectedRows, names(grid.filteredSortedData)]).toEqual([[4], ['Edsger']]);
    });

    it(`children stay with a parent whose key changes, with "${option}"`, async () => {
      const { grid } = await setUpTree(option);
      grid.selectRows([1]);
      grid.updateCell(9, 1, 'id');
      grid.transactions.commit(grid.data);
      expect([grid.getRowByKey(2).parent.key, grid.selectedRows]).toEqual([9, [9]]);
    });
  }
});

it('a child grid with pending edits is listed after its parent has left the data', async () => {
  const { grid, host } = await renderGrid<any>(
    `<igx-hierarchical-grid [data]="data" primaryKey="id" height="600px" batchEditing expandChildren>
      <igx-column field="id" /><igx-row-island key="staff" primaryKey="id">${COLUMNS}</igx-row-island></igx-hierarchical-grid>`,
    { data: [1, 2].map((id) => ({ id, staff: people() })) },
  );
  const [edited] = grid.gridAPI.getChildGrids();
  edited.updateCell('Pending', 1, 'name');
  host.data = [];
  await settle();
  expect([grid.gridAPI.getChildGrids(true), edited.parentIsland.gridAPI.getChildGrids()]).toEqual([[edited], [edited]]);
});
