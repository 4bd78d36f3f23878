import { IMPORT_LIMITS, ImportJob, ImportRefusal, SourceRow, recordsOf } from 'kindling-ui/internal/importing';
import { Archive } from './archive';
import { readNumberFormats } from './number-formats';
import { tooLarge } from './refusals';
import { SheetReader } from './sheet-reader';
import { readSharedStrings } from './strings';
import { IXlsxImportOptions, IXlsxImportResult, XlsxImportError } from './types';
import { Sheet, Workbook, readWorkbook } from './workbook';

/** Unpacking and parsing take about this much of an import's time. */
const READING_SHARE = 0.85;

/** The sheets to try, in order. */
function candidatesFor(wanted: IXlsxImportOptions['sheet'], sheets: readonly Sheet[]): readonly Sheet[] {
  if (wanted == null) {
    return sheets[0].isHidden ? sheets : sheets.filter(({ isHidden }) => !isHidden);
  }
  const sheet =
    typeof wanted === 'number'
      ? sheets[wanted]
      : sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (!sheet) {
    const names = sheets.map(({ name }) => name);
    throw new XlsxImportError(
      `the workbook has no sheet ${JSON.stringify(wanted)}. Use one of: ${names.join(', ')}.`,
      'sheet',
      names,
    );
  }
  return [sheet];
}

async function readFirstWithCells(
  candidates: readonly Sheet[],
  { stringsPath = '', stylesPath = '', isFrom1904, needsCalculating }: Workbook,
  archive: Archive,
  job: ImportJob,
): Promise<{ sheet: Sheet; rows: SourceRow[] } | undefined> {
  archive.checkRoomFor(stringsPath, stylesPath, candidates[0].path);
  // Some programs name these parts also when they write none.
  const stringsSize = archive.sizeOf(stringsPath);
  const hasStyles = archive.sizeOf(stylesPath) > 0;
  const stringsShare = (READING_SHARE * stringsSize) / (stringsSize + archive.sizeOf(candidates[0].path) || 1);
  const formats = hasStyles ? await readNumberFormats(archive, stylesPath, job.options.locale || 'en') : [];
  const strings =
    stringsSize > 0 ? await readSharedStrings(archive, stringsPath, (share) => job.report(share * stringsShare)) : [];
  for (const sheet of candidates) {
    const reader = new SheetReader({ strings, formats, isFrom1904 });
    // An empty sheet must not use up the progress.
    const report = (share: number): void =>
      job.report(reader.rows.isEmpty ? 0 : stringsShare + share * (READING_SHARE - stringsShare));
    await archive.readXml(sheet.path, reader, report);
    if (reader.uncalculatedRow) {
      job.warnings.push(
        `Formulas from row ${reader.uncalculatedRow} on have no stored results, and were left empty. Open the workbook in a spreadsheet and save it.`,
      );
    }
    if (needsCalculating && reader.calculatedRow) {
      job.warnings.push(
        `The results of the formulas from row ${reader.calculatedRow} on may not be calculated, and were read as they are stored. Open the workbook in a spreadsheet and save it.`,
      );
    }
    if (!reader.rows.isEmpty) {
      return { sheet, rows: reader.rows.inOrder() };
    }
  }
  return undefined;
}

function blobOf(source: Blob | BufferSource): Blob {
  if (!(source instanceof Blob || source instanceof ArrayBuffer || ArrayBuffer.isView(source))) {
    throw new ImportRefusal('it got neither a File nor bytes.');
  }
  const blob = source instanceof Blob ? source : new Blob([source]);
  if (blob.size > IMPORT_LIMITS.bytes) {
    throw tooLarge('the file has');
  }
  return blob;
}

/** Reads one sheet of an .xlsx workbook into typed records and the columns to show them in. */
export async function importXlsx(
  source: Blob | BufferSource,
  options: IXlsxImportOptions = {},
): Promise<IXlsxImportResult> {
  let sheets: string[] = [];
  try {
    const job = new ImportJob(options);
    const archive = await Archive.open(blobOf(source), job);
    const workbook = await readWorkbook(archive);
    sheets = workbook.sheets.map(({ name }) => name);
    const candidates = candidatesFor(options.sheet, workbook.sheets);
    const found = await readFirstWithCells(candidates, workbook, archive, job);
    if (!found) {
      const what = candidates.length === 1 ? `the sheet "${candidates[0].name}" is` : 'all visible sheets are';
      throw new XlsxImportError(`${what} empty.`, sheets.length > candidates.length ? 'sheet' : undefined, sheets);
    }
    if (found.sheet !== candidates.at(-1)) {
      job.warnings.push(`Only the sheet "${found.sheet.name}" was read, and the workbook has more.`);
    }
    return { ...(await recordsOf({ rows: found.rows, share: READING_SHARE }, job)), sheet: found.sheet.name, sheets };
  } catch (error) {
    throw error instanceof ImportRefusal ? new XlsxImportError(error.message, error.option, sheets) : error;
  }
}
