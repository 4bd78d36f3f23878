import { GridColumnDataType } from 'kindling-ui/core';
import { Decimals } from './decimals';

/** A longer text is no number or date, and could overflow the stack of a regular expression. */
export const MAX_VALUE_LENGTH = 400;

/** A cell whose type the file itself gives, as a workbook does. Dates and times are ISO text, and a `string` is a code. */
export interface TypedCell {
  readonly dataType: GridColumnDataType;
  readonly value: number | boolean | string;
  /** The sign or code in its format. */
  readonly currency?: string;
  /** Those that its format shows, if it has a set number. */
  readonly decimals?: Decimals;
}

/** An empty cell is ''. */
export type Cell = string | TypedCell;

/** A row that is not empty. */
export interface SourceRow {
  /** From 1, as a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

export function textOf(cell: Cell | undefined): string {
  if (typeof cell !== 'object') {
    return cell ?? '';
  }
  return cell.dataType === 'boolean' ? String(cell.value).toUpperCase() : String(cell.value);
}

/** How far a row reaches, without the empty cells at its end. */
export function reachOf({ cells }: SourceRow): number {
  return cells.findLastIndex(Boolean) + 1;
}
