import { ComponentLoader, GridFeature, GridParts } from 'kindling-ui/grids/kernel';

const loadDrag: ComponentLoader = async () => (await import('./header-drag.component')).HeaderDragComponent;

/** Moves and resizes columns by pointer. */
export function headerDrag<T>({ cols, mover }: GridParts<T>): GridFeature<T> {
  return { lazyOverlay: () => cols.visible().some((column) => column.resizable || mover.canDrag(column)) && loadDrag };
}
