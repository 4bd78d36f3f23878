import { TestBed } from '@angular/core/testing';
import { strFromU8, unzipSync } from 'fflate';
import { ICsvImportResult, importCsv } from 'kindling-ui/csv';
import { IgxExcelExporterOptions, IgxExcelExporterService } from 'kindling-ui/grids/core';
import { importXlsx } from 'kindling-ui/xlsx';
import { format } from 'numfmt';
import { columnTexts, renderGrid } from '../../test-support/grid';
import { number, rows, text, workbook } from '../../test-support/workbooks';

/** Checks what a grid shows of an imported column, and what a spreadsheet shows of that grid's export. */
async function expectShown({ data, columns: [column] }: ICsvImportResult, shown: readonly string[]) {
  const { grid } = await renderGrid(
    `<igx-grid [data]="data" height="400px"><igx-column field="a" [dataType]="column.dataType" [pipeArgs]="column.pipeArgs" /></igx-grid>`,
    { data, column },
  );
  expect<unknown>(columnTexts()).toEqual(shown);
  const options = Object.assign(new IgxExcelExporterOptions('out'), { download: false });
  const file = await TestBed.inject(IgxExcelExporterService).export(grid, options);
  const parts = unzipSync(new Uint8Array(await file!.arrayBuffer()));
  const [styles, sheet] = ['xl/styles.xml', 'xl/worksheets/sheet1.xml'].map((path) =>
    new DOMParser().parseFromString(strFromU8(parts[path]), 'text/xml'),
  );
  const exported = [...sheet.querySelectorAll('c:has(v)')].map((cell) => {
    const id = styles.querySelectorAll('cellXfs xf')[Number(cell.getAttribute('s'))].getAttribute('numFmtId');
    const code = styles.querySelector(`numFmt[numFmtId="${id}"]`)!.getAttribute('formatCode')!;
    return format(code, Number(cell.textContent));
  });
  expect<unknown>(exported).toEqual(shown);
}

describe('an imported column', () => {
  for (const [cells, shown = cells] of [
    [['7.25%', '100%', '0.0001%']],
    [['7.50%', '8.00%']],
    [['0.00012', '12', '0.1', '0.000000000000123']],
    [['1.50', '2.00']],
    [['$1.2345', '$3.00']],
    [
      ['1.5e-7', '2'],
      ['0.00000015', '2'],
    ],
    [
      ['1,2345 €', '2 €'],
      ['€1.2345', '€2.00'],
    ],
  ]) {
    it(`shows ${cells.join(' | ')} of a CSV file with its digits`, async () =>
      expectShown(await importCsv(['a;b', ...cells.map((cell) => `${cell};x`)].join('\n')), shown));
  }

  for (const [code, stored, shown] of [
    [10, [0.0725, 0.5], ['7.25%', '50.00%']],
    [9, [0.125, 0.5], ['12.5%', '50%']],
    [0, [0.00012, 0.1 + 0.2, 1.5e-12], ['0.00012', '0.3', '0.0000000000015']],
    ['0.0000', [1, 1 / 3], ['1.0000', '0.3333']],
    ['"$"0.00', [10 / 3, 2], ['$3.33', '$2.00']],
    ['0.000\\ [$€-407]', [1.799], ['€1.799']],
  ] as const) {
    it(`shows ${stored.join(' | ')} in the Excel format ${code} with its digits`, async () => {
      const sheet = rows(text('a'), ...stored.map((value) => number(value, 1)));
      await expectShown(await importXlsx(workbook({ One: sheet }, { format: code })), shown);
    });
  }
});
