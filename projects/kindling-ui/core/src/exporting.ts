// What a grid's events tell of an export. The exporters themselves are in `grids/export`.
import { EventEmitter } from '@angular/core';
import { Untyped } from 'kindling-ui/internal';
import { CancelableEventArgs, IBaseEventArgs } from './events';

/** A column is about to be exported. Cancel it to leave the column out. */
export interface IColumnExportingEventArgs extends IBaseEventArgs, CancelableEventArgs {
  /** A handler may change it. */
  header: string;
  /** The column's field. */
  readonly field: string;
  /** The column's place among those offered for export, from 0. */
  readonly columnIndex: number;
  /** Set it to export values as the data has them. */
  skipFormatter: boolean;
}

/** A row is about to be exported. Cancel it to leave the row out. */
export interface IRowExportingEventArgs extends IBaseEventArgs, CancelableEventArgs {
  /** A copy of the record, which a handler may change. */
  rowData: Untyped;
  /** The row's place in the export, from 0. */
  readonly rowIndex: number;
}

/** Hands out the result of an export. */
export interface IExportEndedEventArgs extends IBaseEventArgs {
  /** The file that was written. */
  readonly file: File;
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

/** What both exporters offer. */
export abstract class IgxBaseExporter<Options extends IgxExporterOptionsBase = IgxExporterOptionsBase> {
  /** Emits for each column. A handler may rename it or leave it out. */
  readonly columnExporting = new EventEmitter<IColumnExportingEventArgs>();
  /** Emits for each record. A handler may change its copy or leave it out. */
  readonly rowExporting = new EventEmitter<IRowExportingEventArgs>();
  /** From 0 to 100. */
  readonly exportProgress = new EventEmitter<number>();
  /** Emits the file once it is written. */
  readonly exportEnded = new EventEmitter<IExportEndedEventArgs>();

  /** Gives the file, or null when the export was cancelled. */
  abstract export(grid: object, options: Options): Promise<File | null>;

  /** Exports records with no grid: a column for each field. */
  abstract exportData(data: readonly Untyped[], options: Options): Promise<File | null>;

  /** Stops the exports that are under way. */
  abstract cancel(): void;
}
