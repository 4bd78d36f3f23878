import { TemporalType, getOrCreate, isLongNumber, misuse, toDecimal } from 'kindling-ui/internal';
import { Pacer } from 'kindling-ui/internal/pacer';
import { guardFormula } from 'kindling-ui/internal/spreadsheet-text';
import type { ExportColumn, ExportJob, ExportRow, ExportTable } from './export-table';
import { ExportValue, exportValueOf } from './export-values';
import type { IgxExcelExporterOptions } from './exporter-options';
import { DAY, isoTextOf } from './iso-text';
import { dateFormatOf } from './xlsx-date-formats';
import { numberFormatsOf } from './xlsx-formats';
import { SHEET_END, Styles, XLSX_TYPE, escapeText, sheetName, sheetStart, workbookParts } from './xlsx-parts';
import { ZipWriter } from './zip-writer';

const EXCEL = { rows: 1_048_576, columns: 16_384, characters: 32_767, digits: 15, outlineLevels: 7 };

/** Day 0 of Excel's calendar, which is right from March 1900 on. */
const EPOCH = Date.UTC(1899, 11, 30);
const FIRST_DAY = Date.UTC(1900, 2, 1);
const AFTER_LAST_DAY = Date.UTC(10_000, 0, 1);
const PIXELS_A_CHARACTER = 7;
/** How much text is compressed at a time. */
const CHUNK = 100_000;

