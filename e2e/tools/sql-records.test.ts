// A header with its lines: one read, one save, and the rules and hooks around it.
import { CamelCasePlugin, sql } from 'kysely';
import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, it, mock } from 'node:test';
import * as v from 'valibot';
import * as z from 'zod';
import { createInvoices } from '../../server/invoice-tables.ts';
import { invoiceSources } from '../../server/invoices.ts';
import { add, databases, remove, run, things, under, update } from './sql-databases.ts';

const TABLES = `create table things (id serial primary key, shop int default 1, name text not null, note text, at timestamptz,
    by text, code int unique initially deferred, v int not null default 1);
  create table lines (id serial primary key, shop int default 1, thing_id int not null references things on delete cascade,
    qty int check (qty > 0));
  create table audit (id serial, entry text);
  insert into things (shop, name, code) values (1, 'a', 1), (2, 'b', 2);
  insert into lines (shop, thing_id, qty) values (1, 1, 5), (1, 1, 3), (2, 2, 7)`;

const total = { type: 'integer', compute: sql`select coalesce(sum(qty), 0) from lines where thing_id = things.id` };
const FIELDS = {
  name: 'string',
  note: 'string',
  code: 'integer',
  total,
  by: { type: 'string' },
  v: { type: 'integer' },
};
const LINES = {
  table: 'lines',
  primaryKey: 'id',
  parentColumn: 'thing_id',
  allowAdd: true,
  allowDelete: true,
  fields: { id: 'integer', qty: { type: 'integer', editable: true } },
};
const MINE = { scope: { shop: 1 } };
const touch = (id: number) => update(id, {}, { v: 1 });
const sentAs = (changeId: string, change: object) => ({ ...change, changeId });

