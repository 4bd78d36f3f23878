import { ColumnState, GridParts } from 'kindling-ui/grids/kernel';

/** The columns whose filter a user could clear, but cannot see. */
export function hiddenFiltered<T>(needs: Pick<GridParts<T>, 'settings' | 'cols' | 'filterer'>): ColumnState<T>[] {
  const { settings, cols, filterer } = needs;
  const columns = settings.allowFiltering ? cols.leaves() : [];
  return columns.filter(
    ({ field, filterable, visibleIndex }) => visibleIndex < 0 && filterable && filterer.treeFor(field),
  );
}
