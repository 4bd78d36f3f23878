import { TestBed } from '@angular/core/testing';
import * as fc from 'fast-check';
import { ICsvImportOptions, importCsv } from 'kindling-ui/csv';
import { IgxCsvExporterOptions, IgxCsvExporterService } from 'kindling-ui/grids/core';
import { SEEDED } from '../../test-support';

/** The type or currency of a column, its values, and the warnings. */
async function readColumn(cells: readonly string[], options: ICsvImportOptions = {}) {
  const { data, columns, warnings } = await importCsv(['a;b', ...cells.map((cell) => `${cell};x`)].join('\n'), options);
  return [columns[0].pipeArgs?.currencyCode ?? columns[0].dataType, data.map(({ a }) => a), ...warnings];
}

describe('a column of a CSV file', () => {
  for (const [cells, options, type, values, warning] of [
    [['R$ 1.234,50', 'R$ 3,00'], {}, 'BRL', [1234.5, 3]],
    [['HK$4.00', 'HKD 5.00'], {}, 'HKD', [4, 5]],
    [['12,50 zł'], {}, 'PLN', [12.5]],
    [['12,50 €', '3'], {}, 'EUR', [12.5, 3]],
    [['$4.00'], { locale: 'en-CA' }, 'CAD', [4]],
    [['12,50 kr'], { locale: 'sv' }, 'SEK', [12.5]],
    [
      ['.097', '-.5', '0.30000000000000004', '0.10000000000000001'],
      {},
      'number',
      [0.097, -0.5, 0.30000000000000004, 0.1],
    ],
    [['1.234,56-', '12,50-', '3,00'], {}, 'number', [-1234.56, -12.5, 3]],
    [['1 234 567', '12 345', '+5'], {}, 'number', [1234567, 12345, 5]],
    [['1.1', '1.10', '007'], { columnTypes: { a: 'number' } }, 'number', [1.1, 1.1, 7]],
    [['1448475039241379861'], { columnTypes: { a: 'number' } }, 'number', ['1448475039241379861']],
    [['03.04.2024', '03.25.2024'], {}, 'date', ['2024-03-04', '2024-03-25']],
    [
      ['25.03.24', '26.05.87'],
      { locale: 'de', columnTypes: { a: 'date' } },
      'date',
      ['2024-03-25', '1987-05-26'],
      '1950 to 2049',
    ],
    [['03/04/24', '03/25/24'], {}, 'date', ['2024-03-04', '2024-03-25'], 'two digits'],
    [['1776-07-04', '1066-10-14', '2024-3-4'], {}, 'date', ['1776-07-04', '1066-10-14', '2024-03-04']],
    [['9999-12-31', '0001-01-01'], {}, 'date', ['9999-12-31', '0001-01-01']],
    [['1215-6-15'], { columnTypes: { a: 'date' } }, 'date', ['1215-06-15']],
    [['="007"', "'=1+1", "'tis"], {}, 'string', ['007', '=1+1', "'tis"]],
  ] as const) {
    it(`reads ${cells.join(' | ')} as ${type}`, async () =>
      expect<unknown>(await readColumn(cells, options)).toEqual([
        type,
        values,
        ...(warning ? [jasmine.stringMatching(warning)] : []),
      ]));
  }

  for (const [cells, warning] of [
    [['US$12.50', 'CA$3.00', 'HK$4.00'], '"CA\\$3.00" in row 3 .* another currency'],
    [['$ 1.234,50'], 'one of several currencies'],
    [['¥12.50'], 'one of several currencies'],
    [['1.1', '1.2', '1.10'], '"1.10" in row 4 .* may be a code'],
    [['2.8', '2.9', '2.10'], 'may be a code'],
    [['612 345 678', '912 345 678'], 'may be a phone number'],
    [['1', '2-', '3'], 'may be a code'],
    [['TOP 10', 'TOP 40'], 'may be a code'],
    [['1,5', '2.5'], '"2.5" in row 3 .* another decimal mark'],
    [['12%', '5'], 'no percentage'],
    [['0.12345678901234567890123'], 'more digits'],
    [['25/03/2024', '03/25/2024'], '"03/25/2024" in row 3 .* another order'],
    [['25/03/24'], 'more than one way'],
    [['+34 612 345 678', '+351 912 345 678']],
    [['2010-1-2', '4711-3-4'], '"4711-3-4" in row 3 .* may be a code'],
    [['3001-01-02', '3002-03-04'], 'may be a code'],
    [['10.11.4000', '10.12.4001'], 'may be a code'],
    [['1.2.10', '1.2.11']],
    [['5 L', '7 L']],
  ] as const) {
    it(`keeps ${cells.join(' | ')} as text`, async () =>
      expect<unknown>(await readColumn(cells)).toEqual([
        'string',
        cells,
        ...(warning ? [jasmine.stringMatching(warning)] : []),
      ]));
  }

  it('follows what the other columns prove, before the locale', async () => {
    const { data, warnings } = await importCsv('a;b;c;d\n25/03/2024;03/04/2024;0,5;1,234', { locale: 'en-US' });
    expect([data, warnings]).toEqual([
      [{ a: '2024-03-25', b: '2024-04-03', c: 0.5, d: 1.234 }],
      [jasmine.stringMatching('"1,234" .* decimal comma')],
    ]);
  });
});

