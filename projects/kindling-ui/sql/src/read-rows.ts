import { sql } from 'kysely';
import { Sql } from './field';
import { ISqlLimits, SqlDatabase, SqlRecord } from './options';
import { Cursor, OrderKey, orderBy, orderOf, reversed, stretchesAfter } from './order';
import { misconfigured, refuse } from './request-error';
import { countIn, listIn } from './request-parts';
import { Table, alias, allOf, isIn, rowsOf } from './table';

/** What every read starts from. */
export interface Read {
  readonly db: SqlDatabase;
  readonly table: Table;
  readonly limits: ISqlLimits;
  readonly request: SqlRecord;
  /** The user's rows. */
  readonly visible: Sql;
  /** Null when the request has none. */
  readonly filter: Sql | null;
}

interface Range {
  readonly data: SqlRecord[];
  readonly total: number;
  readonly startCursor?: Cursor;
  readonly endCursor?: Cursor;
}

export function matchingIn({ visible, filter }: Read): Sql {
  return filter ? allOf([visible, filter]) : visible;
}

function cursorColumns(keys: readonly OrderKey[]): Sql {
  return sql.join(keys.map(({ value }, index) => sql`(${value})::text as ${sql.id(alias('k', index))}`));
}

function cursorOf(row: SqlRecord | undefined, keys: readonly OrderKey[]): Cursor | undefined {
  return row && keys.map((_, index) => row[alias('k', index)]);
}

function cursorIn(given: unknown, keys: readonly OrderKey[]): Cursor | undefined {
  const cursor = given == null ? undefined : listIn(given, 'a cursor', keys.length);
  const isCursor = cursor?.length === keys.length && cursor.every((each) => each === null || typeof each === 'string');
  return !cursor || isCursor
    ? (cursor as Cursor | undefined)
    : refuse('a cursor is not one of this sort.', 'Send back the one of an answer.');
}

/** Reads the rows of one condition in one order. */
class RangeReader {
  constructor(
    private readonly read: Read,
    private readonly where: Sql,
    private readonly keys: readonly OrderKey[],
  ) {}

  async range(): Promise<Range> {
    const { request, limits, table } = this.read;
    const { keys } = this;
    const start = countIn(request['start'], 'start');
    const count = countIn(request['count'], 'count', limits.rows);
    const [after, before] = [cursorIn(request['after'], keys), cursorIn(request['before'], keys)];
    const total = request['knownTotal'] == null ? await this.#count() : countIn(request['knownTotal'], 'knownTotal');
    let rows: SqlRecord[] = [];
    if (before && !after) {
      rows = (await this.#rowsAfter(before, reversed(keys), count)).reverse();
    } else if (after || start === 0) {
      rows = await this.#rowsAfter(after, keys, count);
    } else if (start < total) {
      const cursor = await this.#cursorAt(start - 1, total);
      rows = cursor ? await this.#rowsAfter(cursor, keys, count) : [];
    }
    const data = rows.map((row) => table.recordOf(row));
    return { data, total, startCursor: cursorOf(rows[0], keys), endCursor: cursorOf(rows.at(-1), keys) };
  }

  async #count(): Promise<number> {
    const { db, table } = this.read;
    const [{ n }] = await rowsOf(db, sql`select count(*)::text as n from ${table.name} where ${this.where}`);
    return Number(n);
  }

  /** A jump has to count rows off. It starts at the nearer end, and reads only what an index has. */
  async #cursorAt(place: number, total: number): Promise<Cursor | undefined> {
    const { db, table } = this.read;
    const [keys, offset] = place > total / 2 ? [reversed(this.keys), total - 1 - place] : [this.keys, place];
    const named = keys.map((key, index) => ({ ...key, value: sql.id(alias('o', index)) }));
    const values = sql.join(keys.map(({ value }, index) => sql`${value} as ${named[index].value}`));
    const found = sql`select ${values} from ${table.name} where ${this.where} ${orderBy(named)} limit 1 offset ${String(offset)}`;
    const [row] = await rowsOf(db, sql`select ${cursorColumns(named)} from (${found}) as found`);
    return cursorOf(row, keys);
  }

  async #rowsAfter(cursor: Cursor | undefined, keys: readonly OrderKey[], count: number): Promise<SqlRecord[]> {
    const { db, table } = this.read;
    const rows: SqlRecord[] = [];
    for (const stretch of cursor ? stretchesAfter(keys, cursor) : [[]]) {
      if (rows.length < count) {
        const query = sql`select ${table.selection}, ${cursorColumns(keys)} from ${table.name}
          where ${allOf([this.where, ...stretch])} ${orderBy(keys)} limit ${String(count - rows.length)}`;
        rows.push(...(await rowsOf(db, query)));
      }
    }
    return rows;
  }
}

function orderIn({ request, table, limits }: Read): OrderKey[] {
  return orderOf(request['sort'], table, limits.sortTerms);
}

export function readRange(read: Read): Promise<Range> {
  return new RangeReader(read, matchingIn(read), orderIn(read)).range();
}

export async function readKeys(read: Read): Promise<{ keys: unknown[] }> {
  const { db, table, limits, request } = read;
  const count = Math.min(countIn(request['count'], 'count'), limits.keys + 1);
  const query = sql`select ${table.key.asText()} as k0 from ${table.name} where ${matchingIn(read)} ${orderBy(orderIn(read))}
    limit ${String(count)} offset ${String(countIn(request['start'], 'start'))}`;
  const rows = await rowsOf(db, query);
  if (rows.length > limits.keys) {
    refuse(`more than ${limits.keys} rows would be selected.`, 'Filter them first.');
  }
  return { keys: rows.map(({ k0 }) => table.key.fromText(k0)) };
}

/** The rows that pass the filter, and their ancestors. */
function keptInTree({ table, visible, filter }: Read, parent: Sql): Sql {
  const { name, key } = table;
  const kept = sql`with recursive kindling_kept (kindling_key, kindling_parent) as (
      select ${key.column}, ${parent} from ${name} where ${visible} and ${filter}
      union
      select ${key.column}, ${parent} from ${name}, kindling_kept where ${key.column} = kindling_parent and ${visible}
    ) select kindling_key from kindling_kept`;
  return filter ? allOf([visible, sql`${key.column} in (${kept})`]) : visible;
}

export async function readChildren(read: Read): Promise<Range & { hasChildren: boolean[] }> {
  const { db, table, limits, request } = read;
  const parent = table.parent ?? misconfigured('a tree grid asks for children.', 'Set the foreignKey option.');
  const isUnder = (keys: readonly unknown[]): Sql =>
    isIn(
      parent.column,
      keys.flatMap((key) => parent.parse(key) ?? []),
    );
  const kept = keptInTree(read, parent.column);
  const given = request['parentKeys'];
  const level = given == null ? sql`${parent.column} is null` : isUnder(listIn(given, 'parentKeys', limits.rows));
  const range = await new RangeReader(read, allOf([kept, level]), orderIn(read)).range();
  const keys = range.data.map((record) => table.key.read(record));
  const rows = await rowsOf(
    db,
    sql`select distinct ${parent.asText()} as k0 from ${table.name} where ${kept} and ${isUnder(keys)}`,
  );
  const parents = new Set(rows.map(({ k0 }) => table.key.fromText(k0)));
  return { ...range, hasChildren: keys.map((key) => parents.has(key)) };
}
