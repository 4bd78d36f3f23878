import { SortingDirection } from 'kindling-ui/core';
import { press, settle, textOf } from '../../../test-support';
import { cellsOf, drag, header, people, pick, renderGrid, rows } from '../../../test-support/grid';

const setUpLayout = () =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="700px" moving>
      <igx-column-layout><igx-column field="name" rowStart="1" colStart="1" hasSummary /><igx-column field="age" rowStart="2" colStart="1" dataType="number" hasSummary [disabledSummaries]="['count', 'sum', 'average']" /></igx-column-layout>
      <igx-column-layout><igx-column field="city" rowStart="1" colStart="1" rowEnd="3" /></igx-column-layout>
    </igx-grid>`,
    { data: people() },
  );
const leftOf = (name: string) => header(name).getBoundingClientRect().left;

describe('a multi-row layout', () => {
  it('has summaries on each of its lines, without the disabled ones', async () => {
    await setUpLayout();
    const summaries = cellsOf(rows().at(-1)!).filter((each) => textOf(each));
    expect(summaries.map(textOf)).toEqual(['Count 4', 'Min 36 Max 85']);
    expect(summaries.map((each) => each.scrollHeight <= each.clientHeight)).toEqual([true, true]);
    expect(summaries[1].getBoundingClientRect().top).toBeGreaterThanOrEqual(
      summaries[0].getBoundingClientRect().bottom - 1,
    );
  });

  it('moves its blocks whole, by keyboard and by dragging', async () => {
    await setUpLayout();
    await pick(header('age'));
    await press('Shift+ArrowRight');
    expect([leftOf('name') > leftOf('city'), leftOf('age')]).toEqual([true, leftOf('name')]);
    await drag(header('name'), header('city'));
    expect([leftOf('name') < leftOf('city'), leftOf('age')]).toEqual([true, leftOf('name')]);
  });
});

describe('selecting by group', () => {
  it('takes all records of a collapsed group', async () => {
    const { grid } = await renderGrid(
      `<igx-grid [data]="data" primaryKey="id" height="400px" rowSelection="multiple" [selectedRows]="[2]" [groupsExpanded]="false"><igx-column field="city" /></igx-grid>`,
      { data: people() },
    );
    grid.groupBy({ fieldName: 'city', dir: SortingDirection.Asc });
    await settle();
    const [london, newYork] = grid.groupsRecords;
    grid.selectRowsInGroup(london);
    expect(grid.selectedRows).toEqual([2, 1, 3]);
    grid.deselectRowsInGroup(london);
    expect(grid.selectedRows).toEqual([2]);
    grid.selectRowsInGroup(london, true);
    grid.deselectRowsInGroup(newYork);
    expect(grid.selectedRows).toEqual([1, 3]);
  });
});
