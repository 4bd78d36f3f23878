// What the app's code and the clipboard add to an edit, in each of the three grids.
import { click, press, screen, settle, textOf } from '../test-support';
import { sendClipboard } from '../test-support/clipboard';
import {
  button,
  cell,
  cellAt,
  edit,
  editor,
  lookAt,
  people,
  pick,
  renderGrid,
  table,
  type,
} from '../test-support/grid';

const COLUMNS = `<igx-column field="name" editable /><igx-column field="city" editable />
  <igx-column field="age" dataType="number" editable max="150" />`;
const GRIDS = {
  flat: (own, columns) => `<igx-grid [(data)]="data" ${own}>${columns}</igx-grid>`,
  tree: (own, columns) => `<igx-tree-grid [(data)]="data" foreignKey="parent" ${own}>${columns}</igx-tree-grid>`,
  child: (
    own,
    columns,
  ) => `<igx-hierarchical-grid [data]="[{ id: 9, staff: data }]" primaryKey="id" height="700px" expandChildren>
    <igx-column field="id" /><igx-row-island key="staff" ${own}>${columns}</igx-row-island></igx-hierarchical-grid>`,
};

async function setUp(options: string, kind = 'flat', columns = COLUMNS, data: any[] = people()) {
  const rendered = await renderGrid<any>(GRIDS[kind](`primaryKey="id" height="450px" ${options}`, columns), { data });
  const grid = kind === 'child' ? rendered.grid.gridAPI.getChildGrids()[0] : rendered.grid;
  lookAt(grid);
  return { ...rendered, grid };
}

function clearCityWithName(grid) {
  grid.cellEditDone.subscribe(({ column, rowKey }) => column.field === 'name' && grid.updateCell('?', rowKey, 'city'));
}

async function beginAddRow(grid) {
  grid.beginAddRow(1);
  await settle();
}

const ADA = ['Ada', 'London', '36'];

for (const kind of Object.keys(GRIDS)) {
  describe(`in a ${kind} grid, a write from cellEditDone`, () => {
    it('goes with Cancel, and is saved with Done, also in a new row', async () => {
      const { grid, host } = await setUp('rowEditable', kind);
      clearCityWithName(grid);
      await edit(cell('Ada'), 'Ann', 'F2');
      expect([table()[0], host.data]).toEqual([['Ann', '?', '36'], people()]);
      await click(button('Cancel'));
      expect([table()[0], host.data]).toEqual([ADA, people()]);
      await edit(cell('Ada'), 'Ann');
      await beginAddRow(grid);
      await type('New');
      grid.sort({ fieldName: 'age', dir: 2 });
      await settle();
      await press('Enter');
      expect([host.data[0].city, host.data[4]]).toEqual(['?', jasmine.objectContaining({ name: 'New', city: '?' })]);
    });
  });

  it(`in a ${kind} grid, a block that is pasted into a new row fills it, and adds rows for its other lines`, async () => {
    const { grid } = await setUp('rowEditable batchEditing', kind);
    const before = table();
    await beginAddRow(grid);
    await sendClipboard('paste', 'Bo\tOslo\t7\r\n', editor());
    expect([table()[1], grid.transactions.canUndo]).toEqual([['Bo', 'Oslo', '7'], false]);
    await click(button('Cancel'));
    await beginAddRow(grid);
    await press('F2');
    await sendClipboard('paste', 'Bo\tOslo\t7\nCy\tRome\t8');
    expect(table()).toEqual([...before, ['Bo', 'Oslo', '7'], ['Cy', 'Rome', '8']]);
    await press('Ctrl+z');
    expect(table()).toEqual(before);
  });
}

for (const mode of ['batchEditing', 'batchEditing rowEditable', 'igxSheet', 'igxSheet immutable']) {
  it(`with ${mode}, a handler's write is undone with what was typed or pasted, and spares pasted cells`, async () => {
    const { grid } = await setUp(mode);
    clearCityWithName(grid);
    const undo = async () => {
      await import('./sheet/src/sheet-commands');
      await press('Ctrl+z');
      await settle();
      expect(table()[0]).toEqual(ADA);
    };
    await edit(cell('Ada'), 'Ann');
    expect(table()[0]).toEqual(['Ann', '?', '36']);
    await undo();
    for (const [text, city] of [
      ['Bo', '?'],
      ['Bo\tLondon', 'London'],
    ]) {
      await pick(cell('Ada'));
      await sendClipboard('paste', text);
      expect(table()[0]).toEqual(['Bo', city, '36']);
      await undo();
    }
  });
}

