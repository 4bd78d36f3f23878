import { ICsvImportResult, ImportOptions } from 'kindling-ui/internal/importing';

/** Settings for `importXlsx`. What is left out is found from the workbook. */
export interface IXlsxImportOptions extends ImportOptions {
  /** A name, or an index into the result's `sheets`. Without one, the first visible sheet that has cells is read. */
  readonly sheet?: string | number;
}

/** The records and columns of one sheet, with the names of all sheets. */
export interface IXlsxImportResult extends ICsvImportResult {
  /** The name of the sheet that was read. */
  readonly sheet: string;
  /** The names of the visible sheets, and then of the hidden ones. */
  readonly sheets: string[];
}

/** Its message names the cause and the fix. */
export class XlsxImportError extends Error {
  /** The name of the class, which survives minifying. */
  override readonly name = 'XlsxImportError';

  /** `option` is the one that would settle it, and `sheets` are those to choose from, for an app that asks the user. */
  constructor(
    message: string,
    /** The option that would settle the problem, for an app that asks the user. */
    readonly option?: keyof IXlsxImportOptions,
    /** The sheets that a user can choose from. */
    readonly sheets: readonly string[] = [],
  ) {
    super(`importXlsx: ${message}`);
  }
}
