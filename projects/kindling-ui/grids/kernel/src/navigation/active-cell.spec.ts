import { SortingDirection } from 'kindling-ui/core';
import { press, settle, textOf } from '../../../../test-support';
import { activeCell, cell, cellAt, people, pick, renderGrid } from '../../../../test-support/grid';

const COLUMNS = '<igx-column field="name" /><igx-column field="age" dataType="number" [hasSummary]="sums" />';

function setUp(tag: string, options: string, { sums = false, content = '' } = {}) {
  const data = people().map((person, at) => ({ ...person, boss: [null, null, 1, 2][at] }));
  const groups = ['city', 'age'].map((fieldName) => ({ fieldName, dir: SortingDirection.Asc }));
  return renderGrid<any>(
    `<${tag} [data]="data" primaryKey="id" height="800px" ${options}>${COLUMNS}${content}</${tag}>`,
    { data, groups, sums },
  );
}

describe('the active cell, when its row is collapsed away,', () => {
  for (const [tag, options, cover, setAll] of [
    ['igx-grid', '[groupingExpressions]="groups"', /London/, (grid) => grid.toggleAllGroupRows()],
    ['igx-tree-grid', 'foreignKey="boss"', /Ada/, (grid, isOpen) => grid[isOpen ? 'expandAll' : 'collapseAll']()],
  ] as [string, string, RegExp, any][]) {
    it(`waits on the row that hides it in an ${tag}, and stays there if the user expands that`, async () => {
      const { grid } = await setUp(tag, options);
      const texts: unknown[] = [];
      await pick(cell('Alan'));
      for (const isOpen of [false, true, false]) {
        setAll(grid, isOpen);
        await settle();
        texts.push(textOf(activeCell()));
      }
      await press('Alt+ArrowRight');
      const onCover = jasmine.stringMatching(cover);
      expect([...texts, textOf(activeCell())]).toEqual([onCover, 'Alan', onCover, onCover]);
    });
  }

  it('goes from a summary to its group', async () => {
    await setUp('igx-grid', '[groupingExpressions]="[groups[0]]"', { sums: true });
    await pick(cellAt(3, 1));
    for (const key of ['Alt+ArrowLeft', 'Alt+ArrowRight']) {
      await press(key);
      expect(textOf(activeCell())).toMatch(/London/);
    }
  });

  it('goes from a detail to its record', async () => {
    const { grid } = await setUp('igx-grid', '', { content: '<ng-template igxGridDetail>More</ng-template>' });
    grid.expandAll();
    await settle();
    await pick(cell('Grace'));
    await press('ArrowDown');
    grid.collapseAll();
    await settle();
    expect(textOf(activeCell())).toBe('Grace');
  });
});
