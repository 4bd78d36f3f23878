import { sql } from 'kysely';
import { SqlDatabase } from './options';
import { columnsOf, storedTableOf } from './postgres-catalog';
import { Work } from './transactions';

/** The 30 days of a browser's backup, and one more for a clock that is off. */
const KEPT_DAYS = 31;
const SWEEP_EVERY_MS = 60 * 60 * 1000;

/** Names one addition. One tenant's `changeId` says nothing about another's. */
export interface AdditionName {
  readonly change_id: string;
  readonly owner: string;
}

/** A further fact about an addition: the row as it was added, or that its user knows that the row stays. */
export function factOf({ change_id, owner }: AdditionName, fact: 'fingerprint' | 'told'): AdditionName {
  return { change_id, owner: `${owner} ${fact}` };
}

/**
 * Notes each addition in the transaction that makes it, so that a second attempt finds the first. The app's plugins
 * say where the table is, and have no say in its columns.
 */
export class Additions {
  #sweptAt = -Infinity;

  constructor(private readonly table: string) {}

  async createTable(db: SqlDatabase): Promise<void> {
    const exists = async (): Promise<boolean> => (await columnsOf(db, this.table)).length > 0;
    if (!(await exists())) {
      // Another server may be creating it at the same moment, which `if not exists` does not allow for.
      await this.#create(db).catch(async (error) => ((await exists()) ? undefined : Promise.reject(error)));
    }
    await this.sweep((work) => work(db));
  }

  /**
   * Undefined for a change that is new. Else the key that it got, or null when it was taken back. While another
   * transaction holds the same change, this waits for it.
   */
  async claim(db: SqlDatabase, name: AdditionName): Promise<string | null | undefined> {
    const claimed = await db
      .withoutPlugins()
      .insertInto(storedTableOf(db, this.table))
      .values(name)
      .onConflict((conflict) => conflict.doNothing())
      .returning('owner')
      .executeTakeFirst();
    // A retry starts the row's lifetime again, since its answer may get lost too.
    return claimed ? undefined : this.#update(db, name, { created_at: sql`now()` });
  }

  async setKey(db: SqlDatabase, name: AdditionName, key: string | null): Promise<void> {
    await this.#update(db, name, { record_key: key });
  }

  async note(db: SqlDatabase, name: AdditionName, text = ''): Promise<void> {
    await db
      .withoutPlugins()
      .insertInto(storedTableOf(db, this.table))
      .values({ ...name, record_key: text })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  async noted(db: SqlDatabase, name: AdditionName): Promise<string | undefined> {
    const row = await db
      .withoutPlugins()
      .selectFrom(storedTableOf(db, this.table))
      .select('record_key')
      .where((where) => where.and({ ...name }))
      .executeTakeFirst();
    return row?.record_key;
  }

  /** Deletes the rows that no browser can retry any more. A failure here must not fail a save that is stored. */
  async sweep(run: (work: Work<unknown>) => Promise<unknown>): Promise<void> {
    if (Date.now() - this.#sweptAt < SWEEP_EVERY_MS) {
      return;
    }
    this.#sweptAt = Date.now();
    await run((db) =>
      db
        .withoutPlugins()
        .deleteFrom(storedTableOf(db, this.table))
        .where('created_at', '<', sql`now() - ${`${KEPT_DAYS} days`}::interval`)
        .execute(),
    ).catch((error) => console.error(`SqlSource: the old rows of "${this.table}" could not be deleted.`, error));
  }

  async #update(db: SqlDatabase, name: AdditionName, values: object): Promise<string | null> {
    const row = await db
      .withoutPlugins()
      .updateTable(storedTableOf(db, this.table))
      .set(values)
      .where((where) => where.and({ ...name }))
      .returning('record_key')
      .executeTakeFirstOrThrow();
    return row.record_key;
  }

  async #create(db: SqlDatabase): Promise<void> {
    const table = storedTableOf(db, this.table);
    const name = table.split('.').at(-1);
    const { schema } = db.withoutPlugins();
    await schema
      .createTable(table)
      .addColumn('change_id', 'text', (column) => column.notNull())
      .addColumn('owner', 'text', (column) => column.notNull())
      .addColumn('record_key', 'text')
      .addColumn('created_at', 'timestamptz', (column) => column.notNull().defaultTo(sql`now()`))
      .addPrimaryKeyConstraint(`${name}_pkey`, ['change_id', 'owner'])
      .execute();
    await schema.createIndex(`${name}_age`).on(table).column('created_at').execute();
  }
}
