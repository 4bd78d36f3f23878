import { CancelableEventArgs, IBaseEventArgs, IFilteringExpressionsTree, ISortingExpression } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import type { IgxColumnComponent } from './columns/column.component';
import type { GridBase } from './grid-base';

/** What all grids have in common. */
export type GridType<T = Untyped> = GridBase<T>;

export interface RowType<T = Untyped> {
  /** The row's place among the filtered, sorted rows when this object was made. */
  readonly index: number;
  /** The value of the grid's `primaryKey`, or the record itself without one. */
  readonly key: Untyped;
  readonly data: T;
  readonly cells: CellType<T>[];
  readonly grid: GridType<T>;
}

export interface CellType<T = Untyped> {
  readonly value: Untyped;
  readonly row: RowType<T>;
  readonly column: IgxColumnComponent<T>;
  readonly grid: GridType<T>;
  readonly id: { rowID: Untyped; columnID: number; rowIndex: number };
  readonly active: boolean;
  /** Makes this the active cell, scrolls to it and focuses the grid. */
  activate(): void;
}

export interface IgxCellTemplateContext<T = Untyped> {
  $implicit: Untyped;
  cell: CellType<T>;
}

export interface IgxColumnTemplateContext<T = Untyped> {
  $implicit: IgxColumnComponent<T>;
  column: IgxColumnComponent<T>;
}

export interface IGridCellEventArgs<T = Untyped> extends IBaseEventArgs {
  cell: CellType<T>;
  event: Event;
}

export interface IActiveNodeChangeEventArgs {
  /** The row's index, or -1 for the header. */
  row: number;
  /** The column's visible index. */
  column: number;
  tag: 'headerCell' | 'dataCell';
}

export interface ISortingEventArgs extends IBaseEventArgs, CancelableEventArgs {
  sortingExpressions: ISortingExpression[];
}

export interface IFilteringEventArgs extends IBaseEventArgs, CancelableEventArgs {
  filteringExpressions: IFilteringExpressionsTree;
}
