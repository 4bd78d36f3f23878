import { HttpErrorResponse } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { IgxCsvExporterOptions, IgxCsvExporterService } from 'kindling-ui/grids/core';
import { click, expectAccessible, screen, settle, textOf, waitFor } from '../../../test-support';
import { sendClipboard } from '../../../test-support/clipboard';
import { FakeServer } from '../../../test-support/server';
import {
  alertText,
  cell,
  columnTexts,
  header,
  people,
  pick,
  renderGrid,
  rows,
  scrollTo,
  toggleOf,
  topCell,
  type,
} from '../../../test-support/grid';

const until = (check: () => unknown) =>
  waitFor(() => check() || Promise.reject(new Error(`Never: ${check}`)), { interval: 10 });
const texts = () => rows().map(textOf);
const headBox = () => screen.getAllByRole('checkbox', { name: 'Select all rows' })[0];

/** Ten million rows in ten groups, which exist only as arithmetic. */
function hugeSource(total = 10_000_000) {
  const size = total / 10;
  const calls: any[] = [];
  const range = ({ start, count }) => Array.from({ length: Math.min(count, total - start) }, (_, at) => start + at);
  return {
    calls,
    load: async (request) => {
      calls.push(request);
      const ids = range(request);
      const data = ids.map((id) => ({ id, name: `Row ${id}`, team: `T${Math.floor(id / size)}` }));
      return { data, total, startCursor: ids[0], endCursor: ids.at(-1) };
    },
    loadGroups: async () =>
      Array.from({ length: 10 }, (_, at) => ({
        value: `T${at}`,
        count: size,
        summaries: { id: { count: size, sum: at } },
      })),
    loadSummaries: async ({ summaries }) => ({
      id: Object.fromEntries(summaries.id.map((key) => [key, key === 'count' ? total : 42])),
    }),
    loadKeys: async (request) => (total > 1000 ? Promise.reject(new Error('Too many.')) : range(request)),
    loadValues: async ({ search }) =>
      search ? { values: [`Found ${search}`] } : { values: ['T0', 'T1'], isPartial: true },
  };
}

async function setUp(source: object, more = '') {
  const rendered = await renderGrid(
    `<igx-grid [dataSource]="source" primaryKey="id" height="500px" rowSelection="multiple" allowFiltering filterMode="excelStyleFilter" aria-label="Rows" ${more}>
      <igx-column field="name" /><igx-column field="team" header="Team" groupable />
      <igx-column field="id" dataType="number" hasSummary [disabledSummaries]="['min', 'max', 'average']" />
    </igx-grid>`,
    { source },
  );
  await until(() => cell('Row 0'));
  return rendered;
}

const openMenu = () => click(header('Team').querySelector('.igx-grid__menu-button')!);
const BY_TEAM = { fieldName: 'team', dir: SortingDirection.Asc };

