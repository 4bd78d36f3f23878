import { sql } from 'kysely';
import { Field, numberOrText } from './field';
import { SqlRecord } from './options';
import { OrderKey, orderKeyOf, sortTerms } from './order';
import { Rows, Sql, alias, named, rowsOf } from './query';
import { Read, matchingIn } from './read-rows';
import { requireWithin } from './request-error';
import { listIn, objectIn } from './request-parts';

type Summaries = Record<string, Record<string, unknown>>;

interface Group {
  readonly value: unknown;
  readonly count: number;
  readonly summaries: Summaries;
  groups?: Group[];
}

interface Aggregate {
  readonly field: Field;
  readonly key: string;
  /** Of the field's values, as text. */
  of(column: Sql): Sql;
  fromText(text: string | null): unknown;
}

const MAX_KEYS_PER_FIELD = 20;
/** From here on, a double may not have room for the decimals of an average. */
const LARGE = 1e12;

/** Undefined for a result that SQL does not have. The grid then says that it covers only the loaded rows. */
function aggregateOf(field: Field, key: unknown): Aggregate | undefined {
  const about = { field, key: String(key) };
  const isTemporal = ['date', 'dateTime', 'time'].includes(field.type);
  if (key === 'count') {
    return { ...about, of: () => sql`count(*)::text`, fromText: Number };
  }
  if (isTemporal && (key === 'earliest' || key === 'latest')) {
    const of = (column: Sql): Sql => field.asText(key === 'earliest' ? sql`min(${column})` : sql`max(${column})`);
    return { ...about, of, fromText: (text) => text };
  }
  const name =
    field.isNumeric &&
    new Map([
      ['min', 'min'],
      ['max', 'max'],
      ['sum', 'sum'],
      ['average', 'avg'],
    ]).get(key as string);
  const fromText = (text: string | null): unknown => {
    if (text === null) {
      return key === 'sum' ? 0 : null;
    }
    return key === 'average' && Math.abs(Number(text)) < LARGE ? Number(text) : numberOrText(text);
  };
  return name ? { ...about, of: (column) => sql`${sql.raw(name)}(${column})::text`, fromText } : undefined;
}

function aggregatesIn({ request, table }: Read): Aggregate[] {
  return Object.entries(objectIn(request['summaries'] ?? {}, 'summaries')).flatMap(([name, keys]) => {
    // A column that the app works out in the browser has no field here.
    const field = table.fields.find((each) => each.name === name);
    const wanted = [...new Set(listIn(keys, "a field's summaries", MAX_KEYS_PER_FIELD))];
    return wanted.flatMap((key) => (field && aggregateOf(field, key)) ?? []);
  });
}

function summariesOf(row: SqlRecord, aggregates: readonly Aggregate[]): Summaries {
  const summaries: Summaries = {};
  aggregates.forEach(({ field, key, fromText }, index) => {
    (summaries[field.name] ??= {})[key] = fromText(row[alias('a', index)]);
  });
  return summaries;
}

/** Selects the groups of the last of some keys, each with its place. It gives at most one more than `limit`. */
function levelOf(read: Read, keys: readonly OrderKey[], aggregates: readonly Aggregate[], limit: number): Rows {
  const { field, isDay } = keys[keys.length - 1];
  const groups = keys.map((key, index) => ({ ...key, value: sql.raw(alias('g', index)) }));
  const last = groups[groups.length - 1].value;
  // In a subquery, because the database does not know that two parameters are the same value.
  const matching = read.rows
    .select([
      ...keys.map(({ value }, index) => named(value, alias('g', index))),
      ...aggregates.map((each, index) => named(each.field.column, alias('c', index))),
      named(field.asText(), 'spelling'),
    ])
    .where(matchingIn(read));
  const value =
    field.type === 'string' ? sql`min(spelling)` : isDay ? sql`to_char(${last}, 'YYYY-MM-DD')` : field.asText(last);
  const query = read.db
    .selectFrom(matching.as('matching'))
    .select([
      named(sql.lit(keys.length - 1), 'l0'),
      named(sql`row_number() over (order by ${sortTerms(groups)})`, 'n0'),
      named(value, 'v'),
      named(sql`count(*)::text`, 'n'),
      ...aggregates.map(({ of }, index) => named(of(sql.raw(alias('c', index))), alias('a', index))),
    ])
    .groupBy(groups.map((key) => key.value))
    .orderBy(sortTerms(groups))
    .limit(limit + 1);
  return read.db.selectFrom(query.as('level')).selectAll();
}

/** The groups of each level, in order. One statement reads them all, so that they agree in a transaction of any kind. */
async function groupsBy(
  read: Read,
  keys: readonly OrderKey[],
  aggregates: readonly Aggregate[],
  limit: number,
): Promise<Group[][]> {
  const levels = keys.map((): Group[] => []);
  const queries = keys.map((_, depth) => levelOf(read, keys.slice(0, depth + 1), aggregates, limit));
  const all = queries.reduce((union, query) => union.unionAll(query)).orderBy(sql`l0, n0`);
  for (const row of await rowsOf(read.db, all.limit(limit + 1))) {
    const depth = Number(row['l0']);
    const value = keys[depth].field.fromText(row['v']);
    levels[depth].push({ value, count: Number(row['n']), summaries: summariesOf(row, aggregates) });
  }
  return levels;
}

/** Both levels are in the same order, so the counts tell which groups belong to which parent. */
function nest(parents: readonly Group[], children: readonly Group[]): void {
  let next = 0;
  for (const parent of parents) {
    parent.groups = [];
    for (let count = 0; count < parent.count && next < children.length; count += children[next++].count) {
      parent.groups.push(children[next]);
    }
  }
}

export async function readGroups(read: Read): Promise<{ groups: Group[] }> {
  const { request, table, limits } = read;
  const terms = listIn(request['groups'], 'the grouping', Infinity);
  requireWithin(limits, 'sortTerms', terms.length);
  const keys = terms.map((term) => orderKeyOf(term, table));
  const levels = keys.length > 0 ? await groupsBy(read, keys, aggregatesIn(read), limits.groups) : [];
  requireWithin(limits, 'groups', levels.flat().length);
  levels.slice(1).forEach((groups, above) => nest(levels[above], groups));
  return { groups: levels[0] ?? [] };
}

export async function readSummaries(read: Read): Promise<{ summaries: Summaries }> {
  const aggregates = aggregatesIn(read);
  const results = aggregates.map(({ field, of }, index) => named(of(field.column), alias('a', index)));
  const query = read.rows.select(results).where(matchingIn(read));
  return { summaries: results.length > 0 ? summariesOf((await rowsOf(read.db, query))[0], aggregates) : {} };
}

export async function readValues(read: Read): Promise<{ values: unknown[]; isPartial: boolean }> {
  const limit = read.limits.values;
  const [groups] = await groupsBy(read, [orderKeyOf(read.request['term'], read.table)], [], limit);
  return { values: groups.slice(0, limit).map(({ value }) => value), isPartial: groups.length > limit };
}
