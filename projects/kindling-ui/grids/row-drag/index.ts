export { HANDLE_WIDTH, draggableRows } from './src/drag-feature';
export { IgxDragIndicatorIconDirective, IgxRowDragGhostDirective } from './src/row-drag.directives';
