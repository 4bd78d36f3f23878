import { DestroyRef, Directive, EventEmitter, Input, Output, booleanAttribute, untracked } from '@angular/core';
import { CancelableEventArgs } from 'kindling-ui/core';
import {
  GridFeature,
  GridParts,
  RowControl,
  SlotTemplate,
  installFeature,
  installSharedFeature,
  provideSlot,
} from 'kindling-ui/grids/kernel';
import { Untyped, reactive } from 'kindling-ui/internal';
import { DragHandleComponent } from './drag-handle.component';
import { DropLineComponent } from './drop-line.component';
import { rowDragOf } from './row-drag';
import { IRowReorderEventArgs, RowReorder, reorders } from './row-reorder';

const HANDLE: RowControl = { width: 32, component: DragHandleComponent };

function showHandles(parts: GridParts<Untyped>): GridFeature<Untyped> {
  return { rowControl: () => (rowDragOf(parts).isEnabled ? HANDLE : undefined) };
}

/** Brings the code for the grids' `rowDraggable`. */
@Directive({
  selector:
    'igx-grid[rowDraggable], igx-tree-grid[rowDraggable], igx-hierarchical-grid[rowDraggable], igx-row-island[rowDraggable]',
})
export class IgxRowDragDirective {
  constructor() {
    installSharedFeature(showHandles);
  }
}

/** Lets users move rows, by their handles or by keyboard, and changes the data to match. */
@Directive({
  selector:
    'igx-grid[rowReorder], igx-tree-grid[rowReorder], igx-hierarchical-grid[rowReorder], igx-row-island[rowReorder]',
})
export class IgxRowReorderDirective {
  /** Gives each row a handle, and moves the records to where users drop them. */
  @Input({ transform: booleanAttribute }) rowReorder = true;
  /** Rows can move between the grids that have the same name here. */
  @Input() rowReorderGroup: string | null | undefined;
  /** Rows are about to land in this grid. Cancel it to refuse them, or to move the records yourself. */
  @Output() readonly rowReordering = new EventEmitter<IRowReorderEventArgs & CancelableEventArgs>();
  /** Rows have landed. This is the place to save the new order. */
  @Output() readonly rowReordered = new EventEmitter<IRowReorderEventArgs>();

  constructor() {
    reactive(this);
    installSharedFeature(showHandles);
    installFeature((parts) => {
      const reorder = new RowReorder(parts, this);
      reorders.set(parts, reorder);
      untracked(() => rowDragOf(parts).reorder.set(reorder));
      parts.host.injector.get(DestroyRef).onDestroy(() => reorder.destroy());
      // An empty grid has only its header to put rows down on.
      return {
        overlay: DropLineComponent,
        keyMaps: { row: { ...reorder.keys, ...reorder.pickUpKeys }, header: reorder.pickUpKeys },
      };
    });
  }
}

/** What follows the pointer while rows are dragged: `let-record`, and `let-rows="rows"`. */
@Directive({ selector: 'ng-template[igxRowDragGhost]', providers: [provideSlot(IgxRowDragGhostDirective)] })
export class IgxRowDragGhostDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'dragGhost';
}

/** The picture on each row's handle. */
@Directive({ selector: 'ng-template[igxDragIndicatorIcon]', providers: [provideSlot(IgxDragIndicatorIconDirective)] })
export class IgxDragIndicatorIconDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'dragIcon';
}
