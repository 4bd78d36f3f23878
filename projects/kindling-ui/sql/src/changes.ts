import type { SentChange } from 'kindling-ui/internal/remote';
import { Field } from './field';
import { ISqlMessages, ISqlProblem, SqlRecord } from './options';
import { quoted, refuse } from './request-error';
import { listIn, objectIn, textIn, wordIn } from './request-parts';
import { Table } from './table';

const MAX_ID_LENGTH = 200;
/** A composite key may have several texts. */
const MAX_KEY_LENGTH = 2000;
const MAX_LEVELS = 10;

/** The row that a child grid's record stands under. */
export interface Parent {
  readonly table: Table;
  readonly id: unknown;
  readonly island: string;
  /** The columns of the next table that hold this row's key. */
  readonly columns: readonly string[];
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

export function idIn(id: unknown): unknown {
  return typeof id === 'number' ? id : textIn(id, 'a key', MAX_KEY_LENGTH);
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
    parents.push({ table, id: idIn(id), island, columns: child.columns });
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

/** Until the database has numbered a new record, the grid gives it a negative number, or a GUID. */
function isTemporaryKey({ type, table, id, newValue }: Change, field: Field): boolean {
  const isOwnKey = type === 'add' && field === table.key.only && String(field.read(newValue)) === String(id);
  return isOwnKey && field.stored.fits.includes('integer') && !(Number(id) >= 0);
}

/** The values to write, or what is wrong with them. */
export function valuesOf(
  change: Change,
  fixedColumns: readonly string[],
  messages: ISqlMessages,
): Values | ISqlProblem[] {
  const { type, table, newValue } = change;
  const values: Values = new Map();
  const problems: ISqlProblem[] = [];
  // A new record may be a copy of one that the grid has loaded, with all that was worked out for it.
  const unknown = type === 'update' ? unknownName(newValue, table.fields) : undefined;
  if (unknown !== undefined) {
    return [{ field: unknown.slice(0, MAX_ID_LENGTH), message: messages.readOnly }];
  }
  for (const field of table.fields.filter((each) => each.read(newValue) !== undefined)) {
    const isFixed =
      field === table.version ||
      fixedColumns.includes(field.stored.name) ||
      (type === 'update' && table.key.parts.includes(field));
    const value = field.parse(field.read(newValue));
    if (!field.editable || isFixed || isTemporaryKey(change, field)) {
      if (type === 'update') {
        problems.push({ field: field.name, message: messages.readOnly });
      }
    } else if (value === undefined || (value === null && field.required)) {
      problems.push({ field: field.name, message: value === null ? messages.required : messages.invalid });
    } else {
      values.set(field, value);
    }
  }
  return problems.length > 0 ? problems : values;
}

/** Whether someone has saved the record since the user began to change it. Not every writer raises the version. */
export function isOutdated({ type, table, newValue, original }: Change, current: SqlRecord): boolean {
  // An empty update overwrites nothing. It stands for a record of which only the children change.
  if (type === 'update' && Object.keys(newValue).length === 0) {
    return false;
  }
  const wasSeen = (field: Field | undefined): boolean => field?.read(original) !== undefined;
  const hasVersion = wasSeen(table.version);
  const own = table.fields.filter(({ stored }) => !stored.isForeign);
  const watched = own.filter((field) => {
    const isAtStake = type === 'delete' || field === table.version;
    return isAtStake ? wasSeen(field) : field.read(newValue) !== undefined && (wasSeen(field) || !hasVersion);
  });
  const isUnproven = !!table.version && watched.length === 0;
  return isUnproven || watched.some((field) => !field.isSame(field.read(original), field.read(current)));
}

export function isUnchanged(values: Values, current: SqlRecord): boolean {
  return [...values].every(([field, value]) => field.isSame(value, field.read(current)));
}
