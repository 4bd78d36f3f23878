import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import * as fc from 'fast-check';
import { DatePart, IgxDateTimeEditorDirective } from 'kindling-ui/date-time-editor';
import { IgxInputDirective } from 'kindling-ui/input-group';
import { IgxMaskHarness } from 'kindling-ui/testing';
import { SEEDED, press, render, screen, settle, takeErrors } from '../../test-support';
import { describeCellEditor } from '../../test-support/cell-editor';
import { describeFormControl, retype, typeInto } from '../../test-support/forms';

const IMPORTS = [IgxDateTimeEditorDirective, IgxInputDirective];
const EDITOR = '<input igxInput igxDateTimeEditor aria-label="Day" BINDING />';
const input = () => screen.getByRole<HTMLInputElement>('textbox');

async function focusEditor(value: unknown, attributes = 'igxDateTimeEditor', props: object = {}) {
  const control = new FormControl(value);
  const rendered = await render(`<input [formControl]="control" ${attributes} />`, [IMPORTS, ReactiveFormsModule], {
    control,
    log: [],
    ...props,
  });
  input().focus();
  return { ...rendered, control, editor: rendered.get(IgxDateTimeEditorDirective) };
}

describeFormControl('igxDateTimeEditor', {
  template: EDITOR,
  imports: IMPORTS,
  role: 'textbox',
  values: [null, '2024-03-09', '2025-01-02'],
  shown: ['', '03/09/2024'],
  incomplete: '2024-02-30',
  read: (element) => element.value,
  enter: () => retype('1/2/2025'),
});

describeCellEditor('igxDateTimeEditor', {
  template: EDITOR,
  imports: IMPORTS,
  values: ['2024-03-09', '2025-01-02'],
  enter: () => retype('01022025'),
});

