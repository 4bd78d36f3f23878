import { AliasedRawBuilder, sql } from 'kysely';
import { Field } from './field';
import { SqlRecord } from './options';
import { Sql, Test, alias, allOf, anyOf, isIn, named } from './query';

function listOf(id: unknown): unknown {
  try {
    return typeof id === 'string' ? JSON.parse(id) : id;
  } catch {
    // Such as the GUID that a grid gives to a new record.
    return undefined;
  }
}

/** A table's primary key. A grid needs one value for a row, so a key of several fields is the JSON text of their values. */
export class Key {
  constructor(
    /** The member of a record that holds it. */
    readonly name: string,
    readonly parts: readonly Field[],
  ) {}

  /** Undefined for a composite key. */
  get only(): Field | undefined {
    return this.parts.length === 1 ? this.parts[0] : undefined;
  }

  /** For `fromRow`. */
  get selection(): AliasedRawBuilder<unknown, string>[] {
    return this.parts.map((part, index) => named(part.asText(), alias('k', index)));
  }

  fromRow(row: SqlRecord): unknown {
    return this.fromTexts(this.parts.map((_, index) => row[alias('k', index)]));
  }

  fromTexts(texts: readonly unknown[]): unknown {
    return this.#join(this.parts.map((part, index) => part.fromText(texts[index])));
  }

  read(record: SqlRecord): unknown {
    return this.#join(this.parts.map((part) => part.read(record)));
  }

  /** The value for each column. Undefined when no row can have this key. */
  parse(id: unknown): (string | boolean)[] | undefined {
    const given = this.only ? [id] : listOf(id);
    if (!Array.isArray(given) || given.length !== this.parts.length) {
      return undefined;
    }
    const values = this.parts.flatMap((part, index) => part.parse(given[index]) ?? []);
    return values.length === given.length ? values : undefined;
  }

  /** The same for the usual ways to spell one key. */
  textOf(id: unknown): string {
    const values = this.parse(id)?.map((value, index) =>
      this.parts[index].type === 'uuid' ? String(value).toLowerCase() : value,
    );
    return JSON.stringify(values ?? String(id));
  }

  /** With `columns`, it tests those of a child table that hold this key. */
  isOneOf(ids: readonly unknown[], columns: readonly Sql[] = this.parts.map(({ column }) => column)): Test {
    const keys = ids.flatMap((id) => {
      const values = this.parse(id);
      return values ? [values.map((value, index) => this.parts[index].asParameter(value))] : [];
    });
    return this.only
      ? isIn(columns[0], keys.flat())
      : anyOf(keys.map((values) => allOf(values.map((value, index) => sql`${columns[index]} = ${value}`))));
  }

  #join(values: readonly unknown[]): unknown {
    return this.only ? values[0] : JSON.stringify(values);
  }
}
