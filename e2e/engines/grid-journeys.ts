import { eventually } from './driver.ts';
import { GRID, cell, seesColumn } from './grid-parts.ts';
import type { Journey } from './session.ts';

const EDITOR = '.igx-grid__editor';

export function gridJourneys(journey: Journey): void {
  journey('scrolls by wheel and by keys', 'grid', async (user) => {
    await user.click(cell(3, 1));
    await user.driver.wheel(await user.middleOf(cell(5, 1)), 600);
    await eventually(() => user.read(GRID, 'element.scrollTop')).toBeGreaterThan(100);
    await user.middleOf(GRID);
    await user.press('Control+End');
    await user.middleOf([cell(1002, 1), 'Person 999']);
    await user.press('Control+Home');
    await user.middleOf([cell(3, 1), 'Person 0']);
  });

  journey('sorts and filters', 'grid', async (user) => {
    await user.click(cell(1, 2));
    await user.finds(cell(1, 2), 'element.ariaSort', 'ascending');
    await user.press('Enter');
    await user.sees(cell(3, 1), 'Person 999');
    await user.click(`${cell(2, 1)} input`);
    await user.type('n 12');
    await user.finds(GRID, 'element.ariaRowCount', '13');
    await user.sees(cell(3, 1), 'Person 129');
  });

  journey('sorts and filters very many rows between frames', 'many', async (user) => {
    await user.click(cell(1, 1));
    await user.finds(cell(1, 1), 'element.ariaSort', 'ascending');
    await user.press('Enter');
    await user.sees(cell(3, 1), 'Person 9999');
    await user.click(`${cell(2, 1)} input`);
    await user.type('n 7999');
    await user.finds(GRID, 'element.ariaRowCount', '13');
    await user.sees(cell(4, 1), 'Person 79998');
  });

  journey('edits, refuses a wrong number and undoes', 'sheet', async (user) => {
    await user.click(cell(2, 1));
    await user.type('ada');
    await user.press('Tab');
    await user.type('x');
    await user.press('Enter');
    await user.sees(['.igx-grid__error', 'Enter a number']);
    await user.press('Backspace', '7', 'Enter');
    await user.sees(cell(2, 1), 'ada');
    await user.sees(cell(2, 2), '7');
    await user.press('Control+z');
    await user.sees(cell(2, 2), '0');
  });

  journey('reads dates and numbers as people type them', 'grid', async (user) => {
    // Each in a cell of its own, since two clicks on one would be a double click.
    for (const [place, text, shown] of [
      [cell(3, 3), '1/15/2026', 'Jan 15, 2026'],
      [cell(4, 3), '2.3.27', 'Feb 3, 2027'],
      [cell(5, 3), 'mar 4 2025', 'Mar 4, 2025'],
      [cell(6, 2), '1,234.5', '1,234.5'],
    ]) {
      await user.click(place);
      await user.type(text);
      await user.press('Enter');
      await user.sees(place, shown);
    }
  });

  journey('chooses a date from the calendar of a cell', 'grid', async (user) => {
    await user.click(cell(3, 3));
    await user.press('Enter');
    await user.isIn(EDITOR);
    await user.press('Alt+ArrowDown');
    await user.isIn('.igx-calendar td[tabindex="0"]');
    await user.press('ArrowDown', 'Enter');
    await user.isIn(EDITOR);
    await user.press('Enter');
    await user.sees(cell(3, 3), 'Mar 17, 2024');
  });

  journey('pastes a block, and copies one out', 'sheet', async (user) => {
    await user.click('textarea');
    await user.press('Control+a', 'Control+x');
    await user.sees('textarea', '');
    await user.click(cell(3, 1));
    await user.press('Control+v');
    await seesColumn(user, 1, ['Person 0', 'Ada', 'Bo', 'Person 3', 'Person 4']);
    await seesColumn(user, 2, ['0', '7', '8', '30', '40']);
    await user.click(cell(6, 1));
    await user.press('Shift+ArrowRight', 'Control+c');
    await user.click('textarea');
    await user.press('Control+v');
    await user.sees('textarea', 'name\tscore\nPerson 4\t40');
  });

  journey("fills and clears by a sheet's keys, and saves the batch", 'sheet', async (user) => {
    await user.click(cell(3, 2));
    await user.press('Shift+ArrowDown', 'Control+d');
    await seesColumn(user, 2, ['0', '10', '10', '30', '40']);
    await user.click(cell(6, 2));
    await user.press('Delete');
    await user.sees(cell(6, 2), '');
    await user.click('#save');
    await user.sees('output', '[[2,{"score":10}],[4,{"score":null}]]');
    await user.seesNo('.igx-grid__td--edited');
  });

  journey('drags a series with the fill handle, and clears it from the context menu', 'sheet', async (user) => {
    await user.click(cell(2, 2));
    await user.press('5', 'Enter', 'Shift+ArrowUp');
    const [from, to] = [await user.middleOf('.igx-grid-sheet__handle'), await user.middleOf(cell(5, 2))];
    await user.drag('.igx-grid-sheet__handle', to.x - from.x, to.y - from.y);
    await seesColumn(user, 2, ['5', '10', '15', '20', '40']);
    await user.sees(['igx-grid', 'Sum: 50']);
    await user.press('Shift+F10');
    await user.click(['[role=menuitem]', 'Clear']);
    await seesColumn(user, 2, ['', '', '', '', '40']);
  });

  journey('edits with a lookup and a picker, and restores the batch after a reload', 'lookup', async (user) => {
    await user.click(cell(2, 1));
    await user.press('7');
    await user.isIn(`${cell(2, 1)} input`);
    await user.type('71');
    await user.sees(['[role=option]', 'Person 771']);
    await user.press('Enter');
    await user.sees(cell(2, 1), 'Person 771');
    await user.click(cell(3, 2));
    await user.press('Enter');
    await user.click('igx-picker-toggle button');
    await user.click(['igx-calendar [role=gridcell]', '15']);
    await user.seesNo('igx-calendar');
    await user.press('Enter');
    await user.sees(cell(3, 2), '2024-03-15');
    await user.open('lookup');
    await user.click(['button', 'Restore']);
    await user.sees(cell(2, 1), 'Person 771');
    await user.sees(cell(3, 2), '2024-03-15');
  });

  journey('grows a row for wrapped text, and keeps a merged value in sight', 'cells', async (user) => {
    await user.finds(cell(3, 2), 'element.offsetHeight > 80 && element.scrollHeight <= element.offsetHeight', true);
    await user.driver.wheel(await user.middleOf(GRID), 600);
    await eventually(() => user.read(GRID, 'element.scrollTop')).toBeGreaterThan(100);
    const isSeen = `(cell) => getComputedStyle(cell).color !== 'rgba(0, 0, 0, 0)' && cell.getBoundingClientRect().top > element.getBoundingClientRect().top`;
    const seen = `[...element.querySelectorAll('[class*=--merged-]')].filter(${isSeen})`;
    await user.finds(GRID, `${seen}.map((cell) => cell.textContent.trim())`, ['Red']);
  });

  journey('edits in a child grid, and groups a tree grid', 'nested', async (user) => {
    await user.click(['[role=gridcell]', 'Red team']);
    await user.press('Alt+ArrowRight');
    await user.click(['igx-hierarchical-grid igx-hierarchical-grid [role=gridcell]', 'Captain']);
    await user.press('Enter');
    await user.isIn(EDITOR);
    await user.press('Control+a', 'x', 'Enter');
    await user.sees('igx-hierarchical-grid igx-hierarchical-grid [role=gridcell]', 'x');
    const header = ['igx-tree-grid [role=columnheader]', 'city'] as const;
    const [from, to] = [await user.middleOf(header), await user.middleOf('igx-tree-grid-group-by-area')];
    await user.drag(header, to.x - from.x, to.y - from.y);
    await user.sees(['igx-tree-grid [role=gridcell]', 'Oslo (1)']);
  });

  journey('filters by the menu of a column', 'menus', async (user) => {
    await user.click('.igx-grid__menu-button');
    await user.click(['[role=option]', 'Person 1']);
    await user.click(['button', 'Apply']);
    await seesColumn(user, 1, ['Person 0', 'Person 2', 'Person 3', 'Person 4']);
  });

  journey('filters by the advanced filter', 'menus', async (user) => {
    await user.click(['button', 'Advanced filter']);
    await user.click(['button', 'Add a condition']);
    await user.isIn('igx-query-builder select');
    await user.type('n');
    await user.click('igx-query-builder input');
    await user.type('3');
    await user.click(['button', 'Apply']);
    await seesColumn(user, 1, ['Person 3']);
    await user.seesNo('igx-query-builder');
  });

  journey("hides a column from the toolbar's pop-up", 'menus', async (user) => {
    await user.click('igx-grid-toolbar-hiding button');
    await user.click(['igx-column-actions [role=checkbox]', 'day']);
    await user.finds(GRID, 'element.ariaColCount', '1');
    await user.press('Escape');
    await user.seesNo('igx-column-actions');
  });

  journey('drags a row', 'rows', async (user) => {
    const [from, to] = [await user.middleOf(cell(2, 2)), await user.middleOf(cell(4, 2))];
    await user.drag(`${cell(2, 1)} .igx-grid-drag__handle`, 0, to.y - from.y + 10);
    await seesColumn(user, 2, ['Person 1', 'Person 2', 'Person 0', 'Person 3', 'Person 4']);
  });
}
