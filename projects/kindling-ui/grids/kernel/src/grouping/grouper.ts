import { Type } from '@angular/core';
import { ColumnType, IGroupingExpression } from 'kindling-ui/core';
import { FieldReader } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { Group } from '../data/group';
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
  /** The components that fill a group's row and the group area. They load on demand. */
  views(): { readonly GroupRowComponent: Type<unknown>; readonly GroupChipsComponent: Type<unknown> } | undefined;
  /** What users know a group's column and its value as. */
  namesOf(group: Group<T>): [column: string, value: string];
  isGrouped(field: string): boolean;
  hides(column: ColumnState<T>): boolean;
  sortTypeOf(field: string): SortType;
  groupBy(change: IGroupingExpression): void;
  clear(fields?: string | string[]): void;
  setGrouped(column: ColumnState<T>, grouped: boolean): void;
  apply(expressions: IGroupingExpression[]): void;
}
