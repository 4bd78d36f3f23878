import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Injector, signal, untracked } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { FormField, form } from '@angular/forms/signals';
import { DateRangeType } from 'kindling-ui/core';
import { IgxDatePickerModule, IgxDateRangePickerModule } from 'kindling-ui/date-picker';
import { today } from 'kindling-ui/internal/dates';
import { IgxPickerHarness } from 'kindling-ui/testing';
import { click, expectAccessible, press, render, screen, settle } from '../../test-support';
import { describeCellEditor } from '../../test-support/cell-editor';
import { describeFormControl, retype } from '../../test-support/forms';
import { cellAt, editor, openEditor, pressAll, renderGrid } from '../../test-support/grid';

const IMPORTS = [IgxDatePickerModule, IgxDateRangePickerModule];
const DAY = '<igx-date-picker aria-label="Day" BINDING />';
const RANGE = '<igx-date-range-picker aria-label="Stay" BINDING />';
const STAY = Object.freeze({ start: '2024-03-09', end: '2024-03-12' });
const inputs = () => screen.getAllByRole<HTMLInputElement>('combobox');
const texts = () => inputs().map((input) => input.value);
const cell = (name: string) => document.querySelector<HTMLElement>(`td[aria-label*="${name},"]`)!;
const button = (name: string) => screen.getByRole<HTMLButtonElement>('button', { name });

async function focusPicker(template: string, value: unknown, attributes = '', props: object = {}) {
  const control = new FormControl(value);
  const rendered = await render(
    template.replace('BINDING', `[formControl]="control" ${attributes}`),
    [IMPORTS, FormsModule, ReactiveFormsModule],
    { control, log: [], ...props },
  );
  inputs()[0].focus();
  return { ...rendered, control };
}

async function pickDays(...names: string[]) {
  await press('Alt+ArrowDown');
  for (const name of names) {
    await click(cell(name));
  }
}

describeFormControl('igx-date-picker', {
  template: DAY,
  imports: IMPORTS,
  role: 'combobox',
  values: [null, '2024-03-09', '2024-03-20'],
  shown: ['', '03/09/2024'],
  incomplete: '2024-02-30',
  read: (input) => input.value,
  enter: () => pickDays('March 20'),
});

describeFormControl('igx-date-range-picker', {
  template: RANGE,
  imports: IMPORTS,
  role: 'combobox',
  name: 'Stay Start date',
  values: [null, STAY, { start: '2024-03-20', end: '2024-04-02' }],
  shown: [
    ['', ''],
    ['03/09/2024', '03/12/2024'],
  ],
  incomplete: { start: '2024-03-09', end: null },
  read: texts,
  enter: () => pickDays('March 20', 'April 2'),
});

describeCellEditor('igx-date-picker', {
  template: DAY,
  imports: IMPORTS,
  values: [new Date(2024, 2, 9), new Date(2024, 2, 20)],
  enter: () => pickDays('March 20'),
  hasPopup: true,
});

describeCellEditor('igx-date-range-picker', {
  template: RANGE,
  imports: IMPORTS,
  values: [STAY, { start: '2024-03-09', end: '2024-03-10' }],
  enter: () => pressAll('Alt+ArrowDown', 'Enter', 'ArrowRight', 'Enter'),
  hasPopup: true,
});

for (const [template, value] of [
  [DAY, '2024-03-09'],
  [RANGE, STAY],
] as const) {
  describe(`${template} with signal forms`, () => {
    it('keeps half-typed text, and is invalid until it is whole', async () => {
      const model = signal<unknown>(value);
      let field;
      const getField = () => (field ??= untracked(() => form(model, { injector: TestBed.inject(Injector) })));
      await render(template.replace('BINDING', '[formField]="getField()"'), [IMPORTS, FormField], { getField });
      inputs()[0].focus();
      await retype('0309');
      inputs()[0].blur();
      await settle();
      expect([texts()[0], field().invalid()]).toEqual(['0309', true]);
      inputs()[0].focus();
      await retype('03092024');
      expect([model(), field().invalid()]).toEqual([value, false]);
    });
  });
}

