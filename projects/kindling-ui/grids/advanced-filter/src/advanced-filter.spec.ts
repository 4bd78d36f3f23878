import { FilteringLogic, IgxStringFilteringOperand } from 'kindling-ui/core';
import { click, expectAccessible, press, screen, settle, takeErrors, waitFor, within } from '../../../test-support';
import { button, columnTexts, people, record, renderGrid, type } from '../../../test-support/grid';
import { addCondition, inputsOf, last, outline, tree } from '../../../test-support/queries';
import fixture from '../../core/fixtures/grid-state-v1-advanced-filter.json';
import { IgxGridStateDirective } from '../../state/src/grid-state.directive';

const { And, Or } = FilteringLogic;
const contains = IgxStringFilteringOperand.instance().condition('contains');
const COLUMNS =
  '<igx-column field="name" /><igx-column field="city" /><igx-column field="age" dataType="number" /><igx-column field="id" [filterable]="false" />';
const OLD = { fieldName: 'age', conditionName: 'greaterThan', searchVal: 40 };

const setUp = (options = '', outside = '', props = {}) =>
  renderGrid(
    `<igx-grid #grid allowAdvancedFiltering igxGridState [data]="data" primaryKey="id" height="400px" aria-label="People" ${options}><igx-grid-toolbar />${COLUMNS}</igx-grid>${outside}`,
    { data: people(), ...props },
  );

async function openDialog() {
  const opener = screen.getByRole('button', { name: /Advanced filter/ });
  opener.focus();
  await click(opener);
  return screen.findByRole('dialog', { name: 'Advanced filter' });
}

const withPets = () => {
  const pets = [
    [{ name: 'Tom', born: new Date(2021, 0, 1), toys: [{ kind: 'ball' }] }],
    [],
    [{ name: 'Rex', born: new Date(2015, 0, 1), toys: [] }],
    undefined,
  ];
  return people().map((person, at) => ({ ...person, pets: pets[at] }));
};
const setUpNested = (
  island = '<igx-column field="name" /><igx-column field="born" dataType="date" /><igx-row-island key="toys" autoGenerate />',
) =>
  renderGrid(
    `<igx-hierarchical-grid allowAdvancedFiltering igxGridState [data]="data" primaryKey="id" height="400px"><igx-grid-toolbar />${COLUMNS}
      <igx-row-island key="pets">${island}</igx-row-island></igx-hierarchical-grid>`,
    { data: withPets() },
  );