describe('a dataSource that offers more than rows', () => {
  it('groups ten million rows with counts and summaries, and loads only those in view', async () => {
    const source = hugeSource();
    const { grid, element } = await setUp(source);
    await until(() => texts().at(-1) === 'Count 10,000,000 Sum 42');
    grid.groupBy(BY_TEAM);
    await until(() => texts()[0] === 'Team: T0 1,000,000' && cell('Row 0'));
    expect(source.calls.at(-1).sortingExpressions).toEqual([BY_TEAM]);
    await expectAccessible(element);
    grid.groupsRecords.slice(0, 3).forEach((group) => grid.toggleGroup(group));
    await until(() => cell('Row 3000000'));
    expect(texts().slice(2, 4)).toEqual(['Team: T2 1,000,000', 'Team: T3 1,000,000']);
    expect(grid.groupsRecords[3].records[0].id).toBe(3_000_000);
    grid.showSummaryOnCollapse = true;
    await settle();
    expect(texts()[3]).toBe('Count 1,000,000 Sum 1');
    expect(source.calls.length).toBeLessThan(6);
  });

  it('goes on from the neighbouring block in either direction, and counts again only for a far jump', async () => {
    const source = hugeSource(10_000);
    await setUp(source, 'rowHeight="30"');
    for (const row of [5020, 5120, 4920]) {
      await scrollTo({ top: row * 30 });
      await until(() => textOf(topCell()?.closest('[role=row]'))?.startsWith(`Row ${row}`));
    }
    expect(source.calls.map(({ start, after, before, knownTotal }) => [start, after, before, knownTotal])).toEqual([
      [0, undefined, undefined, undefined],
      [5000, undefined, undefined, undefined],
      [5100, 5099, undefined, 10_000],
      [4900, undefined, 5000, 10_000],
    ]);
  });

  it('reaches the rows that others have added since it counted', async () => {
    let total = 1000;
    const load = async ({ start, count, knownTotal = total }) => ({
      ...(await hugeSource(knownTotal).load({ start, count })),
      total: knownTotal,
    });
    await setUp({ load }, 'rowHeight="30"');
    total += 50;
    await scrollTo({ top: 1e6 });
    await until(() => cell('Row 999'));
    await scrollTo({ top: 1e6 });
    await until(() => cell('Row 1049'));
    expect(texts().at(-2)).toContain('Row 1049');
  });

  it('refuses to select or copy a range with rows that are not loaded', async () => {
    const { grid } = await setUp(hugeSource(10_000), 'rowHeight="30" [dataSourceOptions]="{ maxBlocks: 2 }"');
    await pick(cell('Row 0'));
    await click(cell('Row 2'), { shiftKey: true });
    await scrollTo({ top: 5000 * 30 });
    await until(() => cell('Row 5003'));
    const selected = grid.selectedRows;
    await click(cell('Row 5003'), { shiftKey: true });
    expect([grid.selectedRows, alertText()]).toEqual([selected, jasmine.stringContaining('cannot be selected')]);
    const copied = (await sendClipboard('copy')).getData('text/plain');
    expect([copied, alertText()]).toEqual(['', jasmine.stringContaining('Nothing was copied')]);
    await pick(cell('Row 5003'));
    await click(cell('Row 5004'), { shiftKey: true });
    expect([(await sendClipboard('copy')).getData('text/plain'), alertText()]).toEqual([
      'name\r\nRow 5003\r\nRow 5004',
      undefined,
    ]);
  });

  it("says that a server's totals lack the pending changes, or has them where all rows are loaded", async () => {
    for (const [total, expected] of [
      [1000, 'Count (saved rows) 1,000 Sum (saved rows) 42'],
      [5, 'Count 4 Sum 6'],
    ] as const) {
      TestBed.resetTestingModule();
      const { grid } = await setUp(hugeSource(total), 'batchEditing');
      await until(() => texts().at(-1)?.endsWith('Sum 42'));
      grid.deleteRow(4);
      await settle();
      expect(texts().at(-1)).toBe(expected);
    }
  });

  it('keeps the saved rows of a sheet in their places until it is asked to sort again', async () => {
    const server = new FakeServer(people());
    const load = async () => ({ data: server.all().sort((a, b) => a.name.localeCompare(b.name)), total: 4 });
    const { grid } = await renderGrid(
      `<igx-grid igxSheet batchEditing [sortingExpressions]="sort" [dataSource]="source" primaryKey="id" height="500px"><igx-column field="name" editable /></igx-grid>`,
      { source: { load, save: server.save }, sort: [{ fieldName: 'name', dir: SortingDirection.Asc }] },
    );
    await until(() => cell('Ada'));
    grid.updateCell('Zoe', 1, 'name');
    await grid.saveChanges();
    await settle();
    expect(columnTexts()).toEqual(['Zoe', 'Alan', 'Edsger', 'Grace']);
    await click(screen.getByRole('button', { name: 'Sort and filter again' }));
    await until(() => columnTexts().at(-1) === 'Zoe');
  });

  it('selects all rows, or a collapsed group', async () => {
    const { grid } = await setUp(hugeSource(1000));
    await click(headBox());
    await until(() => grid.selectedRows.length === 1000 && headBox().ariaChecked === 'true');
    await click(headBox());
    expect(grid.selectedRows).toEqual([]);
    grid.groupsExpanded = false;
    grid.groupBy(BY_TEAM);
    await until(() => texts()[5]?.includes('T5'));
    await click(rows()[5].querySelector('[role=checkbox]')!);
    await until(() => grid.selectedRows.length === 100);
    await settle();
    expect([grid.selectedRows[0], rows()[5].querySelector('[role=checkbox]')!.ariaChecked]).toEqual([500, 'true']);
  });

  it('selects nothing, and says why, when the keys are too many', async () => {
    const { grid } = await setUp(hugeSource());
    await click(headBox());
    expect([grid.selectedRows, alertText()]).toEqual([[], 'The rows could not be selected. Too many.']);
  });

  it('tells of a limit of the server in its own strings', async () => {
    const error = { message: 'In English.', exceeded: { limit: 'keys', most: 7 } };
    const loadKeys = () => Promise.reject(new HttpErrorResponse({ status: 400, error }));
    await setUp({ ...hugeSource(), loadKeys }, `[resourceStrings]="{ igx_source_limit_keys: 'Höchstens {0}.' }"`);
    await click(headBox());
    expect(alertText()).toBe('The rows could not be selected. Höchstens 7.');
  });

  it('lists the values of the server, and searches there when they are too many', async () => {
    await setUp(hugeSource());
    await openMenu();
    await screen.findByText('Only the first 2 values are listed.');
    await type('x', screen.getByRole('searchbox'));
    await screen.findByRole('option', { name: 'Found x' });
    expect(screen.getAllByRole('option').length).toBe(1);
  });

  it('exports all rows in their groups', async () => {
    const { grid } = await setUp(hugeSource(5000));
    grid.groupBy(BY_TEAM);
    await settle();
    const file = await TestBed.inject(IgxCsvExporterService).export(
      grid,
      Object.assign(new IgxCsvExporterOptions('rows'), { download: false }),
    );
    expect((await file!.text()).match(/Row \d+/g)!.length).toBe(5000);
  });
});

