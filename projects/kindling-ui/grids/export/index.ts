export { CsvFileTypes, IgxCsvExporterOptions, IgxExcelExporterOptions } from './src/exporter-options';
export { IgxCsvExporterService, IgxExcelExporterService } from './src/exporters';
