import { IMPORT_LIMITS, ImportJob, ImportRefusal, recordsOf } from 'kindling-ui/internal/importing';
import { readCsvRows } from './csv-rows';
import { decode, inPieces } from './decode';
import { CsvImportError, ICsvImportOptions, ICsvImportResult } from './types';

async function piecesOf(source: Blob | string, encoding: string | undefined): Promise<Iterable<string>> {
  if (typeof source !== 'string' && !(source instanceof Blob)) {
    throw new CsvImportError('it got neither a File nor text.');
  }
  if ((typeof source === 'string' ? source.length : source.size) > IMPORT_LIMITS.bytes) {
    throw new CsvImportError(
      `the file is larger than ${IMPORT_LIMITS.bytes / 1e6} MB. Split it, or keep it in a database and use a dataSource.`,
    );
  }
  return typeof source === 'string' ? inPieces(source) : decode(new Uint8Array(await source.arrayBuffer()), encoding);
}

/** Reads a CSV file or text into typed records and the columns to show them in. */
export async function importCsv(source: Blob | string, options: ICsvImportOptions = {}): Promise<ICsvImportResult> {
  try {
    const job = new ImportJob(options);
    const pieces = await piecesOf(source, options.encoding);
    return await recordsOf(await readCsvRows(pieces, options.delimiter, job), job);
  } catch (error) {
    throw error instanceof ImportRefusal ? new CsvImportError(error.message, error.option) : error;
  }
}
