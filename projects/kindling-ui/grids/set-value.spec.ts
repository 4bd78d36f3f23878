// What an edit changes, which cells take one, and what a new row starts from.
import { click, press, settle, takeErrors } from '../test-support';
import { sendClipboard } from '../test-support/clipboard';
import {
  alertText,
  button,
  cell,
  cellAt,
  edit,
  editor,
  openEditor,
  pick,
  pressAll,
  table,
  type,
} from '../test-support/grid';
import { LINE_COLUMNS, LINE_GRIDS, PRODUCTS, lines, renderLines } from '../test-support/lines';
import { columnChoices } from './choices';

const TENT = ['Tent', '1', '100'];
const STOVE = ['Stove', '2', '40'];
const MODES = ['igxSheet', 'igxSheet rowEditable immutable', 'igxSheet batchEditing'];

describe('setValue', () => {
  for (const [kind, mode] of Object.keys(LINE_GRIDS).map((each, at) => [each, MODES[at]])) {
    it(`holds for typing, paste, fill and clearing, each as one step, in a ${kind} grid with ${mode}`, async () => {
      const { setProduct } = await renderLines(mode, kind);
      const expectStep = async (after: string[][]) => {
        expect(table()).toEqual(after);
        setProduct.calls.reset();
        await press('Ctrl+z');
        expect(table()).toEqual([TENT, STOVE]);
        await press('Ctrl+y');
        expect(table()).toEqual(after);
        await press('Ctrl+z');
        expect([table(), setProduct.calls.count(), document.querySelector('igx-grid-alert')]).toEqual([
          [TENT, STOVE],
          0,
          null,
        ]);
      };
      await edit(cell('Tent'), 'Rope');
      await expectStep([['Rope', '1', '5'], STOVE]);
      await pick(cell('Tent'));
      await sendClipboard('paste', 'Rope\t3\t4.5\nRope\t3\t40\nTent\t9');
      await expectStep([
        ['Rope', '3', '4.5'],
        ['Rope', '3', '40'],
        ['Tent', '9', '100'],
      ]);
      await pick(cell('Stove'));
      await press('Ctrl+d');
      await expectStep([TENT, ['Tent', '2', '100']]);
      await pick(cell('Stove'));
      await press('Delete');
      await expectStep([TENT, ['', '2', '']]);
    });
  }

  it('lets a pasted price win from the left of its product too, in columnDefs', async () => {
    const choices = columnChoices(PRODUCTS, { valueKey: 'code', displayKey: 'name' });
    const setValue = (_code, _line, { price }) => ({ price });
    const defs = [
      { field: 'price', dataType: 'number', editable: true },
      { field: 'product', editable: true, choices, setValue },
    ];
    await renderLines('[columnDefs]="defs"', 'flat', '', { defs });
    await pick(cell('100'));
    await sendClipboard('paste', '100\tRope\nmuch\tRope');
    expect(table()).toEqual([
      ['100', 'Rope'],
      ['5', 'Rope'],
    ]);
  });

  for (const mode of ['igxSheet', 'igxSheet rowEditable']) {
    it(`is undone in fields that have no editable column, with ${mode}`, async () => {
      const columns = `<igx-column field="qty" dataType="number" editable [setValue]="set" /><igx-column field="price" [editable]="false" />`;
      const { host } = await renderLines(mode, 'flat', columns, { set: (qty) => ({ price: 90, product: `${qty}` }) });
      await edit(cell('1'), '10');
      const changed = { id: 1, product: '10', qty: 10, price: 90 };
      expect(host.data[0]).toEqual(changed);
      await press('Ctrl+z');
      expect(host.data).toEqual(lines());
      await press('Ctrl+y');
      expect(host.data[0]).toEqual(changed);
    });

    it(`makes a computed column editable, and never stores its field, with ${mode}`, async () => {
      const columns = `${LINE_COLUMNS}<igx-column field="total" dataType="number" editable [compute]="total" [setValue]="set" />
        <igx-column field="again" editable [compute]="total" />`;
      const props = { total: (line) => line.qty * line.price, set: (total, line) => ({ price: total / line.qty }) };
      const { grid, host } = await renderLines(mode, 'flat', columns, props);
      await edit(cellAt(1, 3), '50');
      expect(host.data[1]).toEqual({ id: 2, product: 'S', qty: 2, price: 25 });
      await press('Ctrl+z');
      expect([host.data, document.querySelector('igx-grid-alert')]).toEqual([lines(), null]);
      expect(grid.getCellByKey(1, 'again').editable).toBeFalse();
      expect(() => grid.updateCell(1, 1, 'again')).toThrowError(/"again" is computed/);
    });
  }

  it('shows and validates its values in a row edit, and Cancel takes them back', async () => {
    const { host } = await renderLines('rowEditable', 'flat', LINE_COLUMNS.replace('"price"', '"price" min="10"'));
    await edit(cell('Tent'), 'Rope', 'Tab');
    expect([cellAt(0, 2).textContent!.trim(), cellAt(0, 2).ariaInvalid]).toEqual(['5', 'true']);
    await press('Tab');
    expect(editor().value).toBe('5');
    await click(button('Cancel'));
    expect([table(), host.data]).toEqual([[TENT, STOVE], lines()]);
  });

  it('runs for updateCell, also under an open editor, and not for updateRow', async () => {
    const { grid } = await renderLines('rowEditable');
    grid.updateRow({ product: 'R' }, 2);
    await openEditor(cell('100'));
    grid.updateCell('S', 1, 'product');
    await settle();
    expect([editor().value, table()[1]]).toEqual(['40', ['Rope', '2', '40']]);
  });

  it('may replace the value itself, and leaves shared and nested objects whole', async () => {
    const [first, second] = [
      { code: 'a', size: 1 },
      { code: 'b', size: 2 },
    ];
    const set = (qty) => ({ qty: Math.min(qty, 1), box: second, ship: { city: 'Oslo' } });
    const data = [{ id: 1, qty: 1, box: first, ship: { city: 'Rome', street: 'Via' } }];
    await renderLines('', 'flat', '<igx-column field="qty" dataType="number" editable [setValue]="set" />', {
      set,
      data,
    });
    await edit(cell('1'), '7');
    expect(data).toEqual([{ id: 1, qty: 1, box: second, ship: { city: 'Oslo', street: 'Via' } }]);
    expect([data[0].box === second, first.code]).toEqual([true, 'a']);
  });

  it('stores nothing of a cell for which it throws', async () => {
    const set = (qty) => (qty === 7 ? (null as any).price : {});
    await renderLines('', 'flat', '<igx-column field="qty" dataType="number" editable [setValue]="set" />', { set });
    await pick(cell('1'));
    await sendClipboard('paste', '7\n8');
    expect([table(), takeErrors().length]).toEqual([[['1'], ['8']], 1]);
    expect(alertText()).toContain('could not be saved');
  });

  it('is taken back by a Cancel button outside the grid', async () => {
    const { grid, host } = await renderLines('');
    const cancel = document.body.appendChild(document.createElement('button'));
    cancel.onclick = (event) => grid.endEdit(false, event);
    host.data[0].price = 77;
    await edit(cell('Tent'), 'Rope', null);
    await click(cancel);
    cancel.remove();
    expect(host.data[0]).toEqual({ ...lines()[0], price: 77 });
  });
});

