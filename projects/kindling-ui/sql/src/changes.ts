import type { SentChange } from 'kindling-ui/internal/remote';
import { Field } from './field';
import { ISqlMessages, ISqlProblem, SqlRecord } from './options';
import { quoted, refuse } from './request-error';
import { listIn, objectIn, textIn, wordIn } from './request-parts';
import { Table } from './table';

const MAX_ID_LENGTH = 200;
const MAX_LEVELS = 10;

/** The row that a child grid's record stands under. */
export interface Parent {
  readonly table: Table;
  readonly id: unknown;
  /** The column of the next table that holds this row's key. */
  readonly column: string;
}

/** A change whose form has been checked. */
export interface Change {
  readonly id: unknown;
  readonly changeId: string;
  readonly type: SentChange['type'];
  readonly table: Table;
  /** From the root down. */
  readonly parents: readonly Parent[];
  readonly newValue: SqlRecord;
  /** An addition has none, nor has the deletion that takes one back. */
  readonly original: SqlRecord | undefined;
}

export type Values = Map<Field, string | boolean | null>;

function idIn(id: unknown): unknown {
  return typeof id === 'number' ? id : textIn(id, 'the id of a change', MAX_ID_LENGTH);
}

export function changeIn(given: unknown, root: Table): Change {
  const change = objectIn(given, 'a change');
  const type = wordIn(change['type'], 'the type of a change', ['add', 'update', 'delete'] as const);
  const parents: Parent[] = [];
  let table = root;
  for (const step of listIn(change['parents'] ?? [], 'the parents of a change', MAX_LEVELS)) {
    const { id, island } = objectIn(step, 'a parent');
    const child =
      table.children.get(island) ??
      refuse(`the island ${quoted(island)} has no table.`, 'Add it to the children option.');
    parents.push({ table, id: idIn(id), column: child.parentColumn });
    table = child.table;
  }
  const hasOriginal = type === 'update' || (type === 'delete' && change['original'] != null);
  return {
    id: idIn(change['id']),
    changeId: textIn(change['changeId'], 'a changeId', MAX_ID_LENGTH),
    type,
    table,
    parents,
    newValue: type === 'delete' ? {} : objectIn(change['newValue'], 'newValue'),
    original: hasOriginal ? objectIn(change['original'], 'original') : undefined,
  };
}

/** The first name in a record that leads to none of the fields. */
function unknownName(record: SqlRecord, fields: readonly Field[], prefix = ''): string | undefined {
  for (const [own, value] of Object.entries(record)) {
    const name = prefix + own;
    const holdsFields = Object(value) === value && fields.some((field) => field.name.startsWith(`${name}.`));
    const unknown = holdsFields
      ? unknownName(value, fields, `${name}.`)
      : fields.some((field) => field.name === name)
        ? undefined
        : name;
    if (unknown !== undefined) {
      return unknown;
    }
  }
  return undefined;
}

/** The values to write, or the first that cannot be written. */
export function valuesOf(
  { type, table, newValue }: Change,
  fixedColumns: readonly string[],
  messages: ISqlMessages,
): Values | ISqlProblem {
  const values: Values = new Map();
  // A new record may be a copy of one that the grid has loaded, with all that was worked out for it.
  const unknown = type === 'update' ? unknownName(newValue, table.fields) : undefined;
  if (unknown !== undefined) {
    return { field: unknown.slice(0, MAX_ID_LENGTH), message: messages.readOnly };
  }
  for (const field of table.fields.filter((each) => each.read(newValue) !== undefined)) {
    const isFixed =
      field === table.version || fixedColumns.includes(field.columnName) || (field === table.key && type === 'update');
    const value = field.parse(field.read(newValue));
    if (!field.editable || isFixed) {
      if (type === 'update') {
        return { field: field.name, message: messages.readOnly };
      }
    } else if (value === undefined || (value === null && field.required)) {
      return { field: field.name, message: value === null ? messages.required : messages.invalid };
    } else {
      values.set(field, value);
    }
  }
  return values;
}

function isSame(field: Field, sent: unknown, stored: unknown): boolean {
  const [a, b] = [field.parse(sent ?? null), field.parse(stored)];
  if (field.type === 'dateTime' && typeof a === 'string' && typeof b === 'string') {
    return Date.parse(a) === Date.parse(b);
  }
  return a === b;
}

/** Whether someone has saved the record since the user began to change it. */
export function isOutdated({ type, table, newValue, original }: Change, current: SqlRecord): boolean {
  const watched = table.version
    ? [table.version]
    : table.fields.filter((field) => field.read(type === 'update' ? newValue : original) !== undefined);
  return watched.some((field) => !isSame(field, field.read(original), field.read(current)));
}
