// Turns the grid's filter into a few plain conditions, with the meaning that it has for records in memory.
import {
  FilteringLogic,
  GridColumnDataType,
  IFilteringExpression,
  IFilteringExpressionsTree,
  IGridFields,
} from 'kindling-ui/core';
import {
  PERIODS_FROM_NOW,
  Period,
  isBlank,
  startOfDay,
  startOfSecond,
  timeIn,
  timeOfDayIn,
  toBoolean,
  toNumber,
  toText,
  zoneOffset,
} from 'kindling-ui/internal';
import { Condition, Scalar } from './protocol';

const ALWAYS: Condition = { all: [] };
const NEVER: Condition = { any: [] };

/** By name, the condition that each is the opposite of. */
const OPPOSITES = new Map([
  ['doesNotContain', 'contains'],
  ['doesNotEqual', 'equals'],
  ['not_at', 'at'],
  ['notEmpty', 'empty'],
  ['notIn', 'in'],
  ['notNull', 'null'],
]);

const COMPARISONS = new Map<string, 'lt' | 'le' | 'gt' | 'ge'>([
  ['lessThan', 'lt'],
  ['before', 'lt'],
  ['lessThanOrEqualTo', 'le'],
  ['at_before', 'le'],
  ['greaterThan', 'gt'],
  ['after', 'gt'],
  ['greaterThanOrEqualTo', 'ge'],
  ['at_after', 'ge'],
]);

interface Subject {
  readonly field: string;
  readonly dataType: GridColumnDataType;
  readonly zone: string | undefined;
  readonly ignoreCase: boolean;
}

