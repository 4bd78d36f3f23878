import { DOCUMENT, Injectable, LOCALE_ID, NgZone, inject, untracked } from '@angular/core';
import { IgxBaseExporter, IgxExporterOptionsBase } from 'kindling-ui/core';
import type { GridType } from 'kindling-ui/grids/kernel';
import { Untyped, misuse } from 'kindling-ui/internal';
import type { ExportJob, ExportTable } from './export-table';
import { IgxCsvExporterOptions, IgxExcelExporterOptions } from './exporter-options';

/** The browser needs the address for as long as it takes to start the download. */
const KEEP_URL_MS = 60_000;

type TableSource = (tables: typeof import('./export-table'), job: ExportJob) => Promise<ExportTable>;

/** What both exporters share. The code that writes files is loaded on the first export. */
abstract class FileExporter<Options extends IgxExporterOptionsBase> extends IgxBaseExporter<Options> {
  private readonly page = inject(DOCUMENT);
  private readonly zone = inject(NgZone);
  private readonly locale = inject(LOCALE_ID);
  private readonly running = new Set<AbortController>();

  /** Gives the file, or null when the export was cancelled. */
  export(grid: GridType, options: Options): Promise<File | null> {
    if (!grid?.parts) {
      throw misuse('IgxExporter', 'export() got no grid.', 'Pass a grid component, or use exportData() for an array.');
    }
    return this.run(options, (tables, job) => untracked(() => tables.tableOfGrid(grid.parts, options, this, job)));
  }

  /** Exports records with no grid: a column for each field. */
  exportData(data: readonly Untyped[], options: Options): Promise<File | null> {
    if (!Array.isArray(data)) {
      throw misuse('IgxExporter', 'exportData() got no array.', 'Pass the records.');
    }
    return this.run(options, async (tables) => tables.tableOfRecords([...data], this.locale, this));
  }

  /** Stops the exports that are under way. */
  cancel(): void {
    this.running.forEach((controller) => controller.abort());
  }

  protected abstract write(table: ExportTable, options: Options, job: ExportJob): Promise<Blob>;

  /** Outside the zone, which would check the app after each slice of the work. */
  private async run(options: Options, source: TableSource): Promise<File | null> {
    if (!options?.extension) {
      throw misuse('IgxExporter', 'it got no options.', 'Pass an IgxExcelExporterOptions or IgxCsvExporterOptions.');
    }
    const controller = new AbortController();
    let percent = -1;
    const progress = (share: number): void => {
      if (Math.floor(share * 100) > percent) {
        percent = Math.floor(share * 100);
        this.zone.run(() => this.exportProgress.emit(percent));
      }
    };
    const job = { signal: controller.signal, progress };
    this.running.add(controller);
    try {
      const blob = await this.zone.runOutsideAngular(async () =>
        this.write(await source(await import('./export-table'), job), options, job),
      );
      controller.signal.throwIfAborted();
      const { fileName, extension } = options;
      const name = (fileName || 'ExportedData') + (fileName?.toLowerCase().endsWith(extension) ? '' : extension);
      const file = new File([blob], name, { type: blob.type });
      progress(1);
      if (options.download) {
        this.download(file);
      }
      this.exportEnded.emit({ file, owner: this });
      return file;
    } catch (error) {
      if (controller.signal.aborted) {
        return null;
      }
      throw error;
    } finally {
      this.running.delete(controller);
    }
  }

  private download(file: File): void {
    const link = Object.assign(this.page.createElement('a'), { href: URL.createObjectURL(file), download: file.name });
    link.click();
    this.zone.runOutsideAngular(() => setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS));
  }
}

/** Writes a grid or an array of records to an `.xlsx` workbook. */
@Injectable({ providedIn: 'root' })
export class IgxExcelExporterService extends FileExporter<IgxExcelExporterOptions> {
  protected async write(table: ExportTable, options: IgxExcelExporterOptions, job: ExportJob): Promise<Blob> {
    return (await import('./xlsx-writer')).writeXlsx(table, options, job);
  }
}

/** Writes a grid or an array of records to delimited text. */
@Injectable({ providedIn: 'root' })
export class IgxCsvExporterService extends FileExporter<IgxCsvExporterOptions> {
  protected async write(table: ExportTable, options: IgxCsvExporterOptions, job: ExportJob): Promise<Blob> {
    return (await import('./csv-writer')).writeCsv(table, options, job);
  }
}
