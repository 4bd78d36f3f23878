import { sql } from 'kysely';
import { Additions } from './additions';
import { Change, Parent, Values, isOutdated, valuesOf } from './changes';
import { Field, Sql } from './field';
import { ISqlAccess, ISqlMessages, ISqlProblem, SqlDatabase, SqlRecord } from './options';
import { stateOf } from './request-error';
import { Table, allOf, isIn, rowsOf } from './table';

interface Rejection extends ISqlProblem {
  readonly id: unknown;
  readonly changeId: string;
  readonly current?: SqlRecord | null;
}

export interface SaveAnswer {
  readonly records?: { readonly id: unknown; readonly changeId: string; readonly record: SqlRecord }[];
  readonly rejected?: readonly Rejection[];
  readonly rolledBack?: boolean;
}

/** Thrown inside the transaction, to roll it back. */
export class Rejected extends Error {
  constructor(readonly rejections: readonly Rejection[]) {
    super('The save was rejected.');
  }
}

interface SaveNeeds {
  readonly db: SqlDatabase;
  readonly access: ISqlAccess;
  readonly additions: Additions;
  readonly messages: ISqlMessages;
}

const FIRST_VERSION = 1;

function rejectionOf({ id, changeId }: Change, problem: ISqlProblem & { current?: SqlRecord | null }): Rejection {
  return { id, changeId, ...problem };
}

/** What a constraint has refused, in words that give nothing of the schema or of other rows away. */
export function constraintRejection(change: Change, error: unknown, messages: ISqlMessages): Rejection | undefined {
  const state = stateOf(error);
  const { column, detail } = error as { column?: string; detail?: string };
  const columns = column ? [column] : (/^Key \(([^)]*)\)/.exec(detail ?? '')?.[1].split(', ') ?? []);
  const field = change.table.fields.find((each) => each.editable && columns.includes(each.columnName))?.name;
  const known: Record<string, string> = {
    23502: messages.required,
    23503: messages.related,
    23001: messages.related,
    23505: messages.taken,
  };
  return /^2[23]/.test(state) ? rejectionOf(change, { field, message: known[state] ?? messages.invalid }) : undefined;
}

/** One attempt at a save, inside its transaction. It throws `Rejected` unless every change is saved. */
export class Save {
  /** By change, its record as it is stored, locked until the transaction ends. */
  readonly #current = new Map<Change, SqlRecord>();
  /** By table and temporary key. */
  readonly #realKeys = new Map<Table, Map<string, unknown>>();

  constructor(private readonly needs: SaveNeeds) {}

