import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { FormsModule } from '@angular/forms';
import { IgxCalendarComponent, IgxCalendarModule } from 'kindling-ui/calendar';
import { DateRangeType } from 'kindling-ui/core';
import { IgxCalendarHarness } from 'kindling-ui/testing';
import { click, expectAccessible, press, render, screen, settle, takeErrors, textOf } from '../../test-support';
import { describeFormControl } from '../../test-support/forms';
import { pressAll } from '../../test-support/grid';

const cell = (name: string) => document.querySelector<HTMLElement>(`td[aria-label*="${name}"]`)!;
const tabStop = () => document.querySelector<HTMLInputElement>('td[tabindex="0"], td[aria-disabled]')!;
const focused = () => document.activeElement!.ariaLabel;
const selected = () => [...document.querySelectorAll('td[aria-selected=true]')].map(textOf).join();
const titles = () => [...document.querySelectorAll('.igx-calendar__title')].map(textOf);

async function renderCalendar(value: unknown, attributes = '', props: object = {}) {
  const rendered = await render(
    `<igx-calendar [(ngModel)]="value" ${attributes} />`,
    [IgxCalendarModule, FormsModule],
    { value, log: [], ...props },
  );
  const calendar = rendered.get(IgxCalendarComponent);
  calendar.focus();
  return { ...rendered, calendar };
}

for (const [tag, shown, entered] of [
  ['igx-calendar', '9', '2024-03-10'],
  ['igx-month-picker', 'Mar', '2024-04-01'],
]) {
  describeFormControl(tag, {
    template: `<${tag} BINDING />`,
    imports: [IgxCalendarModule],
    role: 'group',
    focusable: tabStop,
    values: [null, '2024-03-09', entered],
    shown: ['', shown],
    read: selected,
    enter: async () => {
      await pressAll('ArrowRight', 'Enter');
      tabStop().blur();
    },
  });
}

