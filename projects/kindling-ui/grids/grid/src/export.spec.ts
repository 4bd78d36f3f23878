import { TestBed } from '@angular/core/testing';
import { strFromU8, unzipSync } from 'fflate';
import { IgxNumberFilteringOperand, SortingDirection } from 'kindling-ui/core';
import {
  CsvFileTypes,
  IgxCsvExporterOptions,
  IgxCsvExporterService,
  IgxExcelExporterOptions,
  IgxExcelExporterService,
} from 'kindling-ui/grids/core';
import { click, expectAccessible, press, screen, settle, textOf, waitFor } from '../../../test-support';
import { button, headers, numbered, people, record, renderGrid, type } from '../../../test-support/grid';

async function csv(grid, more: object = {}) {
  const file = await TestBed.inject(IgxCsvExporterService).export(
    grid,
    Object.assign(new IgxCsvExporterOptions('out'), { download: false }, more),
  );
  return (await file!.text()).split('\r\n').slice(0, -1);
}

async function xlsx(grid, more: object = {}) {
  const file = await TestBed.inject(IgxExcelExporterService).export(
    grid,
    Object.assign(new IgxExcelExporterOptions('out'), { download: false }, more),
  );
  const parts = unzipSync(new Uint8Array(await file!.arrayBuffer()));
  const xml = (path: string) => new DOMParser().parseFromString(strFromU8(parts[path]), 'text/xml');
  expect(Object.keys(parts).filter((path) => xml(path).querySelector('parsererror'))).toEqual([]);
  return {
    name: xml('xl/workbook.xml').querySelector('sheet')!.getAttribute('name'),
    rows: [...xml('xl/worksheets/sheet1.xml').querySelectorAll('row')].map(
      (row) =>
        `${row.getAttribute('outlineLevel') ?? 0} ${row.firstElementChild!.getAttribute('r')![0]} ${[...row.children].map(textOf).join('|')}`,
    ),
  };
}

