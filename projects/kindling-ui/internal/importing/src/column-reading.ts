import { GridColumnDataType } from 'kindling-ui/core';
import { getOrCreate } from 'kindling-ui/internal';
import { DateOrder, DecimalMark } from 'kindling-ui/internal/reading';
import { Decimals } from './decimals';
import { ImportJob } from './import-job';

/** Enough for each day of a century. A map of a million different texts would hold the page whenever it grows. */
const REMEMBERED_TEXTS = 40_000;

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

/** Reads a text only once where a column repeats it. */
export function remembering<Reading>(read: (text: string) => Reading): (text: string) => Reading {
  const readings = new Map<string, Reading>();
  return (text) => {
    if (readings.size === REMEMBERED_TEXTS) {
      readings.clear();
    }
    return getOrCreate(readings, text, () => read(text));
  };
}

export function obstacleAt(text: string, message: string, option: Remark['option'] = 'columnTypes'): ColumnReading {
  return { obstacle: { text, message, option } };
}
