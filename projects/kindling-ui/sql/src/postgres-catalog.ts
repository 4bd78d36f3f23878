// What PostgreSQL knows about a table.
import { TableNode, SelectQueryNode, sql } from 'kysely';
import { SqlDatabase, SqlFieldType } from './options';
import { Rows, Sql, rowsOf } from './query';

export interface StoredColumn {
  /** As the database spells it, after the app's plugins. */
  readonly name: string;
  /** As SQL, with its length or precision. */
  readonly type: string;
  /** The types of field that can stand for it. */
  readonly fits: readonly SqlFieldType[];
  readonly isNullable: boolean;
  /** It holds a date and a time of day, but no zone. */
  readonly isZoneless: boolean;
  readonly isComputed: boolean;
  /** It may come from other rows, and so change while its own row does not. */
  readonly isForeign?: boolean;
  /** The names of the constraints and indexes that it is part of. */
  readonly constraints: readonly string[];
}

const NUMBERS: readonly SqlFieldType[] = ['integer', 'number'];

/** By the function that prints a type, which a domain shares with the type under it. Any type can be a `string`. */
const FITS: Readonly<Record<string, readonly SqlFieldType[]>> = {
  int2out: NUMBERS,
  int4out: NUMBERS,
  int8out: NUMBERS,
  float4out: NUMBERS,
  float8out: NUMBERS,
  numeric_out: NUMBERS,
  boolout: ['boolean'],
  uuid_out: ['uuid'],
  textout: ['uuid'],
  varcharout: ['uuid'],
  bpcharout: ['uuid'],
  date_out: ['date'],
  time_out: ['time'],
  timestamp_out: ['dateTime'],
  timestamptz_out: ['dateTime'],
};

/** A column's name after the app's plugins, such as `CamelCasePlugin`. */
export function storedNameOf(db: SqlDatabase, column: string): string {
  return sql.id(column).compile(db).sql.slice(1, -1).replaceAll('""', '"');
}

/** A table's name after the app's plugins, with the schema of `withSchema`. */
export function storedTableOf(db: SqlDatabase, table: string): string {
  const { from } = db.selectFrom(table).selectAll().compile().query as SelectQueryNode;
  const { schema, identifier } = (from?.froms[0] as TableNode).table;
  return schema ? `${schema.name}.${identifier.name}` : identifier.name;
}

function relationNamed(db: SqlDatabase, table: string): Sql {
  return sql`to_regclass(${sql.table(storedTableOf(db, table)).compile(db.withoutPlugins()).sql})`;
}

/** Whether the table has row-level security, which the view passes by with its owner's rights. */
export async function bypassesPolicies(db: SqlDatabase, view: string, table: string): Promise<boolean> {
  const query = sql`select 1 from pg_class where oid = ${relationNamed(db, table)} and relrowsecurity and not exists (
    select from pg_class as shown, pg_options_to_table(shown.reloptions)
    where shown.oid = ${relationNamed(db, view)}
      and case when option_name = 'security_invoker' then option_value::boolean end)`;
  return (await rowsOf(db, { compile: () => query.compile(db) })).length > 0;
}

/** Empty when there is no such table. It leaves out the columns that the connection may not read. */
export async function columnsOf(db: SqlDatabase, table: string): Promise<StoredColumn[]> {
  const query = sql`select json_build_object(
      'name', attname,
      'type', format_type(atttypid, atttypmod),
      'output', typoutput::text,
      'isNullable', not attnotnull,
      'isComputed', attgenerated <> '',
      'constraints', array(
        select conname from pg_constraint where conrelid = attrelid and attnum = any (conkey)
        union
        select relname from pg_index join pg_class on pg_class.oid = indexrelid
        where indrelid = attrelid and (attnum = any (indkey) or exists (
          select from pg_depend where objid = indexrelid and refobjid = attrelid and refobjsubid = attnum))
      )
    )::text as facts
    from pg_attribute join pg_type on pg_type.oid = atttypid
    where attrelid = ${relationNamed(db, table)} and attnum > 0 and not attisdropped
      and has_column_privilege(attrelid, attnum, 'select')`;
  return columnsIn(db, query);
}

/** Describes the one value that a query selects, without reading a row. */
export async function resultOf(db: SqlDatabase, values: Rows): Promise<StoredColumn> {
  const query = sql`select json_build_object('type', format_type(oid, null), 'output', typoutput::text)::text as facts
    from pg_type where oid = pg_typeof(${values.limit(0)})`;
  const [column] = await columnsIn(db, query);
  return { ...column, name: '', isNullable: true, isComputed: true, isForeign: true, constraints: [] };
}

async function columnsIn(db: SqlDatabase, query: Sql): Promise<StoredColumn[]> {
  return (await rowsOf(db, { compile: () => query.compile(db) })).map(({ facts }) => {
    const { output, ...column } = JSON.parse(facts);
    return { ...column, fits: ['string', ...(FITS[output] ?? [])], isZoneless: output === 'timestamp_out' };
  });
}

/** A value as its column would hold it. Unlike a cast, it fails for a text that is too long. */
export function asStoredIn({ type }: StoredColumn, value: unknown): Sql {
  if (type === 'json' || type === 'jsonb') {
    return sql`${value}::text::${sql.raw(type)}`;
  }
  return sql`(select held from json_to_record(${JSON.stringify({ held: value })}::text::json) as probe (held ${sql.raw(type)}))`;
}

/** Changes whenever any of these columns does. */
export function fingerprintOf(columns: readonly StoredColumn[]): Sql {
  const names = columns.map(({ name }) => sql.raw(`"${name.replaceAll('"', '""')}"`));
  return sql`encode(sha256(convert_to(row(${sql.join(names)})::text, 'UTF8')), 'hex')`;
}
