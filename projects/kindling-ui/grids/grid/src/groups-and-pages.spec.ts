import { IgxStringFilteringOperand, NoopSortingStrategy, SortingDirection } from 'kindling-ui/core';
import { IgxSummaryOperand } from 'kindling-ui/grids/core';
import { click, expectAccessible, press, screen, settle, textOf } from '../../../test-support';
import {
  activeCell,
  button,
  cell,
  cellAt,
  columnTexts,
  drag,
  header,
  headers,
  isInView,
  numbered,
  people,
  pick,
  pressAll,
  record,
  renderGrid,
  rowOf,
  rows,
  scrollTo,
  scroller,
  table,
  toggleOf,
  type,
} from '../../../test-support/grid';

const BY_CITY = { fieldName: 'city', dir: SortingDirection.Asc };
const setUp = (options = '', content = '', age = '') =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="900px" aria-label="People" [(groupingExpressions)]="grouping" ${options}>
      <igx-column field="name" sortable groupable /><igx-column field="city" sortable groupable /><igx-column field="age" dataType="number" ${age} />${content}
    </igx-grid>`,
    { data: people(), grouping: [BY_CITY], page: 0, oldest: Oldest },
  );

class Oldest extends IgxSummaryOperand {
  override operate(ages: number[] = [], records: any[] = []) {
    return [{ key: 'oldest', label: 'Oldest', summaryResult: records[ages.indexOf(Math.max(...ages))]?.name }];
  }
}

describe('group by', () => {
  it('nests rows, and keeps a group collapsed through sorting and new data', async () => {
    const { grid, host, element } = await setUp('hideGroupedColumns');
    expect([columnTexts(), headers()]).toEqual([
      ['city: London 2', 'Ada', 'Alan', 'city: New York 1', 'Grace', 'city: Nuenen 1', 'Edsger'],
      ['name', 'age'],
    ]);
    expect([scroller().role, rows()[0].ariaLevel, rows()[0].ariaExpanded, rows()[1].ariaLevel]).toEqual([
      'treegrid',
      '1',
      'true',
      '2',
    ]);
    await expectAccessible(element);
    await pick(cell('city: London 2').querySelector('.igx-grid__text')!);
    await click(button('city'));
    host.data = people().slice(1);
    await settle();
    expect([columnTexts().slice(3), textOf(activeCell())]).toEqual([['Grace', 'city: London 1'], 'city: London 1']);
    await press('Alt+ArrowRight');
    expect([columnTexts().at(-1), grid.groupsRecords.map(({ value, records }) => [value, records.length])]).toEqual([
      'Alan',
      [
        ['Nuenen', 1],
        ['New York', 1],
        ['London', 1],
      ],
    ]);
  });

  it('is set up by dragging and by keyboard', async () => {
    const { host, grid } = await setUp();
    const fields = () => host.grouping.map(({ fieldName }) => fieldName);
    const events = record(grid, 'groupingDone');
    await drag(header('age'), screen.getByRole('group', { name: 'Grouped by' }));
    await drag(header('name'), screen.getByRole('group', { name: 'Grouped by' }));
    expect([fields(), columnTexts().slice(0, 3), events[0][1].groupedColumns[0].field]).toEqual([
      ['city', 'name'],
      ['city: London 2', 'name: Ada 1', 'Ada'],
      'name',
    ]);
    await drag(button('name'), button('city'));
    expect(fields()).toEqual(['name', 'city']);
    button('name').focus();
    await pressAll('Shift+ArrowRight');
    expect([fields(), document.activeElement]).toEqual([['city', 'name'], button('name')]);
    await press('Delete');
    await pick(header('city'));
    await press('Alt+Shift+ArrowLeft');
    expect([fields(), scroller().role]).toEqual([[], 'grid']);
    await press('Alt+Shift+ArrowRight');
    expect(fields()).toEqual(['city']);
  });

  it('has a template, selects by group, and follows pending edits', async () => {
    const { grid } = await setUp(
      'rowSelection="multiple" batchEditing',
      '<ng-template igxGroupByRow let-group>{{ group.value }} has {{ group.records.length }}</ng-template>',
    );
    grid.updateCell('London', 4, 'city');
    await settle();
    await click(cell('London has 3').querySelector('[role=checkbox]')!);
    expect(grid.selectedRows).toEqual([1, 3, 4]);
  });

  const byParity = (a, b) => (a % 2) - (b % 2);
  for (const [cause, values, sortStrategy, groupingComparer] of [
    ['a sort', [1, 1, 1, 2, 1, 1], NoopSortingStrategy.instance(), undefined],
    ['a comparer', [1, 1, 1, 2, 3, 3], undefined, byParity],
  ] as const) {
    it(`takes no other record into a group when ${cause} of the app's keeps equal ones apart`, async () => {
      const { grid } = await renderGrid(
        `<igx-grid [data]="data" [sortStrategy]="sortStrategy" [groupingExpressions]="grouping"><igx-column field="n" dataType="number" /></igx-grid>`,
        { data: values.map((n) => ({ n })), sortStrategy, grouping: [{ fieldName: 'n', dir: 1, groupingComparer }] },
      );
      expect(grid.groupsRecords.map(({ records }) => records.length)).toEqual([3, 1, 2]);
    });
  }

  it('puts dates together by day, and blanks in one group', async () => {
    await renderGrid(
      `<igx-grid [data]="data" [height]="null" [groupingExpressions]="[{ fieldName: 'at', dir: 1 }]" [sortingExpressions]="[{ fieldName: 'n', dir: 1 }]"><igx-column field="n" /><igx-column field="at" dataType="date" /></igx-grid>`,
      {
        data: [
          { n: 2, at: new Date(2024, 0, 5, 1) },
          { n: 1, at: '2024-01-05T20:00' },
          { n: 3, at: null },
          { n: 4, at: '' },
        ],
      },
    );
    expect(columnTexts()).toEqual(['at: (Blank) 2', '3', '4', 'at: Jan 5, 2024 2', '1', '2']);
  });
});