describe('the header of a CSV file', () => {
  for (const [name, text, headers, count] of [
    ['with digits, under a title', 'Sales report\nRegion,Q1,Q2\nNorth,10,20\nSouth,30,40', 'Region|Q1|Q2', 2],
    ['of years, under a title', 'Births\nCountry,2023,2024\nPeru,1,2\nChad,3,4', 'Country|2023|2024', 2],
    ['under a preamble', 'Account,12345678\n\nDate,Text,Amount\n2024-03-01,Rent,-800', 'Date|Text|Amount', 1],
    ['under a long preamble', `${'A line of notes\n'.repeat(20)}Day;Sum\n2024-03-01;1,5`, 'Day|Sum', 1],
    ['under a preamble as wide as itself', 'Account,123\nOwner,Ann\n\nDay,Sum\n2024-03-01,5', 'Day|Sum', 1],
    ['under the names of groups', 'Who,Sales,,Cost,\nName,Q1,Q2,Q1,Q2\nAnn,1,2,3,4', 'Name|Q1|Q2|Q1|Q2', 1],
    ['without its first name', ',value\n0,1.5\n1,3.5', 'Column 1|value', 2],
    ['without its last name', 'a,b,\nx,y,z\nu,v,w', 'a|b|Column 3', 2],
    ['over rows with a gap', 'Name,Sum\nAnn,1\n\nBo,none\nCy,2', 'Name|Sum', 3],
    ['of one column, under a title', 'Report\n\nSum\n1\n2', 'Sum', 2],
    ['of one column with commas', 'Address\nMain St 1, Oslo\nHigh St 2, Rome', 'Address', 2],
    ['of one column with decimal commas', 'Betrag\n1,5\n2,5', 'Betrag', 2],
  ] as const) {
    it(`is found ${name}`, async () => {
      const { columns, data } = await importCsv(text);
      expect([columns.map(({ header }) => header).join('|'), data.length]).toEqual([headers, count]);
    });
  }

  it('has the same number in messages and in headerRow', async () => {
    const text = 'Report\n\nMarch\na,b\n1,2';
    expect((await importCsv(text)).warnings[0]).toMatch('Row 4 was taken');
    expect((await importCsv(text, { headerRow: 4 })).data).toEqual([{ a: 1, b: 2 }]);
    expect((await importCsv('Report\n\nMarch,\na,b\n1,2', { headerRow: 3 })).columns[0].header).toBe('March');
  });

  it('is doubted when it looks like a record, as is a last row of totals', async () => {
    expect((await importCsv('Ann,1\nBo,2\nTotals,3')).warnings).toEqual(
      [/set headerRow to 0/, /Row 3 looks like a total/].map(jasmine.stringMatching),
    );
  });
});

describe('importCsv', () => {
  it('reads back the text that the exporter wrote, without its guards', async () => {
    const text = fc.string({
      unit: fc.constantFrom('a', '=', '+', "'", ';', ',', '\n', '"', '(', '@', ' '),
      minLength: 1,
    });
    const options = Object.assign(new IgxCsvExporterOptions('out'), { download: false });
    await fc.assert(
      fc.asyncProperty(fc.array(text, { minLength: 1 }), async (texts) => {
        const records = texts.map((each, id) => ({ id, '=text': each }));
        const file = await TestBed.inject(IgxCsvExporterService).exportData(records, options);
        expect((await importCsv(file!)).data).toEqual(records);
      }),
      SEEDED,
    );
  });

  it('reports rising progress, and can be cancelled on the way', async () => {
    const text = `a,b\n${'1,some text\n'.repeat(100_000)}`;
    const percents: number[] = [];
    await importCsv(text, { onProgress: (percent) => percents.push(percent) });
    expect([percents[0], percents.at(-1), percents.length > 5]).toEqual([0, 100, true]);
    expect(percents).toEqual([...new Set(percents)].sort((a, b) => a - b));
    const stop = new AbortController();
    const onProgress = (percent: number) => percent > 20 && stop.abort('Stop');
    await expectAsync(importCsv(text, { onProgress, signal: stop.signal })).toBeRejectedWith('Stop');
  });

  for (const options of [
    { headerRow: -1 },
    { headerRow: 9 },
    { locale: 'en_US' },
    { delimiter: '"' },
    { columnTypes: { a: 'int' } },
  ]) {
    it(`names the option in ${JSON.stringify(options)}`, () =>
      expectAsync(importCsv('a\n1', options as ICsvImportOptions)).toBeRejectedWith(
        jasmine.objectContaining({ name: 'CsvImportError', option: Object.keys(options)[0] }),
      ));
  }
});
