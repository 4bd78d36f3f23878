import { AdditionName, Additions } from './additions';
import { changeIn, idIn } from './changes';
import { checkTable } from './check-table';
import { filterSql } from './filter';
import {
  ISqlAccess,
  ISqlLimits,
  ISqlMessages,
  ISqlSourceOptions,
  SqlAccessArgument,
  SqlDatabase,
  SqlRecord,
} from './options';
import { readGroups, readSummaries, readValues } from './read-aggregates';
import { readChoices } from './read-choices';
import { readWhole } from './read-whole';
import { Read, readChildren, readKeys, readRange } from './read-rows';
import { isBadValue } from './postgres-errors';
import { decline, misconfigured, refuse } from './request-error';
import { listIn, objectIn, wordIn } from './request-parts';
import { respond } from './respond';
import { SaveAnswer, save } from './save';
import { Table } from './table';
import { Work, inTransaction } from './transactions';

const LIMITS: ISqlLimits = {
  bytes: 10_000_000,
  rows: 2000,
  children: 10_000,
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
  search: readChoices,
};

const ACTIONS = [...(Object.keys(READERS) as (keyof typeof READERS)[]), 'get', 'save'] as const;

/** Answers the requests of an `HttpSource` from a PostgreSQL table. `User` is the type of your signed-in user. */
export class SqlSource<User = unknown> {
  private readonly table: Table;
  private readonly limits: ISqlLimits;
  private readonly additions: Additions;
  private readonly messages: ISqlMessages;
  private isChecked = false;

  constructor(
    private readonly db: SqlDatabase,
    private readonly options: ISqlSourceOptions<User>,
  ) {
    this.table = new Table(options as ISqlSourceOptions, options.collation);
    this.limits = { ...LIMITS, ...options.limits };
    this.messages = { ...MESSAGES, ...options.messages };
    this.additions = new Additions(options.additionsTable ?? 'kindling_additions');
  }

  /** Compares the fields with the table, and fails with the name of one that does not match. Else the first request does. */
  check(): Promise<void> {
    return this.checkWith({});
  }

  /** Creates the table in which additions are noted, unless it exists. */
  createAdditionsTable(): Promise<void> {
    return this.additions.createTable(this.db);
  }

  /** Answers an HTTP request, after checking its method, type and size. What goes wrong is logged, and never thrown. */
  respond(request: Request, ...access: SqlAccessArgument<User>): Promise<Response> {
    return respond(request, (body) => this.handle(body, ...access), this.limits.bytes, this.messages);
  }

  /** Reads one record with an array under the name of each child table. It is null when the user has no such record. */
  async get(key: unknown, ...access: SqlAccessArgument<User>): Promise<SqlRecord | null> {
    const id = Array.isArray(key) ? JSON.stringify(key) : String(key ?? '');
    return ((await this.handle({ action: 'get', key: id }, ...access)) as SqlRecord)['record'];
  }

  /** Takes the parsed JSON of a request, and gives that of the answer. A bad request throws a `SqlRequestError`. */
  async handle(body: unknown, ...given: SqlAccessArgument<User>): Promise<object> {
    const { table, limits, options, messages } = this;
    const access: ISqlAccess = given[0] ?? {};
    const request = objectIn(body, 'the request');
    const action = wordIn(request['action'], 'the action', ACTIONS);
    const visible = table.visibleWith(access);
    // A transaction that failed to open must not leave the request with the rights of the pool.
    if ('transaction' in access && !access.transaction?.isTransaction) {
      misconfigured('the transaction of the access is none.', 'Pass what db.transaction().execute() gives you.');
    }
    await this.checkWith(access);
    try {
      if (action === 'save') {
        return await this.save(request, access);
      }
      if (action === 'get') {
        const row = { table, parents: [], id: idIn(request['key']) };
        const limit = { children: limits.children, message: messages.tooLarge };
        return { record: await inTransaction(this.db, access, 'read', (db) => readWhole(db, access, row, limit)) };
      }
      const isFiltered = request['filter'] != null && request['filter'].all?.length !== 0;
      const filter = isFiltered ? filterSql(request['filter'], table, limits, options.conditions) : null;
      const read = (db: SqlDatabase): Read => {
        return { db, table, rows: table.rowsIn(db, access), limits, request, visible, filter };
      };
      return await inTransaction<object>(this.db, access, 'read', (db) => READERS[action](read(db)));
    } catch (error) {
      // Such as February 30, which has the form of a date.
      return isBadValue(error)
        ? refuse('a value does not fit its column.', 'Check the types of the fields.')
        : Promise.reject(error);
    }
  }

  /** With the request's own rights and connection, since the pool may have neither. */
  private async checkWith(access: ISqlAccess): Promise<void> {
    if (!this.isChecked) {
      await inTransaction(this.db, access, 'read', (db) => checkTable(db, this.table));
      this.isChecked = true;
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
    const write = <Result>(work: Work<Result>): Promise<Result> => inTransaction(this.db, access, 'write', work);
    const answer = await save(
      changes,
      (work) => write((db) => work({ db, access, additions, messages, lastingFacts })),
      messages,
    );
    for (const fact of lastingFacts) {
      await write((db) => additions.note(db, fact));
    }
    if (answer.records && changes.some(({ original }) => !original)) {
      await additions.sweep(write);
    }
    return answer;
  }
}
