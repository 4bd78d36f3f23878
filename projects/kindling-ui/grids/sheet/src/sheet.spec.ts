import * as fc from 'fast-check';
import { TestBed } from '@angular/core/testing';
import { IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { SEEDED, click, expectAccessible, press, screen, settle, takeErrors, textOf } from '../../../test-support';
import { sendClipboard } from '../../../test-support/clipboard';
import {
  activeCell,
  alertText,
  button,
  cell,
  cellAt,
  columnTexts,
  drag,
  editor,
  header,
  people,
  pick,
  pressAll,
  record,
  renderGrid,
  scroller,
  table,
  type,
  lookAt,
} from '../../../test-support/grid';
import { IgxSheetDirective } from './sheet.directive';

const COLUMNS = `
  <igx-column field="name" header="Name" sortable editable required />
  <igx-column field="city" header="City" sortable editable />
  <igx-column field="age" header="Age" dataType="number" sortable editable min="0" />
  <igx-column field="id" header="Id" dataType="number" [editable]="false" />`;

async function setUp(options = '', data: any[] = people(), inside = COLUMNS, props = {}) {
  const template = `<igx-grid igxSheet [data]="data" primaryKey="id" height="500px" aria-label="People" ${options}>${inside}</igx-grid>`;
  const rendered = await renderGrid(template, { data, ...props });
  await settle();
  return { ...rendered, data };
}

async function typeOver(text: string, key?: string) {
  await press(text[0]);
  await type(text);
  if (key) {
    await press(key);
  }
}

async function select(from: Element, to: Element) {
  await pick(from);
  await click(to, { shiftKey: true });
}

const figures = () => textOf(document.querySelector('.igx-grid-sheet__figures'));
const fillHandle = () => document.querySelector<HTMLElement>('.igx-grid-sheet__handle')!;
const menuItem = (name: string) => screen.getByRole('menuitem', { name });

describe('the keys of igxSheet', () => {
  it('save and move down with Enter, and up with Shift+Enter', async () => {
    const { data } = await setUp();
    await pick(cell('Ada'));
    await typeOver('Ann', 'Enter');
    await typeOver('Gus', 'Shift+Enter');
    expect([data[0].name, data[1].name, textOf(activeCell()), editor()]).toEqual(['Ann', 'Gus', 'Ann', undefined]);
  });

  for (const options of ['', 'rowEditable', 'batchEditing rowEditable']) {
    it(`return to where a run of Tabs began ${options}`, async () => {
      await setUp(options);
      await pick(cell('Ada'));
      await typeOver('Ann', 'Tab');
      await type('Rome');
      await press('Tab');
      await type('7');
      await press('Enter');
      expect([table()[0], textOf(activeCell())]).toEqual([['Ann', 'Rome', '7', '1'], 'Grace']);
    });
  }

  it('let the arrows end an edit that began by typing, but not one that began with F2', async () => {
    const { data } = await setUp();
    await pick(cell('Ada'));
    await typeOver('Ann', 'ArrowRight');
    expect([data[0].name, textOf(activeCell())]).toEqual(['Ann', 'London']);
    await press('F2');
    expect([await press('ArrowLeft'), editor().value]).toEqual([false, 'London']);
  });

  it('keep an editor open whose text is no value', async () => {
    const { data } = await setUp();
    await pick(cell('36'));
    await typeOver('x', 'Enter');
    expect([editor().value, data[0].age]).toEqual(['x', 36]);
  });

  it('turn the page at its last row', async () => {
    await setUp('', people(), `${COLUMNS}<igx-paginator perPage="2" />`);
    await pick(cell('Grace'));
    await typeOver('Gus', 'Enter');
    expect(textOf(activeCell())).toBe('Alan');
  });

  it('save when focus leaves the grid', async () => {
    const { data } = await setUp();
    await pick(cell('Ada'));
    await typeOver('Ann');
    await click(document.body);
    expect(data[0].name).toBe('Ann');
  });

  it('add one row after another', async () => {
    const { data } = await setUp('rowEditable');
    await pick(cell('Edsger'));
    await press('Alt++');
    for (const name of ['Bob', 'Cy']) {
      await type(name);
      await press('Enter');
    }
    await press('Escape');
    expect(data.slice(4).map(({ name }) => name)).toEqual(['Bob', 'Cy']);
  });

  it('are not those of a grid without it', async () => {
    const data = people();
    await renderGrid(`<igx-grid [data]="data" primaryKey="id" height="400px">${COLUMNS}</igx-grid>`, { data });
    await pick(cell('Ada'));
    await typeOver('Ann', 'Enter');
    await press('Delete');
    expect([textOf(activeCell()), data[0].name]).toEqual(['Ann', 'Ann']);
  });
});

describe('edited rows of igxSheet', () => {
  for (const options of ['', 'immutable', 'batchEditing', 'rowEditable']) {
    it(`hold their place in a sorted column until it is sorted again ${options}`, async () => {
      await setUp(options);
      await click(header('Age'));
      await pick(cell('36'));
      for (const age of ['99', '98', '97']) {
        await typeOver(age, 'Enter');
      }
      expect([columnTexts(0), columnTexts(2)]).toEqual([
        ['Ada', 'Alan', 'Edsger', 'Grace'],
        ['99', '98', '97', '85'],
      ]);
      await click(button('Sort and filter again'));
      expect([columnTexts(), screen.queryByRole('button', { name: /again/ })]).toEqual([
        ['Grace', 'Edsger', 'Alan', 'Ada'],
        null,
      ]);
    });
  }

  it('stay under a filter that they no longer pass, also through new data', async () => {
    const { grid, host, data } = await setUp();
    grid.filter('city', 'London', IgxStringFilteringOperand.instance().condition('equals'));
    await settle();
    await pick(cellAt(0, 1));
    await typeOver('Rome', 'Enter');
    host.data = structuredClone(data);
    await settle();
    expect(columnTexts(1)).toEqual(['Rome', 'London']);
    await click(button('Sort and filter again'));
    expect(columnTexts()).toEqual(['Alan']);
  });

  it('stay in their group', async () => {
    const { grid } = await setUp();
    grid.groupBy({ fieldName: 'city', dir: SortingDirection.Asc });
    await settle();
    await pick(cell('Ada'));
    await press('ArrowRight');
    await typeOver('Zug', 'Enter');
    expect(columnTexts().slice(0, 3)).toEqual(['City: London 2', 'Ada', 'Alan']);
  });
});

describe('the commands of igxSheet', () => {
  for (const options of ['', 'batchEditing', 'rowEditable', 'immutable']) {
    it(`clear the editable cells of a selection as one step ${options}`, async () => {
      const { grid } = await setUp(options);
      const [before, events] = [table(), record(grid, 'cellEditDone')];
      await select(cellAt(0, 1), cellAt(1, 3));
      await press('Delete');
      const cleared = table();
      expect([cleared.slice(0, 2), events.length]).toEqual([
        [
          ['Ada', '', '', '1'],
          ['Grace', '', '', '2'],
        ],
        4,
      ]);
      await press('Ctrl+z');
      expect(table()).toEqual(before);
      await press('Ctrl+y');
      expect(table()).toEqual(cleared);
    });

    it(`add the rows of a paste past the end, and take them back in one step ${options}`, async () => {
      await setUp(options);
      await pick(cell('Edsger'));
      await sendClipboard('paste', 'Ed\tRome\nBob\tOslo\t5\nCy\tBern');
      expect(table().slice(3)).toEqual([
        ['Ed', 'Rome', '72', '4'],
        ['Bob', 'Oslo', '5', '-1'],
        ['Cy', 'Bern', '', '-2'],
      ]);
      await press('Ctrl+z');
      expect(columnTexts()).toEqual(['Ada', 'Grace', 'Alan', 'Edsger']);
      await press('Ctrl+y');
      expect(columnTexts().slice(3)).toEqual(['Ed', 'Bob', 'Cy']);
    });
  }

  it('cut', async () => {
    const { data } = await setUp('[clipboardOptions]="{ copyHeaders: false }"');
    await select(cellAt(0, 1), cellAt(0, 2));
    const clipboard = await sendClipboard('cut');
    expect([clipboard.getData('text/plain'), data[0].city, data[0].age]).toEqual(['London\t36', '', null]);
  });

  it('fill down and across, and say what a column cannot take', async () => {
    await setUp();
    await select(cellAt(0, 1), cellAt(2, 3));
    await press('Ctrl+d');
    expect(table()[2]).toEqual(['Alan', 'London', '36', '3']);
    await select(cellAt(3, 0), cellAt(3, 2));
    await press('Ctrl+r');
    expect(table()[3]).toEqual(['Edsger', 'Edsger', '72', '4']);
    expect(alertText()).toContain('Cells not changed: 1');
  });

  it('put what is typed into the whole selection with Ctrl+Enter', async () => {
    await setUp();
    await select(cellAt(0, 1), cellAt(2, 1));
    await typeOver('Rome', 'Ctrl+Enter');
    expect(columnTexts(1)).toEqual(['Rome', 'Rome', 'Rome', 'Nuenen']);
    await press('Ctrl+z');
    expect(columnTexts(1)).toEqual(['London', 'New York', 'London', 'Nuenen']);
  });

  it('repeat a pasted block over a selection that it divides', async () => {
    await setUp();
    await select(cellAt(0, 2), cellAt(3, 2));
    await sendClipboard('paste', '1\n2');
    expect(columnTexts(2)).toEqual(['1', '2', '1', '2']);
    await select(cellAt(0, 2), cellAt(2, 2));
    await sendClipboard('paste', '7\n8');
    expect(columnTexts(2)).toEqual(['7', '8', '1', '2']);
  });

  it('leave a cell whose edit the app cancels', async () => {
    const { grid } = await setUp();
    grid.cellEdit.subscribe((args) => (args.cancel = !args.valid));
    await select(cellAt(0, 0), cellAt(0, 1));
    await press('Delete');
    expect([table()[0].slice(0, 2), alertText()]).toEqual([['Ada', ''], jasmine.stringContaining('Name')]);
  });

  it('continue series with the fill handle', async () => {
    const data = [1, 2, 3, 4].map((id) => ({
      id,
      name: `Item ${id < 3 ? id : ''}`,
      day: new Date(2026, id, 5),
      age: id < 3 ? id / 10 : 0,
    }));
    data[3].day = new Date(2000, 0, 1);
    await setUp(
      '',
      data,
      `<igx-column field="name" editable /><igx-column field="day" dataType="date" editable /><igx-column field="age" dataType="number" editable />`,
    );
    await select(cellAt(0, 0), cellAt(1, 2));
    await drag(fillHandle(), cellAt(3, 2));
    expect(data[3]).toEqual({ id: 4, name: 'Item 4', day: new Date(2026, 4, 5), age: 0.4 });
  });

  it('copy one number with the fill handle, also upwards', async () => {
    await setUp();
    await pick(cell('41'));
    await drag(fillHandle(), cellAt(0, 2));
    expect(columnTexts(2)).toEqual(['41', '41', '41', '72']);
  });
});

describe('undoing in igxSheet without a batch', () => {
  it('finds the record after a sort', async () => {
    const { data } = await setUp();
    await pick(cell('Ada'));
    await typeOver('Zed', 'Enter');
    await click(header('Name'));
    await pick(cell('Alan'));
    await press('Ctrl+z');
    expect([data, textOf(activeCell())]).toEqual([people(), 'Ada']);
  });

  it('does not overwrite a value that came from elsewhere', async () => {
    const { grid, data } = await setUp();
    await pick(cell('Ada'));
    await typeOver('Ann', 'Enter');
    grid.applyUpdates([{ id: 1, name: 'Server' }]);
    await press('Ctrl+z');
    expect([data[0].name, alertText()]).toEqual(['Server', jasmine.stringContaining('changed since')]);
  });

  for (const options of ['', 'immutable']) {
    for (const keys of [[2], [2, 3], [3, 2, 1], [4, 3], [1, 3, 4]]) {
      it(`brings the deleted rows ${keys} back to their places ${options}`, async () => {
        const { grid } = await setUp(options);
        await pick(cell('Ada'));
        keys.forEach((key) => grid.deleteRow(key));
        await settle();
        await press('Ctrl+z');
        expect(columnTexts()).toEqual(['Ada', 'Grace', 'Alan', 'Edsger']);
      });
    }
  }

  for (const [how, replace] of Object.entries({
    'a new array': (host, others) => (host.data = others),
    'the same array': (host, others) => host.data.splice(0, Infinity, ...others),
  })) {
    it(`leaves other records with the same keys alone, in ${how}`, async () => {
      const { host, grid } = await setUp();
      await pick(cell('Ada'));
      await typeOver('Ann', 'Enter');
      grid.deleteRow(2);
      await settle();
      const others = () => [
        { id: 1, name: 'Ann', city: 'Oslo', age: 20 },
        { id: 3, name: 'Bo', city: 'Oslo', age: 21 },
      ];
      replace(host, others());
      grid.markForCheck();
      await settle();
      await pick(cell('Ann'));
      await pressAll('Ctrl+z', 'Ctrl+z');
      expect(host.data).toEqual(others());
    });
  }

  it('goes on when the same records are fetched again', async () => {
    const { host } = await setUp();
    await pick(cell('Ada'));
    await typeOver('Ann', 'Enter');
    host.data = structuredClone(host.data);
    await settle();
    await press('Ctrl+z');
    expect(host.data).toEqual(people());
  });

  it('ends with clearHistory()', async () => {
    const { get, data } = await setUp();
    await pick(cell('Ada'));
    await typeOver('Ann', 'Enter');
    get(IgxSheetDirective).clearHistory();
    await press('Ctrl+z');
    expect(data[0].name).toBe('Ann');
  });

  it('follows a list of earlier tables through random commands', async () => {
    const place = fc.integer({ min: 0, max: 3 });
    const command = fc.record({
      key: fc.constantFrom('Delete', 'Ctrl+d', 'Ctrl+Enter', 'paste', 'Ctrl+z', 'Ctrl+z', 'Ctrl+y'),
      rows: fc.tuple(place, place),
      column: fc.integer({ min: 0, max: 2 }),
    });
    const commands = fc.array(command, { minLength: 6, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(commands, async (all) => {
        TestBed.resetTestingModule();
        await setUp();
        const tables = [table()];
        let at = 0;
        for (const { key, rows, column } of all) {
          await select(cellAt(rows[0], column), cellAt(rows[1], 2));
          await (key === 'paste' ? sendClipboard('paste', '1\n2\n3') : press(key));
          if (key === 'Ctrl+z' || key === 'Ctrl+y') {
            at = Math.max(0, Math.min(tables.length - 1, at + (key === 'Ctrl+z' ? -1 : 1)));
          } else if (String(table()) !== String(tables[at])) {
            tables.splice(++at, Infinity, table());
          }
          expect(table()).toEqual(tables[at]);
        }
      }),
      { ...SEEDED, numRuns: 6 },
    );
  }, 30_000);
});

describe('the context menu of igxSheet', () => {
  it('opens by keyboard, runs a command and gives focus back', async () => {
    const { element } = await setUp();
    await select(cellAt(0, 1), cellAt(1, 1));
    await press('Shift+F10');
    await expectAccessible(element);
    expect((menuItem('Undo') as HTMLButtonElement).disabled).toBeTrue();
    await click(menuItem('Fill down'));
    expect([columnTexts(1)[1], screen.queryByRole('menu'), document.activeElement]).toEqual([
      'London',
      null,
      scroller(),
    ]);
  });

  it('has the items of the app, for the cell that was clicked', async () => {
    const action = jasmine.createSpy();
    await setUp('[sheetMenuItems]="items"', people(), COLUMNS, {
      items: ({ value }) => [{ label: `Call ${value}`, action }],
    });
    cell('Alan').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
    await settle();
    await click(menuItem('Call Alan'));
    expect(action.calls.first().args[0].row.key).toBe(3);
  });

  it('names the fix for items that are none', async () => {
    await setUp('[sheetMenuItems]="items"', people(), COLUMNS, { items: ['Call'] });
    await pick(cell('Ada'));
    await pressAll('Shift+F10', 'Escape');
    expect(String(takeErrors())).toContain('Give each item a label and an action');
  });
});

describe('the status bar of igxSheet', () => {
  it('counts, sums and averages the selection', async () => {
    await setUp();
    await pick(cell('Ada'));
    expect(figures()).toBe('');
    await select(cellAt(0, 1), cellAt(1, 2));
    expect(figures()).toBe('Count: 4 Sum: 121 Mean: 60.5');
  });

  it('goes to invalid cells on other pages and behind a filter', async () => {
    const { grid } = await setUp('batchEditing', people(), `${COLUMNS}<igx-paginator perPage="2" />`);
    grid.updateCell(-3, 3, 'age');
    grid.updateCell(-2, 2, 'age');
    await settle();
    const next = () => click(button('Invalid cells: 2. Go to next'));
    await next();
    await next();
    expect(textOf(activeCell())).toBe('-3');
    grid.filter('city', 'London', IgxStringFilteringOperand.instance().condition('equals'));
    await settle();
    await pick(cell('-3'));
    await next();
    expect([textOf(activeCell()), document.activeElement]).toEqual(['-2', scroller()]);
  });

  it('counts the cells of child grids, and opens the way to them', async () => {
    const { grid } = await renderGrid<any>(
      `<igx-hierarchical-grid igxSheet batchEditing expandChildren [data]="data" primaryKey="id" height="600px">
        <igx-column field="id" /><igx-row-island key="staff" primaryKey="id">${COLUMNS}</igx-row-island>
      </igx-hierarchical-grid>`,
      { data: [{ id: 1, staff: people() }] },
    );
    const [child] = grid.gridAPI.getChildGrids();
    child.updateCell(-3, 3, 'age');
    grid.collapseAll();
    await settle();
    await click(button('Invalid cells: 1. Go to next'));
    await settle();
    lookAt(child);
    expect([textOf(activeCell()), document.activeElement]).toEqual(['-3', scroller()]);
  });
});
