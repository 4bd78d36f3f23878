import { ApplicationRef, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DefaultSortingStrategy, IgxNumberFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { IgxCsvExporterOptions, IgxCsvExporterService, IgxNumberSummaryOperand } from 'kindling-ui/grids/core';
import { screen, settle, takeErrors, textOf } from '../test-support';
import { thresholds } from './kernel/src/data/thresholds';
import { cellAt, columnTexts, editor, pick, renderGrid, scrollTo, scroller } from '../test-support/grid';

const COUNT = 60_000;
/** Enough to show the rows in view, and to find the place of one. */
const FEW = 1500;
const BY_SIZE = { fieldName: 'size', dir: SortingDirection.Asc };
const BY_KIND = { fieldName: 'kind', dir: SortingDirection.Asc };
const above = IgxNumberFilteringOperand.instance().condition('greaterThan');

let reads = 0;
let sizeReads = 0;
let keyReads = 0;
let onRead: (() => unknown) | undefined;

/** Counts how often its fields are read. */
class Item {
  constructor(readonly values) {}
}
for (const field of ['key', 'size', 'kind', 'parent']) {
  Object.defineProperty(Item.prototype, field, {
    get() {
      reads++;
      onRead?.();
      sizeReads += Number(field === 'size');
      keyReads += Number(field === 'key');
      return this.values[field];
    },
    set(value) {
      this.values[field] = value;
    },
  });
}

/** The sizes are 1 to COUNT, shuffled. Each hundredth record is a parent of the next 99. */
const valuesAt = (at: number) => ({
  key: `key ${at}`,
  size: 1 + (((at + 1) * 7919) % COUNT),
  kind: `kind ${at % 700}`,
  parent: at % 100 ? `key ${at - (at % 100)}` : null,
});
const items = (): any[] => Array.from({ length: COUNT }, (_, at) => new Item(valuesAt(at)));
const tick = () => TestBed.inject(ApplicationRef).tick();
const sizes = () => columnTexts(1).map((text) => Number(text?.replace(/,/g, '')));

async function prepared() {
  await settle();
  await TestBed.inject(ApplicationRef).whenStable();
  await settle();
}

async function setUp({
  tag = 'igx-grid',
  options = '',
  size = '',
  content = '',
  data = signal(items()),
  props = {},
} = {}) {
  const rendered = await renderGrid<any>(
    `<${tag} primaryKey="key" height="400px" ${options} [data]="data()">
      <igx-column field="key" /><igx-column field="size" dataType="number" editable ${size} /><igx-column field="kind" />
      ${content}
    </${tag}>`,
    { data, ...props },
  );
  await prepared();
  return { ...rendered, data };
}

async function readsOf(change: () => unknown) {
  reads = 0;
  change();
  await prepared();
  return reads;
}

describe('a grid with very many records', () => {
  const changes = {
    sort: (grid) => grid.sort(BY_SIZE),
    filter: (grid) => grid.filter('size', 20_000, above),
    group: (grid) => grid.groupBy(BY_KIND),
  };

  for (const [name, change] of Object.entries(changes)) {
    it(`does a ${name} between frames, and keeps its rows until then`, async () => {
      const { grid } = await setUp();
      const before = columnTexts();
      reads = 0;
      change(grid);
      tick();
      expect([reads < COUNT / 10, columnTexts()]).toEqual([true, before]);
      await prepared();
      expect(columnTexts()).not.toEqual(before);
    });
  }

  for (const [name, change] of Object.entries({ ...changes, tree: () => undefined })) {
    it(`takes new data under a ${name} between frames, and keeps its rows until then`, async () => {
      const { grid, data } = await setUp(
        name === 'tree' ? { tag: 'igx-tree-grid', options: 'foreignKey="parent"' } : {},
      );
      change(grid);
      await prepared();
      const before = columnTexts(1);
      // The app may well change its array before it binds a copy.
      data().length = 10;
      sizeReads = 0;
      data.set(items().map(({ values }) => new Item({ ...values, size: values.size + 1 })));
      tick();
      expect([sizeReads < COUNT / 10, columnTexts(1)]).toEqual([true, before]);
      await prepared();
      expect(columnTexts(1)).not.toEqual(before);
    });
  }

  const readersOfAllRows = {
    'a pinned row': (grid) => grid.pinRow('key 30000'),
    'an open detail': (grid) => grid.expandRow('key 30000'),
    'an active cell': () => pick(cellAt(1, 1)),
    'a count of matches': (grid) => grid.findNext('key 1'),
  };

  for (const [name, begin] of Object.entries(readersOfAllRows)) {
    it(`leaves none of a sort to the rendering, with ${name}`, async () => {
      const { grid } = await setUp({
        options: '#found',
        content: `<ng-template igxGridDetail>Detail</ng-template>
          <igx-grid-footer>{{ found.lastSearchInfo.matchCount }}</igx-grid-footer>`,
      });
      await begin(grid);
      await prepared();
      // Whatever finishes the sort in one go reads all keys in one task.
      let [readsInTask, most] = [0, 0];
      // With this clock, each slice takes one step.
      let now = performance.now();
      spyOn(performance, 'now').and.callFake(() => (now += 20));
      onRead = () => {
        most = Math.max(most, ++readsInTask);
        return readsInTask > 1 || queueMicrotask(() => (readsInTask = 0));
      };
      grid.sort({ fieldName: 'key', dir: SortingDirection.Desc });
      await prepared();
      onRead = undefined;
      expect(most).toBeLessThan(COUNT / 2);
      expect(grid.filteredSortedData[0].key).toBe('key 9999');
    });
  }

  const laterChanges = {
    'markForCheck()': ({ grid }) => grid.markForCheck(),
    'data that arrives during earlier work': ({ data }) => (data.set([...data()]), tick(), data.set([...data()])),
    'new data under a batch': ({ data }) => data.set([...data()]),
  };

  for (const [name, change] of Object.entries(laterChanges)) {
    it(`groups again between frames after ${name}`, async () => {
      const page = await setUp({ options: 'batchEditing' });
      const { grid, data } = page;
      grid.groupBy(BY_SIZE);
      grid.updateCell(-1, 'key 7', 'size');
      await prepared();
      data()[9].size = -2;
      sizeReads = 0;
      change(page);
      tick();
      const firstKey = () => columnTexts().find((text) => text?.startsWith('key'));
      expect([sizeReads < COUNT / 4, firstKey()]).toEqual([true, 'key 7']);
      await prepared();
      expect([firstKey(), grid.dataView[3].key]).toEqual(['key 9', 'key 7']);
    });
  }

  for (const options of ['', 'immutable', 'batchEditing']) {
    it(`lays out a tree between frames after an addition, and tells code at once ${options}`, async () => {
      const { grid } = await setUp({ tag: 'igx-tree-grid', options: `foreignKey="parent" ${options}` });
      grid.addRow({ key: 'new', size: 0 }, 'key 1');
      tick();
      expect(columnTexts()[2]).toBe('key 2');
      await prepared();
      expect(columnTexts()[2]).toBe('new');
      grid.addRow({ key: 'newer', size: 0 }, 'new');
      tick();
      expect([grid.getRowByKey('newer').index, grid.deleteRow('key 1').key]).toEqual([3, 'key 1']);
      await prepared();
      expect(columnTexts()[1]).toBe(options === 'batchEditing' ? 'key 1' : 'key 2');
    });
  }

  it('saves what is typed while new data waits in the new record of the row that the user saw', async () => {
    const { grid, data } = await setUp();
    changes.sort(grid);
    await prepared();
    const seen = columnTexts()[1];
    data.set(items().reverse());
    tick();
    cellAt(1, 1).dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    tick();
    editor().value = '0';
    editor().dispatchEvent(new Event('input', { bubbles: true }));
    grid.endEdit();
    expect(data().flatMap(({ key, size }) => (size === 0 ? [key] : []))).toEqual([seen]);
  });

  it('lays out a group and a summary for each record, and collapses one', async () => {
    const { grid } = await setUp({ size: 'hasSummary' });
    grid.groupBy(BY_SIZE);
    await prepared();
    expect([scroller().ariaRowCount, grid.getRowByIndex(3 * COUNT - 3).groupRow.value]).toEqual([
      String(3 * COUNT + 2),
      COUNT,
    ]);
    grid.toggleGroup(grid.groupsRecords[0]);
    await prepared();
    expect([scroller().ariaRowCount, grid.getRowByIndex(1).groupRow.value]).toEqual([String(3 * COUNT), 2]);
  });

  it('gives code the new rows at once, by whichever member it asks', async () => {
    const { grid } = await setUp({ options: 'rowSelection="multiple"' });
    const keys = items()
      .filter(({ size }) => size > 20_000)
      .sort((a, b) => a.size - b.size)
      .map(({ key }) => key);
    const readers: [() => unknown, unknown][] = [
      [() => grid.filteredSortedData.at(-1).key, keys.at(-1)],
      [() => grid.dataView[30_000].key, keys[30_000]],
      [() => grid.getRowByIndex(0).key, keys[0]],
      [() => grid.getRowByKey(keys[5000]).index, 5000],
      [() => grid.getCellByColumn(9000, 'key').value, keys[9000]],
      [() => grid.getCellByKey(keys[2], 'key').row.index, 2],
      [() => grid.getNextCell(keys.length - 1, 2).rowIndex, keys.length - 1],
      [() => (grid.selectAllRows(), grid.selectedRows.length), keys.length],
      [() => grid.findNext('key'), keys.length],
      [
        () => (grid.selectRange({ rowStart: 7, rowEnd: 7, columnStart: 0, columnEnd: 0 }), grid.getSelectedData()),
        [{ key: keys[7] }],
      ],
    ];
    for (const [read, expected] of readers) {
      grid.clearSort();
      grid.clearFilter();
      expect(grid.dataView.length).toBe(COUNT);
      changes.sort(grid);
      changes.filter(grid);
      expect(read()).withContext(String(read)).toEqual(expected);
    }
    changes.group(grid);
    expect(grid.groupsRecords.length).toBe(700);
  });

  it('exports the rows that were just asked for', async () => {
    const { grid } = await setUp();
    grid.filter('size', COUNT - 2, above);
    const options = Object.assign(new IgxCsvExporterOptions('many'), { download: false });
    const file = await TestBed.inject(IgxCsvExporterService).export(grid, options);
    expect((await file!.text()).trim().split('\n').length).toBe(3);
  });

  it('shows the last of several sorts, down to its last row', async () => {
    const { grid } = await setUp();
    changes.sort(grid);
    tick();
    grid.sort({ ...BY_SIZE, dir: SortingDirection.Desc });
    await prepared();
    expect(sizes().slice(0, 2)).toEqual([COUNT, COUNT - 1]);
    await scrollTo({ top: scroller().scrollHeight });
    expect(sizes().at(-1)).toBe(1);
  });

  it('saves what is typed meanwhile in the record that the user saw', async () => {
    const { grid, data } = await setUp();
    changes.sort(grid);
    tick();
    cellAt(1, 1).dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    await prepared();
    editor().value = '0';
    editor().dispatchEvent(new Event('input', { bubbles: true }));
    grid.endEdit();
    expect(data().flatMap(({ key, size }) => (size === 0 ? [key] : []))).toEqual(['key 1']);
  });

  it('moves someone who types ahead through the new rows', async () => {
    const { grid } = await setUp();
    await pick(screen.getByRole('columnheader', { name: 'size' }));
    changes.sort(grid);
    scroller().dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
    await prepared();
    expect([grid.navigation.activeNode.row, sizes()[0]]).toEqual([0, 1]);
  });

  it('says that it is loading, not that it is empty, while it sorts its first records', async () => {
    const data = signal<any[]>([]);
    await setUp({ options: '[sortingExpressions]="sort"', data, props: { sort: [BY_SIZE] } });
    data.set(items());
    tick();
    expect([!!screen.queryByRole('progressbar'), columnTexts(), screen.queryByText(/no data|no records/i)]).toEqual([
      true,
      [],
      null,
    ]);
    await prepared();
    expect([screen.queryByRole('progressbar'), sizes()[0]]).toEqual([null, 1]);
  });

  it('reads its first records for a summary between frames', async () => {
    const data = signal<any[]>([]);
    await setUp({ size: 'hasSummary', data });
    data.set(items());
    sizeReads = 0;
    tick();
    expect(sizeReads).toBeLessThan(COUNT / 10);
    await prepared();
    expect([columnTexts()[0], textOf(screen.getAllByRole('row').at(-1))]).toEqual([
      'key 0',
      jasmine.stringContaining('1,800,030,000'),
    ]);
  });

  it('shows that it is busy when a filter takes long', async () => {
    const { grid } = await setUp();
    let isSeen = false;
    const slow = (size) => {
      const until = performance.now() + 0.05;
      while (!isSeen && performance.now() < until) {
        // It keeps the page busy until the test has seen the spinner.
      }
      return size < 3;
    };
    grid.filter('size', null, { name: 'slow', isUnary: true, iconName: '', logic: slow });
    await screen.findByRole('progressbar');
    isSeen = true;
    await prepared();
    expect([screen.queryByRole('progressbar'), sizes().sort()]).toEqual([null, [1, 2]]);
  });

  it('keeps a page that exists only once the filter is gone', async () => {
    const { grid } = await setUp({ content: '<igx-paginator [perPage]="10" />' });
    grid.filter('size', COUNT - 15, above);
    expect(grid.paginator.totalPages).toBe(2);
    await prepared();
    grid.clearFilter();
    grid.paginator.page = 500;
    await prepared();
    expect([grid.paginator.page, columnTexts()[0]]).toEqual([500, 'key 5000']);
  });

  it('shows the first screen of a sort early although rows are selected', async () => {
    const { grid } = await setUp({ options: 'rowSelection="multiple"' });
    grid.selectRows(['key 1']);
    await prepared();
    reads = 0;
    grid.sort({ fieldName: 'key', dir: SortingDirection.Desc });
    const readsUntilShown = await new Promise<number>((resolve) =>
      new MutationObserver(() => textOf(scroller())?.includes('key 9999') && resolve(reads)).observe(scroller(), {
        subtree: true,
        characterData: true,
        childList: true,
      }),
    );
    // The whole sort reads each text a second time.
    expect(readsUntilShown).toBeLessThan(1.5 * COUNT);
  });

  it('lets a paginator render without finishing the sort', async () => {
    const { grid } = await setUp({ content: '<igx-paginator />' });
    reads = 0;
    changes.sort(grid);
    tick();
    expect(reads).toBeLessThan(COUNT / 10);
  });

  it('searches between frames, where the latest search wins', async () => {
    const { grid } = await setUp();
    reads = 0;
    const searches = [grid.findNextAsync('kind 1'), grid.findNextAsync('key 5999')];
    expect(reads).toBeLessThan(FEW);
    expect(await Promise.all(searches)).toEqual([0, 11]);
    await prepared();
    expect([grid.lastSearchInfo.searchText, columnTexts()]).toEqual([
      'key 5999',
      jasmine.arrayContaining(['key 5999']),
    ]);
  });

  it('lets a search that was cleared meanwhile stay cleared', async () => {
    const { grid } = await setUp();
    const search = grid.findNextAsync('kind');
    grid.clearSearch();
    expect([await search, grid.lastSearchInfo.searchText]).toEqual([0, '']);
  });

  it('links nested records between frames, also under a row that is added meanwhile', async () => {
    const { grid, data } = await setUp({
      tag: 'igx-tree-grid',
      options: 'childDataKey="children" batchEditing',
      data: signal<any[]>([]),
    });
    const all = Array.from({ length: COUNT }, (_, at) => valuesAt(at));
    data.set(
      all
        .filter((_, at) => at % 100 === 0)
        .map((root, nth) => ({ ...root, children: all.slice(nth * 100 + 1, nth * 100 + 100) })),
    );
    tick();
    grid.addRow({ key: 'new', size: 0 }, 'key 59901');
    await prepared();

    expect(columnTexts(0).slice(0, 2)).toEqual(['key 0', 'key 1']);
    expect(['key 59900', 'key 59999', 'new'].map((key) => grid.getRowByKey(key).parent?.key)).toEqual([
      undefined,
      'key 59900',
      'key 59901',
    ]);
  });

  it('builds a tree between frames, and reports a cycle in it', async () => {
    const data = signal<any[]>([]);
    const { grid } = await setUp({ tag: 'igx-tree-grid', options: 'foreignKey="parent"', data });
    const records = items();
    records[500].parent = 'key 501';
    data.set(records);
    tick();
    expect(screen.queryByRole('progressbar')).not.toBeNull();
    await prepared();
    expect(takeErrors().join()).toContain('their own ancestors');
    expect([grid.dataView.length, grid.getRowByKey('key 101').parent.key]).toEqual([COUNT, 'key 100']);
    grid.filter('size', COUNT - 1, above);
    await prepared();
    expect([sizes().length, sizes().at(-1)]).toEqual([2, COUNT]);
  });
});

describe('one edit among very many records reads few fields', () => {
  // The sweep that follows reads them all, but nobody waits for it.
  const { sweepDelayMs } = thresholds;
  beforeEach(() => (thresholds.sweepDelayMs = 1e6));
  afterEach(() => (thresholds.sweepDelayMs = sweepDelayMs));

  const summaryOf = (grid, index = grid.dataView.length) =>
    grid
      .getRowByIndex(index)
      .summaries.get('size')
      .map(({ summaryResult }) => summaryResult);
  const plainSummary = (records) =>
    new IgxNumberSummaryOperand().operate(records.map(({ size }) => size)).map(({ summaryResult }) => summaryResult);

  it('with a summary', async () => {
    const { grid, data } = await setUp({ size: 'hasSummary' });
    grid.sort(BY_SIZE);
    grid.filter('size', 100, above);
    await prepared();
    for (const size of [200.1, 1e6, 5, '300.7']) {
      expect(await readsOf(() => grid.updateCell(size, 'key 500', 'size'))).toBeLessThan(FEW);
      expect(summaryOf(grid)).toEqual(plainSummary(data().filter((each) => each.size > 100)));
    }
  });

  it('with a summary of a batch that adds and deletes', async () => {
    const { grid, data } = await setUp({ options: 'batchEditing', size: 'hasSummary' });
    grid.deleteRow('key 0');
    grid.addRow({ key: 'new', size: 0.5 });
    await prepared();
    expect(await readsOf(() => grid.updateCell(-3, 'key 1', 'size'))).toBeLessThan(FEW);
    expect(summaryOf(grid)).toEqual(plainSummary([{ size: -3 }, { size: 0.5 }, ...data().slice(2)]));
  });

  it('with groups and their summaries', async () => {
    const { grid, data } = await setUp({ options: 'summaryPosition="top"', size: 'hasSummary' });
    grid.groupBy(BY_KIND);
    await prepared();
    for (const [key, kind] of [
      ['key 0', 'kind 1'],
      ['key 5', 'kind 0'],
      ['key 6', 'a kind of its own'],
      ['key 6', 'kind 6'],
    ]) {
      expect(await readsOf(() => grid.updateCell(kind, key, 'kind'))).toBeLessThan(FEW);
      const counts = new Map<string, number>();
      data().forEach((each) => counts.set(each.kind, (counts.get(each.kind) ?? 0) + 1));
      expect(new Map(grid.groupsRecords.map(({ value, count }) => [value, count]))).toEqual(counts);
      expect(summaryOf(grid, 1)).toEqual(plainSummary(grid.groupsRecords[0].records));
    }
  });

  it('with a group for each record, of which one is collapsed', async () => {
    const { grid } = await setUp({ size: 'hasSummary' });
    grid.groupBy(BY_SIZE);
    await prepared();
    const [collapsed] = grid.getRowByIndex(0).groupRow.records;
    expect(await readsOf(() => grid.toggleGroup(grid.getRowByIndex(0).groupRow))).toBeLessThan(FEW);
    expect(await readsOf(() => grid.updateCell(0, 'key 5', 'size'))).toBeLessThan(FEW);
    const shownGroups = () => [0, 3, 4].map((index) => grid.getRowByIndex(index).groupRow?.value);
    expect(shownGroups()).toEqual([0, 1, 2]);

    // The group stays collapsed when it has other records.
    expect(await readsOf(() => grid.updateCell(1, 'key 6', 'size'))).toBeLessThan(FEW);
    expect(await readsOf(() => grid.updateCell(7, collapsed.key, 'size'))).toBeLessThan(FEW);
    expect(shownGroups()).toEqual([0, 1, 2]);

    // And when it has gone, and comes back.
    expect(await readsOf(() => grid.updateCell(7, 'key 6', 'size'))).toBeLessThan(FEW);
    expect(await readsOf(() => grid.updateCell(1, 'key 9', 'size'))).toBeLessThan(FEW);
    expect(shownGroups()).toEqual([0, 1, 2]);
  });

  it('with a search', async () => {
    const { grid } = await setUp({
      content: '<igx-grid-footer>{{ found.lastSearchInfo.matchCount }}</igx-grid-footer>',
      options: '#found',
    });
    grid.sort(BY_SIZE);
    const count = grid.findNext('kind 69');
    await prepared();
    expect(await readsOf(() => grid.updateCell('kind 69, kind 69', 'key 1', 'kind'))).toBeLessThan(FEW);
    expect(textOf(document.querySelector('igx-grid-footer')!)).toBe(String(count + 2));
  });

  for (const options of ['', 'immutable', 'batchEditing']) {
    it(`when it adds or deletes a row under groups, summaries and a search ${options}`, async () => {
      const { grid } = await setUp({
        options: `#found summaryPosition="top" ${options}`,
        size: 'hasSummary',
        content: '<igx-grid-footer>{{ found.lastSearchInfo.matchCount }}</igx-grid-footer>',
      });
      grid.groupBy(BY_KIND);
      const count = grid.findNext('kind 0');
      await prepared();
      // Keys are left out, since the check of development builds reads them all.
      const readsOfOthers = async (change) => ((keyReads = 0), (await readsOf(change)) - keyReads);
      expect(await readsOfOthers(() => grid.addRow({ key: 'new', size: 0.5, kind: 'kind 0' }))).toBeLessThan(FEW);
      expect([grid.lastSearchInfo.matchCount, summaryOf(grid, 1).slice(0, 2)]).toEqual([count + 1, [count + 1, 0.5]]);
      expect(await readsOfOthers(() => grid.deleteRow('key 700'))).toBeLessThan(FEW);
      expect([summaryOf(grid, 1)[0], summaryOf(grid)[0]]).toEqual([count, COUNT]);
    });
  }

  for (const options of ['', 'immutable', 'batchEditing', 'igxSheet']) {
    it(`when it adds or deletes a row of a sorted and filtered grid ${options}`, async () => {
      const { grid } = await setUp({ options });
      grid.sort(BY_SIZE);
      grid.filter('size', 2, above);
      await prepared();
      const order = () => grid.filteredSortedData.map(({ key }) => key).join();
      const steps = [
        () => grid.addRow(new Item({ key: 'new', size: 2.5 })),
        () => (grid.updateCell(2.7, 'key 900', 'size'), grid.deleteRow('key 7'), grid.deleteRow('key 50000')),
        () => (grid.deleteRow('key 8'), grid.updateCell(2.1, 'key 901', 'size'), grid.deleteRow('key 9')),
      ];
      for (const [nth, step] of steps.entries()) {
        sizeReads = 0;
        await readsOf(step);
        // An edit between two deletions is on records that the sort never saw.
        expect(nth === 2 || sizeReads < FEW)
          .withContext(`${sizeReads} reads in step ${nth}`)
          .toBeTrue();
        const followed = order();
        grid.markForCheck();
        expect(followed === order())
          .withContext(`step ${nth}`)
          .toBeTrue();
        await prepared();
      }
    });
  }

  it('unless the app has turned its array round just before the row is added', async () => {
    const { grid, data } = await setUp();
    grid.sort(BY_SIZE);
    await prepared();
    data().reverse();
    grid.addRow(new Item({ key: 'new', size: 2.5 }));
    await prepared();
    expect(sizes().slice(0, 4)).toEqual([1, 2, 2.5, 3]);
  });

  it('when a store puts a record at the start and takes another out', async () => {
    const { grid, data } = await setUp({ options: 'immutable' });
    grid.sort(BY_SIZE);
    await prepared();
    sizeReads = 0;
    await readsOf(() =>
      data.update((all) => [
        new Item({ key: 'new', size: 1.5 }),
        ...all.filter(({ values }) => values.size % 1000 !== 2),
      ]),
    );
    expect([sizeReads < FEW, sizes().slice(0, 3), grid.dataView.length]).toEqual([true, [1, 1.5, 3], COUNT - 59]);
  });

  it('with a sorted tree', async () => {
    const { grid } = await setUp({ tag: 'igx-tree-grid', options: 'foreignKey="parent"' });
    grid.sort(BY_SIZE);
    await prepared();
    expect(await readsOf(() => grid.updateCell(-1, 'key 500', 'size'))).toBeLessThan(FEW);
    expect(columnTexts()[0]).toBe('key 500');
  });

  it('when it adds and deletes a row of a tree', async () => {
    const { grid } = await setUp({ tag: 'igx-tree-grid', options: 'foreignKey="parent"' });
    let parentReads = 0;
    const last = grid.data.at(-1).values;
    Object.defineProperty(last, 'parent', { get: () => (parentReads++, 'key 59900') });
    await readsOf(() => (grid.addRow(new Item({ key: 'new', size: 0, parent: 'key 1' })), grid.deleteRow('key 2')));
    expect([parentReads, columnTexts().slice(0, 4)]).toEqual([0, ['key 0', 'key 1', 'new', 'key 3']]);
  });

  it('with a strategy that only compares values', async () => {
    class Descending extends DefaultSortingStrategy {
      override compareValues(a, b) {
        return b - a;
      }
    }
    const { grid } = await setUp();
    grid.sort({ ...BY_SIZE, strategy: new Descending() });
    await prepared();
    expect(await readsOf(() => grid.updateCell(1e6, 'key 500', 'size'))).toBeLessThan(FEW);
    expect(columnTexts()[0]).toBe('key 500');
  });

  it('unless a strategy places a record by the others', async () => {
    const { grid } = await setUp();
    const nearestToMean = (records) => {
      const mean = records.reduce((sum, { size }) => sum + size, 0) / records.length;
      return records.toSorted((a, b) => Math.abs(a.size - mean) - Math.abs(b.size - mean));
    };
    grid.sort({ ...BY_SIZE, strategy: { sort: nearestToMean } });
    await prepared();
    await readsOf(() => grid.updateCell(1000 * COUNT, 'key 500', 'size'));
    expect(grid.getRowByIndex(0).key).toBe(nearestToMean(grid.data)[0].key);
  });

  it('with text keys, for each of a hundred live updates', async () => {
    const { grid } = await setUp();
    const updates = Array.from({ length: 100 }, (_, at) => ({ key: `key ${at * 500}`, size: -at }));
    expect(await readsOf(() => grid.applyUpdates(updates))).toBeLessThan(FEW);
    expect(grid.getRowData('key 1000').size).toBe(-2);
  });

  it('and finds a record whose key the app has changed in place', async () => {
    const { grid, data } = await setUp();
    data()[40_001].key = 'renamed';
    grid.updateCell(-1, 'renamed', 'size');
    expect(data()[40_001].size).toBe(-1);
  });

  it('and follows a record of an immutable tree to its new parent', async () => {
    const { grid, data } = await setUp({ tag: 'igx-tree-grid', options: 'immutable foreignKey="parent"' });
    for (const parent of ['key 0', 'key 200']) {
      await readsOf(() => data.update((all) => all.with(5, new Item({ ...valuesAt(5), size: -1, parent }))));
      const row = grid.getRowByKey('key 5');
      expect([row.parent.key, row.data.size]).toEqual([parent, -1]);
    }
  });
});
