import { GridFeature, GridParts, LazyCode } from 'kindling-ui/grids/kernel';

const drag = /* @__PURE__ */ new LazyCode(() => import('./header-drag.component'));

/** Moves and resizes columns by pointer. */
export function headerDrag<T>({ host, cols, mover }: GridParts<T>): GridFeature<T> {
  return {
    overlay: () =>
      cols.visible().some((column) => column.resizable || mover.canDrag(column))
        ? drag.load(host)?.HeaderDragComponent
        : undefined,
  };
}
