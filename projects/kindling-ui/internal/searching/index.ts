export * from './src/held-keys';
export * from './src/typed-search';
