import { ICsvColumn, ICsvImportResult, ImportOptions } from 'kindling-ui/internal/importing';

export type { ICsvColumn, ICsvImportResult };

/** Settings for `importCsv`. What is left out is found from the file. */
export interface ICsvImportOptions extends ImportOptions {
  /** For a file that is not UTF-8 and has no byte-order mark: a label such as `windows-1252` or `shift_jis`. */
  readonly encoding?: string;
  /** Without one, the file's own is found: a comma, semicolon, tab or bar. */
  readonly delimiter?: string;
}

/** Its message names the cause and the fix. */
export class CsvImportError extends Error {
  /** The name of the class, which survives minifying. */
  override readonly name = 'CsvImportError';

  /** `option` is the one that would settle it, for an app that asks the user. */
  constructor(
    message: string,
    /** The option that would settle the problem, for an app that asks the user. */
    readonly option?: keyof ICsvImportOptions,
  ) {
    super(`importCsv: ${message}`);
  }
}
