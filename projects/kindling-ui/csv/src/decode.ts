import { legacyHookDecode, normalizeEncoding } from '@exodus/bytes/encoding-browser.js';
import { ImportJob } from 'kindling-ui/internal/importing';
import { CsvImportError } from './types';

/** What a decoder puts in place of bytes that it cannot read. */
const UNREADABLE = '\ufffd';

/** A file's text, by the web's own rule: a byte-order mark names the encoding, and without one it is the given one. */
export function decode(bytes: Uint8Array<ArrayBuffer>, encoding: string | undefined, job: ImportJob): string {
  if (encoding && !normalizeEncoding(encoding)) {
    throw new CsvImportError(
      `"${encoding}" is no encoding that this browser knows. Use a label such as "windows-1252".`,
      'encoding',
    );
  }
  const text = legacyHookDecode(bytes, encoding || 'utf-8');
  checkIsText(text);
  const unreadable = text.indexOf(UNREADABLE);
  if (unreadable >= 0) {
    const line = text.slice(0, unreadable).split(/\r\n?|\n/).length;
    // A file may hold that mark itself. Those that the decoder adds are longer than the bytes that they replace.
    if (new Blob([text]).size > bytes.length) {
      throw new CsvImportError(
        `line ${line} is not ${(encoding || 'utf-8').toUpperCase()}, so the file may have a legacy code page. Save it as UTF-8, or name its encoding, such as "windows-1252".`,
        'encoding',
      );
    }
    job.warnings.push(`Line ${line} has a character that was lost, and shows as "${UNREADABLE}".`);
  }
  return text;
}

export function checkIsText(text: string): void {
  if (text.includes('\0')) {
    throw new CsvImportError(
      'the file is not text, or is UTF-16 without a byte-order mark. Save it as CSV in UTF-8, or name its encoding. Open a workbook with importXlsx.',
      'encoding',
    );
  }
}
