export * from './src/drag-session';
export * from './src/ghost';
