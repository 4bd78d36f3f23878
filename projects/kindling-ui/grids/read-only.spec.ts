import { click, expectAccessible, press, screen, settle } from '../test-support';
import { sendClipboard } from '../test-support/clipboard';
import {
  alertText,
  button,
  cell,
  edit,
  editor,
  lookAt,
  openEditor,
  pick,
  pressAll,
  record,
  renderGrid,
  rowOf,
  scroller,
  table,
} from '../test-support/grid';
import { LINE_COLUMNS, LINE_GRIDS, lines, renderLines } from '../test-support/lines';

const COLUMNS = `${LINE_COLUMNS}<igx-column field="sent" dataType="boolean" editable />`;
const isFirst = ({ id }) => id === 1;
const READ_ONLY = /read-only/;

for (const kind of Object.keys(LINE_GRIDS)) {
  describe(`in a ${kind} grid,`, () => {
    for (const lock of ['readonly', '[rowReadonly]="isFirst"']) {
      it(`${lock} holds against keys, the clipboard and the API, and lets news and copies through`, async () => {
        const { grid, host } = await renderLines(`igxSheet rowEditable rowReorder ${lock}`, kind, COLUMNS, { isFirst });
        const events = record(grid, 'rowEditEnter', 'cellEditEnter', 'cellEdit', 'rowDelete');
        await openEditor(cell('100'));
        await pick(cell('100'));
        await pressAll('7', 'F2', 'Delete', 'Ctrl+r', 'Alt+Shift+ArrowDown', 'ArrowRight', 'Space', 'ArrowLeft');
        await sendClipboard('paste', '7');
        expect((await sendClipboard('cut')).getData('text/plain')).toContain('100');
        grid.getCellByKey(1, 'qty').editMode = true;
        await press('Shift+F10');
        const offered = screen.getAllByRole('menuitem').filter((item: any) => !item.disabled);
        expect(offered.map((item) => item.firstChild!.textContent!.trim())).toEqual(['Copy']);
        await press('Escape');
        expect(() => grid.updateCell(7, 1, 'qty')).toThrowError(READ_ONLY);
        expect(() => grid.updateRow({ qty: 7 }, 1)).toThrowError(READ_ONLY);
        expect(() => grid.deleteRow(1)).toThrowError(READ_ONLY);
        expect<unknown>([host.data, events.names(), editor()]).toEqual([lines(), [], undefined]);
        const isWhole = lock === 'readonly' ? 'true' : null;
        expect([scroller().ariaReadOnly, cell('100').ariaReadOnly, cell('40').ariaReadOnly]).toEqual([
          isWhole,
          'true',
          isWhole,
        ]);
        grid.applyUpdates([{ id: 1, qty: 8 }]);
        await settle();
        expect(table()[0][1]).toBe('8');
      });
    }
  });
}

