// What ODataSource sends for the parts of OData 4.01 that the test service lacks. The answers are written by hand.
import '@angular/compiler';
import assert from 'node:assert/strict';
import { it } from 'node:test';

const { ODataSource } = await import('kindling-ui/odata');

const GUID = '0f8fad5b-d9cb-469f-a165-70867728950e';
const STATUS = { enum: 'Shop.Status', members: ['Open', 'Paid', 'Unpaid'] };
const FIELDS = {
  primaryKey: 'id',
  dataTypes: { id: 'number', day: 'date', size: 'number' },
  signal: new AbortController().signal,
};
const QUERY = {
  ...FIELDS,
  start: 0,
  count: 9,
  sortingExpressions: [],
  filteringExpressionsTree: { operator: 0, filteringOperands: [] },
};

/** `answer` gets each request, with its address decoded, and returns JSON or a Response. */
function service(answer: (request: any) => unknown, options = {}, address = '') {
  const sent: any[] = [];
  const fetch = async (url, { body, headers }) => {
    const request = {
      url: decodeURIComponent(url).replace('https://shop.test/odata/', ''),
      headers,
      ...JSON.parse(body ?? '{}'),
    };
    sent.push(request);
    const result = answer(request);
    return result instanceof Response ? result : Response.json(result);
  };
  return { sent, source: new ODataSource(`https://shop.test/odata/Orders${address}`, { ...options, fetch }) as any };
}

for (const [fieldName, conditionName, searchVal, filter] of [
  ['guid', 'contains', '0F8F', "guid ne null and contains(tolower(cast(guid,Edm.String)),'0f8f')"],
  ['guid', 'contains', GUID, `guid eq ${GUID}`],
  ['guid', 'equals', '0f8f', 'false'],
  ['status', 'contains', 'PAID', "(status eq Shop.Status'Paid') or (status eq Shop.Status'Unpaid')"],
  ['status', 'doesNotEqual', 'open', "status eq null or not (status eq Shop.Status'Open')"],
]) {
  it(`writes ${fieldName} ${conditionName} ${searchVal}`, async () => {
    const { sent, source } = service(() => ({ '@count': 0, value: [] }), {
      types: { guid: 'Edm.Guid', status: STATUS },
    });
    const filteringOperands = [{ fieldName, conditionName, searchVal, ignoreCase: true }];
    await source.load({ ...QUERY, filteringExpressionsTree: { operator: 0, filteringOperands } });
    assert.equal(/\$filter=([^&]*)/.exec(sent[0].url)![1], filter);
  });
}

it('asks for exact numbers when a key has lost digits, and keeps the short ones numbers', async () => {
  const { source } = service(({ headers }) => {
    const write = (number: string) => (/IEEE754Compatible=true/.test(headers.Accept) ? `"${number}"` : number);
    const rows = ['9007199254740992', '9007199254740993', '7'].map(
      (id) => `{ "id": ${write(id)}, "tax": ${write('1.50')}, "zip": "012" }`,
    );
    return new Response(`{ "@odata.count": ${write('3')}, "value": [${rows}] }`);
  });
  const { data, total } = await source.load(QUERY);
  assert.deepEqual(
    [total, data.map(({ id }) => id), data[2]],
    [3, ['9007199254740992', '9007199254740993', 7], { id: 7, tax: 1.5, zip: '012' }],
  );
});

it('groups with $apply, a request for each level', async () => {
  const rows = [
    { home: { city: 'Oslo' }, paid: true, kindlingCount: 2, kindling1: 5 },
    { home: { city: 'Oslo' }, paid: false, kindlingCount: 1, kindling1: 1 },
  ];
  const { sent, source } = service(
    ({ url }) => ({ value: url.includes('paid') ? rows : [{ ...rows[0], kindlingCount: 3, kindling1: 6 }] }),
    {},
    '?$filter=a eq 1&$expand=b',
  );
  const groupingExpressions = [
    { fieldName: 'home.city', dir: 1 },
    { fieldName: 'paid', dir: 2 },
  ];
  const [oslo] = await source.loadGroups({
    ...QUERY,
    groupingExpressions,
    summaries: { size: ['count', 'sum', 'own'] },
  });
  assert.equal(
    sent[1].url,
    'Orders?$apply=filter(a eq 1)/groupby((home/city,paid),aggregate($count as kindlingCount,size with sum as kindling1))&$orderby=home/city,paid desc&$top=20001',
  );
  assert.deepEqual(
    [oslo.value, oslo.summaries, oslo.groups.map(({ value, count }) => [value, count])],
    [
      'Oslo',
      { size: { count: 3, sum: 6 } },
      [
        [true, 2],
        [false, 1],
      ],
    ],
  );
});

