// Tables as real apps have them: with triggers, policies, constraints, schemas and plugins.
import { CamelCasePlugin, ParseJSONResultsPlugin, sql } from 'kysely';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, it, mock } from 'node:test';
import { add, databases, remove, run, things, update } from './sql-databases.ts';

const NOT_ALLOWED = 'You may not make this change.';
const NAMED = `create table things (id serial primary key, name text, gone boolean not null default false);
  insert into things (name) values ('a'), ('b'), ('c')`;
const trigger = (event: string, body: string) =>
  `create function guard() returns trigger language plpgsql as $$ begin ${body} end $$;
  create trigger guard before ${event} on things for each row execute function guard()`;

for (const [name, db] of databases) {
  describe(`SqlSource with a real schema on ${name}`, () => {
    const rows = async (query: string) =>
      (await sql.raw<any>(query).execute(db)).rows.map((row) => Object.values(row)[0]);
    const named = (options?: object, access?: object) => things(db, { name: 'string' }, options, access);
    const rename = (id: number, from: string, to: string) => update(id, { name: to }, { name: from });

    beforeEach(async () => {
      mock.method(console, 'warn', () => undefined);
      await run(db, 'drop schema if exists public, acme cascade;\ncreate schema public');
      await named().source.createAdditionsTable();
    });
    afterEach(() => mock.restoreAll());

    it('rejects what a trigger has stopped in silence', async () => {
      await run(db, `${NAMED};\n${trigger('update or delete', 'if old.id = 1 then return null; end if; return old;')}`);
      assert.deepEqual(await named().problems(remove(1), rename(1, 'a', 'x'), rename(2, 'b', 'y'), remove(3)), [
        `1 - ${NOT_ALLOWED}`,
        `1 - ${NOT_ALLOWED}`,
        '2 name The database has kept the earlier value.',
      ]);
      assert.deepEqual(await named().column('name'), ['a', 'b', 'c']);
    });

    it('saves a value that the column rounds or respells to what it had', async () => {
      await run(
        db,
        `create table things (id int, price numeric(5, 2), doc jsonb);\ninsert into things values (1, 1.5, '{"a":1}')`,
      );
      const change = update(1, { price: 1.501, doc: '{"a":1}' }, { price: 1.5, doc: '{"a": 1}' });
      assert.deepEqual(await things(db, { price: 'number', doc: 'string' }).problems(change), []);
    });

    it('counts a soft deletion as saved', async () => {
      await run(db, `${NAMED};\n${trigger('delete', 'update things set gone = true where id = old.id; return null;')}`);
      assert.deepEqual(await named({}, { where: sql`not gone` }).problems(remove(1)), []);
      assert.deepEqual(await named().problems(remove(2)), []);
      assert.deepEqual(await rows('select gone from things order by id'), [true, true, false]);
    });

    it('names each row that a policy refuses', async () => {
      await run(
        db,
        `${NAMED};
        drop role if exists clerk;
        create role clerk;
        grant usage on schema public to clerk;
        grant all on things, things_id_seq, kindling_additions to clerk;
        alter table things enable row level security;
        create policy reads on things for select using (true);
        create policy adds on things for insert with check (name <> 'no');
        create policy updates on things for update using (id = 1) with check (name <> 'no');
        create policy deletes on things for delete using (id = 3)`,
      );
      await db.connection().execute(async (connection) => {
        await run(connection, 'set role clerk');
        try {
          const { problems, column } = things(connection, { name: 'string' });
          assert.deepEqual(
            await problems(remove(1), rename(1, 'a', 'no'), rename(2, 'b', 'x'), remove(2), add(-1, { name: 'no' })),
            [1, 1, 2, 2, -1].map((id) => `${id} - ${NOT_ALLOWED}`),
          );
          assert.deepEqual([await problems(remove(3)), await column('name')], [[], ['a', 'b']]);
        } finally {
          await run(connection, 'reset role');
        }
      });
    });

    it('touches no row whose key is not unique, and makes none', async () => {
      await run(db, `create table things (id int, name text);\ninsert into things values (1, 'a'), (1, 'a'), (2, 'b')`);
      const { problems, column } = things(db, { id: 'integer', name: 'string' });
      const found = await problems(rename(1, 'a', 'x'), remove(1), add(2, { id: 2 }));
      assert.match(found.join('\n'), /^(1 - Several rows have the same key.*\n){2}2 id Another row already/);
      assert.deepEqual(await column('name'), ['a', 'a', 'b']);
    });

    it('sees an outside write that left the version alone', async () => {
      await run(db, `create table things (id int, name text, v int);\ninsert into things values (1, 'theirs', 1)`);
      const { problems } = things(db, { name: 'string', v: { type: 'integer' } }, { version: 'v' });
      const original = { id: 1, name: 'a', v: 1 };
      for (const change of [update(1, { name: 'x' }, original), { ...remove(1), original }, rename(1, 'a', 'x')]) {
        assert.deepEqual(await problems(change), ['1 - Someone else has changed this row.']);
      }
      assert.deepEqual(await problems(rename(1, 'theirs', 'x')), []);
    });

    it('validates each change with the earlier ones in place, and a retry not at all', async () => {
      await run(db, NAMED);
      const { problems, column } = named({
        validate: async ({ record, db: transaction }) =>
          (await transaction.selectFrom('things').select('id').where('name', '=', record.name).executeTakeFirst()) && {
            message: 'Taken.',
          },
      });
      assert.deepEqual(await problems(add(-1, { name: 'd' }), add(-2, { name: 'd' })), ['-2 - Taken.']);
      const addition = { ...add(-1, { name: 'd' }), changeId: 'retried' };
      assert.deepEqual([await problems(addition), await problems(addition)], [[], []]);
      assert.deepEqual(await column('name'), ['a', 'b', 'c', 'd']);
    });

    it('takes an addition back, or says once that its row stays', async () => {
      await run(db, NAMED);
      const { problems, column } = named();
      await problems(...['d', 'e'].map((changeId) => ({ ...add(-1, { name: changeId }), changeId })));
      await problems(rename(5, 'e', 'theirs'));
      const takeBack = () => problems(...['d', 'e'].map((changeId) => ({ type: 'delete', id: -1, changeId })));
      assert.match((await takeBack()).join('|'), /^-1 - A row that you took back was already saved[^|]*$/);
      assert.deepEqual([await takeBack(), await column('name')], [[], ['a', 'b', 'c', 'theirs']]);
    });

    it('holds a rule across fields against two updates of one row', async () => {
      await run(db, 'create table things (id int, low int, high int);\ninsert into things values (1, 1, 9)');
      const validate = ({ record }) => (record.low > record.high ? { message: 'Crossed.' } : undefined);
      const { problems } = things(db, { low: 'integer', high: 'integer' }, { validate });
      assert.deepEqual(await problems(update(1, { low: 6 }, { low: 1 }), update(1, { high: 4 }, { high: 9 })), [
        '1 - Crossed.',
      ]);
    });

    it("follows the app's schema and plugins, and leaves text as it is", async () => {
      await run(
        db,
        `${NAMED};
        create schema acme;
        create table acme.things (id serial primary key, full_name text unique, parent_id int, shop_id int);
        create table acme.thing_notes (id serial, thing_id int, shop_id int, note text)`,
      );
      const acme = db.withPlugin(new CamelCasePlugin()).withPlugin(new ParseJSONResultsPlugin()).withSchema('acme');
      const fields = { id: 'integer', note: { type: 'string', editable: true } };
      const notes = { table: 'thingNotes', primaryKey: 'id', parentColumn: 'thingId', allowAdd: true, fields };
      const { source, ask, column, problems } = things(
        acme,
        { fullName: 'string', parentId: 'integer', shopId: 'integer' },
        { foreignKey: 'parentId', children: { notes } },
        { scope: { shop_id: 7 } },
      );
      await source.createAdditionsTable();
      const note = { ...add(-1, { note: 'n' }), parents: [{ id: -1, island: 'notes' }] };
      const added = [add(-1, { fullName: '[1]', shopId: 8 }), add(-2, { fullName: 'x', parentId: -1 }), add(-3, {})];
      assert.deepEqual(await problems(...added, note), []);
      assert.deepEqual(await problems(remove(3), update(2, { fullName: '{"a":1}' }, { fullName: 'x' })), []);
      assert.deepEqual(await column('fullName'), ['[1]', '{"a":1}']);
      assert.deepEqual(await column('id', { start: 1, sort: [{ field: 'fullName' }] }), [2]);
      assert.deepEqual((await ask({ action: 'values', term: { field: 'fullName' } })).values, ['[1]', '{"a":1}']);
      const filter = { field: 'fullName', op: 'contains', value: 'a' };
      assert.deepEqual((await ask({ action: 'children', filter, start: 0, count: 9 })).hasChildren, [true]);
      assert.deepEqual(await problems(add(-1, { fullName: '[1]' }), note), [
        '-1 fullName Another row already has this value.',
      ]);
      assert.deepEqual(await rows('select thing_id from acme.thing_notes'), [1]);
      assert.deepEqual([await named().column('name'), await rows('table kindling_additions')], [['a', 'b', 'c'], []]);
    });

    it('reaches every row of a required field that has nulls, and jumps right with a stale total', async () => {
      await run(
        db,
        `create table things (id int primary key, size int, name text);
        insert into things select n, nullif(n / 9, 0), nullif(n / 9, 0) from generate_series(1, 10) as n`,
      );
      const required = (type: string) => ({ type, required: true });
      const { load, column } = things(db, { size: required('integer'), name: required('string') });
      for (const field of ['size', 'name']) {
        const sort = [{ field }];
        const after = (await load({ sort, count: 2 })).endCursor;
        assert.deepEqual(await column('id', { sort, after, start: 2 }), [3, 4, 5, 6, 7, 8, 9, 10]);
      }
      for (const knownTotal of [0, 4, 8, 12, 30]) {
        assert.deepEqual(await column('id', { start: 7, count: 2, knownTotal }), [8, 9]);
      }
    });

    it('shows and stores a timestamp without a zone as it is', async () => {
      await run(db, `create table things (id int, at timestamp);\ninsert into things values (1, '2026-03-08 23:30')`);
      await db.connection().execute(async (connection) => {
        await run(connection, `set time zone 'Asia/Tokyo'`);
        const { ask, column, problems } = things(connection, { at: 'dateTime' });
        const [at] = await column('at');
        assert.equal(at, '2026-03-08T23:30:00.000');
        const { groups } = await ask({ action: 'groups', groups: [{ field: 'at', dayIn: 'Europe/Oslo' }] });
        const ranges = [['2026-03-08T00:00:00.000+01:00', '2026-03-09T00:00:00.000+01:00']];
        assert.deepEqual(
          [groups[0].value, await column('id', { filter: { field: 'at', op: 'within', ranges } })],
          ['2026-03-08', [1]],
        );
        assert.deepEqual(await problems(update(1, { at: '2026-03-09T10:00:00.000-04:00' }, { at })), []);
        assert.deepEqual(await column('at'), ['2026-03-09T10:00:00.000']);
        await run(connection, 'reset time zone');
      });
    });

    it('never stores a temporary key', async () => {
      await run(db, NAMED);
      const { problems, column } = things(db, { id: 'integer' });
      assert.deepEqual(await problems(add(-1, { id: -1 }), add(-2, { id: 70 }), add(80, { id: 80 })), []);
      assert.deepEqual(await column('id'), [1, 2, 3, 4, 70, 80]);
      await run(db, 'alter table things alter id drop default');
      assert.deepEqual(await problems(add(-1, { id: -1 })), ['-1 id This field is required.']);
    });

    it('refuses fields that do not match the table, by name', async () => {
      const early = named();
      await assert.rejects(early.source.check(), /the table "things" does not exist/);
      await run(db, `${NAMED};\nalter table things add twice int generated always as (id * 2) stored`);
      assert.equal((await early.load()).total, 3);
      await assert.rejects(things(db, { nmae: 'string' }).source.check(), /the field "nmae" needs the column "nmae"/);
      await assert.rejects(things(db, { name: 'date' }).load(), /"name" is of the type date, but .* has text/);
      await assert.rejects(things(db, { twice: 'integer' }).load(), /"twice" is editable, but/);
    });

    it('names every bad row, with its field', async () => {
      await run(
        db,
        `create domain percent as int check (value <= 100);
        create table things (id serial, name varchar(3), size smallint check (size > 0), part percent, mail text);
        create unique index on things (lower(mail));
        ${trigger('insert', `if new.size = 13 then raise exception 'Not 13.' using column = 'size'; end if; return new;`)}`,
      );
      const { problems } = things(db, { name: 'string', size: 'integer', part: 'integer', mail: 'string' });
      const records = [
        { mail: 'a' },
        { name: 'long', size: 99_999 },
        { name: 'ok', size: 0 },
        { part: 101 },
        { size: 13 },
        { mail: 'A' },
      ];
      assert.deepEqual(await problems(...records.map((record, index) => add(-1 - index, record))), [
        '-2 name This text is too long.',
        '-2 size This number is too large or too small.',
        '-3 size This value is not valid.',
        '-4 part This value is not valid.',
        '-5 size Not 13.',
        '-6 mail Another row already has this value.',
      ]);
    });

    it('blames the rows that break a deferred constraint, and no others', async () => {
      await run(
        db,
        `create table things (id int primary key, next int references things initially deferred, place int unique initially deferred);
        insert into things values (1, null, 1), (2, null, 2)`,
      );
      const { problems } = things(db, { id: 'integer', next: 'integer', place: 'integer' });
      const link = (id: number, next: number | null) => add(id, { id, next });
      const good = [
        update(1, { place: 2 }, { place: 1 }),
        update(2, { place: 1 }, { place: 2 }),
        link(3, 4),
        link(4, null),
      ];
      assert.deepEqual(
        await problems(...good, link(5, 98), link(6, 99)),
        [5, 6].map((id) => `${id} next This does not fit with the rows that it is linked to.`),
      );
      assert.deepEqual(await problems(...good), []);
    });

    it('lets several servers create the table of additions at once', async () => {
      await run(db, 'drop table kindling_additions');
      await Promise.all(Array.from({ length: 6 }, () => named().source.createAdditionsTable()));
      assert.deepEqual(await rows('table kindling_additions'), []);
    });

    it('reads additions of version 1, and keeps each for 30 days after its last attempt', async () => {
      const fixture = readFileSync('projects/kindling-ui/sql/fixtures/additions-v1.sql', 'utf8');
      await run(
        db,
        `${NAMED};\nalter table things add tenant int default 1;\ndrop table kindling_additions;\n${fixture}`,
      );
      const afterDays = async (days: number) => {
        await run(db, `update kindling_additions set created_at = created_at - interval '${days} days'`);
        const server = named({}, { scope: { tenant: 1 } });
        await server.source.createAdditionsTable();
        return server;
      };
      const { save, column } = await afterDays(30);
      assert.equal((await save({ ...add(-1, { name: 'a' }), changeId: 'added' })).records[0].record.id, 1);
      assert.equal((await save({ ...add(-1, { name: 'z' }), changeId: 'taken-back' })).rejected[0].current, null);
      assert.deepEqual(await column('name'), ['a', 'b', 'c']);
      await afterDays(2);
      assert.deepEqual(await rows('select change_id from kindling_additions'), ['added']);
    });
  });
}
