import { sql } from 'kysely';
import { Field, Sql } from './field';
import { ISqlAccess, ISqlTable, SqlDatabase, SqlRecord } from './options';
import { misconfigured, quoted, refuse } from './request-error';

const TYPES = ['string', 'uuid', 'integer', 'number', 'boolean', 'date', 'dateTime', 'time'];

export function allOf(conditions: readonly Sql[]): Sql {
  return conditions.length > 0 ? sql`(${sql.join(conditions, sql` and `)})` : sql`true`;
}

export function anyOf(conditions: readonly Sql[]): Sql {
  return conditions.length > 0 ? sql`(${sql.join(conditions, sql` or `)})` : sql`false`;
}

export function isIn(value: Sql, list: readonly unknown[]): Sql {
  return list.length > 0 ? sql`${value} in (${sql.join(list)})` : sql`false`;
}

/** The app's plugins could rename the columns of an answer, so those are named by number. */
export function alias(prefix: string, index: number): string {
  return `${prefix}${index}`;
}

export async function rowsOf(db: SqlDatabase, query: Sql): Promise<SqlRecord[]> {
  return (await query.execute(db)).rows as SqlRecord[];
}

/** A table, and the fields that requests may name. */
export class Table {
  readonly name: Sql;
  readonly fields: readonly Field[];
  readonly key: Field;
  readonly version: Field | undefined;
  readonly parent: Field | undefined;
  /** All fields, for `recordOf`. */
  readonly selection: Sql;
  readonly children: ReadonlyMap<string, { readonly table: Table; readonly parentColumn: string }>;

  readonly #byName: ReadonlyMap<string, Field>;

  constructor(
    readonly options: ISqlTable,
    collation: string | undefined,
  ) {
    const { table, fields, primaryKey, version, foreignKey, children = {} } = options;
    this.name = sql.table(table);
    this.fields = Object.entries(fields).map(([name, given]) => {
      const field = typeof given === 'string' ? { type: given } : given;
      if (!TYPES.includes(field?.type)) {
        misconfigured(`the field "${name}" has no type.`, `Use one of: ${TYPES.join(', ')}.`);
      }
      return new Field(name, { ...field, required: field.required || name === primaryKey }, collation);
    });
    this.#byName = new Map(this.fields.map((field) => [field.name, field]));
    const named = (option: string, name: string): Field =>
      this.#byName.get(name) ?? misconfigured(`the ${option} "${name}" is none of the fields.`, 'Add it to them.');
    this.key = named('primaryKey', primaryKey);
    this.version = version ? named('version', version) : undefined;
    this.parent = foreignKey ? named('foreignKey', foreignKey) : undefined;
    this.selection = sql.join(
      this.fields.map((field, index) => sql`${field.asText()} as ${sql.id(alias('f', index))}`),
    );
    this.children = new Map(
      Object.entries(children).map(([island, child]) => [
        island,
        { table: new Table(child, collation), parentColumn: child.parentColumn },
      ]),
    );
  }

  /** For a name from a request. */
  field(name: unknown): Field {
    return (
      this.#byName.get(name as string) ??
      refuse(`${quoted(name)} is not a field that may be used.`, "Add it to the source's fields.")
    );
  }

  recordOf(row: SqlRecord): SqlRecord {
    const record: SqlRecord = {};
    this.fields.forEach((field, index) => field.write(record, field.fromText(row[alias('f', index)])));
    return record;
  }

  /** The rows that a user may touch. */
  visibleWith({ scope = {}, where }: ISqlAccess): Sql {
    const equalities = Object.entries(scope).map(([column, value]) =>
      // A tenant that failed to load must not open the whole table, nor match nothing in silence.
      value == null
        ? misconfigured(`the scope has no value for "${column}".`, 'Refuse such a request before it gets here.')
        : sql`${sql.id(column)} = ${value}`,
    );
    return allOf(where ? [...equalities, sql`(${where})`] : equalities);
  }
}
