import { TestBed } from '@angular/core/testing';
import * as fc from 'fast-check';
import { SEEDED, click, expectAccessible, screen, settle, takeErrors, textOf, waitFor } from '../../../test-support';
import { alertText, cell, columnTexts, edit, people, renderGrid, rowOf, table } from '../../../test-support/grid';
import fixture from '../../core/fixtures/batch-backup-v1.json';
import { IgxBatchBackupDirective } from './batch-backup.directive';
import { readValue, storeValue } from './stored-values';

const COLUMNS = `<igx-column field="name" header="Name" editable required /><igx-column field="age" header="Age" dataType="number" editable />`;
const OPTIONS = `[igxBatchBackup]="key" [data]="data" primaryKey="id" batchEditing height="500px" aria-label="People"`;
const FLAT = `<igx-grid ${OPTIONS}>${COLUMNS}</igx-grid>`;
const NESTED = `<igx-hierarchical-grid ${OPTIONS}>${COLUMNS}<igx-row-island key="pets" primaryKey="id"><igx-column field="name" editable /></igx-row-island></igx-hierarchical-grid>`;

const stored = () => Object.keys(localStorage).filter((name) => name.startsWith('kindling-batch:'));
const notices = () => [...document.querySelectorAll('.igx-grid-backup__notice')].map(textOf).join(' ');
const withPets = () => people().map((person) => ({ ...person, pets: [{ id: 'cat', name: 'Tim' }] }));

/** Ends the page, and starts another. */
async function load(data: any[] = people(), template = FLAT, props = {}) {
  TestBed.resetTestingModule();
  const rendered = await renderGrid<any>(template, { data, key: 'people', ...props });
  return { ...rendered, backup: rendered.get(IgxBatchBackupDirective) };
}

const restore = async () => click(await screen.findByRole('button', { name: 'Restore' }));

