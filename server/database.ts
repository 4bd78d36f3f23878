import { PGlite } from '@electric-sql/pglite';
import { Kysely, PGliteDialect, PostgresDialect } from 'kysely';
import pg from 'pg';

export type Database = Kysely<Record<string, never>>;

/** The PostgreSQL at an address or, without one, an embedded one that lives in memory. */
export function connect(url?: string): Database {
  if (!url) {
    return new Kysely({ dialect: new PGliteDialect({ pglite: () => new PGlite() }) });
  }
  // A connection that the database drops must not end the process. The next query gets a new one.
  const pool = new pg.Pool({ connectionString: url })
    .on('error', () => undefined)
    .on('connect', (client) => client.on('error', () => undefined));
  return new Kysely({ dialect: new PostgresDialect({ pool }) });
}
