import { GridFeature, GridParts, HeaderRow } from 'kindling-ui/grids/kernel';
import { FilterRowComponent } from './filter-row.component';

/** Whether filtering goes by the headers' menus. A multi-row layout has no place for a filter row. */
export function usesMenus<T>({ settings, cols }: Pick<GridParts<T>, 'settings' | 'cols'>): boolean {
  return settings.filterMode === 'excelStyleFilter' || cols.arrangement().hasLayouts;
}

/** The quick filter under the headers. It is part of the first paint, so it does not load on demand. */
export function filterRow<T>(parts: GridParts<T>): GridFeature<T> {
  const { settings, filterer, navigation } = parts;
  const row: HeaderRow = {
    component: FilterRowComponent,
    keys: { Delete: () => filterer.clear(navigation.activeColumn()?.field ?? '') },
  };
  return { headerRow: () => (settings.allowFiltering && !usesMenus(parts) ? row : undefined) };
}
