export * from './src/drag/move-record';
export * from './src/templates';
export * from './src/tree-node.component';
export * from './src/tree.component';
export * from './src/tree.module';
export * from './src/types';
