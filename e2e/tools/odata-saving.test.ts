// ODataSource's saves, against a table in memory whose requests and answers can get lost.
import '@angular/compiler';
import assert from 'node:assert/strict';
import { it } from 'node:test';

const { ODataSource } = await import('kindling-ui/odata');

const FIELDS = {
  primaryKey: 'id',
  dataTypes: { id: 'number', name: 'string', size: 'number' },
  signal: new AbortController().signal,
};

/** It has no ETags. `lose` is what becomes of the next batch that writes. */
function shop(initial: any[] = [], options: object = {}) {
  const replays = new Map();
  const run = (rows: any[], { id, method, url, body, headers }: any) => {
    const tag = /tag eq '(.*)'/.exec(decodeURIComponent(url))?.[1];
    const at = rows.findIndex((row) => row.id === (body?.id ?? Number(/\((\d+)\)/.exec(url)?.[1])));
    const replayId = headers['repeatability-request-id'];
    if (tag) {
      return { id, status: 200, body: { value: rows.filter((row) => row.tag === tag) } };
    }
    if (method === 'POST' && !replays.has(replayId)) {
      if (at >= 0) {
        return { id, status: 409, body: { error: { message: 'Duplicate' } } };
      }
      rows.push({ id: 100 + rows.length, ...body });
      replays.set(replayId ?? {}, rows.at(-1));
    }
    if (method === 'POST') {
      return { id, status: 201, body: replays.get(replayId) ?? rows.at(-1) };
    }
    if (at >= 0 && method !== 'GET') {
      rows.splice(at, 1, ...(body ? [{ ...rows[at], ...body }] : []));
    }
    return at < 0 ? { id, status: 404 } : { id, status: 200, body: method === 'DELETE' ? undefined : rows[at] };
  };
  const fetch = async (url, init) => {
    service.requestCount++;
    if (service.isOffline) {
      throw new TypeError('Failed to fetch');
    }
    if (init.method === 'GET') {
      const { status, body } = run(service.rows, { ...init, url });
      return Response.json(body ?? {}, { status });
    }
    const { requests } = JSON.parse(init.body);
    const lost = requests[0].method === 'GET' ? '' : service.lose;
    const rows = [...service.rows];
    const responses = lost === 'request' ? [] : requests.map((request) => run(rows, request));
    service.rows = responses.every(({ status }) => status < 300) ? rows : service.rows;
    if (lost) {
      service.lose = '';
      throw new TypeError('Failed to fetch');
    }
    return Response.json({ responses });
  };
  const open = () => new ODataSource('https://shop.test/odata/Items', { ...options, fetch }) as any;
  let source = open();
  const service = {
    rows: initial,
    lose: '',
    isOffline: false,
    requestCount: 0,
    reload: () => (source = open()),
    save: (...changes: object[]) => source.save({ ...FIELDS, changes }).catch((error) => ({ error: error.message })),
  };
  return service;
}

const THEIRS = { id: 7, name: 'Theirs', size: 1 };
const add = (newValue: any) => ({ id: newValue.id ?? -1, type: 'add', changeId: 'c', newValue });
const again = (newValue: any) => ({ ...add(newValue), isRetry: true });
const undo = (id: number) => ({ id, type: 'delete', changeId: 'c', newValue: null, isRetry: true });

for (const mine of [{ id: 7, name: 'Mine' }, { id: 7 }, THEIRS]) {
  it(`leaves the row whose key ${JSON.stringify(mine)} has asked for`, async () => {
    const service = shop([THEIRS]);
    service.isOffline = true;
    assert.deepEqual(await service.save(add(mine)), { error: 'The server could not be reached.' });
    service.isOffline = false;
    assert.deepEqual((await service.save(again(mine))).rejected, [
      { id: 7, changeId: 'c', field: 'id', message: 'Another row already has this key.' },
    ]);
    assert.deepEqual(await service.save(undo(7)), { records: [] });
    service.reload();
    assert.match((await service.save(undo(7))).rejected[0].message, /was not deleted/);
    assert.deepEqual([await service.save(undo(7)), service.rows], [{ records: [] }, [THEIRS]]);
  });
}

it('leaves a row that someone else added while the request was lost', async () => {
  const service = shop();
  service.lose = 'request';
  await service.save(add({ id: 7, size: 1 }));
  service.rows = [THEIRS];
  assert.equal((await service.save(again({ id: 7, size: 1, name: 'Mine' }))).rolledBack, true);
  await service.save(undo(7));
  await service.save(undo(7));
  assert.deepEqual(service.rows, [THEIRS]);
});

for (const [way, key, options] of [
  ['its key', { id: 7 }, {}],
  ['its changeId', {}, { changeIdField: 'tag' }],
  ['repeating the request', {}, { repeatable: true }],
] as const) {
  for (const lost of ['request', 'answer']) {
    it(`adds a row once, with what was typed since, by ${way} after a lost ${lost}`, async () => {
      const service = shop([], options);
      service.lose = lost;
      await service.save(add({ ...key, name: 'First', size: 1 }));
      const { records, rejected } = await service.save(again({ ...key, name: 'Second', size: 1 }));
      assert.deepEqual(
        [rejected, service.rows.map(({ name }) => name), records.map(({ record }) => record)],
        [undefined, ['Second'], service.rows],
      );
    });

    it(`takes a row back, or says that it cannot, by ${way} after a lost ${lost}`, async () => {
      const service = shop([], options);
      const change = add({ ...key, name: 'First' });
      service.lose = lost;
      await service.save(change);
      const { rejected } = await service.save(undo(change.id));
      assert.equal(!!rejected, 'repeatable' in options);
      assert.equal(service.rows.length, rejected && lost === 'answer' ? 1 : 0);
    });
  }
}

it('asks before it writes over a row that it added before a reload', async () => {
  const service = shop([{ ...THEIRS, tag: 'c' }], { changeIdField: 'tag' });
  assert.match((await service.save(again({ name: 'Mine' }))).rejected[0].message, /has other values now/);
  assert.equal(service.rows[0].name, 'Theirs');
  await service.save(again({ name: 'Mine' }));
  assert.deepEqual(service.rows, [{ ...THEIRS, name: 'Mine', tag: 'c' }]);
});

it('compares values where there is no ETag', async () => {
  const service = shop([THEIRS]);
  const original = { id: 7, name: 'Old', size: '1.0' };
  const update = (newValue: object, id = 7) => ({ id, type: 'update', changeId: 'c', newValue, original });
  for (const [change, current] of [
    [update({ name: 'Mine' }), THEIRS],
    [{ ...update({}), type: 'delete', newValue: null }, THEIRS],
    [update({ size: 2 }, 8), null],
  ] as const) {
    assert.deepEqual([(await service.save(change)).rejected[0].current, service.rows], [current, [THEIRS]]);
  }
  await service.save(update({ size: 2 }));
  assert.deepEqual(service.rows, [{ ...THEIRS, size: 2 }]);
});

it('reads many rows with few requests', async () => {
  const service = shop();
  await service.save(...Array.from({ length: 250 }, (_, id) => ({ ...add({ id }), changeId: `c${id}` })));
  assert.deepEqual([service.rows.length, service.requestCount], [250, 4]);
});
