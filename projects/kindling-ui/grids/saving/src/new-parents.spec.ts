import { screen, settle, takeErrors, textOf } from '../../../test-support';
import { renderGrid } from '../../../test-support/grid';
import { FakeServer } from '../../../test-support/server';

const COLUMN = '<igx-column field="name" editable />';
const listed = () => screen.queryAllByText(/^(Ada|Kay|Lou)$/).map(textOf);

for (const inputs of ['[data]="data"', '[(data)]="data" immutable']) {
  describe(`a new row with children in a hierarchical grid with ${inputs}`, () => {
    async function setUp(parent: object = {}) {
      const server = new FakeServer([]);
      const { grid, host } = await renderGrid<any>(
        `<igx-hierarchical-grid ${inputs} expandChildren primaryKey="id" batchEditing height="700px" aria-label="People">
          ${COLUMN}<igx-row-island key="team" primaryKey="id">${COLUMN}</igx-row-island></igx-hierarchical-grid>`,
        { data: [] },
      );
      grid.addRow({ id: -1, name: 'Ada', ...parent });
      await settle();
      const [child] = grid.getChildGrids();
      child.addRow({ id: -2, name: 'Kay' });
      const withParent = (change) =>
        change.parents && change.type === 'add'
          ? { ...change, newValue: { ...change.newValue, parent: change.parents[0].id } }
          : change;
      const save = async () => {
        await grid
          .saveChanges((request) => server.save({ ...request, changes: request.changes.map(withParent) }))
          .catch(() => undefined);
        await settle();
      };
      const names = () => host.data.map(({ id, team }) => `${id}: ${team.map(({ id, name }) => `${id} ${name}`)}`);
      return { server, grid, child, save, names };
    }

    for (const parent of [{}, { team: [] }]) {
      it(`saves ${JSON.stringify(parent)} and its children at once`, async () => {
        const { server, grid, save, names } = await setUp(parent);
        await save();
        expect([server.sent(), server.row(101).parent]).toEqual([['add -1,add -2'], 100]);
        expect([names(), listed(), grid.hasUnsavedChanges]).toEqual([['100: 101 Kay'], ['Ada', 'Kay'], false]);
      });
    }

    it('names the real parent in what follows a repeated save', async () => {
      const { server, child, save, names } = await setUp();
      server.fails = 'after';
      await save();
      server.fails = null;
      child.updateCell('Lou', -2, 'name');
      await save();
      expect(server.requests.at(-1)!.changes[0].parents).toEqual([{ id: 100, island: 'team' }]);
      expect([names(), server.rows.length]).toEqual([['100: 101 Lou'], 2]);
    });

    it('sends no children of a row that was undone, until it is redone', async () => {
      const { server, grid, save } = await setUp();
      grid.transactions.undo();
      expect([grid.hasUnsavedChanges, grid.getChildGrids()]).toEqual([false, []]);
      await save();
      grid.transactions.redo();
      expect(grid.hasUnsavedChanges).toBe(true);
      await save();
      expect(server.sent()).toEqual(['add -1,add -2']);
    });
  });
}

it('an answer may have records that the app has saved along with the changes', async () => {
  const { grid, host } = await renderGrid<any>(
    `<igx-grid [data]="data" primaryKey="id" batchEditing aria-label="People">${COLUMN}</igx-grid>`,
    { data: [] },
  );
  grid.addRow({ id: -1, name: 'Ada' });
  const header = { id: 7, record: { customer: 'Birch' } };
  await expectAsync(grid.saveChanges(async () => ({ records: [header] }))).toBeRejectedWithError(/0 changes have/);
  expect(takeErrors().length).toBe(1);
  const { status } = await grid.saveChanges(async () => ({ records: [header, { id: -1, record: { id: 5 } }] }));
  expect([status, host.data]).toEqual(['saved', [{ id: 5, name: 'Ada' }]]);
});
