// The advanced filter's conditions about child records.
import { EntityType, FieldType, IFilteringExpression, IFilteringOperation, ɵoperandFor } from 'kindling-ui/core';
import { compileFilter, dataTypeOf } from 'kindling-ui/grids/kernel';
import { FieldReader, Reporter, Untyped, fieldReader, memo, messageOf } from 'kindling-ui/internal';
import { SAMPLE_SIZE, nestedFields } from './islands';
import { IgxRowIslandComponent } from './row-island.component';

interface ChildField extends FieldType {
  /** Its column's value, or for a lookup column its label. */
  readonly read?: FieldReader;
}

/** What is known of the records at one level: their islands, their entity in the schema, and some of them. */
export interface Level {
  readonly islands: readonly IgxRowIslandComponent[];
  readonly schema: EntityType | undefined;
  readonly records: readonly unknown[];
}

export function recordsIn(record: unknown, key: string): Untyped[] {
  const records = fieldReader(key)(record);
  return Array.isArray(records) ? records : [];
}

/** The schema's fields, or else the island's. Either way, a field that has a column is read through it. */
function declaredFields(island: IgxRowIslandComponent | undefined, schema: EntityType | undefined): ChildField[] {
  const columns = island?.ownColumns().flatMap((column) => column.leaves()) ?? [];
  if (schema?.fields) {
    return schema.fields.map((own) => ({ ...own, read: columns.find(({ field }) => field === own.field)?.reader() }));
  }
  return columns
    .filter(({ field, filterable }) => field && filterable)
    .map((column) => {
      const { field, dataType, filters, filteringIgnoreCase, pipeArgs, editorOptions, lookup } = column;
      const read = lookup?.labelReader() ?? column.reader();
      return { field, label: column.title(), dataType, filters, filteringIgnoreCase, pipeArgs, editorOptions, read };
    });
}

function fieldsOfRecords(records: readonly Untyped[]): ChildField[] {
  const names = Object.keys(records[0] ?? {}).filter((name) => !Array.isArray(records[0][name]));
  return names.map((field) => ({
    field,
    dataType: dataTypeOf(records.find((record) => record?.[field] != null)?.[field]),
  }));
}

function entityUnder(parent: Level, key: string): EntityType {
  const island = parent.islands.find((each) => each.key === key);
  const schema = parent.schema?.childEntities?.find(({ name }) => name === key);
  const records = parent.records.slice(0, SAMPLE_SIZE).flatMap((record) => recordsIn(record, key));
  const declared = declaredFields(island, schema);
  const isGenerated = declared.length === 0;
  const level = { islands: island?.declaredIslands() ?? [], schema, records };
  return {
    name: key,
    fields: [...(isGenerated ? fieldsOfRecords(records) : declared), ...childFieldsOf(level, isGenerated)],
  };
}

/** A field for each list of child records. */
export function childFieldsOf(level: Level, isGenerated = false): FieldType[] {
  const keys = [
    ...level.islands.map(({ key }) => key),
    ...(level.schema?.childEntities ?? []).map(({ name }) => name),
    ...(isGenerated ? nestedFields(level.records) : []),
  ];
  return [...new Set(keys)].map((key) => ({
    field: key,
    label: level.islands.find((island) => island.key === key)?.ariaLabel ?? key,
    ɵchildren: memo(() => entityUnder(level, key)),
  }));
}

/** Whether a record has, or has no, child records that pass the expression's `searchTree`. */
export function subQueryCondition(
  fields: readonly ChildField[],
  { fieldName, condition, conditionName, searchTree }: IFilteringExpression,
  report: Reporter,
): IFilteringOperation | null {
  const key = searchTree?.entity || fieldName;
  // Before the data has come, generated islands are not known.
  const inner: readonly ChildField[] = fields.find(({ field }) => field === key)?.ɵchildren?.().fields ?? [];
  const fieldNamed = (name: string): ChildField | undefined => inner.find(({ field }) => field === name);
  const conditionOf = (expression: IFilteringExpression): IFilteringOperation | null => {
    const field = fieldNamed(expression.fieldName);
    if (expression.searchTree) {
      return subQueryCondition(inner, expression, report);
    }
    if (typeof expression.condition?.logic === 'function') {
      return expression.condition;
    }
    try {
      const operand = field?.filters ?? ɵoperandFor(field?.dataType ?? dataTypeOf(expression.searchVal));
      return operand.condition(String(expression.conditionName ?? expression.condition?.name));
    } catch (error) {
      report(`the filter on "${key}.${expression.fieldName}" is left out.`, messageOf(error));
      return null;
    }
  };
  const readerOf = (name: string): FieldReader => fieldNamed(name)?.read ?? fieldReader(name);
  const zoneOf = (name: string): string | undefined => fieldNamed(name)?.pipeArgs?.timezone;
  const test = searchTree && compileFilter(searchTree, conditionOf, readerOf, zoneOf);
  const name = condition?.name ?? conditionName ?? 'inQuery';
  const wantsAny = name !== 'notInQuery';
  const logic = (_value: unknown, _search?: unknown, _ignoreCase?: boolean, record?: unknown): boolean =>
    recordsIn(record, key).some((child) => test?.(child) ?? true) === wantsAny;
  return { name, isUnary: true, logic };
}
