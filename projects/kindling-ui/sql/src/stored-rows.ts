import { sql } from 'kysely';
import { Change, Parent } from './changes';
import { ISqlAccess, SqlDatabase, SqlRecord } from './options';
import { fingerprintOf } from './postgres-catalog';
import { Test, allOf, isIn, named, rowsOf } from './query';

/** The rows of one grid: a table, and for a child grid the rows that it stands under. */
export type Place = Pick<Change, 'table' | 'parents'>;

/** Reads and writes rows by their keys, and only those that the user may touch. */
export class StoredRows {
  constructor(
    private readonly db: SqlDatabase,
    private readonly access: ISqlAccess,
  ) {}

  /** A key that is not unique gives several. */
  async read(place: Place, id: unknown): Promise<SqlRecord[]> {
    const { table } = place;
    const query = this.db
      .selectFrom(table.name)
      .select(table.selection)
      .where(this.#hasKey(place, [id]))
      .limit(2);
    return (await rowsOf(this.db, query)).map((row) => table.recordOf(row));
  }

  /**
   * In the order of the keys, so that two saves do not wait for each other. A row that a policy keeps from being
   * updated is not locked.
   */
  async lock(place: Place, ids: readonly unknown[]): Promise<SqlRecord[]> {
    const { table } = place;
    const query = this.db.selectFrom(table.name).select(table.selection).where(this.#hasKey(place, ids));
    return (await rowsOf(this.db, query.orderBy(table.key.column).forUpdate())).map((row) => table.recordOf(row));
  }

  /** Gives the new row's key, or undefined when a trigger has stopped it. */
  async insert({ table }: Place, values: SqlRecord): Promise<unknown> {
    const insert = this.db.insertInto(table.name);
    const filled = Object.keys(values).length > 0 ? insert.values(values) : insert.defaultValues();
    const [row] = await rowsOf(this.db, filled.returning(named(table.key.asText(), 'k0')));
    return table.key.fromText(row?.['k0']) ?? undefined;
  }

  /** Whether the database says that it has updated the row. */
  async update(place: Place, id: unknown, values: SqlRecord): Promise<boolean> {
    const query = this.db
      .updateTable(place.table.name)
      .set(values)
      .where(this.#hasKey(place, [id]));
    return (await query.executeTakeFirstOrThrow()).numUpdatedRows > 0;
  }

  /** Whether it took effect. A trigger that marks the row in place of deleting it counts, and one that only stops it does not. */
  async delete(place: Place, id: unknown): Promise<boolean> {
    const before = await this.fingerprint(place, id);
    await this.db
      .deleteFrom(place.table.name)
      .where(this.#hasKey(place, [id]))
      .execute();
    const after = await this.fingerprint(place, id);
    return after === undefined || after !== before;
  }

  /** Changes whenever the row does. Undefined when there is none. */
  async fingerprint(place: Place, id: unknown): Promise<string | undefined> {
    const { name, columns } = place.table;
    const query = this.db
      .selectFrom(name)
      .select(named(fingerprintOf(columns), 'k0'))
      .where(this.#hasKey(place, [id]));
    return (await rowsOf(this.db, query))[0]?.['k0'];
  }

  #hasKey({ table, parents }: Place, ids: readonly unknown[]): Test {
    const { scope, where } = this.access;
    const parent = parents.at(-1);
    const keys = ids.flatMap((id) => table.key.parse(id) ?? []);
    return allOf([
      isIn(table.key.column, keys),
      table.visibleWith(parent ? { scope } : { scope, where }),
      ...(parent ? [this.#isUnder(parent, parents.slice(0, -1))] : []),
    ]);
  }

  /** A child's row is the user's when its parent is, and so on up to the root. */
  #isUnder({ table, id, column }: Parent, parents: readonly Parent[]): Test {
    const key = this.db
      .selectFrom(table.name)
      .select(named(table.key.column, 'k0'))
      .where(this.#hasKey({ table, parents }, [id]));
    return sql`${sql.id(column)} in ${key}`;
  }
}
