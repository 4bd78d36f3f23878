import { GridColumnDataType } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';

export interface ImportOptions {
  /** The row with the column names, as a spreadsheet and the messages number it; or 0 when there is none. */
  readonly headerRow?: number;
  /** Settles what the file does not: whether 1.234 has decimals, whether 01/02/2024 is in January, and what $ is. */
  readonly locale?: string;
  /** By header, in place of the type that is found. */
  readonly columnTypes?: Readonly<Record<string, GridColumnDataType>>;
  /** Cancels the import when it is aborted. */
  readonly signal?: AbortSignal;
  /** Gets whole percentages that rise to 100. */
  readonly onProgress?: (percent: number) => void;
}

/** A column of an imported file, ready to bind to an `igx-column`. */
export interface ICsvColumn {
  /** The key of the column's values in the records. */
  readonly field: string;
  /** The column's title in the file. */
  readonly header: string;
  /** The type that all of its values have. */
  readonly dataType: GridColumnDataType;
  /** For a column of numbers: the format that shows the digits of the file, and the currency if its sign tells. */
  readonly pipeArgs?: { readonly currencyCode?: string; readonly digitsInfo?: string };
}

/** The records and columns of an imported file. */
export interface ICsvImportResult {
  /** A record for each row that is not empty. */
  readonly data: Record<string, Untyped>[];
  /** The columns, in the order of the file. */
  readonly columns: ICsvColumn[];
  /** What was left out or left as text, and why. Show them to whoever chose the file. */
  readonly warnings: string[];
}
