import { Injector, effect, signal } from '@angular/core';
import {
  FilteringExpressionsTree,
  FilteringLogic,
  IgxNumberFilteringOperand,
  IgxStringFilteringOperand,
  SortingDirection,
} from 'kindling-ui/core';
import { click, screen, settle, takeErrors } from '../../../test-support';
import { announced, columnTexts, header, renderGrid, scroller } from '../../../test-support/grid';

const { Asc, Desc } = SortingDirection;
const contains = IgxStringFilteringOperand.instance().condition('contains');
const greaterThan = IgxNumberFilteringOperand.instance().condition('greaterThan');

function renderPeople() {
  const data = [
    { name: 'Zoe', team: 'b', age: 0, born: '2001-05-01' },
    { name: 'ärla', team: 'a', age: null, born: new Date(1999, 0, 1) },
    { name: 'bob', team: 'b', age: 10, born: Date.UTC(2000, 0, 1) },
    { name: 'Ann', team: 'a', age: -9, born: 'unknown' },
  ];
  return renderGrid(
    `<igx-grid [data]="data">
      <igx-column field="name" sortable />
      <igx-column field="team" header="Team" sortable />
      <igx-column field="age" dataType="number" />
      <igx-column field="born" dataType="date" sortable />
    </igx-grid>`,
    { data: Object.freeze(data) },
  );
}

describe('igx-grid sorting', () => {
  it('cycles on header clicks, keeps ties in place and announces it', async () => {
    await renderPeople();
    for (const [sort, names, status] of [
      ['ascending', 'ärla Ann Zoe bob', 'Sorted by Team, ascending'],
      ['descending', 'Zoe bob ärla Ann', 'Sorted by Team, descending'],
      ['none', 'Zoe ärla bob Ann', 'Not sorted by Team'],
    ]) {
      await click(header('Team'));
      expect([header('Team').ariaSort, columnTexts().join(' '), await announced()]).toEqual([sort, names, status]);
    }
  });

  it('adds columns in the order clicked, unless the mode is single', async () => {
    const { grid } = await renderPeople();
    await click(header('Team'));
    await click(header('name'));
    await click(header('age'));
    expect(columnTexts()).toEqual(['Ann', 'ärla', 'bob', 'Zoe']);
    grid.sortingOptions = { mode: 'single' };
    await click(header('born'));
    expect(grid.sortingExpressions.map(({ fieldName }) => fieldName)).toEqual(['born']);
    expect(columnTexts()).toEqual(['ärla', 'bob', 'Zoe', 'Ann']);
  });

  it("uses the locale's order, and puts blanks before numbers", async () => {
    const { grid } = await renderPeople();
    const names = () => grid.filteredSortedData.map(({ name }) => name);
    grid.sort({ fieldName: 'name', dir: Asc });
    grid.locale = 'sv';
    expect(names()).toEqual(['Ann', 'bob', 'Zoe', 'ärla']);
    grid.clearSort();
    grid.sort({ fieldName: 'age', dir: Asc });
    expect(names()).toEqual(['ärla', 'Ann', 'Zoe', 'bob']);
  });

  it('emits its events in order, and can be cancelled', async () => {
    const { grid } = await renderPeople();
    const events: string[] = [];
    for (const name of ['sorting', 'sortingExpressionsChange', 'sortingDone']) {
      grid[name].subscribe(() => events.push(name));
    }
    grid.sort({ fieldName: 'name', dir: Desc });
    grid.sorting.subscribe((args) => (args.cancel = true));
    grid.sort({ fieldName: 'name', dir: Asc });
    expect(events).toEqual(['sorting', 'sortingExpressionsChange', 'sortingDone', 'sorting']);
    expect(grid.sortingExpressions).toEqual([{ fieldName: 'name', dir: Desc }]);
  });

  it('can be driven from an effect without looping', async () => {
    const { grid, fixture } = await renderPeople();
    const text = signal('o');
    const run = jasmine.createSpy().and.callFake(() => {
      grid.sort({ fieldName: 'name', dir: Asc });
      grid.filter('name', text(), contains);
    });
    effect(run, { injector: fixture.debugElement.injector.get(Injector) });
    await settle();
    expect([run.calls.count(), columnTexts()]).toEqual([1, ['bob', 'Zoe']]);
  });

  it('refuses a wrong expression and keeps its sort', async () => {
    const { grid } = await renderPeople();
    expect(() =>
      grid.sort([
        { fieldName: 'name', dir: Asc },
        { fieldName: 'team', dir: 'asc' as any },
      ]),
    ).toThrowError(/igx-grid: sort\(\).*SortingDirection/);
    expect(grid.sortingExpressions).toEqual([]);
  });
});

describe('igx-grid filtering', () => {
  it('combines fields, replaces within a field, and clears', async () => {
    const { grid } = await renderPeople();
    grid.filter('name', 'O', contains);
    grid.filter('age', 0, greaterThan);
    await settle();
    expect([columnTexts(), scroller().ariaRowCount, await announced()]).toEqual([['bob'], '2', 'Matching rows: 1']);
    grid.filter('age', -1);
    await settle();
    expect(columnTexts()).toEqual(['Zoe', 'bob']);
    grid.clearFilter('name');
    grid.filter('team', 'B', contains, false);
    await settle();
    expect(screen.getByText('No rows match the filter.')).toBeTruthy();
    grid.clearFilter();
    expect(grid.dataView.length).toBe(4);
  });

  it('takes a tree, also one that was changed in place or went through JSON', async () => {
    const { grid } = await renderPeople();
    const tree = new FilteringExpressionsTree(FilteringLogic.Or);
    tree.filteringOperands.push({ fieldName: 'age', conditionName: 'empty' });
    grid.filteringExpressionsTree = tree;
    expect(grid.dataView.length).toBe(1);
    tree.filteringOperands.push({
      fieldName: 'born',
      condition: grid.getColumnByName('born').filters.condition('after'),
      searchVal: new Date(2001, 0),
    });
    for (const given of [tree, JSON.parse(JSON.stringify(tree))]) {
      grid.filteringExpressionsTree = given;
      await settle();
      expect(columnTexts()).toEqual(['Zoe', 'ärla']);
    }
  });

  it('emits its events, and can be cancelled', async () => {
    const { grid } = await renderPeople();
    const done = jasmine.createSpy();
    grid.filteringDone.subscribe((tree) => done(tree.fieldName));
    grid.filter('name', 'o', contains);
    grid.filtering.subscribe((args) => (args.cancel = true));
    grid.clearFilter();
    expect(done).toHaveBeenCalledOnceWith('name');
    expect(grid.dataView.length).toBe(2);
  });

  it('names a missing or unknown condition', async () => {
    const { grid } = await renderPeople();
    expect(() => grid.filter('name', 'o')).toThrowError(/igx-grid: filter\("name"\) has no condition/);
    grid.filteringExpressionsTree = {
      operator: FilteringLogic.And,
      filteringOperands: [{ fieldName: 'age', conditionName: 'contains' }],
    };
    await settle();
    expect(takeErrors()).toEqual([jasmine.stringMatching(/filter on "age" is left out.*greaterThan/)]);
    expect(columnTexts().length).toBe(4);
  });
});