describe('igx-date-picker', () => {
  it('opens on its day, keeps focus inside, and returns it with the choice', async () => {
    const { control, element } = await focusPicker(DAY, '2024-03-09T14:30', 'cancelButtonLabel="Cancel"');
    await press('Alt+ArrowDown');
    expect([document.activeElement, control.touched]).toEqual([cell('March 9'), false]);
    await expectAccessible(element);
    button('Cancel').focus();
    await press('Tab');
    expect(document.activeElement).toBe(button('Previous month'));
    cell('March 9').focus();
    await pressAll('PageDown', 'Enter');
    expect([control.value, document.activeElement, inputs()[0].ariaExpanded]).toEqual([
      '2024-04-09T14:30',
      inputs()[0],
      'false',
    ]);
  });

  it('opens at its limits, and refuses what they rule out', async () => {
    const { control } = await focusPicker(
      DAY,
      null,
      'minValue="2124-03-09" todayButtonLabel="Today" [disabledDates]="off"',
      {
        off: [{ type: DateRangeType.Specific, dateRange: ['2124-03-15'] }],
      },
    );
    await pickDays('March 8', 'March 15');
    expect([control.value, button('Today').disabled]).toEqual([null, true]);
    await click(cell('March 9'));
    expect([control.value, control.errors]).toEqual([new Date(2124, 2, 9), null]);
    await retype('03152124');
    expect(control.errors).toEqual({ dateIsDisabled: true });
  });

  it('shows an error for half-typed text without a form, until the calendar replaces it', async () => {
    const { host } = await render(
      DAY.replace('BINDING', '[(value)]="day" (validationFailed)="log.push($event.prevValue)"'),
      IMPORTS,
      { day: '2024-03-09', log: [] },
    );
    inputs()[0].focus();
    await retype('04');
    inputs()[0].blur();
    await settle();
    expect([host.day, texts(), inputs()[0].ariaInvalid, host.log]).toEqual([null, ['04'], 'true', ['2024-03-09']]);
    await click(button('Choose a date'));
    await press('Enter');
    inputs()[0].blur();
    await settle();
    expect([host.day, inputs()[0].ariaInvalid]).toEqual([today().toString(), null]);
  });

  for (const key of ['Enter', 'Tab']) {
    it(`does not let ${key} save an impossible date in a grid, and says why`, async () => {
      const { grid } = await renderGrid(
        `<igx-grid primaryKey="id" height="200px" [data]="data"><igx-column field="day" editable>
          <ng-template igxCellEditor let-cell="cell"><igx-date-picker [(ngModel)]="cell.editValue" /></ng-template>
        </igx-column></igx-grid>`,
        { data: [{ id: 1, day: '2024-03-09' }] },
        [],
        IMPORTS,
      );
      await openEditor(cellAt(0, 0));
      await retype('02/30/2024');
      await press(key);
      expect([editor().value, grid.getRowData(1).day]).toEqual(['02/30/2024', '2024-03-09']);
      expect(document.getElementById(editor().getAttribute('aria-errormessage')!)?.textContent).toContain('valid date');
      await retype('2/3/24');
      await press(key);
      expect(grid.getRowData(1).day).toBe('2024-02-03');
    });
  }

  it("is a modal dialog when asked, and takes the app's own buttons", async () => {
    const { control } = await focusPicker(
      `<igx-date-picker aria-label="Day" mode="dialog" BINDING>
        <igx-picker-toggle igxPrefix>Pick</igx-picker-toggle>
        <ng-template igxPickerActions let-calendar><button (click)="calendar.deselectDate()">None</button></ng-template>
      </igx-date-picker>`,
      '2024-03-09',
    );
    expect([inputs()[0].readOnly, button('Choose a date').textContent]).toEqual([true, 'Pick']);
    await click(inputs()[0]);
    expect(screen.getByRole('dialog').ariaModal).toBe('true');
    await click(button('None'));
    expect(control.value).toBeNull();
  });

  it('has a harness', async () => {
    const { fixture, control } = await focusPicker(DAY, '');
    const picker = await TestbedHarnessEnvironment.loader(fixture).getHarness(IgxPickerHarness);
    await picker.setText('02/30/2024');
    expect(await picker.isValid()).toBeFalse();
    await picker.setText('02/03/2024');
    await (await picker.getCalendar()).clickCell('29');
    expect([control.value, await picker.getText(), await picker.isOpen()]).toEqual(['2024-02-29', '02/29/2024', false]);
  });
});

describe('igx-date-range-picker', () => {
  it('changes once, when both ends are chosen, and not at all on Escape', async () => {
    const { host, element } = await focusPicker(RANGE, STAY, '(valueChange)="log.push($event)"');
    await pickDays('March 20');
    await expectAccessible(element);
    await press('Escape');
    await pickDays('March 5', 'March 5');
    expect(host.log).toEqual([{ start: '2024-03-05', end: '2024-03-05' }]);
  });

  it('takes typed ends in the form of the other, and never swaps them', async () => {
    const { control } = await focusPicker(
      '<igx-date-range-picker BINDING><igx-picker-clear /></igx-date-range-picker>',
      { start: '2024-03-09', end: null },
    );
    inputs()[1].focus();
    await retype('03012024');
    expect([control.value, control.errors, await press('Enter')]).toEqual([
      { start: '2024-03-09', end: '2024-03-01' },
      { range: true },
      true,
    ]);
    await click(button('Clear'));
    expect([control.value, control.errors]).toEqual([null, null]);
  });

  it('offers presets within its limits', async () => {
    const { control } = await focusPicker(
      RANGE,
      null,
      'usePredefinedRanges valueType="iso" minValue="2025-01-01" [customRanges]="own"',
      {
        own: [{ label: 'Too early', dateRange: STAY }],
      },
    );
    await press('Alt+ArrowDown');
    expect(button('Too early').disabled).toBeTrue();
    await click(button('Last 7 days'));
    expect(control.value).toEqual({ start: today().subtract({ days: 6 }).toString(), end: today().toString() });
  });

  for (const [outer, start, end] of [
    ['[(ngModel)]="stay"', '', ''],
    ['', '[(ngModel)]="stay.start"', '[(ngModel)]="stay.end"'],
  ]) {
    it(`works with the app's two inputs, and ${outer || start}`, async () => {
      const { host, element } = await focusPicker(
        `<igx-date-range-picker inputFormat="dd.MM.yyyy" ${outer}>
          <igx-date-range-start><label igxLabel>From</label><input igxInput igxDateTimeEditor ${start} /><igx-picker-toggle /></igx-date-range-start>
          <igx-date-range-end><label igxLabel>To</label><input igxInput igxDateTimeEditor ${end} /></igx-date-range-end>
        </igx-date-range-picker>`,
        null,
        '',
        { stay: { ...STAY } },
      );
      inputs()[0].blur();
      expect(texts()).toEqual(['09.03.2024', '12.03.2024']);
      await click(button('Choose a date'));
      await click(cell('March 20'));
      await click(cell('March 22'));
      expect(host.stay).toEqual({ start: '2024-03-20', end: '2024-03-22' });
      await expectAccessible(element);
    });
  }
});
