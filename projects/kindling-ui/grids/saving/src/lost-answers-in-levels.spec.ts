import { TestBed } from '@angular/core/testing';
import { click, screen, settle, textOf, waitFor } from '../../../test-support';
import { renderGrid } from '../../../test-support/grid';
import { FakeServer } from '../../../test-support/server';

const COLUMN = '<igx-column field="name" editable />';
const OPTIONS = `igxBatchBackup="levels" primaryKey="id" batchEditing height="900px" aria-label="People"`;
const tree = (inputs: string) => `<igx-tree-grid ${inputs} ${OPTIONS}>${COLUMN}</igx-tree-grid>`;
const levels = (inputs: string) =>
  `<igx-hierarchical-grid ${inputs} expandChildren ${OPTIONS}>${COLUMN}
    <igx-row-island key="team" primaryKey="id">${COLUMN}</igx-row-island></igx-hierarchical-grid>`;
const FLOWS = {
  'a linked tree': tree('[data]="rows" foreignKey="parent"'),
  'a nested tree': tree('[data]="nested" childDataKey="team"'),
  'an immutable nested tree': tree('[(data)]="nested" immutable childDataKey="team"'),
  'a tree with a source': tree('[dataSource]="source" foreignKey="parent"'),
  'child grids': levels('[data]="nested"'),
  'immutable child grids': levels('[(data)]="nested" immutable'),
};

const until = (isDone: () => unknown) =>
  waitFor(() => isDone() || Promise.reject(new Error(`${isDone}`)), { interval: 5 });
const listed = () => screen.queryAllByText(/^(Ada|Kay|Lou|Max)$/).map(textOf);

for (const [flow, template] of Object.entries(FLOWS)) {
  describe(`a lost answer in ${flow}`, () => {
    let server: FakeServer;
    // A new row has no child grid until it is saved.
    const isTree = flow.includes('tree');
    const under = (parent: unknown) => server.all().filter((row) => (row.parent ?? null) === parent);
    const nest = (parent: unknown) => under(parent).map((row) => ({ ...row, team: nest(row.id) }));
    const data = () => ({ rows: server.all(), nested: nest(null) });
    const stored = () => server.rows.map(({ name, parent }) => `${name} ${server.row(parent)?.name ?? ''}`.trim());
    const source = {
      load: (request) => server.load(request),
      loadChildren: async ({ parentKeys }) => {
        const data = (parentKeys ?? [null]).flatMap(under);
        return { data, total: data.length };
      },
      // The server keeps one flat table.
      save: (request) => {
        const changes = request.changes.map((change) => {
          const values = { ...change.newValue };
          delete values.team;
          const parent = change.parents?.at(-1).id ?? change.path?.at(-1);
          return change.type === 'add' ? { ...change, newValue: { ...values, parent } } : change;
        });
        return server.save({ ...request, changes });
      },
    };

    async function open() {
      TestBed.resetTestingModule();
      const { grid, host } = await renderGrid<any>(template, { source, ...data() });
      const expand = async () => {
        for (const { id } of grid.dataSource ? grid.dataView.map((row) => row.data ?? row) : []) {
          grid.expandRow(id);
        }
        await settle();
      };
      const holderOf = (parent: number) =>
        grid.gridAPI?.getChildGrids?.().find((child) => child.parentRowData?.id === parent) ?? grid;
      const addUnder = async (parent: number, row: object) => {
        await settle();
        const holder = holderOf(parent);
        holder.addRow(row, holder === grid ? parent : undefined);
      };
      const save = async (fails: FakeServer['fails'] = null) => {
        server.fails = fails;
        await grid.saveChanges(source.save).catch(() => undefined);
        server.fails = null;
        await settle();
      };
      const refresh = async () => {
        Object.assign(host, data());
        if (grid.dataSource) {
          grid.reload();
        }
        await settle();
      };
      const addThree = async () => {
        await addUnder(1, { id: -5, name: 'Kay' });
        grid.addRow({ id: -6, name: 'Lou', team: [] });
        await addUnder(isTree ? -6 : 1, { id: -7, name: 'Max' });
      };
      const expectAllOnce = async () => {
        await until(() => !grid.hasUnsavedChanges);
        await expand();
        await until(() => listed().length >= 4);
        expect([listed(), stored().sort()]).toEqual([
          isTree ? ['Ada', 'Kay', 'Lou', 'Max'] : ['Ada', 'Kay', 'Max', 'Lou'],
          ['Ada', 'Kay Ada', 'Lou', isTree ? 'Max Lou' : 'Max Ada'],
        ]);
      };
      await until(() => listed().length > 0);
      await expand();
      return { grid, holderOf, addUnder, addThree, save, refresh, expectAllOnce };
    }

    beforeEach(() => (server = new FakeServer([{ id: 1, name: 'Ada' }])));
    afterEach(() => {
      TestBed.resetTestingModule();
      Object.keys(localStorage)
        .filter((name) => name.startsWith('kindling-batch:'))
        .forEach((name) => localStorage.removeItem(name));
    });

    it('is settled by the next save', async () => {
      const { addThree, save, expectAllOnce } = await open();
      await addThree();
      await save('after');
      await save();
      await expectAllOnce();
    });

    it('is settled when rows come', async () => {
      const { addThree, save, refresh, expectAllOnce } = await open();
      await addThree();
      await save('after');
      await refresh();
      await expectAllOnce();
    });

    if (!flow.includes('source')) {
      it('keeps the children that a colleague has given the new row', async () => {
        const { grid, save, refresh } = await open();
        grid.addRow({ name: 'Lou', team: [] });
        await save('after');
        server.rows.push({ id: 7, name: 'Max', parent: 100 });
        await refresh();
        await until(() => !grid.hasUnsavedChanges);
        await settle();
        expect(listed()).toEqual(['Ada', 'Lou', 'Max']);
      });
    }

    it('is settled after a reload', async () => {
      const before = await open();
      await before.addThree();
      await before.save('after');
      const { save, expectAllOnce } = await open();
      await click(await screen.findByRole('button', { name: 'Restore' }));
      await save();
      await expectAllOnce();
    });

    it('is taken back after an undo and a reload', async () => {
      const before = await open();
      await before.addUnder(1, { id: -5, name: 'Kay' });
      await before.save('after');
      before.holderOf(1).transactions.undo();
      const { grid, save } = await open();
      await click(await screen.findByRole('button', { name: 'Restore' }));
      await save();
      expect([stored(), grid.hasUnsavedChanges]).toEqual([['Ada'], false]);
    });
  });
}
