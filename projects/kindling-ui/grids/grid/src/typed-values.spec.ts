import { formatDate } from '@angular/common';
import * as fc from 'fast-check';
import { SEEDED, click, expectAccessible, press, screen, settle, textOf, waitFor } from '../../../test-support';
import { sendClipboard } from '../../../test-support/clipboard';
import {
  alertText,
  button,
  cellAt,
  columnTexts,
  edit,
  editor,
  openEditor,
  pick,
  renderGrid,
  scroller,
  type,
} from '../../../test-support/grid';
import { SPELLING_LOCALES, spellings } from '../../../test-support/spellings';

async function setUp(column: string, values: unknown[], options = '', props = {}) {
  const data = values.map((value, id) => ({ id, value }) as any);
  const rendered = await renderGrid(
    `<igx-grid primaryKey="id" height="500px" aria-label="Values" [data]="data" ${options}>
      <igx-column field="value" header="Value" width="300px" editable ${column} />
    </igx-grid>`,
    { data, ...props },
  );
  await settle();
  return { ...rendered, data, values: () => data.map(({ value }) => value) };
}

const message = () => textOf(screen.queryByRole('tooltip'));

/** Enters texts into the first cell without waiting for frames, and gives what is stored, or the message. */
async function setUpEntry(dataType: string) {
  const { grid, host, data, fixture } = await setUp(`dataType="${dataType}"`, [null], '[locale]="locale"', {
    locale: 'en-US',
  });
  await pick(cellAt(0, 0));
  await sendClipboard('paste');
  const key = (name: string) =>
    document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', { key: name, bubbles: true, cancelable: true }));
  const ways = {
    typed: ([first, ...rest]: string) => {
      key(first);
      rest.forEach((character) => key(character) && document.execCommand('insertText', false, character));
      key('Enter');
    },
    'typed over': (text: string) => {
      key('F2');
      editor().select();
      [...text].forEach((character) => document.execCommand('insertText', false, character));
      key('Enter');
    },
    pasted: (text: string) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      scroller().dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    },
  };
  return (way: keyof typeof ways, text: string, locale: string, before: unknown) => {
    host.locale = locale;
    grid.updateCell(before, 0, 'value');
    fixture.detectChanges();
    ways[way](text);
    fixture.detectChanges();
    const problem = editor() ? message() : way === 'pasted' ? alertText() : undefined;
    key('Escape');
    return { value: data[0].value, problem };
  };
}

const WAYS = fc.constantFrom('typed', 'typed over', 'pasted') as fc.Arbitrary<'typed' | 'typed over' | 'pasted'>;

