import { ComponentLoader, GridFeature, GridParts } from 'kindling-ui/grids/kernel';

const loadDialog: ComponentLoader = async () => (await import('./advanced-dialog.component')).AdvancedDialogComponent;

/** The dialog of the advanced filter. */
export function advancedFilter<T>({ filterRow }: GridParts<T>): GridFeature<T> {
  return { lazyOverlay: () => !!filterRow.advancedDialog() && loadDialog };
}
