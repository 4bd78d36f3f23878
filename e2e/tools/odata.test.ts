import '@angular/compiler';
import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import parser from 'odata-v4-parser';
import { serveOData } from '../odata-server.ts';

const { ODataSource } = await import('kindling-ui/odata');
const core = await import('kindling-ui/core');

const NAMES = ["O'Brien", 'a&b=c #1 + 100%', 'Zoë', "x') or true or ('", ''];
const rows = Array.from({ length: 50 }, (_, id) => ({
  id,
  name: NAMES[id % 5],
  size: id / 2,
  ok: id % 2 === 0,
  at: new Date(2024, 0, 1, id * 5),
  home: { city: `C${id % 3}` },
}));
const server = await serveOData(rows, 7);
after(() => server.close());

const dataTypes = {
  id: 'number',
  name: 'string',
  size: 'number',
  ok: 'boolean',
  at: 'date',
  day: 'date',
  time: 'time',
  'home.city': 'string',
};
const OPERANDS = {
  number: core.IgxNumberFilteringOperand,
  string: core.IgxStringFilteringOperand,
  boolean: core.IgxBooleanFilteringOperand,
  date: core.IgxDateFilteringOperand,
};
const load = (filteringOperands: object[] = [], more: object = {}, address = '') =>
  new ODataSource(`${server.url}/People${address}`, { types: { at: 'Edm.DateTimeOffset' } }).load({
    start: 0,
    count: 100,
    sortingExpressions: [],
    primaryKey: 'id',
    dataTypes,
    signal: new AbortController().signal,
    filteringExpressionsTree: { operator: 0, filteringOperands },
    ...more,
  } as any);
const ids = ({ data }) => data.map(({ id }) => id);

for (const [fieldName, conditionName, searchVal, ignoreCase] of [
  ...NAMES.slice(1, 3).map((name) => ['name', 'equals', name]),
  ['name', 'contains', 'ZO', true],
  ['name', 'doesNotContain', '%'],
  ['name', 'startsWith', 'a&'],
  ['name', 'endsWith', 'ien'],
  ['name', 'empty'],
  ['name', 'notEmpty'],
  ['name', 'in', new Set(['Zoë', null])],
  ...[['Zoë'], ['Zoë', null], [null]].map((values) => ['name', 'notIn', values]),
  ['home.city', 'doesNotEqual', 'C1'],
  ['size', 'greaterThan', 20.5],
  ['size', 'lessThanOrEqualTo', '3'],
  ['ok', 'false'],
  ...['equals', 'doesNotEqual', 'before', 'after'].map((name) => ['at', name, '2024-01-03']),
] as [string, string, unknown, boolean?][]) {
  it(`the service finds for ${fieldName} ${conditionName} ${searchVal} what the grid would`, async () => {
    const condition = OPERANDS[dataTypes[fieldName]].instance().condition(conditionName);
    const expression = { fieldName, conditionName, condition, searchVal, ignoreCase };
    const expected = core.FilteringStrategy.instance().filter(rows, { operator: 0, filteringOperands: [expression] });
    const result = await load([expression]);
    assert.ok(expected.length > 0 && expected.length < rows.length);
    assert.deepEqual([ids(result), result.total], [ids({ data: expected }), expected.length]);
  });
}

it('quotes, dates and times each stay one literal to the parser', async () => {
  for (const [fieldName, conditionName, searchVal, type, raw] of [
    ['name', 'equals', NAMES[3], 'Edm.String', "'x'') or true or ('''"],
    ['day', 'equals', new Date(2024, 2, 9, 23), 'Edm.Date', '2024-03-09'],
    ['time', 'at', '9:30', 'Edm.TimeOfDay', '09:30:00'],
  ]) {
    await load([{ fieldName, conditionName, searchVal }]).catch(() => undefined);
    const { right } = parser.query(server.queries.at(-1)!).value.options[0].value.value;
    assert.deepEqual([right.value, decodeURIComponent(right.raw)], [type, raw]);
  }
});

it('follows next links up to the range, sorts by the key last, and keeps the filter of its address', async () => {
  server.queries.length = 0;
  const result = await load(
    [],
    { start: 3, count: 16, sortingExpressions: [{ fieldName: 'ok', dir: 2 }] },
    '?$filter=id ge 10',
  );
  assert.deepEqual(
    [ids(result), result.total, server.queries.length],
    [Array.from({ length: 16 }, (_, at) => 16 + 2 * at), 40, 3],
  );
});

it('refuses a field that is no name, a condition that it cannot write, and a link to elsewhere', async () => {
  await assert.rejects(
    load([{ fieldName: 'a eq 1 or b', conditionName: 'equals', searchVal: 1 }]),
    /is no property name/,
  );
  await assert.rejects(load([{ fieldName: 'name', conditionName: 'rhymes' }]), /"rhymes" on "name" has no OData form/);
  const other = await serveOData(rows, 7);
  server.nextOrigin = `${other.url}/`;
  await assert.rejects(load(), /the next link leads to/).finally(other.close);
  server.nextOrigin = '';
  assert.deepEqual(other.queries, []);
});

it("gives the service's own error, and stops when aborted", async () => {
  server.intercept = () => Promise.reject(new Error('Busy'));
  await assert.rejects(load(), /status 503: Busy/);
  const request = new AbortController();
  server.intercept = () => request.abort();
  await assert.rejects(load([], { signal: request.signal }), { name: 'AbortError' });
});

it('sends a long list with `in`, and one that no address has room for in a batch', async () => {
  for (const [length, start] of [
    [400, /^\$filter=id%20in%20\(/],
    [600, /^$/],
  ] as const) {
    server.queries.length = 0;
    const searchVal = new Set(Array.from({ length }, (_, at) => (at < 2 ? at : 1e10 + at)));
    assert.deepEqual(ids(await load([{ fieldName: 'id', conditionName: 'in', searchVal }])), [0, 1]);
    assert.match(server.queries[0], start);
  }
});

it("keeps a + of the app's filter, reads one that stands for a space, and sorts by the key once", async () => {
  for (const filter of ["contains(name,'1 + 1')", "contains(name,'+')", "contains(name,'%2B')+and+id+ge+0"]) {
    assert.equal((await load([], {}, `?$filter=${filter}`)).total, 10);
  }
  await load([], {}, '?$orderby=id desc');
  assert.match(server.queries.at(-1)!, /\$orderby=id%20desc&/);
});

it('has no least, greatest or mean of no numbers', async () => {
  const fetch = async () => Response.json({ value: [] });
  const source = new ODataSource('http://127.0.0.1/odata/Items', { aggregation: true, fetch });
  const summaries = await source.loadSummaries!({
    filteringExpressionsTree: { operator: 0, filteringOperands: [] },
    dataTypes: { size: 'number' },
    summaries: { size: ['count', 'min', 'max', 'sum', 'average'] },
    signal: new AbortController().signal,
  } as any);
  assert.deepEqual(summaries, { size: { count: 0, min: null, max: null, sum: 0, average: null } });
});
