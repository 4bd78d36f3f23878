// The rule: a threshold may choose how fast an answer comes, and never which answer.
import { ApplicationRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { IgxNumberFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { settle, textOf, waitFor } from '../test-support';
import { columnTexts, renderGrid, rows } from '../test-support/grid';
import { thresholds } from './kernel/src/data/thresholds';

const BY_SIZE = { fieldName: 'size', dir: SortingDirection.Desc };
const above = IgxNumberFilteringOperand.instance().condition('greaterThan');
const eventually = (read: () => unknown, expected: unknown) => waitFor(() => throwUnless(read()).toEqual(expected));

async function prepared() {
  await TestBed.inject(ApplicationRef).whenStable();
  await settle();
}

async function setUp(data: any[], { tag = 'igx-grid', options = '', size = '', props = {} } = {}) {
  const rendered = await renderGrid<any>(
    `<${tag} #grid primaryKey="id" height="400px" ${options} [data]="data">
      <igx-column field="name" /><igx-column field="size" dataType="number" ${size} />
      <igx-grid-footer>{{ grid.lastSearchInfo.matchCount }}</igx-grid-footer>
    </${tag}>`,
    { data, ...props },
  );
  await prepared();
  const check = () => {
    rendered.fixture.changeDetectorRef.markForCheck();
    rendered.fixture.detectChanges();
  };
  return { ...rendered, check };
}

for (const count of [100, 50_001]) {
  const records = (): any[] => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}`, size: id }));
  const far = count - 7;

  describe(`a grid of ${count} records`, () => {
    it('shows a record that was replaced in view at the next check, and sorts in one from out of view', async () => {
      const data = records();
      const { grid, check } = await setUp(data);
      data[3] = { id: -1, name: 'Near', size: 3 };
      check();
      expect(columnTexts()[3]).toBe('Near');

      grid.sort(BY_SIZE);
      await prepared();
      data[11] = { id: 11, name: 'Far', size: 1e6 };
      check();
      await eventually(() => columnTexts()[0], 'Far');
    });

    it('shows a child that was replaced or added in place', async () => {
      const [first, last, ...children] = records();
      const data = [
        { ...first, children: children.splice(0, 30) },
        { ...last, children },
      ];
      const { grid, check } = await setUp(data, { tag: 'igx-tree-grid', options: 'childDataKey="children"' });
      data[0].children[2] = { id: -1, name: 'Near' };
      check();
      expect(columnTexts()[3]).toBe('Near');

      children[children.length - 2].children = [{ id: -2, name: 'Far' }];
      check();
      await eventually(() => grid.getRowByKey(-2)?.level, 2);

      children[children.length - 3] = { ...children.at(-3) };
      grid.updateCell('Written', children.at(-3).id, 'name');
      children[children.length - 4] = { ...children.at(-4) };
      grid.applyUpdates([{ id: children.at(-4).id, name: 'Updated' }]);
      expect([children.at(-3).name, children.at(-4).name]).toEqual(['Written', 'Updated']);
    });

    it('shows in its summary and its search what the handler of an edit changes in another record', async () => {
      const data = records();
      const { grid, element } = await setUp(data, { size: 'hasSummary' });
      expect(await grid.findNextAsync('changed')).toBe(0);
      grid.updateCell(1, 2, 'size');
      Object.assign(data[far], { size: 7e6, name: 'Changed' });
      await eventually(
        () => [textOf(rows().at(-1)), textOf(element.querySelector('igx-grid-footer'))],
        [jasmine.stringContaining('Max 7,000,000'), '1'],
      );
    });

    it('reads the records again for a new search and a new filter', async () => {
      const data = records();
      const { grid } = await setUp(data);
      grid.sort(BY_SIZE);
      grid.findNext('changed');
      grid.clearSearch();
      await prepared();
      Object.assign(data[5], { size: 7e6, name: 'Changed' });
      grid.filter('size', 2, above);
      await eventually(() => columnTexts()[0], 'Changed');
      expect(grid.findNext('changed')).toBe(1);
    });

    it("gives an edited row the place that the app's own sort gives it among all", async () => {
      const { grid } = await setUp(records());
      // Any two records alone keep their order.
      const sort = (all) => {
        const sorted = all.toSorted((a, b) => a.size - b.size);
        const isFlagged = ({ name }) => name === 'Flagged';
        return all.length > 2 ? [...sorted.filter(isFlagged), ...sorted.filter((each) => !isFlagged(each))] : sorted;
      };
      grid.sort({ ...BY_SIZE, strategy: { sort } });
      await prepared();
      grid.updateCell('Flagged', far, 'name');
      expect(grid.getRowByIndex(0).key).toBe(far);
    });

    it('lists selected rows in the order in which they were selected, and finds the type of a late value', async () => {
      const data = records().map((record) => ({ ...record, late: record.id < far ? null : 1 }));
      const { grid } = await renderGrid<any>(
        '<igx-grid [data]="data" primaryKey="id" height="300px" rowSelection="multiple" autoGenerate />',
        { data },
      );
      grid.sort(BY_SIZE);
      grid.selectRows([5]);
      grid.selectAllRows();
      expect([grid.selectedRows.slice(0, 3), grid.selectedRows.length]).toEqual([[5, count - 1, count - 2], count]);
      expect(grid.getColumnByName('late').dataType).toBe('number');
    });
  });
}

describe('the sweep of a large grid', () => {
  it('ends without checking the app, also when a value is new at each reading', async () => {
    let [reads, checks] = [0, 0];
    const data: any[] = Array.from({ length: 50_000 }, (_, id) => ({ id, size: 1 }));
    Object.defineProperty(data[49_999], 'size', { get: () => ++reads });
    const props = { label: () => (checks++, 'Many') };
    await setUp(data, { options: '[title]="label()"', size: 'hasSummary', props });
    const pause = () => new Promise((resolve) => setTimeout(resolve, 3 * thresholds.sweepDelayMs));
    const isIdle = async () => {
      const before = [reads, checks].join();
      await pause();
      return [reads, checks].join() === before;
    };
    await waitFor(async () => throwUnless(await isIdle()).toBeTrue());
    expect(reads).toBeGreaterThan(1);
  });
});
