import { ComponentLoader, GridFeature, GridParts } from 'kindling-ui/grids/kernel';

const loadMenu: ComponentLoader = async () => (await import('./filter-menu.component')).FilterMenuComponent;
const loadBar: ComponentLoader = async () => (await import('./hidden-filters.component')).HiddenFiltersComponent;

/** The Excel-style menu of a column's header. */
export function filterMenu<T>({ filterRow }: GridParts<T>): GridFeature<T> {
  return { lazyOverlay: () => !!filterRow.menuColumn() && loadMenu };
}

/** The bar that names the hidden columns with a filter. */
export function hiddenFilters<T>({ filterRow }: GridParts<T>): GridFeature<T> {
  return { lazyOverlay: () => filterRow.hiddenFiltered().length > 0 && loadBar };
}
