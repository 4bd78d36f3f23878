import { Additions } from './additions';
import { changeIn } from './changes';
import { filterSql } from './filter';
import { ISqlAccess, ISqlLimits, ISqlMessages, ISqlSourceOptions, SqlDatabase, SqlRecord } from './options';
import { readGroups, readSummaries, readValues } from './read-aggregates';
import { Read, readChildren, readKeys, readRange } from './read-rows';
import { refuse, stateOf } from './request-error';
import { listIn, objectIn, wordIn } from './request-parts';
import { Rejected, Save, SaveAnswer, constraintRejection } from './save';
import { Table } from './table';

const LIMITS: ISqlLimits = {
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
};

const READERS = {
  load: readRange,
  keys: readKeys,
  children: readChildren,
  groups: readGroups,
  summaries: readSummaries,
  values: readValues,
};

/** A serialization failure, which distributed databases give often, and a deadlock. */
const TRY_AGAIN = ['40001', '40P01'];
const MAX_TRIES = 5;

/** Answers the requests of an `HttpSource` from one PostgreSQL table. */
export class SqlSource {
  private readonly table: Table;
  private readonly limits: ISqlLimits;
  private readonly additions: Additions;

  constructor(
    private readonly db: SqlDatabase,
    private readonly options: ISqlSourceOptions,
  ) {
    this.table = new Table(options, options.collation);
    this.limits = { ...LIMITS, ...options.limits };
    this.additions = new Additions(options.additionsTable ?? 'kindling_additions');
  }

  /** Creates the table in which additions are noted, unless it exists. */
  createAdditionsTable(): Promise<void> {
    return this.additions.createTable(this.db);
  }

  /** Takes the parsed JSON of a request, and gives that of the answer. A bad request throws a `SqlRequestError`. */
  async handle(body: unknown, access: ISqlAccess = {}): Promise<object> {
    const request = objectIn(body, 'the request');
    const action = wordIn(request['action'], 'the action', [
      ...(Object.keys(READERS) as (keyof typeof READERS)[]),
      'save',
    ]);
    const visible = this.table.visibleWith(access);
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
      return stateOf(error).startsWith('22')
        ? refuse('a value does not fit its column.', 'Check the types of the fields.')
        : Promise.reject(error);
    }
  }

  private async save(request: SqlRecord, access: ISqlAccess): Promise<SaveAnswer> {
    const { table, limits, additions } = this;
    const changes = listIn(request['changes'], 'the save', limits.changes).map((change) => changeIn(change, table));
    const messages = { ...MESSAGES, ...this.options.messages };
    try {
      return await this.inTransaction('write', (db) => new Save({ db, access, additions, messages }).run(changes));
    } catch (error) {
      // A deferred constraint fails only at the commit, and does not say for which row.
      const late = stateOf(error).startsWith('23') ? constraintRejection(changes[0], error, messages) : undefined;
      const rejected = error instanceof Rejected ? error.rejections : late && [late];
      return rejected ? { rejected, rolledBack: true } : Promise.reject(error);
    }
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
        if (tries >= MAX_TRIES || !TRY_AGAIN.includes(stateOf(error))) {
          throw error;
        }
      }
    }
  }
}
