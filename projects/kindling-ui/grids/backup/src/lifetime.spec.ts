import { TestBed } from '@angular/core/testing';
import { click, screen, settle, textOf } from '../../../test-support';
import { cell, edit, people, renderGrid } from '../../../test-support/grid';
import { IgxBatchBackupService } from './batch-backup.service';
import { storeValue } from './stored-values';

const DAY = 86_400_000;
const stored = () => Object.keys(localStorage).filter((name) => name.startsWith('kindling-batch'));

function store(name: string, savedDaysAgo: number, offeredDaysAgo?: number) {
  const changes = [{ grid: [], type: 'delete', id: 1, value: null }];
  const offeredAt = offeredDaysAgo && Date.now() - offeredDaysAgo * DAY;
  const backup = { version: 1, savedAt: Date.now() - savedDaysAgo * DAY, offeredAt, changes };
  localStorage.setItem(`kindling-batch:${name}`, JSON.stringify(backup));
}

function load() {
  TestBed.resetTestingModule();
  return renderGrid(
    `<igx-grid igxBatchBackup="people" [data]="data" primaryKey="id" batchEditing height="400px"><igx-column field="name" editable /></igx-grid>`,
    { data: people() },
  );
}

describe('a backup', () => {
  afterEach(() => TestBed.resetTestingModule());

  it('ends after 30 days under any key, but never before it has been offered', async () => {
    store('other:expired', 31, 2);
    store('other:young', 29, 20);
    store('other:unseen', 400);
    store('people:unseen', 400);
    for (let visit = 0; visit < 2; visit++) {
      await load();
      const offer = (await screen.findByRole('button', { name: 'Restore' })).parentElement;
      const tomorrow = new Date(Date.now() + DAY).toLocaleDateString('en-US', { dateStyle: 'medium' });
      expect(textOf(offer)).toContain(`kept until ${tomorrow}`);
    }
    expect(stored().sort()).toEqual(
      ['other:unseen', 'other:young', 'people:unseen'].map((name) => `kindling-batch:${name}`),
    );
  });

  for (const [days, changeId] of [
    [20, 'first'],
    [40, undefined],
  ] as const) {
    it(`restores an unanswered addition after ${days} days as ${changeId ? 'sent then' : 'a row to check'}`, async () => {
      const savedAt = Date.now() - days * DAY;
      const changes = [
        { grid: [], type: 'add', id: -1, value: storeValue({ id: -1, name: 'Kay' }), changeId: 'first' },
      ];
      localStorage.setItem('kindling-batch:people:a', JSON.stringify({ version: 1, savedAt, changes }));
      await load();
      const button = await screen.findByRole('button', { name: 'Restore' });
      expect(textOf(button.parentElement)!.includes('They are old')).toBe(!changeId);
      await click(button);
      const backup = JSON.parse(localStorage.getItem(stored()[0])!);
      expect([!!cell('Kay'), backup.changes[0].changeId, backup.savedAt === savedAt]).toEqual([
        true,
        changeId,
        !!changeId,
      ]);
    });
  }

  it('ends when the user signs out and agrees, and is not written again', async () => {
    store('other:a', 1);
    await load();
    await edit(cell('Ada'), 'Ann');
    const confirm = spyOn(window, 'confirm').and.returnValues(false, true);
    const service = TestBed.inject(IgxBatchBackupService);
    expect([await service.signOut(), stored().length]).toEqual([false, 2]);
    expect(confirm).toHaveBeenCalledWith('Changes that were not saved: 2. Discard them and sign out?');
    expect(await service.signOut()).toBeTrue();
    await edit(cell('Grace'), 'Gil');
    TestBed.resetTestingModule();
    expect(stored()).toEqual([]);
  });

  it('ends when the user signs out in another tab', async () => {
    await load();
    await edit(cell('Ada'), 'Ann');
    dispatchEvent(new StorageEvent('storage', { key: 'kindling-batch-signed-out' }));
    await settle();
    await edit(cell('Grace'), 'Gil');
    TestBed.resetTestingModule();
    expect(stored()).toEqual([]);
  });
});
