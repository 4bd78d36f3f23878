import { TreeGridFilteringStrategy } from 'kindling-ui/core';
import { click, expectAccessible, press, screen, settle, textOf, within } from '../../../test-support';
import { button, columnTexts, header, headers, people, pressAll, renderGrid, type } from '../../../test-support/grid';

const OPTIONS =
  '#grid [data]="data" primaryKey="id" height="400px" allowFiltering filterMode="excelStyleFilter" aria-label="People"';
const COLUMNS = '<igx-column #name field="name" sortable /><igx-column field="city" />';

async function openMenu(name: string) {
  await click(header(name).querySelector('.igx-grid__menu-button')!);
  const menu = await screen.findByRole('dialog');
  await settle();
  return menu;
}

const buttonsIn = (menu: HTMLElement) =>
  within(menu)
    .getAllByRole('button')
    .map((each) => each.ariaLabel ?? textOf(each));
const lines = () =>
  screen
    .getAllByRole('treeitem')
    .map((item) => `${'>'.repeat(Number(item.ariaLevel) - 1)}${textOf(item)} ${item.ariaChecked}`);

describe('the Excel-style filter as parts', () => {
  it("lays out a grid's menus, for one column after another", async () => {
    await renderGrid(
      `<igx-grid ${OPTIONS} moving>${COLUMNS}<igx-grid-excel-style-filtering maxHeight="380px">
        <igx-excel-style-column-operations><igx-excel-style-header showPinning /><igx-excel-style-moving /></igx-excel-style-column-operations>
        <igx-excel-style-filter-operations><igx-excel-style-clear-filters /><igx-excel-style-search /></igx-excel-style-filter-operations>
      </igx-grid-excel-style-filtering></igx-grid>`,
      { data: people() },
    );
    const menu = await openMenu('city');
    expect([buttonsIn(menu), menu.style.maxHeight, document.activeElement?.ariaLabel]).toEqual([
      ['Pin column', 'Move back', 'Move forward', 'Clear', 'Cancel', 'Apply'],
      '380px',
      'Search',
    ]);
    await expectAccessible(menu);
    await click(screen.getByRole('option', { name: 'London' }));
    await click(button('Apply'));
    await openMenu('name');
    expect(screen.getAllByRole('option').map(textOf)).toEqual(['Edsger', 'Grace']);
    await click(button('Move forward'));
    await openMenu('city');
    await click(button('Clear the filter'));
    expect([headers(), columnTexts().length]).toEqual([['city', 'name'], 4]);
  });

  it('keeps the half that the app leaves out', async () => {
    await renderGrid(
      `<igx-grid ${OPTIONS}>${COLUMNS}<igx-grid-excel-style-filtering><igx-excel-style-filter-operations><igx-excel-style-conditional-filter /></igx-excel-style-filter-operations></igx-grid-excel-style-filtering></igx-grid>`,
      { data: people() },
    );
    expect(buttonsIn(await openMenu('name'))).toEqual([
      'Sort ascending',
      'Sort descending',
      'Pin column',
      'Hide column',
      'Conditions',
    ]);
    await click(button('Conditions'));
    await type('ad', screen.getByRole('textbox', { name: 'Value' }));
    await click(button('Apply'));
    expect(columnTexts()).toEqual(['Ada']);
  });

  it('stands outside the grid, and follows its column and its data', async () => {
    const { host, grid, element } = await renderGrid(
      `<igx-grid-excel-style-filtering [column]="column ?? name" /><igx-grid ${OPTIONS}>${COLUMNS}</igx-grid>`,
      { data: [], column: null },
    );
    await screen.findByRole('group', { name: 'Filter name' });
    host.data = people();
    await settle();
    await click(screen.getByRole('option', { name: 'Ada' }));
    await click(button('Apply'));
    expect([columnTexts(), screen.getByRole('option', { name: 'Ada' }).ariaSelected]).toEqual([
      ['Grace', 'Alan', 'Edsger'],
      'false',
    ]);
    await expectAccessible(element);
    host.column = grid.getColumnByName('city');
    await settle();
    expect(screen.getAllByRole('option').map(textOf)).toEqual(['London', 'New York', 'Nuenen']);
  });
});

describe('the list of values as a tree', () => {
  it('has dates under their years and months, and is worked by keyboard', async () => {
    const data = ['2023-12-31', '2024-01-01', '2024-01-02', '2024-03-01', null].map((day, id) => ({ id, day }));
    await renderGrid(
      `<igx-grid ${OPTIONS}><igx-column field="id" /><igx-column field="day" dataType="date" /></igx-grid>`,
      { data },
    );
    const menu = await openMenu('day');
    screen.getByRole('tree').focus();
    await pressAll('End', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'Space');
    expect(lines()).toEqual([
      '(Blank) true',
      '2023 true',
      '2024 mixed',
      '>January mixed',
      '>>Jan 1, 2024 false',
      '>>Jan 2, 2024 true',
      '>March true',
    ]);
    await expectAccessible(menu);
    await pressAll('ArrowLeft', 'Space', 'Space');
    await press('Enter');
    expect(columnTexts()).toEqual(['0', '3', '4']);
  });

  for (const [field, strategy, expected] of [
    ['name', undefined, ['Ada mixed', '>Alan false', '>Grace true']],
    ['city', new TreeGridFilteringStrategy(['city']), ['London mixed', '>London false', '>New York true']],
  ] as const) {
    it(`has the values of ${field} as the records of a tree grid stand`, async () => {
      const data = people().map((person, at) => ({ ...person, boss: [null, 1, 1, 3][at] }));
      await renderGrid(
        `<igx-tree-grid ${OPTIONS} foreignKey="boss" [filterStrategy]="strategy">${COLUMNS}</igx-tree-grid>`,
        { data, strategy },
      );
      await openMenu(field);
      await click(screen.getAllByRole('treeitem')[1]);
      expect<unknown>(lines()).toEqual(expected);
      await click(button('Apply'));
      expect(columnTexts()).toEqual(['Ada', 'Grace']);
    });
  }
});
