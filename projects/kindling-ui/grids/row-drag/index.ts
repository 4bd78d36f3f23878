export { moveRecords } from './src/move-records';
export {
  IgxDragIndicatorIconDirective,
  IgxRowDragDirective,
  IgxRowDragGhostDirective,
  IgxRowReorderDirective,
} from './src/row-drag.directives';
export { type IRowReorderEventArgs } from './src/row-reorder';
