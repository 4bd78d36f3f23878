import { signal } from '@angular/core';
import { hiddenFiltered, usesMenus } from 'kindling-ui/grids/filter-row';
import { GridFeature, GridParts, HeaderMenu, LazyCode, anyCase } from 'kindling-ui/grids/kernel';

const menu = /* @__PURE__ */ new LazyCode(() => import('./filter-menu.component'));
const bar = /* @__PURE__ */ new LazyCode(() => import('./hidden-filters.component'));

/** The Excel-style menu of a column's header. */
export function filterMenu<T>(parts: GridParts<T>): GridFeature<T> {
  const { settings, host, navigation } = parts;
  const headerMenu: HeaderMenu<T> = {
    column: signal(null),
    isOffered: (column) =>
      settings.allowFiltering && usesMenus(parts) && column.offers('filterable') && !column.columnGroup,
  };
  const open = (): boolean => {
    const column = navigation.activeColumn();
    const hasMenu = !!column && headerMenu.isOffered(column);
    if (hasMenu) {
      headerMenu.column.set(column);
    }
    return hasMenu;
  };
  return {
    headerMenu,
    keyMaps: { header: { ...anyCase({ 'Ctrl+Shift+L': open }), 'Alt+ArrowDown': open } },
    overlay: () => (headerMenu.column() ? menu.load(host)?.FilterMenuComponent : undefined),
  };
}

/** The bar that names the hidden columns with a filter. */
export function hiddenFilters<T>(parts: GridParts<T>): GridFeature<T> {
  return {
    overlay: () => (hiddenFiltered(parts).length > 0 ? bar.load(parts.host)?.HiddenFiltersComponent : undefined),
  };
}