describe('a read-only grid', () => {
  it('adds no rows, offers no actions, and looks different', async () => {
    const strip = `${COLUMNS}<igx-action-strip><igx-grid-editing-actions /></igx-action-strip>`;
    const { grid, host } = await renderLines('igxSheet sheetNewRow rowEditable [readonly]="locked"', 'flat', strip, {
      locked: false,
    });
    await pick(cell('40'));
    const look = () => getComputedStyle(rowOf('100')).backgroundColor;
    const [free, count] = [look(), screen.queryAllByRole('button').length];
    host.locked = true;
    await settle();
    await press('Alt+=');
    grid.beginAddRow(1);
    await sendClipboard('paste', '1\n2\n3');
    expect(() => grid.addRow({ id: 3 })).toThrowError(READ_ONLY);
    expect([table().length, host.data, count, screen.queryAllByRole('button').length]).toEqual([2, lines(), 3, 0]);
    expect(look()).not.toBe(free);
    await expectAccessible(grid.nativeElement);
  });

  for (const mode of ['batchEditing', 'igxSheet batchEditing', 'igxSheet']) {
    it(`keeps its undo for later, with ${mode}`, async () => {
      const { grid } = await renderLines(mode);
      await edit(cell('100'), '7');
      for (const lock of [{ readonly: true }, { readonly: false, rowReadonly: isFirst }]) {
        Object.assign(grid, lock);
        await press('Ctrl+z');
        grid.transactions.undo();
        await settle();
        expect([table()[0][2], grid.transactions.canUndo]).toEqual(['7', false]);
      }
      grid.rowReadonly = null;
      await press('Ctrl+z');
      expect(table()[0][2]).toBe('100');
    });
  }

  for (const mode of ['', 'rowEditable']) {
    it(`neither stores nor loses what was being typed ${mode}`, async () => {
      const { grid, host } = await renderLines(mode);
      await edit(cell('100'), '7', null);
      grid.readonly = true;
      if (mode) {
        grid.endEdit(true);
      }
      await settle();
      await click(await screen.findByRole('button', { name: 'Retry' }));
      expect<unknown>([editor(), host.data, grid.hasUnsavedChanges]).toEqual([undefined, lines(), true]);
      expect(alertText()).toMatch(/now read-only.*price: 7/);
      grid.readonly = false;
      await click(button('Retry'));
      expect([host.data[0].price, grid.hasUnsavedChanges]).toEqual([7, false]);
    });
  }
});

describe('a read-only row', () => {
  it('is skipped by a paste, whose other lines keep their places', async () => {
    const { host } = await renderLines('[rowReadonly]="isFirst"', 'flat', COLUMNS, { isFirst });
    await pick(cell('100'));
    await sendClipboard('paste', '7\n8');
    expect(host.data.map(({ price }) => price)).toEqual([100, 8]);
  });

  it('can be unlocked by undoing the pending edit that locked it', async () => {
    await renderLines('batchEditing [rowReadonly]="line => line.qty > 5"');
    await edit(cell('1'), '9');
    expect(cell('100').ariaReadOnly).toBe('true');
    await press('Ctrl+z');
    expect(cell('100').ariaReadOnly).toBeNull();
  });

  it('keeps its ancestors in a tree from being deleted or moved', async () => {
    const data = [
      { id: 3, qty: 3 },
      { id: 1, qty: 1, parent: 3 },
      { id: 2, qty: 2 },
    ];
    const props = { isFirst, data: structuredClone(data) };
    const { grid, host } = await renderLines('rowReorder [rowReadonly]="isFirst"', 'tree', COLUMNS, props);
    expect(() => grid.deleteRow(3)).toThrowError(READ_ONLY);
    expect(() => grid.updateRow({ parent: 2 }, 3)).toThrowError(READ_ONLY);
    await pick(cell('3'));
    await press('Alt+Shift+ArrowDown');
    expect([host.data, alertText()]).toEqual([data, 'Read-only rows cannot be changed.']);
  });

  it('locks its child grids, and keeps its parent from being deleted', async () => {
    const data = [
      { id: 1, lines: [{ id: 5, qty: 50 }] },
      {
        id: 2,
        lines: [
          { id: 6, qty: 60 },
          { id: 1, qty: 70 },
        ],
      },
    ];
    const { grid } = await renderGrid<any>(
      `<igx-hierarchical-grid [data]="data" primaryKey="id" height="700px" expandChildren [rowReadonly]="isFirst">
        <igx-column field="id" />
        <igx-row-island key="lines" primaryKey="id" [rowReadonly]="isFirst"><igx-column field="qty" editable /></igx-row-island>
      </igx-hierarchical-grid>`,
      { data, isFirst },
    );
    const states = () => grid.getChildGrids().map((child) => (lookAt(child), scroller().ariaReadOnly));
    expect(states()).toEqual(['true', null]);
    expect(() => grid.getChildGrids()[0].updateCell(1, 5, 'qty')).toThrowError(READ_ONLY);
    expect(() => grid.deleteRow(2)).toThrowError(READ_ONLY);
    grid.readonly = true;
    await settle();
    expect(states()).toEqual(['true', 'true']);
  });
});
