import { SortingDirection } from 'kindling-ui/core';
import { expectAccessible, press, settle, textOf } from '../../../test-support';
import { sendClipboard } from '../../../test-support/clipboard';
import {
  activeCell,
  cell,
  cellAt,
  edit,
  editor,
  openEditor,
  pick,
  pressAll,
  rows,
  table,
  type,
} from '../../../test-support/grid';
import { LINE_COLUMNS, lines, renderLines } from '../../../test-support/lines';

const BLANK = ['New row', '', ''];
const SHEET = 'igxSheet sheetNewRow';

describe('the empty last row of a sheet', () => {
  for (const [kind, mode] of [
    ['flat', ''],
    ['flat', 'immutable'],
    ['tree', 'rowEditable batchEditing'],
    ['child', 'batchEditing'],
    ['child', 'rowEditable immutable'],
  ]) {
    it(`starts a line when typed or pasted in, in a ${kind} grid ${mode}`, async () => {
      await renderLines(`${SHEET} ${mode} [newRecord]="make"`, kind, LINE_COLUMNS, { make: () => ({ qty: 1 }) });
      await pick(cell('Stove'));
      await pressAll('Enter', 'r', 'Tab', 'Tab');
      expect([editor().value, table()[3]]).toEqual(['5', BLANK]);
      await pressAll('Tab', 't', 'Enter');
      await sendClipboard('paste', 'Stove\t4\nRope');
      const typed = [
        ['Rope', '1', '5'],
        ['Tent', '1', '100'],
      ];
      expect(table().slice(2)).toEqual([...typed, ['Stove', '4', '40'], ['Rope', '1', '5'], BLANK]);
      await pressAll('Ctrl+z', 'Ctrl+z');
      expect(table().slice(2)).toEqual([typed[0], BLANK]);
    });
  }

  it('is no record, and leaves none behind when nothing is typed', async () => {
    const columns = LINE_COLUMNS.replace('"qty"', '"qty" required summaries="count"');
    const { grid, host } = await renderLines(`${SHEET} rowSelection="multiple"`, 'flat', columns);
    await pick(cell('Stove'));
    await pressAll('ArrowDown', 'Delete', 'r', 'Escape', 'Escape');
    await openEditor(cell('New row'));
    expect(editor().value).toBe('');
    await press('Enter');
    grid.selectAllRows();
    expect([host.data, grid.dataView, grid.selectedRows.toSorted()]).toEqual([lines(), lines(), [1, 2]]);
    expect([grid.validation.valid, grid.hasUnsavedChanges, textOf(rows()[3])]).toEqual([true, false, 'Count 2']);
    await press('Ctrl+a');
    expect((await sendClipboard('copy')).getData('text/plain')).not.toContain('New row');
    await expectAccessible(grid.nativeElement);
  });

  it('starts an empty grid, also without a primary key and from a column that takes nothing', async () => {
    const { grid, host } = await renderLines(SHEET, 'flat', `<igx-column field="no" />${LINE_COLUMNS}`, { data: [] });
    grid.primaryKey = null;
    await pick(cellAt(0, 0));
    await pressAll('r', 'Enter');
    expect([host.data, textOf(activeCell())]).toEqual([[{ product: 'R', price: 5 }], 'New row']);
  });

  it('is reached by Tab from the last editor, and keeps new lines at the end under a sort', async () => {
    const { grid } = await renderLines(SHEET);
    grid.sort({ fieldName: 'price', dir: SortingDirection.Asc });
    await settle();
    await edit(cell('100'), '101', 'Tab');
    await pressAll('r', 'Enter');
    expect(table().map(([name]) => name)).toEqual(['Stove', 'Tent', 'Rope', 'New row']);
  });

  it('stands on the last page only, and follows a line that begins a new one', async () => {
    const { grid, host } = await renderLines(SHEET, 'flat', `${LINE_COLUMNS}<igx-paginator [perPage]="2" />`);
    await pick(cellAt(2, 1));
    await press('7');
    await type('70');
    await pressAll('ArrowDown', '8', 'Enter');
    expect([host.data.map(({ qty }) => qty), table().length]).toEqual([[1, 2, 70, 8], 3]);
    grid.paginator.paginate(0);
    await settle();
    expect(table().length).toBe(2);
  });
});
