export * from './src/animation';
export * from './src/choices';
export * from './src/columns';
export * from './src/data-source';
export * from './src/data-util';
export * from './src/dates';
export * from './src/events';
export { IgxFilteringOperand, type IFilteringOperation } from './src/filtering/filtering-operand';
export * from './src/filtering/date-operands';
export * from './src/filtering/entities';
export * from './src/filtering/expressions-tree';
export * from './src/filtering/value-operands';
export * from './src/filtering/strategies';
export * from './src/grouping';
export * from './src/exporting';
export * from './src/i18n';
export * from './src/saving';
export * from './src/sorting';
export * from './src/controls';
export * from './src/merging';
export * from './src/overlay';
export type { Attempt as ɵAttempt, Batch as ɵBatch } from './src/transactions/batch';
export type { Change as ɵChange } from './src/transactions/changes';
export * from './src/transactions/hierarchical-transaction.service';
export * from './src/transactions/transaction.service';
export * from './src/transactions/types';

// For the grids and the query builder only: no promise to apps.
export { operandFor as ɵoperandFor } from './src/filtering/operand-for';
