import { ByLevelTreeGridMergeStrategy, DefaultMergeStrategy, SortingDirection } from 'kindling-ui/core';
import { click, expectAccessible, settle, textOf } from '../../../test-support';
import { sendClipboard } from '../../../test-support/clipboard';
import {
  cellAt,
  cellsOf,
  columnTexts,
  edit,
  header,
  isInView,
  pick,
  renderGrid,
  rows,
  scrollTo,
} from '../../../test-support/grid';

const isSeen = (cell: Element) => getComputedStyle(cell).color !== 'rgba(0, 0, 0, 0)';
const seen = (column = 0) =>
  rows()
    .map((row) => cellsOf(row)[column])
    .map((cell) => (isSeen(cell) ? textOf(cell) : '^'))
    .join(' ');
const places = (...cities: string[]) => cities.map((city, id) => ({ id, city, land: id < 2 ? 'N' : 'S' }));

const setUp = (options: string, data: any[], props = {}) =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="400px" aria-label="Places" ${options}><igx-column field="city" merge sortable editable /><igx-column field="land" /></igx-grid>`,
    { data, ...props },
  );

describe('merged cells', () => {
  it('form under a sort by default, and always on request', async () => {
    const { grid, element } = await setUp('', places('B', 'B', 'A', 'B'));
    expect(seen()).toBe('B B A B');
    await click(header('city'));
    expect([seen(), seen(1)]).toEqual(['A B ^ ^', 'S N N S']);
    expect([1, 2, 3].map((row) => getComputedStyle(cellAt(row, 0)).borderBottomWidth)).toEqual(['0px', '0px', '1px']);
    await expectAccessible(element);
    grid.clearSort();
    grid.cellMergeMode = 'always';
    await settle();
    expect(seen()).toBe('B ^ A B');
    grid.getColumnByName('city').merge = false;
    await settle();
    expect(seen()).toBe('B B A B');
  });

  it('keep their value in sight when the run starts far above', async () => {
    await setUp(
      'cellMergeMode="always"',
      Array.from({ length: 100_000 }, (_, id) => ({ id, city: id < 90_000 ? 'A' : 'B' })),
    );
    for (const top of [200_000, 200_025]) {
      await scrollTo({ top });
      expect(
        rows()
          .map((row) => cellsOf(row)[0])
          .filter((cell) => isSeen(cell) && isInView(cell))
          .map(textOf),
      ).toEqual(['A']);
    }
  });

  it('are edited, copied and read one record at a time', async () => {
    const data = places('A', 'A', 'A', 'A');
    await setUp('cellMergeMode="always"', data);
    await pick(cellAt(2, 0));
    expect([seen(), columnTexts()]).toEqual(['A ^ A ^', ['A', 'A', 'A', 'A']]);
    expect((await sendClipboard('copy')).getData('text/plain')).toBe('city\r\nA');
    await edit(cellAt(1, 0), 'B');
    expect([seen(), data.map(({ city }) => city).join('')]).toEqual(['A B A ^', 'ABAA']);
  });

  it('end at group rows and pinned rows', async () => {
    const { grid } = await setUp('cellMergeMode="always"', places('A', 'A', 'A', 'A'));
    grid.pinRow(3);
    await settle();
    expect(seen()).toBe('A A ^ ^');
    grid.unpinRow(3);
    grid.groupBy({ fieldName: 'land', dir: SortingDirection.Asc });
    await settle();
    expect(seen()).toBe('land: N 2 A ^ land: S 2 A ^');
  });

  it("follow the app's strategy", async () => {
    class WithinLand extends DefaultMergeStrategy {
      override comparer(previous, record, field: string) {
        return previous.land === record.land && super.comparer(previous, record, field);
      }
    }
    await setUp('cellMergeMode="always" [mergeStrategy]="strategy"', places('A', 'A', 'A', 'A'), {
      strategy: new WithinLand(),
    });
    expect(seen()).toBe('A ^ A ^');
  });

  it("are compared by the column's values, also through a subclass of the default strategy", async () => {
    class Strategy extends DefaultMergeStrategy {
      override comparer(previous, record, field: string) {
        return super.comparer(previous, record, field);
      }
    }
    const data = places('A', 'B', 'C', 'C');
    const { grid } = await setUp('cellMergeMode="always"', data);
    spyOn(grid.columns[0], 'reader').and.returnValue((place: any) => place.land);
    grid.mergeStrategy = new Strategy();
    await settle();
    expect(seen()).toBe('N ^ S ^');
    expect(grid.mergeStrategy.comparer(data[0], data[1], 'city')).toBe(false);
  });

  it('can keep to the levels of a tree', async () => {
    const { grid } = await renderGrid(
      `<igx-tree-grid [data]="data" primaryKey="id" foreignKey="parent" height="400px" cellMergeMode="always"><igx-column field="id" /><igx-column field="city" merge /></igx-tree-grid>`,
      { data: places('A', 'A', 'A').map((place) => ({ ...place, parent: place.id ? 0 : null })) },
    );
    expect(seen(1)).toBe('A ^ ^');
    grid.mergeStrategy = new ByLevelTreeGridMergeStrategy();
    await settle();
    expect(seen(1)).toBe('A A ^');
  });
});