describe('the advanced filter', () => {
  it('keeps focus when it stands alone', async () => {
    await renderGrid(
      `<igx-advanced-filtering-dialog [grid]="grid" /><igx-grid #grid [data]="data" height="300px">${COLUMNS}</igx-grid>`,
      { data: people() },
    );
    await screen.findByRole('button', { name: 'Apply' });
    await addCondition('age', 'greaterThan', '40');
    last('textbox', 'Value').focus();
    await press('Enter');
    expect([columnTexts().length, document.activeElement]).toEqual([3, last('textbox', 'Value')]);
    for (const name of ['Apply', 'Cancel', 'Clear']) {
      button(name).focus();
      await click(button(name));
      expect(document.activeElement).toBe(button(name));
    }
  });

  it('filters on Apply, together with the columns, and gives focus back', async () => {
    const { grid } = await setUp();
    const events = record(grid, 'filtering', 'advancedFilteringExpressionsTreeChange', 'filteringDone');
    const dialog = await openDialog();
    await addCondition('age', 'greaterThan', '40', dialog);
    expect([within(dialog).queryByRole('option', { name: 'id' }), columnTexts().length]).toEqual([null, 4]);
    await expectAccessible(dialog);
    await press('Enter', last('textbox', 'Value'));
    expect([columnTexts(), events.names().length, document.activeElement]).toEqual([
      ['Grace', 'Alan', 'Edsger'],
      3,
      button('Advanced filter (1)'),
    ]);
    grid.filter('city', 'lon', contains);
    await settle();
    expect(columnTexts()).toEqual(['Alan']);
  });

  it('stays open while a value is missing, and changes nothing on Cancel', async () => {
    const { grid } = await setUp('[advancedFilteringExpressionsTree]="old"', '', { old: tree(And, OLD) });
    const dialog = await openDialog();
    await addCondition('name', 'contains', undefined, dialog);
    grid.closeAdvancedFilteringDialog(true);
    await settle();
    expect([dialog.isConnected, document.activeElement?.ariaInvalid]).toEqual([true, 'true']);
    await click(button('Cancel'));
    expect([dialog.isConnected, outline(grid.advancedFilteringExpressionsTree)]).toEqual([
      false,
      '(age greaterThan 40)',
    ]);
    await openDialog();
    await click(button('Clear'));
    expect(columnTexts().length).toBe(4);
  });

  it('works outside the grid, and follows it', async () => {
    const { grid, element } = await setUp('', '<igx-advanced-filtering-dialog [grid]="grid" />');
    await screen.findByRole('button', { name: 'Apply' });
    const outside = element.querySelector<HTMLElement>('igx-advanced-filtering-dialog')!;
    await addCondition('name', 'startsWith', 'a', outside);
    await click(button('Apply'));
    expect(columnTexts()).toEqual(['Ada', 'Alan']);
    grid.advancedFilteringExpressionsTree = tree(Or, OLD);
    await settle();
    await type('1', last('textbox', 'Value'));
    await click(button('Cancel'));
    expect(inputsOf(outside)).toEqual(['age', 'greaterThan', '40']);
  });

  it('is saved in the state, and cleared by a state without conditions', async () => {
    const { grid, get } = await setUp();
    const state = get(IgxGridStateDirective);
    const empty = state.getState();
    grid.advancedFilteringExpressionsTree = tree(
      Or,
      OLD,
      tree(And, { fieldName: 'name', condition: contains, searchVal: 'Ada' }),
    );
    const saved = state.getState();
    state.setState(empty);
    expect(grid.advancedFilteringExpressionsTree?.filteringOperands).toEqual([]);
    state.setState(saved);
    expect(outline(grid.advancedFilteringExpressionsTree)).toBe('(age greaterThan 40 or (name contains "Ada"))');
  });

  it('reaches a dataSource', async () => {
    const load = jasmine.createSpy().and.resolveTo({ data: people(), total: 4 });
    const { grid } = await setUp('[dataSource]="source"', '', { source: { load } });
    grid.filter('city', 'lon', contains);
    grid.advancedFilteringExpressionsTree = tree(Or, OLD);
    const asked = () => outline(load.calls.mostRecent().args[0].filteringExpressionsTree);
    await waitFor(() => throwUnless(asked()).toContain('age'));
    expect(asked()).toBe('(((city contains "lon")) and (age greaterThan 40))');
  });

  it('asks about child records, at any depth', async () => {
    await setUpNested();
    const dialog = await openDialog();
    await addCondition('pets', 'inQuery', undefined, dialog);
    await click(button('Apply'));
    expect(columnTexts()).toEqual(['Ada', 'Alan']);
    await openDialog();
    await addCondition('toys', 'notInQuery', undefined, screen.getByRole('group', { name: 'Sub-query' }));
    await addCondition('kind', 'equals', 'BALL', last('group', 'Sub-query'));
    await click(button('Apply'));
    expect(columnTexts()).toEqual(['Alan']);
  });

  it('opens a stored state with a sub-query, and saves it as it was', async () => {
    const { get } = await setUpNested();
    get(IgxGridStateDirective).setState(JSON.stringify(fixture));
    await settle();
    expect(columnTexts()).toEqual(['Ada', 'Grace']);
    expect(JSON.parse(get(IgxGridStateDirective).getState() as string).advancedFiltering).toEqual(
      fixture.advancedFiltering,
    );
  });

  it('says that a flat grid cannot run a sub-query', async () => {
    await setUp('[advancedFilteringExpressionsTree]="sub"', '', {
      sub: tree(And, { fieldName: 'id', conditionName: 'inQuery', searchTree: tree(And) }),
    });
    expect(String(takeErrors())).toContain('the sub-query on "id" is left out');
  });
});

describe('filterGlobal', () => {
  it('looks in every filterable column', async () => {
    const { grid } = await setUp('[filteringLogic]="1"');
    for (const [text, names] of [
      ['ne', ['Grace', 'Edsger']],
      ['1', ['Alan']],
      ['', ['Ada', 'Grace', 'Alan', 'Edsger']],
    ] as const) {
      grid.filterGlobal(text, contains);
      await settle();
      expect<unknown>(columnTexts()).toEqual(names);
    }
  });
});
