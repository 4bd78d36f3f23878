import { type SqlDatabase, type SqlRecord, SqlSource } from 'kindling-ui/sql';
import { sql } from 'kysely';
import { after } from 'node:test';
import { startPostgres } from '../../scripts/postgres.ts';
import { connect } from '../../server/database.ts';

const postgres = await startPostgres();

export const databases: [string, SqlDatabase][] = [
  ['PostgreSQL', connect(postgres.url)],
  ['PGlite', connect()],
];

after(async () => {
  await Promise.all(databases.map(([, db]) => db.destroy()));
  postgres.stop();
});

let count = 0;

export const add = (id: unknown, newValue: object): object => ({ type: 'add', id, newValue });
export const update = (id: unknown, newValue: object, original: object): object => ({
  type: 'update',
  id,
  newValue,
  original,
});
export const remove = (id: unknown): object => ({ type: 'delete', id, original: { id } });

/** Makes a change one of the child table `lines`. */
export const under = (id: unknown, change: object): object => ({ ...change, parents: [{ id, island: 'lines' }] });

/** Statements end with a semicolon at the end of a line. */
export async function run(db: SqlDatabase, statements: string): Promise<void> {
  for (const statement of statements.split(/;\n/)) {
    await sql.raw(statement).execute(db);
  }
}

interface Things {
  readonly source: SqlSource;
  ask(request: object): Promise<SqlRecord>;
  load(more?: object): Promise<SqlRecord>;
  save(...changes: object[]): Promise<SqlRecord>;
  column(name: string, more?: object): Promise<unknown[]>;
  /** Saves, and gives the key, field and message of each rejection. */
  problems(...changes: object[]): Promise<string[]>;
}

/** A source for the table `things`, whose fields but `id` are editable, and short ways to ask it. */
export function things(db: SqlDatabase, types: SqlRecord, options: object = {}, access: object = {}): Things {
  const editable = Object.entries(types).map(([name, type]) => [name, type.type ? type : { type, editable: true }]);
  const source = new SqlSource(db, {
    table: 'things',
    primaryKey: 'id',
    allowAdd: true,
    allowDelete: true,
    fields: { id: 'integer', ...Object.fromEntries(editable) },
    ...options,
  });
  const ask = (request: object): Promise<SqlRecord> => source.handle(request, access);
  const load: Things['load'] = (more: object = {}) => ask({ action: 'load', start: 0, count: 50, ...more });
  const save: Things['save'] = (...changes: object[]) =>
    ask({ action: 'save', changes: changes.map((change) => ({ changeId: `t${count++}`, ...change })) });
  return {
    source,
    ask,
    load,
    save,
    column: async (name: string, more?: object) => (await load(more)).data.map((record) => record[name]),
    problems: async (...changes: object[]) =>
      ((await save(...changes)).rejected ?? []).map(({ id, field = '-', message }) => `${id} ${field} ${message}`),
  };
}
