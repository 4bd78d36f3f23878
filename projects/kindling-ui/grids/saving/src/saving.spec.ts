import { TestBed } from '@angular/core/testing';
import * as fc from 'fast-check';
import { of } from 'rxjs';
import {
  click,
  expectAccessible,
  press,
  screen,
  settle,
  takeErrors,
  textOf,
  waitFor,
  within,
} from '../../../test-support';
import {
  announced,
  button,
  cell,
  columnTexts,
  edit,
  editor,
  people,
  renderGrid,
  table,
  type,
} from '../../../test-support/grid';
import { FakeServer } from '../../../test-support/server';

const COLUMNS = `<igx-column field="name" header="Name" editable required /><igx-column field="age" header="Age" dataType="number" editable />`;
const OPTIONS = `primaryKey="id" batchEditing height="600px" aria-label="People" rowSelection="multiple"`;
const FLOWS = {
  'in place': `<igx-grid [data]="data" ${OPTIONS}>${COLUMNS}</igx-grid>`,
  immutable: `<igx-grid [(data)]="data" immutable ${OPTIONS}>${COLUMNS}</igx-grid>`,
  'with a source': `<igx-grid [dataSource]="server" ${OPTIONS}>${COLUMNS}</igx-grid>`,
  'linked tree': `<igx-tree-grid [data]="data" foreignKey="parent" ${OPTIONS}>${COLUMNS}</igx-tree-grid>`,
};

async function setUp(template = FLOWS['in place'], rows: object[] = people(), props = {}) {
  const server = new FakeServer(rows);
  const rendered = await renderGrid<any>(template, { server, data: server.all(), ...props });
  await waitFor(() => rendered.grid.getRowData(1) ?? Promise.reject(), { interval: 5 });
  const save = async (options?: object) => {
    const outcome = await rendered.grid.saveChanges(server.save, options).catch((error) => ({ status: error.message }));
    await settle();
    return outcome;
  };
  const pending = () =>
    rendered.grid.transactions.getAggregatedChanges(false).map(({ type, id, newValue }) => [type, id, newValue]);
  return { ...rendered, server, save, pending };
}

const notice = () => textOf(document.querySelector('igx-grid-save-notice [role=alert]'));
const choices = () => screen.queryAllByRole('radio').map((radio) => textOf(radio.parentElement));
const arrives = (server: FakeServer, count = 1) =>
  waitFor(() => server.requests[count - 1] ?? Promise.reject(), { interval: 1 });

