export { type IRowReorderEventArgs } from './src/row-reorder';
export { IgxRowReorderDirective } from './src/row-reorder.directive';
