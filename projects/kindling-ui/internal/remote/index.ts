// What the grids and the data sources share for talking to a server. Nothing here is a promise to apps.
export * from './src/answers';
export * from './src/asker';
export * from './src/conditions';
export * from './src/failures';
export * from './src/grid-query';
export { asLabel, fieldOnServer } from './src/lookup-query';
export * from './src/lookup-refusals';
export type * from './src/protocol';
export * from './src/responses';
export * from './src/settling';
export * from './src/sheet-place';
export * from './src/source-selection';
export * from './src/source-strings';
