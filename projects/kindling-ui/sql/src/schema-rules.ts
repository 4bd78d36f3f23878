// Applies the schema that the browser has, to records in the form that the browser has.
import { StandardSchema, problemsOf } from 'kindling-ui/internal/schema';
import { Change, Values } from './changes';
import { ISqlProblem, SqlRecord } from './options';

/** Whether there was a null at this path. */
function dropNull(record: SqlRecord, path: string): boolean {
  const steps = path.split('.');
  const holder = steps.slice(0, -1).reduce((outer, step) => outer?.[step], record);
  const name = steps[steps.length - 1];
  return holder?.[name] === null && delete holder[name];
}

/** JSON and SQL have only null for a value that is missing, so a null also passes where `undefined` would. */
export async function schemaProblems(schema: StandardSchema, record: SqlRecord): Promise<ISqlProblem[]> {
  const problems = await problemsOf(schema, record);
  const bare = problems.length > 0 ? structuredClone(record) : record;
  const blanks = new Set(problems.flatMap(({ field }) => (field && dropNull(bare, field) ? field : [])));
  if (blanks.size === 0) {
    return problems;
  }
  const isBlank = ({ field }: ISqlProblem): boolean => blanks.has(field ?? '');
  const left = await problemsOf(schema, bare);
  const needed = new Set(left.map(({ field }) => field));
  return [
    ...problems.filter((each) => isBlank(each) && needed.has(each.field)),
    ...left.filter((each) => !isBlank(each)),
  ];
}

/** The stored row has the new key, defaults and joined fields. The user's values count as they were before any rounding. */
export async function problemsOfStored({ table }: Change, values: Values, stored: SqlRecord): Promise<ISqlProblem[]> {
  const { schema } = table.options;
  if (!schema) {
    return [];
  }
  const record = structuredClone(stored);
  for (const [field, value] of values) {
    // A moment arrives with the user's offset, and the browser has it as it is read.
    if (field.type !== 'dateTime') {
      field.write(record, typeof value === 'string' ? field.fromText(value) : value);
    }
  }
  return schemaProblems(schema, record);
}

/** For values that could not be stored: the schema's own messages, where it has some for the fields at fault. */
export async function inSchemaWords(
  { table, newValue }: Change,
  current: SqlRecord | undefined,
  problems: readonly ISqlProblem[],
): Promise<readonly ISqlProblem[]> {
  const { schema } = table.options;
  if (!schema) {
    return problems;
  }
  const record = structuredClone(current ?? {});
  for (const field of table.fields.filter((each) => each.editable && each.read(newValue) !== undefined)) {
    field.write(record, field.read(newValue));
  }
  const found = await schemaProblems(schema, record);
  return problems.map((problem) => found.find(({ field }) => field && field === problem.field) ?? problem);
}
