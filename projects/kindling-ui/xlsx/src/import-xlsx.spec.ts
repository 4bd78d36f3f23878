import { TestBed } from '@angular/core/testing';
import * as fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { IgxExcelExporterOptions, IgxExcelExporterService } from 'kindling-ui/grids/core';
import { importXlsx } from 'kindling-ui/xlsx';
import { SEEDED } from '../../test-support';

const text = (content: string) => `<c t="inlineStr"><is><t>${content}</t></is></c>`;
const number = (value: unknown, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const rows = (...cells: string[]) => cells.map((each) => `<row>${each}</row>`).join('');
const link = (id: string, type: string, target: string) =>
  `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;

/** Style 1 has `format`. A sheet whose name starts with a point is hidden. */
function workbook(
  sheets: Record<string, string>,
  { format = '' as string | number, settings = '', strings = '', level = 6 } = {},
) {
  const names = Object.keys(sheets);
  const formatId = typeof format === 'number' ? format : 164;
  const parts = {
    '_rels/.rels': `<Relationships>${link('a', 'officeDocument', '/xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<x:workbook><x:workbookPr ${settings}/>${names.map((name) => `<x:sheet name="${name}" rel:id="${name}" state="${name[0] === '.' ? 'hidden' : 'visible'}"/>`).join('')}</x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('s', 'styles', 'styles.xml')}${link('t', 'sharedStrings', '../xl/Strings.xml')}${names.map((name, at) => link(name, 'worksheet', `${at}.xml`)).join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode='${format}'/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="${formatId}"/></cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    ...Object.fromEntries(
      names.map((name, at) => [`xl/${at}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`]),
    ),
  };
  const files = Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]));
  return zipSync(files, { level: level as 0 }) as Uint8Array<ArrayBuffer>;
}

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
