import { SortingDirection } from 'kindling-ui/core';
import { click, press, screen, settle, textOf, waitFor } from '../../../test-support';
import { activeCell, alertText, cell, editor, header, pick, renderGrid, scrollTo } from '../../../test-support/grid';
import { FakeServer } from '../../../test-support/server';

const until = (check: () => unknown) =>
  waitFor(() => check() || Promise.reject(new Error(`Never: ${check}`)), { interval: 10 });
const names = () =>
  screen
    .getAllByRole('gridcell')
    .map(textOf)
    .filter((text) => /^[A-Z]\w*$/.test(text!));
const by = (fieldName: string) => [{ fieldName, dir: SortingDirection.Asc }];
const MOVED = 'The rows were loaded again, and some have moved.';

async function setUp({ count = 4, groups = false, tag = 'igx-grid' } = {}) {
  const server = new FakeServer(
    Array.from({ length: count }, (_, at) => ({
      id: at + 1,
      name: `N${100 + at}`,
      team: at < 2 ? 'a' : 'b',
      boss: null,
    })),
  );
  const gate = { wait: Promise.resolve() };
  const load = async ({ start, count, parentKeys }: any) => {
    await gate.wait;
    const keyOf = ({ team, name }: any) => (groups ? team + name : name);
    const all = parentKeys ? [] : server.all().sort((a, b) => keyOf(a).localeCompare(keyOf(b)));
    return { data: all.slice(start, start + count), total: all.length };
  };
  const loadGroups = async () =>
    ['a', 'b'].map((value) => ({ value, count: server.all().filter(({ team }) => team === value).length }));
  const more = tag === 'igx-grid' ? '[groupingExpressions]="groups"' : 'foreignKey="boss" hasChildrenKey="leads"';
  const { grid } = await renderGrid(
    `<${tag} igxSheet batchEditing [sortingExpressions]="sort" ${more} [dataSource]="source" primaryKey="id" height="500px">
      <igx-column field="name" header="Name" editable /><igx-column field="team" editable />
    </${tag}>`,
    {
      source: { load, loadChildren: load, loadGroups, save: server.save },
      sort: by('name'),
      groups: groups ? by('team') : [],
    },
  );
  await until(() => cell('N100'));
  const save = async () => {
    await grid.saveChanges();
    await settle();
  };
  return { grid, gate, save };
}

describe('a sheet over a dataSource', () => {
  it('holds edited and added rows through a save', async () => {
    const { grid, save } = await setUp();
    grid.updateCell('Zoe', 1, 'name');
    grid.addRow({ id: 9, name: 'Abe', team: 'a' });
    await settle();
    await pick(cell('Abe'));
    await save();
    expect([names(), textOf(activeCell())]).toEqual([['Zoe', 'N101', 'N102', 'N103', 'Abe'], 'Abe']);
    await click(screen.getByRole('button', { name: 'Sort and filter again' }));
    await until(() => names()[0] === 'Abe');
    expect([names(), textOf(activeCell())]).toEqual([['Abe', 'N101', 'N102', 'N103', 'Zoe'], 'Abe']);
    expect(alertText()).toBeFalsy();
  });

  it('holds rows within their groups, and tells when one changes its group', async () => {
    const { grid, save } = await setUp({ groups: true });
    grid.updateCell('Zoe', 1, 'name');
    await save();
    expect(names()).toEqual(['Zoe', 'N101', 'N102', 'N103']);
    screen.getByRole('button', { name: 'Sort and filter again' });
    await pick(cell('Zoe'));
    grid.updateCell('b', 1, 'team');
    await save();
    await until(() => names().at(-1) === 'Zoe');
    expect([textOf(activeCell()), alertText()]).toEqual(['Zoe', MOVED]);
  });

  for (const tag of ['igx-grid', 'igx-tree-grid']) {
    it(`lets the user finish typing before the rows of an ${tag} move`, async () => {
      const { grid, gate, save } = await setUp({ tag });
      let resolve!: () => void;
      gate.wait = new Promise((open) => (resolve = open));
      grid.updateCell('Zoe', 1, 'name');
      grid.deleteRow(3);
      await save();
      await pick(cell('Zoe'));
      await press('F2');
      resolve();
      await settle();
      expect([editor().value, names().at(-1)]).toEqual(['Zoe', 'N103']);
      await press('Escape');
      await until(() => names().at(-1) === 'Zoe');
      expect([textOf(activeCell()), alertText()]).toEqual(['Zoe', MOVED]);
    });
  }

  it('gives the active cell to no other row when its own is no longer loaded', async () => {
    const { grid, save } = await setUp({ count: 300 });
    await pick(cell('N100'));
    grid.updateCell('Zoe', 1, 'name');
    grid.deleteRow(3);
    await save();
    await until(() => names()[0] === 'N101');
    expect(alertText()).toContain('The row that you were in has moved out of sight.');
    expect(activeCell()).toBe(header('Name'));
    await press('x');
    await press('Delete');
    expect(grid.transactions.getAggregatedChanges(false)).toEqual([]);
    await scrollTo({ top: 1_000_000 });
    await until(() => cell('Zoe'));
    expect([textOf(activeCell()), alertText()]).toEqual(['Zoe', MOVED]);
  });
});