describe('editable as a function', () => {
  const COLUMNS = `<igx-column field="price" dataType="number" [editable]="line => line.qty > 1" />
    <igx-column field="qty" dataType="number" editable />`;

  for (const kind of Object.keys(LINE_GRIDS)) {
    it(`decides for each record of a ${kind} grid, by the values of the edit so far`, async () => {
      await renderLines('igxSheet', kind, COLUMNS);
      await openEditor(cell('100'));
      expect<unknown>([editor(), cell('100').ariaReadOnly, cell('40').ariaReadOnly]).toEqual([undefined, 'true', null]);
      await pick(cell('100'));
      await sendClipboard('paste', '7\n8');
      expect(table()).toEqual([
        ['100', '1'],
        ['8', '2'],
      ]);
      await sendClipboard('paste', '7\t3\n9\t1\n5\t1\n6\t2');
      expect(table()).toEqual([
        ['7', '3'],
        ['9', '1'],
        ['', '1'],
        ['6', '2'],
      ]);
      await press('Ctrl+z');
      expect(table()).toEqual([
        ['100', '1'],
        ['8', '2'],
      ]);
    });
  }

  it('lets Tab go to a cell that the edit has just unlocked, and past one that it has locked', async () => {
    const { grid } = await renderLines('', 'flat', COLUMNS);
    grid.getColumnByName('qty').move(0);
    await settle();
    await edit(cellAt(0, 0), '5', 'Tab');
    expect(editor().value).toBe('100');
    await pressAll('Shift+Tab');
    await type('1');
    await press('Tab');
    expect(editor().value).toBe('2');
  });
});

describe('newRecord', () => {
  class Line {
    id = 0;
    qty = 1;
    #price = 0;
    get price() {
      return this.#price;
    }
    set price(price) {
      this.#price = price;
    }
  }

  for (const kind of Object.keys(LINE_GRIDS)) {
    it(`makes each typed and pasted row of a ${kind} grid`, async () => {
      const make = jasmine.createSpy().and.callFake(() => new Line());
      const { grid, host } = await renderLines('igxSheet rowEditable [newRecord]="make"', kind, LINE_COLUMNS, { make });
      grid.beginAddRow(2);
      await settle();
      await type('Rope');
      await click(button('Done'));
      await pick(cell('Rope'));
      await sendClipboard('paste', 'Rope\nTent\n\t1');
      expect(table().slice(2)).toEqual([
        ['Rope', '1', '5'],
        ['Tent', '1', '100'],
        ['', '1', '0'],
      ]);
      expect(host.data.slice(2).map((line) => [line instanceof Line, line.id, line.price])).toEqual([
        [true, -1, 5],
        [true, -2, 100],
        [true, -3, 0],
      ]);
      expect(make.calls.allArgs().map(([parent]) => parent?.id)).toEqual(
        Array(3).fill(kind === 'child' ? 9 : undefined),
      );
    });
  }

  it('gets the parent of a child row, and may give the key', async () => {
    const make = (parent) => ({ id: 50, qty: parent.qty });
    const { grid, host } = await renderLines('rowEditable [newRecord]="make"', 'tree', LINE_COLUMNS, { make });
    grid.beginAddChild(2);
    await settle();
    await type('Rope');
    await press('Enter');
    expect(host.data[2]).toEqual({ id: 50, parent: 2, qty: 2, product: 'R', price: 5 });
  });
});
