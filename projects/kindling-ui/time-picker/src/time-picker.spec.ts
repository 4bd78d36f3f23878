import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { IgxPickerHarness } from 'kindling-ui/testing';
import { IgxTimePickerModule } from 'kindling-ui/time-picker';
import { click, expectAccessible, press, render, screen, textOf, within } from '../../test-support';
import { describeCellEditor } from '../../test-support/cell-editor';
import { describeFormControl, retype } from '../../test-support/forms';
import { pressAll } from '../../test-support/grid';

const PICKER = '<igx-time-picker aria-label="Time" BINDING />';
const column = (name: string) => within(screen.getByRole('listbox', { name }));
const usable = (name: string) =>
  column(name)
    .getAllByRole('option')
    .filter((option) => !option.ariaDisabled)
    .map(textOf)
    .join();
const pickNextHour = () => pressAll('Alt+ArrowDown', 'ArrowDown', 'Enter');

async function openPicker(value: unknown, attributes = '') {
  const control = new FormControl(value);
  const rendered = await render(
    PICKER.replace('BINDING', `[formControl]="control" ${attributes}`),
    [IgxTimePickerModule, ReactiveFormsModule],
    { control },
  );
  screen.getByRole('combobox').focus();
  await press('Alt+ArrowDown');
  return { ...rendered, control };
}

describeFormControl('igx-time-picker', {
  template: PICKER,
  imports: [IgxTimePickerModule],
  role: 'combobox',
  values: [null, '14:30', '15:30'],
  shown: ['', '02:30 PM'],
  incomplete: '25:00',
  read: (input) => input.value,
  enter: pickNextHour,
});

describeCellEditor('igx-time-picker', {
  template: PICKER,
  imports: [IgxTimePickerModule],
  values: ['14:30', '15:30'],
  enter: pickNextHour,
  hasPopup: true,
});

describe('igx-time-picker', () => {
  it('keeps the day of a Date, and goes back on Escape', async () => {
    const value = new Date(2024, 2, 9, 23, 30, 15);
    const { control, element } = await openPicker(value);
    await pressAll('ArrowDown', 'ArrowRight', 'End', 'ArrowRight', 'ArrowUp');
    expect(control.value).toEqual(new Date(2024, 2, 9, 0, 59, 15));
    await expectAccessible(element);
    await press('Escape');
    expect(control.value).toBe(value);
  });

  it('offers the steps within its limits, and the value between them', async () => {
    const { control } = await openPicker(
      '10:07',
      'locale="de" minValue="09:30" maxValue="11:00" [itemsDelta]="{ minutes: 15 }"',
    );
    expect([usable('Hours'), usable('Minutes')]).toEqual(['09,10,11', '00,07,15,30,45']);
    await click(column('Hours').getByText('09'));
    expect([control.value, usable('Minutes')]).toEqual(['09:30', '30,45']);
  });

  it('takes limits that span midnight', async () => {
    const { control } = await openPicker('23:00', 'inputFormat="HH:mm" minValue="22:00" maxValue="01:00"');
    expect([usable('Hours'), control.errors]).toEqual(['00,01,22,23', null]);
    await press('Escape');
    await retype('1200');
    expect(control.errors).toEqual({ minValue: true });
  });

  it('takes the suggested time on OK when it is empty', async () => {
    const { control } = await openPicker(null, 'valueType="iso" minValue="09:30" maxValue="09:30"');
    expect(screen.queryAllByRole('option', { selected: true })).toEqual([]);
    await click(screen.getByRole('button', { name: 'OK' }));
    expect(control.value).toBe('09:30');
  });

  it('works with the harness', async () => {
    const { fixture, control } = await openPicker('14:30');
    const picker = await TestbedHarnessEnvironment.loader(fixture).getHarness(IgxPickerHarness);
    await picker.clickTimeOption(2, 'AM');
    await picker.close();
    expect([control.value, await picker.isOpen()]).toEqual(['02:30', false]);
  });
});
