import * as fc from 'fast-check';
import { importCsv } from 'kindling-ui/csv';
import { SEEDED } from '../../test-support';

const CLEAN =
  'id,name,price,day,paid\n007,"Müller, Jörg",1234.5,2024-03-09,true\n12345678901234567,"Say ""hi""\nthere",-2,2024-12-31,false\n';
const RECORDS = [
  { id: '007', name: 'Müller, Jörg', price: 1234.5, day: '2024-03-09', paid: true },
  { id: '12345678901234567', name: 'Say "hi"\nthere', price: -2, day: '2024-12-31', paid: false },
];
const utf16 = (text: string, littleEndian: boolean) =>
  new Uint8Array(
    [...text].flatMap((char) =>
      [char.charCodeAt(0) & 255, char.charCodeAt(0) >> 8][littleEndian ? 'slice' : 'reverse'](),
    ),
  );
const latin1 = new Blob([Uint8Array.from(CLEAN, (char) => char.charCodeAt(0))]);
const column = async (cells: string[], options = {}, delimiter = ';') => {
  const { data, columns, warnings } = await importCsv(
    ['a', ...cells].map((cell, at) => `${cell}${delimiter}${at ? 'x' : 'b'}`).join('\n'),
    options,
  );
  return [columns[0].dataType, data.map(({ a }) => a), ...warnings];
};

