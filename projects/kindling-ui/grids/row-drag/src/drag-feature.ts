import { computed } from '@angular/core';
import { GridFeature, GridParts, LazyCode } from 'kindling-ui/grids/kernel';

/** In pixels. */
export const HANDLE_WIDTH = 32;

const handles = /* @__PURE__ */ new LazyCode(() => import('kindling-ui/grids/drag-handles'));

/** Serves `rowDraggable`. */
export function draggableRows<T>({ settings, host }: GridParts<T>): GridFeature<T> {
  return {
    rowControl: computed(() =>
      settings.rowDraggable ? { width: HANDLE_WIDTH, component: handles.load(host)?.DragHandleComponent } : undefined,
    ),
  };
}
