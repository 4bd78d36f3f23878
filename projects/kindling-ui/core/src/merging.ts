import { FieldReader, Untyped, fieldReader, isEqual } from 'kindling-ui/internal';

/** With `onSort`, only the columns that the grid is sorted or grouped by merge their cells. */
export const GridCellMergeMode = { always: 'always', onSort: 'onSort' } as const;
export type GridCellMergeMode = (typeof GridCellMergeMode)[keyof typeof GridCellMergeMode];

/** Decides which neighbouring cells of a column are shown as one. */
export interface IGridMergeStrategy {
  /** Whether a cell continues the one above it. A tree grid passes `{ data, key, level, parent }` for each record. */
  comparer(previous: Untyped, record: Untyped, field: string): boolean;
}

/** No argument of `comparer`, since that would be lost in a subclass's call of `super`. */
let readerOf: (field: string) => FieldReader = fieldReader;

/** Has the built-in strategies read values as a grid does, while `compare` runs. */
export function ɵwithReaders(readers: typeof readerOf, compare: () => boolean): boolean {
  const before = readerOf;
  readerOf = readers;
  try {
    return compare();
  } finally {
    readerOf = before;
  }
}

/** Merges equal values. */
export class DefaultMergeStrategy implements IGridMergeStrategy {
  comparer(previous: Untyped, record: Untyped, field: string): boolean {
    const read = readerOf(field);
    return isEqual(read(previous) ?? null, read(record) ?? null);
  }
}

/** Merges equal values in a tree grid, whatever their levels. */
export class DefaultTreeGridMergeStrategy extends DefaultMergeStrategy {
  override comparer(previous: Untyped, record: Untyped, field: string): boolean {
    return super.comparer(previous.data, record.data, field);
  }
}

/** Merges equal values in a tree grid only at the same level. */
export class ByLevelTreeGridMergeStrategy extends DefaultTreeGridMergeStrategy {
  override comparer(previous: Untyped, record: Untyped, field: string): boolean {
    return previous.level === record.level && super.comparer(previous, record, field);
  }
}
