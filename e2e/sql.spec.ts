import type { Page } from '@playwright/test';
import * as fc from 'fast-check';
import { SqlSource } from 'kindling-ui/sql';
import { sql } from 'kysely';
import { startDemoServer } from '../scripts/demo-server.ts';
import { type Postgres, startPostgres } from '../scripts/postgres.ts';
import { serve } from '../scripts/static-server.ts';
import { connect } from '../server/database.ts';
import { axeViolations, expect, test } from './support.ts';

let postgres: Postgres;
test.beforeAll(async () => (postgres = await startPostgres()));
test.afterAll(() => postgres.stop());

// Around midnight in both zones, and on the day when New York's clocks go forward.
const MOMENTS = [
  '03-09T04:59:59.500',
  '03-09T05:00:00.000',
  '03-09T15:00:00.000',
  '03-10T07:30:00.000',
  '03-11T03:59:59.999',
  '03-11T04:00:00.000',
].map((text) => `2024-${text}Z`);
const VALUES = {
  name: ['', 'a', 'A', 'ab', 'á', 'Zoë', 'zoe', 'a b', '10', '9', '5%', 'a_b', "O'Neil", 'Ölund', 'ölund'],
  size: [0, -1.5, 2, 10, 0.25],
  done: [true, false],
  day: ['2024-03-09', '2024-03-10', '2023-12-31'],
  at: MOMENTS,
  local: MOMENTS,
  tokyo: MOMENTS,
  time: ['00:00:00', '09:30:00', '09:30:00.5', '23:59:59'],
};
const DATE_CONDITIONS = ['equals', 'doesNotEqual', 'before', 'after', 'thisYear'];
const CONDITIONS = {
  name: ['contains', 'doesNotContain', 'startsWith', 'endsWith', 'equals', 'doesNotEqual'],
  size: ['equals', 'doesNotEqual', 'greaterThan', 'lessThan', 'greaterThanOrEqualTo', 'lessThanOrEqualTo'],
  done: ['all', 'true', 'false'],
  time: ['at', 'not_at', 'before', 'after', 'at_before', 'at_after'],
};
const FIELDS = Object.keys(VALUES);

const valueOf = (field: string) => fc.constantFrom(null, ...VALUES[field]);
const order = fc.record({
  fieldName: fc.constantFrom(...FIELDS),
  dir: fc.constantFrom(1, 2),
  ignoreCase: fc.boolean(),
});
const orders = (maxLength: number) => fc.uniqueArray(order, { maxLength, selector: ({ fieldName }) => fieldName });
const expression = fc.constantFrom(...FIELDS).chain((fieldName) => {
  const common = { fieldName: fc.constant(fieldName), ignoreCase: fc.boolean() };
  const names = [...(CONDITIONS[fieldName] ?? DATE_CONDITIONS), 'empty', 'notEmpty', 'null', 'notNull'];
  return fc.oneof(
    {
      weight: 4,
      arbitrary: fc.record({ ...common, conditionName: fc.constantFrom(...names), searchVal: valueOf(fieldName) }),
    },
    {
      weight: 1,
      arbitrary: fc.record({
        ...common,
        conditionName: fc.constantFrom('in', 'notIn'),
        searchVal: fc.array(valueOf(fieldName), { maxLength: 3 }),
      }),
    },
  );
});
const treeOf = (operand: fc.Arbitrary<object>) =>
  fc.record({ operator: fc.constantFrom(0, 1), filteringOperands: fc.array(operand, { maxLength: 2 }) });
const queries = fc.record({
  sort: orders(3),
  groups: orders(2),
  filter: treeOf(fc.oneof(expression, treeOf(expression))),
});

/** In the page: sets both grids, and gives what each has. The server's rows are read in each way that scrolling does. */
async function compare({ sort, groups, filter }) {
  const [local, remote] = (window as any).twins;
  for (const grid of [local, remote]) {
    Object.assign(grid, { sortingExpressions: sort, groupingExpressions: groups, filteringExpressionsTree: filter });
  }
  const source = remote.dataSource;
  const request: any = await new Promise((resolve) => {
    source.load = (sent) => (delete source.load, resolve(sent), source.load(sent));
    remote.reload();
  });
  const query = {
    ...request,
    signal: new AbortController().signal,
    after: undefined,
    before: undefined,
    knownTotal: undefined,
  };
  const ids = (records) => records.map(({ id }) => id);
  const expected = ids(local.filteredSortedData);
  const [forward, backward, jumped]: number[][] = [[], [], []];
  let range;
  do {
    range = await source.load({ ...query, start: forward.length, count: 16, after: range?.endCursor });
    forward.push(...ids(range.data));
  } while (forward.length < range.total && range.data.length > 0);
  for (backward.push(...ids(range.data)); range.data.length > 0; backward.unshift(...ids(range.data))) {
    range = await source.load({ ...query, start: 1, count: 16, before: range.startCursor });
  }
  for (let start = 0; start < expected.length; start += 19) {
    jumped.push(...ids((await source.load({ ...query, start, count: 19 })).data));
  }
  const sum = (records) => records.reduce((all, { size }) => all + (size ?? 0), 0);
  const outline = (list, sumOf) => list.map((group) => [group.count, sumOf(group), outline(group.groups ?? [], sumOf)]);
  const serverGroups = await source.loadGroups({ ...query, summaries: { size: ['sum'] } });
  return [
    [
      forward,
      backward,
      jumped,
      await source.loadKeys({ ...query, start: 0, count: 999 }),
      outline(serverGroups, (group) => group.summaries.size.sum),
    ],
    [expected, expected, expected, expected, outline(local.groupsRecords, (group) => sum(group.records))],
  ];
}

