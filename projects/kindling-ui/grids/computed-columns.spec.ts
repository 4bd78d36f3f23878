import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Validators } from '@angular/forms';
import { IgxNumberFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { decimal } from 'kindling-ui/decimal';
import { IgxCsvExporterOptions, IgxCsvExporterService, columnChoices } from 'kindling-ui/grids/core';
import { click, press, screen, settle, takeErrors, textOf, waitFor } from '../test-support';
import { sendClipboard } from '../test-support/clipboard';
import {
  alertText,
  cell,
  cellAt,
  columnTexts,
  edit,
  editor,
  header,
  pick,
  renderGrid,
  rows,
  table,
} from '../test-support/grid';
import { thresholds } from './kernel/src/data/thresholds';

const { Asc } = SortingDirection;
const condition = (name: string) => IgxNumberFilteringOperand.instance().condition(name);
const lines = (): any[] => [
  { id: 1, item: 'Tea', qty: 3, price: 0.1 },
  { id: 2, item: 'Jam', qty: 2, price: 4 },
  { id: 3, item: 'Tea', qty: 1, price: 0.2 },
];
const net = { field: 'net', dataType: 'number', sortable: true, compute: (line) => line.qty * line.price };
const [NET, SECOND] = [2, 4];

/** Its columns are the item, the quantity, the first of the given ones, the price, and the others. */
function setUp([first, ...others]: object[], options = '', props: object = {}) {
  const number = { dataType: 'number', editable: true };
  const columns = [{ field: 'item' }, { field: 'qty', ...number }, first, { field: 'price', ...number }, ...others];
  return renderGrid<any>(
    `<igx-grid [data]="data" [columnDefs]="columns" primaryKey="id" width="900px" height="600px" ${options} />`,
    { data: lines(), columns, ...props },
  );
}

describe('a computed column', () => {
  it('follows a row edit key by key, goes back with Escape, and is never edited or stored', async () => {
    const { grid } = await setUp([{ ...net, editable: true }], 'rowEditable batchEditing');
    await edit(cellAt(1, 1), '5', null);
    expect([textOf(cellAt(1, NET)), grid.getCellByKey(2, 'net').value]).toEqual(['20', 20]);
    await press('Tab');
    expect([editor().ariaLabel, textOf(cellAt(1, NET))]).toEqual(['price', '20']);
    await press('Escape');
    expect(textOf(cellAt(1, NET))).toBe('8');
    await edit(cellAt(1, 1), '6');
    expect(textOf(cellAt(1, NET))).toBe('24');
    grid.transactions.commit(grid.data);
    expect(grid.data[1]).toEqual({ ...lines()[1], qty: 6 });
  });

  it('is filtered, searched and grouped by its value, without float noise', async () => {
    const { grid } = await setUp([net]);
    grid.filter('net', 0.3, condition('equals'));
    expect(grid.dataView.map(({ id }) => id)).toEqual([1]);
    grid.clearFilter();
    grid.updateCell(0.3, 3, 'price');
    expect(grid.findNext('0.3')).toBe(3);
    grid.groupBy({ fieldName: 'net', dir: Asc });
    expect(grid.groupsRecords.map(({ value, records }) => [value, records.length])).toEqual([
      [0.3, 2],
      [8, 1],
    ]);
  });

  it('is merged by its value', async () => {
    await setUp([{ field: 'several', merge: true, compute: (line) => line.qty > 1 }], 'cellMergeMode="always"');
    const isCovered = (row: number) => getComputedStyle(cellAt(row, NET)).color === 'rgba(0, 0, 0, 0)';
    expect([0, 1, 2].map(isCovered)).toEqual([false, true, false]);
  });

  it('follows a signal in its groups and in a search', async () => {
    const rate = signal(0);
    const { grid } = await setUp([{ ...net, compute: (line) => line.qty * rate() }]);
    grid.groupBy({ fieldName: 'net', dir: Asc });
    expect([grid.groupsRecords.length, grid.findNext('77')]).toEqual([1, 0]);
    rate.set(77);
    await settle();
    expect([grid.groupsRecords.length, grid.lastSearchInfo.matchCount]).toEqual([3, 1]);
  });

  it('is copied, exported and totalled without float noise, also from a decimal', async () => {
    const exact = { field: 'exact', summaries: 'sum', compute: (line) => decimal(line.price).times(1.005).round(3) };
    const { grid } = await setUp([{ ...net, summaries: 'sum' }, exact], '', { data: lines().toSpliced(1, 1) });
    expect(table().at(-1)).toEqual(['', '', 'Sum 0.5', '', 'Sum 0.302']);
    await pick(cellAt(0, NET));
    expect((await sendClipboard('copy')).getData('text/plain')).toBe('net\r\n0.3');
    const options = Object.assign(new IgxCsvExporterOptions('out'), { download: false });
    const file = await TestBed.inject(IgxCsvExporterService).export(grid, options);
    expect((await file!.text()).split('\r\n').slice(1, 3)).toEqual(['Tea,3,0.3,0.1,0.101', 'Tea,1,0.2,0.2,0.201']);
  });

  it('is stepped over by a paste, which keeps the other cells in their places', async () => {
    const { grid } = await setUp([net], 'igxSheet');
    await pick(cellAt(0, 1));
    await sendClipboard('paste', '7\t99\t2');
    expect([grid.data[0], textOf(cellAt(0, NET))]).toEqual([{ id: 1, item: 'Tea', qty: 7, price: 2 }, '14']);
  });

  it('holds an edited row of a sheet in its place', async () => {
    await setUp([net], 'igxSheet');
    await click(header('net'));
    await edit(cellAt(0, 1), '100');
    expect(columnTexts(NET)).toEqual(['20', '0.3', '8']);
  });

  for (const size of ['few', 'very many']) {
    describe(`among ${size} records`, () => {
      const usual = { ...thresholds };
      beforeEach(() => size === 'few' || Object.assign(thresholds, { manyRecords: 0, veryManyRecords: 0 }));
      afterEach(() => Object.assign(thresholds, usual));

      it('follows a signal that only one record reads, in its order, filter, total and users', async () => {
        const rate = signal(1);
        const taxed = { ...net, compute: (line) => (line.id === 3 ? line.qty * rate() : line.qty * 10) };
        const { grid } = await setUp([taxed, { field: 'twice', summaries: 'sum', compute: (line) => line.net * 2 }]);
        grid.sort({ fieldName: 'twice', dir: Asc });
        grid.filter('net', 100, condition('lessThan'));
        const after = async (value: number) => (rate.set(value), await settle(), columnTexts(SECOND));
        expect(await after(2)).toEqual(['4', '40', '60', 'Sum 104']);
        expect(await after(25)).toEqual(['40', '50', '60', 'Sum 150']);
        expect(await after(100)).toEqual(['40', '60', 'Sum 100']);
        expect(await after(3)).toEqual(['6', '40', '60', 'Sum 106']);
      });

      it('follows a plain property, such as the value of a reactive form', async () => {
        const form = { rate: 1 };
        const taxed = { ...net, summaries: 'sum', compute: (line) => line.qty * form.rate };
        const { grid, host } = await setUp([taxed], '[attr.title]="title"', { title: '' });
        grid.sort({ fieldName: 'net', dir: Asc });
        await settle();
        form.rate = -2;
        host.title = 'Typed';
        await settle();
        expect(columnTexts(NET)).toEqual(['-6', '-4', '-2', 'Sum -12']);
      });

      it('follows a plain property that only one record out of sight reads', async () => {
        const form = { rate: 1 };
        const last = jasmine.createSpy().and.returnValue(0);
        const compute = ({ id }) => (id === 457 ? form.rate : id === 999 ? last() : 0);
        const data = Array.from({ length: 1000 }, (_, id) => ({ id }));
        const { host } = await setUp([{ ...net, summaries: 'sum', compute }], '[attr.title]="title"', {
          data,
          title: '',
        });
        last.calls.reset();
        await waitFor(() => throwUnless(last).toHaveBeenCalled());
        for (const rate of [5, 7]) {
          form.rate = rate;
          host.title = String(rate);
          await waitFor(() => throwUnless(columnTexts(NET).at(-1)).toBe(`Sum ${rate}`));
        }
        expect(columnTexts(NET)[0]).toBe('0');
      });

      it('follows a plain property that changes right after its record was edited', async () => {
        const form = { rate: 1 };
        const compute = ({ qty }) => qty * form.rate;
        const data = Array.from({ length: 1000 }, (_, id) => ({ id, qty: 0 }));
        const { grid, host } = await setUp([{ ...net, summaries: 'sum', compute }], '[attr.title]="title"', {
          data,
          title: '',
        });
        grid.updateCell(2, 457, 'qty');
        await settle();
        expect(columnTexts(NET).at(-1)).toBe('Sum 2');
        form.rate = 5;
        host.title = 'Typed';
        await waitFor(() => throwUnless(columnTexts(NET).at(-1)).toBe('Sum 10'));
      });

      it('gives a ratio of the totals to each group and to the footer', async () => {
        const mean = { field: 'mean', dataType: 'number', summaries: 'ratio', compute: (line) => line.net / line.qty };
        const { grid } = await setUp([net, mean]);
        grid.groupBy({ fieldName: 'item', dir: Asc });
        grid.updateCell(2, 3, 'price');
        await settle();
        const ratios = () => columnTexts(SECOND).filter((text) => text?.startsWith('Overall'));
        expect(ratios()).toEqual(['Overall 4', 'Overall 0.575', 'Overall 1.717']);
        grid.updateCell(0, 2, 'qty');
        await settle();
        expect(ratios()).toEqual(['Overall', 'Overall 0.575', 'Overall 0.575']);
      });
    });
  }

  it('does not sort again at a check when it is written in the template', async () => {
    const note = jasmine.createSpy().and.returnValue(1);
    const { grid, host } = await renderGrid<any>(
      `<igx-grid [data]="data" height="300px" [attr.title]="title">
        <igx-column field="total" [compute]="line => line.qty * note(line.id)" />
      </igx-grid>`,
      { data: Array.from({ length: 2000 }, (_, id) => ({ id, qty: id })), note, title: 'a' },
    );
    grid.sort({ fieldName: 'total', dir: Asc });
    await settle();
    note.calls.reset();
    host.title = 'b';
    await settle();
    expect(grid.nativeElement.title).toBe('b');
    // A sort would read all of them.
    expect(note.calls.count()).toBeLessThan(2000);
  });

  it('is blank where its inputs are, where it divides by zero, and where it fails on a half-filled row', async () => {
    const columns = [
      net,
      { field: 'tax', compute: (line) => line.net * 0.2 },
      { field: 'each', compute: (line) => 1 / line.qty },
      { field: 'code', compute: (line) => line.item.toUpperCase() },
    ];
    await setUp(columns, '', { data: [{ id: 1, qty: 0 }] });
    expect([table(), takeErrors()]).toEqual([[['', '0', '', '', '', '', '']], []]);
  });

  it('reports a function that fails on a full row, once', async () => {
    await setUp([{ field: 'code', compute: (line) => line.itme.toUpperCase() }]);
    expect([columnTexts(NET), takeErrors()]).toEqual([['', '', ''], [jasmine.stringMatching(/"code" failed/)]]);
  });

  it('names the columns of a cycle, and leaves them blank', async () => {
    const uses = (field: string, other: string) => ({ field, compute: (line) => (line[other] ?? 0) + 1 });
    await setUp([uses('a', 'b'), uses('b', 'c'), uses('c', 'b'), uses('d', 'd')]);
    expect(table()[0]).toEqual(['Tea', '3', '', '0.1', '', '', '']);
    expect(takeErrors()).toEqual([jasmine.stringMatching(/cycle: b, c\./), jasmine.stringMatching(/cycle: d\./)]);
  });

  it('reads frozen records that store a stale value, and classes with private fields', async () => {
    class Line {
      #price = 5;
      id = 2;
      qty = 2;
      get price() {
        return this.#price;
      }
      fee() {
        return this.#price;
      }
    }
    const data = [Object.freeze({ id: 1, qty: 2, price: 3, net: 99 }), new Line()];
    await setUp([net, { field: 'gross', compute: (line) => line.net + (line.fee?.() ?? 1) }], '', { data });
    expect(columnTexts(SECOND)).toEqual(['7', '15']);
  });

  it('is validated when its inputs change, also when those are signals', async () => {
    const rate = signal(1);
    const limited = { ...net, compute: (line) => line.qty * rate(), validators: [Validators.max(10)] };
    const { grid } = await setUp([limited]);
    await edit(cellAt(1, 1), '11');
    expect([grid.validation.valid, cellAt(1, NET).ariaInvalid]).toEqual([false, 'true']);
    rate.set(0.5);
    await settle();
    expect([grid.validation.valid, cellAt(1, NET).ariaInvalid]).toEqual([true, null]);
  });

  it('decides the choices of a lookup column that depends on it', async () => {
    const ways = (line) => [{ key: 1, label: line.net > 5 ? 'Courier' : 'Letter' }];
    const choices = columnChoices(ways, { valueKey: 'key', displayKey: 'label', dependsOn: 'net' });
    const { grid } = await setUp([net, { field: 'way', choices }], '', {
      data: lines().map((line) => ({ ...line, way: 1 })),
    });
    grid.updateCell(100, 1, 'qty');
    await settle();
    expect(columnTexts(SECOND)).toEqual(['Courier', 'Courier', 'Letter']);
  });

  it('takes a typed total through setValue, and stores only what that gives', async () => {
    const { grid } = await setUp([
      { ...net, editable: true, setValue: (total, line) => ({ price: total / line.qty }) },
    ]);
    await edit(cellAt(1, NET), '10');
    expect([grid.data[1], textOf(cellAt(1, NET))]).toEqual([{ ...lines()[1], price: 5 }, '10']);
  });

  it('lists the values that an app supplies for its filter menu', async () => {
    const values = (_column, _tree, done) => done([0.3, 8, 12]);
    await setUp([net], 'allowFiltering filterMode="excelStyleFilter" [uniqueColumnValuesStrategy]="values"', {
      values,
    });
    await click(header('net').querySelector('.igx-grid__menu-button')!);
    expect((await screen.findAllByRole('option')).map(textOf).slice(-3)).toEqual(['0.3', '8', '12']);
  });

  it('is kept from a data source, whose loaded rows alone it adds up', async () => {
    const requests: any[] = [];
    const source = {
      loadSummaries: async (request) => (requests.push(request), {}),
      load: async (request) => {
        requests.push(request);
        const data = Array.from({ length: request.count }, (_, at) => ({ id: request.start + at, qty: 1, price: 1 }));
        return { data, total: 100_000 };
      },
    };
    const { grid } = await setUp([{ ...net, summaries: 'sum' }], '[dataSource]="source" allowFiltering', { source });
    await waitFor(() => throwUnless(textOf(rows().at(-1))).toContain('Sum (loaded rows)'));
    expect([header('net').ariaSort, screen.queryByRole('textbox', { name: 'Filter net' })]).toEqual([null, null]);
    grid.sort({ fieldName: 'net', dir: Asc });
    grid.filter('net', null, condition('empty'));
    await settle();
    expect(alertText()).toMatch(/cannot be sorted or grouped by net.*cannot be filtered by net/);
    expect(JSON.stringify(requests)).not.toContain('"net"');
  });

  it("shows a tree's group its aggregation, and not a product of sums", async () => {
    const sumOf = (field, read) => ({ field, aggregate: (_, all) => all.reduce((sum, line) => sum + read(line), 0) });
    const aggregations = [sumOf('qty', (line) => line.qty), sumOf('square', (line) => line.qty ** 2)];
    await renderGrid(
      `<igx-tree-grid #grid [data]="data | treeGridGrouping: groups : 'group' : 'members' : grid : aggregations"
        childDataKey="members" height="500px">
        <igx-column field="group" /><igx-column field="square" [compute]="line => line.qty * line.qty" />
      </igx-tree-grid>`,
      { data: lines(), groups: [{ fieldName: 'item', dir: Asc }], aggregations },
    );
    expect(textOf(cell('Tea (2)').nextElementSibling)).toBe('10');
  });

  it('lets a filter ask about the computed values of child records', async () => {
    const { grid } = await renderGrid<any>(
      `<igx-hierarchical-grid [data]="data" primaryKey="id" height="400px">
        <igx-column field="id" /><igx-row-island key="lines" [columnDefs]="columns" />
      </igx-hierarchical-grid>`,
      {
        data: lines().map((line) => ({ id: line.id, lines: [line] })),
        columns: [net, { field: 'gross', dataType: 'number', compute: (line) => line.net * 2 }],
      },
    );
    const inner = { fieldName: 'gross', conditionName: 'greaterThan', searchVal: 10 };
    const searchTree = { operator: 0, entity: 'lines', filteringOperands: [inner] };
    grid.advancedFilteringExpressionsTree = {
      operator: 0,
      filteringOperands: [{ fieldName: 'lines', conditionName: 'inQuery', searchTree }],
    };
    await settle();
    expect(columnTexts()).toEqual(['2']);
  });
});

describe('summaries by name', () => {
  it('show in the order of their names, from text or an array, until hasSummary is switched off', async () => {
    const { grid } = await setUp([
      { ...net, summaries: 'max, count' },
      { field: 'id', summaries: ['sum'] },
    ]);
    expect(table().at(-1)).toEqual(['', '', 'Max 8 Count 3', '', 'Sum 6']);
    grid.disableSummaries('net');
    await settle();
    expect(table().at(-1)).toEqual(['', '', '', '', 'Sum 6']);
  });

  it('report a name that the column does not have', async () => {
    await setUp([
      { ...net, summaries: 'avg sum' },
      { field: 'id', summaries: 'ratio' },
    ]);
    expect(takeErrors()).toEqual([
      jasmine.stringMatching(/"avg" is no summary of the column "net". Use one of: count, min, max, sum, average/),
      jasmine.stringMatching(/"ratio" is no summary of the column "id". It needs a compute function/),
    ]);
  });
});