it('a handler can put a pasted cell back to the value that it had', async () => {
  const { grid } = await setUp('batchEditing');
  grid.cellEditDone.subscribe(({ rowKey, newValue }) => grid.updateRow({ age: Math.min(newValue, 36) }, rowKey));
  await pick(cell('36'));
  await sendClipboard('paste', '99');
  expect([table()[0], grid.hasUnsavedChanges]).toEqual([ADA, false]);
});

it('an app that cancels rowEdit and writes the row itself still reaches the data', async () => {
  const { grid, host } = await setUp('rowEditable');
  grid.rowEdit.subscribe((args) => ((args.cancel = true), grid.updateRow(args.newValue, args.rowKey)));
  await edit(cell('Ada'), 'Ann');
  expect([host.data[0].name, grid.endEdit(false), table()[0][0]]).toEqual(['Ann', false, 'Ann']);
});

it('handlers of rowAdd and rowAdded can write to a typed or pasted row', async () => {
  const { grid } = await setUp('rowEditable batchEditing');
  grid.rowAdd.subscribe(({ rowKey }) => grid.updateCell('Oslo', rowKey, 'city'));
  grid.rowAdded.subscribe(({ rowKey }) => grid.updateRow({ age: 1 }, rowKey));
  await beginAddRow(grid);
  await sendClipboard('paste', 'Bo\nCy', editor());
  expect(table().slice(4)).toEqual([
    ['Bo', 'Oslo', '1'],
    ['Cy', 'Oslo', '1'],
  ]);
  await press('Ctrl+z');
  expect(table().length).toBe(4);
});

it('a paste into a row that is being edited is spread over its cells, and goes with Cancel', async () => {
  const { host } = await setUp('rowEditable');
  await edit(cell('London'), 'Half', null);
  await sendClipboard('paste', 'Oslo\t200', editor());
  expect([table()[0], cellAt(0, 2).ariaInvalid]).toEqual([['Ada', 'Oslo', '200'], 'true']);
  await click(button('Cancel'));
  expect([table()[0], host.data]).toEqual([ADA, people()]);
});

for (const mode of ['', 'batchEditing']) {
  describe(`an invalid value, with "${mode}",`, () => {
    it('is marked also when a paste has only made its row count', async () => {
      const { grid } = await setUp(mode, 'flat', COLUMNS, [{ id: 1, name: 'Ada', age: 200 }]);
      await pick(cell('Ada'));
      await sendClipboard('paste', 'Ann');
      expect([grid.validation.valid, cellAt(0, 2).ariaInvalid]).toEqual([false, 'true']);
    });

    it("is any that does not fit its column's type, unless the app's data came with it", async () => {
      const good = {
        number: '1.5',
        currency: 2n,
        percent: 0,
        date: '2024-03-09',
        dateTime: new Date(0),
        time: '14:30',
        boolean: 1,
      };
      const columns = Object.keys(good).map((name) => `<igx-column field="${name}" dataType="${name}" width="90px" />`);
      const { grid } = await setUp(mode, 'flat', columns.join(''), [{ id: 1 }, { id: 2, number: 'n/a' }]);
      const marks = async (row: number) => {
        await settle();
        return columns.map((_, at) => cellAt(row, at).ariaInvalid === 'true');
      };
      grid.updateRow(Object.fromEntries(Object.keys(good).map((name) => [name, 'abc'])), 1);
      expect([await marks(0), grid.validation.valid]).toEqual([columns.map(() => true), false]);
      await pick(cellAt(0, 1));
      expect(textOf(screen.getAllByRole('tooltip')[1])).toBe('Enter a number such as 1234.5');
      grid.updateRow(good, 1);
      grid.updateCell(NaN, 2, 'percent');
      expect([(await marks(0)).includes(true), (await marks(1)).slice(0, 3)]).toEqual([false, [false, false, true]]);
      grid.validation.markAsTouched(2);
      expect((await marks(1))[0]).toBeTrue();
    });
  });
}

it('a row edit passes over a getter that has no setter', async () => {
  class Line {
    id = 1;
    price = 2;
    get total() {
      return this.price * 3;
    }
  }
  const columns = '<igx-column field="price" dataType="number" /><igx-column field="total" dataType="number" />';
  await setUp('rowEditable', 'flat', columns, [new Line()]);
  await pick(cell('2'));
  await sendClipboard('paste', '5\t99');
  expect(table()).toEqual([['5', '15']]);
});
