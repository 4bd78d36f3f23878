import { TestBed } from '@angular/core/testing';
import * as fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { IgxExcelExporterOptions, IgxExcelExporterService } from 'kindling-ui/grids/core';
import { importXlsx } from 'kindling-ui/xlsx';
import { SEEDED } from '../../test-support';
import { number, rows, text, workbook } from '../../test-support/workbooks';

/** The type or currency of a column, its values, and the warnings. */
async function readColumn(cells: readonly string[], parts = {}, options = {}): Promise<unknown[]> {
  const { data, columns, warnings } = await importXlsx(workbook({ One: rows(text('a'), ...cells) }, parts), options);
  return [columns[0].pipeArgs?.currencyCode ?? columns[0].dataType, data.map(({ a }) => a), ...warnings];
}

/** Changes the size that the archive claims for its last part. */
function claiming(size: number, bytes: Uint8Array<ArrayBuffer>) {
  const entry = bytes.findLastIndex((_, at) => String(bytes.subarray(at, at + 4)) === '80,75,1,2');
  new DataView(bytes.buffer).setUint32(entry + 24, size, true);
  return bytes;
}

describe('importXlsx', () => {
  for (const [format, stored, type, values] of [
    [14, [45355, 61], 'date', ['2024-03-04', '1900-03-01']],
    ['[$-415]d mmmm yyyy', [45355, 45355.604166666664], 'dateTime', ['2024-03-04', '2024-03-04T14:30']],
    ['h:mm AM/PM', [0, 0.604178240740741], 'time', ['00:00', '14:30:01']],
    ['[h]:mm', [1.0625], 'string', ['25:30']],
    [10, [0.125], 'percent', [0.125]],
    ['0.0 "days"', ['1.1000000000000001', '1E-3'], 'number', [1.1, 0.001]],
    ['[Red]0.00E+00', [5], 'number', [5]],
    ['00000', [123, 90210], 'string', ['00123', '90210']],
    ['00\\-00\\-00', [120324, 10203], 'string', ['12-03-24', '01-02-03']],
    ['"No. "0000', [7], 'string', ['No. 0007']],
    ['0#\\.##\\.##', [12345], 'string', ['01.23.45']],
    ['[&lt;=99999]00000;00000\\-0000', [501, 5011234], 'string', ['00501', '00501-1234']],
    ['\\(###\\)\\ ###\\-####', [2025550100], 'string', ['(202) 555-0100']],
    ['0000\\ 0000\\ 0000\\ 0000', [4111111111111111], 'string', [jasmine.stringMatching(/^4111( ?1111){3}$/)]],
    ['#\\ ##0', [1234], 'number', [1234]],
    ['00.0', [5], 'number', [5]],
    ['0 "open', [5], 'number', [5]],
    ['dd/mm/yyyy hh:mm:ss.000000', [45355.5], 'dateTime', ['2024-03-04T12:00']],
    [8, [5], 'number', [5]],
    [68, [0.5], 'percent', [0.5]],
    [71, [45355], 'date', ['2024-03-04']],
    [79, [1.5], 'string', ['36:00']],
    [80, [0.25], 'time', ['06:00']],
    [81, [45355], 'date', ['2024-03-04']],
    [130, [45355], 'number', [45355]],
    ['#,##0.00 USD', [5], 'USD', [5]],
    ['#,##0.00\\ "zł";\\-#,##0.00\\ "zł"', [5], 'PLN', [5]],
    ['#,##0.00\\ [$€-407]', [5], 'EUR', [5]],
    ['[$$-1009]#,##0.00', [5], 'CAD', [5]],
    ['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\)', [5], 'USD', [5]],
    ['"R$"\\ #,##0.00', [5], 'BRL', [5]],
    ['', ['1448475039241379861'], 'string', ['1448475039241379861']],
  ] as const) {
    it(`reads ${stored.join(', ')} in the format ${format} as ${type}`, async () =>
      expect(
        await readColumn(
          stored.map((value) => number(value, 1)),
          { format },
        ),
      ).toEqual([type, values]));
  }

  it('reads dates that count from 1904, and those of the strict format', async () => {
    for (const settings of ['date1904="1"', 'date1904="true"']) {
      expect(
        await readColumn([number(43893, 1), number(0, 1), '<c t="d"><v>2024-03-05T00:00:00</v></c>'], {
          format: 14,
          settings,
        }),
      ).toEqual(['date', ['2024-03-04', '1904-01-01', '2024-03-05']]);
    }
  });

  it("takes formulas' stored results, and says when there are none", async () => {
    expect(
      await readColumn(['<c><f>1+1</f><v>2</v></c>', `<c><f>2+2</f></c>${text('x')}`], {}, { headerRow: 1 }),
    ).toEqual(['number', [2, null], jasmine.stringMatching('from row 3 on have no stored results')]);
    expect(await readColumn([number(1), '<c t="e"><f>NA()</f><v>#N/A</v></c>'])).toEqual([
      'string',
      ['1', '#N/A'],
      jasmine.stringMatching('"#N/A" in row 3 .* is not a number'),
    ]);
  });

  it('says when the workbook itself doubts the results of its formulas', async () => {
    const cells = ['<c><f>1+1</f><v>0</v></c>'];
    for (const calculation of ['fullCalcOnLoad="true"', 'calcMode="manual" calcOnSave="0"', 'calcCompleted="0"']) {
      expect(await readColumn(cells, { calculation })).toEqual([
        'number',
        [0],
        jasmine.stringMatching('not be calculated'),
      ]);
      expect(await readColumn([number(1)], { calculation })).toEqual(['number', [1]]);
    }
  });

  it('gives one line break for each, however it is stored', async () => {
    const breaks = ['_x000D_\r\n', '_x000D__x000A_', '&#13;&#10;', '\r', '_x000D_'];
    expect(await readColumn(breaks.map((each) => text(`a${each}${each}b`)))).toEqual([
      'string',
      breaks.map(() => 'a\n\nb'),
    ]);
  });

  it('warns of a column whose cells differ in kind, whichever are more', async () => {
    expect((await readColumn([text('1,5'), text('2,5'), number(3)]))[2]).toMatch('"1,5" .* stored as text');
    expect((await readColumn([text('1'), text('2'), text('none')]))[2]).toMatch('"1" .* stored as text');
    expect((await readColumn([text('x'), text('y'), number(3)]))[2]).toMatch('"3" .* a number among texts');
  });

  const at = (address: string, value: string) => `<c r="${address}" t="str"><v>${value}</v></c>`;
  const row = (number: number, ...cells: string[]) => `<row r="${number}">${cells.join('')}</row>`;
  for (const [name, sheet] of Object.entries({
    'column by column': row(2, at('B2', 'y')) + row(1, at('B1', 'b')) + row(1, at('A1', 'a')) + row(2, at('A2', 'x')),
    'in rows without numbers': rows(at('A1', 'a'), at('B1', 'b'), at('A2', 'x'), at('B2', 'y')),
    'with numbers from 0': row(0, at('0', 'a'), at('1', 'b')) + row(1, at('0', 'x'), at('1', 'y')),
  })) {
    it(`reads a sheet that is written ${name}`, async () =>
      expect((await importXlsx(workbook({ One: sheet }))).data).toEqual([{ a: 'x', b: 'y' }]));
  }

  it('joins rich text, without reading aids', async () => {
    const strings =
      '<si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si><si><t>a_x000D_\nb &#128512;&amp;lt;</t></si>';
    expect(await readColumn(['<c t="s"><v>0</v></c>', '<c t="s"><v>1</v></c>'], { strings })).toEqual([
      'string',
      ['東京', 'a\nb 😀&lt;'],
    ]);
  });

  it('reads dates that are stored as text, and such numbers only when asked to', async () => {
    const cells = [number(1), text('2,5'), number(3)];
    expect(await readColumn([text('123')])).toEqual(['string', ['123'], jasmine.stringMatching('stored as text')]);
    expect(await readColumn([text('03/04/2024'), text('25/04/2024')])).toEqual(['date', ['2024-04-03', '2024-04-25']]);
    expect(await readColumn(cells)).toEqual(['string', ['1', '2,5', '3'], jasmine.stringMatching('stored as text')]);
    expect(await readColumn(cells, {}, { columnTypes: { a: 'number' } })).toEqual(['number', [1, 2.5, 3]]);
  });

  it('finds the header under a title, with gaps between cells', async () => {
    const sheet = `<row r="2">${text('Report')}</row><row r="5"><c r="B5" t="str"><v>a</v></c><c r="AA5" t="str"><v>b</v></c></row><row r="6"><c r="AA6" t="b"><v>1</v></c></row>`;
    const { data, warnings } = await importXlsx(workbook({ One: sheet }));
    expect([data, warnings]).toEqual([[{ a: null, b: true }], [jasmine.stringMatching('Row 5 was taken')]]);
  });

  it('reads the first visible sheet with cells, or the one that is chosen', async () => {
    const sheetOf = (value: number) => rows(text('a'), number(value));
    const file = workbook({ '.Lists': sheetOf(0), Cover: '', Sales: sheetOf(1), Costs: sheetOf(2) });
    const sheets = ['Cover', 'Sales', 'Costs', '.Lists'];
    expect(await importXlsx(file)).toEqual(
      jasmine.objectContaining({
        sheet: 'Sales',
        sheets,
        warnings: [jasmine.stringMatching('Only the sheet "Sales"')],
      }),
    );
    expect((await importXlsx(file, { sheet: 'costs' })).data).toEqual([{ a: 2 }]);
    expect((await importXlsx(file, { sheet: 3 })).data).toEqual([{ a: 0 }]);
    for (const sheet of ['Cover', 'Other', 4]) {
      await expectAsync(importXlsx(file, { sheet })).toBeRejectedWith(
        jasmine.objectContaining({ option: 'sheet', sheets }),
      );
    }
  });

  const small = (level = 6) => workbook({ One: rows(text('a'), number(12345)) }, { level });
  const withOtherDigit = () => small(0).map((byte, at, all) => (byte === 0x35 && all[at + 1] === 0x3c ? 0x36 : byte));
  for (const [source, message] of [
    [() => new Blob(), /is empty/],
    [() => new Blob(['a,b']), /open it with importCsv/],
    [() => new Uint8Array([0xd0, 0xcf, 0x11, 0xe0]), /has a password, or is an older/],
    [() => zipSync({ 'content.xml': strToU8('<a/>') }), /no .xlsx workbook/],
    [() => small().slice(0, -30), /its end is missing/],
    [withOtherDigit, /does not match its checksum/],
    [() => claiming(3e8, small()), /unpacks to more than 200 MB/],
    [() => claiming(10, small()), /unpacks to more than it says/],
    [() => workbook({ One: '<row><c>' }), /not well-formed/],
    [() => workbook({ One: rows('<c t="s"><v>7</v></c>') }), /a text of row 1 is missing/],
    [() => workbook({ One: rows('<c r="ZZZZZZ1"><v>1</v></c>') }), /16384 columns/],
    [() => workbook({ One: row(1, at('A1', 'a')) + row(1, at('A1', 'b')) }), /have the same address/],
    [() => workbook({ One: rows(text('x'.repeat(10_000_001))) }, { level: 0 }), /a text of more than 10000000/],
    [() => 'book.xlsx', /neither a File nor bytes/],
  ] as const) {
    it(`refuses with ${message}`, () => expectAsync(importXlsx(source() as Blob)).toBeRejectedWithError(message));
  }

  it('gives the right records or its own error, wherever a byte is damaged', async () => {
    const file = small();
    await fc.assert(
      fc.asyncProperty(fc.nat(file.length - 1), fc.nat(255), async (at, byte) => {
        const outcome = await importXlsx(file.with(at, byte)).then(
          ({ data }) => JSON.stringify(data),
          ({ name }) => name,
        );
        expect(['[{"a":12345}]', 'XlsxImportError']).toContain(outcome);
      }),
      SEEDED,
    );
  });

  it('reads back what the exporter wrote, with progress, and can be cancelled', async () => {
    const texts = await fc.sample(fc.string({ unit: 'binary' }), { ...SEEDED, numRuns: 200 });
    const records = Array.from({ length: 20_000 }, (_, id) => ({
      id: id / 7,
      text: `=${texts[id % 200].replaceAll('\r', '')}`,
      odd: id % 2 === 1,
    }));
    const options = Object.assign(new IgxExcelExporterOptions('out'), { download: false });
    const file = (await TestBed.inject(IgxExcelExporterService).exportData(records, options))!;
    const percents: number[] = [];
    const { data } = await importXlsx(file, { onProgress: (percent) => percents.push(percent) });
    expect(JSON.stringify(data) === JSON.stringify(records)).toBeTrue();
    expect([percents[0], percents.at(-1), percents.length > 10]).toEqual([0, 100, true]);
    const stop = new AbortController();
    const onProgress = (percent: number) => percent > 20 && stop.abort('Stop');
    await expectAsync(importXlsx(file, { onProgress, signal: stop.signal })).toBeRejectedWith('Stop');
  });
});
