// Fields that are joined, computed or read from a view, keys of several fields, and the search of a lookup.
import { CamelCasePlugin, sql } from 'kysely';
import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { add, databases, run, things, under, update } from './sql-databases.ts';

const OWNED = `create table owners (id int primary key, shop int, name text, born date);
  create table things (id serial primary key, shop int, owner_id int, name text, size int check (size > 0));
  create view listed as select things.*, owners.name as owner, size * 1.5 as price
    from things left join owners on owners.id = owner_id and owners.shop = things.shop where size < 100;
  insert into owners values (1, 1, 'Zoe', '2000-01-02'), (2, 1, 'Ada', null), (3, 2, 'Secret', null);
  insert into things (shop, owner_id, size) values (1, 1, 4), (1, 2, 1), (1, null, 3), (1, 1, 2), (2, 3, 9)`;
const OWN = { name: 'string', size: 'integer', ownerId: { type: 'integer', column: 'owner_id', editable: true } };
const OWNER = { table: 'owners', on: { owner_id: 'id' } };
const JOINED = {
  ...OWN,
  owner: { type: 'string', column: 'name', join: OWNER },
  price: { type: 'number', compute: sql`size * ${1.5}::numeric` },
};
const VIEWED = { ...OWN, owner: { type: 'string' }, price: { type: 'number' } };
const MINE = { scope: { shop: 1 } };

const PAIRED = `create table things (year int, code text, name text, primary key (year, code));
  create table lines (year int, code text, no int, note text, primary key (year, code, no), foreign key (year, code) references things);
  create table parts (id serial primary key, year int, code text, no int, foreign key (year, code, no) references lines);
  insert into things values (10, 'a', 'x'), (9, 'b","c', 'x'), (9, 'a', 'x'), (10, 'b', 'y'), (9, '', 'y');
  insert into lines values (9, 'a', 1, 'nine'), (10, 'a', 1, 'ten')`;
const typed = (type: string) => ({ type, editable: true });
const PAIR = {
  primaryKey: ['year', 'code'],
  fields: { year: typed('integer'), code: typed('string'), name: typed('string') },
  children: {
    lines: {
      table: 'lines',
      primaryKey: ['year', 'code', 'no'],
      parentColumn: ['year', 'code'],
      allowAdd: true,
      fields: { year: 'integer', code: 'string', no: typed('integer'), note: typed('string') },
      children: {
        parts: {
          table: 'parts',
          primaryKey: 'id',
          parentColumn: ['year', 'code', 'no'],
          allowAdd: true,
          fields: { id: 'integer' },
        },
      },
    },
  },
};

/** Reads forward two rows at a time, and checks that going back and jumping agree. */
async function paged({ load }, sort: object[], field: string) {
  const found = [];
  let last;
  for (let page = await load({ sort, count: 2 }); page.data.length > 0;) {
    assert.deepEqual((await load({ sort, count: 2, start: found.length })).data, page.data);
    assert.deepEqual((await load({ sort, count: 2, before: page.startCursor })).data, last?.data ?? []);
    found.push(...page.data.map((record) => record[field]));
    last = page;
    page = await load({ sort, count: 2, after: page.endCursor });
  }
  return found;
}