describe('igxBatchBackup', () => {
  afterEach(() => {
    TestBed.resetTestingModule();
    stored().forEach((name) => localStorage.removeItem(name));
  });

  it('offers edits, additions, deletions and the open editor back, as one step', async () => {
    const before = await load();
    await edit(cell('Ada'), '');
    before.grid.addRow({ name: 'Kay' });
    before.grid.deleteRow(2);
    await edit(cell('41'), '42', null);
    const { grid, element } = await load();
    await screen.findByRole('button', { name: 'Restore' });
    expect([notices(), columnTexts()[0]]).toEqual([jasmine.stringContaining('Changes that were not saved: 4'), 'Ada']);
    await expectAccessible(element);
    await restore();
    expect(table()).toEqual([
      ['', '36'],
      ['Grace', '85'],
      ['Alan', '42'],
      ['Edsger', '72'],
      ['Kay', ''],
    ]);
    expect([grid.getRowByKey(2).deleted, grid.validation.valid, notices(), stored().length]).toEqual([
      true,
      false,
      '',
      1,
    ]);
    expect(document.querySelectorAll('[role=gridcell][aria-invalid=true]').length).toBe(1);
    grid.transactions.undo();
    expect(grid.transactions.getAggregatedChanges(false)).toEqual([]);
  });

  it('restores nothing into a read-only grid or row, and keeps those changes', async () => {
    const before = await load();
    before.grid.updateCell('Ann', 1, 'name');
    before.grid.updateCell('Gail', 2, 'name');
    const { grid } = await load();
    grid.readonly = true;
    await restore();
    expect([columnTexts().slice(0, 2), alertText()]).toEqual([['Ada', 'Grace'], 'Read-only rows cannot be changed.']);
    Object.assign(grid, { readonly: false, rowReadonly: ({ id }) => id === 1 });
    await restore();
    expect([columnTexts().slice(0, 2), notices()]).toEqual([['Ada', 'Gail'], jasmine.stringContaining(': 1')]);
  });

  it('writes while the page is open, and forgets at once what is committed', async () => {
    const { grid, host } = await load();
    await edit(cell('Ada'), 'Ann');
    await waitFor(() => JSON.parse(localStorage.getItem(stored()[0])!).changes[0].id);
    grid.transactions.commit(host.data);
    expect(stored()).toEqual([]);
  });

  it('keeps an offer that nobody has answered, and drops it on Discard', async () => {
    (await load()).grid.updateCell('Ann', 1, 'name');
    await load();
    await load();
    await click(await screen.findByRole('button', { name: 'Discard' }));
    expect([stored(), notices(), columnTexts()[0]]).toEqual([[], '', 'Ada']);
  });

  it('marks a record that has changed meanwhile, also after a second reload', async () => {
    const { grid } = await load();
    grid.updateCell('Ann', 1, 'name');
    grid.updateCell('Al', 3, 'name');
    const newer = () => people().map((person) => (person.id === 1 ? { ...person, age: 37 } : person));
    for (let reload = 0; reload < 2; reload++) {
      await load(newer());
      await restore();
      const marks = screen.getAllByRole('img', { name: 'Age was changed meanwhile from 36 to 37.' });
      expect([marks.map((mark) => rowOf('Ann').contains(mark)), table()[0]]).toEqual([[true], ['Ann', '37']]);
    }
  });

  it('keeps newer edits on top, and gives an added row a free key', async () => {
    const before = await load();
    before.grid.updateRow({ id: 1, name: 'Ann', age: 1 }, 1);
    before.grid.addRow({ name: 'Kay' });
    const { grid } = await load();
    grid.updateCell(2, 1, 'age');
    grid.addRow({ name: 'Lou' });
    await restore();
    expect([table()[0], columnTexts().slice(4)]).toEqual([
      ['Ann', '2'],
      ['Lou', 'Kay'],
    ]);
  });

  it('does not add a row again that was saved just before the crash', async () => {
    (await load()).grid.addRow({ id: 9, name: 'Kay' });
    const { grid } = await load([...people(), { id: 9, name: 'Kay', age: 0 }]);
    await restore();
    expect(grid.transactions.getAggregatedChanges(false)).toEqual([]);
  });

  it('shows a change whose record is missing, and applies it when that comes', async () => {
    (await load()).grid.updateCell('Ann', 1, 'name');
    const { host } = await load([]);
    await restore();
    expect([notices(), stored().length]).toEqual([jasmine.stringContaining('1: Name Ann'), 1]);
    host.data = people();
    await settle();
    expect([notices(), columnTexts()[0]]).toEqual(['', 'Ann']);
  });

  it('does not offer the changes of a grid that is still open, nor those of another key', async () => {
    const other = FLAT.replace('"key"', `"'people:2'"`);
    const { all, host } = await load(people(), `@if (isOpen) { ${FLAT} } ${FLAT} ${other}`, { isOpen: true });
    await edit(cell('Ada'), 'Ann');
    window.dispatchEvent(new Event('pagehide'));
    window.dispatchEvent(new StorageEvent('storage', { key: stored()[0] }));
    await settle();
    expect(all(IgxBatchBackupDirective).map(({ offeredCount }) => offeredCount)).toEqual([0, 0, 0]);
    host.isOpen = false;
    await screen.findByRole('button', { name: 'Restore' });
    expect(all(IgxBatchBackupDirective).map(({ offeredCount }) => offeredCount)).toEqual([1, 0]);
  });

  for (const [shape, data] of [
    ['foreignKey="boss"', () => people().map((person) => ({ ...person, boss: person.id === 4 ? 3 : null }))],
    ['childDataKey="staff"', () => [people()[0], { ...people()[2], staff: [people()[3]] }]],
  ] as const) {
    it(`restores new branches and deleted ones in a tree with ${shape}`, async () => {
      const template = `<igx-tree-grid ${OPTIONS} ${shape}>${COLUMNS}</igx-tree-grid>`;
      const { grid } = await load(data(), template);
      grid.addRow({ id: 7, name: 'Kay' }, 1);
      grid.addRow({ id: 8, name: 'Lou' }, 7);
      grid.deleteRow(3);
      const changes = grid.transactions.getAggregatedChanges(false);
      const after = await load(data(), template);
      await restore();
      expect(after.grid.transactions.getAggregatedChanges(false)).toEqual(jasmine.arrayWithExactContents(changes));
    });
  }

  it('restores the changes of child grids', async () => {
    const before = await load(withPets(), NESTED);
    before.grid.expandRow(3);
    await settle();
    before.grid.gridAPI.getChildGrids()[0].updateCell('Tom', 'cat', 'name');
    const { grid, backup } = await load(withPets(), NESTED);
    await restore();
    const [child] = grid.gridAPI.getChildGrids();
    expect([child.parentRowData.id, child.getRowData('cat').name, backup.hasUnsavedChanges]).toEqual([3, 'Tom', true]);
  });

  it('opens the format 1', async () => {
    localStorage.setItem('kindling-batch:people:old', JSON.stringify(fixture));
    const data = withPets().map((person) => ({ ...person, home: { city: 'London', zip: 'N1' } }));
    const { grid } = await load(data, NESTED);
    await restore();
    grid.transactions.commit(data);
    expect<any>([data[0], data[1].id, data[3]]).toEqual([
      jasmine.objectContaining({ age: 37, born: new Date(-4861728000000), home: { city: 'Bath' } }),
      3,
      { id: -1, name: 'Kay', account: 9007199254740993n, tags: ['new', undefined, Infinity] },
    ]);
    expect(grid.gridAPI.getChildGrids()[0].getRowData('cat').name).toBe('Tom');
  });

  it('reads back any plain value', () => {
    const anything = fc.anything({ withDate: true, withBigInt: true, key: fc.constantFrom('a', 'date', '0') });
    fc.assert(
      fc.property(anything, (value) => {
        fc.pre(!fc.stringify(value).includes('-0'));
        expect(readValue(JSON.parse(JSON.stringify(storeValue(value))))).toEqual(value);
      }),
      SEEDED,
    );
  });

  it('marks a value that has lost its class, unless the app revives it', async () => {
    (await load()).grid.updateCell(new URL('https://example.org/'), 1, 'name');
    TestBed.resetTestingModule();
    const text = localStorage.getItem(stored()[0])!;
    await load();
    await restore();
    expect(notices()).toContain('may be incomplete');
    TestBed.resetTestingModule();
    localStorage.setItem(stored()[0], text);
    const revive = (change) => ({ ...change, newValue: { name: new URL(change.newValue.name) } });
    const { grid } = await load(people(), FLAT.replace('>', ' [reviveChange]="revive">'), { revive });
    await restore();
    expect([notices(), grid.getRowData(1).name.host]).toEqual(['', 'example.org']);
  });

  for (const text of ['{"version":1,"sa', JSON.stringify({ ...fixture, version: 2 })]) {
    it(`leaves ${text.slice(0, 16)} in the storage, and says why`, async () => {
      localStorage.setItem('kindling-batch:people:old', text);
      await load();
      await settle();
      expect([String(takeErrors()), stored().length, notices()]).toEqual([
        jasmine.stringContaining('cannot read'),
        1,
        '',
      ]);
    });
  }

  it('tells the user when the storage is full', async () => {
    spyOn(Storage.prototype, 'setItem').and.throwError('Full');
    (await load()).grid.updateCell('Ann', 1, 'name');
    await screen.findByRole('button', { name: 'Dismiss' });
    expect(alertText()).toContain('could not be backed up');
  });
});
