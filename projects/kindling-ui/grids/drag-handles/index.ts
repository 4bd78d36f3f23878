// It loads on demand for `rowDraggable`, so nothing that every grid has may import it statically.
export { DragHandleComponent } from './src/drag-handle.component';
export { LiftedRows, RowDrag, rowDragOf } from './src/row-drag';
