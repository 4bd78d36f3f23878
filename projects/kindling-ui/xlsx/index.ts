export * from './src/import-xlsx';
export * from './src/types';
