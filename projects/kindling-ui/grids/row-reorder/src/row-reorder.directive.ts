import { Directive, EventEmitter, Input, Output, booleanAttribute } from '@angular/core';
import { CancelableEventArgs } from 'kindling-ui/core';
import { DragHandleComponent } from 'kindling-ui/grids/drag-handles';
import { RowControl, installFeature } from 'kindling-ui/grids/kernel';
import { HANDLE_WIDTH } from 'kindling-ui/grids/row-drag';
import { reactive } from 'kindling-ui/internal';
import { DropLineComponent } from './drop-line.component';
import { IRowReorderEventArgs, RowReorder, reorders } from './row-reorder';

const HANDLE: RowControl = { width: HANDLE_WIDTH, component: DragHandleComponent };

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
    installFeature((parts) => {
      const reorder = new RowReorder(parts, this);
      reorders.set(parts, reorder);
      return {
        // A draggable row has its handle already.
        rowControl: () => (reorder.isEnabled() && !parts.settings.rowDraggable ? HANDLE : undefined),
        overlay: () => DropLineComponent,
        // An empty grid has only its header to put rows down on.
        keyMaps: { row: { ...reorder.keys, ...reorder.pickUpKeys }, header: reorder.pickUpKeys },
      };
    });
  }
}
