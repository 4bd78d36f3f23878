import { IgxExporterOptionsBase } from 'kindling-ui/core';

/** The kinds of delimited file: `CSV` has commas, and the others have tabs. */
export enum CsvFileTypes {
  CSV,
  TSV,
  TAB,
}

/** The settings of an export to an `.xlsx` workbook. */
export class IgxExcelExporterOptions extends IgxExporterOptionsBase {
  /** The name on the sheet's tab. */
  worksheetName = 'Sheet1';
  /** Keeps the header in view while the sheet scrolls. */
  freezeHeaders = false;
  /** In characters, for all columns. Without one, they are as wide as in the grid. */
  columnWidth?: number;

  /** @internal */
  get extension(): string {
    return '.xlsx';
  }
}

/** The settings of an export to delimited text. */
export class IgxCsvExporterOptions extends IgxExporterOptionsBase {
  /** Without one, a comma for CSV and a tab for the others. */
  valueDelimiter?: string;

  constructor(
    fileName: string,
    /** Decides the extension and the default delimiter. */
    public fileType = CsvFileTypes.CSV,
  ) {
    super(fileName);
  }

  /** @internal */
  get extension(): string {
    return ['.csv', '.tsv', '.tab'][this.fileType];
  }
}
