import { AliasedRawBuilder, sql } from 'kysely';
import { Field } from './field';
import { ISqlAccess, ISqlTable, SqlDatabase, SqlRecord } from './options';
import { StoredColumn, columnsOf, storedNameOf, storedTableOf } from './postgres-catalog';
import { Test, alias, allOf, named } from './query';
import { misconfigured, quoted, refuse } from './request-error';

const TYPES = ['string', 'uuid', 'integer', 'number', 'boolean', 'date', 'dateTime', 'time'];

/** A table, and the fields that requests may name. */
export class Table {
  readonly name: string;
  readonly fields: readonly Field[];
  readonly key: Field;
  readonly version: Field | undefined;
  readonly parent: Field | undefined;
  readonly children: ReadonlyMap<string, { readonly table: Table; readonly parentColumn: string }>;
  /** All that can be read, whether a field stands for it or not. */
  columns: readonly StoredColumn[] = [];

  readonly #byName: ReadonlyMap<string, Field>;

  constructor(
    readonly options: ISqlTable,
    collation: string | undefined,
  ) {
    const { table, fields, primaryKey, version, foreignKey, children = {} } = options;
    this.name = table;
    this.fields = Object.entries(fields).map(([name, given]) => {
      const field = typeof given === 'string' ? { type: given } : given;
      if (!TYPES.includes(field?.type)) {
        misconfigured(`the field "${name}" has no type.`, `Use one of: ${TYPES.join(', ')}.`);
      }
      return new Field(name, { ...field, required: field.required || name === primaryKey }, collation);
    });
    this.#byName = new Map(this.fields.map((field) => [field.name, field]));
    const fieldFor = (option: string, name: string): Field =>
      this.#byName.get(name) ?? misconfigured(`the ${option} "${name}" is none of the fields.`, 'Add it to them.');
    this.key = fieldFor('primaryKey', primaryKey);
    this.version = version ? fieldFor('version', version) : undefined;
    this.parent = foreignKey ? fieldFor('foreignKey', foreignKey) : undefined;
    this.children = new Map(
      Object.entries(children).map(([island, child]) => [
        island,
        { table: new Table(child, collation), parentColumn: child.parentColumn },
      ]),
    );
  }

  /** All fields, for `recordOf`. */
  get selection(): AliasedRawBuilder<unknown, string>[] {
    return this.fields.map((field, index) => named(field.asText(), alias('f', index)));
  }

  /** Finds each field's column, here and in the child tables, and refuses one that does not match. */
  async check(db: SqlDatabase, parentColumn?: string): Promise<void> {
    const columns = await columnsOf(db, this.name);
    const table = `the table "${storedTableOf(db, this.name)}"`;
    if (columns.length === 0) {
      misconfigured(`${table} does not exist, or may not be read.`, 'Check its name, its schema and its grants.');
    }
    const columnFor = (user: string, given: string): StoredColumn => {
      const name = storedNameOf(db, given);
      return (
        columns.find((column) => column.name === name) ??
        misconfigured(`${user} needs the column "${name}", which ${table} does not have.`, 'Check its name.')
      );
    };
    for (const field of this.fields) {
      const user = `the field "${field.name}"`;
      const { type, fits, isComputed } = (field.stored = columnFor(user, field.columnName));
      if (!fits.includes(field.type)) {
        misconfigured(
          `${user} is of the type ${field.type}, but ${table} has ${type}.`,
          `Use one of: ${fits.join(', ')}.`,
        );
      }
      if (field.editable && isComputed) {
        misconfigured(`${user} is editable, but ${table} computes it.`, 'Take editable off.');
      }
    }
    if (this.version && !this.version.stored.fits.includes('integer')) {
      misconfigured(`the version "${this.version.name}" is no number in ${table}.`, 'Use an integer column, or none.');
    }
    if (parentColumn) {
      columnFor('parentColumn', parentColumn);
    }
    this.columns = columns;
    for (const child of this.children.values()) {
      await child.table.check(db, child.parentColumn);
    }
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
  visibleWith({ scope = {}, where }: ISqlAccess): Test {
    const equalities = Object.entries(scope).map(([column, value]) =>
      // A tenant that failed to load must not open the whole table, nor match nothing in silence.
      value == null
        ? misconfigured(`the scope has no value for "${column}".`, 'Refuse such a request before it gets here.')
        : sql`${sql.id(column)} = ${value}`,
    );
    return allOf(where ? [...equalities, sql`(${where})`] : equalities);
  }
}