it('offers summaries and values only when it is told to', async () => {
  const { sent, source } = service(() => ({ value: [{ size: 4, kindling0: 9 }] }), { aggregation: true });
  assert.equal(service(() => null).source.loadSummaries, undefined);
  assert.deepEqual(await source.loadSummaries({ ...QUERY, summaries: { size: ['max'] } }), { size: { max: 9 } });
  assert.deepEqual(await source.loadValues({ ...QUERY, field: 'size' }), { values: [4], isPartial: false });
  assert.equal(sent[1].url, 'Orders?$apply=groupby((size))&$orderby=size&$top=1001');
});

const ADDITION = { id: -1, type: 'add', changeId: 'c1', newValue: { id: -1, day: new Date(2024, 2, 9, 23) } };
const UPDATE = {
  id: 5,
  type: 'update',
  changeId: 'c2',
  newValue: { size: 2 },
  original: { id: 5, '@odata.etag': 'W/"1"' },
};

it('saves in one atomic batch with ETags, and takes keys and new ETags from the answers', async () => {
  const responses = [
    { id: '2', status: 204 },
    { id: '1', status: 204, headers: { ETag: 'W/"2"' } },
    { id: '0', status: 201, body: { '@odata.context': '$metadata#Orders/$entity', id: 9 } },
  ];
  const { sent, source } = service(() => ({ responses }));
  const { records } = await source.save({
    ...FIELDS,
    changes: [ADDITION, UPDATE, { ...UPDATE, id: 6, type: 'delete', newValue: null }],
  });
  assert.deepEqual(
    [
      sent[0].url,
      ...sent[0].requests.map(({ method, url, headers, body, atomicityGroup }) => [
        method,
        url,
        headers['if-match'],
        body,
        atomicityGroup,
      ]),
    ],
    [
      '$batch',
      ['POST', 'Orders', undefined, { day: '2024-03-09' }, 'save'],
      ['PATCH', 'Orders(5)', 'W/"1"', { size: 2 }, 'save'],
      ['DELETE', 'Orders(6)', 'W/"1"', undefined, 'save'],
    ],
  );
  assert.deepEqual(
    records.map(({ id, record }) => [id, record]),
    [
      [5, { '@odata.etag': 'W/"2"' }],
      [-1, { id: 9 }],
    ],
  );
});

it('turns 412 into a conflict, an error with a target into a rejection, and 500 into a failure', async () => {
  const save = (reply: object) =>
    service(({ requests }) =>
      requests
        ? {
            responses: [
              { id: '0', status: 424 },
              { id: '1', ...reply },
            ],
          }
        : { id: 5, size: 3, '@odata.etag': 'W/"2"' },
    ).source.save({ ...FIELDS, changes: [ADDITION, UPDATE] });
  const { rejected, rolledBack } = await save({ status: 412, body: { error: { message: 'Precondition Failed' } } });
  assert.equal(rejected[0].message, 'Someone else has changed or deleted this row.');
  assert.deepEqual(
    [rolledBack, rejected.map(({ id, current }) => [id, current])],
    [true, [[5, { id: 5, size: 3, '@odata.etag': 'W/"2"' }]]],
  );
  const refused = await save({
    status: 400,
    body: { error: { message: 'No', details: [{ target: 'home/city', message: 'Unknown' }] } },
  });
  assert.deepEqual(refused.rejected, [{ id: 5, changeId: 'c2', field: 'home.city', message: 'Unknown' }]);
  await assert.rejects(save({ status: 500 }), /status 500/);
});

it('never adds a row again without looking for it, or asking the user', async () => {
  const retry = { ...FIELDS, changes: [{ ...ADDITION, isRetry: true }] };
  const added = { responses: [{ id: '0', status: 201, body: { id: 9 } }] };

  const tagged = service(() => ({ value: [{ id: 9, day: '2024-03-09' }] }), { changeIdField: 'tag' });
  assert.deepEqual(
    [(await tagged.source.save(retry)).records[0].record, tagged.sent.map(({ url }) => url)],
    [{ id: 9, day: '2024-03-09' }, ["Orders?$filter=tag eq 'c1'"]],
  );

  const repeatable = service(() => added, { repeatable: true });
  repeatable.source.save({ ...FIELDS, signal: AbortSignal.abort(), changes: [ADDITION] }).catch(() => undefined);
  await new Promise((resolve) => setTimeout(resolve));
  await repeatable.source.save(retry);
  assert.deepEqual(
    repeatable.sent.map(({ requests }) => requests[0].headers['repeatability-request-id']),
    ['c1', 'c1'],
  );

  const plain = service(() => added);
  assert.match((await plain.source.save(retry)).rejected[0].message, /may have added this row/);
  assert.deepEqual([plain.sent.length, (await plain.source.save(retry)).records.length], [0, 1]);
});

