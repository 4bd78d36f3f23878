import { BACKUP_STRINGS } from 'kindling-ui/grids/backup/strings';
import { stringsOf } from 'kindling-ui/grids/kernel';
import { Untyped, fieldReader, fill, isEqual, toText } from 'kindling-ui/internal';
import { BackedGrid } from './backed-grid';
import { readValue, storeValue } from './stored-values';

/** Sentences that say why a record's restored change needs a look. None when it does not. */
export function doubtsAbout({ parts, doubts }: BackedGrid, key: unknown): string[] {
  const { store, pending, cols, formats } = parts;
  const doubt = doubts().get(key);
  const record: Untyped = doubt && pending.typeOf(key) && store.current().set.originals[store.indexOf(key)];
  if (!doubt || !record) {
    return [];
  }
  const strings = stringsOf(parts.host, BACKUP_STRINGS);
  const changed = Object.entries(doubt.original ?? {}).flatMap(([field, stored]) => {
    const column = cols.byField(field);
    const now = fieldReader(field)(record);
    const textOf = (value: unknown): string =>
      (column ? formats.valueText(column, value, record) : toText(value)) || parts.host.strings().igx_grid_blank;
    return isEqual(readValue(storeValue(now)), readValue(stored))
      ? []
      : fill(strings.igx_backup_changed, column?.title() ?? field, textOf(readValue(stored)), textOf(now));
  });
  return [
    ...changed,
    ...(doubt.hasNewKey ? [strings.igx_backup_new_key] : []),
    ...(doubt.hasLostClass ? [strings.igx_backup_check_values] : []),
  ];
}

/** The keys of the records that are marked. */
export function doubtedKeys(grid: BackedGrid): unknown[] {
  return [...grid.doubts().keys()].filter((key) => doubtsAbout(grid, key).length > 0);
}
