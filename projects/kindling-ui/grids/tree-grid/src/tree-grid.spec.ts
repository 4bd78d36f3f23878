import * as fc from 'fast-check';
import { IgxNumberFilteringOperand, IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { IgxTreeGridComponent } from 'kindling-ui/grids/tree-grid';
import { SEEDED, click, expectAccessible, press, screen, settle, takeErrors, within } from '../../../test-support';
import {
  button,
  cell,
  columnTexts,
  pick,
  pressAll,
  record,
  renderGrid,
  rowOf,
  rows,
  scroller,
  table,
  toggleOf,
  type,
  widthOf,
} from '../../../test-support/grid';

const contains = IgxStringFilteringOperand.instance().condition('contains');
const flat = (): any[] => [
  { id: 4, boss: 2, name: 'Dan', pay: 1 },
  { id: 2, boss: 1, name: 'Bea', pay: 5 },
  { id: 1, boss: null, name: 'Ann', pay: 9 },
  { id: 3, boss: 1, name: 'Cy', pay: 4 },
  { id: 5, boss: 2, name: 'Eve', pay: 2 },
  { id: 6, boss: 99, name: 'Fay', pay: 7 },
];
const nested = (boss: number | null = null): any[] =>
  flat()
    .filter((each) => (each.boss === 99 ? null : each.boss) === boss)
    .map(({ id, name, pay }) => ({ id, name, pay, ...(nested(id).length > 0 && { staff: nested(id) }) }));
const ALL = ['Ann', 'Bea', 'Dan', 'Eve', 'Cy', 'Fay'];

for (const [shape, create] of [
  ['foreignKey="boss"', flat],
  ['childDataKey="staff"', nested],
] as const) {
  const setUp = (options = '', content = '', data = create()) =>
    renderGrid<IgxTreeGridComponent>(
      `<igx-tree-grid [data]="data" primaryKey="id" ${shape} height="800px" aria-label="Staff" ${options}>
        <igx-column field="name" width="200px" /><igx-column field="pay" dataType="number" [hasSummary]="sums" />${content}</igx-tree-grid>`,
      { data, sums: false, load: null },
    );
  const namesIn = (records: any[]): string[] =>
    records.flatMap(({ name, staff }) => [name, ...namesIn(staff ?? [])]).sort();
  const check = (name: string) => within(rowOf(name)).getByRole('checkbox');

  describe(`igx-tree-grid with ${shape}`, () => {
    it('nests its rows, and expands by mouse, keyboard and API', async () => {
      const { grid, element, host } = await setUp('expansionDepth="1"');
      const events = record(grid, 'rowToggle');
      expect([scroller().role, columnTexts(), rows().map((row) => `${row.ariaLevel} ${row.ariaExpanded}`)]).toEqual([
        'treegrid',
        ['Ann', 'Bea', 'Cy', 'Fay'],
        ['1 true', '2 false', '2 null', '1 null'],
      ]);
      await expectAccessible(element);
      await pick(toggleOf('Bea'));
      host.data = create();
      await settle();
      expect([
        columnTexts(),
        grid.getRowByKey(4).parent!.key,
        grid.getRowByKey(2).children.length,
        grid.getRowByKey(4).level,
      ]).toEqual([ALL, 2, 2, 2]);
      await pressAll('ArrowUp', 'Alt+ArrowLeft');
      expect([columnTexts(), [...grid.expansionStates], events.length]).toEqual([
        ['Ann', 'Fay'],
        [
          [2, true],
          [1, false],
        ],
        2,
      ]);
      grid.expandAll();
      expect(grid.dataView.length).toBe(6);
    });

    it('sorts siblings, filters down to the matches, and pages', async () => {
      const { grid } = await setUp('expansionDepth="0"', '<igx-paginator perPage="4" />');
      grid.filter('name', 'eve', contains);
      await settle();
      expect([columnTexts(), rowOf('Bea').matches('.igx-grid__tr--context')]).toEqual([['Ann', 'Bea', 'Eve'], true]);
      grid.clearFilter();
      expect(grid.dataView.length).toBe(2);
      grid.sort({ fieldName: 'name', dir: SortingDirection.Desc });
      grid.findNext('Dan');
      await settle();
      expect([grid.paginator.page, columnTexts(), grid.filteredSortedData.map(({ name }) => name)]).toEqual([
        1,
        ['Eve', 'Dan'],
        ['Fay', 'Ann', 'Cy', 'Bea', 'Eve', 'Dan'],
      ]);
    });

    it('cascades its selection, and keeps it right when the filter changes', async () => {
      const { grid } = await setUp('rowSelection="multipleCascade"');
      const states = () => ALL.map((name) => check(name).ariaChecked![0]).join('');
      await click(check('Bea'));
      expect([states(), grid.selectedRows.toSorted()]).toEqual(['mtttff', [2, 4, 5]]);
      await click(check('Bea'));
      grid.filter('name', 'eve', contains);
      await settle();
      await click(check('Ann'));
      expect(grid.selectedRows.toSorted()).toEqual([1, 2, 5]);
      grid.clearFilter();
      await settle();
      expect([states(), grid.selectedRows]).toEqual(['mmftff', [5]]);
      grid.selectedRows = [1];
      await settle();
      await click(check('Dan'));
      expect(states()).toBe('mmfttf');
    });

    it('sums up each level', async () => {
      const { grid, host } = await setUp('summaryRowHeight="60"');
      const shown = () => table().map(([name, pay]) => name || /Sum (\d+)/.exec(pay!)![1]);
      host.sums = true;
      await settle();
      expect(shown()).toEqual(['Ann', 'Bea', 'Dan', 'Eve', '3', 'Cy', '9', 'Fay', '16']);
      grid.summaryPosition = 'top';
      grid.collapseRow(2);
      await settle();
      expect(shown()).toEqual(['Ann', '9', 'Bea', 'Cy', 'Fay', '16']);
    });

    it('counts the indent when it sizes a column', async () => {
      const { grid } = await setUp();
      const fit = async () => (grid.columns[0].autosize(), await settle(), widthOf('name'));
      const open = await fit();
      grid.collapseAll();
      await settle();
      expect(open - (await fit())).toBeGreaterThan(30);
    });

    for (const mode of ['', 'batchEditing']) {
      it(`adds siblings and children ${mode}`, async () => {
        const { grid, host } = await setUp(
          `rowEditable ${mode}`,
          '<igx-action-strip #strip><igx-grid-editing-actions [addChild]="strip.context?.level < 2" /></igx-action-strip>',
        );
        await pick(cell('Dan'));
        expect(screen.queryByRole('button', { name: 'Add child' })).toBeNull();
        await press('Alt++');
        expect(rows()[3].ariaLevel).toBe('3');
        await type('Sibling');
        await press('Enter');
        await pick(cell('Fay'));
        await click(button('Add child'));
        await type('Child');
        await press('Enter');
        await pick(cell('Child'));
        await press('Alt+Shift++');
        await type('Grandchild');
        await press('Enter');
        grid.collapseRow(1);
        grid.beginAddChild(3);
        await settle();
        await type('Last');
        await press('Enter');
        grid.transactions.commit(host.data);
        host.data = structuredClone(host.data);
        await settle();
        expect(rows().map((row, at) => row.ariaLevel! + columnTexts()[at])).toEqual([
          '1Ann',
          '2Bea',
          '3Dan',
          '3Eve',
          '3Sibling',
          '2Cy',
          '3Last',
          '1Fay',
          '2Child',
          '3Grandchild',
        ]);
      });
    }

    it('deletes a collapsed branch in one undo step, and leaves no orphans', async () => {
      const { grid, host } = await setUp('batchEditing expansionDepth="0"');
      grid.updateCell(3, 4, 'pay');
      grid.addRow({ id: 7, name: 'Gus' }, 5);
      grid.deleteRow(1);
      grid.expandAll();
      await settle();
      expect(rows().map((row) => row.ariaDescription === 'Deleted')).toEqual([true, true, true, true, true, false]);
      expect(() => grid.addRow({ id: 8 }, 2)).toThrowError(/no record has the key 2/);
      grid.transactions.undo();
      await settle();
      expect([
        columnTexts().length,
        grid.getRowData(4).pay,
        rows().filter((row) => row.ariaDescription === 'Deleted'),
      ]).toEqual([7, 3, []]);
      grid.transactions.redo();
      host.data = [...host.data, ...(create === flat ? [{ id: 9, boss: 3, name: 'Late' }] : [])];
      await settle();
      grid.transactions.commit(host.data);
      expect(namesIn(host.data)).toEqual(['Fay']);
    });

    it('deletes a branch from the data', async () => {
      const { grid, host } = await setUp();
      grid.deleteRow(2);
      expect([namesIn(host.data), grid.dataView.length]).toEqual([['Ann', 'Cy', 'Fay'], 3]);
    });

    it('loads children once, when a row is expanded', async () => {
      const requests: [number, (children: any[]) => void][] = [];
      const { host, grid } = await setUp(
        'hasChildrenKey="more" [loadChildrenOnDemand]="load" rowSelection="multipleCascade"',
        '',
        [
          { id: 1, name: 'Ann', more: true },
          { id: 2, name: 'Bea', more: true },
          { id: 3, name: 'Cy' },
        ],
      );
      host.load = (key, done) => requests.push([key, done]);
      await settle();
      expect([rows().map((row) => row.ariaExpanded), requests]).toEqual([['false', 'false', null], []]);
      await click(check('Ann'));
      await click(toggleOf('Ann'));
      await click(toggleOf('Bea'));
      requests[1][1]([]);
      requests[0][1]([{ id: 4, name: 'Dan' }]);
      await settle();
      expect([columnTexts(), rows().map((row) => row.ariaExpanded), grid.selectedRows]).toEqual([
        ['Ann', 'Dan', 'Bea', 'Cy'],
        ['true', null, null, null],
        [1, 4],
      ]);
      await click(toggleOf('Ann'));
      await click(toggleOf('Ann'));
      expect(requests.map(([key]) => key)).toEqual([1, 2]);
    });

    it('takes a chain 10,000 deep', async () => {
      const chain: any[] = Array.from({ length: 10_000 }, (_, id) => ({ id, boss: id - 1, name: `N${id}` }));
      chain.forEach((each, id) => (each.staff = chain.slice(id + 1, id + 2)));
      const { grid } = await setUp(
        'rowSelection="multipleCascade" batchEditing',
        '',
        create === flat ? chain.toReversed() : [chain[0]],
      );
      grid.sort({ fieldName: 'name', dir: SortingDirection.Desc });
      grid.filter('name', 'N9999', contains);
      grid.selectRows([9999]);
      grid.updateCell(1, 9999, 'pay');
      expect([grid.getRowByKey(9999).level, grid.selectedRows.length]).toEqual([9999, 10_000]);
    });

    it('names the keys of a cycle, and shows each record once', async () => {
      const cycle: any[] = [
        { id: 1, boss: 3, name: 'A' },
        { id: 2, boss: 1, name: 'B' },
        { id: 3, boss: 2, name: 'C' },
      ];
      cycle.forEach((each, at) => (each.staff = [cycle[(at + 1) % 3]]));
      await setUp('', '', create === flat ? cycle : [cycle[0]]);
      expect([columnTexts(), takeErrors()]).toEqual([
        ['A', 'B', 'C'],
        [jasmine.stringMatching(/igx-tree-grid: records are their own ancestors: 1 → [23] → [23] → 1/)],
      ]);
    });
  });
}

describe('igx-tree-grid', () => {
  for (const mode of ['', 'batchEditing']) {
    it(`makes roots of the children without cascadeOnDelete ${mode}`, async () => {
      const data = flat();
      const { grid } = await renderGrid<IgxTreeGridComponent>(
        `<igx-tree-grid [data]="data" primaryKey="id" foreignKey="boss" [cascadeOnDelete]="false" ${mode} autoGenerate />`,
        { data },
      );
      grid.deleteRow(2);
      grid.transactions.commit(data);
      expect(data.map(({ id, boss }) => [id, boss])).toEqual([
        [4, null],
        [1, null],
        [3, 1],
        [5, null],
        [6, 99],
      ]);
    });
  }

  it('shows what a recursive model shows', async () => {
    const { grid } = await renderGrid<IgxTreeGridComponent>(
      `<igx-tree-grid primaryKey="id" foreignKey="boss"><igx-column field="pay" dataType="number" /></igx-tree-grid>`,
    );
    await fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(), fc.nat(9), fc.boolean(), fc.nat()), { maxLength: 40 }),
        fc.option(fc.nat(9)),
        fc.nat(2),
        (nodes, least, dir) => {
          const data = nodes
            .map(([boss, pay, open, place], id) => ({ id, boss: (boss % (id + 1)) - 1, pay, open, place }))
            .sort((a, b) => a.place - b.place);
          const under = (boss: number) =>
            data.filter((each) => each.boss === boss).sort((a, b) => [0, 1, -1][dir] * (a.pay - b.pay));
          const stays = (node) => node.pay >= (least ?? 0) || under(node.id).some(stays);
          const shown = (boss: number) =>
            under(boss)
              .filter(stays)
              .flatMap((node) => [node, ...(node.open || least !== null ? shown(node.id) : [])]);
          Object.assign(grid, {
            data,
            expansionStates: new Map(data.map(({ id, open }) => [id, open])),
            sortingExpressions: [{ fieldName: 'pay', dir }],
          });
          grid.clearFilter();
          if (least !== null) {
            grid.filter('pay', least, IgxNumberFilteringOperand.instance().condition('greaterThanOrEqualTo'));
          }
          expect(grid.dataView).toEqual(shown(-1));
        },
      ),
      SEEDED,
    );
  });
});

describe('igx-tree-grid whose roots have -1 as their parent', () => {
  it('gives a new row another key, so that the roots stay roots', async () => {
    const { grid, host } = await renderGrid<IgxTreeGridComponent>(
      `<igx-tree-grid [data]="data" primaryKey="id" foreignKey="boss" rowEditable height="400px">
        <igx-column field="name" editable /></igx-tree-grid>`,
      { data: [{ id: 1, boss: -1, name: 'Ann' }] },
    );
    grid.beginAddChild(1);
    await settle();
    await type('Bea');
    await press('Enter');
    expect(host.data[1]).toEqual({ id: -2, boss: 1, name: 'Bea' });
    expect(rows().map((row) => row.ariaLevel)).toEqual(['1', '2']);
  });
});