describe('importCsv', () => {
  for (const [name, source] of Object.entries({
    'clean text': CLEAN,
    'a byte-order mark and CRLF': new File(['\ufeff' + CLEAN.replaceAll('\n', '\r\n')], 'a.csv'),
    'UTF-16 with a mark': new Blob([utf16('\ufeff' + CLEAN, false)]),
    'UTF-16 as Excel saves it': new Blob([utf16('\ufeff' + CLEAN, true)]),
    'a German Excel':
      'sep=;\nid;name;price;day;paid\n007;Müller, Jörg;1.234,50;09.03.2024;WAHR\n12345678901234567;"Say ""hi""\nthere";-2;31.12.2024;FALSCH',
    'tabs and spelled dates':
      'id\tname\tprice\tday\tpaid\n007\tMüller, Jörg\t1,234.50\tMarch 9, 2024\tTRUE\n12345678901234567\t"Say ""hi""\nthere"\t(2)\t31-Dec-2024\tFALSE',
    'title and empty rows': 'Sales report,,,,\nPrinted:,today\n\n' + CLEAN.replace('true\n', 'true\n,,,,\n\n'),
    margins: CLEAN.replace(/(paid|true|false)\n/g, '$1,,\n'),
  })) {
    it(`reads ${name}`, async () => {
      const { data, columns } = await importCsv(source);
      expect([data, columns.map(({ dataType }) => dataType)]).toEqual([
        RECORDS,
        ['string', 'string', 'number', 'date', 'boolean'],
      ]);
    });
  }

  it('reads a legacy code page once it is named', async () => {
    await expectAsync(importCsv(latin1)).toBeRejectedWith(
      jasmine.objectContaining({ option: 'encoding', message: jasmine.stringMatching('line 2 is not UTF-8') }),
    );
    expect((await importCsv(latin1, { encoding: 'windows-1252' })).data).toEqual(RECORDS);
  });

  it('reads UTF-16 without a mark once it is named', async () => {
    const file = new Blob([utf16(CLEAN, true)]);
    await expectAsync(importCsv(file)).toBeRejectedWith(jasmine.objectContaining({ option: 'encoding' }));
    expect((await importCsv(file, { encoding: 'utf-16le' })).data).toEqual(RECORDS);
  });

  it('lets a byte-order mark overrule the named encoding, and refuses one that does not fit', async () => {
    expect((await importCsv(new Blob(['\ufeff' + CLEAN]), { encoding: 'windows-1252' })).data).toEqual(RECORDS);
    await expectAsync(importCsv(latin1, { encoding: 'utf-8' })).toBeRejectedWithError(/line 2 is not UTF-8/);
    await expectAsync(importCsv(latin1, { encoding: 'klingon' })).toBeRejectedWithError(/is no encoding/);
  });

  it('reads a file that has lost a character earlier, and says so', async () => {
    const { data, warnings } = await importCsv(new Blob(['name\nM\ufffdller']));
    expect([data, warnings]).toEqual([[{ name: 'M\ufffdller' }], [jasmine.stringMatching('Line 2 has a character')]]);
  });

  it('keeps the spaces in quotes where a column stays text, and trims bare cells', async () => {
    const { data } = await importCsv('" a ",b,c,d\n" ""x"", " , y ," 1 ","\tz\n"\n" ",  w," ", v');
    expect(data).toEqual([
      { a: ' "x", ', b: 'y', c: 1, d: '\tz\n' },
      { a: ' ', b: 'w', c: null, d: 'v' },
    ]);
  });

  it('takes quotes after a space for quotes', async () => {
    expect((await importCsv('a, "b", c\n"1", "2", "x" or "y"')).data).toEqual([{ a: 1, b: 2, c: '"x" or "y"' }]);
  });

  it('keeps millions of digits as text', async () => {
    const { data } = await importCsv(`a;b\n1;1\n2;2\n3;${'1'.repeat(9_000_000)}`);
    expect(data.map(({ b }) => b.length)).toEqual([1, 1, 9_000_000]);
  });

  it('refuses what is too large before it splits any of it', async () => {
    for (const [text, message] of [
      ['1\r\n'.repeat(2_500_001), /more than 2500000 rows/],
      ['a,b\n' + `${','.repeat(9999)}\n`.repeat(1001), /more than 10000000 cells/],
      [`a\n"${'x'.repeat(10_000_001)}"`, /row 2 has .* a cell of more than 10000000 characters/],
    ] as const) {
      const percents: number[] = [];
      await expectAsync(importCsv(text, { onProgress: (each) => percents.push(each) })).toBeRejectedWithError(message);
      expect(percents).toEqual([0]);
    }
    const commas = ','.repeat(20_000);
    expect((await importCsv(`a,b\n5" disk,"""${commas}"`)).data).toEqual([{ a: '5" disk', b: `"${commas}` }]);
  });

  it('says what it left out, filled in or doubts', async () => {
    expect((await importCsv('Report\na,b\n1,2\n3\n4,5\nTotal,7')).warnings.slice(0, 3)).toEqual(
      [/Row 2 was taken as the header/, /Row 6 looks like a total/, /Row 4 has fewer/].map(jasmine.stringMatching),
    );
  });

  it('never guesses at a number or a date', async () => {
    expect(await column(['1.234', '5'])).toEqual([
      'string',
      ['1.234', '5'],
      jasmine.stringMatching('"1.234" in row 2 of the column "a" can be read in more than one way'),
    ]);
    expect(await column(['1.234', '5'], { locale: 'de' })).toEqual(['number', [1234, 5]]);
    expect(await column(['1.234', '0,5'])).toEqual(['number', [1234, 0.5]]);
    expect(await column(['01/02/2024', '03/04/2024'], {}, ',')).toEqual([
      'string',
      ['01/02/2024', '03/04/2024'],
      jasmine.stringMatching('more than one way'),
    ]);
    expect(await column(['01/02/2024', '13/04/2024 2:30 PM'], { locale: 'en-US' })).toEqual([
      'dateTime',
      ['2024-02-01', '2024-04-13T14:30'],
    ]);
    expect(await column(['1', '2', 'n/a', ''])).toEqual([
      'string',
      ['1', '2', 'n/a', null],
      jasmine.stringMatching('"n/a" in row 4 .* is not a number'),
    ]);
  });

  it('finds percentages, currencies and times, and takes types from the app', async () => {
    expect([
      await column(['12,5 %', '100%']),
      await column(['$1.50', '-$2']),
      await column(['$1', '€1']),
      await column(['9:05', '23:59:59']),
    ]).toEqual([
      ['percent', [0.125, 1]],
      ['currency', [1.5, -2]],
      ['string', ['$1', '€1'], jasmine.stringMatching('another currency')],
      ['time', ['09:05', '23:59:59']],
    ]);
    expect(await column(['1', '2'], { columnTypes: { a: 'string' } })).toEqual(['string', ['1', '2']]);
    await expectAsync(column(['1', 'two'], { columnTypes: { a: 'number' } })).toBeRejectedWithError(/"two" in row 3/);
  });

  it('gives every column a field of its own, and reads a single one', async () => {
    expect((await importCsv('a,a,,__proto__\n1,2,3,4')).data).toEqual([
      { a: 1, 'a 2': 2, 'Column 3': 3, '__proto__ 2': 4 },
    ]);
    expect((await importCsv('name\n"Doe, Jo"\n"Roe, Al"')).data).toEqual([{ name: 'Doe, Jo' }, { name: 'Roe, Al' }]);
    expect((await importCsv('1,2\n3,4', { headerRow: 0 })).data.length).toBe(2);
  });

  for (const [source, message] of [
    ['', /is empty/],
    ['a,b\n1,"open\n2,3', /row 2 has a quote that is not closed/],
    ['a,b,c\n1,2,3\n1,2,3\n1,2,3,4', /row 4 has 4 values, but the header in row 1 has 3/],
    [new Blob([new Uint8Array([0x50, 0x4b, 3, 4, 0])]), /Open a workbook with importXlsx/],
    [Object.defineProperty(new Blob(), 'size', { value: 3e8 }), /larger than 200 MB/],
    ['a,'.repeat(20_000), /16384 columns/],
  ] as const) {
    it(`refuses with ${message}`, () => expectAsync(importCsv(source)).toBeRejectedWithError(message));
  }

  it('reads back any quoted text, across its chunks, and can be cancelled', async () => {
    const texts = await fc.sample(
      fc.string({ unit: fc.constantFrom('a', 'é', '"', ',', ';', '\n', ' '), maxLength: 60, size: 'max' }),
      { ...SEEDED, numRuns: 200 },
    );
    const cells = Array.from({ length: 30_000 }, (_, at) => `${texts[at % 200]}x `);
    const text = 'n,text\n' + cells.map((cell, at) => `${at},"${cell.replaceAll('"', '""')}"`).join('\n');
    expect((await importCsv(text)).data.filter(({ n, text }) => text === cells[n]).length).toBe(cells.length);
    await expectAsync(importCsv(text, { signal: AbortSignal.abort('Stop') })).toBeRejectedWith('Stop');
  });

  it('names the line of a wrong byte that is far into a file', async () => {
    const file = new Blob(['é\r\n'.repeat(100_000), new Uint8Array([0xe9, 0x0a])]);
    await expectAsync(importCsv(file)).toBeRejectedWithError(/line 100001 is not UTF-8/);
  });

  it('reads a long file whose line breaks, quotes and letters straddle the pieces that it is read in', async () => {
    const row = '"é\r\n€";x\r\n';
    const count = 16_000;
    for (let shift = 0; shift < new Blob([row]).size; shift++) {
      const { data } = await importCsv(new Blob([`a;${'b'.repeat(shift + 1)}\r\n`, row.repeat(count)]));
      expect([data.length, [...new Set(data.map((record) => Object.values(record).join()))]]).toEqual([
        count,
        ['é\n€,x'],
      ]);
    }
  });
});