test.describe('in New York', () => {
  test.use({ timezoneId: 'America/New_York' });

  for (const [name, numRuns] of [
    ['PostgreSQL', 80],
    ['PGlite', 30],
  ] as const) {
    test(`${name} gives the rows and groups that the grid does in memory`, async ({ page, fixtures }) => {
      test.slow();
      const db = connect(name === 'PGlite' ? undefined : postgres.url).withTables<any>();
      const samples = await fc.sample(fc.record(Object.fromEntries(FIELDS.map((field) => [field, valueOf(field)]))), {
        seed: 1,
        numRuns: 48,
      });
      const records = samples.map((record, id) => ({ id, ...record }));
      await sql`create table twins (id int primary key, name text, size numeric, done boolean, day date, at timestamptz, local timestamptz, tokyo timestamptz, time time)`.execute(
        db,
      );
      await db.insertInto('twins').values(records).execute();
      const source = new SqlSource(db, {
        table: 'twins',
        primaryKey: 'id',
        collation: 'und-x-icu',
        fields: {
          id: 'integer',
          name: 'string',
          size: 'number',
          done: 'boolean',
          day: 'date',
          at: 'dateTime',
          local: 'dateTime',
          tokyo: 'dateTime',
          time: 'time',
        },
      });
      await page.route('**/api/twins', async (route) =>
        route.fulfill({ json: await source.handle(route.request().postDataJSON()) }),
      );
      await page.goto(`${fixtures}/twins`);
      await expect(page.getByRole('gridcell', { name: '0', exact: true }).first()).toBeVisible();
      await page.evaluate((data) => ((window as any).twins[0].data = data), records);
      const property = fc.asyncProperty(queries, async (query) => {
        const [found, expected] = await page.evaluate(compare, query);
        expect(found).toEqual(expected);
      });
      await fc.assert(property, { seed: 24, numRuns, endOnFailure: true });
      await page.unrouteAll({ behavior: 'wait' });
      await page.close();
      await db.destroy();
    });
  }
});