for (const [name, db] of databases) {
  describe(`SqlSource's fields and keys on ${name}`, () => {
    beforeEach(async () => {
      await run(db, 'drop schema if exists public, acme cascade;\ncreate schema public');
      await things(db, {}).source.createAdditionsTable();
    });

    for (const [kind, fields, options] of [
      ['joined and computed fields', JOINED, {}],
      ['the fields of a view', VIEWED, { view: 'listed' }],
    ] as const) {
      it(`sorts, filters, groups and pages ${kind}`, async () => {
        await run(db, OWNED);
        const table = things(db, fields, options, MINE);
        const { ask, column } = table;
        assert.deepEqual(await paged(table, [{ field: 'owner' }, { field: 'price' }], 'id'), [3, 2, 4, 1]);
        assert.deepEqual(await paged(table, [{ field: 'price', descending: true }], 'price'), [6, 4.5, 3, 1.5]);
        const filter = {
          all: [
            { field: 'owner', op: 'contains', value: 'z', ignoreCase: true },
            { field: 'price', op: 'gt', value: 3 },
          ],
        };
        assert.deepEqual(await column('id', { filter }), [1]);
        assert.deepEqual((await ask({ action: 'keys', filter, start: 0, count: 9 })).keys, [1]);
        const { groups } = await ask({ action: 'groups', groups: [{ field: 'owner' }], summaries: { price: ['sum'] } });
        assert.deepEqual(
          groups.map(({ value, summaries }) => `${value} ${summaries.price.sum}`),
          ['null 4.5', 'Ada 1.5', 'Zoe 9'],
        );
        const nested = await ask({
          action: 'groups',
          groups: [{ field: 'owner' }, { field: 'price', descending: true }],
        });
        assert.deepEqual(
          nested.groups.map((group) => group.groups.map(({ value }) => value)),
          [[4.5], [1.5], [6, 3]],
        );
        assert.deepEqual((await ask({ action: 'values', term: { field: 'price' } })).values, [1.5, 3, 4.5, 6]);
      });

      it(`answers a save with ${kind}, and writes none`, async () => {
        await run(db, OWNED);
        const { save, load, problems } = things(db, fields, options, MINE);
        const [first, second] = (await load()).data;
        const { records } = await save(
          update(1, { ownerId: 2, size: 10 }, first),
          add(-1, { ownerId: 3, size: 2, owner: 'Me', price: 0 }),
        );
        assert.deepEqual(
          records.map(({ record }) => `${record.owner} ${record.price}`),
          ['Ada 15', 'null 3'],
        );
        assert.deepEqual(await problems(update(2, { owner: 'x' }, second), update(2, { size: 0 }, second)), [
          '2 owner This field cannot be changed.',
          '2 size This value is not valid.',
        ]);
        await run(db, `update owners set name = 'Renamed'`);
        assert.deepEqual(await problems({ type: 'delete', id: 2, original: second }), []);
      });
    }

    it('writes only what the view and the condition show', async () => {
      await run(db, OWNED);
      const { problems } = things(db, VIEWED, { view: 'listed' }, { where: sql`owner = 'Zoe'` });
      assert.deepEqual(
        await problems(
          update(2, { size: 5 }, { size: 1 }),
          update(1, { size: 100 }, { size: 4 }),
          add(-1, { size: 1 }),
        ),
        ['2 - This row has been deleted.', '1 - You may not make this change.', '-1 - You may not make this change.'],
      );
    });

    it('refuses a view that would pass by the policies of its table', async () => {
      await run(db, `${OWNED};\nalter table things enable row level security`);
      const { source } = things(db, VIEWED, { view: 'listed' });
      await assert.rejects(source.check(), /the view "listed" would show rows that the policies/);
      await run(db, 'alter view listed set (security_invoker = on)');
      await source.check();
    });

    it('joins under plugins, and refuses a field that does not match by its name', async () => {
      await run(db, OWNED);
      const born = { type: 'date', join: { table: 'owners', on: { ownerId: 'id' } } };
      const { source } = things(db.withPlugin(new CamelCasePlugin()).withSchema('public'), { born });
      assert.deepEqual(await source.get(1, MINE), { id: 1, born: '2000-01-02' });
      for (const [field, message, options] of [
        [{ type: 'string', join: OWNER }, /"odd" needs the column "odd", which the table "owners"/],
        [{ ...JOINED.owner, editable: true }, /"odd" is joined or computed/],
        [{ type: 'date', compute: sql`size + 1` }, /"odd" is of the type date, but its expression has integer/],
        [{ type: 'number', column: 'price', editable: true }, /which the table "things"/, { view: 'listed' }],
      ] as const) {
        await assert.rejects(things(db, { odd: field }, options).source.check(), message);
      }
    });

    it('pages, selects and finds rows by a composite key', async () => {
      await run(db, PAIRED);
      const table = things(db, {}, PAIR);
      const keys = ['[9,""]', '[9,"a"]', '[9,"b\\",\\"c"]', '[10,"a"]', '[10,"b"]'];
      assert.deepEqual(await paged(table, [], 'key'), keys);
      assert.deepEqual(await paged(table, [{ field: 'key', descending: true }], 'key'), keys.toReversed());
      assert.deepEqual(
        await paged(table, [{ field: 'name' }], 'key'),
        [1, 2, 3, 0, 4].map((index) => keys[index]),
      );
      assert.deepEqual((await table.ask({ action: 'keys', start: 0, count: 9 })).keys, keys);
      const filter = { field: 'key', op: 'in', values: [keys[2], 'x', '[9]', '[{},{}]'] };
      assert.deepEqual(await table.column('key', { filter }), [keys[2]]);
      assert.equal((await table.source.get([10, 'a'])).lines[0].note, 'ten');
    });

    it('saves by a composite key, in child tables too', async () => {
      await run(db, PAIRED);
      const { source, save, problems } = things(db, {}, PAIR);
      const rename = (name: string) => update('[9,"a"]', { name }, { name: 'x' });
      assert.deepEqual(await problems(rename('mine')), []);
      assert.equal((await save(rename('late'))).rejected[0].current.name, 'mine');
      assert.deepEqual(
        await problems(
          update('[10,"a"]', { code: 'z' }, { code: 'a' }),
          add('g', { year: 9, code: 'a' }),
          under('[9,"a"]', update('[10,"a",1]', { note: 'x' }, { note: 'ten' })),
        ),
        [
          '[10,"a"] code This field cannot be changed.',
          'g year Another row already has this value.',
          '[10,"a",1] - This row has been deleted.',
        ],
      );
      const part = (id: string) => ({
        ...add(-1, {}),
        parents: [
          { id, island: 'lines' },
          { id: 'l', island: 'parts' },
        ],
      });
      const changes = [
        add('g', { key: 'g', year: 11, code: 'n' }),
        under('g', add('l', { no: 1, year: 9 })),
        under('[9,"a"]', add('l', { no: 2 })),
        part('g'),
        part('[9,"a"]'),
      ].map((change, index) => ({ ...change, changeId: `pair${index}` }));
      const first = await save(...changes);
      assert.deepEqual(await save(...changes), first);
      assert.deepEqual(
        first.records.map(({ record }) => record.key ?? record.id),
        ['[11,"n"]', '[11,"n",1]', '[9,"a",2]', 1, 2],
      );
      const partsOf = async (key: string) => (await source.get(key)).lines.map(({ parts }) => parts);
      assert.deepEqual([await partsOf('[11,"n"]'), await partsOf('[9,"a"]')], [[[{ id: 1 }]], [[], [{ id: 2 }]]]);
      assert.deepEqual(await problems({ type: 'delete', id: '[9,""]', original: { name: 'y' } }), []);
      assert.equal(await source.get('[9,""]'), null);
    });

    it('searches for choices, and never cuts off an exact match', async () => {
      await run(
        db,
        `create table things (id serial, shop int default 1, name text, code text);
        insert into things (name, code) values
          ('A lamp', 'x'), ('Lampshade', 'y'), ('LAMP', null), ('lamp', null), ('Oak desk', 'lamp'), ('50% off', 'z');
        insert into things (shop, name) values (2, 'lamp')`,
      );
      const { ask } = things(db, { name: 'string', code: 'string' }, {}, MINE);
      const ids = async (text: string, more = {}) =>
        (await ask({ action: 'search', fields: ['name'], text, count: 9, ...more })).data.map(({ id }) => id);
      assert.deepEqual(await ids(' lamp '), [4, 3, 2, 1]);
      assert.deepEqual(await ids('lamp', { count: 1, fields: ['name', 'code'] }), [4, 5, 3]);
      assert.deepEqual([await ids('desk  oak'), await ids('%'), await ids('', { count: 2 })], [[5], [6], [6, 1]]);
      assert.deepEqual(await ids('', { keys: [1, '2', 7, null, 'x'], count: 1 }), [1, 2]);
      assert.deepEqual(await ids('', { keys: ['y'], keyField: 'code' }), [2]);
      await assert.rejects(ids('1', { fields: ['shop'] }), /"shop" is not a field/);
    });
  });
}
