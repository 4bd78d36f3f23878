import { AliasedRawBuilder, sql } from 'kysely';
import { ISqlLimits, SqlDatabase, SqlRecord } from './options';
import { Cursor, OrderKey, orderOf, reversed, sortTerms, stretchesAfter } from './order';
import { Rows, Sql, Test, alias, allOf, isIn, named, rowsOf } from './query';
import { misconfigured, refuse, requireWithin } from './request-error';
import { countIn, listIn } from './request-parts';
import { Table } from './table';

/** What every read starts from. */
export interface Read {
  readonly db: SqlDatabase;
  readonly table: Table;
  /** The table or its view, with the joins. */
  readonly rows: Rows;
  readonly limits: ISqlLimits;
  readonly request: SqlRecord;
  /** The user's rows. */
  readonly visible: Test;
  /** Null when the request has none. */
  readonly filter: Sql | null;
}

interface Range {
  readonly data: SqlRecord[];
  readonly total: number;
  readonly startCursor?: Cursor;
  readonly endCursor?: Cursor;
}

export function matchingIn({ visible, filter }: Read): Test {
  return filter ? allOf([visible, filter]) : visible;
}

function cursorColumns(keys: readonly OrderKey[]): AliasedRawBuilder<unknown, string>[] {
  return keys.map(({ value }, index) => named(sql`(${value})::text`, alias('k', index)));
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
    private readonly where: Test,
    private readonly keys: readonly OrderKey[],
  ) {}

  async range(): Promise<Range> {
    const { request, limits, table } = this.read;
    const { keys } = this;
    const start = countIn(request['start'], 'start');
    const count = countIn(request['count'], 'count', limits.rows);
    const [after, before] = [cursorIn(request['after'], keys), cursorIn(request['before'], keys)];
    const known = request['knownTotal'] == null ? undefined : countIn(request['knownTotal'], 'knownTotal');
    // Others may have added rows since, and a jump that counts from the end would be off by as many.
    const total = known === undefined || (!after && !before && start > known / 2) ? await this.#count() : known;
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
    const { db, rows } = this.read;
    const [{ n }] = await rowsOf(db, rows.select(named(sql`count(*)::text`, 'n')).where(this.where));
    return Number(n);
  }

  /** A jump has to count rows off. It starts at the nearer end, and reads only what an index has. */
  async #cursorAt(place: number, total: number): Promise<Cursor | undefined> {
    const { db, rows } = this.read;
    const [keys, offset] = place > total / 2 ? [reversed(this.keys), total - 1 - place] : [this.keys, place];
    const outer = keys.map((key, index) => ({ ...key, value: sql.raw(alias('o', index)) }));
    const found = rows
      .select(keys.map(({ value }, index) => named(value, alias('o', index))))
      .where(this.where)
      .orderBy(sortTerms(outer))
      .limit(1)
      .offset(offset);
    const [row] = await rowsOf(db, db.selectFrom(found.as('found')).select(cursorColumns(outer)));
    return cursorOf(row, keys);
  }

  async #rowsAfter(cursor: Cursor | undefined, keys: readonly OrderKey[], count: number): Promise<SqlRecord[]> {
    const { db, table } = this.read;
    const rows: SqlRecord[] = [];
    for (const stretch of cursor ? stretchesAfter(keys, cursor) : [[]]) {
      if (rows.length < count) {
        const query = this.read.rows
          .select([...table.selection, ...cursorColumns(keys)])
          .where(allOf([this.where, ...stretch]))
          .orderBy(sortTerms(keys))
          .limit(count - rows.length);
        rows.push(...(await rowsOf(db, query)));
      }
    }
    return rows;
  }
}

function orderIn({ request, table, limits }: Read): OrderKey[] {
  const terms = listIn(request['sort'] ?? [], 'the sort', Infinity);
  requireWithin(limits, 'sortTerms', terms.length);
  return orderOf(terms, table);
}

export function readRange(read: Read): Promise<Range> {
  return new RangeReader(read, matchingIn(read), orderIn(read)).range();
}

export async function readKeys(read: Read): Promise<{ keys: unknown[] }> {
  const { db, table, limits, request } = read;
  const count = Math.min(countIn(request['count'], 'count'), limits.keys + 1);
  const query = read.rows
    .select(table.key.selection)
    .where(matchingIn(read))
    .orderBy(sortTerms(orderIn(read)))
    .limit(count)
    .offset(countIn(request['start'], 'start'));
  const rows = await rowsOf(db, query);
  requireWithin(limits, 'keys', rows.length);
  return { keys: rows.map((row) => table.key.fromRow(row)) };
}

/** The rows that pass the filter, and their ancestors. */
function keptInTree({ rows, table, visible, filter }: Read, parent: Sql): Test {
  if (!filter) {
    return visible;
  }
  const [key] = table.key.parts;
  const links = rows.select([named(key.column, 'kindling_key'), named(parent, 'kindling_parent')]).where(visible);
  const ancestors = sql`select link.* from ${links} as link, kindling_kept where link.kindling_key = kindling_kept.kindling_parent`;
  const kept = sql`with recursive kindling_kept as (${links.where(allOf([filter]))} union ${ancestors})
    select kindling_key from kindling_kept`;
  return allOf([visible, sql`${key.column} in (${kept})`]);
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
    read.rows
      .select(named(parent.asText(), 'k0'))
      .distinct()
      .where(allOf([kept, isUnder(keys)])),
  );
  const parents = new Set(rows.map((row) => table.key.fromRow(row)));
  return { ...range, hasChildren: keys.map((key) => parents.has(key)) };
}