async function change(page: Page, order: number, column: number, text: string) {
  await page.locator(`[role=row][aria-rowindex="${order + 1}"] [aria-colindex="${column}"]`).dblclick();
  await page.keyboard.press('Control+a');
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

test('two browsers edit one record, the server stops in mid-save, and nothing is lost', async ({ browser }) => {
  test.slow();
  const db = connect(postgres.url);
  const rows = async (query: string) => (await sql.raw<any>(query).execute(db)).rows;
  const start = () => startDemoServer({ DATABASE_URL: postgres.url, ORDER_COUNT: '500' });
  let backEnd = await start();
  const site = await serve('tmp/demo', {}, async () => backEnd.url);
  const [ada, bo] = await Promise.all([0, 1].map(() => browser.newPage({ viewport: { width: 1400, height: 800 } })));
  const [CUSTOMER, CITY, QUANTITY] = [3, 4, 7];
  const save = (page: Page) => page.getByRole('button', { name: 'Save', exact: true }).click();
  const retry = () => bo.getByRole('button', { name: 'Retry' }).click();
  try {
    await Promise.all([ada, bo].map((page) => page.goto(`${site.url}/remote-data`)));
    await expect(bo.getByRole('gridcell', { name: '1', exact: true }).first()).toBeVisible();
    await expect(ada.getByRole('gridcell', { name: '1', exact: true }).first()).toBeVisible();
    await change(bo, 1, CUSTOMER, 'Bo & Co');
    await change(bo, 1, QUANTITY, '77');
    await bo.getByRole('button', { name: 'New order' }).click();
    for (const [index, text] of ['Once Ltd', 'Oslo', 'Oak shelf', '', '2', '9.5'].entries()) {
      await expect(bo.locator(`.igx-grid__tr--edit [aria-colindex="${CUSTOMER + index}"] input`)).toBeFocused();
      await bo.keyboard.type(text);
      await bo.keyboard.press(index < 5 ? 'Tab' : 'Enter');
    }

    // The server dies inside the transaction, which is waiting for a lock.
    await db.transaction().execute(async (lock) => {
      await sql`lock table demo_additions`.execute(lock);
      await save(bo);
      await expect.poll(() => rows('select 1 from pg_locks where not granted')).toHaveLength(1);
      await backEnd.kill();
    });
    await expect(bo.getByRole('alert').filter({ hasText: 'are still here' })).toBeVisible();
    backEnd = await start();
    await change(ada, 1, CITY, 'Adaville');
    await change(ada, 1, QUANTITY, '55');
    await save(ada);
    await expect(ada.getByText('Orders saved: 1.')).toBeVisible();

    await retry();
    const question = bo.getByRole('radiogroup', { name: 'Row 1, Qty' });
    await expect(question.locator('label')).toHaveText(['Yours 77', 'Theirs 55']);
    expect(await axeViolations(bo, 'main')).toEqual([]);

    // Now it dies after the commit, before its answer is through.
    await bo.route('**/api/orders', async (route) => {
      if (route.request().postDataJSON().action !== 'save') {
        return route.continue();
      }
      await route.fetch();
      await backEnd.kill();
      await route.abort();
    });
    await question.getByRole('radio', { name: /Yours/ }).press('Space');
    await bo.getByRole('button', { name: 'Save these choices', disabled: false }).press('Enter');
    await expect(bo.getByRole('alert').filter({ hasText: 'are still here' })).toBeVisible();
    await bo.unrouteAll({ behavior: 'wait' });
    backEnd = await start();
    await bo.locator('igx-grid-save-notice').getByRole('button', { name: 'Retry' }).click();
    await expect(bo.getByRole('status').filter({ hasText: 'Changes saved: 2' })).toBeAttached();

    expect(await rows(`select customer, city, quantity from demo_orders where id = 1 or id > 500 order by id`)).toEqual(
      [
        { customer: 'Bo & Co', city: 'Adaville', quantity: 77 },
        { customer: 'Once Ltd', city: 'Oslo', quantity: 2 },
      ],
    );
    await expect(bo.getByRole('gridcell', { name: 'Adaville' })).toBeVisible();
  } finally {
    await Promise.all([ada.close(), bo.close(), backEnd.kill(), db.destroy()]);
    site.close();
  }
});

test('a grid selects, edits and adds rows whose key has two fields', async ({ page, demo, errors }) => {
  const db = connect(postgres.url).withTables<any>();
  await sql`create table pairs (customer text, product text, city text, placed date, quantity int, price numeric, total numeric,
    primary key (customer, product))`.execute(db);
  await sql`insert into pairs (customer, product, quantity, price)
    select 'C' || (1000 + n / 2), (array['Desk lamp', 'Wool rug'])[1 + n % 2], 1, 1 from generate_series(0, 599) as n`.execute(
    db,
  );
  const types = {
    customer: 'string',
    product: 'string',
    city: 'string',
    placed: 'date',
    quantity: 'integer',
    price: 'number',
  };
  const editable = Object.entries(types).map(([name, type]) => [name, { type, editable: true }]);
  const source = new SqlSource(db, {
    table: 'pairs',
    primaryKey: ['customer', 'product'],
    keyField: 'id',
    allowAdd: true,
    fields: { ...Object.fromEntries(editable), total: 'number' },
  });
  await source.createAdditionsTable();
  let isAnswerLost = true;
  await page.route('**/api/orders', async (route) => {
    const json: any = await source.handle(route.request().postDataJSON());
    await (json.records && isAnswerLost
      ? route.fulfill({ json: { message: 'Lost.' }, status: 504 })
      : route.fulfill({ json }));
  });
  await page.goto(`${demo}/remote-data`);
  await expect(page.getByRole('gridcell', { name: 'C1000', exact: true })).toHaveCount(2);
  await change(page, 2, 7, '77');
  await page.getByRole('button', { name: 'New order' }).click();
  for (const [index, text] of ['C1000', 'Oslo', 'Oak shelf', '', '2', '9.5'].entries()) {
    await expect(page.locator(`.igx-grid__tr--edit [aria-colindex="${3 + index}"] input`)).toBeFocused();
    await page.keyboard.type(text);
    await page.keyboard.press(index < 5 ? 'Tab' : 'Enter');
  }
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('alert').filter({ hasText: 'Lost.' })).toBeVisible();
  expect(errors.splice(0).join()).toContain('504');
  isAnswerLost = false;
  await page.locator('igx-grid-save-notice').getByRole('button', { name: 'Retry' }).click();
  await expect(page.getByRole('status').filter({ hasText: 'Changes saved: 2' })).toBeAttached();
  await expect(page.getByRole('gridcell', { name: 'C1000', exact: true })).toHaveCount(3);
  const stored = await sql<any>`select quantity from pairs where customer = 'C1000' order by product`.execute(db);
  expect(stored.rows.map(({ quantity }) => quantity)).toEqual([1, 2, 77]);

  await page.getByRole('checkbox', { name: 'Select all' }).click();
  await page.getByRole('gridcell', { name: 'C1001' }).first().click();
  await page.keyboard.press('Control+End');
  await expect(page.getByRole('row', { name: /C1299/, selected: true })).toHaveCount(2);
  await page.unrouteAll({ behavior: 'wait' });
  await db.destroy();
});