describe('igxDateTimeEditor', () => {
  it('accepts exactly the dates that exist', async () => {
    const { control } = await focusEditor('', 'igxDateTimeEditor="dd.MM.yyyy"');
    const dates = fc.record({
      year: fc.integer({ min: 1890, max: 2110 }),
      month: fc.nat(13),
      day: fc.constantFrom(0, 1, 28, 29, 30, 31, 32),
    });
    const agrees = ({ year, month, day }) => {
      const date = new Date(Date.UTC(year, month - 1, day));
      const exists = month >= 1 && month <= 12 && date.getUTCDate() === day;
      input().select();
      typeInto(input(), `${day}.${month}.${year}`);
      expect(control.value).toBe(exists ? date.toISOString().slice(0, 10) : null);
    };
    await fc.assert(
      fc.asyncProperty(dates, async (date) => agrees(date)),
      SEEDED,
    );
  });

  for (const shown of ['02/30/2024', '13012024', '3/9/202', '03']) {
    it(`keeps ${shown} in view as invalid, until a reset`, async () => {
      const { control, host } = await focusEditor(
        '2024-03-09',
        'igxDateTimeEditor displayFormat="longDate" (validationFailed)="log.push($event)"',
      );
      await retype(shown);
      expect(await press('Enter'))
        .withContext('Enter is kept from the form')
        .toBeTrue();
      input().blur();
      await settle();
      expect([input().value, control.value, control.errors, input().validity.valid]).toEqual([
        shown,
        null,
        { value: true },
        false,
      ]);
      expect(host.log).toEqual([{ oldValue: '2024-03-09', newValue: null, userInput: shown }]);
      control.reset();
      await settle();
      expect([input().value, control.errors, input().validity.valid]).toEqual(['', null, true]);
    });
  }

  for (const [format, locale, shown] of [
    ['', 'de', '09.03.2024'],
    ['', 'ja', '2024/03/09'],
    ['', 'ar-EG', '09/03/2024'],
    ['', 'bg', '09.03.2024 г.'],
    ['shortTime', 'en-US', '02:05 PM'],
    ['shortTime', 'fr-CA', '14 h 05'],
    ['a hh:mm', 'ja', '午後 02:05'],
    ['yy-M-dTH:mm:ss.SSS', 'en', '24-03-09T14:05:06.007'],
  ]) {
    it(`shows ${shown} for "${format}" in ${locale}, and reads it back`, async () => {
      const value = new Date(2024, 2, 9, 14, 5, 6, 7);
      const { control } = await focusEditor(value, `igxDateTimeEditor="${format}" locale="${locale}"`);
      expect(input().value).toBe(shown);
      await retype(shown);
      expect([control.value, control.dirty]).toEqual([value, true]);
    });
  }

  for (const [before, format, typed, after] of [
    ['09:00', 'hh:mm tt', '1230a', '00:30'],
    ['09:00:15', 'hh:mm a', '1230p', '12:30:15'],
    ['2024-03-09T09:00', 'HH:mm', '1745', '2024-03-09T17:45'],
    ['2024-03-09', 'dd.MM.yyyy HH:mm', '010220251745', '2025-02-01T17:45'],
    ['2024-01-31', 'MM/yyyy', '022023', '2023-02-28'],
    ['1931-03-09', 'dd/MM/yy', '010231', '1931-02-01'],
    ['', 'dd/MM/yy', '010299', '1999-02-01'],
    ['2024-01-31', 'MM/yyyy', '3.23', '2023-03-31'],
    ['2024-01-31', 'dd/MM', '5-3', '2024-03-05'],
    ['10:00:00', 'mm:ss', '0530', '10:05:30'],
    ['2024-03-09T09:00', 'short', '1/15/27', '2027-01-15T00:00'],
    ['2024-03-09T09:00', 'shortDate', '1/5/27 10:30', '2027-01-05T09:00'],
    ['0050-03-09', 'yyyy-MM-dd', '0050-01-02', '0050-01-02'],
    ['2024-03-09', 'yyyy-MM-dd', '0050-01-02', null],
  ] as const) {
    it(`turns ${before} into ${after}`, async () => {
      const { control } = await focusEditor(before, `igxDateTimeEditor="${format}"`);
      await retype(typed);
      expect(control.value).toEqual(after);
    });
  }

  it('spins the part at the caret, and no other but a day that the month lacks', async () => {
    const { control, editor } = await focusEditor('2024-01-31', 'igxDateTimeEditor [spinDelta]="{ year: 10 }"');
    const seen: unknown[] = [];
    for (const [caret, key] of [
      [1, 'ArrowUp'],
      [5, 'ArrowUp'],
      [8, 'ArrowDown'],
    ] as const) {
      input().setSelectionRange(caret, caret);
      await press(key);
      seen.push(control.value, input().selectionStart);
    }
    editor.spinLoop = false;
    editor.decrement(DatePart.Month, 5);
    expect([...seen, control.value]).toEqual(['2024-02-29', 1, '2024-02-01', 5, '2014-02-01', 8, '2014-01-01']);
  });

  it('compares its limits by day, and follows them', async () => {
    const { control, host } = await focusEditor(
      new Date(2024, 2, 9),
      'igxDateTimeEditor [minValue]="min" maxValue="2024-03-20"',
      { min: new Date(2024, 2, 9, 15) },
    );
    expect(control.errors).toBeNull();
    host.min = '2024-03-10';
    await settle();
    expect(control.errors).toEqual({ minValue: true });
    await retype('03212024');
    expect([control.value, control.errors]).toEqual([new Date(2024, 2, 21), { maxValue: true }]);
  });

  it('takes pasted ISO text in any format', async () => {
    const { control } = await focusEditor('');
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', '2024-03-09\n');
    input().dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    expect([input().value, control.value]).toEqual(['03/09/2024', '2024-03-09']);
  });

  it('reports a format that cannot be typed, and works with the mask harness', async () => {
    const { fixture, control } = await focusEditor(
      '2024-03-09',
      'igxDateTimeEditor="dd MMM yyyy" displayFormat="dd MMM yyyy"',
    );
    expect(String(takeErrors())).toMatch(/igxDateTimeEditor: "MMM" cannot be typed/);
    const harness = await TestbedHarnessEnvironment.loader(fixture).getHarness(IgxMaskHarness);
    await harness.setText('04/01/2024');
    input().blur();
    expect([control.value, await harness.getText()]).toEqual(['2024-04-01', '01 Apr 2024']);
  });
});
