import { sql } from 'kysely';
import { AdditionName, Additions, factOf } from './additions';
import { Change, Values, isOutdated, valuesOf } from './changes';
import { Field } from './field';
import { ISqlAccess, ISqlMessages, SqlDatabase, SqlRecord } from './options';
import { asStoredIn, storedNameOf } from './postgres-catalog';
import { refusalIn, withSavepoint } from './postgres-errors';
import { named, rowsOf } from './query';
import { Rejected, reject } from './rejections';
import { StoredRows } from './stored-rows';
import { Table } from './table';

export interface SaveNeeds {
  /** The save's transaction. */
  readonly db: SqlDatabase;
  readonly access: ISqlAccess;
  readonly additions: Additions;
  readonly messages: ISqlMessages;
  /** What must be noted although the save is rolled back. */
  readonly lastingFacts: AdditionName[];
}

const FIRST_VERSION = 1;

function keyText({ key }: Table, id: unknown): string {
  return key.type === 'uuid' ? String(id).toLowerCase() : String(id);
}

/** Checks and writes changes one after another, so that each is judged with the earlier ones in place. */
export class ChangeWriter {
  readonly #rows: StoredRows;
  /** By change, the rows with its key as they were before the save. */
  readonly #found = new Map<Change, SqlRecord[]>();
  /** By table and temporary key. */
  readonly #realKeys = new Map<Table, Map<string, unknown>>();

  constructor(private readonly needs: SaveNeeds) {
    this.#rows = new StoredRows(needs.db, needs.access);
  }

