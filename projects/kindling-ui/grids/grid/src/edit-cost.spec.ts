import { signal } from '@angular/core';
import { DefaultSortingStrategy, SortingDirection } from 'kindling-ui/core';
import { settle } from '../../../test-support';
import { columnTexts, renderGrid } from '../../../test-support/grid';

const COUNT = 20_000;
/** Enough to show the rows in view, and to find the place of one. */
const FEW = 1000;

describe('one edit among many sorted rows', () => {
  let reads = 0;
  const recordOf = (key: string, first: number) => {
    let size = first;
    return {
      key,
      get size() {
        return (reads++, size);
      },
      set size(value) {
        size = value;
      },
    };
  };

  async function setUp(options = '', strategy?) {
    const data = signal(Array.from({ length: COUNT }, (_, at) => recordOf(`key ${at}`, 1 + ((at * 7919) % COUNT))));
    const { grid } = await renderGrid(
      `<igx-grid primaryKey="key" height="300px" ${options} [data]="data()">
        <igx-column field="key" /><igx-column field="size" dataType="number" />
      </igx-grid>`,
      { data },
    );
    grid.sort({ fieldName: 'size', dir: SortingDirection.Asc, strategy });
    await settle();
    return { grid, data };
  }

  async function readsOf(change: () => void) {
    reads = 0;
    change();
    await settle();
    return reads;
  }

  it('reads few records when a store makes a new array', async () => {
    const { data } = await setUp('immutable');
    expect(await readsOf(() => data.update((all) => all.with(500, recordOf('key 500', -1))))).toBeLessThan(FEW);
    expect(columnTexts(0)[0]).toBe('key 500');
  });

  for (const [options, replaces] of [
    ['immutable', false],
    ['', true],
  ] as const) {
    it(`sees a change in place when the array is copied, ${options || 'not immutable'}`, async () => {
      const { data } = await setUp(options);
      data()[500].size = -1;
      await readsOf(() => data.update((all) => (replaces ? all.with(9, recordOf('key 9', 0)) : [...all])));
      expect(columnTexts(0)[0]).toBe('key 500');
    });
  }

  it('sees a change in place beside a new record, after markForCheck', async () => {
    const { grid, data } = await setUp('immutable');
    data()[500].size = -1;
    data.update((all) => all.with(9, recordOf('key 9', 0)));
    await readsOf(() => grid.markForCheck());
    expect(columnTexts(0).slice(0, 2)).toEqual(['key 500', 'key 9']);
  });

  it("reads few records with the app's comparer", async () => {
    class Backwards extends DefaultSortingStrategy {
      override compareValues = (a, b) => b - a;
    }
    const { grid } = await setUp('', new Backwards());
    expect(await readsOf(() => grid.updateCell(1e6, 'key 500', 'size'))).toBeLessThan(FEW);
    expect(columnTexts(0)[0]).toBe('key 500');
  });

  it('gives all rows to a strategy that sorts them itself', async () => {
    const strategy = { sort: jasmine.createSpy().and.callFake((records) => records) };
    const { grid } = await setUp('', strategy);
    strategy.sort.calls.reset();
    await readsOf(() => grid.updateCell(1e6, 'key 500', 'size'));
    expect(strategy.sort.calls.allArgs().map(([records]) => records.length)).toEqual([COUNT]);
  });
});
