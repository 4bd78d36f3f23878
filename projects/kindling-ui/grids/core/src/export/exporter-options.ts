/** The kinds of delimited file: `CSV` has commas, and the others have tabs. */
export enum CsvFileTypes {
  CSV,
  TSV,
  TAB,
}

/** The settings that Excel and CSV exports share. */
export abstract class IgxExporterOptionsBase {
  /** Exports hidden columns too. */
  ignoreColumnsVisibility = false;
  /** Exports the rows that the filter hides too. */
  ignoreFiltering = false;
  /** Exports the rows in the order of the data. */
  ignoreSorting = false;
  /** Leaves out the rows that head groups. */
  ignoreGrouping = false;
  /** With false, nothing is downloaded, and the app takes the file from the result. */
  download = true;

  /** The extension is added where it is missing. */
  constructor(
    /** The name of the file. The extension is added. */
    public fileName: string,
  ) {}

  /** @internal */
  abstract get extension(): string;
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
