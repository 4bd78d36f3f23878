import { AliasedRawBuilder, Compilable, RawBuilder, SelectQueryBuilder, sql } from 'kysely';
import { SqlDatabase, SqlRecord } from './options';

export type Sql = RawBuilder<unknown>;
export type Test = RawBuilder<boolean>;
/** A query that has its tables, and selects nothing yet. */
export type Rows = SelectQueryBuilder<SqlRecord, string, object>;

export function allOf(conditions: readonly Sql[]): Test {
  return conditions.length > 0 ? sql`(${sql.join(conditions, sql` and `)})` : sql`true`;
}

export function anyOf(conditions: readonly Sql[]): Test {
  return conditions.length > 0 ? sql`(${sql.join(conditions, sql` or `)})` : sql`false`;
}

export function isIn(value: Sql, list: readonly unknown[]): Test {
  return list.length > 0 ? sql`${value} in (${sql.join(list)})` : sql`false`;
}

export function alias(prefix: string, index: number): string {
  return `${prefix}${index}`;
}

/** The name is raw, so that no plugin renames it. It must never come from a request. */
export function named(value: Sql, name: string): AliasedRawBuilder<unknown, string> {
  return value.as(sql.raw(name));
}

/** The app's plugins shape the query, but not its answer, where they would parse a user's text as JSON. */
export async function rowsOf(db: SqlDatabase, query: Compilable): Promise<SqlRecord[]> {
  return (await db.withoutPlugins().executeQuery(query.compile())).rows as SqlRecord[];
}
