import { IFilteringExpressionsTree, IGridQuery } from 'kindling-ui/core';
import { toText } from 'kindling-ui/internal';
import { Condition, FieldCondition, conditionOf, withSearch } from 'kindling-ui/internal/remote';
import { IODataEnum, Properties, pathOf, refuse } from './literals';
import { IODataSourceOptions } from './options';

type TextCondition = FieldCondition & { op: 'contains' | 'startsWith' | 'endsWith' };

/** A longer list uses `in`, which is much shorter, but which a service of version 4.0 may lack. */
const MAX_CHAINED = 10;
const DAY = 86_400_000;

export function join(parts: readonly string[], operator: 'and' | 'or'): string {
  return parts.length > 1
    ? parts.map((part) => `(${part})`).join(` ${operator} `)
    : (parts[0] ?? String(operator === 'and'));
}

function isOneOf(subject: string, literals: readonly (string | null)[]): string {
  const list = [...new Set(literals.filter((literal) => literal !== null))];
  return list.length > MAX_CHAINED
    ? `${subject} in (${list.join(',')})`
    : join(
        list.map((literal) => `${subject} eq ${literal}`),
        'or',
      );
}

function membersMatching(
  { members }: IODataEnum,
  condition: TextCondition | (FieldCondition & { op: 'in' }),
): string[] {
  const fold = (text: unknown): string => (condition.ignoreCase ? toText(text).toLowerCase() : toText(text));
  return members.filter((member) =>
    condition.op === 'in'
      ? condition.values.map(fold).includes(fold(member))
      : fold(member)[condition.op === 'contains' ? 'includes' : condition.op](fold(condition.value)),
  );
}

function refuseSubQueries(tree: IFilteringExpressionsTree, customNames: readonly string[]): void {
  for (const node of tree.filteringOperands) {
    if ('filteringOperands' in node) {
      refuseSubQueries(node, customNames);
    } else if (node.searchTree && !customNames.includes(node.conditionName ?? '')) {
      refuse(`the filter on "${node.fieldName}" is a sub-query.`, 'Filter by the fields of the entity set itself.');
    }
  }
}

class FilterWriter {
  constructor(
    private readonly properties: Properties,
    private readonly custom: NonNullable<IODataSourceOptions['conditions']>,
  ) {}

  write(condition: Condition): string {
    if (!('field' in condition)) {
      const parts = ('all' in condition ? condition.all : condition.any).map((part) => this.write(part));
      return join(parts, 'all' in condition ? 'and' : 'or');
    }
    const test = this.#test(condition);
    if (!condition.not) {
      return test;
    }
    const path = pathOf(condition.field);
    if (condition.op === 'null' || condition.op === 'empty') {
      return test === `${path} eq null` ? `${path} ne null` : `not (${test})`;
    }
    // For null, a test may be neither true nor false.
    return `${path} eq null or not (${test})`;
  }

  #test(condition: FieldCondition): string {
    const { field } = condition;
    const path = pathOf(field);
    const literalOf = (value: unknown): string | null => this.properties.literalOf(field, value);
    switch (condition.op) {
      case 'null':
        return `${path} eq null`;
      case 'empty':
        return `${path} eq null${this.properties.typeOf(field) === 'Edm.String' ? ` or ${path} eq ''` : ''}`;
      case 'in':
      case 'contains':
      case 'startsWith':
      case 'endsWith':
        return this.#match(condition);
      case 'within':
        return this.#within(field, condition.ranges);
      case 'custom':
        return (
          this.custom[condition.name]?.(path, literalOf(condition.value) ?? 'null') ??
          refuse(
            `the condition "${condition.name}" on "${field}" has no OData form.`,
            'Add one with the `conditions` option.',
          )
        );
      default:
        return literalOf(condition.value) === null ? 'false' : `${path} ${condition.op} ${literalOf(condition.value)}`;
    }
  }

  #match(condition: TextCondition | (FieldCondition & { op: 'in' })): string {
    const { field, ignoreCase } = condition;
    const path = pathOf(field);
    const type = this.properties.typeOf(field, condition.op === 'in' ? condition.values[0] : '');
    const literalOf = (value: unknown): string | null => this.properties.literalOf(field, value);
    if (typeof type !== 'string') {
      return isOneOf(path, membersMatching(type, condition).map(literalOf));
    }
    const isText = type === 'Edm.String';
    const folds = type === 'Edm.Guid' || (isText && ignoreCase);
    const fold = (value: unknown): unknown => (folds ? toText(value).toLowerCase() : value);
    if (condition.op === 'in') {
      return isOneOf(isText && folds ? `tolower(${path})` : path, condition.values.map(fold).map(literalOf));
    }
    // A whole GUID needs no cast, which not every service has.
    if (type === 'Edm.Guid' && literalOf(condition.value)) {
      return `${path} eq ${literalOf(condition.value)}`;
    }
    const text = isText ? path : `cast(${path},Edm.String)`;
    const literal = `'${toText(fold(condition.value)).replaceAll("'", "''")}'`;
    return `${path} ne null and ${condition.op.toLowerCase()}(${folds ? `tolower(${text})` : text},${literal})`;
  }

  #within(field: string, ranges: readonly (readonly [string, string])[]): string {
    const path = pathOf(field);
    const literals = ranges.map((range) => range.map((moment) => this.properties.literalOf(field, moment) ?? ''));
    const isOneDay = ([from, before]: string[]): boolean =>
      this.properties.typeOf(field) === 'Edm.Date' && Date.parse(before) - Date.parse(from) <= DAY;
    const days = literals.filter(isOneDay).map(([from]) => from);
    const stretches = literals
      .filter((range) => !isOneDay(range))
      .map(([from, before]) => `${path} ge ${from} and ${path} lt ${before}`);
    return join([...(days.length > 0 ? [isOneOf(path, days)] : []), ...stretches], 'or');
  }
}

/** The grid's filter as a `$filter`, or '' for none. */
export function filterOf(
  query: IGridQuery & { field?: string; search?: string },
  options: IODataSourceOptions,
): string {
  const { filteringExpressionsTree: tree, field = '', search } = query;
  const custom = options.conditions ?? {};
  const customNames = Object.keys(custom).filter((name) => custom[name]);
  refuseSubQueries(tree, customNames);
  const condition = withSearch(conditionOf(tree, query, customNames), { field, search });
  const filter = new FilterWriter(new Properties(query, options.types), custom).write(condition);
  return filter === 'true' ? '' : filter;
}
