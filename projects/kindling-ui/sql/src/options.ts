import type { Expression, Kysely, SqlBool } from 'kysely';

/* eslint-disable @typescript-eslint/no-explicit-any -- the source works with any schema */
/** A Kysely instance for PostgreSQL, with any schema. */
export type SqlDatabase = Kysely<any>;
/** A row of the table, by the names of the fields. */
export type SqlRecord = Record<string, any>;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** `dateTime` is for `timestamptz` and `timestamp`, and `string` also serves enums. */
export type SqlFieldType = 'string' | 'uuid' | 'integer' | 'number' | 'boolean' | 'date' | 'dateTime' | 'time';

/** One column that requests may name. */
export interface ISqlField {
  /** Decides how the values are read, compared and checked. */
  readonly type: SqlFieldType;
  /** Without one, it is the field's name. */
  readonly column?: string;
  /** Whether a save may write it. */
  readonly editable?: boolean;
  /** A save may not empty it. Old rows may still have nulls. */
  readonly required?: boolean;
}

/** A change that is about to be saved. */
export interface ISqlChange {
  /** Whether the record is added, updated or deleted. */
  readonly type: 'add' | 'update' | 'delete';
  /** With the new values. */
  readonly record: SqlRecord;
  /** As the database has it. An addition has none. */
  readonly current?: SqlRecord;
  /** The save's transaction, which holds the earlier changes of the same save. */
  readonly db: SqlDatabase;
}

/** Why `validate` rejects a change. */
export interface ISqlProblem {
  /** The field on whose cell the message shows. */
  readonly field?: string;
  /** The reason, which is shown to the user. */
  readonly message: string;
}

/** A table, and what the grid may do with it. */
export interface ISqlTable {
  /** The table's name in the database. */
  readonly table: string;
  /** The only fields that a request may read or name. A name with dots makes nested objects. */
  readonly fields: Readonly<Record<string, ISqlField | SqlFieldType>>;
  /** One of the fields. The database makes the keys of new records, unless the field is editable. */
  readonly primaryKey: string;
  /** An integer field, which each save raises. With or without one, a save compares the values that it changes. */
  readonly version?: string;
  /** For a tree, the field that holds the key of a record's parent. */
  readonly foreignKey?: string;
  /** Lets a save add rows. It is off by default. */
  readonly allowAdd?: boolean;
  /** Lets a save delete rows. It is off by default. */
  readonly allowDelete?: boolean;
  /** The server's own rules. What it returns rejects the change. */
  readonly validate?: (change: ISqlChange) => ISqlProblem | undefined | Promise<ISqlProblem | undefined>;
  /** For saving child grids: their tables, by the key of the row island. */
  readonly children?: Readonly<Record<string, ISqlChildTable>>;
}

/** The table behind a row island. */
export interface ISqlChildTable extends ISqlTable {
  /** The column that holds the key of the parent row. */
  readonly parentColumn: string;
}

/** The most that one request may ask for. */
export interface ISqlLimits {
  /** The most bytes in the body of a request to `respond`. */
  readonly bytes: number;
  /** The most rows in one answer. */
  readonly rows: number;
  /** The most keys in one answer, for selecting all. */
  readonly keys: number;
  /** The most groups in one answer. */
  readonly groups: number;
  /** Of a filter menu. The answer says when there are more. */
  readonly values: number;
  /** The most changes in one save. */
  readonly changes: number;
  /** The most fields in one sort. */
  readonly sortTerms: number;
  /** The most conditions in one filter. */
  readonly conditions: number;
  /** How deeply a filter's groups may nest. */
  readonly depth: number;
  /** In all the lists of a filter together. */
  readonly listedValues: number;
  /** Of a text in a filter. */
  readonly textLength: number;
}

/** The table of a `SqlSource`, and the settings of the source as a whole. */
export interface ISqlSourceOptions extends ISqlTable {
  /** For sorting text and ignoring its case, such as `en-x-icu`. Without one, each column's own holds. */
  readonly collation?: string;
  /** By name, how to write filter conditions of your own. The value comes from the request. */
  readonly conditions?: Readonly<Record<string, (column: Expression<unknown>, value: unknown) => Expression<SqlBool>>>;
  /** Overrides the caps on the size of a request. */
  readonly limits?: Partial<ISqlLimits>;
  /** Where additions are noted, so that a retry adds nothing twice. The default is `kindling_additions`. */
  readonly additionsTable?: string;
  /** In place of the English words for a rejection. */
  readonly messages?: Partial<ISqlMessages>;
}

/** What users are told when a change is rejected, or a request fails. */
export interface ISqlMessages {
  /** Someone else has changed the record. */
  readonly changed: string;
  /** Someone else has deleted the record. */
  readonly deleted: string;
  /** The field is not `editable`. */
  readonly readOnly: string;
  /** The user may not make this change. */
  readonly notAllowed: string;
  /** A required field is empty. */
  readonly required: string;
  /** The value does not fit its field. */
  readonly invalid: string;
  /** The value breaks a unique constraint. */
  readonly taken: string;
  /** The change breaks a foreign key. */
  readonly related: string;
  /** The text is longer than its column. */
  readonly tooLong: string;
  /** The number does not fit its column. */
  readonly outOfRange: string;
  /** A trigger has put the earlier value back. */
  readonly kept: string;
  /** Several rows have the record's key. */
  readonly ambiguous: string;
  /** An addition was undone after its answer got lost, and its row cannot be deleted. */
  readonly stays: string;
  /** The request is malformed. */
  readonly badRequest: string;
  /** The request has too many bytes or changes. */
  readonly tooLarge: string;
  /** The server has failed. */
  readonly failed: string;
}

/** What one user may see and change. */
export interface ISqlAccess {
  /** By column, the values that every row has, such as a tenant's id. New rows get them, in child tables too. */
  readonly scope?: Readonly<Record<string, string | number | bigint | boolean>>;
  /** Any further condition on the table's rows. A save may not move a row out of it. */
  readonly where?: Expression<SqlBool>;
  /** Refuses all saves. */
  readonly readOnly?: boolean;
}