describe('what is typed or pasted into a cell', () => {
  for (const [kind, format] of [
    ['date', 'y-MM-dd'],
    ['time', 'HH:mm:ss'],
    ['dateTime', "y-MM-dd'T'HH:mm:ss"],
  ] as const) {
    it(`is the ${kind} that was meant, in each usual spelling`, async () => {
      const enter = await setUpEntry(kind);
      const before = fc.constantFrom(null, new Date(2026, 11, 24, 14, 30));
      fc.assert(
        fc.property(spellings(kind), WAYS, before, ({ locale, text, iso }, way, old) => {
          const { value, problem } = enter(way, text, locale, old);
          // A paste may come from another country, so it asks about what can be read in two ways.
          const isUnclear = way === 'pasted' && problem?.includes('two ways');
          // A bare 1:15 in place of 2:30 PM may mean either half of the day.
          if (isUnclear || (old && problem?.includes('AM or PM') && !/[ap]\.?m/i.test(text))) {
            throwUnless(value).toBe(old);
          } else {
            throwUnless([value && formatDate(value, format, 'en-US'), problem]).toEqual([iso, undefined]);
          }
        }),
        { ...SEEDED, numRuns: 120 },
      );
      expect(editor()).toBeUndefined();
    });
  }

  for (const [dataType, style] of [
    ['number', 'decimal'],
    ['currency', 'currency'],
    ['percent', 'percent'],
  ] as const) {
    it(`is the ${dataType} that was meant, in each usual spelling`, async () => {
      const enter = await setUpEntry(dataType);
      const spelling = fc.record({
        hundredths: fc.oneof(fc.integer({ min: -99_999_999, max: 99_999_999 }), fc.integer({ min: 0, max: 300 })),
        locale: fc.constantFrom(...SPELLING_LOCALES, 'de-CH', 'en-IN', 'ar-EG'),
        useGrouping: fc.boolean(),
        minimumFractionDigits: fc.constantFrom(0, 2),
        hasSign: fc.boolean(),
      });
      fc.assert(
        fc.property(
          spelling,
          WAYS,
          fc.constantFrom(null, 0.2),
          ({ hundredths, locale, hasSign, ...digits }, way, old) => {
            const meant = Number(`${hundredths}e${style === 'percent' ? -4 : -2}`);
            const options = { ...digits, maximumFractionDigits: 2 };
            const text =
              hasSign && style === 'percent'
                ? meant.toLocaleString(locale, { ...options, style })
                : (hundredths / 100).toLocaleString(locale, options);
            const { value, problem } = enter(way, text, locale, old);
            const mayBeFraction =
              way === 'pasted' && style === 'percent' && !hasSign && meant && Math.abs(meant) <= 0.01;
            throwUnless([value, problem]).toEqual(
              mayBeFraction ? [old, jasmine.stringContaining('%')] : [meant, undefined],
            );
          },
        ),
        { ...SEEDED, numRuns: 80 },
      );
      expect(editor()).toBeUndefined();
    });
  }

  for (const [column, text, reason] of [
    ['dataType="date"', '15/1/2026', 'such as 12/31/2030'],
    ['dataType="date"', '2/30/2026', 'such as 12/31/2030'],
    ['dataType="date"', '1/20/202', 'such as 12/31/2030'],
    ['dataType="time"', '25:00', 'such as 02:30 PM'],
    [`dataType="dateTime" [pipeArgs]="{ timezone: 'Europe/Oslo' }"`, '3/29/2026 2:30', 'clocks skip'],
    ['dataType="currency"', '€12.50', 'Enter a number'],
    ['dataType="currency"', '10%', 'Enter a number'],
    ['dataType="number"', '12345678901234.5678', 'Enter a number'],
    ['dataType="percent"', 'ten', 'such as 12.5%'],
  ]) {
    it(`stays in the editor with a reason, for ${text} in a column with ${column}`, async () => {
      const { values } = await setUp(column, [null]);
      await edit(cellAt(0, 0), text);
      expect([values(), editor().value, message()]).toEqual([[null], text, jasmine.stringContaining(reason)]);
    });
  }
});

describe('a time without AM or PM', () => {
  it('is asked about when it replaces one of the afternoon', async () => {
    const { values } = await setUp('dataType="time"', ['08:00', '14:30']);
    await edit(cellAt(0, 0), '9:15');
    await edit(cellAt(1, 0), '1:15');
    expect([values(), message()]).toEqual([['09:15', '14:30'], 'Add AM or PM to the time.']);
  });
});

describe('a text column that shows its values in another form', () => {
  const phone = (value) => value?.replace(/^(\d{3})(\d{3})(\d{4})$/, '($1) $2-$3');
  async function setUpText(attributes: string, editor: string, values: string[], formatter: unknown = phone) {
    const data = values.map((value, id) => ({ id, value }));
    await renderGrid(
      `<igx-grid primaryKey="id" height="400px" [data]="data" [clipboardOptions]="{ copyHeaders: false }">
        <igx-column field="value" editable [formatter]="formatter" ${attributes}>${
          editor && `<ng-template igxCellEditor let-cell="cell" let-control="formControl">${editor}</ng-template>`
        }</igx-column>
      </igx-grid>`,
      { data, formatter },
    );
    await pick(cellAt(0, 0));
    return () => data.map(({ value }) => value);
  }

  for (const binding of ['[formControl]="control"', '[(ngModel)]="cell.editValue"']) {
    const masked = `<input igxMask="(000) 000-0000" ${binding} />`;

    it(`reads a paste through the mask of its editor, with ${binding}`, async () => {
      const values = await setUpText('pattern="[0-9]{10}"', masked, ['2025550101', '', '', '2025550104']);
      const copied = (await sendClipboard('copy')).getData('text/plain');
      await pick(cellAt(1, 0));
      await sendClipboard('paste', `${copied}\n1 (800) 555-0199\n555-0199`);
      expect([copied, values()]).toEqual(['(202) 555-0101', ['2025550101', '2025550101', '8005550199', '2025550104']]);
      expect(alertText()).toContain('555-0199');
    });

    it(`does not save a half-filled mask, with ${binding}`, async () => {
      const values = await setUpText('', masked, ['2025550101']);
      await edit(cellAt(0, 0), '555');
      expect([values(), message()]).toEqual([['2025550101'], 'Fill in all required positions.']);
    });
  }

  it('stores a paste without what its formatter adds', async () => {
    const values = await setUpText('', '', ['A7', 'B8', 'C9'], (value) => `No. ${value}`);
    await sendClipboard('paste', 'No. X-1\nY-2');
    expect(values()).toEqual(['X-1', 'Y-2', 'C9']);
  });
});

