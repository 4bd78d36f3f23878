import { type BackEnd, ORDERS } from './back-end.ts';
import { eventually } from './driver.ts';
import { GRID, cell } from './grid-parts.ts';
import type { Journey } from './session.ts';

export function remoteJourneys(journey: Journey, backEnd: BackEnd): void {
  journey("scrolls far in a server's rows, and sorts and filters there", 'remote', async (user) => {
    await user.click([cell(3, 1), '1']);
    await user.press('Control+End', 'Home');
    await user.middleOf([cell(ORDERS + 2, 1), '120,000']);
    await user.click(cell(1, 1));
    await user.finds(cell(1, 1), 'element.ariaSort', 'ascending');
    await user.press('Enter', 'ArrowDown', 'ArrowDown');
    await user.sees(cell(3, 1), '120,000');
    const matches = await backEnd.query(`select id from demo_orders where city ilike '%osl%' order by id desc`);
    await user.click(`${cell(2, 3)} input`);
    await user.type('osl');
    await user.finds(GRID, 'element.ariaRowCount', String(matches.length + 2));
    await user.sees(cell(4, 1), Number(matches[1]['id']).toLocaleString('en'));
  });

  journey("groups a server's rows", 'remote', async (user) => {
    const [first] = await backEnd.query('select city, count(*) from demo_orders group by city order by city limit 1');
    await user.sees(cell(3, 1), '1');
    await user.click(cell(1, 3));
    await user.press('Alt+Shift+ArrowRight');
    await user.sees(['[aria-rowindex="3"]', String(first['city'])]);
    await user.sees(['[aria-rowindex="3"]', Number(first['count']).toLocaleString('en')]);
  });

  journey('saves to a server, and settles a conflict', 'empty', async (user) => {
    const store = (quantity: number): Promise<unknown> =>
      backEnd.query(`update demo_orders set quantity = ${quantity}, version = version + 1 where id = 1`);
    await store(5);
    await user.open('remote');
    await user.click([cell(3, 2), '5']);
    await user.press('7');
    await user.isIn(cell(3, 2));
    await user.press('Enter');
    await store(55);
    await user.click('#save');
    await user.sees(['[role=radiogroup] label', 'Theirs 55']);
    await user.click(['[role=radiogroup] label', 'Yours 7']);
    await user.click(['button', 'Save these choices']);
    await eventually(() => backEnd.query('select quantity from demo_orders where id = 1')).toEqual([{ quantity: 7 }]);
    await user.seesNo('.igx-grid__td--edited');
    await user.sees(cell(3, 2), '7');
  });
}
