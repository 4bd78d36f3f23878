import { sql } from 'kysely';
import { Sql } from './field';
import { SqlDatabase } from './options';
import { rowsOf } from './table';

/** Notes each addition in the transaction that makes it, so that a second attempt finds the first. */
export class Additions {
  readonly #table: Sql;

  constructor(table: string) {
    this.#table = sql.table(table);
  }

  async createTable(db: SqlDatabase): Promise<void> {
    await sql`create table if not exists ${this.#table} (
      change_id text not null,
      owner text not null,
      record_key text,
      created_at timestamptz not null default now(),
      primary key (change_id, owner)
    )`.execute(db);
  }

  /**
   * Undefined for a change that is new. Else the key that it got, or null when it was taken back. While another
   * transaction holds the same change, this waits for it.
   */
  async claim(db: SqlDatabase, owner: string, changeId: string): Promise<string | null | undefined> {
    const insert = sql`insert into ${this.#table} (change_id, owner) values (${changeId}, ${owner}) on conflict do nothing returning 1 as k0`;
    if ((await rowsOf(db, insert)).length > 0) {
      return undefined;
    }
    const [{ k0 }] = await rowsOf(
      db,
      sql`select record_key as k0 from ${this.#table} where change_id = ${changeId} and owner = ${owner}`,
    );
    return k0;
  }

  async setKey(db: SqlDatabase, owner: string, changeId: string, key: string | null): Promise<void> {
    await sql`update ${this.#table} set record_key = ${key} where change_id = ${changeId} and owner = ${owner}`.execute(
      db,
    );
  }
}
