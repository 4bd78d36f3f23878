export { Alphabet } from './src/alphabet';
export { type ColumnValues, readColumn } from './src/column-values';
export { sortByRanks } from './src/ranked-sort';
