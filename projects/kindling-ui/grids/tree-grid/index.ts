export * from './src/group-by-area.component';
export type { ITreeGridAggregation } from './src/grouped-records';
export * from './src/tree-grid-grouping.pipe';
export * from './src/tree-grid.component';
export * from './src/tree-grid.module';
