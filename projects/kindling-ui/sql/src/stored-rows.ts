import { sql } from 'kysely';
import { Change } from './changes';
import { ISqlAccess, SqlDatabase, SqlRecord } from './options';
import { fingerprintOf } from './postgres-catalog';
import { Test, alias, allOf, named, rowsOf } from './query';
import { Table } from './table';

/** The rows of one grid: a table, and for a child grid the rows that it stands under. */
export type Place = Pick<Change, 'table' | 'parents'>;

/** One row, which may not exist. */
export interface Row extends Place {
  readonly id: unknown;
}

/** A statement has room for 65,535 parameters, and a long list of composite keys is slow to plan. */
const KEYS_PER_QUERY = 500;

/** From the root down. */
export function ancestorsOf({ parents }: Place): Row[] {
  return parents.map(({ table, id }, depth) => ({ table, id, parents: parents.slice(0, depth) }));
}

function placeName(place: Place): string {
  return JSON.stringify(place.parents.map(({ table, id, island }) => [table.key.textOf(id), island]));
}

export function rowName(place: Place, id: unknown): string {
  return placeName(place) + place.table.key.textOf(id);
}

/** The rows of a child table that stand under those of `table` that pass a test. */
export function isUnder(db: SqlDatabase, columns: readonly string[], table: Table, test: Test): Test {
  const keys = db
    .selectFrom(table.readName)
    .select(table.key.parts.map(({ column }, index) => named(column, alias('k', index))))
    .where(test);
  return sql`(${sql.join(columns.map((column) => sql.id(column)))}) in ${keys}`;
}

/** In runs that one query can take. */
function byPlace(rows: readonly Row[]): { place: Place; ids: unknown[] }[] {
  const runs = new Map<string, { place: Place; ids: unknown[] }[]>();
  for (const row of rows) {
    const own = runs.get(placeName(row)) ?? [];
    runs.set(placeName(row), own);
    if (own.length === 0 || own[own.length - 1].ids.length === KEYS_PER_QUERY) {
      own.push({ place: row, ids: [] });
    }
    own[own.length - 1].ids.push(row.id);
  }
  return [...runs.values()].flat();
}

/** Reads and writes rows by their keys, and only those that the user may touch. */
export class StoredRows {
  constructor(
    private readonly db: SqlDatabase,
    private readonly access: ISqlAccess,
  ) {}

  /** A key that is not unique gives several. */
  read(place: Place, id: unknown): Promise<SqlRecord[]> {
    return this.#select(place, [id]);
  }

  /** By `rowName`. */
  async readAll(rows: readonly Row[]): Promise<Map<string, SqlRecord[]>> {
    const found = new Map<string, SqlRecord[]>();
    const distinct = new Map(rows.map((row) => [rowName(row, row.id), row]));
    for (const { place, ids } of byPlace([...distinct.values()])) {
      for (const record of await this.#select(place, ids)) {
        const name = rowName(place, place.table.key.read(record));
        found.set(name, [record, ...(found.get(name) ?? []).slice(0, 1)]);
      }
    }
    return found;
  }

  /**
   * Parents first and in the order of the keys, so that two saves do not wait for each other. A row that a policy keeps
   * from being updated is not locked.
   */
  async lock(rows: readonly Row[]): Promise<void> {
    for (const { place, ids } of byPlace(rows.toSorted((a, b) => a.parents.length - b.parents.length))) {
      const { name, key } = place.table;
      const query = this.db.selectFrom(name).select(key.selection).where(this.#isWritten(place, ids));
      await rowsOf(this.db, query.orderBy(sql.join(key.parts.map(({ column }) => column))).forUpdate());
    }
  }

  /** Gives the new row's key, or undefined when a trigger has stopped it. */
  async insert({ table }: Place, values: SqlRecord): Promise<unknown> {
    const insert = this.db.insertInto(table.name);
    const filled = Object.keys(values).length > 0 ? insert.values(values) : insert.defaultValues();
    const [row] = await rowsOf(this.db, filled.returning(table.key.selection));
    return row && table.key.fromRow(row);
  }

  /** Whether the database says that it has updated the row. */
  async update(place: Place, id: unknown, values: SqlRecord): Promise<boolean> {
    const query = this.db
      .updateTable(place.table.name)
      .set(values)
      .where(this.#isWritten(place, [id]));
    return (await query.executeTakeFirstOrThrow()).numUpdatedRows > 0;
  }

  /** Whether it took effect. A trigger that marks the row in place of deleting it counts, and one that only stops it does not. */
  async delete(place: Place, id: unknown): Promise<boolean> {
    const before = await this.fingerprint(place, id);
    await this.db
      .deleteFrom(place.table.name)
      .where(this.#isWritten(place, [id]))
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
      .where(this.#isWritten(place, [id]));
    return (await rowsOf(this.db, query))[0]?.['k0'];
  }

  async hasChildren(place: Place, id: unknown): Promise<boolean> {
    const { scope } = this.access;
    for (const { table, columns } of place.table.children.values()) {
      const isOwn = isUnder(this.db, columns, place.table, this.hasKey(place, [id]));
      const query = this.db.selectFrom(table.readName).select(table.key.selection);
      if ((await rowsOf(this.db, query.where(allOf([isOwn, table.visibleWith({ scope })])).limit(1))).length > 0) {
        return true;
      }
    }
    return false;
  }

  /** Finds rows where they are read, which may be a view. */
  hasKey(place: Place, ids: readonly unknown[]): Test {
    const { table, parents } = place;
    // A child's row is the user's when its parent is, and so on up to the root.
    const parent = ancestorsOf(place).at(-1);
    return parent
      ? allOf([
          this.#isInScope(place, ids),
          isUnder(this.db, parents[parents.length - 1].columns, parent.table, this.hasKey(parent, [parent.id])),
        ])
      : allOf([table.key.isOneOf(ids), table.visibleWith(this.access)]);
  }

  /** Finds rows in the table itself. What its view leaves out cannot be written. */
  #isWritten(place: Place, ids: readonly unknown[]): Test {
    const { table, parents } = place;
    if (!table.options.view) {
      return this.hasKey(place, ids);
    }
    const columns = [...table.key.parts.map(({ columnName }) => columnName), ...(parents.at(-1)?.columns ?? [])].map(
      (column) => sql.id(column),
    );
    const shown = this.db
      .selectFrom(table.readName)
      .select(columns.map((column, index) => named(column, alias('k', index))))
      .where(this.hasKey(place, ids));
    return allOf([this.#isInScope(place, ids), sql`(${sql.join(columns)}) in ${shown}`]);
  }

  #isInScope({ table }: Place, ids: readonly unknown[]): Test {
    return allOf([table.key.isOneOf(ids), table.visibleWith({ scope: this.access.scope })]);
  }

  async #select(place: Place, ids: readonly unknown[]): Promise<SqlRecord[]> {
    const { table } = place;
    const query = table.rowsIn(this.db, this.access).select(table.selection).where(this.hasKey(place, ids));
    return (await rowsOf(this.db, query)).map((row) => table.recordOf(row));
  }
}
