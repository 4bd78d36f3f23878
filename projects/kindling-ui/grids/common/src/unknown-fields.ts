// A misspelt field only leaves its column empty. Only development builds keep this file.
import { ColumnState, GridFeature, GridParts } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';

/** A column with a template or a formatter may have a field only as its name. */
function showsItsField<T>(column: ColumnState<T>): boolean {
  return !!column.field && !column.resolvedCellTemplate() && !column.values.get('formatter') && !column.compute;
}

/** A path that ends early at a blank may well be right. */
function has(record: Untyped, field: string): boolean {
  if (field in Object(record)) {
    return true;
  }
  const [, step, rest] = /^\[?([^.[\]]+)\]?\.?(.*)$/.exec(field) ?? [];
  if (!rest || !(step in Object(record))) {
    return Array.isArray(record) || step in Object(record);
  }
  return record[step] == null || has(record[step], rest);
}

function adviceOn(field: string, record: object): string {
  const fields = Object.keys(record);
  const plain = (name: string): string => name.toLowerCase().replace(/[_-]/g, '');
  const alike = fields.find((name) => plain(name) === plain(field));
  return alike ? `Did you mean "${alike}"?` : `The first record has: ${fields.slice(0, 20).join(', ')}.`;
}

/** Warns once for each field. It is no error, since all records may lack a field that is optional. */
export function unknownFields<T>({ host, cols, store }: GridParts<T>): GridFeature<T> {
  const judged = new Set<string>();
  // A row that is still being filled in says nothing about the data.
  let hasNewRows = false;
  store.events.adding.add(() => (hasNewRows = true));

  const check = (): void => {
    const { originals } = store.set();
    const first = originals.find((record) => record != null);
    if (first === undefined || hasNewRows) {
      return;
    }
    for (const { field } of cols.leaves().filter((column) => showsItsField(column) && !judged.has(column.field))) {
      judged.add(field);
      if (!originals.some((record) => has(record, field))) {
        console.warn(
          `${host.element.localName}: no record has the field "${field}". ${adviceOn(field, Object(first))}`,
        );
      }
    }
  };
  host.afterChange({ of: [cols.leaves, store.set], run: check });
  return {};
}