for (const [name, db] of databases) {
  describe(`SqlSource with a header and lines on ${name}`, () => {
    const rows = async (query: string, from = db) =>
      (await sql.raw<any>(query).execute(from)).rows.map((row) => Object.values(row)[0]);
    const headers = (options = {}, lineOptions = {}, access: object = MINE) =>
      things(db, FIELDS, { version: 'v', children: { lines: { ...LINES, ...lineOptions } }, ...options }, access);
    const NEW = [sentAs('h', add(-1, { name: 'new' })), sentAs('l', under(-1, add(-1, { qty: 2 })))];
    const WITHDRAWN = [sentAs('l', under(-1, { type: 'delete', id: -1 })), sentAs('h', { type: 'delete', id: -1 })];

    beforeEach(async () => {
      mock.method(console, 'warn', () => undefined);
      await run(db, `drop schema if exists public, acme cascade;\ncreate schema public;\n${TABLES}`);
      await headers().source.createAdditionsTable();
    });
    afterEach(() => mock.restoreAll());

    it('reads a record with its children in order, and only within the scope', async () => {
      const { source } = headers();
      const lines = [
        { id: 1, qty: 5 },
        { id: 2, qty: 3 },
      ];
      const record = { id: 1, name: 'a', note: null, code: 1, total: 8, by: null, v: 1, lines };
      assert.deepEqual([await source.get(1, MINE), await source.get('1', MINE)], [record, record]);
      for (const key of [2, 99, 99_999_999_999, 'new', null]) {
        assert.equal(await source.get(key, MINE), null);
      }
      assert.equal(await source.get(1, { where: sql`name = 'b'` }), null);
      assert.deepEqual((await headers({}, { orderBy: 'qty' }).source.get(1)).lines, lines.toReversed());
      await assert.rejects(headers({ limits: { children: 1 } }).source.get(1), /too much/);
    });

    it('adds a header and its lines once, and answers with the total of all', async () => {
      const { save, source } = headers();
      const [first, again] = await Promise.all([save(...NEW), save(...NEW)]);
      assert.deepEqual([first.records[0].record.total, again], [2, first]);
      const { records } = await save(...NEW, under(-1, add(-2, { qty: 4 })));
      assert.deepEqual([records[0].record.total, (await source.get(3)).lines.map(({ qty }) => qty)], [6, [2, 4]]);
    });

    it('stores neither when one is rejected', async () => {
      const { problems } = headers();
      assert.deepEqual(await problems(NEW[0], under(-1, add(-2, { qty: 0 }))), ['-2 qty This value is not valid.']);
      assert.deepEqual(await problems(add(-1, { name: null }), NEW[1]), ['-1 name This field is required.']);
      assert.deepEqual([await rows('select id from things'), await rows('table kindling_additions')], [[1, 2], []]);
    });

    it('takes a header back with its lines, unless others have added one', async () => {
      const { problems } = headers();
      await problems(...NEW);
      assert.deepEqual([await problems(...WITHDRAWN), await rows('select id from things')], [[], [1, 2]]);
      await run(db, 'delete from kindling_additions');
      await problems(...NEW);
      await problems(under(4, add(-1, { qty: 9 })));
      assert.match((await problems(...WITHDRAWN)).join(), /was already saved, and stays/);
      assert.deepEqual(await problems(...WITHDRAWN), []);
      assert.deepEqual(await rows('select qty from lines where thing_id = 4 order by id'), [2, 9]);
    });

    it("leaves the header's version alone when only lines change, and needs the header to be there", async () => {
      const { save, problems } = headers();
      await problems(update(1, { name: 'theirs' }, { v: 1 }));
      const { records } = await save(touch(1), under(1, update(1, { qty: 6 }, { qty: 5 })));
      assert.deepEqual([records[0].record.v, records[0].record.total], [2, 9]);
      for (const id of [2, 99]) {
        assert.deepEqual(await problems(touch(id), under(id, add(-1, { qty: 1 }))), [
          `${id} - This row has been deleted.`,
        ]);
      }
    });

    it('judges the whole after all changes, also of two saves at once', async () => {
      const validateWhole = ({ record }) => record.lines.length === 0 && { field: 'name', message: 'No line.' };
      const { problems } = headers({ validateWhole });
      assert.deepEqual(await problems(NEW[0]), ['-1 name No line.']);
      assert.deepEqual(await problems(touch(1), under(1, remove(1)), under(1, remove(2))), ['1 name No line.']);
      const both = await Promise.all([1, 2].map((id) => problems(under(1, remove(id)))));
      assert.match(both.flat().join(), /^\d - No line.$/);
      assert.deepEqual(await problems(remove(1)), []);
    });

    it('puts the messages of a schema for the whole on the lines that they name', async () => {
      const wholeSchema = z.object({ lines: z.array(z.object({ qty: z.number().max(4, 'Many.') })) });
      assert.deepEqual(await headers({ wholeSchema }).problems(touch(1), under(1, add(-7, { qty: 9 }))), [
        '1 lines Many.',
        '-7 qty Many.',
      ]);
    });

    it('applies a schema to values as the browser has them, in its own words', async () => {
      const schema = z
        .object({
          id: z.number(),
          name: z.string('Name it.'),
          note: z.string().optional(),
          at: z.iso.datetime().nullable(),
        })
        .refine((record) => record.name !== record.note, { path: ['note'], message: 'The same.' });
      const { problems } = things(db, { name: 'string', note: 'string', at: 'dateTime' }, { schema });
      assert.deepEqual(await problems(add(-1, { name: 'x', at: '2026-03-09T00:30:00.000+09:00' })), []);
      assert.deepEqual(await problems(add(-1, {}), add(-2, { name: 'x', note: 'x' }), update(1, { note: 'a' }, {})), [
        '-1 name Name it.',
        '-2 note The same.',
        '1 note The same.',
      ]);
      const qty = v.pipeAsync(
        v.number('A number.'),
        v.minValue(1, 'Few.'),
        v.checkAsync(async (n) => n < 9, 'Many.'),
      );
      const lines = [0, 'x', '9', '8'].map((value, index) => under(1, add(-1 - index, { qty: value })));
      assert.deepEqual(await headers({}, { schema: v.objectAsync({ qty }) }).problems(...lines), [
        '-1 qty Few.',
        '-2 qty A number.',
        '-3 qty Many.',
      ]);
    });

    it('gives the user to rules and hooks, whose effects happen once', async () => {
      let failures = 0;
      const afterSave = async ({ db: transaction, user, type, record, current, parent }) => {
        const entry = `${user} ${type} ${parent?.id ?? '-'}/${record.id} ${current?.name ?? '-'}`;
        await transaction.insertInto('audit').values({ entry }).execute();
        if (failures-- > 0) {
          throw Object.assign(new Error('Try again.'), { code: '40001' });
        }
      };
      const validate = ({ user, record }) => record.name === user && { message: 'Vain.' };
      const options = { validate, beforeSave: ({ user }) => ({ by: user }), afterSave };
      const { save, problems } = headers(options, { afterSave }, { ...MINE, user: 'ada' });
      assert.deepEqual(await problems(...NEW, add(-2, { name: 'ada' })), ['-2 - Vain.']);
      assert.match((await problems(add(-1, { name: 'x', code: 1 }))).join(), /code Another row/);
      assert.deepEqual(await problems(update(1, { by: 'bo' }, { v: 1 })), ['1 by This field cannot be changed.']);
      assert.deepEqual(await rows('table audit'), []);

      failures = 2;
      const changes = [...NEW, update(1, { name: 'x' }, { v: 1 }), under(1, remove(2))];
      const [header, line, renamed] = (await save(...changes)).records.map(({ record }) => record);
      await save(...NEW, update(1, { name: 'x' }, renamed));
      assert.deepEqual([header.by, renamed.by], ['ada', 'ada']);
      assert.deepEqual(await rows('select entry from audit order by id'), [
        `ada add -/${header.id} -`,
        `ada add ${header.id}/${line.id} -`,
        'ada update -/1 a',
        'ada delete 1/2 -',
      ]);
    });

    it('stores nothing when a hook fails', async () => {
      const afterSave = mock.fn(({ db: transaction }) => sql`select 1 / 0`.execute(transaction));
      await assert.rejects(headers({ afterSave }).save(...NEW), /afterSave of "things" failed/);
      assert.deepEqual([afterSave.mock.callCount(), await rows('select id from things')], [1, [1, 2]]);
    });

    describe('under row-level security', () => {
      const begin = (transaction) =>
        run(transaction, `set local role teller;\nselect set_config('app.shop', '1', true)`);
      beforeEach(() =>
        run(
          db,
          `drop role if exists teller;
          create role teller;
          grant usage on schema public to teller;
          grant all on all tables in schema public to teller;
          grant all on all sequences in schema public to teller;
          alter table things enable row level security;
          create policy own on things using (shop = current_setting('app.shop')::int) with check (name <> 'no')`,
        ),
      );

      async function holdsPolicy(access: object) {
        const { source, column, problems } = headers({}, {}, access);
        assert.deepEqual([await column('name'), await source.get(2, access)], [['a'], null]);
        assert.deepEqual(await problems(update(2, { name: 'x' }, { v: 1 }), under(2, remove(3))), [
          '2 - This row has been deleted.',
          '3 - This row has been deleted.',
        ]);
        assert.deepEqual(await problems(...NEW, add(-2, { name: 'no' })), ['-2 - You may not make this change.']);
        assert.match((await problems(add(-1, { name: 'x', code: 1 }))).join(), /^-1 code Another row/);
        await assert.rejects(column('id', { after: ['x'] }), /does not fit/);
        const both = await Promise.all([problems(...NEW), problems(add(-1, { name: 'y' }), add(-2, { code: 'x' }))]);
        assert.deepEqual([both.flat(), await column('name')], [['-2 code This value is not valid.'], ['a', 'new']]);
      }

      it('begins each of its own transactions as the caller says', async () => {
        await holdsPolicy({ begin });
        assert.deepEqual(await rows('select name from things order by id'), ['a', 'b', 'new']);
      });

      it("works in the caller's transaction, which stays usable and decides", async () => {
        const work = db.transaction().execute(async (transaction) => {
          await begin(transaction);
          await run(transaction, `insert into audit (entry) values ('before')`);
          await holdsPolicy({ transaction });
          await run(transaction, `insert into things (name, code) values ('still deferred', 1)`);
          assert.deepEqual(await rows('select entry from audit', transaction), ['before']);
          throw new Error('Never mind.');
        });
        await assert.rejects(work, /Never mind/);
        assert.deepEqual(await rows('select name from things order by id'), ['a', 'b']);
        await assert.rejects(
          headers({}, {}, { transaction: undefined }).load(),
          /the transaction of the access is none/,
        );
      });
    });

    it("keeps its schema and plugins in the caller's transaction", async () => {
      await run(db, `create schema acme;\ncreate table acme.things as select 1 as id, 'acme' as full_name`);
      const acme = db.withPlugin(new CamelCasePlugin()).withSchema('acme');
      const names = await db
        .transaction()
        .execute((transaction) => things(acme, { fullName: 'string' }, {}, { transaction }).column('fullName'));
      assert.deepEqual(names, ['acme']);
    });

    it("serves the demo's invoices", async () => {
      await createInvoices(db);
      await headers({ additionsTable: 'demo_additions' }).source.createAdditionsTable();
      const { invoices } = invoiceSources(db);
      const save = (...changes: object[]): Promise<any> =>
        invoices.handle({ action: 'save', changes: changes.map((each) => sentAs(crypto.randomUUID(), each)) });
      const fields = async (...changes: object[]) => (await save(...changes)).rejected.map(({ field }) => field);
      const header = (more = {}) =>
        add(-1, { customerId: 1, issued: '2026-03-09', due: '2026-04-08', paid: true, ...more });
      const line = (quantity: number, price = 0.1) => add(-1, { productId: 1, quantity, price });
      assert.deepEqual(await fields(header()), ['lines']);
      assert.deepEqual(await fields(header({ due: '2026-03-08' })), ['due']);
      assert.deepEqual(await fields(header(), under(-1, line(501))), ['quantity']);
      assert.deepEqual(await fields(header(), under(-1, line(500, 101))), ['customerId']);
      const { id } = (await save(header(), under(-1, line(3)))).records[0].record;
      const stored = await invoices.get(id);
      assert.deepEqual([stored.customerName, stored.total, stored.lines.length], ['Amber Interiors', 0.3, 1]);
      assert.match((await save(touch(id), under(id, line(1)))).rejected[0].message, /is paid/);
    });
  });
}
