import { SortingDirection } from 'kindling-ui/core';
import { IgxHierarchicalGridComponent } from 'kindling-ui/grids/hierarchical-grid';
import { click, expectAccessible, press, screen, settle, textOf } from '../../../test-support';
import {
  activeCell,
  button,
  cell,
  columnTexts,
  edit,
  editor,
  headers,
  lookAt,
  numbered,
  pick,
  record,
  renderGrid,
  rows,
  scrollTo,
  scroller,
  toggleOf,
  type,
} from '../../../test-support/grid';

const artists = (count = 2, albums = 2): any[] =>
  Array.from({ length: count }, (_, id) => ({
    id,
    name: `Artist ${id}`,
    albums: Array.from({ length: albums }, (_, at) => ({
      id: at,
      name: `Album ${id}.${at}`,
      songs: [{ id: 0, name: `Song ${id}.${at}` }],
    })),
    tours: [{ id: 0, name: `Tour ${id}` }],
  }));
const NAME = '<igx-column field="name" editable required />';
const setUp = (options = '', albums = '', data = artists(), content = '') =>
  renderGrid<IgxHierarchicalGridComponent>(
    `<igx-hierarchical-grid [data]="data" primaryKey="id" height="700px" aria-label="Artists" ${options}>${NAME}
      <igx-row-island key="albums" primaryKey="id" ${albums}>
        <igx-column-group [header]="title">${NAME}</igx-column-group>${content}
        <igx-row-island key="songs" primaryKey="id"><igx-column field="name"><ng-template igxCell let-name let-cell="cell">{{ name }} of {{ cell.grid.foreignKey }}</ng-template></igx-column></igx-row-island>
      </igx-row-island>
      @if (tours) { <igx-row-island key="tours" primaryKey="id">${NAME}</igx-row-island> }
    </igx-hierarchical-grid>`,
    { data, title: 'Album', tours: true },
  );
const islandOf = (grid) => grid.declaredIslands()[0];
const childOf = (grid, key, island = 'albums') =>
  grid.gridAPI.getChildGrids().find((child) => child.foreignKey === key && child.parentIsland.key === island);
const focusedText = () =>
  textOf(document.getElementById(document.activeElement!.getAttribute('aria-activedescendant')!));
const gaps = () =>
  rows()
    .slice(1)
    .map((row, at) => Math.round(row.getBoundingClientRect().top - rows()[at].getBoundingClientRect().bottom))
    .filter(Boolean);