describe('a dataSource that offers only rows', () => {
  it('has the grid say what covers only the loaded ones', async () => {
    const { grid } = await setUp({ load: hugeSource().load });
    expect(texts().at(-1)).toBe('Count (loaded rows) 100 Sum (loaded rows) 4,950');
    await click(headBox());
    expect([alertText(), headBox().ariaChecked]).toEqual(['Only the loaded rows were selected: 100', 'mixed']);
    grid.groupBy(BY_TEAM);
    await settle();
    expect([alertText(), columnTexts()[0]]).toEqual([jasmine.stringContaining('cannot be grouped'), 'Row 0']);
    await openMenu();
    await screen.findByText('These are only the values of the loaded rows.');
  });
});

describe('a tree grid with a dataSource', () => {
  const nodes = ['A', 'A.1', 'A.1.x', 'A.2', 'B'].map((id) => ({ id, parent: id.replace(/\.?[^.]+$/, '') || null }));

  async function setUpTree() {
    const source = {
      calls: [] as unknown[],
      isDown: false,
      loadChildren: async ({ parentKeys, filteringExpressionsTree }) => {
        source.calls.push(parentKeys);
        const wanted = filteringExpressionsTree.filteringOperands[0]?.filteringOperands[0].searchVal;
        const kept = nodes.filter(({ id }) => !wanted || wanted.startsWith(id));
        const data = kept.filter(({ parent }) => (parentKeys ?? [null]).includes(parent));
        const more = (id) => kept.some(({ parent }) => parent === id);
        return source.isDown
          ? Promise.reject(new Error('Down.'))
          : { data: data.map((node) => ({ ...node, more: more(node.id) })), total: data.length };
      },
    };
    const rendered = await renderGrid<any>(
      `<igx-tree-grid [dataSource]="source" primaryKey="id" foreignKey="parent" hasChildrenKey="more" height="400px"><igx-column field="id" /></igx-tree-grid>`,
      { source },
    );
    await until(() => cell('A'));
    return { ...rendered, source };
  }

  it('loads the children of what is expanded, retries, and keeps them open through a reload', async () => {
    const { grid, source } = await setUpTree();
    expect([columnTexts(), rows().map((row) => row.ariaExpanded)]).toEqual([
      ['A', 'B'],
      ['false', null],
    ]);
    source.isDown = true;
    await click(toggleOf('A'));
    source.isDown = false;
    await click(await screen.findByRole('button', { name: 'Retry' }));
    await until(() => cell('A.1'));
    source.calls.length = 0;
    grid.reload();
    await until(() => source.calls.length === 2);
    expect([source.calls, columnTexts()]).toEqual([
      [null, ['A']],
      ['A', 'A.1', 'A.2', 'B'],
    ]);
  });

  it('opens the way to what a filter finds, and exports the rows that were never shown', async () => {
    const { grid } = await setUpTree();
    grid.filter('id', 'A.1.x', IgxStringFilteringOperand.instance().condition('equals'));
    await until(() => cell('A.1.x'));
    expect(columnTexts()).toEqual(['A', 'A.1', 'A.1.x']);
    grid.clearFilter();
    const file = await TestBed.inject(IgxCsvExporterService).export(
      grid,
      Object.assign(new IgxCsvExporterOptions('rows'), { download: false }),
    );
    expect((await file!.text()).trim().split(/\s+/).slice(1)).toEqual(nodes.map(({ id }) => id));
  });
});
