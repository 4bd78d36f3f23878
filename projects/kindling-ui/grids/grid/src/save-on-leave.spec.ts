import { computed } from '@angular/core';
import { click, screen, settle, textOf } from '../../../test-support';
import {
  button,
  cell,
  edit,
  editor,
  header,
  lookAt,
  people,
  record,
  renderGrid,
  table,
  type,
} from '../../../test-support/grid';

const COLUMNS = '<igx-column field="name" editable /><igx-column field="age" dataType="number" editable />';
const setUp = (options = '') =>
  renderGrid(
    `<igx-grid #grid [data]="data" primaryKey="id" height="400px" ${options}>${COLUMNS}</igx-grid>
    <button (click)="seen = data[0].name">Save</button><button (click)="grid.endEdit(false)">Never mind</button>`,
    { data: people(), seen: '' },
  );

describe('saveOnLeave', () => {
  it('can be turned off', async () => {
    const { host } = await setUp('[saveOnLeave]="false"');
    await edit(cell('Ada'), 'Typed', null);
    await click(button('Save'));
    expect([host.seen, editor().value]).toEqual(['Ada', 'Typed']);
  });

  for (const mode of ['', 'rowEditable']) {
    it(`saves before an outside button's handler runs, and when focus leaves, with "${mode}"`, async () => {
      const { host } = await setUp(mode);
      await edit(cell('Ada'), 'Typed', null);
      await click(button('Save'));
      await edit(cell('Grace'), 'Focused', null);
      button('Save').focus();
      await settle();
      expect([host.seen, host.data[1].name, document.activeElement]).toEqual(['Typed', 'Focused', button('Save')]);
    });
  }

  for (const mode of ['', 'rowEditable', 'batchEditing', 'rowEditable batchEditing']) {
    it(`lets an outside button discard the edit, and only that one, with "${mode}"`, async () => {
      const { grid } = await setUp(mode);
      const sent = record(grid, mode.includes('row') ? 'rowEditDone' : 'cellEditDone');
      await edit(cell('Ada'), 'Kept', null);
      await click(button('Save'));
      grid.endEdit(false);
      await click(button('Never mind'));
      await edit(cell('Grace'), 'Dropped', null);
      await click(button('Never mind'));
      expect([table()[0][0], table()[1][0], sent.at(-1)![1].rowData.name]).toEqual([
        'Kept',
        'Grace',
        mode.includes('batch') ? 'Dropped' : 'Grace',
      ]);
      if (grid.rowEditable) {
        grid.beginAddRow(1);
        await settle();
        await type('New');
        await click(button('Never mind'));
        expect(table().length).toBe(4);
      }
    });
  }

  it('takes nothing back that the same click has sent to a server', async () => {
    const { grid, host } = await setUp('batchEditing');
    let saving;
    button('Save').addEventListener(
      'click',
      () => ((saving = grid.saveChanges(async () => undefined)), grid.endEdit(false)),
    );
    await edit(cell('Ada'), 'Sent', null);
    await click(button('Save'));
    await saving;
    expect(host.data[0].name).toBe('Sent');
  });

  it('waits for a finger to come up, since it may be scrolling the page', async () => {
    const { host } = await setUp();
    await edit(cell('Ada'), 'Typed', null);
    for (const name of ['pointerdown', 'pointercancel']) {
      button('Save').dispatchEvent(new PointerEvent(name, { bubbles: true, pointerType: 'touch' }));
    }
    expect(host.data[0].name).toBe('Ada');
    await click(button('Save'), { pointerType: 'touch' } as PointerEventInit);
    expect(host.seen).toBe('Typed');
  });

  it("leaves a row open for its own cells and buttons, and saves it for the grid's header", async () => {
    const { host } = await setUp('rowEditable');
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
      `<igx-hierarchical-grid [data]="data" primaryKey="id" height="500px" expandChildren>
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

describe('unsaved changes', () => {
  function asksBeforeUnload() {
    const event = new Event('beforeunload', { cancelable: true });
    // Karma takes a real one for a reload.
    const { onbeforeunload } = window;
    window.onbeforeunload = null;
    window.dispatchEvent(event);
    window.onbeforeunload = onbeforeunload;
    return event.defaultPrevented;
  }

  it('are typed text, pending changes and stranded edits, and make the browser ask', async () => {
    const { grid, host } = await setUp('batchEditing');
    const hasChanges = computed(() => grid.hasUnsavedChanges);
    const after = async (step: () => unknown) => {
      await step();
      await settle();
      expect(asksBeforeUnload()).toBe(hasChanges());
      return hasChanges();
    };
    expect([
      await after(() => edit(cell('Ada'), 'Ada', null)),
      await after(() => type('Ann')),
      await after(() => grid.endEdit(true)),
      await after(() => grid.transactions.commit(host.data)),
      await after(() => edit(cell('36'), 'many', null)),
      await after(() => (host.data = host.data.slice(1))),
      await after(() => click(button('Save'))),
      await after(() => click(button('Dismiss'))),
    ]).toEqual([false, true, true, false, true, true, true, false]);
  });

  it('let the tab close when the app says so, and once the grid is gone', async () => {
    const { grid, fixture } = await setUp('batchEditing [warnOnLeave]="false"');
    await edit(cell('Ada'), 'Ann');
    const answers = [grid.hasUnsavedChanges, asksBeforeUnload()];
    grid.warnOnLeave = true;
    await settle();
    answers.push(asksBeforeUnload());
    fixture.destroy();
    expect([...answers, asksBeforeUnload()]).toEqual([true, false, true, false]);
  });

  it('count in a child grid that was made later, and is collapsed again', async () => {
    const { grid } = await renderGrid<any>(
      `<igx-hierarchical-grid #grid [data]="data" primaryKey="id" height="500px" batchEditing>
        <igx-column field="id" /><igx-row-island key="staff" primaryKey="id">${COLUMNS}</igx-row-island>
      </igx-hierarchical-grid><output>{{ grid.hasUnsavedChanges }}</output>`,
      { data: [{ id: 1, staff: people() }] },
    );
    grid.expandRow(1);
    await settle();
    grid.collapseRow(1);
    await settle();
    grid.gridAPI.getChildGrids()[0].updateCell('Ann', 1, 'name');
    await settle();
    expect([textOf(document.querySelector('output')), asksBeforeUnload()]).toEqual(['true', true]);
  });
});
