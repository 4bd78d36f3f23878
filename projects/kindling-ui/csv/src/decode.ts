// A file's text is kept in pieces, because making one string of it would hold the page.
import { getBOMEncoding, normalizeEncoding } from '@exodus/bytes/encoding-browser.js';
import { ImportJob } from 'kindling-ui/internal/importing';
import { CsvImportError } from './types';

/** How much of a file is dealt with between two pauses. */
const PIECE_LENGTH = 200_000;
/** What a decoder puts in place of bytes that it cannot read. */
const UNREADABLE = '\ufffd';
/** Windows programs that convert line breaks twice write CR CR LF. */
const OTHER_BREAKS = /\r\r?\n|\r/g;
/** Ends files from DOS. */
const CTRL_Z = '\u001a';

function checkIsText(text: string): void {
  if (text.includes('\0')) {
    throw new CsvImportError(
      'the file is not text, or is UTF-16 without a byte-order mark. Save it as CSV in UTF-8, or name its encoding. Open a workbook with importXlsx.',
      'encoding',
    );
  }
}

function firstUnreadableLine(text: string): number {
  return text.slice(0, text.indexOf(UNREADABLE)).split(/\r*\n|\r/).length;
}

/** By the web's own rule: a byte-order mark names the encoding, and without one it is the given one. */
export async function* decode(file: Blob, named: string): AsyncIterable<string> {
  // Browsers know some labels only in order to refuse them.
  if ((normalizeEncoding(named) ?? 'replacement') === 'replacement') {
    throw new CsvImportError(
      `"${named}" is no encoding that this browser knows. Use a label such as "windows-1252".`,
      'encoding',
    );
  }
  const encoding = getBOMEncoding(await file.slice(0, 3).arrayBuffer()) ?? named;
  const decoder = new TextDecoder(encoding, { fatal: true });
  for (let start = 0; start < file.size; start += PIECE_LENGTH) {
    const end = start + PIECE_LENGTH;
    const bytes = await file.slice(start, end).arrayBuffer();
    try {
      yield decoder.decode(bytes, { stream: end < file.size });
    } catch {
      const text = new TextDecoder(encoding).decode(await file.slice(0, end).arrayBuffer());
      checkIsText(text);
      throw new CsvImportError(
        `line ${firstUnreadableLine(text)} is not ${encoding.toUpperCase()}, so the file may have a legacy code page. Save it as UTF-8, or name its encoding, such as "windows-1252".`,
        'encoding',
      );
    }
  }
}

export function* inPieces(text: string): Iterable<string> {
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    yield text.slice(start, start + PIECE_LENGTH);
  }
}

/** The pieces with plain line feeds, and without the marks at the two ends. There is at least one. */
export async function plainPieces(given: Iterable<string> | AsyncIterable<string>, job: ImportJob): Promise<string[]> {
  const pieces: string[] = [];
  let held = '';
  for await (const piece of given) {
    checkIsText(piece);
    const text = pieces.length > 0 ? held + piece : piece.replace(/^\ufeff+/, '');
    // What these last characters mean depends on what follows them.
    held = ['\r\r', '\r', CTRL_Z].find((end) => text.endsWith(end)) ?? '';
    pieces.push(text.slice(0, text.length - held.length).replace(OTHER_BREAKS, '\n'));
    await job.pauseIfDue();
  }
  const lossy = await job.findIndex(pieces, (piece) => piece.includes(UNREADABLE));
  if (lossy >= 0) {
    const line = firstUnreadableLine(pieces.slice(0, lossy + 1).join(''));
    job.warnings.push(`Line ${line} has a character that was lost, and shows as "${UNREADABLE}".`);
  }
  return [...pieces, held === CTRL_Z ? '' : held.replace(OTHER_BREAKS, '\n')];
}
