import type { FieldCondition } from 'kindling-ui/internal/remote';
import { sql } from 'kysely';
import { Field, isDecimal } from './field';
import { ISqlLimits, ISqlSourceOptions, SqlRecord } from './options';
import { Sql, allOf, anyOf, isIn } from './query';
import { quoted, refuse, requireWithin } from './request-error';
import { listIn, objectIn, textIn, wordIn } from './request-parts';
import { Table } from './table';

const COMPARISONS = { lt: '<', le: '<=', gt: '>', ge: '>=' };
const OPERATIONS: readonly FieldCondition['op'][] = [
  'null',
  'empty',
  'contains',
  'startsWith',
  'endsWith',
  'in',
  'lt',
  'le',
  'gt',
  'ge',
  'within',
  'custom',
];

/** Turns the filter of one request into SQL. Every value becomes a parameter. */
class FilterWriter {
  #conditions = 0;
  #listedValues = 0;

  constructor(
    private readonly table: Table,
    private readonly limits: ISqlLimits,
    private readonly custom: NonNullable<ISqlSourceOptions['conditions']>,
  ) {}

  write(given: unknown, depth: number): Sql {
    requireWithin(this.limits, 'depth', depth);
    requireWithin(this.limits, 'conditions', ++this.#conditions);
    const node = objectIn(given, 'a filter');
    const partsOf = (parts: unknown): Sql[] =>
      listIn(parts, 'a filter group', Infinity).map((part) => this.write(part, depth + 1));
    if (node['all'] || node['any']) {
      return node['all'] ? allOf(partsOf(node['all'])) : anyOf(partsOf(node['any']));
    }
    const test =
      this.table.isCompositeKey(node['field']) && node['op'] === 'in'
        ? this.table.key.isOneOf(this.#list(node['values']))
        : this.#test(this.table.field(node['field']), node);
    // `not` would leave out the nulls as well.
    return node['not'] === true ? sql`((${test}) is not true)` : sql`(${test})`;
  }

  #test(field: Field, node: SqlRecord): Sql {
    const op = wordIn(node['op'], 'an operation', OPERATIONS);
    const ignoreCase = node['ignoreCase'] === true;
    const { column } = field;
    switch (op) {
      case 'null':
        return sql`${column} is null`;
      case 'empty':
        return field.type === 'string' ? sql`${column} is null or ${field.asText()} = ''` : sql`${column} is null`;
      case 'contains':
      case 'startsWith':
      case 'endsWith': {
        const literal = this.#text(node['value']).replace(/[\\%_]/g, '\\$&');
        const pattern = (op === 'startsWith' ? '' : '%') + literal + (op === 'endsWith' ? '' : '%');
        return sql`${this.#folded(field, field.asText(), ignoreCase)} like ${this.#folded(field, sql`${pattern}::text`, ignoreCase)}`;
      }
      case 'in':
        return this.#isOneOf(field, this.#list(node['values']), ignoreCase);
      case 'within':
        return anyOf(
          this.#list(node['ranges']).map((range) => {
            const [from, before] = listIn(range, 'a range', 2);
            return allOf([this.#compare(field, 'ge', from), this.#compare(field, 'lt', before)]);
          }),
        );
      case 'custom':
        return this.#customTest(field, node);
      default:
        return this.#compare(field, op, node['value']);
    }
  }

  #isOneOf(field: Field, values: readonly unknown[], ignoreCase: boolean): Sql {
    const parameters = values.flatMap((value) => this.#parameter(field, value) ?? []);
    return field.type === 'string'
      ? isIn(
          this.#folded(field, field.asText(), ignoreCase),
          parameters.map((each) => this.#folded(field, each, ignoreCase)),
        )
      : isIn(this.#compared(field), parameters);
  }

  #compare(field: Field, op: keyof typeof COMPARISONS, value: unknown): Sql {
    const parameter = this.#parameter(field, value);
    return parameter ? sql`${this.#compared(field)} ${sql.raw(COMPARISONS[op])} ${parameter}` : sql`false`;
  }

  /** Without a collation where none is needed, so that the column's own index serves. */
  #folded(field: Field, text: Sql, ignoreCase: boolean): Sql {
    return ignoreCase ? field.folded(text, true) : text;
  }

  #compared(field: Field): Sql {
    if (field.type === 'time') {
      return sql`date_trunc('second', ${field.column}::interval)::time`;
    }
    return field.type === 'string' ? field.asText() : field.column;
  }

  /** Undefined for a value that the field cannot have, which then matches nothing. */
  #parameter(field: Field, value: unknown): Sql | undefined {
    const text = typeof value === 'string' ? this.#text(value) : value;
    if (field.isNumeric && isDecimal(text)) {
      // An index on an integer column serves only a comparison with an integer.
      const isInteger = field.type === 'integer' && /^-?\d{1,18}$/.test(String(text));
      return isInteger ? sql`${String(text)}::bigint` : sql`${String(text)}::numeric`;
    }
    const parsed = field.parse(text);
    return parsed == null ? undefined : field.type === 'string' ? sql`${parsed}::text` : sql`${parsed}`;
  }

  #customTest(field: Field, { name, value }: SqlRecord): Sql {
    if (typeof name !== 'string' || !Object.hasOwn(this.custom, name)) {
      refuse(`the condition ${quoted(name)} has no SQL form.`, 'Add one with the `conditions` option.');
    }
    this.#text(JSON.stringify(value ?? null));
    return sql`${this.custom[name](field.column, value)}`;
  }

  #text(value: unknown): string {
    requireWithin(this.limits, 'textLength', typeof value === 'string' ? value.length : 0);
    return textIn(value, 'a value in the filter', this.limits.textLength);
  }

  #list(given: unknown): unknown[] {
    const list = listIn(given, "the filter's list of values", Infinity);
    this.#listedValues += list.length;
    requireWithin(this.limits, 'listedValues', this.#listedValues);
    return list;
  }
}

export function filterSql(
  filter: unknown,
  table: Table,
  limits: ISqlLimits,
  custom: ISqlSourceOptions['conditions'] = {},
): Sql {
  return new FilterWriter(table, limits, custom).write(filter ?? { all: [] }, 0);
}
