import { HttpErrorResponse } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { throwError } from 'rxjs';
import { click, screen, settle, takeErrors, textOf, waitFor } from '../../../test-support';
import { button, columnTexts, people, renderGrid } from '../../../test-support/grid';
import { FakeServer } from '../../../test-support/server';

const COLUMNS = `<igx-column field="name" header="Name" editable /><igx-column field="age" header="Age" dataType="number" editable />`;
const gridWith = (input: string) =>
  `<igx-grid ${input} igxBatchBackup="lost" primaryKey="id" batchEditing height="600px" aria-label="People">${COLUMNS}</igx-grid>`;
const DATA = gridWith('[data]="data"');
const SOURCE = gridWith('[dataSource]="server"');
const NAMES = ['Ada', 'Grace', 'Alan', 'Edsger'];

const backups = () => Object.keys(localStorage).filter((name) => name.startsWith('kindling-batch:'));
const notice = () => textOf(document.querySelector('igx-grid-save-notice b'));
const alerts = () => textOf(document.querySelector('igx-grid-save-notice'));
const choices = () => screen.queryAllByRole('radio').map((radio) => textOf(radio.parentElement));
const until = (isDone: () => unknown) => waitFor(() => isDone() || Promise.reject(), { interval: 5 });
const restore = async () => click(await screen.findByRole('button', { name: 'Restore' }));

