import { AdditionName, Additions } from './additions';
import { changeIn } from './changes';
import { filterSql } from './filter';
import { ISqlAccess, ISqlLimits, ISqlMessages, ISqlSourceOptions, SqlDatabase, SqlRecord } from './options';
import { readGroups, readSummaries, readValues } from './read-aggregates';
import { Read, readChildren, readKeys, readRange } from './read-rows';
import { isBadValue, isWorthRepeating } from './postgres-errors';
import { decline, refuse } from './request-error';
import { listIn, objectIn, wordIn } from './request-parts';
import { respond } from './respond';
import { SaveAnswer, save } from './save';
import { Table } from './table';

const LIMITS: ISqlLimits = {
  bytes: 10_000_000,
  rows: 2000,
  keys: 100_000,
  groups: 20_000,
  values: 1000,
  changes: 10_000,
  sortTerms: 10,
  conditions: 200,
  depth: 10,
  listedValues: 5000,
  textLength: 1000,
};

const MESSAGES: ISqlMessages = {
  changed: 'Someone else has changed this row.',
  deleted: 'This row has been deleted.',
  readOnly: 'This field cannot be changed.',
  notAllowed: 'You may not make this change.',
  required: 'This field is required.',
  invalid: 'This value is not valid.',
  taken: 'Another row already has this value.',
  related: 'This does not fit with the rows that it is linked to.',
  tooLong: 'This text is too long.',
  outOfRange: 'This number is too large or too small.',
  kept: 'The database has kept the earlier value.',
  ambiguous: 'Several rows have the same key as this one, so it cannot be changed here.',
  stays: 'A row that you took back was already saved, and stays. Save again to go on.',
  badRequest: 'The server could not use this request.',
  tooLarge: 'This is too much to send at once.',
  failed: 'The server could not finish this. Try again later.',
};

const READERS = {
  load: readRange,
  keys: readKeys,
  children: readChildren,
  groups: readGroups,
  summaries: readSummaries,
  values: readValues,
};

const MAX_TRIES = 5;

/** Answers the requests of an `HttpSource` from one PostgreSQL table. */
export class SqlSource {
  private readonly table: Table;
  private readonly limits: ISqlLimits;
  private readonly additions: Additions;
  private readonly messages: ISqlMessages;
  private checked: Promise<void> | undefined;

  constructor(
    private readonly db: SqlDatabase,
    private readonly options: ISqlSourceOptions,
  ) {
    this.table = new Table(options, options.collation);
    this.limits = { ...LIMITS, ...options.limits };
    this.messages = { ...MESSAGES, ...options.messages };
    this.additions = new Additions(options.additionsTable ?? 'kindling_additions');
  }

  /** Compares the fields with the table, and fails with the name of one that does not match. Else the first request does. */
  check(): Promise<void> {
    return (this.checked ??= this.table.check(this.db).catch((error) => {
      // The database may only have been out of reach.
      this.checked = undefined;
      throw error;
    }));
  }

  /** Creates the table in which additions are noted, unless it exists. */
  createAdditionsTable(): Promise<void> {
    return this.additions.createTable(this.db);
  }

  /** Answers an HTTP request, after checking its method, type and size. What goes wrong is logged, and never thrown. */
  respond(request: Request, access: ISqlAccess = {}): Promise<Response> {
    return respond(request, (body) => this.handle(body, access), this.limits.bytes, this.messages);
  }

  /** Takes the parsed JSON of a request, and gives that of the answer. A bad request throws a `SqlRequestError`. */
  async handle(body: unknown, access: ISqlAccess = {}): Promise<object> {
    const request = objectIn(body, 'the request');
    const action = wordIn(request['action'], 'the action', [
      ...(Object.keys(READERS) as (keyof typeof READERS)[]),
      'save',
    ]);
    const visible = this.table.visibleWith(access);
    await this.check();
    try {
      if (action === 'save') {
        return await this.save(request, access);
      }
      const { table, limits, options } = this;
      const isFiltered = request['filter'] != null && request['filter'].all?.length !== 0;
      const filter = isFiltered ? filterSql(request['filter'], table, limits, options.conditions) : null;
      const read = (db: SqlDatabase): Read => ({ db, table, limits, request, visible, filter });
      return await this.inTransaction<object>('read', (db) => READERS[action](read(db)));
    } catch (error) {
      // Such as February 30, which has the form of a date.
      return isBadValue(error)
        ? refuse('a value does not fit its column.', 'Check the types of the fields.')
        : Promise.reject(error);
    }
  }

  private async save(request: SqlRecord, access: ISqlAccess): Promise<SaveAnswer> {
    const { table, limits, additions, messages } = this;
    const given = listIn(request['changes'], 'the save', Infinity);
    if (given.length > limits.changes) {
      decline(messages.tooLarge);
    }
    const changes = given.map((change) => changeIn(change, table));
    const lastingFacts: AdditionName[] = [];
    const answer = await save(
      changes,
      (work) => this.inTransaction('write', (db) => work({ db, access, additions, messages, lastingFacts })),
      messages,
    );
    for (const fact of lastingFacts) {
      await additions.note(this.db, fact);
    }
    if (changes.some(({ original }) => !original)) {
      await additions.sweep(this.db);
    }
    return answer;
  }

  /** A read takes several queries, which must all see the same rows. */
  private async inTransaction<Result>(
    kind: 'read' | 'write',
    work: (db: SqlDatabase) => Promise<Result>,
  ): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        const transaction = this.db.transaction();
        return await (kind === 'read' ? transaction.setIsolationLevel('repeatable read') : transaction).execute(work);
      } catch (error) {
        if (tries >= MAX_TRIES || !isWorthRepeating(error)) {
          throw error;
        }
      }
    }
  }
}
