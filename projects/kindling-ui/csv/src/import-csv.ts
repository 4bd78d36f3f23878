import { IMPORT_LIMITS, ImportJob, ImportRefusal, recordsOf } from 'kindling-ui/internal/importing';
import { readCsvRows } from './csv-rows';
import { checkIsText, decode } from './decode';
import { CsvImportError, ICsvImportOptions, ICsvImportResult } from './types';

async function textOf(source: Blob | string, encoding: string | undefined, job: ImportJob): Promise<string> {
  if (typeof source !== 'string' && !(source instanceof Blob)) {
    throw new CsvImportError('it got neither a File nor text.');
  }
  if ((typeof source === 'string' ? source.length : source.size) > IMPORT_LIMITS.bytes) {
    throw new CsvImportError(
      `the file is larger than ${IMPORT_LIMITS.bytes / 1e6} MB. Split it, or keep it in a database and use a dataSource.`,
    );
  }
  if (typeof source !== 'string') {
    return decode(new Uint8Array(await source.arrayBuffer()), encoding, job);
  }
  checkIsText(source);
  return source;
}

/** Reads a CSV file or text into typed records and the columns to show them in. */
export async function importCsv(source: Blob | string, options: ICsvImportOptions = {}): Promise<ICsvImportResult> {
  try {
    const job = new ImportJob(options);
    const text = await textOf(source, options.encoding, job);
    return await recordsOf(await readCsvRows(text, options.delimiter, job), job);
  } catch (error) {
    throw error instanceof ImportRefusal ? new CsvImportError(error.message, error.option) : error;
  }
}
