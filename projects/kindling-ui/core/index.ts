export * from './src/columns';
export * from './src/events';
export { IgxFilteringOperand, type IFilteringOperation } from './src/filtering/filtering-operand';
export * from './src/filtering/date-operands';
export * from './src/filtering/expressions-tree';
export * from './src/filtering/value-operands';
export * from './src/i18n';
export * from './src/sorting';
