// What the importers share: from rows of cells to typed records.
export * from './src/cells';
export { isCurrencySign } from './src/currency-columns';
export type { Decimals } from './src/decimals';
export * from './src/header';
export * from './src/import-job';
export * from './src/records';
export * from './src/types';
