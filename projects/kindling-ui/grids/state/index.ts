export { IgxGridStateDirective } from './src/grid-state.directive';
export { type GridFeatures, type IGridState, type IGridStateOptions } from './src/state-format';
