export * from './src/import-csv';
export * from './src/types';
