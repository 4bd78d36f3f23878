import { sql } from 'kysely';
import { ISqlField, ISqlJoin, SqlFieldType, SqlRecord } from './options';
import { StoredColumn } from './postgres-catalog';
import { Sql, alias } from './query';

const MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:\d\d)$/;
const WALL_CLOCK = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(?:Z|[+-]\d\d:\d\d)?)?$/;
const DECIMAL = /^[+-]?(\d{1,400}(\.\d{0,400})?|\.\d{1,400})(e[+-]?\d{1,3})?$/i;

const FORMS: Readonly<Partial<Record<SqlFieldType, RegExp>>> = {
  uuid: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
  integer: /^[+-]?\d{1,19}$/,
  number: DECIMAL,
  date: /^\d{4}-\d\d-\d\d$/,
  dateTime: MOMENT,
  time: /^\d\d?:\d\d(:\d\d(\.\d{1,9})?)?$/,
};

/** A double keeps any number of this many digits. */
const SAFE_DIGITS = 15;

export function isDecimal(value: unknown): boolean {
  return (typeof value === 'string' || typeof value === 'number') && DECIMAL.test(String(value));
}

/** Decimal text as a number, unless that would lose digits. */
export function numberOrText(text: string): number | string {
  const digits = text.replace(/\D/g, '').replace(/^0+|(?<!0)0+$/g, '');
  const number = Number(text);
  const isExact = String(number) === text || (digits.length <= SAFE_DIGITS && Math.abs(number) < 10 ** SAFE_DIGITS);
  return Number.isFinite(number) && isExact ? number : text;
}

/** One allowed field, and the ways between its column and JSON. */
export class Field {
  readonly type: SqlFieldType;
  readonly columnName: string;
  /** Its value in a query that starts with the table's `rowsIn`. */
  readonly column: Sql;
  readonly join: ISqlJoin | undefined;
  readonly isCalculated: boolean;
  readonly editable: boolean;
  readonly required: boolean;
  readonly path: readonly string[];
  /** Set when the table is checked, which is before any request is read. */
  stored!: StoredColumn;

  constructor(
    readonly name: string,
    { type, column = name, editable = false, required = false, join, compute }: ISqlField,
    private readonly collation: string | undefined,
    index: number,
  ) {
    this.type = type;
    this.columnName = column;
    this.column = compute ? sql`(${compute})` : join ? sql.raw(alias('kindlingv', index)) : sql.id(column);
    this.join = compute ? undefined : join;
    this.isCalculated = !!compute;
    this.editable = editable;
    this.required = required;
    this.path = name.split('.');
  }

  get isNumeric(): boolean {
    return this.type === 'number' || this.type === 'integer';
  }

  /** Values leave the database as text, because each driver has its own idea of dates and long numbers. */
  asText(value = this.column): Sql {
    switch (this.type) {
      case 'date':
        return sql`to_char(${value}, 'YYYY-MM-DD')`;
      case 'dateTime':
        return this.stored.isZoneless
          ? sql`to_char(${value}, 'YYYY-MM-DD"T"HH24:MI:SS.MS')`
          : sql`to_char(${value} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
      default:
        return sql`(${value})::text`;
    }
  }

  fromText(text: unknown): unknown {
    if (typeof text !== 'string') {
      return null;
    }
    return this.isNumeric ? numberOrText(text) : this.type === 'boolean' ? text === 'true' : text;
  }

  /** Text as it is sorted and compared. */
  folded(text: Sql, ignoreCase: boolean | undefined): Sql {
    const collated = this.collation ? sql`(${text} collate ${sql.id(this.collation)})` : text;
    return ignoreCase ? sql`lower(${collated})` : collated;
  }

  /** A value from a request, as the column takes it. Undefined when its type cannot have that value. */
  parse(value: unknown): string | boolean | null | undefined {
    if (value === null || (value === '' && this.type !== 'string')) {
      return null;
    }
    if (this.type === 'boolean') {
      return value === true || value === 'true' ? true : value === false || value === 'false' ? false : undefined;
    }
    if (typeof value !== 'string' && typeof value !== 'number') {
      return undefined;
    }
    const given = String(value);
    if (this.type === 'dateTime' && this.stored.isZoneless) {
      // Such a column holds what the user's clock showed.
      const [, day, time = '00:00'] = WALL_CLOCK.exec(given) ?? [];
      return day && `${day}T${time}`;
    }
    const text = MOMENT.test(given) ? this.#partOf(given) : given;
    // PostgreSQL has no room for the null character.
    return (FORMS[this.type]?.test(text) ?? !text.includes('\0')) ? text : undefined;
  }

  /** For comparing with the column. A whole number that is too large for it matches nothing, and is no error. */
  asParameter(value: string | boolean): Sql {
    return this.type === 'integer' && /^-?\d{1,18}$/.test(String(value)) ? sql`${value}::bigint` : sql`${value}`;
  }

  /** Whether two values mean the same, however they are spelled. */
  isSame(first: unknown, second: unknown): boolean {
    const [a, b] = [first, second].map((value) => {
      const text = this.parse(value ?? null);
      if (typeof text !== 'string') {
        return text;
      }
      return this.type === 'dateTime' ? Date.parse(this.stored.isZoneless ? `${text}Z` : text) : this.fromText(text);
    });
    return a === b;
  }

  /** Undefined when the record does not have it. */
  read(record: unknown): unknown {
    const own = (holder: unknown, name: string): unknown =>
      Object(holder) === holder && Object.hasOwn(holder as object, name) ? (holder as SqlRecord)[name] : undefined;
    const literal = own(record, this.name);
    return literal === undefined ? this.path.reduce(own, record) : literal;
  }

  write(record: SqlRecord, value: unknown): void {
    const holder = this.path.slice(0, -1).reduce((outer, name) => (outer[name] ??= {}), record);
    holder[this.path[this.path.length - 1]] = value;
  }

  /** A moment comes with the offset of the user's zone, so its text has the day and the time that the user saw. */
  #partOf(moment: string): string {
    if (this.type === 'date') {
      return moment.slice(0, 10);
    }
    return this.type === 'time' ? moment.slice(11).replace(/Z|[+-].*/, '') : moment;
  }
}
