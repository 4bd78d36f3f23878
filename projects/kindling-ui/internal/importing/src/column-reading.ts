import { GridColumnDataType } from 'kindling-ui/core';
import { DateOrder, DecimalMark } from 'kindling-ui/internal/reading';
import { Decimals } from './decimals';
import { ImportJob } from './import-job';

/** Something that the user should know about one of a column's texts. */
export interface Remark {
  readonly text: string;
  /** Goes on from `"x" in row 2 of the column "a"`. */
  readonly message: string;
  readonly option?: 'locale' | 'columnTypes';
}

export interface TypedValues {
  readonly dataType: GridColumnDataType;
  readonly currencyCode?: string;
  readonly decimals?: Decimals;
  /** In the order of the texts. */
  readonly values: readonly unknown[];
  /** What was assumed. */
  readonly remark?: Remark;
}

/** A column's values, or the first text that keeps it from its type. */
export type ColumnReading = TypedValues | { readonly obstacle: Remark };

/** What the columns of a file prove together, for one that proves nothing itself. */
export interface FileHabits {
  mark(): DecimalMark | undefined;
  order(): DateOrder | undefined;
  /** Where commas separate the values, they are hardly decimal marks. */
  readonly isCommaSeparated: boolean;
}

export interface ColumnContext {
  readonly job: ImportJob;
  readonly habits: FileHabits;
  /** The type that the app has asked for. */
  readonly wanted?: GridColumnDataType;
}

/** Reads columns of numbers, of dates or of booleans from their texts, none of which is empty. */
export interface ColumnKind {
  readonly types: readonly GridColumnDataType[];
  /** Whether a text could be one of its values. */
  fits(text: string, locale: string): boolean;
  read(texts: readonly string[], context: ColumnContext): Promise<ColumnReading>;
}

export function obstacleAt(text: string, message: string, option: Remark['option'] = 'columnTypes'): ColumnReading {
  return { obstacle: { text, message, option } };
}
