import { ColumnState } from '../columns/column-state';

/** The rows that features put under it count on downward: -2, -3 and so on. */
export const HEADER_ROW = -1;

export interface CellPosition<T> {
  /** An index among the visible rows, or a negative number in the header. */
  readonly row: number;
  /** An index among the visible columns. */
  readonly column: number;
  /** The column group, when its header is meant. */
  readonly group?: ColumnState<T>;
}
