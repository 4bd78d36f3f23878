import { registerLocaleData } from '@angular/common';
import german from '@angular/common/locales/de';
import { SortingDirection, changei18n } from 'kindling-ui/core';
import { IgxGridModule } from 'kindling-ui/grids/grid';
import { click, expectAccessible, render, screen, settle, takeErrors, textOf } from '../../../test-support';
import { columnTexts, headers, numbered, renderGrid, scroller, table } from '../../../test-support/grid';

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

describe('igx-grid columns', () => {
  const ALL_TYPES = `
    <igx-grid [data]="data" [locale]="locale" width="1350px" aria-label="Types">
      @for (type of types; track type) { <igx-column [field]="type" [dataType]="type" sortable /> }
    </igx-grid>`;
  const moment = new Date(2024, 2, 9, 14, 5, 6);
  const record = {
    string: '<b>x</b>',
    number: 1234.5678,
    currency: 1234.5,
    percent: 0.256,
    date: '2024-03-09',
    dateTime: moment.getTime(),
    time: moment,
    boolean: true,
    image: PIXEL,
  };
  const renderTypes = (locale: string, data: unknown[] = [record]) =>
    renderGrid(ALL_TYPES, { locale, data, types: Object.keys(record) });

  it('formats every data type, and keeps markup as text', async () => {
    const { element } = await renderTypes('en-US');
    expect(table()).toEqual([
      ['<b>x</b>', '1,234.568', '$1,234.50', '26%', 'Mar 9, 2024', 'Mar 9, 2024, 2:05:06 PM', '2:05:06 PM', '', ''],
    ]);
    expect(screen.getByRole('img', { name: 'Yes' })).toBeTruthy();
    expect(screen.getByRole('img', { name: 'image' }).getAttribute('src')).toBe(PIXEL);
    await expectAccessible(element);
  });

  it('follows the locale at run time, with or without its Angular data', async () => {
    registerLocaleData(german);
    const { grid } = await renderTypes('de');
    expect(table()[0].slice(1, 5)).toEqual(['1.234,568', '1.234,50 €', '26 %', '09.03.2024']);
    grid.locale = 'fr';
    await settle();
    expect([table()[0][1], table()[0][4]]).toEqual(['1 234,568', '9 mars 2024']);
  });

  it('shows what it cannot read as it is, and never throws', async () => {
    const filled = (value) =>
      Object.fromEntries(
        Object.keys(record)
          .slice(0, -1)
          .map((field) => [field, value]),
      );
    const { grid } = await renderTypes('en', [
      null,
      filled('n/a'),
      filled(NaN),
      filled(new Date(NaN)),
      filled(Object.create(null)),
      undefined,
    ]);
    expect(table().map((cells) => cells.join(''))).toEqual(['', 'n/a'.repeat(8), '', '', '', '']);
    grid.sort(Object.keys(record).map((fieldName) => ({ fieldName, dir: SortingDirection.Desc })));
    await settle();
    expect(columnTexts()[0]).toBe('n/a');
  });

  it('takes pipeArgs and a formatter, and never shifts a calendar day', async () => {
    await renderGrid(
      `<igx-grid [data]="data">
        <igx-column field="n" dataType="currency" [pipeArgs]="{ currencyCode: 'GBP', digitsInfo: '3.0-1' }" />
        <igx-column field="n" dataType="currency" [pipeArgs]="{ display: 'kr' }" />
        <igx-column field="big" dataType="number" />
        <igx-column field="at" dataType="dateTime" [pipeArgs]="{ format: 'd HH:mm', timezone: '-0800' }" />
        <igx-column field="day" dataType="date" [pipeArgs]="{ format: 'y-MM-dd', timezone: '-1100' }" />
        <igx-column field="n" dataType="number" [formatter]="formatter" />
      </igx-grid>`,
      {
        data: [{ n: 1.25, big: '9007199254740993', at: '2024-03-09T02:00Z', day: '2024-03-09', unit: 'kg' }],
        formatter: (value, row) => `${value} ${row.unit}`,
      },
    );
    expect(table()).toEqual([['£001.3', 'kr1.25', '9,007,199,254,740,993', '8 18:00', '2024-03-09', '1.25 kg']]);
  });

  it('reads nested fields, and prefers a key that has the dots', async () => {
    await renderGrid(`<igx-grid [data]="data"><igx-column field="a.b" /><igx-column field="tags[1]" /></igx-grid>`, {
      data: [{ a: { b: 1 }, tags: ['x', 'y'] }, { 'a.b': 2, a: { b: 3 } }, { a: null }],
    });
    expect(table()).toEqual([
      ['1', 'y'],
      ['2', ''],
      ['', ''],
    ]);
  });

  it("renders templates, which see the app's own state", async () => {
    const { host } = await renderGrid(
      `<igx-grid [data]="data" primaryKey="id">
        <igx-column field="name" header="Name">
          <ng-template igxHeader let-column>{{ column.header }}{{ mark }}</ng-template>
          <ng-template igxCell let-value let-cell="cell">{{ value }} #{{ cell.row.key }}{{ mark }}</ng-template>
        </igx-column>
        <igx-column field="id" [cellTemplate]="shared" [headerTemplate]="shared" />
      </igx-grid>
      <ng-template #shared let-value>[{{ value.field ?? value }}]</ng-template>`,
      { data: numbered(1), mark: '!' },
    );
    host.mark = '?';
    await settle();
    expect([headers(), ...table()]).toEqual([
      ['Name?', '[id]'],
      ['Row 0 #0?', '[0]'],
    ]);
  });

  it('follows columns that come, go, move and hide, and drops the sort of one that went', async () => {
    const { host, grid } = await renderGrid(
      `<igx-grid [data]="data" [(sortingExpressions)]="sorting">@for (field of fields; track field) { <igx-column [field]="field" /> }</igx-grid>`,
      { data: [{ a: 1, b: 2, c: 3 }], fields: ['a', 'b'], sorting: [{ fieldName: 'b', dir: SortingDirection.Asc }] },
    );
    host.fields = ['c', 'a'];
    await settle();
    expect([headers(), ...table(), host.sorting]).toEqual([['c', 'a'], ['3', '1'], []]);
    grid.getColumnByName('c').hidden = true;
    grid.columnList.last.header = 'A';
    await settle();
    expect([headers(), ...table()]).toEqual([['A'], ['1']]);
    expect(grid.columns.map((column) => column.visibleIndex)).toEqual([-1, 0]);
  });

  it('generates typed columns when data arrives, and keeps them across reloads', async () => {
    const init = jasmine.createSpy().and.callFake((column) => (column.header = column.field.toUpperCase()));
    const { host, grid } = await renderGrid(
      `<igx-grid [data]="data" autoGenerate [autoGenerateExclude]="['secret']" (columnInit)="init($event)" />`,
      { data: null, init },
    );
    for (const data of [
      [null, { n: null, ok: false, secret: 1 }, { n: 1, on: new Date() }],
      [],
      [{ n: 2, ok: true, on: null }],
    ]) {
      host.data = data;
      await settle();
      expect(headers()).toEqual(['N', 'OK', 'ON']);
    }
    expect(grid.columns.map((column) => column.dataType)).toEqual(['number', 'boolean', 'date']);
    expect(init).toHaveBeenCalledTimes(3);
  });

  it('shares the width that pixels and percentages leave', async () => {
    const { grid } = await renderGrid(
      `<igx-grid width="802px"><igx-column field="a" width="100px" /><igx-column field="b" width="25%" /><igx-column field="c" /><igx-column field="d" /></igx-grid>`,
    );
    const widths = () => screen.getAllByRole('columnheader').map((cell) => cell.offsetWidth);
    expect(widths()).toEqual([100, 200, 250, 250]);
    grid.columns[0].width = 200;
    await settle();
    expect(widths()).toEqual([200, 200, 200, 200]);
    expect(scroller().scrollWidth).toBe(scroller().clientWidth);
  });

  it('emits cellClick, and finds rows and cells by key', async () => {
    const clicked = jasmine.createSpy();
    const { grid } = await renderGrid(
      `<igx-grid [data]="data" primaryKey="id" autoGenerate (cellClick)="clicked($event.cell.value, $event.cell.id)" />`,
      { data: numbered(3), clicked },
    );
    grid.sort({ fieldName: 'id', dir: SortingDirection.Desc });
    await settle();
    await click(screen.getByRole('gridcell', { name: 'Row 0' }));
    expect(clicked).toHaveBeenCalledOnceWith('Row 0', { rowID: 0, columnID: 1, rowIndex: 2 });
    expect([grid.getRowByKey(2).index, grid.getCellByKey(0, 'name').active, grid.getRowData(1).name]).toEqual([
      0,
      true,
      'Row 1',
    ]);
    expect([grid.getRowByKey(9), grid.getRowByIndex(3), grid.getCellByColumn(0, 'nope')]).toEqual([
      undefined,
      undefined,
      undefined,
    ] as any);
  });

  it('shows changes made in place', async () => {
    const { grid, host } = await renderGrid(
      `<igx-grid [data]="data" [id]="id"><igx-column field="name" /></igx-grid>`,
      { data: numbered(1), id: 'a' },
    );
    host.data[0].name = 'Changed';
    grid.markForCheck();
    await settle();
    expect(columnTexts()).toEqual(['Changed']);
    host.data.push({ name: 'Pushed' });
    host.id = 'checked-again';
    await settle();
    expect(columnTexts()).toEqual(['Changed', 'Pushed']);
  });

  it('works through its NgModule', async () => {
    await render(`<igx-grid [data]="[{ a: 1 }]"><igx-column field="a" /></igx-grid>`, [IgxGridModule]);
    expect(table()).toEqual([['1']]);
  });
});