function lettersOf(index: number): string {
  return (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** Whether Excel would change digits that someone meant. Those of a double after the fifteenth are noise, unless it is an id. */
function isTooLong(number: number, source: unknown): boolean {
  if (Math.abs(number) >= 10 ** EXCEL.digits) {
    return typeof source !== 'number' || Number.isSafeInteger(source);
  }
  return isLongNumber(source) && String(toDecimal(source).units).replace('-', '').length > EXCEL.digits;
}

/** Writes rows as they come, so the text of a large sheet is never held whole. */
class Workbook {
  /** The text that is ready for the zip file, which takes it from here. */
  readonly ready: [path: string, text: string][] = [];

  readonly #styles = new Styles();
  readonly #numberFormats = new Map<ExportColumn, (value: number) => string>();
  readonly #dateStyles = new Map<ExportColumn, Partial<Record<TemporalType, number>>>();
  readonly #letters: string[] = [];
  readonly #names: string[] = [];

  #text = '';
  #rowCount = 0;

  constructor(
    private readonly table: ExportTable,
    private readonly options: IgxExcelExporterOptions,
  ) {
    this.#startSheet();
  }

  /** What does not fit on a sheet goes on to the next. */
  add({ level, indent, columns, record, title }: Omit<ExportRow, 'share'>): void {
    if (this.#rowCount === EXCEL.rows) {
      this.#startSheet();
    }
    if (indent + columns.length > EXCEL.columns) {
      const cause = `a sheet holds ${EXCEL.columns} columns.`;
      throw misuse('IgxExcelExporterService', cause, 'Hide some, or export to CSV.');
    }
    this.#rowCount++;
    let xml = `<row r="${this.#rowCount}"${level > 0 ? ` outlineLevel="${Math.min(level, EXCEL.outlineLevels)}"` : ''}>`;
    if (title !== undefined) {
      xml += this.#textCell(0, title, Styles.BOLD);
    }
    for (let at = 0; title === undefined && at < columns.length; at++) {
      xml += record
        ? this.#cell(indent + at, columns[at], exportValueOf(columns[at], record))
        : this.#textCell(indent + at, columns[at].header, Styles.BOLD);
    }
    this.#text += `${xml}</row>`;
    if (this.#text.length > CHUNK) {
      this.#flush(false);
    }
  }

  finish(): void {
    this.#flush(true);
    this.ready.push(...Object.entries(workbookParts(this.#names, this.#styles)));
  }

  #startSheet(): void {
    const { columns, outlineLevels } = this.table;
    const { worksheetName, freezeHeaders, columnWidth } = this.options;
    this.#flush(true);
    this.#names.push(sheetName(worksheetName, this.#names.length));

    const widths = columns.map(({ width = 140, dataType }) => {
      // A date that lacks room shows as ####.
      const least = dataType === 'dateTime' ? 26 : 12;
      return Math.min(255, Math.round(columnWidth ?? Math.max(width / PIXELS_A_CHARACTER, least)));
    });
    this.#text = sheetStart(widths, freezeHeaders, Math.min(outlineLevels, EXCEL.outlineLevels));
    this.#rowCount = 0;
    this.add({ level: 0, indent: 0, columns });
  }

  #flush(isLast: boolean): void {
    if (this.#names.length > 0) {
      this.ready.push([`xl/worksheets/sheet${this.#names.length}.xml`, this.#text + (isLast ? SHEET_END : '')]);
    }
    this.#text = '';
  }

  #addressOf(index: number): string {
    return (this.#letters[index] ??= lettersOf(index)) + this.#rowCount;
  }

  #cell(index: number, column: ExportColumn, value: ExportValue): string {
    if (!value) {
      return '';
    }
    switch (value.kind) {
      case 'text':
        return this.#textCell(index, value.text, guardFormula(value.text) === value.text ? 0 : Styles.GUARDED);
      case 'boolean':
        return `<c r="${this.#addressOf(index)}" t="b"><v>${Number(value.yes)}</v></c>`;
      case 'number':
        return isTooLong(value.number, value.source)
          ? this.#textCell(index, String(value.source).trim(), 0)
          : this.#numberCell(index, value.number, this.#numberStyle(column, value.number));
    }
    const time = value.clockTime - EPOCH;
    if (value.kind !== 'time' && (value.clockTime < FIRST_DAY || value.clockTime >= AFTER_LAST_DAY)) {
      return this.#textCell(index, isoTextOf(value.clockTime, value.kind, 'T'), 0);
    }
    const days = Math.floor(time / DAY);
    const serial = { date: days, time: (time - days * DAY) / DAY, dateTime: time / DAY }[value.kind];
    return this.#numberCell(index, serial, this.#dateStyle(column, value.kind));
  }

  #numberCell(index: number, number: number, style: number): string {
    return `<c r="${this.#addressOf(index)}" s="${style}"><v>${number}</v></c>`;
  }

  /** An inline string, which is never a formula. */
  #textCell(index: number, text: string, style: number): string {
    const address = this.#addressOf(index);
    if (text.length > EXCEL.characters) {
      const cause = `cell ${address} has ${text.length} characters, and Excel holds ${EXCEL.characters}.`;
      throw misuse('IgxExcelExporterService', cause, 'Shorten it, hide its column, or export to CSV.');
    }
    const space = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : '';
    return `<c r="${address}"${style ? ` s="${style}"` : ''} t="inlineStr"><is><t${space}>${escapeText(text)}</t></is></c>`;
  }

  #numberStyle(column: ExportColumn, number: number): number {
    return this.#styles.withFormat(getOrCreate(this.#numberFormats, column, () => numberFormatsOf(column))(number));
  }

  #dateStyle(column: ExportColumn, type: TemporalType): number {
    const styles = getOrCreate(this.#dateStyles, column, (): Partial<Record<TemporalType, number>> => ({}));
    return (styles[type] ??= this.#styles.withFormat(dateFormatOf(column, type)));
  }
}

export async function writeXlsx(table: ExportTable, options: IgxExcelExporterOptions, job: ExportJob): Promise<Blob> {
  const workbook = new Workbook(table, options);
  const pacer = new Pacer(job.signal);
  const zip = new ZipWriter();
  const compress = async (): Promise<void> => {
    for (const [path, text] of workbook.ready.splice(0)) {
      await zip.write(path, text);
    }
  };
  for (const row of table.rows) {
    workbook.add(row);
    if (workbook.ready.length > 0) {
      await compress();
    }
    if (pacer.isDueAfter(row.columns.length)) {
      job.progress(row.share);
      await pacer.pause();
    }
  }
  workbook.finish();
  await compress();
  return zip.finish(XLSX_TYPE);
}