describe('summaries', () => {
  it('cover whole groups and the grid, whatever the page', async () => {
    const { grid, element } = await setUp(
      'batchEditing',
      '<igx-paginator perPage="2" />',
      'hasSummary [summaries]="oldest"',
    );
    const shown = () => table().map((cells) => cells[2] ?? cells[0]);
    expect(shown()).toEqual(['city: London 2', '36', 'Oldest Grace']);
    await click(button('Next page'));
    expect(shown()).toEqual(['41', 'Oldest Alan', 'city: New York 1', 'Oldest Grace']);
    await expectAccessible(element);
    grid.updateCell(99, 1, 'age');
    await settle();
    expect([shown()[1], shown()[3]]).toEqual(['Oldest Ada', 'Oldest Ada']);
    grid.deleteRow(1);
    grid.summaryPosition = 'top';
    grid.summaryCalculationMode = 'childLevelsOnly';
    await click(button('First page'));
    expect(shown()).toEqual(['city: London 2', 'Oldest Alan', '36']);
  });

  it('come built in for each type, in its format and language, and stay at the bottom', async () => {
    await renderGrid(
      `<igx-grid [data]="data" height="500px" [resourceStrings]="{ igx_grid_summary_sum: 'Summe' }">
        <igx-column field="price" dataType="currency" hasSummary /><igx-column field="day" dataType="date" hasSummary />
        <igx-column field="time" dataType="time" hasSummary [summaryFormatter]="raw" />
        <igx-column field="price" hasSummary><ng-template igxSummary let-results>{{ results[0].summaryResult }} rows</ng-template></igx-column>
      </igx-grid>`,
      {
        raw: ({ summaryResult }) => summaryResult,
        data: [
          { price: 0.1, day: '2024-05-01', time: '10:00' },
          { price: '0.2', day: new Date(2023, 0, 2), time: '9:30' },
          { price: null },
        ],
      },
    );
    expect(table().at(-1)).toEqual([
      'Count 3 Min $0.10 Max $0.20 Summe $0.30 Avg $0.15',
      'Count 3 Earliest Jan 2, 2023 Latest May 1, 2024',
      'Count 3 Earliest 9:30 Latest 10:00',
      '3 rows',
    ]);
    expect(rows().at(-1)!.getBoundingClientRect().bottom).toBe(scroller().getBoundingClientRect().bottom);
    await pick(cellAt(2, 3));
    await press('ArrowDown');
    expect(textOf(activeCell())).toBe('3 rows');
  });
});

