import { Type } from '@angular/core';
import { ColumnType, IGroupingExpression } from 'kindling-ui/core';
import { FieldReader } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { SortType } from '../data/measures';

/** How one level of groups is told apart. */
export interface GroupLevel {
  readonly expression: IGroupingExpression;
  readonly column: ColumnType | undefined;
  readonly read: FieldReader;
  /** Whether the app decides what is together. */
  readonly hasOwnComparer: boolean;
  areTogether(a: unknown, b: unknown): boolean;
  /** The same text for all values of one group, and another for any other field or group. */
  identify(value: unknown): string;
}

/** Which fields a grid is grouped by. `grids/grouping` has the class, for the grids that can group. */
export interface Grouper<T> {
  expressions(): IGroupingExpression[];
  levels(): readonly GroupLevel[];
  /** The component that fills a group's row. It loads on demand. */
  rowView(): Type<unknown> | undefined;
  isGrouped(field: string): boolean;
  hides(column: ColumnState<T>): boolean;
  sortTypeOf(field: string): SortType;
  groupBy(change: IGroupingExpression): void;
  clear(fields?: string | string[]): void;
  setGrouped(column: ColumnState<T>, grouped: boolean): void;
  apply(expressions: IGroupingExpression[]): void;
}
