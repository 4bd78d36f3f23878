import { sql } from 'kysely';
import { Field } from './field';
import { Sql } from './query';
import { quoted, refuse } from './request-error';
import { objectIn } from './request-parts';
import { Table } from './table';

/** One of the values that rows are sorted or grouped by. As in the grid, blanks come first. */
export interface OrderKey {
  readonly field: Field;
  readonly value: Sql;
  readonly descending: boolean;
  readonly isNullable: boolean;
  /** The value is the calendar day of a moment. */
  readonly isDay: boolean;
}

/** The values of a row's order keys, as text. */
export type Cursor = readonly (string | null)[];

const MAX_OFFSET_MINUTES = 24 * 60;

function isZoneName(zone: unknown): zone is string {
  try {
    // PostgreSQL would read an offset such as +01:00 the other way round.
    return typeof zone === 'string' && /^[a-z]/i.test(zone) && !!new Intl.DateTimeFormat('en', { timeZone: zone });
  } catch {
    return false;
  }
}

function dayOf({ column, stored }: Field, zone: unknown): Sql {
  if (stored.isZoneless) {
    return sql`${column}::date`;
  }
  if (Number.isInteger(zone) && Math.abs(zone as number) < MAX_OFFSET_MINUTES) {
    return sql`((${column} at time zone 'UTC') + ${`${zone} minutes`}::interval)::date`;
  }
  return isZoneName(zone)
    ? sql`(${column} at time zone ${zone}::text)::date`
    : refuse(`${quoted(zone)} is no time zone.`, 'Give the column a name such as Europe/Oslo, or an offset.');
}

export function orderKeyOf(given: unknown, table: Table): OrderKey {
  const term = objectIn(given, 'a sort term');
  const field = table.field(term['field']);
  const isDay = field.type === 'dateTime' && term['dayIn'] != null;
  const key = { field, descending: term['descending'] === true, isDay };
  // A field may be required while its old rows have nulls, so only the column can tell.
  const isNullable = field.stored.isNullable && !table.key.parts.includes(field);
  if (field.type === 'string') {
    // The grid does not tell null from the empty text.
    const text = isNullable ? sql`coalesce(${field.asText()}, '')` : field.asText();
    return { ...key, value: field.folded(text, term['ignoreCase'] === true), isNullable: false };
  }
  return { ...key, value: isDay ? dayOf(field, term['dayIn']) : field.column, isNullable };
}

/** The primary key comes last, which gives each row one place. */
export function orderOf(terms: readonly unknown[], table: Table): OrderKey[] {
  const { parts } = table.key;
  const given = terms
    .map((term) => objectIn(term, 'a sort term'))
    .flatMap((term) =>
      table.isCompositeKey(term['field']) ? parts.map(({ name }) => ({ ...term, field: name })) : term,
    )
    .map((term) => orderKeyOf(term, table));
  const keys: OrderKey[] = [];
  const missing = new Set(parts);
  for (const key of given) {
    if (missing.size > 0) {
      keys.push(key);
    }
    // Two texts may be sorted as one, and two moments may have one day.
    if (key.field.type !== 'string' && !key.isDay) {
      missing.delete(key.field);
    }
  }
  const last = { descending: false, isNullable: false, isDay: false };
  return [...keys, ...[...missing].map((field) => ({ ...last, field, value: field.column }))];
}

export function reversed(keys: readonly OrderKey[]): OrderKey[] {
  return keys.map((key) => ({ ...key, descending: !key.descending }));
}

export function sortTerms(keys: readonly Pick<OrderKey, 'value' | 'descending' | 'isNullable'>[]): Sql {
  const terms = keys.map(({ value, descending, isNullable }) => {
    const nulls = isNullable ? (descending ? ' nulls last' : ' nulls first') : '';
    return sql`${value} ${sql.raw((descending ? 'desc' : 'asc') + nulls)}`;
  });
  return sql.join(terms);
}

/**
 * The rows after a cursor, as conditions whose rows follow one another. Each is one stretch of an index. A single
 * condition with `or` would make the database read from the top.
 */
export function stretchesAfter(keys: readonly OrderKey[], cursor: Cursor): Sql[][] {
  const values = cursor.map((text, index) =>
    text !== null && keys[index].field.type === 'boolean' ? text === 'true' : text,
  );
  const same = keys.map(({ value }, index) =>
    values[index] === null ? sql`${value} is null` : sql`${value} = ${values[index]}`,
  );
  const beyond = ({ value, descending, isNullable }: OrderKey, index: number): Sql[] => {
    if (values[index] === null) {
      return descending ? [] : [sql`${value} is not null`];
    }
    return descending
      ? [sql`${value} < ${values[index]}`, ...(isNullable ? [sql`${value} is null`] : [])]
      : [sql`${value} > ${values[index]}`];
  };
  return keys
    .map((key, index) => beyond(key, index).map((test) => [...same.slice(0, index), test]))
    .reverse()
    .flat();
}