describe('igx-hierarchical-grid', () => {
  it('shows sibling islands, to any depth, with the inputs and templates of each', async () => {
    const { grid, host, element } = await setUp('', 'expandChildren');
    await click(toggleOf('Artist 1'));
    await settle();
    expect(
      screen
        .getAllByRole('gridcell')
        .map(textOf)
        .filter((text) => /^[A-Z]\w+ [\d.]+( of \d)?$/.test(text!)),
    ).toEqual(['Artist 0', 'Artist 1', 'Album 1.0', 'Song 1.0 of 0', 'Album 1.1', 'Song 1.1 of 1', 'Tour 1']);
    expect([
      grid.gridAPI.getChildGrids().length,
      grid.gridAPI.getChildGrids(true).length,
      islandOf(grid).gridAPI.getChildGrids(),
    ]).toEqual([2, 4, [childOf(grid, 1)]]);
    await expectAccessible(element);
    Object.assign(host, { title: 'Record', tours: false });
    await settle();
    lookAt(childOf(grid, 1));
    expect([headers(), screen.queryByText('Tour 1'), childOf(grid, 1).rootGrid]).toEqual([
      ['Record', 'name'],
      null,
      grid,
    ]);
  });

  it('generates islands from lists of records', async () => {
    const { grid } = await renderGrid<IgxHierarchicalGridComponent>(
      `<igx-hierarchical-grid [data]="data" autoGenerate expandChildren height="900px" />`,
      { data: [{ ...artists(1, 1)[0], tags: ['a'] }] },
    );
    await settle();
    expect([headers(), grid.gridAPI.getChildGrids(true).map((child) => child.parentIsland!.key)]).toEqual([
      ['id', 'name', 'tags'],
      ['albums', 'tours'],
    ]);
    childOf(grid, grid.data![0]).expandAll();
    await settle();
    expect(screen.queryByText('Song 0.0')).not.toBeNull();
  });

  it('is walked by keyboard, into and out of its children', async () => {
    const { grid } = await setUp('expandChildren');
    childOf(grid, 0).expandRow(1);
    await pick(cell('Artist 0'));
    for (const expected of [
      'Album 0.0',
      'Album 0.1',
      'Song 0.1 of 1',
      'Tour 0',
      'Artist 1',
      'Album 1.0',
      'Album 1.1',
      'Tour 1',
      'Tour 1',
    ]) {
      await press('ArrowDown');
      const box = document
        .getElementById(document.activeElement!.getAttribute('aria-activedescendant')!)!
        .getBoundingClientRect();
      expect([focusedText(), box.bottom <= scroller().getBoundingClientRect().bottom + 1]).toEqual([expected, true]);
    }
    await pick(cell('Artist 1'));
    for (const expected of [
      'Tour 0',
      'name',
      'Song 0.1 of 1',
      'name',
      'Album 0.1',
      'Album 0.0',
      'name',
      'Album',
      'Artist 0',
    ]) {
      await press('ArrowUp');
      expect(focusedText()).toBe(expected);
    }
  });

  it("passes a child's change of height up with no gap", async () => {
    const { grid } = await setUp('expandChildren', '', artists(3));
    const top = () => cell('Artist 0').getBoundingClientRect().top;
    const albums = childOf(grid, 0);
    const before = [top(), rows()[1].offsetHeight];
    albums.expandRow(0);
    await settle();
    const grown = rows()[1].offsetHeight;
    childOf(albums, 0, 'songs').addRow({ id: 1, name: 'Encore' });
    await settle();
    expect([top(), grown > before[1], rows()[1].offsetHeight - grown, gaps()]).toEqual([before[0], true, 40, []]);
    lookAt(albums);
    expect([gaps(), scroller().scrollHeight]).toEqual([[], scroller().clientHeight]);
  });

  it("keeps each child's edits, errors, draft, page and scroll position through collapsing and recycling", async () => {
    const { grid, host } = await setUp(
      'expandChildren batchEditing',
      '',
      artists(400, 60),
      '<igx-paginator *igxPaginator perPage="30" />',
    );
    grid.saveOnLeave = false;
    const edits = record(islandOf(grid), 'cellEditDone');
    const first = childOf(grid, 0);
    lookAt(first);
    await edit(cell('Album 0.1'), '');
    await click(screen.getAllByRole('button', { name: 'Next page' })[0]);
    await scrollTo({ top: 400 });
    await edit(cell('Album 0.42'), 'Draft', null);
    grid.collapseRow(0);
    lookAt(grid);
    await pick(cell('Artist 1'));
    for (let top = 5000; top < 100_000; top += 5000) {
      await scrollTo({ top });
    }
    expect([
      document.querySelectorAll('igx-grid-view').length < 12,
      grid.gridAPI.getChildGrids().length < 45,
      first.nativeElement.querySelector('[role=row]'),
    ]).toEqual([true, true, null]);
    host.data = artists(400, 60);
    grid.expandRow(0);
    grid.navigateTo(0);
    await settle();
    await settle();
    lookAt(childOf(grid, 0));
    expect([
      childOf(grid, 0) === first,
      editor().value,
      scroller().scrollTop,
      first.paginator.page,
      first.validation.valid,
      grid.validation.valid,
    ]).toEqual([true, 'Draft', 400, 1, false, true]);
    first.endEdit(true);
    expect([edits.map(([, { owner }]) => owner), grid.transactions.canUndo]).toEqual([[first, first], false]);
    first.transactions.commit(first.data);
    expect([host.data[0].albums[42].name, host.data[1].albums[42].name]).toEqual(['Draft', 'Album 1.42']);
  });

  it('loads a child on demand, once, and keeps it with its parent through a sort', async () => {
    const { grid, host } = await setUp('hasChildrenKey="name"', '', [...numbered(3), { id: 9 }]);
    const created = record(islandOf(grid), 'gridCreated');
    expect(rows().map((row) => row.ariaExpanded)).toEqual(['false', 'false', 'false', null]);
    await click(toggleOf('Row 1'));
    created[0][1].grid.data = [{ id: 0, name: 'Loaded' }];
    await click(toggleOf('Row 1'));
    host.data = numbered(3);
    grid.sort({ fieldName: 'id', dir: SortingDirection.Desc });
    await settle();
    await click(toggleOf('Row 1'));
    expect([
      created.map(([, { parentID, parentRowData }]) => [parentID, parentRowData.name]),
      columnTexts()[2],
    ]).toEqual([[[1, 'Row 1']], jasmine.stringMatching('Loaded')]);
  });

  it("adds rows to a child from its island's action strip, even under a record that had none", async () => {
    const { grid, host } = await setUp(
      'expandChildren',
      'rowEditable',
      [{ id: 0, name: 'New' }],
      '<igx-action-strip><igx-grid-editing-actions /></igx-action-strip>',
    );
    lookAt(childOf(grid, 0));
    childOf(grid, 0).beginAddRow();
    await settle();
    await type('First');
    await press('Enter');
    await pick(cell('First'));
    await click(button('Add row'));
    await type('Second');
    await press('Enter');
    expect([host.data[0].albums.map(({ name }) => name), textOf(activeCell())]).toEqual([['First', 'Second'], 'First']);
  });

  it('validates across fields in a child, for row styles to show', async () => {
    const { grid } = await setUp('expandChildren');
    const island = islandOf(grid);
    island.rowStyles = { color: (row) => (row.validation.status === 'INVALID' ? 'red' : null) };
    island.formGroupCreated.subscribe(({ formGroup, owner }) =>
      formGroup.addValidators(({ value }) => (value.name === owner.parentRowData.name ? { same: true } : null)),
    );
    lookAt(childOf(grid, 0));
    await edit(cell('Album 0.0'), 'Artist 0');
    expect(rows().map(({ style }) => style.color)).toEqual(['red', '']);
  });
});
