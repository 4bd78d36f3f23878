import { ColumnState } from '../columns/column-state';
import { RowRef } from './row-ref';

/** What a cell holds. `plain` is text and nothing else, which needs no element of its own. */
export type CellContent = 'plain' | 'text' | 'template' | 'boolean' | 'image' | 'editor' | 'summary';

/** A run of a cell's text. */
export interface TextPiece {
  readonly text: string;
  readonly classes: string;
}

export interface CellDecoration {
  /** Each after a space. */
  readonly classes?: string;
  /** They stand for the text of a cell whose content is `text`. */
  readonly pieces?: readonly TextPiece[];
}

export type DecorateCell<T> = (column: ColumnState<T>, content: CellContent) => CellDecoration | undefined;

/** How a feature changes the look of records' cells. */
export interface CellDecorator<T> {
  /** Asked once each time that a row renders. `record` has what is being typed. It and its result may read signals. */
  cellsOf(row: RowRef<T>, record: T): DecorateCell<T> | undefined;
  /** Each after a space. Asked at each scroll step, so it may depend on where the row stands. */
  rowClassesOf?(row: RowRef<T>): string;
}
