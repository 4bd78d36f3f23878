import {
  DefaultSortingStrategy,
  FormattedValuesFilteringStrategy,
  IgxStringFilteringOperand,
  NoopFilteringStrategy,
  NoopSortingStrategy,
  SortingDirection,
} from 'kindling-ui/core';
import { click, expectAccessible, press, screen, settle, textOf, waitFor } from '../../../test-support';
import {
  announced,
  button,
  cell,
  columnTexts,
  header,
  isInView,
  numbered,
  people,
  pick,
  pressAll,
  renderGrid,
  scroller,
  type,
} from '../../../test-support/grid';

const contains = IgxStringFilteringOperand.instance().condition('contains');

class Lengths extends IgxStringFilteringOperand {
  override operations = [
    { name: 'Longer than', isUnary: false, logic: (value, length) => value.length > Number(length) },
  ];
}

const setUp = (options: string, props: object = {}) =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="400px" aria-label="People" allowFiltering ${options}>
      <igx-column field="name" sortable [filters]="filters" [sortStrategy]="byColumn" /><igx-column field="city" [formatter]="formatter" /><igx-column field="age" dataType="number" />
    </igx-grid>`,
    { data: people(), filters: null, byColumn: null, formatter: null, ...props },
  );
const input = (field: string) => screen.getByRole<HTMLInputElement>('textbox', { name: `Filter ${field}` });
const condition = (field: string) => screen.getByLabelText<HTMLSelectElement>(`Condition for ${field}`);

describe('the quick filter row', () => {
  it("filters by a condition and the locale's numbers, and marks text that is none", async () => {
    const { element } = await setUp('locale="de"');
    await type('greaterThan', condition('age'));
    await type('40,5', input('age'));
    expect([columnTexts(), await announced()]).toEqual([['Grace', 'Alan', 'Edsger'], 'Matching rows: 3']);
    await type('40,5x', input('age'));
    expect([columnTexts().length, input('age').ariaInvalid]).toEqual([3, 'true']);
    await expectAccessible(element);
    await click(button('Clear the filter of age'));
    expect([columnTexts().length, input('age').value, condition('age').value]).toEqual([4, '', 'greaterThan']);
    await type('empty', condition('age'));
    expect(columnTexts()).toEqual([]);
  });

  it('follows the API, and is reached by keyboard', async () => {
    const { grid } = await setUp('');
    grid.filter('name', 'a', contains);
    await pick(cell('Ada'));
    await pressAll('ArrowUp', 'Enter');
    expect([document.activeElement, input('name').value, input('city').tabIndex]).toEqual([input('name'), 'a', -1]);
    await pressAll('Escape', 'Delete');
    expect([document.activeElement, input('name').value, columnTexts().length]).toEqual([scroller(), '', 4]);
  });

  it('takes custom operands and templates', async () => {
    await setUp('', { filters: Lengths.instance() });
    await type('4', input('name'));
    expect([columnTexts(), textOf(condition('name'))]).toEqual([['Grace', 'Edsger'], 'Longer than']);
  });

  it('shows a template in place of its controls', async () => {
    await renderGrid(
      `<igx-grid allowFiltering><igx-column field="a"><ng-template igxFilterCellTemplate let-column>Own {{ column.field }}</ng-template></igx-column><igx-column field="b" [filterable]="false" /></igx-grid>`,
    );
    expect(screen.getAllByRole('gridcell').map(textOf)).toEqual(['Own a', '']);
  });
});

describe('the Excel-style menu', () => {
  const open = async (name: string) => {
    await pick(header(name).querySelector('.igx-grid__menu-button')!);
    await waitFor(() => screen.getByRole('dialog', { name: `Filter ${name}` }));
    await settle();
  };
  const options = () =>
    screen.getAllByRole('option').map((option) => `${option.ariaSelected === 'true' ? '+' : '-'}${textOf(option)}`);

  it("lists the values that the other columns' filters leave, and remembers the ticks", async () => {
    const { grid, element } = await setUp('filterMode="excelStyleFilter"', {
      data: [...people(), { id: 5, name: 'Anon', city: null }],
    });
    grid.filter('name', 'a', contains);
    await open('city');
    expect(options()).toEqual(['+(Blank)', '+London', '+New York']);
    await expectAccessible(element);
    await click(screen.getByRole('option', { name: 'London' }));
    await click(button('Apply'));
    expect([columnTexts(), screen.queryByRole('dialog'), document.activeElement]).toEqual([
      ['Grace', 'Anon'],
      null,
      scroller(),
    ]);
    await open('city');
    expect(options()).toEqual(['+(Blank)', '-London', '+New York']);
    await click(screen.getByRole('checkbox', { name: 'Select all' }));
    await click(button('Apply'));
    expect(columnTexts().length).toBe(4);
  });

  it('searches a long list, of which it renders little, by keyboard', async () => {
    await setUp('filterMode="excelStyleFilter"', { data: numbered(20_000) });
    await pick(cell('Row 0'));
    await pressAll('ArrowUp', 'Ctrl+Shift+L');
    const search = await waitFor(() => screen.getByRole<HTMLInputElement>('searchbox'));
    await settle();
    expect([document.activeElement, options().length < 20]).toEqual([search, true]);
    await type('row 1999', search);
    screen.getByRole('listbox').focus();
    await pressAll('Space', 'End', 'Space', 'Enter');
    expect(columnTexts()).toEqual([...Array(9).keys()].map((digit) => `Row 1999${digit}`));
  });

  it('joins conditions, and changes nothing on Escape', async () => {
    const { element } = await setUp('filterMode="excelStyleFilter"');
    await open('age');
    await click(button('Conditions'));
    await click(button('Add a condition'));
    await type('Or', screen.getByRole('combobox', { name: 'Join conditions with' }));
    await type('greaterThan', screen.getAllByLabelText<HTMLSelectElement>('Condition for age')[1]);
    const values = () => screen.getAllByRole<HTMLInputElement>('textbox', { name: 'Value' });
    await type('36', values()[0]);
    await type('eighty', values()[1]);
    expect((button('Apply') as HTMLButtonElement).disabled).toBeTrue();
    await expectAccessible(element);
    await type('80', values()[1]);
    await click(button('Apply'));
    await open('age');
    expect(values().map(({ value }) => value)).toEqual(['36', '80']);
    await type('1', values()[0]);
    await press('Escape');
    expect([columnTexts(), screen.queryByRole('dialog')]).toEqual([['Ada', 'Grace'], null]);
  });

  it('takes its values from the app, and sorts, pins and hides', async () => {
    let answer;
    const { grid } = await setUp('filterMode="excelStyleFilter" [uniqueColumnValuesStrategy]="values"', {
      values: (_column, _tree, done) => (answer = done),
    });
    await open('name');
    expect(screen.queryByText('Loading')).not.toBeNull();
    answer(['Zed', 'Ada']);
    await settle();
    expect(options()).toEqual(['+Ada', '+Zed']);
    await click(button('Sort descending'));
    await open('age');
    await click(button('Pin column'));
    await open('city');
    await click(button('Hide column'));
    expect([grid.visibleColumns.map(({ field }) => field), columnTexts(1)[0]]).toEqual([['age', 'name'], 'Grace']);
  });
});

describe('strategies', () => {
  it('leave the rows alone when they are no-ops', async () => {
    const { grid } = await setUp('[sortStrategy]="sort" [filterStrategy]="filter"', {
      sort: NoopSortingStrategy.instance(),
      filter: NoopFilteringStrategy.instance(),
    });
    await click(header('name'));
    await type('zz', input('name'));
    expect([grid.dataView, header('name').ariaSort]).toEqual([people(), 'ascending']);
  });

  it('filter by formatted values, and sort in an order of their own, also after an edit', async () => {
    class ByLength extends DefaultSortingStrategy {
      override compareValues = (a, b) => a.length - b.length;
    }
    const { grid } = await setUp('[filterStrategy]="filter"', {
      filter: new FormattedValuesFilteringStrategy(),
      byColumn: ByLength.instance(),
      formatter: (city) => `(${city[0]})`,
    });
    await type('(n)', input('city'));
    grid.sort({ fieldName: 'name', dir: SortingDirection.Desc });
    grid.updateRow({ name: 'Alan Mathison', city: 'Nantwich' }, 3);
    await settle();
    expect(columnTexts()).toEqual(['Alan Mathison', 'Edsger', 'Grace']);
  });

  it('sort the whole grid', async () => {
    const sort = jasmine.createSpy().and.callFake((records) => records.toReversed());
    const { grid } = await setUp('[sortStrategy]="strategy"', { strategy: { sort } });
    grid.sort([
      { fieldName: 'name', dir: SortingDirection.Asc },
      { fieldName: 'age', dir: SortingDirection.Asc },
    ]);
    expect([grid.dataView, sort.calls.count()]).toEqual([people().reverse(), 1]);
  });
});

describe('search', () => {
  const active = () => document.querySelector('.igx-highlight__active')!;

  it('steps through what cells show, and highlights text as text', async () => {
    const { grid } = await setUp('', {
      data: [
        { id: 1, name: '<b>1.0</b> 1,0', age: 1000 },
        { id: 2, name: 'x1,0 1,0' },
      ],
    });
    const places = [1, 2, 3, 4, 5].map(() => (grid.findNext('1,0'), grid.lastSearchInfo.activeMatchIndex));
    expect([places, grid.findPrev('1,0'), grid.lastSearchInfo.activeMatchIndex]).toEqual([[0, 1, 2, 3, 0], 4, 3]);
    await settle();
    expect([
      active().parentElement!.textContent,
      active().previousElementSibling!.textContent,
      await announced(),
      columnTexts()[0],
    ]).toEqual(['x1,0 1,0', ' ', 'Match 4 of 4', '<b>1.0</b> 1,0']);
    expect([
      grid.findNext('X', true),
      grid.findNext('1,000', false, true),
      grid.findNext('1,0', false, true),
      grid.findNext('('),
    ]).toEqual([0, 1, 0, 0]);
    grid.findNext('x');
    grid.clearSearch();
    await settle();
    expect(document.querySelector('.igx-highlight')).toBeNull();
  });

  it('finds rows on other pages and in collapsed groups, and keeps its match through a sort', async () => {
    const { grid } = await renderGrid(
      `<igx-grid [data]="data" primaryKey="id" height="400px" width="500px" [groupsExpanded]="false" [groupingExpressions]="[{ fieldName: 'odd', dir: 1 }]">
        <igx-column field="odd" width="900px" /><igx-column field="name" /><igx-paginator perPage="100" /></igx-grid>`,
      { data: numbered(2000).map((each) => ({ ...each, odd: each.id % 2 })) },
    );
    expect(grid.findNext('row 777')).toBe(1);
    await settle();
    expect([grid.paginator.page, isInView(active().closest('[role=gridcell]')!)]).toEqual([3, true]);
    grid.findNext('row 199');
    grid.sort({ fieldName: 'id', dir: SortingDirection.Desc });
    expect([grid.lastSearchInfo.matchCount, grid.lastSearchInfo.activeMatchIndex]).toEqual([11, 4]);
  });
});
