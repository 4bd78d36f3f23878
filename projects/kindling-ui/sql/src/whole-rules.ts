// The rules about a record with its children, which can be judged only when all changes are written.
import { SaveNeeds, Stored } from './change-writer';
import { ISqlProblem, SqlRecord } from './options';
import { readWhole } from './read-whole';
import { Rejection, rejectionOf } from './rejections';
import { schemaProblems } from './schema-rules';
import { Row, ancestorsOf, rowName } from './stored-rows';

interface Whole {
  readonly row: Row;
  /** The changes of the record and of all that stands under it. */
  readonly parts: Stored[];
}

function wholesOf(stored: readonly Stored[]): Whole[] {
  const wholes = new Map<string, Whole>();
  for (const part of stored) {
    for (const row of [...ancestorsOf(part.row), part.row].filter(({ table }) => table.hasWholeRule)) {
      const name = rowName(row, row.id);
      const whole = wholes.get(name) ?? { row, parts: [] };
      wholes.set(name, whole);
      whole.parts.push(part);
    }
  }
  return [...wholes.values()].filter(({ parts }) => parts.some(({ written }) => written));
}

function recordBefore({ row, parts }: Whole, record: SqlRecord): SqlRecord | undefined {
  const own = parts.find((part) => part.row.table === row.table);
  if (own) {
    return own.written ? own.written.current : own.record;
  }
  return Object.fromEntries(Object.entries(record).filter(([name]) => !row.table.children.has(name)));
}

/** Follows a path such as `lines.2.price` to the row and the field that it names. */
function targetOf(row: Row, record: SqlRecord, path: string): { row: Row; field: string | undefined } {
  const [island, index, ...rest] = path.split('.');
  const child = row.table.children.get(island);
  const item = child && /^\d+$/.test(index) && record[island][index];
  if (!child || !item) {
    return { row, field: path || undefined };
  }
  const parents = [...row.parents, { table: row.table, id: row.id, island, columns: child.columns }];
  return targetOf({ table: child.table, parents, id: child.table.key.read(item) }, item, rest.join('.'));
}

/** A rejection needs a change: that of its row, or else that of the record, or else the first one under it. */
function rejectionsOf({ row, parts }: Whole, record: SqlRecord, problems: readonly ISqlProblem[]): Rejection[] {
  const changes = new Map(parts.map((part) => [rowName(part.row, part.row.id), part.change]));
  return problems.map(({ field: path = '', message }) => {
    const { row: target, field } = targetOf(row, record, path);
    const own = changes.get(rowName(target, target.id));
    const holder = changes.get(rowName(row, row.id));
    if (own) {
      return rejectionOf(own, { field, message });
    }
    return holder
      ? rejectionOf(holder, { field: path.split('.')[0], message })
      : rejectionOf(parts[0].change, { message });
  });
}

export async function judgeWholes(stored: readonly Stored[], { db, access }: SaveNeeds): Promise<Rejection[]> {
  const rejections: Rejection[][] = [];
  for (const whole of wholesOf(stored)) {
    const { wholeSchema, validateWhole } = whole.row.table.options;
    const record = await readWhole(db, access, whole.row);
    if (record) {
      const misfits = wholeSchema ? await schemaProblems(wholeSchema, record) : [];
      const problems =
        misfits.length > 0
          ? misfits
          : await validateWhole?.({ record, current: recordBefore(whole, record), db, user: access.user });
      rejections.push(rejectionsOf(whole, record, problems ? [problems].flat() : []));
    }
  }
  return rejections.flat();
}
