import { sql } from 'kysely';
import { AdditionName, Additions, factOf } from './additions';
import { Change, Parent, Values, isOutdated, isUnchanged, valuesOf } from './changes';
import { Field } from './field';
import { ISqlAccess, ISqlChange, ISqlMessages, SqlDatabase, SqlRecord } from './options';
import { asStoredIn, storedNameOf } from './postgres-catalog';
import { Refusal, refusalIn, withSavepoint } from './postgres-errors';
import { named, rowsOf } from './query';
import { Problem, Rejected, problemsOf, reject, rejectFor } from './rejections';
import { inSchemaWords, problemsOfStored } from './schema-rules';
import { Row, StoredRows, ancestorsOf, rowName } from './stored-rows';

export interface SaveNeeds {
  /** The save's transaction. */
  readonly db: SqlDatabase;
  readonly access: ISqlAccess;
  readonly additions: Additions;
  readonly messages: ISqlMessages;
  /** What must be noted although the save is rolled back. */
  readonly lastingFacts: AdditionName[];
}

/** What has become of a change that was not rejected. */
export interface Stored {
  readonly change: Change;
  /** With real keys in place of temporary ones. */
  readonly row: Row;
  /** As it is stored now, unless it was deleted. */
  readonly record?: SqlRecord;
  /** What the hooks are told. A change that had nothing left to write has none, such as a repeated one. */
  readonly written?: ISqlChange;
}

type Outcome = Pick<Stored, 'record' | 'written'>;

const FIRST_VERSION = 1;

/** Checks and writes changes one after another, so that each is judged with the earlier ones in place. */
export class ChangeWriter {
  readonly #rows: StoredRows;
  /** By change, the rows with its key as they were before the save. */
  readonly #found = new Map<Change, SqlRecord[]>();
  /** By the `rowName` of a temporary key. */
  readonly #realKeys = new Map<string, unknown>();
  /** By `rowName`. Many lines have one parent, which is read again only after it was written. */
  readonly #parents = new Map<string, SqlRecord | undefined>();
  /** The `rowName` of each row that was taken back, and whose user knows that it stays. */
  readonly #staying = new Set<string>();

  constructor(private readonly needs: SaveNeeds) {
    this.#rows = new StoredRows(needs.db, needs.access);
  }

  /** Holds the rows that are to be updated or deleted, and those whose children are judged together, until the end. */
  async prepare(changes: readonly Change[]): Promise<void> {
    const existing = changes.filter(({ original }) => original);
    const wholes = changes.flatMap(ancestorsOf).filter(({ table }) => table.hasWholeRule);
    await this.#rows.lock([...new Map(wholes.map((row) => [rowName(row, row.id), row])).values(), ...existing]);
    const found = await this.#rows.readAll(existing);
    for (const change of existing) {
      this.#found.set(change, found.get(rowName(change, change.id)) ?? (await this.#rows.read(change, change.id)));
    }
    await this.#findWithdrawnParents(changes);
  }

  /** It throws `Rejected` for a change that is not stored. */
  async write(given: Change): Promise<Stored> {
    const change = this.#underRealParents(given);
    const outcome = await this.#apply(change, this.#found.get(given) ?? []);
    const record = outcome.record ?? outcome.written?.record;
    const row = { ...change, id: record ? change.table.key.read(record) : change.id };
    this.#parents.delete(rowName(row, row.id));
    return { change: given, row, ...outcome };
  }

  /** Puts what the database has refused on the change's fields. */
  async problemsOf(refusal: Refusal, change: Change): Promise<readonly Problem[]> {
    const values = this.#valuesOf(change);
    const problems = await problemsOf(refusal, change, values instanceof Map ? values : new Map(), this.needs);
    return inSchemaWords(change, this.#found.get(change)?.[0], problems);
  }

  async #apply(change: Change, found: readonly SqlRecord[]): Promise<Outcome> {
    const { access, messages } = this.needs;
    const { type, table, original } = change;
    const { allowAdd, allowDelete } = table.options;
    if (access.readOnly || !(original ? type === 'update' || allowDelete : allowAdd)) {
      reject(change, { message: messages.notAllowed });
    }
    if (!original) {
      return type === 'add' ? this.#add(change) : this.#takeBack(change);
    }
    const values = await this.#validValues(change, found[0]);
    const current = this.#only(change, found);
    if (!current || isOutdated(change, current)) {
      reject(change, { message: current ? messages.changed : messages.deleted, current: current ?? null });
    }
    // An earlier change, or its triggers, may have changed or deleted the row that a rule is about to judge.
    const mayBeStale = table.hasHooks || (type === 'update' && isUnchanged(values, current));
    const latest = mayBeStale ? await this.#read(change, change.id) : current;
    if (type === 'delete') {
      return latest ? this.#delete(change, latest) : {};
    }
    return latest ? this.#update(change, values, latest) : reject(change, { message: messages.related });
  }

