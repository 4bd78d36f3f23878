import * as fc from 'fast-check';
import { IgxNumberFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { IgxNumberSummaryOperand } from 'kindling-ui/grids/core';
import { finish } from 'kindling-ui/internal/steps';
import { SEEDED, click, screen, settle, textOf } from '../../../test-support';
import { button, columnTexts, renderGrid, rows, type } from '../../../test-support/grid';
import { sortRows } from '../../kernel/src/data/sort-rows';
import { sortByRanks } from '../../sort-kernels/src/ranked-sort';

const IDS = ['1448475039241379863', '1448475039241379861', '1448475039241379862', '1448475039241379861'];
const endings = () => columnTexts().map((text) => text?.slice(-3));
const summarize = (values: unknown[]) =>
  Object.fromEntries(new IgxNumberSummaryOperand().operate(values).map((each) => [each.key, each.summaryResult]));

for (const [kind, convert] of [
  ['bigints', BigInt],
  ['decimal text', String],
] as const) {
  describe(`long numbers as ${kind}`, () => {
    const setUp = (options = '', columnOptions = '') =>
      renderGrid(
        `<igx-grid [data]="data" height="600px" allowFiltering ${options}>
          <igx-column field="id" header="Id" dataType="number" width="400px" ${columnOptions} />
        </igx-grid>`,
        { data: IDS.map((id) => ({ id: convert(id) })) },
      );

    it('sort by every digit, also after an edit', async () => {
      const { grid, host } = await setUp(`[sortingExpressions]="[{ fieldName: 'id', dir: 1 }]"`);
      expect(endings()).toEqual(['861', '861', '862', '863']);
      grid.updateCell(convert('1448475039241379864'), host.data[1], 'id');
      await settle();
      expect(endings()).toEqual(['861', '862', '863', '864']);
    });

    it('are found by the filter row', async () => {
      await setUp();
      await type(IDS[2], screen.getByLabelText('Filter Id') as HTMLInputElement);
      expect(endings()).toEqual(['862']);
    });

    it('are listed apart in the filter menu', async () => {
      await setUp('filterMode="excelStyleFilter"');
      await click(screen.getByTitle('Filter Id'));
      await click(await screen.findByRole('option', { name: /862$/ }));
      await click(button('Apply'));
      expect(endings()).toEqual(['863', '861', '861']);
    });

    it('form groups that open and close apart', async () => {
      const { grid } = await setUp();
      grid.groupBy({ fieldName: 'id', dir: SortingDirection.Asc });
      grid.toggleGroup(grid.groupsRecords[1]);
      expect(grid.groupsRecords.map((group) => `${group.count} ${grid.isExpandedGroup(group)}`)).toEqual([
        '2 true',
        '1 false',
        '1 true',
      ]);
    });

    it('are summarized exactly', async () => {
      await setUp('', 'hasSummary');
      expect(textOf(rows().at(-1))?.match(/[\d,.]{9,}/g)).toEqual([
        '1,448,475,039,241,379,861',
        '1,448,475,039,241,379,863',
        '5,793,900,156,965,519,447',
        '1,448,475,039,241,379,861.75',
      ]);
    });
  });
}

describe('numbers in any spelling', () => {
  // Hundredths, near enough to each other to share doubles.
  const hundredths = fc
    .tuple(fc.constantFrom(0n, 10n ** 21n, -(10n ** 21n)), fc.bigInt(-300n, 300n))
    .map(([base, step]) => base + step);
  const spelled = fc.tuple(hundredths, fc.nat(3)).map(([exact, way]) => {
    const digits = String(exact < 0 ? -exact : exact).padStart(3, '0');
    const text = `${exact < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
    const ways = [text, ` ${text}00000000000000000`, `${exact}e-2`, exact % 100n === 0n ? exact / 100n : text];
    return { exact, value: ways[way] };
  });

  it('sort and filter as their exact values do', async () => {
    const conditions = IgxNumberFilteringOperand.instance();
    await fc.assert(
      fc.property(fc.array(spelled, { maxLength: 60, size: 'max' }), spelled, (records, search) => {
        const key = { field: 'value', dataType: 'number', descending: false, ignoreCase: false } as const;
        const order = [...sortRows(records, null, [key], 'en')!];
        expect([...finish(sortByRanks(records, [key], 'en'))!]).toEqual(order);
        expect(order).toEqual([...records.keys()].sort((a, b) => Number(records[a].exact - records[b].exact)));
        const passing = (name: string) =>
          records.filter(({ value }) => conditions.condition(name).logic(value, search.value));
        expect(passing('lessThan')).toEqual(records.filter(({ exact }) => exact < search.exact));
        expect(passing('in')).toEqual(records.filter(({ exact }) => exact === search.exact));
      }),
      SEEDED,
    );
  });
});

describe('sums of money', () => {
  it('are the sum of the cents', async () => {
    const cents = fc.oneof(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -1e12, max: 1e12 }));
    await fc.assert(
      fc.property(fc.array(cents, { maxLength: 200, size: 'max' }), (all) => {
        expect(summarize(all.map((each) => each / 100))['sum']).toBe(all.reduce((a, b) => a + b, 0) / 100);
      }),
      SEEDED,
    );
  });

  for (const [values, sum, average] of [
    [[0.1, 0.2], 0.3, 0.15],
    [[0.1, 0.1, 0.1], 0.3, 0.1],
    [[0.3, -0.1, -0.2], 0, 0],
    [[1e12, 0.0001, -1e12, null, 'n/a', 0], 0.0001, 0.000025],
    [[1e-200, 1e-200], 2e-200, 1e-200],
    [['9007199254740992.10', '0.20'], '9007199254740992.3', '4503599627370496.15'],
    [[Infinity, '1448475039241379861'], Infinity, Infinity],
  ] as const) {
    it(`add ${values.join(', ')} up to ${sum}`, () =>
      expect(summarize([...values])).toEqual(jasmine.objectContaining({ sum, average })));
  }
});
