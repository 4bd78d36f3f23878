import { click, screen, settle, textOf } from '../../../test-support';
import { button, cell, edit, editor, header, lookAt, people, record, renderGrid } from '../../../test-support/grid';

const COLUMNS = '<igx-column field="name" editable /><igx-column field="age" dataType="number" editable />';
const setUp = (options = 'saveOnLeave') =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="400px" ${options}>${COLUMNS}</igx-grid>
    <button (click)="seen = data[0].name">Save</button>`,
    { data: people(), seen: '' },
  );

describe('saveOnLeave', () => {
  it('is off by default', async () => {
    const { host } = await setUp('');
    await edit(cell('Ada'), 'Typed', null);
    await click(button('Save'));
    expect([host.seen, editor().value]).toEqual(['Ada', 'Typed']);
  });

  for (const mode of ['', 'rowEditable']) {
    it(`saves before an outside button's handler runs, and when focus leaves, with "${mode}"`, async () => {
      const { host } = await setUp(`saveOnLeave ${mode}`);
      await edit(cell('Ada'), 'Typed', null);
      await click(button('Save'));
      await edit(cell('Grace'), 'Focused', null);
      button('Save').focus();
      await settle();
      expect([host.seen, host.data[1].name, document.activeElement]).toEqual(['Typed', 'Focused', button('Save')]);
    });
  }

  it("leaves a row open for its own cells and buttons, and saves it for the grid's header", async () => {
    const { host } = await setUp('saveOnLeave rowEditable');
    await edit(cell('Ada'), 'Dropped', null);
    await click(cell('36'));
    await click(button('Cancel'));
    await edit(cell('Grace'), 'Saved', null);
    await click(header('age'));
    expect(host.data.slice(0, 2).map(({ name }) => name)).toEqual(['Ada', 'Saved']);
  });

  it('keeps text that is no value, says why, and does not trap focus', async () => {
    await setUp();
    await edit(cell('36'), 'many', null);
    button('Save').focus();
    await settle();
    expect([editor().value, textOf(screen.getByRole('alert')), document.activeElement]).toEqual([
      'many',
      'Enter a number such as 1234.5',
      button('Save'),
    ]);
  });

  it('asks an app that refuses only once for one press', async () => {
    const { grid } = await setUp();
    const events = record(grid, 'cellEdit');
    grid.cellEdit.subscribe((args) => (args.cancel = true));
    await edit(cell('Ada'), 'Refused', null);
    button('Save').dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    button('Save').focus();
    expect(events.length).toBe(1);
  });

  it('does not count a pop-up that the editor has put at the end of the page', async () => {
    await setUp();
    await edit(cell('Ada'), 'Typed', null);
    const popup = document.body.appendChild(document.createElement('div'));
    await click(popup.appendChild(document.createElement('span')));
    popup.remove();
    expect(editor().value).toBe('Typed');
  });

  it('saves in a child grid that is no longer rendered', async () => {
    const { grid, host } = await renderGrid<any>(
      `<igx-hierarchical-grid [data]="data" primaryKey="id" height="500px" expandChildren saveOnLeave>
        <igx-column field="id" /><igx-row-island key="staff">${COLUMNS}</igx-row-island></igx-hierarchical-grid><button>Save</button>`,
      { data: [{ id: 1, staff: people() }] },
    );
    lookAt(grid.gridAPI.getChildGrids()[0]);
    await edit(cell('Ada'), 'Typed', null);
    grid.collapseRow(1);
    await settle();
    await click(button('Save'));
    expect(host.data[0].staff[0].name).toBe('Typed');
  });
});