describe('paging in a grid', () => {
  it('counts the filtered rows, and moves to a page that exists', async () => {
    const { grid, host } = await renderGrid(
      `<igx-grid [data]="data" height="300px"><igx-column field="name" /><igx-paginator [(page)]="page" perPage="20" /></igx-grid>`,
      { data: [], page: 2 },
    );
    host.data = numbered(100);
    await settle();
    expect([columnTexts()[0], grid.dataView.length, grid.filteredSortedData.length]).toEqual(['Row 40', 20, 100]);
    await scrollTo({ top: 300 });
    await click(button('Last page'));
    expect([isInView(cell('Row 80')), host.page]).toEqual([true, 4]);
    host.data = numbered(30);
    await settle();
    expect([columnTexts()[0], host.page]).toEqual(['Row 20', 1]);
    grid.filter('name', 'Row', IgxStringFilteringOperand.instance().condition('contains'));
    await type('5', screen.getByRole('combobox', { name: 'Items per page' }));
    expect([columnTexts().length, host.page, grid.paginator.totalPages]).toEqual([5, 0, 6]);
  });

  it('leaves the data as it is when remote', async () => {
    const { grid } = await renderGrid(
      `<igx-grid [data]="data" pagingMode="remote" totalRecords="95"><igx-column field="name" /><igx-paginator page="3" perPage="4" /></igx-grid>`,
      { data: people() },
    );
    expect([columnTexts().length, grid.paginator.totalPages, grid.paginator.page]).toEqual([4, 24, 3]);
  });
});

describe('master-detail', () => {
  const setUpDetails = (count: number) =>
    renderGrid(
      `<igx-grid [data]="data" primaryKey="id" height="500px" aria-label="Rows" [(expansionStates)]="states"><igx-column field="name" />
        <ng-template igxGridDetail let-row><div [style.height.px]="30 + (row.id % 5) * extra"><input [attr.aria-label]="'Note ' + row.id" /></div></ng-template>
      </igx-grid>`,
      { data: numbered(count), states: new Map(), extra: 40 },
    );
  const gaps = () =>
    rows()
      .slice(1)
      .map((row, at) => Math.round(row.getBoundingClientRect().top - rows()[at].getBoundingClientRect().bottom))
      .filter(Boolean);

  it('toggles by mouse and keyboard, and follows the key', async () => {
    const { grid, host, element } = await setUpDetails(6);
    const events = record(grid, 'rowToggle');
    await pick(toggleOf('Row 1'));
    await pressAll('ArrowDown', 'ArrowDown', 'Alt+ArrowRight');
    expect([[...host.states], events.length, gaps()]).toEqual([
      [
        [1, true],
        [2, true],
      ],
      2,
      [],
    ]);
    await expectAccessible(element);
    await type('kept', screen.getByRole('textbox', { name: 'Note 2' }));
    grid.sort({ fieldName: 'id', dir: SortingDirection.Desc });
    await settle();
    expect([rowOf('Row 2').nextElementSibling!.querySelector('input')!.value, gaps()]).toEqual(['kept', []]);
    await pressAll('ArrowDown', 'Alt+ArrowLeft');
    expect([textOf(activeCell()), rowOf('Row 2').ariaExpanded]).toEqual(['Row 2', 'false']);
  });

  it('leaves no gap at any height, and does not jump when heights change', async () => {
    const { grid, host } = await setUpDetails(5000);
    grid.expandAll();
    await settle();
    for (const top of [700, 300_000, 299_800, 4_000_000]) {
      await scrollTo({ top });
      expect([gaps(), rows().length < 30]).toEqual([[], true]);
    }
    expect(
      Math.abs(rows().at(-1)!.getBoundingClientRect().bottom - scroller().getBoundingClientRect().bottom),
    ).toBeLessThan(2);
    grid.navigateTo(4000);
    await settle();
    expect(isInView(cell('Row 2000'))).toBeTrue();
    const first = rows().find(
      (row) => row.getBoundingClientRect().bottom > header('name').getBoundingClientRect().bottom,
    )!;
    const before = first.getBoundingClientRect().top;
    host.extra = 70;
    await settle();
    expect([first.getBoundingClientRect().top, gaps()]).toEqual([before, []]);
  });
});
