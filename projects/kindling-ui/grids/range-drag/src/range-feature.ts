import { GridFeature, GridParts, LazyCode } from 'kindling-ui/grids/kernel';

const drag = /* @__PURE__ */ new LazyCode(() => import('./range-drag'));

/** Selects cells by dragging. Its code loads right after the first paint. */
export function rangeDrag<T>(parts: GridParts<T>): GridFeature<T> {
  return {
    listen: () => drag.load(parts.host),
    dragFromCell: (...press) => drag.load(parts.host)?.dragRange(parts, ...press),
  };
}