/** Says the moment, and also what the zone's calendar and clock show. */
export function momentText(moment: number, zone: string | undefined): string {
  const offset = Math.round(zoneOffset(moment, zone) / 60_000) * 60_000;
  const offsetText = (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
  return new Date(moment + offset).toISOString().replace('Z', offsetText);
}

function hasDays({ dataType }: Subject): boolean {
  return dataType === 'date' || dataType === 'dateTime';
}

/** Undefined for a value that the column's type cannot have. */
function scalarOf(value: unknown, { dataType, zone }: Subject): Scalar | undefined {
  switch (dataType) {
    case 'boolean':
      return toBoolean(value) ?? undefined;
    case 'number':
    case 'currency':
    case 'percent':
      // As text, a long number keeps its digits.
      return Number.isFinite(toNumber(value)) ? (typeof value === 'number' ? value : toText(value).trim()) : undefined;
    case 'time': {
      const time = timeOfDayIn(zone)(value);
      return Number.isNaN(time) ? undefined : new Date(time).toISOString().slice(11, 19);
    }
    default:
      return toText(value);
  }
}

function rangeOf(moment: number, [start, shift]: Period, zone: string | undefined): [string, string] {
  return [momentText(start(moment, zone, shift), zone), momentText(start(moment, zone, shift + 1), zone)];
}

/** The days or seconds of some values, in order, and with neighbours joined. */
function rangesOf(values: readonly unknown[], { dataType, zone }: Subject): [string, string][] {
  const moments = values.map(timeIn(zone)).filter((moment) => !Number.isNaN(moment));
  const ranges: [string, string][] = [];
  for (const moment of moments.sort((a, b) => a - b)) {
    const range = rangeOf(moment, [dataType === 'date' ? startOfDay : startOfSecond, 0], zone);
    const last = ranges.at(-1);
    if (last && range.includes(last[1])) {
      last[1] = range[1];
    } else {
      ranges.push(range);
    }
  }
  return ranges;
}

function isOneOf(values: readonly unknown[], subject: Subject): Condition {
  const { field, ignoreCase } = subject;
  if (hasDays(subject)) {
    const ranges = rangesOf(values, subject);
    return ranges.length > 0 ? { field, op: 'within', ranges } : NEVER;
  }
  const scalars = values.map((value) => scalarOf(value, subject)).filter((value) => value !== undefined);
  return scalars.length > 0 ? { field, op: 'in', values: scalars, ignoreCase } : NEVER;
}

function comparison(op: 'lt' | 'le' | 'gt' | 'ge', searchVal: unknown, subject: Subject): Condition {
  const { field } = subject;
  if (hasDays(subject)) {
    const [range] = rangesOf([searchVal], subject);
    return range ? (op === 'lt' ? { field, op, value: range[0] } : { field, op: 'ge', value: range[1] }) : NEVER;
  }
  const value = scalarOf(searchVal, subject);
  return value === undefined ? NEVER : { field, op, value };
}

/** Undefined for a condition that is not built in. */
function builtIn(name: string, searchVal: unknown, subject: Subject): Condition | undefined {
  const { field, dataType, zone, ignoreCase } = subject;
  const op = COMPARISONS.get(name);
  switch (name) {
    case 'all':
      return ALWAYS;
    case 'true':
    case 'false':
      return { field, op: 'in', values: [name === 'true'] };
    case 'null':
    case 'empty':
      return { field, op: name };
    case 'contains':
    case 'startsWith':
    case 'endsWith':
      return isBlank(searchVal) ? ALWAYS : { field, op: name, value: toText(searchVal), ignoreCase };
    case 'equals':
    case 'at':
      return dataType === 'string' && isBlank(searchVal) ? { field, op: 'empty' } : isOneOf([searchVal], subject);
    case 'in': {
      const values = searchVal instanceof Set || Array.isArray(searchVal) ? [...searchVal] : [searchVal];
      const listed = isOneOf(
        values.filter((value) => !isBlank(value)),
        subject,
      );
      return values.some(isBlank) ? { any: [{ field, op: 'empty' }, listed] } : listed;
    }
    default:
      return Object.hasOwn(PERIODS_FROM_NOW, name)
        ? { field, op: 'within', ranges: [rangeOf(Date.now(), PERIODS_FROM_NOW[name], zone)] }
        : op && comparison(op, searchVal, subject);
  }
}

function negated(condition: Condition): Condition {
  if ('field' in condition) {
    return { ...condition, not: !condition.not };
  }
  return 'all' in condition ? { any: condition.all.map(negated) } : { all: condition.any.map(negated) };
}

function conditionOfExpression(
  expression: IFilteringExpression,
  fields: IGridFields,
  customNames: readonly string[],
): Condition {
  const { fieldName: field, searchVal, ignoreCase = false } = expression;
  const name = expression.conditionName ?? expression.condition?.name ?? '';
  const dataType = fields.dataTypes[field] ?? (typeof searchVal === 'number' ? 'number' : 'string');
  const subject = { field, dataType, zone: fields.timeZones?.[field], ignoreCase };
  const opposite = OPPOSITES.get(name);
  const condition = customNames.includes(name) ? undefined : builtIn(opposite ?? name, searchVal, subject);
  if (!condition) {
    return { field, op: 'custom', name, value: searchVal };
  }
  return opposite ? negated(condition) : condition;
}

/** `customNames` are the conditions that the source has its own way to write. */
export function conditionOf(
  tree: IFilteringExpressionsTree,
  fields: IGridFields,
  customNames: readonly string[] = [],
): Condition {
  const hasConditions = (node: IFilteringExpressionsTree | IFilteringExpression): boolean =>
    !('filteringOperands' in node) || node.filteringOperands.some(hasConditions);
  const parts = tree.filteringOperands
    .filter(hasConditions)
    .map((node) =>
      'filteringOperands' in node
        ? conditionOf(node, fields, customNames)
        : conditionOfExpression(node, fields, customNames),
    );
  if (parts.length === 1) {
    return parts[0];
  }
  return tree.operator === FilteringLogic.Or && parts.length > 0 ? { any: parts } : { all: parts };
}

/** The filter of a request for a column's values, with its search. */
export function withSearch(filter: Condition, { field, search }: { field: string; search?: string }): Condition {
  return search ? { all: [filter, { field, op: 'contains', value: search, ignoreCase: true }] } : filter;
}