  #valuesOf(change: Change): Values | Problem[] {
    const { db, messages } = this.needs;
    const fixed = Object.keys(this.#fixedValues(change)).map((column) => storedNameOf(db, column));
    return valuesOf(change, fixed, messages);
  }

  async #validValues(change: Change, current?: SqlRecord): Promise<Values> {
    const values = this.#valuesOf(change);
    return values instanceof Map ? values : reject(change, ...(await inSchemaWords(change, current, values)));
  }

  async #add(change: Change): Promise<Outcome> {
    const { db, additions, messages } = this.needs;
    const { id, table } = change;
    // A retry is not validated, since a rule would find the row that its first attempt has added.
    const earlierKey = await additions.claim(db, this.#nameOf(change));
    if (earlierKey && table.hasWholeRule) {
      await this.#rows.lock([{ ...change, id: earlierKey }]);
    }
    const outcome: Outcome =
      earlierKey === undefined ? await this.#insert(change) : { record: await this.#read(change, earlierKey) };
    if (!outcome.record) {
      reject(change, { message: messages.deleted, current: null });
    }
    this.#realKeys.set(rowName(change, id), table.key.read(outcome.record));
    return outcome;
  }

  async #insert(change: Change): Promise<Outcome> {
    const { db, additions, messages } = this.needs;
    const { key, version, options } = change.table;
    const values = await this.#validValues(change);
    if (change.parents.length > 0 && !(await this.#parentOf(change))) {
      reject(change, { message: messages.notAllowed });
    }
    const { columns, told } = await this.#approve(change, values);
    const newKey = await this.#rows.insert(change, {
      ...columns,
      ...(version && { [version.columnName]: FIRST_VERSION }),
      ...this.#fixedValues(change),
    });
    const [record, twin] = await this.#rows.read(change, newKey);
    if (!record || twin) {
      const field = key.parts.findLast(({ editable }) => editable)?.name ?? key.name;
      reject(change, twin ? { field, message: messages.taken } : { message: messages.notAllowed });
    }
    rejectFor(change, await problemsOfStored(change, values, record));
    await additions.setKey(db, this.#nameOf(change), String(newKey));
    if (!version && options.allowDelete) {
      await additions.note(
        db,
        factOf(this.#nameOf(change), 'fingerprint'),
        await this.#rows.fingerprint(change, newKey),
      );
    }
    return { record, written: { ...told, record } };
  }

  async #update(change: Change, values: Values, before: SqlRecord): Promise<Outcome> {
    const { messages } = this.needs;
    const { id, table } = change;
    const { version } = table;
    // Also an update that is repeated after its answer got lost, whose hooks have run.
    if (isUnchanged(values, before)) {
      return { record: before };
    }
    const { columns, told } = await this.#approve(change, values, before);
    const isUpdated = await this.#rows.update(change, id, {
      ...columns,
      ...(version && { [version.columnName]: sql`coalesce(${version.column}, 0) + 1` }),
    });
    // Triggers and policies have had their say, and the row may no longer be the user's.
    const after = await this.#read(change, id);
    if (!after || (!isUpdated && values.size === 0)) {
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
    rejectFor(change, await problemsOfStored(change, values, after));
    return { record: after, written: { ...told, record: after } };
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

  async #delete(change: Change, current: SqlRecord): Promise<Outcome> {
    const { told } = await this.#approve(change, new Map(), current);
    if (!(await this.#rows.delete(change, change.table.key.read(current)))) {
      reject(change, { message: this.needs.messages.notAllowed });
    }
    return { written: told };
  }

  /** Children are taken back before their parent, and know it only by its temporary key. */
  async #findWithdrawnParents(changes: readonly Change[]): Promise<void> {
    const { db, additions } = this.needs;
    const withdrawn = changes.filter(
      ({ type, original, table }) => type === 'delete' && !original && table.children.size,
    );
    for (const given of withdrawn.sort((a, b) => a.parents.length - b.parents.length)) {
      const change = this.#underRealParents(given);
      const key = await additions.claim(db, this.#nameOf(change));
      if (key != null) {
        this.#realKeys.set(rowName(change, change.id), key);
        if (await this.#isTold(change)) {
          this.#staying.add(rowName(change, key));
        }
      }
    }
  }

  /** An addition that has yet to arrive finds its change claimed, and adds nothing. */
  async #takeBack(change: Change): Promise<Outcome> {
    const { db, additions, messages, lastingFacts } = this.needs;
    const name = this.#nameOf(change);
    const key = await additions.claim(db, name);
    // A record that stays keeps its children.
    if (key == null || ancestorsOf(change).some((row) => this.#staying.has(rowName(row, row.id)))) {
      return {};
    }
    const outcome = await withSavepoint(db, () => this.#deleteIfUntouched(change, key)).catch((error) =>
      error instanceof Rejected || refusalIn(error) ? undefined : Promise.reject(error),
    );
    if (outcome) {
      // Someone else may use the key again, and a retry must not delete their row.
      await additions.setKey(db, name, null);
    } else if (!(await this.#isTold(change))) {
      // Only once, since the user has no row to mend, and could never save again.
      lastingFacts.push(factOf(name, 'told'));
      reject(change, { message: messages.stays });
    }
    return outcome ?? {};
  }

  async #isTold(change: Change): Promise<boolean> {
    const { db, additions } = this.needs;
    return (await additions.noted(db, factOf(this.#nameOf(change), 'told'))) !== undefined;
  }

  /** Undefined when the row stays, since others have changed it or put rows under it. */
  async #deleteIfUntouched(change: Change, key: string): Promise<Outcome | undefined> {
    const { db, additions } = this.needs;
    const { version, options } = change.table;
    const current = await this.#lockAndRead(change, key);
    if (!current) {
      return {};
    }
    const added = await additions.noted(db, factOf(this.#nameOf(change), 'fingerprint'));
    const isUntouched = added
      ? added === (await this.#rows.fingerprint(change, key))
      : (version?.read(current) ?? FIRST_VERSION) === FIRST_VERSION;
    const mayGo = isUntouched && options.allowDelete && !(await this.#rows.hasChildren(change, key));
    return mayGo ? this.#delete(change, current) : undefined;
  }

  /** Asks the app's rule and hook. It gives the values by their columns, and what those two were told. */
  async #approve(
    change: Change,
    values: Values,
    current?: SqlRecord,
  ): Promise<{ columns: SqlRecord; told: ISqlChange }> {
    const { db, access } = this.needs;
    const { type, table } = change;
    if (table.parent && values.get(table.parent) != null) {
      values.set(table.parent, await this.#realParentKey(change, table.parent, values.get(table.parent)));
    }
    const record = structuredClone(current ?? {});
    values.forEach((value, field) => field.write(record, typeof value === 'string' ? field.fromText(value) : value));
    const parent = table.hasHooks ? await this.#parentOf(change) : undefined;
    const told = { type, record, current, parent, db, user: access.user };
    rejectFor(change, await table.options.validate?.(told));

    const further = Object.entries((await table.options.beforeSave?.(told)) ?? {}).filter(
      ([, value]) => value !== undefined,
    );
    const replaced = further.map(([column]) => storedNameOf(db, column));
    values.forEach((_, field) => replaced.includes(field.stored.name) && values.delete(field));
    const own = [...values].map(([field, value]) => [field.columnName, value]);
    return { columns: Object.fromEntries([...own, ...further]), told };
  }

  async #parentOf(change: Change): Promise<SqlRecord | undefined> {
    const parent = ancestorsOf(change).at(-1);
    const name = parent ? rowName(parent, parent.id) : '';
    if (parent && !this.#parents.has(name)) {
      this.#parents.set(name, this.#only(change, await this.#rows.read(parent, parent.id)));
    }
    return this.#parents.get(name);
  }

  /** A parent must be one of the user's rows, and none of the record's own descendants. */
  async #realParentKey(change: Change, field: Field, given: unknown): Promise<string> {
    const { type, id } = change;
    const parentKey = String(this.#realKeys.get(rowName(change, given)) ?? given);
    const visited = new Set(type === 'update' ? [String(id)] : []);
    for (let key: unknown = parentKey; key != null;) {
      const ancestor: SqlRecord | undefined = await this.#lockAndRead(change, key);
      if (visited.has(String(key)) || (!ancestor && key === parentKey)) {
        reject(change, { field: field.name, message: this.needs.messages.related });
      }
      visited.add(String(key));
      key = type === 'update' ? field.read(ancestor) : null;
    }
    return parentKey;
  }

  #underRealParents(change: Change): Change {
    const parents: Parent[] = [];
    for (const parent of change.parents) {
      parents.push({ ...parent, id: this.#realKeys.get(rowName({ ...parent, parents }, parent.id)) ?? parent.id });
    }
    return { ...change, parents };
  }

  async #lockAndRead(change: Change, id: unknown): Promise<SqlRecord | undefined> {
    await this.#rows.lock([{ ...change, id }]);
    return this.#read(change, id);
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
    const key = parent?.table.key.parse(parent.id);
    const link = parent?.columns.map((column, index) => [column, key?.[index]]) ?? [];
    return { ...Object.fromEntries(link), ...this.needs.access.scope };
  }

  #nameOf({ table, changeId }: Change): AdditionName {
    const scope = Object.entries(this.needs.access.scope ?? {}).map(([column, value]) => `${column}=${value}`);
    return { change_id: changeId, owner: JSON.stringify([table.name, ...scope.sort()]) };
  }
}