describe('igx-calendar', () => {
  for (const [before, after] of [
    ['2024-03-09', '2024-03-20'],
    ['2024-03-09T14:30:05.123456', '2024-03-20T14:30:05.123456'],
    ['2024-03-09 14:30', '2024-03-20 14:30'],
    ['2024-03-09T12:00:00+05:30', '2024-03-20T12:00:00+05:30'],
    [new Date(2024, 2, 9, 14, 30), new Date(2024, 2, 20, 14, 30)],
    [new Date(2024, 2, 9).getTime(), new Date(2024, 2, 20).getTime()],
  ]) {
    it(`keeps the form and the time of ${JSON.stringify(before)}`, async () => {
      const { host } = await renderCalendar(before);
      await click(cell('March 20'));
      expect(host.value).toEqual(after);
    });
  }

  it('follows the keys of a date grid, across months and leap days', async () => {
    const { host, element } = await renderCalendar(
      '2024-01-31',
      '(viewDateChanged)="log.push($event.currentValue.getMonth())"',
    );
    const seen: unknown[] = [];
    for (const key of ['PageDown', 'Shift+PageDown', 'ArrowDown', 'Home', 'End', 'ArrowUp', 'ArrowLeft']) {
      await press(key);
      seen.push(focused()!.replace(/^\w+, /, ''));
    }
    expect(seen).toEqual([
      'February 29, 2024',
      'February 28, 2025',
      'March 7, 2025',
      'March 2, 2025',
      'March 8, 2025',
      'March 1, 2025',
      'February 28, 2025',
    ]);
    expect([host.value, host.log]).toEqual(['2024-01-31', [1, 1, 2, 1]]);
    await expectAccessible(element);
  });

  for (const [attributes, weekday, title] of [
    ['', 'Sunday', 'March 2024'],
    ['locale="de"', 'Montag', 'März 2024'],
    ['locale="ar-EG"', 'السبت', 'مارس ٢٠٢٤'],
    ['locale="th"', 'วันอาทิตย์', 'มีนาคม 2024'],
    ['weekStart="3"', 'Wednesday', 'March 2024'],
  ]) {
    it(`starts the week on ${weekday} with ${attributes}`, async () => {
      await renderCalendar('2024-03-09', attributes);
      expect([screen.getAllByRole('columnheader')[0].ariaLabel, titles()]).toEqual([weekday, [title]]);
    });
  }

  it('numbers weeks as ISO 8601 does', async () => {
    await renderCalendar('2021-01-15', 'showWeekNumbers weekStart="1"');
    expect(screen.getAllByRole('rowheader').map(textOf)).toEqual(['53', '1', '2', '3', '4', '5']);
  });

  it('toggles days, and keeps them in order in a new array', async () => {
    const { host } = await renderCalendar(Object.freeze(['2024-03-09', '2024-03-12']), 'selection="multi"');
    await click(cell('March 4,'));
    await click(cell('March 9,'));
    expect(host.value).toEqual(['2024-03-04', '2024-03-12']);
  });

  it('takes a range backwards over two months, without its disabled days', async () => {
    const { host, element } = await renderCalendar(
      ['2024-03-05', '2024-03-07'],
      'selection="range" monthsViewNumber="2" [disabledDates]="off" [specialDates]="special" (rangeSelected)="log.push($event)"',
      {
        off: [{ type: DateRangeType.Weekends }],
        special: [{ type: DateRangeType.Specific, dateRange: [new Date(2024, 3, 1, 23)] }],
      },
    );
    expect([selected(), cell('April 1,').ariaDescription]).toEqual(['5,6,7', 'Special day']);
    await click(cell('April 1,'));
    await click(cell('March 30,'));
    expect(host.value).toEqual(['2024-04-01']);
    await click(cell('March 28,'));
    expect([host.value, titles()]).toEqual([
      ['2024-03-28', '2024-03-29', '2024-04-01'],
      ['March 2024', 'April 2024'],
    ]);
    expect(host.log).toEqual([{ start: '2024-03-28', end: '2024-04-01' }]);
    await expectAccessible(element);
  });

  it('goes to another year and month through its views, and keeps focus', async () => {
    const { host, element } = await renderCalendar('2024-03-31', '(activeViewChanged)="log.push($event)"');
    await click(screen.getByRole('button', { name: 'March 2024' }));
    await click(screen.getByRole('button', { name: '2024' }));
    await expectAccessible(element);
    await pressAll('PageUp', 'Enter', 'ArrowLeft', 'Enter', 'Enter');
    expect([host.value, host.log]).toEqual(['2012-02-29', ['year', 'decade', 'year', 'month']]);
  });

  it('stops at the first and the last day that there is', async () => {
    const { host } = await renderCalendar('0001-01-01');
    await pressAll('ArrowLeft', 'PageUp', 'ArrowRight', 'Enter');
    expect(host.value).toBe('0001-01-02');
    host.value = '9999-12-31';
    await settle();
    tabStop().focus();
    await pressAll('ArrowRight', 'PageDown', 'Enter');
    expect([host.value, selected()]).toEqual(['9999-12-31', '31']);
  });

  it('selects and deselects from code, as ISO text when asked', async () => {
    const { host, calendar } = await renderCalendar(null, 'selection="multi" valueType="iso" [disabledDates]="off"', {
      off: [{ type: DateRangeType.Between, dateRange: ['2024-03-12', '2024-03-10'] }],
    });
    calendar.selectDate([9, 10, 13, 13].map((day) => new Date(2024, 2, day)));
    expect(host.value).toEqual(['2024-03-09', '2024-03-13']);
    calendar.deselectDate('2024-03-09');
    expect(host.value).toEqual(['2024-03-13']);
  });

  it('reports an impossible date and a wrong locale, and changes nothing', async () => {
    const { host } = await renderCalendar('2024-02-30', 'locale="no such"');
    expect([host.value, selected()]).toEqual(['2024-02-30', '']);
    expect(String(takeErrors())).toMatch(/"no such" is no locale[^]*igx-calendar: "2024-02-30" is no date/);
  });

  it('has a harness', async () => {
    const { fixture, host } = await renderCalendar('2024-03-09');
    const calendar = await TestbedHarnessEnvironment.loader(fixture).getHarness(IgxCalendarHarness);
    await calendar.next();
    await calendar.clickCell('1');
    expect([host.value, await calendar.getTitles(), await calendar.getSelectedTexts()]).toEqual([
      '2024-04-01',
      ['April 2024'],
      ['1'],
    ]);
  });
});
