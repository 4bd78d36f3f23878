import * as fc from 'fast-check';
import { quoteField } from 'kindling-ui/internal/spreadsheet-text';
import { SEEDED, click, expectAccessible, press, screen, textOf } from '../../../test-support';
import { sendClipboard as send } from '../../../test-support/clipboard';
import {
  announced,
  button,
  cell,
  cellAt,
  columnTexts,
  people,
  pick,
  pressAll,
  record,
  renderGrid,
  table,
} from '../../../test-support/grid';
import { parseClipboardText } from '../../paste/src/clipboard-text';

const setUp = (options = 'batchEditing', data: any[] = people()) =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="400px" aria-label="People" ${options}>
      <igx-column field="name" header="Name" editable required /><igx-column field="city" [editable]="false" [formatter]="loud" /><igx-column field="age" header="Age" dataType="number" editable />
    </igx-grid>`,
    { data, loud: (city) => city?.toUpperCase() },
  );

describe('clipboard text', () => {
  for (const [text, isFromSpreadsheet, expected] of [
    [
      '\tb\r\nc\t\r\n',
      false,
      [
        ['', 'b'],
        ['c', ''],
      ],
    ],
    ['"a\tb"\t"c\r\nd"\t"e ""f"""', true, [['a\tb', 'c\nd', 'e "f"']]],
    ['a\n\nb', false, [['a'], [''], ['b']]],
    ['5" nail\t"Yes" he said\t"open\nx', true, [['5" nail', '"Yes" he said', '"open'], ['x']]],
    ['"Yes"', true, [['"Yes"']]],
    ['"Yes"', false, [['Yes']]],
  ] as const) {
    it(`keeps the shape of ${JSON.stringify(text)}`, () =>
      expect<unknown>(parseClipboardText(text, isFromSpreadsheet, 99)).toEqual(expected));
  }

  it('reads back any block', async () => {
    const text = fc.string({ unit: fc.constantFrom('a', '"', '\t', '\n', ' ') });
    await fc.assert(
      fc.property(
        fc.array(fc.array(text, { minLength: 1 }), { minLength: 1 }),
        fc.boolean(),
        (block, isFromSpreadsheet) => {
          const written = block.map((row) => row.map((each) => quoteField(each, '\t')).join('\t') + '\r\n').join('');
          expect(parseClipboardText(written, isFromSpreadsheet, Infinity)).toEqual(block);
        },
      ),
      SEEDED,
    );
  });
});

describe('copying', () => {
  it('gives other programs headers, formatters and no formulas, and a grid the cells themselves', async () => {
    const { grid } = await setUp('batchEditing', [{ id: 1, name: '=1+\t1', city: 'Oslo', age: -0.123456 }, { id: 2 }]);
    await pick(cellAt(0, 0));
    await press('Shift+End');
    const copied = await send('copy');
    expect(copied.getData('text/plain')).toBe(`Name\tcity\tAge\r\n"'=1+\t1"\tOSLO\t-0.123456`);
    await pressAll('ArrowDown', 'Home');
    await send('paste', copied);
    expect(grid.getRowData(2)).toEqual({ id: 2, name: '=1+\t1', age: -0.123456 });
  });

  it('follows its options and its event', async () => {
    const { grid } = await setUp(`[clipboardOptions]="{ copyHeaders: false, copyFormatters: false, separator: ';' }"`);
    await pick(cell('Ada'));
    await pressAll('Shift+ArrowRight', 'Shift+ArrowDown');
    expect((await send('copy')).getData('text/plain')).toBe('Ada;London\r\nGrace;New York');
    grid.gridCopy.subscribe((args) => (args.cancel = true));
    expect((await send('copy')).getData('text/plain')).toBe('');
  });
});

describe('pasting', () => {
  for (const mode of ['batchEditing', 'batchEditing rowEditable']) {
    it(`skips read-only cells, lands on the rows as they stood, and is one undo step with ${mode}`, async () => {
      const { grid } = await setUp(`${mode} [sortingExpressions]="[{ fieldName: 'age', dir: 1 }]"`);
      const events = record(grid, 'cellEdit', 'cellEditDone', 'rowEditDone');
      await pick(cell('Alan'));
      await press('Shift+ArrowUp');
      await send('paste', 'One\tx\t99\r\nAlan\tx\t1\r\n');
      expect([table().map(String), await announced()]).toEqual([
        ['Alan,LONDON,1', 'Edsger,NUENEN,72', 'Grace,NEW YORK,85', 'One,LONDON,99'],
        'Cells pasted: 3',
      ]);
      expect(events.length).toBe(mode === 'batchEditing' ? 6 : 8);
      await press('Ctrl+z');
      expect([grid.transactions.canUndo, columnTexts(2)]).toEqual([false, ['36', '41', '72', '85']]);
    });
  }

  it('fills a range with one value, past group rows', async () => {
    const { host } = await setUp(`[groupingExpressions]="[{ fieldName: 'city', dir: 1 }]"`);
    await pick(cell('41'));
    await pressAll('Shift+ArrowDown', 'Shift+ArrowDown');
    await send('paste', '7\n');
    expect(host.data.map(({ age }) => age)).toEqual([36, 7, 7, 72]);
  });

  it('validates, and reports each cell that it did not take', async () => {
    const { grid, element } = await setUp();
    const done = record(grid, 'gridPasteDone');
    await pick(cell('Alan'));
    await send('paste', '\tx\t1,5,\nOk\tx\t2\tbeyond\nLast');
    expect([table().slice(2).map(String), cellAt(2, 0).ariaInvalid]).toEqual([[',LONDON,41', 'Ok,NUENEN,2'], 'true']);
    expect(done[0][1].rejected.map(({ row, text, reason }) => [row?.key, text, reason])).toEqual([
      [undefined, 'beyond', 'no room'],
      [undefined, 'Last', 'no room'],
      [3, '1,5,', 'unreadable'],
    ]);
    expect(screen.getAllByRole('alert').map(textOf).join()).toContain(
      'Cells not pasted: 3Age, row 3, "1,5,": Enter a number such as 1234.5Some lie beyond',
    );
    await expectAccessible(element);
    await click(button('Dismiss'));
    grid.cellEdit.subscribe((args) => (args.cancel = !args.valid));
    await pick(cell('Ada'));
    await send('paste', '\t\t5');
    expect([table()[0], cellAt(0, 0).ariaInvalid, done[1][1].rejected[0].message]).toEqual([
      ['Ada', 'LONDON', '5'],
      null,
      'This field is required',
    ]);
  });

  for (const [locale, dataType, texts, expected] of [
    ['de-DE', 'currency', ['1.234,50 €', '-3', '1.5'], [1234.5, -3, 'unreadable']],
    ['sv-SE', 'currency', ['1 234,50 kr'], [1234.5]],
    ['en-US', 'percent', ['12.5%', '0.3', ''], [0.125, 'unreadable', null]],
    ['en-US', 'boolean', ['TRUE', 'no', 'Wahr', 'maybe'], [true, false, true, 'unreadable']],
    [
      'en-US',
      'date',
      ['3/4/2024', '9-Mar-2024', 'Saturday, March 9, 2024', '3/4/24', '2/30/2024'],
      ['2024-03-04', '2024-03-09', '2024-03-09', '2024-03-04', 'unreadable'],
    ],
    ['en-US', 'date', ['3/4/2024', '25/4/2024'], ['2024-04-03', '2024-04-25']],
    ['en-GB', 'date', ['3/4/2024', '2024/4/5'], ['2024-04-03', '2024-04-05']],
    ['de-DE', 'date', ['3. März 2024', '03.04.2024'], ['2024-03-03', '2024-04-03']],
    ['en-US', 'time', ['2:30 PM', '25:00'], ['14:30', 'unreadable']],
  ] as const) {
    it(`reads ${texts.join(' | ')} as ${dataType} in ${locale}`, async () => {
      const before = { date: '2000-01-01', time: '00:00', boolean: undefined, currency: 0, percent: 0 }[dataType];
      const data = texts.map(() => ({ value: before }));
      const { grid } = await renderGrid(
        `<igx-grid [data]="data" locale="${locale}"><igx-column field="value" dataType="${dataType}" editable [pipeArgs]="{ currencyCode: '${locale === 'de-DE' ? 'EUR' : 'SEK'}' }" /></igx-grid>`,
        { data },
      );
      const done = record(grid, 'gridPasteDone');
      await pick(cellAt(0, 0));
      await send('paste', texts.join('\n') + '\n');
      expect<unknown>(
        data.map((each) => done[0][1].rejected.find(({ row }) => row.key === each)?.reason ?? each.value),
      ).toEqual(expected);
    });
  }

  it('refuses more than its limit, and can be turned off', async () => {
    const { grid } = await setUp();
    await pick(cell('Ada'));
    await send('paste', 'x\n'.repeat(500_001));
    grid.clipboardOptions = { paste: false };
    await send('paste', 'x');
    expect([grid.transactions.canUndo, textOf(screen.getByRole('alert'))]).toEqual([
      false,
      jasmine.stringMatching('Nothing was pasted. The limit is 500,000 cells'),
    ]);
  });
});
