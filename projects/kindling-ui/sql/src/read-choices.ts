import { sql } from 'kysely';
import { filterSql } from './filter';
import { SqlRecord } from './options';
import { orderOf, sortTerms } from './order';
import { Sql, allOf, rowsOf } from './query';
import { Read } from './read-rows';
import { requireWithin } from './request-error';
import { countIn, listIn, textIn } from './request-parts';

/** The choices of a lookup: those that have some keys, or else the best matches of a text. */
export async function readChoices(read: Read): Promise<{ data: SqlRecord[] }> {
  const { db, rows, table, limits, request, visible } = read;
  const fields = listIn(request['fields'], 'the fields of a search', limits.sortTerms).map((name) => table.field(name));
  const byName = orderOf(
    fields.map(({ name }) => ({ field: name, ignoreCase: true })),
    table,
  );
  const test = (filter: object): Sql => filterSql(filter, table, limits);
  const find = async (where: readonly Sql[], count: number, first: Sql): Promise<SqlRecord[]> => {
    const query = rows
      .select(table.selection)
      .where(allOf([visible, ...where]))
      .orderBy(sql`case when ${first} then 0 else 1 end, ${sortTerms(byName)}`)
      .limit(count);
    return (await rowsOf(db, query)).map((row) => table.recordOf(row));
  };

  if (request['keys'] != null) {
    const values = listIn(request['keys'], 'the keys of a search', limits.rows);
    const hasKey = test({ field: request['keyField'] ?? table.key.name, op: 'in', values });
    return { data: await find([hasKey], limits.rows, sql`true`) };
  }

  requireWithin(limits, 'textLength', typeof request['text'] === 'string' ? request['text'].length : 0);
  const text = textIn(request['text'], 'the text of a search', limits.textLength).trim();
  const count = countIn(request['count'], 'count', limits.rows);
  if (!text) {
    return { data: await find([], count, sql`true`) };
  }
  const inAnyField = (condition: object): object => ({
    any: fields.map(({ name }) => ({ field: name, ignoreCase: true, ...condition })),
  });
  const isExact = test(inAnyField({ op: 'in', values: [text] }));
  const hasWords = test({ all: text.split(/\s+/).map((value) => inAnyField({ op: 'contains', value })) });
  // A pasted name must find all records that have it, however few are asked for.
  const exact = await find([isExact], limits.rows, test(inAnyField({ op: 'in', values: [text], ignoreCase: false })));
  const isPrefix = test(inAnyField({ op: 'startsWith', value: text }));
  const room = count - exact.length;
  return {
    data: room > 0 ? [...exact, ...(await find([hasWords, sql`${isExact} is not true`], room, isPrefix))] : exact,
  };
}
