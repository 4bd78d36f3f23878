import { toText } from 'kindling-ui/internal';
import { Pacer } from 'kindling-ui/internal/pacer';
import { guardField, quoteField } from 'kindling-ui/internal/spreadsheet-text';
import type { ExportJob, ExportRow, ExportTable } from './export-table';
import { ExportValue, exportValueOf } from './export-values';
import { CsvFileTypes, IgxCsvExporterOptions } from './exporter-options';
import { isoTextOf } from './iso-text';

/** Most texts are like this, and need neither a guard nor quotes, unless the delimiter is unusual. */
const PLAIN_TEXT = /^[\p{L}\p{N}][^",;\t\r\n]*(?<!\s)$/u;

/** For other programs to read, so in no locale: a decimal point, and ISO dates as the grid's clock shows them. */
function textOf(value: ExportValue): string {
  if (!value) {
    return '';
  }
  switch (value.kind) {
    case 'text':
      return value.text;
    case 'number':
      return toText(value.source).trim();
    case 'boolean':
      return value.yes ? 'TRUE' : 'FALSE';
    default:
      return isoTextOf(value.clockTime, value.kind, ' ');
  }
}

export async function writeCsv(table: ExportTable, options: IgxCsvExporterOptions, job: ExportJob): Promise<Blob> {
  const isCsv = options.fileType === CsvFileTypes.CSV;
  const delimiter = options.valueDelimiter || (isCsv ? ',' : '\t');
  const quote = (text: string): string => {
    // Readers trim a field without quotes. Spreadsheets in many countries split a CSV file at semicolons.
    const needsQuotes = text !== text.trim() || (isCsv && text.includes(';'));
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : quoteField(text, delimiter);
  };
  const hasUsualDelimiter = /^[,;\t]$/.test(delimiter);
  const fieldOf = (value: ExportValue): string => {
    const text = textOf(value);
    const isText = value?.kind === 'text';
    return hasUsualDelimiter && (!isText || PLAIN_TEXT.test(text)) ? text : quote(isText ? guardField(text) : text);
  };
  const lineOf = ({ columns, record, indent }: Pick<ExportRow, 'columns' | 'record' | 'indent'>): string => {
    let line = delimiter.repeat(indent);
    for (let at = 0; at < columns.length; at++) {
      const value: ExportValue = record
        ? exportValueOf(columns[at], record)
        : { kind: 'text', text: columns[at].header };
      line += at > 0 ? delimiter + fieldOf(value) : fieldOf(value);
    }
    return line + '\r\n';
  };
  const pacer = new Pacer(job.signal);
  const parts: Blob[] = [];
  // Without the byte-order mark, Excel takes the file for a legacy code page.
  let text = '\ufeff' + lineOf({ columns: table.columns, indent: 0 });
  for (const row of table.rows) {
    text += row.title === undefined ? lineOf(row) : '';
    if (pacer.isDueAfter(row.columns.length)) {
      parts.push(new Blob([text]));
      text = '';
      job.progress(row.share);
      await pacer.pause();
    }
  }
  return new Blob([...parts, text], { type: `text/${isCsv ? 'csv' : 'tab-separated-values'};charset=utf-8` });
}