describe('a save', () => {
  let server: FakeServer;
  const names = () => server.rows.map(({ name }) => name);

  /** Ends the page, and starts another. */
  async function open(template = DATA) {
    TestBed.resetTestingModule();
    const page = await renderGrid<any>(template, { server, data: server.all() });
    await until(() => page.grid.getRowData(1));
    const save = async (fails: FakeServer['fails'] = null) => {
      server.fails = fails;
      const outcome = await page.grid.saveChanges(server.save).catch(() => undefined);
      server.fails = null;
      await settle();
      return outcome?.status;
    };
    return { ...page, save };
  }

  beforeEach(() => (server = new FakeServer(people())));
  afterEach(() => {
    TestBed.resetTestingModule();
    backups().forEach((name) => localStorage.removeItem(name));
  });

  describe('whose answer is lost', () => {
    it('is settled with the source before rows are listed again, without what was typed since', async () => {
      const { grid, save } = await open(SOURCE);
      grid.addRow({ name: 'Kay' });
      await save('after');
      grid.updateCell('Ida', 1, 'name');
      grid.updateCell(5, -1, 'age');
      const load = spyOn(server, 'load').and.callThrough();
      grid.reload();
      await until(() => load.calls.any());
      await settle();
      expect([columnTexts(), notice(), names(), server.row(100).age, grid.getRowData(100).age]).toEqual([
        ['Ida', ...NAMES.slice(1), 'Kay'],
        'Changes saved: 1',
        [...NAMES, 'Kay'],
        undefined,
        5,
      ]);
    });

    it('is settled with the source when its backup is restored', async () => {
      const before = await open(SOURCE);
      before.grid.addRow({ name: 'Kay' });
      await before.save('after');
      await open(SOURCE);
      await restore();
      await until(notice);
      expect([columnTexts(), names(), backups()]).toEqual([[...NAMES, 'Kay'], [...NAMES, 'Kay'], []]);
    });

    /** Kay is stored, the answer is lost, and new data comes while the line is still dead. */
    async function withNewData(change = () => undefined as unknown) {
      const page = await open();
      page.grid.addRow({ name: 'Kay' });
      await page.save('after');
      change();
      server.fails = 'before';
      page.host.data = server.all();
      await until(() => server.requests.length === 2);
      await settle();
      return page;
    }

    it('is settled when new data brings rows', async () => {
      const { grid, host, save } = await open();
      grid.addRow({ name: 'Kay' });
      await save('after');
      host.data = server.all();
      await until(() => notice() === 'Changes saved: 1');
      expect([columnTexts(), names(), grid.hasUnsavedChanges]).toEqual([[...NAMES, 'Kay'], [...NAMES, 'Kay'], false]);
    });

    it('keeps the stored row when the user deletes the copy beside it, also if the server has changed every value', async () => {
      const { grid, save } = await withNewData(() => (server.row(100).name = 'Customer 17'));
      expect(alerts()).toContain('be listed twice');
      grid.deleteRow(-1);
      await settle();
      expect(alerts()).toContain('A new row that you removed may have been saved');
      expect([await save(), names(), grid.hasUnsavedChanges]).toEqual(['saved', [...NAMES, 'Customer 17'], false]);
      expect(notice()).toContain('A new row that you removed may have been saved');
    });

    it('is taken back when the user deletes the new row, and no other row has arrived', async () => {
      const { grid, host, save } = await open();
      grid.addRow({ name: 'Kay' });
      await save('after');
      host.data = [...host.data];
      await settle();
      expect(alerts()).not.toContain('twice');
      grid.deleteRow(-1);
      expect([await save(), names(), alerts()]).toEqual(['saved', NAMES, '']);
    });

    it('says that a row may be listed twice while a conflict holds up the repeated save', async () => {
      const { grid, save } = await open(SOURCE);
      server.isAtomic = true;
      grid.addRow({ name: 'Kay' });
      grid.updateCell('Mine', 1, 'name');
      await save('after');
      server.change(1, { name: 'Theirs' });
      grid.reload();
      await until(() => alerts()?.includes('be listed twice'));
      await click(screen.getByRole('radio', { name: /Theirs/ }));
      await click(button('Save these choices'));
      await until(() => alerts()?.startsWith('Changes saved'));
      expect([names(), alerts()?.includes('twice')]).toEqual([['Theirs', ...NAMES.slice(1), 'Kay'], false]);
    });

    it('says that a restored row may be listed twice', async () => {
      const before = await open();
      before.grid.addRow({ name: 'Kay' });
      await before.save('after');
      await open();
      await restore();
      await until(() => alerts()?.includes('be listed twice'));
      expect(columnTexts()).toEqual([...NAMES, 'Kay', 'Kay']);
    });

    it('asks before an undone deletion brings back a row that a colleague may have deleted', async () => {
      const { grid, save } = await open();
      grid.deleteRow(4);
      await save('before');
      server.change(4, null);
      grid.transactions.undo();
      expect([await save(), names(), notice()]).toEqual([
        'conflict',
        NAMES.slice(0, 3),
        jasmine.stringContaining('by your earlier save or by someone else'),
      ]);
      await click(screen.getByRole('radio', { name: /Delete the row/ }));
      await click(button('Save these choices'));
      expect([await save(), names(), columnTexts()]).toEqual(['saved', NAMES.slice(0, 3), NAMES.slice(0, 3)]);
    });

    it('joins the two listings of a row, with what was typed into the stored one', async () => {
      const { grid, save } = await withNewData();
      grid.updateCell(5, 100, 'age');
      expect([await save(), columnTexts(), server.row(100).age, grid.getRowData(100).age]).toEqual([
        'saved',
        [...NAMES, 'Kay'],
        5,
        5,
      ]);
    });

    it('adds no second row when an undone copy is redone after a save', async () => {
      const { grid, save } = await withNewData();
      grid.transactions.undo();
      await save();
      grid.transactions.redo();
      await save();
      expect(names()).toEqual([...NAMES, 'Kay']);
    });

    it('is not taken for that of another new row, after a restored one was deleted', async () => {
      (await open()).grid.addRow({ name: 'Kay', age: 1 });
      const { grid, save } = await open();
      await restore();
      await save('after');
      grid.deleteRow(-1);
      grid.addRow({ name: 'Lou' });
      await save();
      expect(server.rows.slice(4)).toEqual([{ id: 101, name: 'Lou', version: 1 }]);
    });

    it("meets a colleague's later change as a conflict after a reload", async () => {
      for (const template of [DATA, SOURCE]) {
        const before = await open(template);
        before.grid.updateCell('Mine', 1, 'name');
        await before.save('after');
        server.change(1, { name: 'Theirs' });
        const { save } = await open(template);
        await restore();
        expect([await save(), choices(), names()[0]]).toEqual(['conflict', ['Yours Mine', 'Theirs Theirs'], 'Theirs']);
        await click(screen.getByRole('radio', { name: /Theirs/ }));
        await click(button('Save these choices'));
        server.change(1, { name: 'Ada' });
      }
    });

    it("meets a colleague's change as a conflict from a backup that has only the columns", async () => {
      const changes = [
        { grid: [], type: 'update', id: 1, value: ['object', { name: 'Mine' }, []], original: { name: 'Ada' } },
      ];
      localStorage.setItem('kindling-batch:lost:old', JSON.stringify({ version: 1, savedAt: Date.now(), changes }));
      server.change(1, { name: 'Theirs' });
      const { save } = await open();
      await restore();
      expect([await save(), names()[0]]).toEqual(['conflict', 'Theirs']);
    });

    it("leaves a colleague's change to the new row alone after a reload", async () => {
      const before = await open();
      before.grid.addRow({ name: 'Kay' });
      await before.save('after');
      server.change(100, { name: 'Theirs' });
      const { save } = await open();
      await restore();
      expect([await save(), names(), columnTexts()]).toEqual(['saved', [...NAMES, 'Theirs'], [...NAMES, 'Theirs']]);
    });

    it('is still taken back after the change of another row is cleared or committed', async () => {
      const { grid, host, save } = await open();
      grid.addRow({ name: 'Kay' });
      await save('after');
      grid.transactions.undo();
      [1, 2].forEach((id) => grid.updateCell('Ida', id, 'name'));
      grid.transactions.clear(1);
      grid.transactions.commit(host.data, 2);
      expect([grid.hasUnsavedChanges, await save(), names()]).toEqual([true, 'saved', NAMES]);
    });

    for (const reloads of [false, true]) {
      it(`is taken back when the user undoes it${reloads ? ', also after a reload' : ''}`, async () => {
        let page = await open();
        page.grid.updateCell('Ida', 1, 'name');
        page.grid.deleteRow(4);
        page.grid.addRow({ name: 'Kay' });
        await page.save('after');
        [1, 2, 3].forEach(() => page.grid.transactions.undo());
        if (reloads) {
          page = await open();
          await restore();
        }
        expect([page.grid.hasUnsavedChanges, await page.save()]).toEqual([true, 'conflict']);
        await click(screen.getByRole('radio', { name: /Keep the row/ }));
        await click(button('Save these choices'));
        expect([await page.save(), names(), choices(), backups()]).toEqual(['saved', NAMES, [], []]);
      });
    }
  });

  it('brings back no row that a colleague had deleted, when its deletion is undone on the way', async () => {
    const { grid } = await open();
    grid.deleteRow(4);
    server.change(4, null);
    await grid.saveChanges((request) => (grid.transactions.undo(), server.save(request)));
    await settle();
    expect([columnTexts(), grid.hasUnsavedChanges]).toEqual([NAMES.slice(0, 3), false]);
  });

  it('gives both calls of a double click the same outcome', async () => {
    const { grid } = await open();
    grid.updateCell('Ida', 1, 'name');
    const outcomes = await Promise.all([grid.saveChanges(server.save), grid.saveChanges(server.save)]);
    expect([outcomes.map(({ savedCount }) => savedCount), server.sent()]).toEqual([[1, 1], ['update 1']]);
  });

  it('says that a Retry has worked, until the next change', async () => {
    const { grid, save } = await open();
    grid.updateCell('Ida', 1, 'name');
    await save('before');
    await click(button('Retry'));
    await until(() => notice() === 'Changes saved: 1');
    grid.updateCell('Ina', 1, 'name');
    await settle();
    expect(notice()).toBeFalsy();
  });

  it('shows the rejections in the body of a 409 or 422, and saves nothing beside them', async () => {
    const { grid } = await open();
    const body = { rejected: [{ id: 1, field: 'name', message: 'Taken' }] };
    grid.updateCell('Ida', 1, 'name');
    grid.updateCell('Al', 3, 'name');
    for (const handler of [
      () => throwError(() => new HttpErrorResponse({ status: 422, error: body })),
      async () => Response.json(body, { status: 409 }),
    ]) {
      expect(await grid.saveChanges(handler)).toEqual({ status: 'rejected', savedCount: 0, ...body });
    }
  });

  it("keeps a programmer's words for the console", async () => {
    const { grid } = await open();
    grid.updateCell('Ida', 1, 'name');
    await grid.saveChanges(async () => ({ error: 'disk full' })).catch(() => undefined);
    await settle();
    expect([notice(), String(takeErrors())]).toEqual([
      'Your changes could not be saved, and are still here.',
      jasmine.stringMatching(/saveChanges.*disk full/),
    ]);
  });
});