for (const [flow, template] of Object.entries(FLOWS)) {
  describe(`saveChanges, ${flow}`, () => {
    it('ends the open edit, sends each change with its original, and takes the keys and fields of the server', async () => {
      const { grid, server, save, pending } = await setUp(template);
      grid.addRow({ name: 'Kay' });
      grid.selectRows([-1]);
      grid.deleteRow(2);
      await settle();
      await edit(cell('Ada'), 'Ida', null);
      expect(await save()).toEqual({ status: 'saved', savedCount: 3, rejected: [] });
      expect(server.requests[0].changes.find(({ id }) => id === 1)).toEqual(
        jasmine.objectContaining({
          type: 'update',
          newValue: { name: 'Ida' },
          original: { ...people()[0], version: 1 },
        }),
      );
      expect([columnTexts(), pending(), grid.selectedRows, await announced()]).toEqual([
        ['Ida', 'Alan', 'Edsger', 'Kay'],
        [],
        [100],
        'Changes saved: 3',
      ]);
      expect([grid.getRowData(1).version, grid.transactions.canUndo, grid.isSaving]).toEqual([2, false, false]);
    });

    it('keeps what is typed during a save pending, also in a new row, and sends nothing twice', async () => {
      const { grid, server, save, pending } = await setUp(template);
      grid.updateCell('Ida', 1, 'name');
      grid.addRow({ name: 'Kay', age: 1 });
      const release = server.hold();
      const saving = save();
      await arrives(server);
      await settle();
      await edit(cell('Ida'), 'Ina');
      await edit(cell('1'), '2');
      await edit(cell('Kay'), 'Ka', null);
      expect(grid.isSaving).toBeTrue();
      release();
      await saving;
      expect(pending().sort()).toEqual([
        ['update', 1, { name: 'Ina' }],
        ['update', 100, { age: 2 }],
      ]);
      await type(`${editor().value}i`);
      await Promise.all([save(), save()]);
      expect(server.requests.map(({ changes }) => changes.length)).toEqual([2, 2]);
      expect([server.row(1).name, server.row(100), pending()]).toEqual([
        'Ina',
        { id: 100, name: 'Kai', age: 2, version: 2 },
        [],
      ]);
    });

    it('asks about a field that two people have changed, and merges the others', async () => {
      const { grid, server, save, pending, element } = await setUp(template);
      grid.updateRow({ name: 'Mine', age: 1 }, 1);
      grid.updateCell('Gracie', 2, 'name');
      server.change(1, { name: 'Theirs', age: 2, city: 'Bath' });
      server.change(2, { age: 3 });
      expect((await save()).status).toBe('conflict');
      expect(choices()).toEqual(['Yours Mine', 'Theirs Theirs', 'Yours 1', 'Theirs 2']);
      expect([table()[1], server.row(2).name, button('Save these choices').matches(':disabled')]).toEqual([
        ['Gracie', '3'],
        'Gracie',
        true,
      ]);
      await expectAccessible(element);
      await click(
        within(screen.getByRole('radiogroup', { name: 'Row 1, Name' })).getByRole('radio', { name: /Yours/ }),
      );
      await click(
        within(screen.getByRole('radiogroup', { name: 'Row 1, Age' })).getByRole('radio', { name: /Theirs/ }),
      );
      await click(button('Save these choices'));
      await waitFor(() => !grid.isSaving || Promise.reject());
      expect([server.row(1), table()[0], pending(), choices()]).toEqual([
        { id: 1, name: 'Mine', age: 2, city: 'Bath', version: 3 },
        ['Mine', '2'],
        [],
        [],
      ]);
    });

    it('ends with what the user sees on the server, whatever is lost on the way', async () => {
      const step = fc.record({
        kind: fc.constantFrom(
          'name',
          'age',
          'add',
          'delete',
          'undo',
          'redo',
          'other',
          'send',
          'send',
          'answer',
          'answer',
        ),
        n: fc.nat(9),
        fails: fc.constantFrom(null, null, 'before' as const, 'after' as const),
      });
      const property = fc.asyncProperty(
        fc.array(step, { minLength: 8, maxLength: 25 }),
        fc.boolean(),
        async (steps, isAtomic) => {
          TestBed.resetTestingModule();
          const { grid, server, pending } = await setUp(template);
          const shown = () =>
            grid.dataView.filter((record) => record && grid.transactions.getState(record.id)?.type !== 'delete');
          const contents = (records) => records.map(({ name, age }) => `${name} ${age}`).sort();
          const save = () => grid.saveChanges(server.save).catch(() => undefined);
          let answer: (() => Promise<void>) | undefined;
          server.isAtomic = isAtomic;
          for (const [at, { kind, n, fails }] of steps.entries()) {
            const id = shown()[n % shown().length]?.id;
            if (kind === 'send' && !answer) {
              const [release, saving] = [server.hold(), save()];
              server.fails = fails;
              await Promise.race([saving, arrives(server, server.requests.length + 1)]);
              answer = async () => {
                const before = contents(shown());
                release();
                await saving;
                expect(contents(shown())).toEqual(before);
              };
            } else if (kind === 'answer') {
              await answer?.();
              answer = undefined;
            } else if (kind === 'add') {
              grid.addRow({ name: `New ${at}`, age: n });
            } else if (kind === 'undo' || kind === 'redo') {
              grid.transactions[kind]();
            } else if (id !== undefined && kind !== 'send') {
              ({
                name: () => grid.updateCell(`Name ${n % 3}`, id, 'name'),
                age: () => grid.updateCell(n % 3, id, 'age'),
                delete: () => grid.deleteRow(id),
                other: () => server.change(id, { extra: at }),
              })[kind]();
            }
          }
          await answer?.();
          const wanted = contents(shown());
          server.fails = null;
          // A deletion that got through and was then undone is a question for the user.
          if ((await save()).status === 'conflict') {
            await settle();
            screen.getAllByRole('radio', { name: /Yours/ }).forEach((radio) => radio.click());
            await settle();
            await click(button('Save these choices'));
            await save();
          }
          throwUnless([contents(server.rows), contents(shown()), pending()]).toEqual([wanted, wanted, []]);
        },
      );
      await fc.assert(property, { seed: 24, numRuns: 12, endOnFailure: true });
    }, 60_000);
  });
}