  async run(changes: readonly Change[]): Promise<SaveAnswer> {
    await this.#lock(changes.filter(({ original }) => original));
    const rejections: Rejection[] = [];
    for (const change of changes) {
      const problem = await this.#check(change);
      rejections.push(...(problem ? [rejectionOf(change, problem)] : []));
    }
    if (rejections.length > 0) {
      throw new Rejected(rejections);
    }
    const records: SaveAnswer['records'] = [];
    for (const change of changes) {
      const record = await this.#write(change).catch((error) => {
        const rejection = constraintRejection(change, error, this.needs.messages);
        throw rejection ? new Rejected([rejection]) : error;
      });
      records.push(...(record ? [{ id: change.id, changeId: change.changeId, record }] : []));
    }
    return { records };
  }

  /** A child's row is the user's when its parent is, and so on up to the root. */
  #visible(table: Table, parents: readonly Parent[]): Sql {
    const { scope, where } = this.needs.access;
    const parent = parents.at(-1);
    if (!parent) {
      return table.visibleWith({ scope, where });
    }
    const parentKey = sql`select ${parent.table.key.column} from ${parent.table.name}
      where ${this.#rowOf(parent.table, parents.slice(0, -1), parent.id)}`;
    return allOf([table.visibleWith({ scope }), sql`${sql.id(parent.column)} in (${parentKey})`]);
  }

  #rowOf(table: Table, parents: readonly Parent[], ...ids: unknown[]): Sql {
    return allOf([
      isIn(
        table.key.column,
        ids.flatMap((id) => table.key.parse(id) ?? []),
      ),
      this.#visible(table, parents),
    ]);
  }

  /** In the order of the keys, so that two saves do not wait for each other. */
  async #select(table: Table, parents: readonly Parent[], ...ids: unknown[]): Promise<SqlRecord[]> {
    const query = sql`select ${table.selection} from ${table.name} where ${this.#rowOf(table, parents, ...ids)}
      order by ${table.key.column} for update`;
    return (await rowsOf(this.needs.db, query)).map((row) => table.recordOf(row));
  }

  async #lock(changes: readonly Change[]): Promise<void> {
    const byGrid = new Map<string, Change[]>();
    for (const change of changes) {
      const grid = JSON.stringify([change.table.options.table, change.parents.map(({ id, column }) => [id, column])]);
      byGrid
        .set(grid, byGrid.get(grid) ?? [])
        .get(grid)
        ?.push(change);
    }
    for (const own of byGrid.values()) {
      const { table, parents } = own[0];
      const records = await this.#select(table, parents, ...own.map(({ id }) => id));
      const textOf = (key: unknown): string => (table.key.type === 'uuid' ? String(key).toLowerCase() : String(key));
      const byKey = new Map(records.map((record) => [textOf(table.key.read(record)), record]));
      own.forEach(
        (change) =>
          byKey.has(textOf(change.id)) && this.#current.set(change, byKey.get(textOf(change.id)) as SqlRecord),
      );
    }
  }

  /** The columns that the server sets, and no request may. */
  #fixedValues({ parents }: Change): [column: string, value: unknown][] {
    const parent = parents.at(-1);
    const scope = Object.entries(this.needs.access.scope ?? {});
    return parent ? [...scope, [parent.column, parent.table.key.parse(parent.id)]] : scope;
  }

  #values(change: Change): Values | ISqlProblem {
    return valuesOf(
      change,
      this.#fixedValues(change).map(([column]) => column),
      this.needs.messages,
    );
  }

  async #check(change: Change): Promise<(ISqlProblem & { current?: SqlRecord | null }) | undefined> {
    const { db, access, messages } = this.needs;
    const { type, table, original } = change;
    const { allowAdd, allowDelete, validate } = table.options;
    const isAllowed = original ? type === 'update' || allowDelete : allowAdd;
    const current = this.#current.get(change);
    const values = this.#values(change);
    if (access.readOnly || !isAllowed) {
      return { message: messages.notAllowed };
    }
    if (!(values instanceof Map)) {
      return values;
    }
    if (original && (!current || isOutdated(change, current))) {
      return current ? { message: messages.changed, current } : { message: messages.deleted, current: null };
    }
    const record = structuredClone(current ?? {});
    values.forEach((value, field) => field.write(record, typeof value === 'string' ? field.fromText(value) : value));
    return original || type === 'add' ? validate?.({ type, record, current, db }) : undefined;
  }

  async #write(change: Change): Promise<SqlRecord | undefined> {
    if (change.type !== 'delete') {
      return change.type === 'add' ? this.#add(change) : this.#update(change);
    }
    await (change.original ? this.#delete(change, change.id) : this.#takeBack(change));
    return undefined;
  }

  async #add(change: Change): Promise<SqlRecord> {
    const { db, additions, messages } = this.needs;
    const { id, changeId, table, parents } = change;
    const earlierKey = await additions.claim(db, this.#ownerOf(change), changeId);
    const [record] =
      earlierKey === undefined ? [await this.#insert(change)] : await this.#select(table, parents, earlierKey);
    if (!record) {
      throw new Rejected([rejectionOf(change, { message: messages.deleted, current: null })]);
    }
    const key = table.key.read(record);
    await additions.setKey(db, this.#ownerOf(change), changeId, String(key));
    this.#realKeys.set(table, (this.#realKeys.get(table) ?? new Map()).set(String(id), key));
    return record;
  }

  async #insert(change: Change): Promise<SqlRecord> {
    const { table } = change;
    const values: [string, unknown][] = [...(await this.#columnValues(change)), ...this.#fixedValues(change)];
    values.push(...(table.version ? [[table.version.columnName, FIRST_VERSION] as [string, unknown]] : []));
    const row =
      values.length > 0
        ? sql`(${sql.join(values.map(([column]) => sql.id(column)))}) values (${sql.join(values.map(([, value]) => value))})`
        : sql`default values`;
    return this.#written(change, sql`insert into ${table.name} ${row}`);
  }

  async #update(change: Change): Promise<SqlRecord> {
    const { id, table, parents } = change;
    const assignments = (await this.#columnValues(change)).map(([column, value]) => sql`${sql.id(column)} = ${value}`);
    const version = table.version?.column;
    if (assignments.length === 0) {
      return this.#current.get(change) as SqlRecord;
    }
    assignments.push(...(version ? [sql`${version} = coalesce(${version}, 0) + 1`] : []));
    return this.#written(
      change,
      sql`update ${table.name} set ${sql.join(assignments)} where ${this.#rowOf(table, parents, id)}`,
    );
  }

  /** Runs a write, and refuses it when the row is not the user's afterwards. */
  async #written(change: Change, statement: Sql): Promise<SqlRecord> {
    const { table, parents } = change;
    const query = sql`${statement} returning ${table.selection}, (${this.#visible(table, parents)})::text as visible`;
    const [row] = await rowsOf(this.needs.db, query);
    if (row?.['visible'] !== 'true') {
      throw new Rejected([rejectionOf(change, { message: this.needs.messages.notAllowed })]);
    }
    return table.recordOf(row);
  }

  async #delete({ table, parents }: Change, id: unknown): Promise<void> {
    await sql`delete from ${table.name} where ${this.#rowOf(table, parents, id)}`.execute(this.needs.db);
  }

  /** An addition that has yet to arrive finds its change claimed, and adds nothing. A row that others have changed stays. */
  async #takeBack(change: Change): Promise<void> {
    const { db, additions } = this.needs;
    const { table, parents, changeId } = change;
    const key = await additions.claim(db, this.#ownerOf(change), changeId);
    const [current] = key == null ? [] : await this.#select(table, parents, key);
    const isUntouched = current && (table.version?.read(current) ?? FIRST_VERSION) === FIRST_VERSION;
    const mayGo =
      isUntouched &&
      table.options.allowDelete &&
      !(await table.options.validate?.({ type: 'delete', record: current, current, db }));
    if (mayGo) {
      await this.#delete(change, key);
    }
  }

  async #columnValues(change: Change): Promise<[column: string, value: unknown][]> {
    const values = this.#values(change) as Values;
    const { parent } = change.table;
    if (parent && values.get(parent) != null) {
      values.set(parent, await this.#realParentKey(change, parent, values.get(parent)));
    }
    return [...values].map(([field, value]) => [field.columnName, value]);
  }

  /** A parent must be one of the user's rows, and none of the record's own descendants. */
  async #realParentKey(change: Change, field: Field, given: unknown): Promise<string> {
    const { type, id, table, parents } = change;
    const parentKey = String(this.#realKeys.get(table)?.get(String(given)) ?? given);
    const visited = new Set(type === 'update' ? [String(id)] : []);
    for (let key: unknown = parentKey; key != null;) {
      const [ancestor]: (SqlRecord | undefined)[] = await this.#select(table, parents, key);
      if (visited.has(String(key)) || (!ancestor && key === parentKey)) {
        throw new Rejected([rejectionOf(change, { field: field.name, message: this.needs.messages.related })]);
      }
      visited.add(String(key));
      key = type === 'update' ? field.read(ancestor) : null;
    }
    return parentKey;
  }

  /** One tenant's `changeId` says nothing about another's. */
  #ownerOf({ table }: Change): string {
    const scope = Object.entries(this.needs.access.scope ?? {}).map(([column, value]) => `${column}=${value}`);
    return JSON.stringify([table.options.table, ...scope.sort()]);
  }
}
