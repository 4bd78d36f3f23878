import { sql } from 'kysely';
import { Field } from './field';
import { ISqlAccess, ISqlJoin, SqlDatabase } from './options';
import { StoredColumn, storedNameOf } from './postgres-catalog';
import { Rows, alias, allOf, named } from './query';

/** Another table, from which some fields are read. Its columns get names of their own, so that none is ambiguous. */
export class Join {
  readonly fields: Field[] = [];
  /** Set when the table is checked. */
  columns: readonly StoredColumn[] = [];

  constructor(
    readonly options: ISqlJoin,
    private readonly name: string,
  ) {}

  addTo(rows: Rows, db: SqlDatabase, { scope = {} }: ISqlAccess): Rows {
    const pairs = Object.entries(this.options.on);
    const link = (index: number): string => alias(`${this.name}k`, index);
    // Else a user could store the key of another tenant's row, and read that row's fields.
    const inScope = Object.entries(scope)
      .filter(([column]) => this.columns.some(({ name }) => name === storedNameOf(db, column)))
      .map(([column, value]) => sql`${sql.id(column)} = ${value}`);
    const joined = db
      .selectFrom(this.options.table)
      .select([
        ...pairs.map(([, theirs], index) => named(sql.id(theirs), link(index))),
        ...this.fields.map(({ columnName, column }) => sql.id(columnName).as(column)),
      ])
      .where(allOf(inScope));
    const isLinked = allOf(pairs.map(([own], index) => sql`${sql.raw(link(index))} = ${sql.id(own)}`));
    return rows.leftJoin(joined.as(this.name), (join) => join.on(isLinked)) as Rows;
  }
}