const setUp = (content = '', data: any[] = people()) =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="500px" batchEditing aria-label="People">${content}
      <igx-column field="name" header="Name" /><igx-column field="city" hidden /><igx-column field="age" dataType="number" disableHiding /><igx-paginator perPage="2" />
    </igx-grid>`,
    { data },
  );

describe('export', () => {
  it('has all pages as they are sorted, filtered and edited, unless told to ignore that', async () => {
    const { grid } = await setUp();
    grid.sort({ fieldName: 'age', dir: SortingDirection.Desc });
    grid.filter('age', 80, IgxNumberFilteringOperand.instance().condition('lessThan'));
    grid.updateCell('=HYPERLINK("x"), A', 1, 'name');
    grid.deleteRow(3);
    grid.addRow({ name: '-5', age: -5 });
    expect(await csv(grid)).toEqual(['Name,age', 'Edsger,72', `"'=HYPERLINK(""x""), A",36`, '-5,-5']);
    grid.transactions.clear();
    expect(
      (
        await csv(grid, {
          ignoreSorting: true,
          ignoreFiltering: true,
          ignoreColumnsVisibility: true,
          fileType: CsvFileTypes.TSV,
        })
      ).slice(0, 3),
    ).toEqual(['Name\tage\tcity', 'Ada\t36\tLondon', 'Grace\t85\tNew York']);
  });

  it('lets the app leave out and change rows and columns, and takes plain data', async () => {
    const { grid } = await setUp();
    const exporter = TestBed.inject(IgxCsvExporterService);
    exporter.columnExporting.subscribe(
      (args) => ([args.cancel, args.header] = [args.field === 'age', args.header.toUpperCase()]),
    );
    exporter.rowExporting.subscribe((args) => ([args.cancel, args.rowData.name] = [args.rowData.id > 1, 'Hidden']));
    expect([await csv(grid), grid.getRowData(1).name]).toEqual([['NAME', 'Hidden'], 'Ada']);
    const file = await exporter.exportData(
      [{ at: new Date(2024, 2, 9, 8) }, { ok: true }],
      Object.assign(new IgxCsvExporterOptions('a.CSV'), { download: false }),
    );
    expect([file!.name, await file!.text()]).toEqual(['a.CSV', 'AT,OK\r\n2024-03-09 08:00,\r\n,TRUE\r\n']);
  });

  it('keeps the type of each value in plain data, and writes objects as JSON', async () => {
    const loop: any = { id: 1n };
    loop.self = loop;
    const data = [
      { zip: 90210, address: { city: 'Oslo' }, paid: true },
      { zip: '00123', address: [loop], paid: 1 },
      { zip: 5n, address: ['a', 'b'], paid: new URL('https://example.com/') },
    ];
    const options = Object.assign(new IgxExcelExporterOptions('out'), { download: false });
    const file = await TestBed.inject(IgxExcelExporterService).exportData(data, options);
    const sheet = strFromU8(unzipSync(new Uint8Array(await file!.arrayBuffer()))['xl/worksheets/sheet1.xml']);
    const cells = [...new DOMParser().parseFromString(sheet, 'text/xml').querySelectorAll('c')].slice(3);
    expect(cells.map((cell) => `${cell.getAttribute('t') ?? 'n'} ${cell.textContent}`)).toEqual([
      'n 90210',
      'inlineStr {"city":"Oslo"}',
      'b 1',
      'inlineStr 00123',
      'inlineStr [{"id":"1","self":"…"}]',
      'n 1',
      'n 5',
      'inlineStr a,b',
      'inlineStr https://example.com/',
    ]);
  });

  it('keeps every digit of a number that Excel would round', async () => {
    const decimal = (text: string) => ({ toString: () => text });
    const long = ['12345678901234.5678', '-0.1234567890123456', 9007199254740993n, decimal('1234567.123456789012')];
    const short = ['1.500000000000000000', 123456789012345n, decimal('12.5')];
    const { grid } = await setUp(
      '',
      [...long, ...short].map((age, id) => ({ id, name: 'a', age })),
    );
    const options = Object.assign(new IgxExcelExporterOptions('out'), { download: false });
    const file = await TestBed.inject(IgxExcelExporterService).export(grid, options);
    const sheet = strFromU8(unzipSync(new Uint8Array(await file!.arrayBuffer()))['xl/worksheets/sheet1.xml']);
    const cells = [...new DOMParser().parseFromString(sheet, 'text/xml').querySelectorAll('c[r^=B]')].slice(1);
    expect(cells.map((cell) => (cell.hasAttribute('t') ? cell.textContent : Number(cell.textContent)))).toEqual([
      ...long.map(String),
      ...short.map(Number),
    ]);
    expect((await csv(grid)).slice(1)).toEqual([...long, ...short].map((value) => `a,${value}`));
  });

  it('guards a formula that a spreadsheet would find by splitting at another delimiter', async () => {
    const names = ['a;=1+1', 'a; "=1', 'a\n+HYPERLINK(B1)', 'a;b', 'List:\n- milk (2 l), @Bo'];
    const { grid } = await setUp(
      '',
      names.map((name, id) => ({ id, name })),
    );
    expect((await csv(grid)).slice(1)).toEqual([
      `"a;'=1+1",`,
      `"a;' ""=1",`,
      `"a\n'+HYPERLINK(B1)",`,
      '"a;b",',
      '"List:\n- milk (2 l), @Bo",',
    ]);
  });

  it('outlines groups, collapsed or not', async () => {
    const { grid } = await setUp();
    grid.groupBy({ fieldName: 'city', dir: SortingDirection.Asc });
    grid.toggleAllGroupRows();
    grid.deleteRow(2);
    expect((await xlsx(grid)).rows).toEqual([
      '0 A Name|age',
      '0 A city: London (2)',
      '1 A Ada|36',
      '1 A Alan|41',
      '0 A city: Nuenen (1)',
      '1 A Edsger|72',
    ]);
  });

  it('outlines a tree', async () => {
    const { grid } = await renderGrid(
      `<igx-tree-grid [data]="data" childDataKey="staff" expansionDepth="0" autoGenerate />`,
      { data: [{ name: 'A', staff: [{ name: 'B', staff: [{ name: 'C' }] }] }, { name: 'D' }] },
    );
    expect((await xlsx(grid)).rows).toEqual(['0 A name', '0 A A', '1 A B', '2 A C', '0 A D']);
  });

  it('has child grids with their edits, whether they were ever shown or not', async () => {
    const { grid } = await renderGrid<any>(
      `<igx-hierarchical-grid [data]="data" primaryKey="id" batchEditing><igx-column field="id" />
        <igx-row-island key="staff" primaryKey="id" [sortingExpressions]="[{ fieldName: 'name', dir: 2 }]"><igx-column field="name" /><igx-row-island key="pets" autoGenerate /></igx-row-island>
      </igx-hierarchical-grid>`,
      {
        data: [
          { id: 1, staff: people().slice(0, 1) },
          { id: 2 },
          {
            id: 3,
            staff: [
              { id: 1, name: 'A', pets: [{ pet: 'Cat' }] },
              { id: 2, name: 'B' },
            ],
          },
        ],
      },
    );
    grid.expandRow(1);
    await settle();
    grid.gridAPI.getChildGrids()[0].updateCell('Edited', 1, 'name');
    expect((await xlsx(grid)).rows).toEqual([
      '0 A id',
      '0 A 1',
      '1 B name',
      '1 B Edited',
      '0 A 2',
      '0 A 3',
      '1 B name',
      '1 B B',
      '1 B A',
      '2 C pet',
      '2 C Cat',
    ]);
    expect(grid.gridAPI.getChildGrids(true).length).toBe(1);
  });

  it('flattens a multi-row layout', async () => {
    const { grid } = await renderGrid(
      `<igx-grid [data]="data"><igx-column-layout><igx-column field="city" rowStart="2" colStart="1" /><igx-column field="name" rowStart="1" colStart="1" /></igx-column-layout></igx-grid>`,
      { data: people().slice(0, 1) },
    );
    expect(await csv(grid)).toEqual(['name,city', 'Ada,London']);
  });

  it('writes well-formed XML for any text and sheet name, and refuses what Excel cannot hold', async () => {
    const { grid } = await setUp('', [{ id: 1, name: '\u0000\ud800\uffff]]>&' }]);
    for (const [worksheetName, expected] of [
      ["'a/b:[c]<&>\u0001'", 'a b  c <&>'],
      ['', 'Sheet1'],
      ['history', 'history1'],
      ['x'.repeat(30) + '😀', 'x'.repeat(30)],
    ]) {
      expect(await xlsx(grid, { worksheetName })).toEqual({
        name: expected,
        rows: ['0 A Name|age', '0 A _x0000__xD800__xFFFF_]]>&'],
      });
    }
    grid.updateCell('x'.repeat(40_000), 1, 'name');
    await expectAsync(xlsx(grid)).toBeRejectedWithError(/cell A2 has 40000 characters/);
  });

  it('reports progress, and can be cancelled', async () => {
    const { grid } = await setUp('', numbered(200_000));
    const exporter = TestBed.inject(IgxExcelExporterService);
    const events = record(exporter, 'exportProgress', 'exportEnded');
    exporter.exportProgress.subscribe((percent) => percent > 2 && exporter.cancel());
    expect([await exporter.export(grid, new IgxExcelExporterOptions('out')), new Set(events.names())]).toEqual([
      null,
      new Set(['exportProgress']),
    ]);
  });
});

describe('the toolbar', () => {
  const listed = () => screen.getAllByRole('checkbox').map((each) => `${each.ariaChecked} ${textOf(each)}`);

  it('hides and pins columns', async () => {
    const { element } = await setUp(
      '<igx-grid-toolbar><igx-grid-toolbar-title>People</igx-grid-toolbar-title></igx-grid-toolbar>',
    );
    await click(button('Columns'));
    expect([listed(), document.activeElement]).toEqual([['true Name', 'false city'], screen.getByRole('searchbox')]);
    await expectAccessible(element);
    await type('cit', screen.getByRole('searchbox'));
    await click(button('Show all'));
    await press('Escape');
    expect([screen.queryByRole('dialog'), document.activeElement]).toEqual([null, button('Columns')]);
    await click(button('Pinned columns'));
    await click(screen.getByRole('checkbox', { name: 'age' }));
    expect(headers()).toEqual(['age', 'Name', 'city']);
  });

  it('exports with the options that the app sets, and says when that fails', async () => {
    const { grid } = await setUp(
      '<igx-grid-toolbar><igx-grid-toolbar-actions><igx-grid-toolbar-exporter filename="People" /></igx-grid-toolbar-actions></igx-grid-toolbar>',
      [{ id: 1, name: 'x'.repeat(40_000) }],
    );
    const names: string[] = [];
    grid.toolbarExporting.subscribe(({ options, exporter }) => {
      options.download = false;
      exporter.exportEnded.subscribe(({ file }) => names.push(file.name));
    });
    await click(button('Export'));
    await press('ArrowDown');
    await press('Enter');
    await waitFor(() => names[0] ?? Promise.reject());
    await click(button('Export'));
    await press('Enter');
    expect([
      names,
      textOf(await screen.findByRole('alert')),
      screen.queryByRole('button', { name: 'Columns' }),
    ]).toEqual([['People.csv'], jasmine.stringMatching('The export failed.*A2'), null]);
  });

  it('comes to each child grid from its island', async () => {
    const { grid } = await renderGrid<any>(
      `<igx-hierarchical-grid [data]="[{ id: 7, staff: data }]" primaryKey="id" expandChildren height="600px"><igx-column field="id" />
        <igx-row-island key="staff" autoGenerate><igx-grid-toolbar *igxGridToolbar="let child"><igx-grid-toolbar-title>Team {{ child.foreignKey }}</igx-grid-toolbar-title></igx-grid-toolbar></igx-row-island>
      </igx-hierarchical-grid>`,
      { data: people() },
    );
    await click(button('Columns'));
    await click(screen.getByRole('checkbox', { name: 'city' }));
    expect([!!screen.queryByText('Team 7'), grid.gridAPI.getChildGrids()[0].getColumnByName('city').hidden]).toEqual([
      true,
      true,
    ]);
  });
});