  /** Holds the rows that are to be updated or deleted, until the transaction ends. */
  async lock(changes: readonly Change[]): Promise<void> {
    const byGrid = new Map<string, Change[]>();
    for (const change of changes.filter(({ original }) => original)) {
      const grid = JSON.stringify([change.table.name, change.parents.map(({ id, column }) => [id, column])]);
      byGrid
        .set(grid, byGrid.get(grid) ?? [])
        .get(grid)
        ?.push(change);
    }
    for (const own of byGrid.values()) {
      const { table } = own[0];
      const byKey = new Map<string, SqlRecord[]>();
      for (const record of await this.#rows.lock(
        own[0],
        own.map(({ id }) => id),
      )) {
        const key = keyText(table, table.key.read(record));
        byKey.set(key, [record, ...(byKey.get(key) ?? []).slice(0, 1)]);
      }
      for (const change of own) {
        // A row that a policy keeps from being locked has not been deleted.
        this.#found.set(change, byKey.get(keyText(table, change.id)) ?? (await this.#rows.read(change, change.id)));
      }
    }
  }

  /** Gives the record as it is stored now, unless it was deleted. It throws `Rejected` for a change that is not stored. */
  async write(given: Change): Promise<SqlRecord | undefined> {
    const { access, messages } = this.needs;
    const parents = given.parents.map((parent) => ({ ...parent, id: this.#realKey(parent.table, parent.id) }));
    const change = { ...given, parents };
    const { type, table, original } = change;
    const { allowAdd, allowDelete } = table.options;
    if (access.readOnly || !(original ? type === 'update' || allowDelete : allowAdd)) {
      reject(change, { message: messages.notAllowed });
    }
    if (!original) {
      return type === 'add' ? this.#add(change) : this.#takeBack(change);
    }
    const values = this.valuesOf(change);
    const current = this.#only(change, this.#found.get(given) ?? []);
    if (!current || isOutdated(change, current)) {
      reject(change, { message: current ? messages.changed : messages.deleted, current: current ?? null });
    }
    // An earlier change, or its triggers, may have changed or deleted the row that a rule is about to judge.
    const latest = table.options.validate ? await this.#read(change, change.id) : current;
    if (type === 'delete') {
      return latest && this.#delete(change, latest);
    }
    return latest ? this.#update(change, values, latest) : reject(change, { message: messages.related });
  }

  valuesOf(change: Change): Values {
    const { db, messages } = this.needs;
    const fixed = Object.keys(this.#fixedValues(change)).map((column) => storedNameOf(db, column));
    const values = valuesOf(change, fixed, messages);
    return values instanceof Map ? values : reject(change, ...values);
  }

  async #add(change: Change): Promise<SqlRecord> {
    const { db, additions, messages } = this.needs;
    const { id, table } = change;
    // A retry is not validated, since a rule would find the row that its first attempt has added.
    const earlierKey = await additions.claim(db, this.#nameOf(change));
    const record = earlierKey === undefined ? await this.#insert(change) : await this.#read(change, earlierKey);
    if (!record) {
      reject(change, { message: messages.deleted, current: null });
    }
    this.#realKeys.set(table, (this.#realKeys.get(table) ?? new Map()).set(String(id), table.key.read(record)));
    return record;
  }

  async #insert(change: Change): Promise<SqlRecord> {
    const { db, additions, messages } = this.needs;
    const { key, version, options } = change.table;
    const values = this.valuesOf(change);
    const newKey = await this.#rows.insert(change, {
      ...(await this.#columnsToWrite(change, values)),
      ...this.#fixedValues(change),
      ...(version && { [version.columnName]: FIRST_VERSION }),
    });
    const [record, twin] = await this.#rows.read(change, newKey);
    if (!record || twin) {
      reject(change, twin ? { field: key.name, message: messages.taken } : { message: messages.notAllowed });
    }
    await additions.setKey(db, this.#nameOf(change), String(newKey));
    if (!version && options.allowDelete) {
      await additions.note(
        db,
        factOf(this.#nameOf(change), 'fingerprint'),
        await this.#rows.fingerprint(change, newKey),
      );
    }
    return record;
  }

  async #update(change: Change, values: Values, before: SqlRecord): Promise<SqlRecord> {
    const { messages } = this.needs;
    const { id, table } = change;
    const { version } = table;
    if (values.size === 0) {
      return before;
    }
    const isUpdated = await this.#rows.update(change, id, {
      ...(await this.#columnsToWrite(change, values, before)),
      ...(version && { [version.columnName]: sql`coalesce(${version.column}, 0) + 1` }),
    });
    // Triggers and policies have had their say, and the row may no longer be the user's.
    const after = await this.#read(change, id);
    if (!after) {
      reject(change, { message: messages.notAllowed });
    }
    for (const [field, value] of values) {
      if (
        field.isSame(field.read(before), field.read(after)) &&
        !(await this.#holds(field, value, field.read(after)))
      ) {
        reject(change, isUpdated ? { field: field.name, message: messages.kept } : { message: messages.notAllowed });
      }
    }
    return after;
  }

  /** Whether a stored value is the one that was sent, but for the column's rounding or a trigger's tidying. */
  async #holds(field: Field, sent: unknown, stored: unknown): Promise<boolean> {
    const { db } = this.needs;
    const tidy = (value: unknown): string =>
      String(value ?? '')
        .trim()
        .toLowerCase();
    if (field.isSame(sent, stored) || tidy(sent) === tidy(stored)) {
      return true;
    }
    const [{ k0 }] = await rowsOf(db, db.selectNoFrom(named(field.asText(asStoredIn(field.stored, sent)), 'k0')));
    return field.isSame(field.fromText(k0), stored);
  }

  async #delete(change: Change, current: SqlRecord): Promise<undefined> {
    await this.#validate(change, new Map(), current);
    if (!(await this.#rows.delete(change, change.table.key.read(current)))) {
      reject(change, { message: this.needs.messages.notAllowed });
    }
  }

  /** An addition that has yet to arrive finds its change claimed, and adds nothing. */
  async #takeBack(change: Change): Promise<undefined> {
    const { db, additions, messages, lastingFacts } = this.needs;
    const name = this.#nameOf(change);
    const key = await additions.claim(db, name);
    if (key == null) {
      return;
    }
    const isGone = await withSavepoint(db, () => this.#deleteIfUntouched(change, key)).catch((error) =>
      error instanceof Rejected || refusalIn(error) ? false : Promise.reject(error),
    );
    if (isGone) {
      // Someone else may use the key again, and a retry must not delete their row.
      await additions.setKey(db, name, null);
    } else if ((await additions.noted(db, factOf(name, 'told'))) === undefined) {
      // Only once, since the user has no row to mend, and could never save again.
      lastingFacts.push(factOf(name, 'told'));
      reject(change, { message: messages.stays });
    }
  }

  /** Whether the row is gone. One that others have changed stays. */
  async #deleteIfUntouched(change: Change, key: string): Promise<boolean> {
    const { db, additions } = this.needs;
    const { version, options } = change.table;
    const current = this.#only(change, await this.#rows.lock(change, [key])) ?? (await this.#read(change, key));
    if (!current) {
      return true;
    }
    const added = await additions.noted(db, factOf(this.#nameOf(change), 'fingerprint'));
    const isUntouched = added
      ? added === (await this.#rows.fingerprint(change, key))
      : (version?.read(current) ?? FIRST_VERSION) === FIRST_VERSION;
    if (!isUntouched || !options.allowDelete) {
      return false;
    }
    await this.#delete(change, current);
    return true;
  }

  async #validate(change: Change, values: Values, current: SqlRecord | undefined): Promise<void> {
    const record = structuredClone(current ?? {});
    values.forEach((value, field) => field.write(record, typeof value === 'string' ? field.fromText(value) : value));
    const problem = await change.table.options.validate?.({ type: change.type, record, current, db: this.needs.db });
    if (problem) {
      reject(change, problem);
    }
  }

  /** The values by their columns, once the rules have passed them. */
  async #columnsToWrite(change: Change, values: Values, current?: SqlRecord): Promise<SqlRecord> {
    const { parent } = change.table;
    if (parent && values.get(parent) != null) {
      values.set(parent, await this.#realParentKey(change, parent, values.get(parent)));
    }
    await this.#validate(change, values, current);
    return Object.fromEntries([...values].map(([field, value]) => [field.columnName, value]));
  }

  /** A parent must be one of the user's rows, and none of the record's own descendants. */
  async #realParentKey(change: Change, field: Field, given: unknown): Promise<string> {
    const { type, id, table } = change;
    const parentKey = String(this.#realKey(table, given));
    const visited = new Set(type === 'update' ? [String(id)] : []);
    for (let key: unknown = parentKey; key != null;) {
      const ancestor: SqlRecord | undefined =
        (await this.#rows.lock(change, [key]))[0] ?? (await this.#read(change, key));
      if (visited.has(String(key)) || (!ancestor && key === parentKey)) {
        reject(change, { field: field.name, message: this.needs.messages.related });
      }
      visited.add(String(key));
      key = type === 'update' ? field.read(ancestor) : null;
    }
    return parentKey;
  }

  #realKey(table: Table, id: unknown): unknown {
    return this.#realKeys.get(table)?.get(String(id)) ?? id;
  }

  async #read(change: Change, id: unknown): Promise<SqlRecord | undefined> {
    return this.#only(change, await this.#rows.read(change, id));
  }

  #only(change: Change, records: readonly SqlRecord[]): SqlRecord | undefined {
    return records.length > 1 ? reject(change, { message: this.needs.messages.ambiguous }) : records[0];
  }

  /** The columns that the server sets, and no request may. */
  #fixedValues({ parents }: Change): SqlRecord {
    const parent = parents.at(-1);
    return { ...this.needs.access.scope, ...(parent && { [parent.column]: parent.table.key.parse(parent.id) }) };
  }

  #nameOf({ table, changeId }: Change): AdditionName {
    const scope = Object.entries(this.needs.access.scope ?? {}).map(([column, value]) => `${column}=${value}`);
    return { change_id: changeId, owner: JSON.stringify([table.name, ...scope.sort()]) };
  }
}
