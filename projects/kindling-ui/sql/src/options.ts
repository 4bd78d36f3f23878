import type { StandardSchema } from 'kindling-ui/internal/schema';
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
  /** Reads `column` from another table. Such a field is read-only, and null where that table has no row. */
  readonly join?: ISqlJoin;
  /** Works the value out from the row's columns, or with a subquery. Such a field is read-only. */
  readonly compute?: Expression<unknown>;
}

/** The way to one row of another table. */
export interface ISqlJoin {
  /** Its name in the database. The `scope` holds for it too, where it has those columns. */
  readonly table: string;
  /** For each column of the own table, the one that it refers to, such as `{ customer_id: 'id' }`. Those must be unique. */
  readonly on: Readonly<Record<string, string>>;
}

/** A record in a save, as rules and hooks get it. */
export interface ISqlSaving<User = unknown> {
  /** With the new values. */
  readonly record: SqlRecord;
  /** As the database had it before, without children. An addition has none. */
  readonly current?: SqlRecord;
  /** The save's transaction, which holds the earlier changes of the same save. */
  readonly db: SqlDatabase;
  /** The `user` of the request's access. */
  readonly user: User;
}

/** One change of a save. */
export interface ISqlChange<User = unknown> extends ISqlSaving<User> {
  /** Whether the record is added, updated or deleted. */
  readonly type: 'add' | 'update' | 'delete';
  /** In a child table, the record that it stands under. */
  readonly parent?: SqlRecord;
}

/** Why a rule rejects a change. */
export interface ISqlProblem {
  /** The field on whose cell the message shows. */
  readonly field?: string;
  /** The reason, which is shown to the user. */
  readonly message: string;
}

/** What a rule answers: nothing, or the reasons to reject. */
export type SqlVerdict = ISqlProblem | ISqlProblem[] | undefined;

/** A table, and what the grid may do with it. */
export interface ISqlTable<User = unknown> {
  /** The table's name in the database. */
  readonly table: string;
  /** Rows are read from this view, and written to the table. It has the table's columns under the same names. */
  readonly view?: string;
  /** The only fields that a request may read or name. A name with dots makes nested objects. */
  readonly fields: Readonly<Record<string, ISqlField | SqlFieldType>>;
  /** One of the fields, or several. The database makes the keys of new records, unless the field is editable. */
  readonly primaryKey: string | readonly string[];
  /** For a key of several fields, the name under which each record has it as one text. The default is `key`. */
  readonly keyField?: string;
  /** An integer field, which each save raises. With or without one, a save compares the values that it changes. */
  readonly version?: string;
  /** For a tree, the field that holds the key of a record's parent. */
  readonly foreignKey?: string;
  /** Lets a save add rows. It is off by default. */
  readonly allowAdd?: boolean;
  /** Lets a save delete rows. It is off by default. */
  readonly allowDelete?: boolean;
  /** A Standard Schema for each added or updated row, such as the grid's `schema`. */
  readonly schema?: StandardSchema;
  /** The server's own rules. What it returns rejects the change. */
  readonly validate?: (change: ISqlChange<User>) => SqlVerdict | Promise<SqlVerdict>;
  /** A Standard Schema for a record with its children, as they are when all changes are written. */
  readonly wholeSchema?: StandardSchema;
  /** The server's own rules for a record with its children. A field may be a path such as `lines.2.price`. */
  readonly validateWhole?: (whole: ISqlSaving<User>) => SqlVerdict | Promise<SqlVerdict>;
  /** Runs before a row is written or deleted. It may return further values to write, by column. */
  readonly beforeSave?: (change: ISqlChange<User>) => SqlRecord | void | Promise<SqlRecord | void>;
  /** Runs for each changed row when all are written and have passed the rules, inside the transaction. */
  readonly afterSave?: (change: ISqlChange<User>) => unknown;
  /** The tables of a record's lines or child grids, by the name of their array or the key of their row island. */
  readonly children?: Readonly<Record<string, ISqlChildTable<User>>>;
}

/** A table whose rows stand under those of another. */
export interface ISqlChildTable<User = unknown> extends ISqlTable<User> {
  /** The column that holds the key of the parent row. For a composite key, one for each of its fields. */
  readonly parentColumn: string | readonly string[];
  /** The fields by which `get` sorts these rows, before their key. */
  readonly orderBy?: string | readonly string[];
}

/** The most that one request may ask for. */
export interface ISqlLimits {
  /** The most bytes in the body of a request to `respond`. */
  readonly bytes: number;
  /** The most rows in one answer. */
  readonly rows: number;
  /** The most rows under one record of `get`. */
  readonly children: number;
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
export interface ISqlSourceOptions<User = unknown> extends ISqlTable<User> {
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
  /** The request has too many bytes or changes, or a record too many children. */
  readonly tooLarge: string;
  /** The server has failed. */
  readonly failed: string;
}

/** What one user may see and change. */
export interface ISqlAccess<User = unknown> {
  /** By column, the values that every row has, such as a tenant's id. New rows get them, in child tables too. */
  readonly scope?: Readonly<Record<string, string | number | bigint | boolean>>;
  /** Any further condition on the table's rows. A save may not move a row out of it. */
  readonly where?: Expression<SqlBool>;
  /** Refuses all saves. */
  readonly readOnly?: boolean;
  /** The signed-in user, for the rules and the hooks. */
  readonly user?: User;
  /** Runs first in each transaction of the request, as `set local role` and `set_config` must. */
  readonly begin?: (transaction: SqlDatabase) => Promise<unknown>;
  /** Your own open transaction, in which the request then runs. You commit it. */
  readonly transaction?: SqlDatabase;
}

/** The last argument of a source's methods. A source with a type of user needs the user. */
export type SqlAccessArgument<User> = undefined extends User
  ? [access?: ISqlAccess<User>]
  : [access: ISqlAccess<User> & { readonly user: User }];
