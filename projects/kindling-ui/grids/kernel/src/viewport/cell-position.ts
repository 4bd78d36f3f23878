import { ColumnState } from '../columns/column-state';

export const HEADER_ROW = -1;
export const FILTER_ROW = -2;

export interface CellPosition<T> {
  /** An index among the visible rows, `HEADER_ROW` or `FILTER_ROW`. */
  readonly row: number;
  /** An index among the visible columns. */
  readonly column: number;
  /** The column group, when its header is meant. */
  readonly group?: ColumnState<T>;
}
