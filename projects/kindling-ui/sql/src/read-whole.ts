import { sql } from 'kysely';
import { Field } from './field';
import { ISqlAccess, SqlDatabase, SqlRecord } from './options';
import { orderOf, sortTerms } from './order';
import { Sql, Test, alias, allOf, named, rowsOf } from './query';
import { decline, misconfigured } from './request-error';
import { Row, StoredRows, isUnder } from './stored-rows';
import { Table } from './table';

/** The rows of one table that belong to the record. */
interface Level {
  readonly table: Table;
  readonly test: Test;
  readonly orderBy: readonly Field[];
  /** The fields, and then the parent's key, as text. */
  readonly texts: readonly Sql[];
  readonly under?: { readonly level: Level; readonly island: string };
  /** By the text of their keys. */
  readonly records: Map<string, SqlRecord>;
}

function textsOf({ fields }: Table): Sql[] {
  return fields.map((field) => field.asText());
}

/** Parents come before their children. */
function levelsFrom(level: Level, db: SqlDatabase, { scope }: ISqlAccess): Level[] {
  const below = [...level.table.children].map(([island, { table, columns, orderBy }]): Level => {
    const test = allOf([table.visibleWith({ scope }), isUnder(db, columns, level.table, level.test)]);
    const parentKey = level.table.key.parts.map((part, index) => part.asText(sql.id(columns[index])));
    const texts = [...textsOf(table), ...parentKey];
    return { table, test, orderBy, texts, under: { level, island }, records: new Map() };
  });
  return [level, ...below.flatMap((each) => levelsFrom(each, db, { scope }))];
}

function attach({ table, under, records }: Level, row: SqlRecord): void {
  const record = table.recordOf(row);
  table.children.forEach((_, island) => (record[island] = []));
  if (under) {
    const { key } = under.level.table;
    const parentKey = key.fromTexts(key.parts.map((_, index) => row[alias('f', table.fields.length + index)]));
    // A parent is alone when it is the record itself, however its children spell its key.
    const parents = under.level.records;
    const parent = parents.size === 1 ? parents.values().next().value : parents.get(key.textOf(parentKey));
    parent?.[under.island].push(record);
  } else if (records.size > 0) {
    misconfigured(`several rows of "${table.readName}" have one key.`, 'Use a primaryKey and joins that are unique.');
  }
  records.set(table.key.textOf(table.key.read(record)), record);
}

/**
 * A record with an array under the name of each child table, or null. It takes one statement, so that it is consistent
 * in a transaction of any kind.
 */
export async function readWhole(
  db: SqlDatabase,
  access: ISqlAccess,
  { table, parents, id }: Row,
  limit?: { readonly children: number; readonly message: string },
): Promise<SqlRecord | null> {
  const test = new StoredRows(db, access).hasKey({ table, parents }, [id]);
  const root: Level = { table, test, orderBy: [], texts: textsOf(table), records: new Map() };
  const levels = levelsFrom(root, db, access);
  const width = Math.max(...levels.map(({ texts }) => texts.length));
  const queries = levels.map((level, index) => {
    const order = orderOf(
      level.orderBy.map(({ name }) => ({ field: name })),
      level.table,
    );
    const texts = Array.from({ length: width }, (_, place) => level.texts[place] ?? sql`cast(null as text)`);
    return level.table
      .rowsIn(db, access)
      .select([
        named(sql.lit(index), 'l0'),
        named(sql`row_number() over (order by ${sortTerms(order)})`, 'n0'),
        ...texts.map((text, place) => named(text, alias('f', place))),
      ])
      .where(level.test);
  });
  const all = queries.reduce((union, query) => union.unionAll(query)).orderBy(sql`l0, n0`);
  const rows = await rowsOf(db, limit ? all.limit(limit.children + 2) : all);
  if (limit && rows.length - 1 > limit.children) {
    decline(limit.message);
  }
  rows.forEach((row) => attach(levels[Number(row['l0'])], row));
  return root.records.values().next().value ?? null;
}
