import { nodeListener } from 'kindling-ui/sql';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { it } from 'node:test';
import { add, databases, run, things } from './sql-databases.ts';

it('answers over HTTP only a POST of JSON that is small enough, and keeps causes on the server', async (test) => {
  const [[, db]] = databases;
  const logged = test.mock.method(console, 'error', () => undefined);
  await run(db, 'drop table if exists things;\ncreate table things (id serial, name text)');
  const { source, column } = things(db, { name: 'string' }, { limits: { bytes: 1000, keys: 0 } });
  await source.createAdditionsTable();
  const server = createServer(nodeListener((request) => source.respond(request))).listen(0, '127.0.0.1');
  test.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const send = async (body: string | undefined, type = 'application/json', method = 'POST') => {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const response = await fetch(url, { method, body, headers: { 'content-type': type } });
    return `${response.status} ${(await response.json()).message}`;
  };
  const save = (name: string) =>
    JSON.stringify({ action: 'save', changes: [{ ...add(-1, { name }), changeId: name }] });
  const UNUSABLE = 'The server could not use this request.';

  assert.equal(await send(undefined, 'application/json', 'GET'), `405 ${UNUSABLE}`);
  assert.equal(await send(save('a'), 'text/plain'), `415 ${UNUSABLE}`);
  assert.equal(await send(save('a'), 'text/plain; application/json'), `415 ${UNUSABLE}`);
  assert.equal(await send(save('a'.repeat(200_000))), '413 This is too much to send at once.');
  assert.equal(await send('{"action"'), `400 ${UNUSABLE}`);
  assert.equal(await send('{"action":"values","term":{"field":"nmae"}}'), `400 ${UNUSABLE}`);
  assert.match(logged.mock.calls[1].arguments[0], /"nmae" is not a field/);
  assert.match(await send(save('Zoë'), 'application/json; charset=utf-8'), /^200/);
  assert.deepEqual(await column('name'), ['Zoë']);
  assert.match(await send('{"action":"keys","start":0,"count":9}'), /^400 More than 0 rows would be selected/);
  const sorted = JSON.stringify({ action: 'load', start: 0, count: 1, sort: Array(11).fill({ field: 'name' }) });
  const headers = { 'content-type': 'application/json' };
  const answer = await source.respond(new Request('http://127.0.0.1', { method: 'POST', headers, body: sorted }));
  assert.deepEqual((await answer.json()).exceeded, { limit: 'sortTerms', most: 10 });
  await run(db, 'drop table things');
  assert.equal(await send(save('b')), '500 The server could not finish this. Try again later.');
});