describe('igx-grid states', () => {
  afterEach(() => changei18n({ igx_grid_emptyGrid_message: undefined }));

  it('says that it is empty, in the words of the grid, the app or the library', async () => {
    const { grid, element } = await renderGrid(`<igx-grid aria-label="Empty"><igx-column field="a" /></igx-grid>`);
    expect(textOf(element)).toContain('There is no data to show.');
    await expectAccessible(element);
    changei18n({ igx_grid_emptyGrid_message: 'Leer' });
    await settle();
    expect(textOf(element)).toContain('Leer');
    grid.resourceStrings = { igx_grid_emptyGrid_message: 'Vide' };
    await settle();
    expect(textOf(element)).toContain('Vide');
  });

  it('shows a spinner while loading, then the empty template', async () => {
    const { grid, element } = await renderGrid(
      `<igx-grid autoGenerate isLoading [emptyGridTemplate]="empty" /><ng-template #empty><button>Add</button></ng-template>`,
    );
    expect(screen.getByRole('progressbar', { name: 'Loading' })).toBeTruthy();
    expect(screen.queryByRole('button')).toBeNull();
    await expectAccessible(element);
    grid.isLoading = false;
    await settle();
    expect(screen.queryByRole('progressbar')).toBeNull();
    expect(screen.getByRole('button', { name: 'Add' })).toBeTruthy();
  });

  for (const [grid, column, message] of [
    ['rowHeight="tall"', '', /\[rowHeight\] is "tall"/],
    ['locale="not a locale"', '', /"not a locale" is not a locale/],
    ['[sortingExpressions]="[{ dir: 7 }]"', '', /no sorting expression/],
    ['', 'width="wide"', /column "a" has the width "wide"/],
    ['', 'dataType="text"', /dataType "text" is none of string, number/],
    ['', `dataType="number" [pipeArgs]="{ digitsInfo: 'x' }"`, /digitsInfo "x"/],
  ] as const) {
    it(`reports ${grid}${column} once, and still shows the data`, async () => {
      await renderGrid(`<igx-grid [data]="[{ a: 1 }, { a: 2 }]" ${grid}><igx-column field="a" ${column} /></igx-grid>`);
      expect(takeErrors()).toEqual([jasmine.stringMatching(message)]);
      expect(columnTexts()).toEqual(['1', '2']);
    });
  }

  it('reports data that is no array', async () => {
    await renderGrid(`<igx-grid [data]="{ value: [] }" autoGenerate />`);
    expect(takeErrors()).toEqual([jasmine.stringMatching(/igx-grid: \[data\] is not an array.*async pipe/)]);
  });
});
