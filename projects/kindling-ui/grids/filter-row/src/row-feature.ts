import { computed } from '@angular/core';
import { GridFeature, GridParts, LazyCode } from 'kindling-ui/grids/kernel';
import { EmptyRowComponent } from './empty-row.component';

const row = /* @__PURE__ */ new LazyCode(() => import('./filter-row.component'));

/** Whether filtering goes by the headers' menus. A multi-row layout has no place for a filter row. */
export function usesMenus<T>({ settings, cols }: Pick<GridParts<T>, 'settings' | 'cols'>): boolean {
  return settings.filterMode === 'excelStyleFilter' || cols.arrangement().hasLayouts;
}

/** The quick filter under the headers. */
export function filterRow<T>(parts: GridParts<T>): GridFeature<T> {
  const { settings, host, filterer, navigation } = parts;
  const isShown = computed(() => settings.allowFiltering && !usesMenus(parts));
  const keys = { Delete: (): void => filterer.clear(navigation.activeColumn()?.field ?? '') };
  return {
    headerRow: computed(() =>
      isShown() ? { component: row.load(host)?.FilterRowComponent ?? EmptyRowComponent, keys } : undefined,
    ),
  };
}
