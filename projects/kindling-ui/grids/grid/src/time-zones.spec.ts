import * as fc from 'fast-check';
import { TestBed } from '@angular/core/testing';
import { FilteringStrategy, SortingDirection } from 'kindling-ui/core';
import { IgxCsvExporterOptions, IgxCsvExporterService } from 'kindling-ui/grids/core';
import { clockTimeAt, momentOfClockTime, startOfDay } from 'kindling-ui/internal';
import { SEEDED, screen, settle, textOf } from '../../../test-support';
import { columnTexts, renderGrid, rows, type } from '../../../test-support/grid';

// Whatever the browser's zone is, some of these have another day than it.
const ZONES = ['UTC', '-1100', '+14:00', 'PST', 'Asia/Kolkata', 'America/Los_Angeles'];
const HOUR = 3_600_000;

async function setUp(timezone: string, dataType = 'date', format = 'yyyy-MM-dd') {
  const moments = Array.from({ length: 12 }, (_, at) => new Date(Date.UTC(2024, 2, 9, 1 + at * 5)));
  const data = [...moments, '2024-03-10'].map((at) => ({ at }));
  const { grid, host } = await renderGrid(
    `<igx-grid [data]="data" height="1200px" allowFiltering>
      <igx-column field="at" header="At" dataType="${dataType}" [pipeArgs]="args" />
    </igx-grid>`,
    { data, args: { timezone, format } },
  );
  const filter = async (name: string, value?: unknown) => {
    grid.filter('at', value, grid.columns[0].filters.condition(name));
    await settle();
    return columnTexts();
  };
  return { grid, host, filter, shown: columnTexts().map(String) };
}

for (const zone of ZONES) {
  describe(`a column in ${zone}`, () => {
    it('filters by the day that its cells show', async () => {
      const { grid, filter, shown } = await setUp(zone);
      const day = '2024-03-10';
      expect(await filter('before', day)).toEqual(shown.filter((text) => text < day));
      expect(await filter('after', day)).toEqual(shown.filter((text) => text > day));
      expect(await filter('in', new Set([day]))).toEqual(shown.filter((text) => text === day));
      expect(await filter('equals', day)).toEqual(shown.filter((text) => text === day));
      grid.filterStrategy = new (class extends FilteringStrategy {})();
      expect(await filter('doesNotEqual', day)).toEqual(shown.filter((text) => text !== day));
    });

    it('takes today from its own clock', async () => {
      const { host, filter } = await setUp(zone);
      host.data = [{ at: Date.now() }];
      await settle();
      const [today] = columnTexts();
      host.data = Array.from({ length: 17 }, (_, at) => ({ at: Date.now() + (at - 8) * 3 * HOUR }));
      await settle();
      const shown = columnTexts();
      expect(await filter('today')).toEqual(shown.filter((text) => text === today));
    });

    it('groups and exports by that day', async () => {
      const { grid, shown } = await setUp(zone);
      const options = Object.assign(new IgxCsvExporterOptions('days'), { download: false });
      const file = await TestBed.inject(IgxCsvExporterService).export(grid, options);
      expect((await file!.text()).trim().split('\r\n').slice(1)).toEqual(shown);
      grid.groupBy({ fieldName: 'at', dir: SortingDirection.Asc });
      const days = [...new Set(shown)].sort();
      expect(grid.groupsRecords.map(({ count }) => count)).toEqual(
        days.map((day) => shown.filter((text) => text === day).length),
      );
    });

    it('sorts, filters and summarizes by the time that its cells show', async () => {
      const { grid, filter, shown } = await setUp(zone, 'time', 'HH:mm');
      const sorted = shown.toSorted();
      grid.sort({ fieldName: 'at', dir: SortingDirection.Asc });
      const morning = sorted.filter((text) => text < '12:00');
      expect(await filter('before', '12:00')).toEqual(morning);
      grid.clearFilter();
      grid.columns[0].hasSummary = true;
      await settle();
      expect(textOf(rows().at(-1))).toMatch(`${sorted[0]}.*${sorted.at(-1)}`);
    });
  });
}

describe('time zones', () => {
  it('apply to a day that is typed into the filter row', async () => {
    const { shown } = await setUp('-1100');
    await type('2024-03-10', screen.getByLabelText('Filter At') as HTMLInputElement);
    expect(columnTexts()).toEqual(shown.filter((text) => text === '2024-03-10'));
  });

  it('follow a change of pipeArgs', async () => {
    const { host, filter } = await setUp('-1100');
    await filter('equals', '2024-03-10');
    host.args = { ...host.args, timezone: '+1400' };
    await settle();
    expect(new Set(columnTexts())).toEqual(new Set(['2024-03-10']));
  });

  it('show summer time for a named zone', async () => {
    const { shown } = await setUp('America/Los_Angeles', 'dateTime', 'd HH:mm Z');
    expect(shown.slice(6, 8)).toEqual(['9 23:00 -0800', '10 05:00 -0700']);
  });

  it('agree with Intl, also where the clocks change at midnight', async () => {
    const zones = fc.constantFrom('America/Sao_Paulo', 'Australia/Lord_Howe', 'Europe/London', 'America/Havana');
    const changes = fc.constantFrom('2018-11-04', '2018-02-18', '2018-03-25', '2018-10-07', '2018-03-11');
    await fc.assert(
      fc.property(zones, changes, fc.integer({ min: -96, max: 96 }), (timeZone, change, quarters) => {
        const moment = Date.parse(change) + (quarters * HOUR) / 4;
        const shownAt = (time: number) => new Date(time).toLocaleString('sv', { timeZone });
        const clock = clockTimeAt(moment, timeZone);
        expect(new Date(clock).toLocaleString('sv', { timeZone: 'UTC' })).toBe(shownAt(moment));
        expect(shownAt(momentOfClockTime(clock, timeZone))).toBe(shownAt(moment));
        const start = startOfDay(moment, timeZone);
        const day = shownAt(moment).slice(0, 10);
        expect([shownAt(start).startsWith(day), shownAt(start - 1).startsWith(day)]).toEqual([true, false]);
      }),
      SEEDED,
    );
  });
});
