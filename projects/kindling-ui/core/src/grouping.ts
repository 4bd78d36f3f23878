import { Untyped } from 'kindling-ui/internal';
import { ColumnType } from './columns';
import { ISortingExpression } from './sorting';

/** One level of grouping: a field, and the order of its groups. */
export interface IGroupingExpression extends ISortingExpression {
  /** Returns 0 for two values that belong in one group. They must be neighbours in the sorted order. */
  groupingComparer?: (a: Untyped, b: Untyped, recordA: Untyped, recordB: Untyped) => number;
}

/** One group of a grid's records. */
export interface IGroupByRecord<T = Untyped> {
  /** The level of grouping that made the group. */
  readonly expression: IGroupingExpression;
  /** The column that is grouped by, if the grid has it. */
  readonly column: ColumnType | undefined;
  /** 0 for the outermost groups. */
  readonly level: number;
  /** The value that the group's records share. */
  readonly value: Untyped;
  /** How many records it has, which is cheaper than `records.length`. */
  readonly count: number;
  /** The group's records, with those of its inner groups. */
  readonly records: T[];
  /** The groups of the next level. */
  readonly groups: IGroupByRecord<T>[];
  /** The group around this one, or undefined for an outermost one. */
  readonly groupParent: IGroupByRecord<T> | undefined;
}

/** One line of a column's summary. */
export interface IgxSummaryResult {
  /** Identifies the result, such as `sum`, for `disabledSummaries`. */
  key: string;
  /** The text before the value. */
  label: string;
  /** The value, before it is formatted. */
  summaryResult: Untyped;
  /** Shows the result in the column's format. */
  defaultFormatting?: boolean;
}

/** Whether summaries are shown for the whole grid, for its groups and tree levels, or both. */
export const GridSummaryCalculationMode = {
  rootLevelOnly: 'rootLevelOnly',
  childLevelsOnly: 'childLevelsOnly',
  rootAndChildLevels: 'rootAndChildLevels',
} as const;
export type GridSummaryCalculationMode = (typeof GridSummaryCalculationMode)[keyof typeof GridSummaryCalculationMode];