describe('saveChanges', () => {
  it('keeps everything after a failure, and its Retry adds no row twice', async () => {
    const { grid, server, save, pending, element } = await setUp();
    grid.addRow({ name: 'Kay' });
    server.fails = 'after';
    expect((await save()).status).toBe('The line is dead.');
    expect([notice(), pending().length]).toEqual([
      'Your changes could not be saved, and are still here. The line is dead.',
      1,
    ]);
    await expectAccessible(element);
    grid.updateCell('Kai', -1, 'name');
    server.fails = null;
    await click(button('Retry'));
    await waitFor(() => !grid.isSaving || Promise.reject());
    expect([server.sent(), server.rows.slice(4), pending(), notice()]).toEqual([
      ['add -1', 'add -1', 'update 100'],
      [{ id: 100, name: 'Kai', version: 2 }],
      [],
      undefined,
    ]);
  });

  it('gives up after its time, also on a function that ignores the signal', async () => {
    const { grid, server, save, pending } = await setUp();
    grid.updateCell('Ida', 1, 'name');
    const release = server.hold();
    expect((await save({ timeout: 20 })).status).toBe('No answer came in time.');
    release();
    await settle();
    expect([server.requests[0].signal.aborted, pending().length, (await save()).status, pending()]).toEqual([
      true,
      1,
      'saved',
      [],
    ]);
  });

  it('adds no row twice after a reload of the page', async () => {
    const template = FLOWS['in place'].replace('batchEditing', 'batchEditing igxBatchBackup="saved"');
    const { grid, server, save } = await setUp(template);
    grid.addRow({ name: 'Kay' });
    server.fails = 'after';
    await save();
    server.fails = null;
    TestBed.resetTestingModule();
    const next = await renderGrid<any>(template, { data: server.all() });
    await click(await screen.findByRole('button', { name: 'Restore' }));
    await next.grid.saveChanges(server.save);
    await settle();
    expect([server.rows.length, columnTexts().filter((name) => name === 'Kay')]).toEqual([5, ['Kay']]);
  });

  it('waits for async validators, and sends nothing while a record is invalid', async () => {
    const slow = ({ value }) =>
      new Promise((resolve) => setTimeout(resolve, 30, value > 150 ? { age: 'Too old' } : null));
    const { grid, server, save } = await setUp();
    grid.formGroupCreated.subscribe(({ formGroup }) => formGroup.get('age').addAsyncValidators(slow));
    grid.updateCell(200, 1, 'age');
    expect([(await save()).status, server.requests, notice()]).toEqual([
      'invalid',
      [],
      jasmine.stringContaining('Row 1, Age: Too old'),
    ]);
    grid.updateCell(100, 1, 'age');
    expect((await save()).status).toBe('saved');
  });

  for (const isAtomic of [false, true]) {
    it(`shows a rejection on its cell until the value changes, and ${isAtomic ? 'keeps' : 'commits'} the rest`, async () => {
      const { grid, server, save, pending } = await setUp();
      Object.assign(server, {
        isAtomic,
        rule: ({ age }) => (age > 99 ? { field: 'age', message: '<b>No</b>' } : undefined),
      });
      grid.updateCell(100, 1, 'age');
      grid.updateCell(7, 2, 'age');
      expect(await save()).toEqual({
        status: 'rejected',
        savedCount: isAtomic ? 0 : 1,
        rejected: [jasmine.objectContaining({ id: 1 })],
      });
      const error = textOf(document.getElementById(cell('100').getAttribute('aria-errormessage')!));
      expect([error, cell('7').ariaInvalid, grid.validation.valid, pending().length]).toEqual([
        '<b>No</b>',
        null,
        false,
        isAtomic ? 2 : 1,
      ]);
      expect((await save()).status).toBe('rejected');
      await edit(cell('100'), '99');
      expect([grid.validation.valid, (await save()).status, server.row(2).age]).toEqual([true, 'saved', 7]);
    });
  }

  it('sees a conflict that a poll has brought under an edit, or under an open editor', async () => {
    const { grid, host, server, save } = await setUp();
    grid.updateCell('Mine', 1, 'name');
    await edit(cell('Grace'), 'Typed', null);
    server.change(1, { name: 'Theirs' });
    server.change(2, { name: 'Polled' });
    grid.applyUpdates([server.row(1)]);
    host.data = server.all();
    await settle();
    await press('Enter');
    grid.updateCell(5, 1, 'age');
    await save();
    expect(choices()).toEqual(['Yours Mine', 'Theirs Theirs', 'Yours Typed', 'Theirs Polled']);
    grid.transactions.clear(1);
    await settle();
    expect(choices().length).toBe(2);
  });

  for (const [side, names] of [
    ['yours', ['Alan', 'Edsger', 'Ida']],
    ['theirs', ['Gracie', 'Alan', 'Edsger']],
  ] as const) {
    it(`settles a change against a deletion with all ${side}`, async () => {
      const { grid, server, save } = await setUp();
      grid.updateCell('Ida', 1, 'name');
      grid.deleteRow(2);
      server.change(1, null);
      server.change(2, { name: 'Gracie' });
      await save();
      expect(choices()).toEqual([
        'Yours Delete the row.',
        'Theirs Keep the row. Name: Gracie',
        'Yours Keep the row. Name: Ida',
        'Theirs Delete the row.',
      ]);
      await click(button(`All ${side}`));
      await click(button('Save these choices'));
      await save();
      expect([server.rows.map(({ name }) => name), columnTexts()]).toEqual([[...names], [...names]]);
    });
  }

  it("gives children their parent's real key, also those that came during the save", async () => {
    const { grid, host, server, save, pending } = await setUp(
      FLOWS['linked tree'].replace('batchEditing', 'batchEditing rowEditable'),
    );
    grid.addRow({ name: 'Parent' });
    grid.addRow({ name: 'Child' }, -1);
    const release = server.hold();
    const saving = save();
    await arrives(server);
    grid.addRow({ name: 'Late' }, -1);
    grid.beginAddChild(-2);
    await settle();
    await type('Typed');
    release();
    await saving;
    await press('Enter');
    expect(pending().map(([, , { name, parent }]) => [name, parent])).toEqual([
      ['Late', 100],
      ['Typed', 101],
    ]);
    await save();
    expect([host.data, host.data.slice(5).map(({ parent }) => parent)]).toEqual([server.rows, [100, 100, 101]]);
  });

  it('commits to nested records, and sends none of their children as values', async () => {
    const template = `<igx-tree-grid [data]="data" childDataKey="team" ${OPTIONS}>${COLUMNS}</igx-tree-grid>`;
    const { grid, host, server, save } = await setUp(template, [{ id: 1, name: 'Ada', team: [] }]);
    grid.updateCell('Ida', 1, 'name');
    grid.addRow({ name: 'Child' }, 1);
    grid.addRow({ name: 'Grandchild' }, -1);
    await save();
    expect(server.requests[0].changes.map(({ path, original }) => [path, original?.team])).toEqual([
      [[1], undefined],
      [[1, -1], undefined],
      [[], undefined],
    ]);
    expect([host.data[0].name, host.data[0].team[0].id, host.data[0].team[0].team[0].id]).toEqual(['Ida', 100, 101]);
  });

  it('commits the deletion of a nested record that has an edited child', async () => {
    const template = `<igx-tree-grid [data]="data" childDataKey="team" ${OPTIONS}>${COLUMNS}</igx-tree-grid>`;
    const { grid, host } = await setUp(template, [{ id: 1, name: 'Ada', team: [{ id: 2, name: 'Kay' }] }]);
    grid.updateCell('Kai', 2, 'name');
    grid.deleteRow(1);
    expect([(await grid.saveChanges(async () => ({}))).status, host.data]).toEqual(['saved', []]);
  });

  it('includes child grids, and refuses an answer that could be about two of them', async () => {
    const data = people()
      .slice(0, 2)
      .map((person) => ({ ...person, pets: [] as any[] }));
    const { grid } = await renderGrid<any>(
      `<igx-hierarchical-grid [data]="data" expandChildren ${OPTIONS}>${COLUMNS}<igx-row-island key="pets" primaryKey="id"><igx-column field="id" dataType="number" /></igx-row-island></igx-hierarchical-grid>`,
      { data },
    );
    grid.gridAPI.getChildGrids().forEach((child) => child.addRow({}));
    await expectAsync(grid.saveChanges(() => of({ records: [{ id: -1, record: { id: 5 } }] }))).toBeRejectedWithError(
      /which 2 changes have/,
    );
    expect(takeErrors().length).toBe(1);
    await grid.saveChanges(({ changes }) =>
      of({
        records: changes.map(({ id, changeId, parents }) => ({
          id,
          changeId,
          record: { id: parents[0].id * 10, island: parents[0].island },
        })),
      }),
    );
    expect(data.map(({ pets }) => pets)).toEqual([[{ id: 10, island: 'pets' }], [{ id: 20, island: 'pets' }]]);
  });

  it('takes plain records, and never takes an error response for a success', async () => {
    const { grid, host, pending } = await setUp();
    ['A', 'B'].forEach((name) => grid.addRow({ name }));
    grid.updateCell('Ida', 1, 'name');
    await expectAsync(grid.saveChanges(async () => new Response('', { status: 500 }))).toBeRejectedWithError(
      /status 500/,
    );
    await expectAsync(grid.saveChanges(async () => ({ records: [{ id: 7 }] }))).toBeRejectedWithError(
      /1 records with new keys for 2 additions/,
    );
    expect(takeErrors().length).toBe(1);
    await grid.saveChanges(async () => ({ records: [{ id: 7 }, { id: 1, age: 0 }, { id: 8 }] }));
    expect([host.data[0].age, host.data.slice(4), pending()]).toEqual([
      0,
      [
        { id: 7, name: 'A' },
        { id: 8, name: 'B' },
      ],
      [],
    ]);
  });

  it('never takes an answer that it does not know for a success', async () => {
    const { grid, pending } = await setUp();
    grid.updateCell('Ida', 1, 'name');
    for (const answer of [{ error: 'disk full' }, new Response('{ "error": "disk full" }'), new Error('disk full')]) {
      await expectAsync(grid.saveChanges(async () => answer)).toBeRejectedWithError(/disk full/);
    }
    expect([pending().length, takeErrors().length]).toEqual([1, 3]);
    await grid.saveChanges(async () => ({}));
    expect(pending()).toEqual([]);
  });

  it("leaves a frozen store's data to the app, which hears of no edit that is none", async () => {
    const { grid, host, server, pending } = await setUp();
    const origins: string[] = [];
    host.data = Object.freeze(server.all().map(Object.freeze));
    await settle();
    grid.updateCell('Ida', 1, 'name');
    grid.transactions.onStateUpdate.subscribe(({ origin }) => origins.push(origin));
    await grid.saveChanges(server.save);
    expect([pending(), origins, host.data[0].name]).toEqual([[], ['clear'], 'Ada']);
  });

  it('says what is missing', async () => {
    const { grid, server } = await setUp();
    await expectAsync(grid.saveChanges()).toBeRejectedWithError(/igx-grid: saveChanges\(\) has nowhere to save to/);
    grid.batchEditing = false;
    await expectAsync(grid.saveChanges(server.save)).toBeRejectedWithError(/Set batchEditing and primaryKey/);
  });
});
