import { IMPORT_LIMITS, ImportJob, ImportRefusal, recordsOf } from 'kindling-ui/internal/importing';
import { readCsvRows } from './csv-rows';
import { decode, inPieces, plainPieces } from './decode';
import { CsvImportError, ICsvImportOptions, ICsvImportResult } from './types';

function piecesOf(source: Blob | string, encoding: string): Iterable<string> | AsyncIterable<string> {
  if (typeof source !== 'string' && !(source instanceof Blob)) {
    throw new CsvImportError('it got neither a File nor text.');
  }
  if ((typeof source === 'string' ? source.length : source.size) > IMPORT_LIMITS.bytes) {
    throw new CsvImportError(
      `the file is larger than ${IMPORT_LIMITS.bytes / 1e6} MB. Split it, or keep it in a database and use a dataSource.`,
    );
  }
  return typeof source === 'string' ? inPieces(source) : decode(source, encoding);
}

/** Reads a CSV file or text into typed records and the columns to show them in. */
export async function importCsv(source: Blob | string, options: ICsvImportOptions = {}): Promise<ICsvImportResult> {
  try {
    const job = new ImportJob(options);
    const pieces = await plainPieces(piecesOf(source, options.encoding || 'utf-8'), job);
    return await recordsOf(await readCsvRows(pieces, options.delimiter, job), job);
  } catch (error) {
    throw error instanceof ImportRefusal ? new CsvImportError(error.message, error.option) : error;
  }
}