describe('a percentage', () => {
  it('is edited, copied and filtered as it is shown', async () => {
    const { values } = await setUp('dataType="percent"', [0.07, 0.2, '0.1250'], 'allowFiltering');
    const shown: string[] = [];
    for (const row of [0, 1, 2]) {
      await openEditor(cellAt(row, 0));
      shown.push(editor().value);
      await type(String(10 + row));
      await press('Enter');
    }
    expect([shown, values()]).toEqual([
      ['7%', '20%', '12.50%'],
      [0.1, 0.11, '0.12'],
    ]);
    expect((await sendClipboard('copy')).getData('text/plain')).toBe('Value\r\n12%');
    await type('11', screen.getByRole('textbox', { name: 'Filter Value' }) as HTMLInputElement);
    expect(columnTexts()).toEqual(['11%']);
  });

  it('has its limits named as percentages', async () => {
    await setUp('dataType="percent" max="1"', [0]);
    await edit(cellAt(0, 0), '150', null);
    expect(message()).toBe('Enter 100% or less');
  });

  it('is pasted without its sign where the column cannot be one of fractions', async () => {
    const { values } = await setUp('dataType="percent"', [0, 0, 0]);
    await pick(cellAt(0, 0));
    await sendClipboard('paste', '0.5\n12\n3%');
    expect(values()).toEqual([0.005, 0.12, 0.03]);
  });
});

describe('the editor of a date', () => {
  for (const [column, shown] of [
    [`[editorOptions]="{ dateTimeFormat: 'dd.MM.yyyy' }"`, '24.12.1948'],
    [`[pipeArgs]="{ format: 'd/M/yy' }"`, '24/12/1948'],
  ]) {
    it(`follows the order of ${column}, also for a paste`, async () => {
      const { values } = await setUp(`dataType="date" ${column}`, ['1948-12-24', null]);
      await openEditor(cellAt(0, 0));
      expect(editor().value).toBe(shown);
      await type('3/4/26');
      await press('Enter');
      await pick(cellAt(1, 0));
      await sendClipboard('paste', '5/6/2026');
      expect(values()).toEqual(['2026-04-03', '2026-06-05']);
    });
  }

  it('has a calendar that keeps the time of day', async () => {
    const { values, element } = await setUp('dataType="dateTime"', ['2026-12-24T14:30']);
    await openEditor(cellAt(0, 0));
    await press('Alt+ArrowDown');
    await waitFor(() => throwUnless(textOf(document.activeElement)).toBe('24'));
    await expectAccessible(element);
    await press('Escape');
    expect([screen.queryByRole('dialog'), document.activeElement]).toEqual([null, editor()]);
    await click(button('Choose a date'));
    await screen.findByRole('dialog');
    await press('ArrowRight');
    await press('Enter');
    expect([editor().value, document.activeElement]).toEqual(['12/25/2026 02:30 PM', editor()]);
    await press('Enter');
    expect(values()).toEqual(['2026-12-25T14:30']);
  });

  it('is also that of the filter row', async () => {
    await setUp('dataType="date"', ['2026-01-15', '2026-11-05', '2026-01-20'], 'allowFiltering');
    await type('1/15/2026', screen.getByRole('textbox', { name: 'Filter Value' }) as HTMLInputElement);
    expect(columnTexts()).toEqual(['Jan 15, 2026']);
    await click(button('Choose a date'));
    await click(await screen.findByRole('gridcell', { name: /January 20/ }));
    expect(columnTexts()).toEqual(['Jan 20, 2026']);
  });
});
