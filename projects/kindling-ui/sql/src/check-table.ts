// Compares what the app says about a table with what the database has.
import { Field } from './field';
import { SqlDatabase } from './options';
import { StoredColumn, bypassesPolicies, columnsOf, resultOf, storedNameOf, storedTableOf } from './postgres-catalog';
import { named } from './query';
import { misconfigured } from './request-error';
import { Table } from './table';

/** A table or a view. */
interface Relation {
  readonly label: string;
  readonly columns: readonly StoredColumn[];
  find(column: string): StoredColumn | undefined;
  /** `user` says what needs it. */
  require(user: string, column: string): StoredColumn;
}

async function relationOf(db: SqlDatabase, kind: 'table' | 'view', name: string): Promise<Relation> {
  const columns = await columnsOf(db, name);
  const label = `the ${kind} "${storedTableOf(db, name)}"`;
  if (columns.length === 0) {
    misconfigured(`${label} does not exist, or may not be read.`, 'Check its name, its schema and its grants.');
  }
  const find: Relation['find'] = (column) => columns.find((each) => each.name === storedNameOf(db, column));
  const require: Relation['require'] = (user, column) =>
    find(column) ??
    misconfigured(
      `${user} needs the column "${storedNameOf(db, column)}", which ${label} does not have.`,
      'Check its name.',
    );
  return { label, columns, find, require };
}

function settle(field: Field, stored: StoredColumn, owner: string): void {
  const { type, fits, isComputed } = stored;
  const user = `the field "${field.name}"`;
  if (!fits.includes(field.type)) {
    misconfigured(`${user} is of the type ${field.type}, but ${owner} has ${type}.`, `Use one of: ${fits.join(', ')}.`);
  }
  if (field.editable && isComputed) {
    misconfigured(`${user} is editable, but ${owner} computes it.`, 'Take editable off.');
  }
  field.stored = stored;
}

async function checkJoins(db: SqlDatabase, table: Table, read: Relation): Promise<void> {
  for (const join of table.joins) {
    const joined = await relationOf(db, 'table', join.options.table);
    const user = `the join of the field "${join.fields[0].name}"`;
    const pairs = Object.entries(join.options.on ?? {});
    if (pairs.length === 0) {
      misconfigured(`${user} links no columns.`, "Give it one such as on: { customer_id: 'id' }.");
    }
    for (const [own, theirs] of pairs) {
      read.require(user, own);
      joined.require(user, theirs);
    }
    for (const field of join.fields) {
      const stored = joined.require(`the field "${field.name}"`, field.columnName);
      settle(field, { ...stored, isNullable: true, isForeign: true }, joined.label);
    }
    join.columns = joined.columns;
  }
}

/** Finds each field's column, here and in the child tables, and refuses one that does not match. */
export async function checkTable(db: SqlDatabase, table: Table, parentColumns: readonly string[] = []): Promise<void> {
  const { key, version, parent, options } = table;
  const written = await relationOf(db, 'table', table.name);
  const read = options.view ? await relationOf(db, 'view', options.view) : written;
  if (options.view && (await bypassesPolicies(db, options.view, table.name))) {
    misconfigured(
      `${read.label} would show rows that the policies of ${written.label} hide.`,
      'Create it with (security_invoker = true).',
    );
  }
  for (const field of table.fields) {
    const user = `the field "${field.name}"`;
    const isWritten = field.editable || [...key.parts, version, parent].includes(field);
    if (isWritten && (field.join || field.isCalculated)) {
      misconfigured(`${user} is joined or computed.`, 'Such a field cannot be editable, a key or the version.');
    }
    if (field.isCalculated) {
      const values = db.selectFrom(table.readName).select(named(field.column, 'k0'));
      settle(field, await resultOf(db, values), 'its expression');
    } else if (!field.join) {
      const shown = read.require(user, field.columnName);
      const stored = isWritten ? written.require(user, field.columnName) : undefined;
      const isForeign = !written.find(field.columnName);
      settle(field, stored ? { ...stored, isNullable: shown.isNullable } : { ...shown, isForeign }, read.label);
    }
  }
  await checkJoins(db, table, read);
  if (version && !version.stored.fits.includes('integer')) {
    misconfigured(`the version "${version.name}" is no number in ${written.label}.`, 'Use an integer column, or none.');
  }
  for (const column of parentColumns) {
    written.require('parentColumn', column);
    read.require('parentColumn', column);
  }
  table.columns = written.columns;
  for (const child of table.children.values()) {
    await checkTable(db, child.table, child.columns);
  }
}
