export { IgxColumnComponent } from './src/columns/column.component';
export * from './src/columns/templates';
export * from './src/types';

// For the grid components only: no promise to apps.
export { PARENT_GRID as ɵPARENT_GRID } from './src/columns/column.component';
export { GridBase as ɵGridBase } from './src/grid-base';
export { GridViewComponent as ɵGridViewComponent } from './src/view/grid-view.component';