const LONG = '1234567890.1234567891';

it('keeps every digit of a decimal in an answer, also from a service that never sends text', async () => {
  const row = `{ "id": 1, "size": ${LONG}, "tax": 1.50000000000000000, "note": "\\"${LONG}" }`;
  const { source } = service(({ requests }) =>
    requests
      ? new Response(`{ "responses": [{ "id": "0", "status": 200, "body": ${row} }] }`)
      : new Response(`{ "@count": 1, "value": [${row}] }`),
  );
  const record = { id: 1, size: LONG, tax: 1.5, note: `"${LONG}` };
  assert.deepEqual((await source.load(QUERY)).data, [record]);
  assert.deepEqual((await source.save({ ...FIELDS, changes: [UPDATE] })).records[0].record, record);
});

for (const [typed, written] of [
  [` +${LONG} `, LONG],
  ['-.12345678901234567891', '-0.12345678901234567891'],
  ['12345678901234567891.', '12345678901234567891'],
  [`${LONG}E+2`, `${LONG}e2`],
]) {
  it(`keeps every digit of ${typed} in a filter and a save`, async () => {
    const { sent, source } = service(() => ({ '@count': 0, value: [], responses: [{ id: '0', status: 204 }] }));
    const filteringOperands = [{ fieldName: 'size', conditionName: 'equals', searchVal: typed }];
    await source.load({ ...QUERY, filteringExpressionsTree: { operator: 0, filteringOperands } });
    await source.save({ ...FIELDS, changes: [{ ...UPDATE, newValue: { size: typed } }] });
    const [{ body, headers }] = sent[1].requests;
    assert.deepEqual([/\$filter=([^&]*)/.exec(sent[0].url)![1], body], [`size eq ${written}`, { size: written }]);
    assert.match(headers['content-type'], /IEEE754Compatible=true/);
  });
}

it('orders the requests of a batch, and follows its next link within the service', async () => {
  const save = (link: string) => {
    const { sent, source } = service(({ requests }) =>
      requests
        ? { responses: [{ id: '0', status: 204 }], '@nextLink': link }
        : { responses: [{ id: '1', status: 201, body: { id: 9 } }] },
    );
    return { sent, saving: source.save({ ...FIELDS, changes: [{ ...UPDATE, type: 'delete' }, ADDITION] }) };
  };
  const { sent, saving } = save('$batch?page=2');
  assert.deepEqual((await saving).records, [{ id: -1, changeId: 'c1', record: { id: 9 } }]);
  assert.deepEqual(
    [sent[0].requests.map(({ dependsOn }) => dependsOn), sent[1].url],
    [[undefined, ['0']], '$batch?page=2'],
  );
  const elsewhere = save('https://other.test/more');
  await assert.rejects(elsewhere.saving, /the next link leads to/);
  assert.equal(elsewhere.sent.length, 1);
});

it('knows the options of its address without the dollar, and in any case', async () => {
  const { sent, source } = service(
    () => ({ '@count': 0, value: [], responses: [{ id: '0', status: 204 }] }),
    {},
    '?filter=a eq 1&$OrderBy=b&TOP=5&expand=c&client=3',
  );
  await source.load(QUERY);
  await source.loadKeys(QUERY);
  await source.save({ ...FIELDS, changes: [{ ...UPDATE, type: 'delete' }] });
  assert.deepEqual(
    [...sent.map(({ url }) => url), sent[2].requests[0].url],
    [
      'Orders?expand=c&client=3&$filter=a eq 1&$orderby=b,id&$skip=0&$top=9&$count=true',
      'Orders?client=3&$filter=a eq 1&$orderby=b,id&$skip=0&$top=9&$select=id',
      '$batch?client=3',
      'Orders(5)?client=3',
    ],
  );
});

it('puts each detail of a refused batch on its cell', async () => {
  const details = [
    { target: 'size', message: 'Too small' },
    { target: 'day', message: 'Too late', '@Core.ContentID': '0' },
  ];
  const { source } = service(() => Response.json({ error: { message: 'No', details } }, { status: 422 }));
  const { rejected } = await source.save({ ...FIELDS, changes: [ADDITION, UPDATE] });
  assert.deepEqual(
    rejected.map(({ id, field, message }) => [id, field, message]),
    [
      [5, 'size', 'Too small'],
      [-1, 'day', 'Too late'],
    ],
  );
});
