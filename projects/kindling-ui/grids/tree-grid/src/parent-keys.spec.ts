import { IgxTreeGridComponent } from 'kindling-ui/grids/tree-grid';
import { renderGrid, rows } from '../../../test-support/grid';

describe("a tree's parent key", () => {
  for (const [name, ids, parentKey, levels] of [
    ['finds a number from text', [1, 2], '1', '1 2 1'],
    ['finds text from a number', ['1', '2'], 1, '1 2 1'],
    ['finds a bigint from text', [9007199254740992n, 9007199254740993n], '9007199254740993', '1 1 2'],
    ['prefers the exact key', [1, '1'], '1', '1 1 2'],
    ['keeps its leading zeros', [1, 2], '01', '1 1 1'],
    ['is not 0 when it is empty', [0, 2], '', '1 1 1'],
    ['does not make a row its own parent', [1, 2], '7', '1 1 1'],
  ] as const) {
    it(name, async () => {
      await renderGrid<IgxTreeGridComponent>(
        `<igx-tree-grid [data]="data" primaryKey="id" foreignKey="boss" height="400px"><igx-column field="id" /></igx-tree-grid>`,
        { data: [...ids.map((id) => ({ id })), { id: 7, boss: parentKey }] },
      );
      expect(
        rows()
          .map((row) => row.ariaLevel)
          .join(' '),
      ).toBe(levels);
    });
  }
});
