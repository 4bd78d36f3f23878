import * as fc from 'fast-check';
import { SEEDED, settle } from '../../../test-support';
import { cellAt, pick, record, renderGrid, scroller } from '../../../test-support/grid';
import { cellsOf } from '../../paste/src/clipboard-cells';
import { pastedNumberReader } from '../../paste/src/pasted-numbers';

const tableOf = (...rows: string[]) => `<table>${rows.map((cells) => `<tr>${cells}</tr>`).join('\n')}</table>`;
const textsOf = (text: string, html: string) => cellsOf({ text, html }, { cells: 100, characters: 1e6 })?.texts;

/** Each cell's new value, or the message that refused it. */
async function paste(texts: readonly string[], { dataType = 'number', locale = 'en-US', currency = 'USD', html = '' }) {
  const data = texts.map(() => ({ value: /date|time/.test(dataType) ? '2000-01-01' : undefined }));
  const { grid } = await renderGrid(
    `<igx-grid [data]="data" locale="${locale}">
      <igx-column field="value" dataType="${dataType}" editable [pipeArgs]="{ currencyCode: '${currency}' }" />
    </igx-grid>`,
    { data },
  );
  const done = record(grid, 'gridPasteDone');
  await pick(cellAt(0, 0));
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', texts.join('\n'));
  clipboardData.setData('text/html', html);
  scroller().dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  await import('../../paste/src/paste-contents');
  await settle();
  return data.map((each): unknown => done[0][1].rejected.find(({ row }) => row.key === each)?.message ?? each.value);
}

const NO_NUMBER = jasmine.stringMatching('Enter a number');
const MIXED = jasmine.stringMatching('mix decimal points and commas');
const AMBIGUOUS = jasmine.stringMatching('year-month-day');
const DOLLARS = 'Enter an amount in USD';

describe('a pasted column', () => {
  for (const [texts, column, expected] of [
    [['1,5', '1,234', '2,75'], {}, [1.5, 1.234, 2.75]],
    [['1,234', '5'], {}, [1234, 5]],
    [['1.234', '0.5'], { locale: 'de' }, [1.234, 0.5]],
    [['1.234', '1 234.567'], { locale: 'de' }, [1.234, 1234.567]],
    [['1.234', '1,234'], { locale: 'fr' }, [NO_NUMBER, 1.234]],
    [['1,5', '1,234', '2.75', '7'], {}, [MIXED, MIXED, 2.75, 7]],
    [['v1,5', '1,234'], {}, [NO_NUMBER, 1234]],
    [['.097', '12.50-', '(3)', '−4', '-5-', '1e3'], {}, [0.097, -12.5, -3, -4, NO_NUMBER, 1000]],
    [['١٢٫٥', '3'], { locale: 'ar-EG' }, [12.5, 3]],
    [['$1', '€2', '3', '4 kg'], {}, [NO_NUMBER, NO_NUMBER, 3, NO_NUMBER]],
    [['€12.50', 'CA$3', '5%', 'EUR 1'], { dataType: 'currency' }, [DOLLARS, DOLLARS, DOLLARS, DOLLARS]],
    [['$1', 'US$2', '3 USD', '-$4', '($5)', '6'], { dataType: 'currency' }, [1, 2, 3, -4, -5, 6]],
    [['Fr. 1.50', "CHF 1'200.00"], { dataType: 'currency', currency: 'CHF', locale: 'de-CH' }, [1.5, 1200]],
    [['$5', '5%'], { dataType: 'percent' }, [NO_NUMBER, 0.05]],
    [['03/04/24', '03/25/24', '4-Mar-87'], { dataType: 'date' }, ['2024-03-04', '2024-03-25', '1987-03-04']],
    [['03/04/24', '03/25/24'], { dataType: 'date', locale: 'en-GB' }, ['2024-03-04', '2024-03-25']],
    [['03.04.24'], { dataType: 'date' }, ['2024-04-03']],
    [['03.04.2024', '03.25.2024'], { dataType: 'date', locale: 'de' }, ['2024-03-04', '2024-03-25']],
    [['24/03/04'], { dataType: 'date', locale: 'ja' }, ['2024-03-04']],
    [['24/03/04', '2024-03-04'], { dataType: 'date' }, [AMBIGUOUS, '2024-03-04']],
    [['3/4/2024', '25/4/2024', '4/25/2024'], { dataType: 'date' }, [AMBIGUOUS, AMBIGUOUS, '2024-04-25']],
  ] as const) {
    it(`reads ${texts.join(' | ')} in ${JSON.stringify(column)}`, async () =>
      expect(await paste(texts, column)).toEqual([...expected]));
  }

  it('is read right wherever it was written, once one value shows the decimal mark', async () => {
    const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'pt-BR');
    await fc.assert(
      fc.property(locales, locales, fc.array(fc.integer()), (source, locale, thousandths) => {
        const numbers = [...thousandths.map((each) => each / 1000), 0.5];
        const texts = numbers.map((number) => number.toLocaleString(source));
        const read = pastedNumberReader(texts, { dataType: 'number', locale, currency: 'USD', sample: '1' }, new Map());
        expect(texts.map(read)).toEqual(numbers.map((number) => ({ decimal: String(number) })));
      }),
      SEEDED,
    );
  });
});

