import { IgxNumberFilteringOperand } from 'kindling-ui/core';
import { IgxGridStateDirective } from 'kindling-ui/grids/core';
import { click, expectAccessible, press, screen, settle, textOf } from '../../../test-support';
import { button, columnTexts, header, people, renderGrid, scroller, type } from '../../../test-support/grid';
import unticked from '../../core/fixtures/grid-state-v1-unticked.json';

const below = IgxNumberFilteringOperand.instance().condition('lessThan');

async function setUp({ options = '[data]="data"', props = {} } = {}) {
  const data = [...people(), { id: 5, name: 'Anon', city: null, age: 20 }];
  const rendered = await renderGrid(
    `<igx-grid-excel-style-filtering [column]="city" />
    <igx-grid ${options} igxGridState primaryKey="id" height="400px" allowFiltering filterMode="excelStyleFilter" aria-label="People">
      <igx-column field="name" /><igx-column #city field="city" /><igx-column field="age" dataType="number" />
    </igx-grid>`,
    { data, ...props },
  );
  await screen.findByRole('listbox');
  return rendered;
}

const selectAll = () => screen.getByRole('checkbox', { name: 'Select all' });

/** A step is a value to click, `?text` to search, or `all`. */
async function choose(...steps: string[]) {
  for (const step of steps) {
    if (step.startsWith('?')) {
      await type(step.slice(1), screen.getByRole('searchbox'));
    } else {
      await click(step === 'all' ? selectAll() : await screen.findByRole('option', { name: step }));
    }
  }
  await click(button('Apply'));
}

describe('the list of values', () => {
  it('hides only what was unticked, also of the values that another filter had hidden', async () => {
    const { grid, get } = await setUp();
    grid.filter('age', 50, below);
    await settle();
    await choose('(Blank)');
    grid.clearFilter('age');
    await settle();
    expect(columnTexts()).toEqual(['Ada', 'Grace', 'Alan', 'Edsger']);

    await choose('London');
    const state = get(IgxGridStateDirective);
    expect(JSON.parse(state.getState(true, 'filtering'))).toEqual(unticked);
    grid.clearFilter();
    state.setState(JSON.stringify(unticked));
    await settle();
    expect(columnTexts()).toEqual(['Grace', 'Edsger']);
  });

  for (const [earlier, later, expected] of [
    [['Nuenen'], ['(Blank)'], ['Ada', 'Grace', 'Alan']],
    [['all', 'Nuenen', 'London'], ['London'], ['Edsger']],
  ]) {
    it(`keeps the ticks that are out of sight after ${earlier}`, async () => {
      const { grid } = await setUp();
      await choose(...earlier);
      grid.filter('age', 50, below);
      await settle();
      expect(selectAll().ariaChecked).toBe('mixed');
      await choose(...later);
      grid.clearFilter('age');
      await settle();
      expect(columnTexts()).toEqual(expected);
    });
  }

  for (const [steps, expected] of [
    [['?lon'], ['Ada', 'Alan']],
    [
      ['?lon', 'London'],
      ['Grace', 'Edsger', 'Anon'],
    ],
    [
      ['London', '?york'],
      ['Grace', 'Edsger', 'Anon'],
    ],
    [
      ['London', '?york', 'New York'],
      ['Edsger', 'Anon'],
    ],
    [
      ['all', '?lon', 'London', '?york', 'New York'],
      ['Ada', 'Grace', 'Alan'],
    ],
    [
      ['?on', 'all', 'London', '?nue', 'Nuenen', '?'],
      ['Ada', 'Alan', 'Edsger'],
    ],
  ]) {
    it(`keeps its ticks through a search: ${steps.join(' ')}`, async () => {
      await setUp();
      await choose(...steps);
      expect(columnTexts()).toEqual(expected);
    });
  }

  it('adds a value that was searched for to the filter, or takes the search in its place', async () => {
    await setUp();
    await choose('?lon');
    await choose('?york', 'New York');
    expect(columnTexts()).toEqual(['Ada', 'Grace', 'Alan']);
    await choose('?nue');
    expect(columnTexts()).toEqual(['Edsger']);
  });

  it('keeps its ticks while a server searches, and excludes no value that it has not listed', async () => {
    const source = {
      load: async () => ({ data: people(), total: 4 }),
      loadValues: async ({ search }) => (search ? { values: ['Oslo'] } : { values: ['Bern', 'Cork'], isPartial: true }),
    };
    const { grid } = await setUp({ options: '[dataSource]="source"', props: { source } });
    await choose('Bern', '?os', 'Oslo');
    const [{ conditionName, searchVal }] = (grid.filteringExpressionsTree.filteringOperands[0] as any)
      .filteringOperands;
    expect([conditionName, searchVal]).toEqual(['notIn', new Set(['Bern', 'Oslo'])]);
  });

  it('keeps focus in a panel that stands alone', async () => {
    await setUp();
    await click(screen.getByRole('option', { name: 'London' }));
    for (const [name, focused] of [
      ['Apply', () => button('Apply')],
      ['Cancel', () => button('Cancel')],
      ['Clear', () => screen.getByRole('searchbox')],
    ] as const) {
      button(name).focus();
      await click(button(name));
      expect(document.activeElement).withContext(name).toBe(focused());
    }
    await type('lon', screen.getByRole('searchbox'));
    await press('Enter');
    expect([columnTexts().length, document.activeElement]).toEqual([2, screen.getByRole('searchbox')]);
  });
});

describe('a filtered column', () => {
  it('is marked by more than colour, and is named under the rows while it is hidden', async () => {
    const { grid, element } = await setUp();
    const signsOf = (name: string) => [
      header(name).ariaDescription,
      getComputedStyle(header(name).querySelector('.igx-grid__menu-button')!, '::before').borderTopWidth,
    ];
    await choose('London');
    expect([signsOf('city'), signsOf('name')]).toEqual([
      ['Filtered', '4px'],
      [null, '0px'],
    ]);

    grid.getColumnByName('city')!.hidden = true;
    const bar = await screen.findByRole('group', { name: 'Filtered by hidden columns:' });
    expect(textOf(bar)).toContain('city');
    await expectAccessible(element);
    await click(button('Clear the filter of city'));
    expect([columnTexts().length, bar.isConnected, document.activeElement]).toEqual([5, false, scroller()]);
  });
});
