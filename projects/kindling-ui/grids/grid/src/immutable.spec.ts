import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { patchState, signalStore, withMethods } from '@ngrx/signals';
import { addEntities, removeEntities, setAllEntities, updateEntity, withEntities } from '@ngrx/signals/entities';
import { click, settle, waitFor } from '../../../test-support';
import {
  cell,
  columnTexts,
  edit,
  editor,
  lookAt,
  people,
  pick,
  record,
  renderGrid,
  scroller,
  table,
  type,
} from '../../../test-support/grid';
import { deepFreeze } from '../../../test-support/records';

const COLUMNS = '<igx-column field="name" editable /><igx-column field="home.city" editable />';
const frozen = () => deepFreeze(people().map(({ id, name, city }) => ({ id, name, home: { city, zip: id } })));
const setUp = (options: string, props: object) =>
  renderGrid(`<igx-grid immutable height="400px" ${options}>${COLUMNS}</igx-grid>`, props);
const names = (data) => data.map(({ name }) => name);

describe('an immutable grid', () => {
  it('needs only [(data)] on a signal, and shares what did not change', async () => {
    const before = frozen();
    const data = signal<any[]>(before);
    const { grid } = await setUp('primaryKey="id" [(data)]="data"', { data });
    const events = record(grid, 'cellEdit', 'recordsChange', 'dataChange', 'cellEditDone');
    await edit(cell('Nuenen'), 'Austin');
    const changed = { id: 4, name: 'Edsger', home: { city: 'Austin', zip: 4 } };
    expect(events[1][1]).toEqual(
      jasmine.objectContaining({
        added: [],
        removed: [],
        updated: [{ key: 4, record: changed, changes: { home: changed.home } }],
      }),
    );
    expect([events[3][1].rowData, events.names()]).toEqual([
      changed,
      ['cellEdit', 'recordsChange', 'dataChange', 'cellEditDone'],
    ]);
    expect(data().map((each, at) => each === before[at])).toEqual([true, true, true, false]);
    grid.addRow({ name: 'New' });
    grid.deleteRow(1);
    expect(names(data())).toEqual(['Grace', 'Alan', 'Edsger', 'New']);
  });

  it('works with one handler on an NgRx signal store', async () => {
    const Store = signalStore(
      { providedIn: 'root' },
      withEntities<any>(),
      withMethods((store) => ({
        load: (records) => patchState(store, setAllEntities(records)),
        apply: ({ added, updated, removed }) =>
          patchState(
            store,
            addEntities(added),
            ...updated.map(({ key, changes }) => updateEntity({ id: key, changes })),
            removeEntities(removed.map(({ id }) => id)),
          ),
      })),
    );
    const props: any = { store: null };
    const { grid, host } = await setUp(
      'primaryKey="id" [data]="store?.entities()" (recordsChange)="store.apply($event)"',
      props,
    );
    const store = (host.store = TestBed.inject(Store));
    store.load(frozen());
    await settle();
    await edit(cell('Ada'), 'Ann', 'Tab');
    await type('Oslo');
    await click(cell('Grace'));
    grid.addRow({ id: 5, name: 'Cy' });
    grid.deleteRow(3);
    await settle();
    expect(store.entities()[0]).toEqual({ id: 1, name: 'Ann', home: { city: 'Oslo', zip: 1 } });
    expect([names(store.entities()), columnTexts()]).toEqual(new Array(2).fill(['Ann', 'Grace', 'Edsger', 'Cy']));
  });

  it('shows a value until new data arrives, and loses none to arrays that come back late', async () => {
    const { grid, host } = await setUp('primaryKey="id" [data]="data"', { data: frozen() });
    const events = record(grid, 'dataChange');
    await edit(cell('Ada'), 'One');
    await edit(cell('Grace'), 'Two');
    host.data = events[0][1];
    await settle();
    await edit(cell('Alan'), 'Three');
    expect(names(events[2][1])).toEqual(['One', 'Two', 'Three', 'Edsger']);
    host.data = events[2][1];
    await settle();
    // An app's own undo goes back to an array that it has had.
    host.data = events[0][1];
    await settle();
    expect(columnTexts()).toEqual(['One', 'Grace', 'Alan', 'Edsger']);
  });

  it('makes one event of a paste', async () => {
    const { grid, host } = await setUp('primaryKey="id" [(data)]="data"', { data: frozen() });
    const events = record(grid, 'recordsChange', 'dataChange');
    await pick(cell('Ada'));
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'A\tX\nB\tY');
    scroller().dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    await waitFor(() => throwUnless(table()[1]).toEqual(['B', 'Y']));
    expect([events[0][1].updated.length, events.length, names(host.data)]).toEqual([
      2,
      2,
      ['A', 'B', 'Alan', 'Edsger'],
    ]);
  });

  it('keeps the selection without a primary key', async () => {
    const { grid, host } = await setUp('[(data)]="data" rowSelection="multiple"', { data: frozen() });
    grid.selectRows([host.data[0]]);
    await edit(cell('Ada'), 'Ann', 'Tab');
    expect([editor().value, grid.selectedRows[0] === host.data[0]]).toEqual(['London', true]);
  });

  it('commits a batch as new data, and tells no store of applyUpdates', async () => {
    const { grid, host } = await setUp('primaryKey="id" [(data)]="data" batchEditing', { data: frozen() });
    const events = record(grid, 'recordsChange', 'dataChange');
    grid.updateCell('Ann', 1, 'name');
    grid.addRow({ id: 5, name: 'Cy' });
    grid.deleteRow(2);
    grid.applyUpdates([{ id: 3, name: 'Server' }]);
    expect(events.names()).toEqual(['dataChange']);
    grid.transactions.commit(host.data);
    await settle();
    const { added, updated, removed } = events[0][1];
    expect([names(added), updated[0].changes, names(removed)]).toEqual([['Cy'], { name: 'Ann' }, ['Grace']]);
    expect([names(host.data), columnTexts()]).toEqual(new Array(2).fill(['Ann', 'Server', 'Edsger', 'Cy']));
  });

  it('leaves the records of a dataSource alone', async () => {
    const data = frozen();
    const { grid } = await setUp('primaryKey="id" [dataSource]="source"', {
      source: { load: async () => ({ data, total: 4 }) },
    });
    const events = record(grid, 'recordsChange', 'dataChange');
    await edit(cell('Ada'), 'One');
    await edit(cell('One'), 'Two');
    expect([columnTexts()[0], events.names()]).toEqual(['Two', ['recordsChange', 'recordsChange']]);
  });

  for (const batch of ['', 'batchEditing']) {
    it(`copies only the path to a change in nested data, with "${batch}"`, async () => {
      const before = deepFreeze([{ id: 1, staff: [{ id: 2, staff: [{ id: 3 }] }, { id: 4 }] }, { id: 5 }]);
      const { grid, host } = await renderGrid<any>(
        `<igx-tree-grid immutable [(data)]="data" primaryKey="id" childDataKey="staff" ${batch}>${COLUMNS}</igx-tree-grid>`,
        { data: before },
      );
      grid.addRow({ id: 6 }, 4);
      grid.addRow({ id: 7 }, 6);
      grid.updateCell('Boss', 1, 'name');
      grid.deleteRow(2);
      grid.transactions.commit(host.data);
      expect(host.data).toEqual([
        { id: 1, name: 'Boss', staff: [{ id: 4, staff: [{ id: 6, staff: [{ id: 7 }] }] }] },
        { id: 5 },
      ]);
      expect(host.data[1]).toBe(before[1]);
    });
  }

  it('loads children on demand into new data', async () => {
    const load = jasmine.createSpy().and.callFake((key, done) => done(key === 1 ? [{ id: 2, name: 'Child' }] : []));
    const { grid, host } = await renderGrid<any>(
      `<igx-tree-grid immutable [(data)]="data" primaryKey="id" foreignKey="boss" [loadChildrenOnDemand]="load">${COLUMNS}</igx-tree-grid>`,
      { data: deepFreeze([{ id: 1, name: 'Root' }]), load },
    );
    for (const key of [1, 2]) {
      grid.expandRow(key);
      await settle();
    }
    expect([host.data[1], load.calls.count()]).toEqual([{ id: 2, name: 'Child', boss: 1 }, 2]);
  });

  it("passes a child grid's change up to the root, also under a record that had no children", async () => {
    const before = deepFreeze([{ id: 1, staff: frozen() }, { id: 2 }]);
    const { grid, host } = await renderGrid<any>(
      `<igx-hierarchical-grid immutable [(data)]="data" height="700px" expandChildren>
        <igx-column field="id" /><igx-row-island key="staff" primaryKey="id">${COLUMNS}</igx-row-island></igx-hierarchical-grid>`,
      { data: before },
    );
    const [first, second] = grid.gridAPI.getChildGrids();
    lookAt(first);
    await edit(cell('Ada'), 'Ann', 'Tab');
    second.addRow({ id: 9, name: 'Cy' });
    await settle();
    expect([host.data.map(({ staff }) => staff[0].name), document.activeElement === editor()]).toEqual([
      ['Ann', 'Cy'],
      true,
    ]);
    expect(grid.gridAPI.getChildGrids()).toEqual([first, second]);
  });
});
