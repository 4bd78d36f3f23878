import { AliasedRawBuilder, sql } from 'kysely';
import { Field } from './field';
import { Join } from './join';
import { Key } from './key';
import { ISqlAccess, ISqlTable, SqlDatabase, SqlRecord } from './options';
import { StoredColumn } from './postgres-catalog';
import { Rows, Test, alias, allOf, named } from './query';
import { misconfigured, quoted, refuse } from './request-error';

const TYPES = ['string', 'uuid', 'integer', 'number', 'boolean', 'date', 'dateTime', 'time'];

/** A table whose rows stand under those of another. */
export interface Child {
  readonly table: Table;
  /** They hold the parent's key. */
  readonly columns: readonly string[];
  readonly orderBy: readonly Field[];
}

/** A table, and the fields that requests may name. */
export class Table {
  readonly name: string;
  /** The view, or else the table itself. */
  readonly readName: string;
  readonly fields: readonly Field[];
  readonly key: Key;
  readonly version: Field | undefined;
  readonly parent: Field | undefined;
  readonly joins: readonly Join[];
  readonly children: ReadonlyMap<string, Child>;
  /** All that can be read, whether a field stands for it or not. Set when the table is checked. */
  columns: readonly StoredColumn[] = [];

  readonly #byName: ReadonlyMap<string, Field>;

  constructor(
    readonly options: ISqlTable,
    collation: string | undefined,
  ) {
    const { table, view, fields, primaryKey, version, foreignKey } = options;
    const keyNames = [primaryKey].flat();
    this.name = table;
    this.readName = view ?? table;
    this.fields = Object.entries(fields).map(([name, given], index) => {
      const field = typeof given === 'string' ? { type: given } : given;
      if (!TYPES.includes(field?.type)) {
        misconfigured(`the field "${name}" has no type.`, `Use one of: ${TYPES.join(', ')}.`);
      }
      return new Field(name, { ...field, required: field.required || keyNames.includes(name) }, collation, index);
    });
    this.#byName = new Map(this.fields.map((field) => [field.name, field]));
    this.key = this.#keyOf(keyNames.map((name) => this.#fieldFor('primaryKey', name)));
    this.version = version ? this.#fieldFor('version', version) : undefined;
    this.parent = foreignKey ? this.#fieldFor('foreignKey', foreignKey) : undefined;
    if (this.parent && !this.key.only) {
      misconfigured('a tree has a key of several fields.', 'Give it a primaryKey of one field, as its foreignKey is.');
    }
    this.joins = this.#joinsOfFields();
    this.children = this.#childTables(collation);
  }

  /** All fields, for `recordOf`. */
  get selection(): AliasedRawBuilder<unknown, string>[] {
    return this.fields.map((field, index) => named(field.asText(), alias('f', index)));
  }

  /** Whether the app wants to see each change. */
  get hasHooks(): boolean {
    return !!(this.options.validate ?? this.options.beforeSave ?? this.options.afterSave);
  }

  get hasWholeRule(): boolean {
    return !!(this.options.wholeSchema ?? this.options.validateWhole);
  }

  /** The start of a query that may name any field. */
  rowsIn(db: SqlDatabase, access: ISqlAccess): Rows {
    return this.joins.reduce((rows, join) => join.addTo(rows, db, access), db.selectFrom(this.readName) as Rows);
  }

  /** For a name from a request. */
  field(name: unknown): Field {
    return (
      this.#byName.get(name as string) ??
      refuse(`${quoted(name)} is not a field that may be used.`, "Add it to the source's fields.")
    );
  }

  /** Whether a name from a request is the one under which records have their composite key. */
  isCompositeKey(name: unknown): boolean {
    return !this.key.only && name === this.key.name;
  }

  recordOf(row: SqlRecord): SqlRecord {
    const record: SqlRecord = {};
    this.fields.forEach((field, index) => field.write(record, field.fromText(row[alias('f', index)])));
    return this.key.only ? record : { [this.key.name]: this.key.read(record), ...record };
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

  #fieldFor(option: string, name: string): Field {
    return this.#byName.get(name) ?? misconfigured(`the ${option} "${name}" is none of the fields.`, 'Add it to them.');
  }

  #keyOf(parts: readonly Field[]): Key {
    const { keyField = 'key' } = this.options;
    if (parts.length === 0) {
      misconfigured('the primaryKey is an empty list.', 'Name the fields that identify a row.');
    }
    if (parts.length > 1 && this.#byName.has(keyField)) {
      misconfigured(`"${keyField}" is a field, and the name of the composite key.`, 'Set keyField to another name.');
    }
    return new Key(parts.length > 1 ? keyField : parts[0].name, parts);
  }

  /** Fields that come from the same row share one join. */
  #joinsOfFields(): Join[] {
    const joins = new Map<string, Join>();
    for (const field of this.fields) {
      if (field.join) {
        const link = JSON.stringify([field.join.table, field.join.on]);
        const join = joins.get(link) ?? new Join(field.join, alias('kindlingj', joins.size));
        joins.set(link, join);
        join.fields.push(field);
      }
    }
    return [...joins.values()];
  }

  #childTables(collation: string | undefined): Map<string, Child> {
    const children = new Map<string, Child>();
    for (const [island, options] of Object.entries(this.options.children ?? {})) {
      const table = new Table(options, collation);
      const columns = [options.parentColumn].flat();
      if (columns.length !== this.key.parts.length) {
        misconfigured(
          `the parentColumn of "${island}" does not match the primaryKey of "${this.name}".`,
          'List one column for each field of that key, in the same order.',
        );
      }
      const orderBy = [options.orderBy ?? []].flat().map((name) => table.#fieldFor('orderBy', name));
      children.set(island, { table, columns, orderBy });
    }
    return children;
  }
}
