import { computed } from '@angular/core';
import { GridFeature, GridParts, LazyCode } from 'kindling-ui/grids/kernel';

const merger = /* @__PURE__ */ new LazyCode(() => import('./cell-merger'));

/** Serves the columns with `merge`. */
export function mergedCells<T>(parts: GridParts<T>): GridFeature<T> {
  return {
    cellDecorator: computed(() =>
      parts.cols.visible().some(({ merge }) => merge) ? merger.load(parts.host)?.mergerFor(parts) : undefined,
    ),
  };
}