describe("the clipboard's HTML table", () => {
  it('gives the numbers behind the texts of each spreadsheet', async () => {
    const html = tableOf(
      '<td sdval="1234.5678" sdnum="1033;0;#,##0.00">1,234.57</td>',
      '<td class=xl65 x:num="0.14000000000000001">####</td>',
      '<td data-sheets-value="{&quot;1&quot;:3,&quot;3&quot;:1.234}">1,234</td>',
      '<td sdval="999">5</td>',
      '<td sdval="2.01">2.0</td>',
      '<td sdval="2.02">2.0</td>',
    );
    const texts = ['1,234.57', '0.14', '1,234', '5', '2.0', '2.0'];
    expect(await paste(texts, { html })).toEqual([1234.5678, 0.14, 1.234, 5, 2, 2]);
  });

  it('settles the order and century of a date, in both date systems', async () => {
    const html = tableOf('<td sdval="45355">03/04/24</td>', '<td sdval="8829">03/04/28</td>');
    const column = { dataType: 'date', locale: 'en-GB', html };
    expect(await paste(['03/04/24', '03/04/28'], column)).toEqual(['2024-03-04', '1928-03-04']);
  });

  it('keeps the lines of one cell together, as text', async () => {
    const html = tableOf('<td>l1<br>&lt;b&gt;<img src="x" onerror="fail()"><script>fail()</script></td>');
    expect(await paste(['l1', '<b>'], { dataType: 'string', html })).toEqual(['l1\n<b>', undefined]);
  });

  for (const [name, text, html, expected] of [
    ['keeps the spaces of the plain text', ' a  b\tc', tableOf('<td>a b<td>c'), [[' a  b', 'c']]],
    ['has the borders', 'a\nb\t\tc', tableOf('<td><p>a</p><p>b</p><td><br><td>\n c '), [['a\nb', '', 'c']]],
    ['stands in for missing text', '', tableOf('<th title="a>b">&#x1F600;&#65;&amp;lt;'), [['😀A&lt;']]],
    [
      'spreads merged cells',
      'a\tb\nc',
      tableOf('<td rowspan=2 colspan=2>a<td>b', '<td>c'),
      [
        ['a', '', 'b'],
        ['', '', 'c'],
      ],
    ],
    [
      'is not used for a selection with more in it',
      'Title\na',
      `<h1>Title</h1>${tableOf('<td>a')}`,
      [['Title'], ['a']],
    ],
    ['is not used when tables nest', 'a\nb', tableOf(`<td>a${tableOf('<td>b')}`), [['a'], ['b']]],
    ['is not used when it claims too many cells', 'a', tableOf('<td colspan=99999 rowspan=99999>a'), [['a']]],
  ] as const) {
    it(name, () => expect<unknown>(textsOf(text, html)).toEqual(expected));
  }
});
