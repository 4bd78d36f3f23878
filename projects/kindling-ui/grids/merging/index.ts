export { IgxCellMergeDirective } from './src/cell-merge.directive';
