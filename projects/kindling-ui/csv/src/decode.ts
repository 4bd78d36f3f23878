import { CsvImportError } from './types';

/** How much of a file is dealt with between two pauses. */
const PIECE_LENGTH = 200_000;
const SNIFFED_BYTES = 4096;
const WORKBOOK = 'a workbook or another zip file';
const SIGNATURES: readonly (readonly [bytes: readonly number[], kind: string])[] = [
  [[0x50, 0x4b, 0x03, 0x04], WORKBOOK],
  [[0xd0, 0xcf, 0x11, 0xe0], 'an older Excel workbook'],
  [[0x1f, 0x8b], 'compressed'],
  [[0x25, 0x50, 0x44, 0x46], 'a PDF'],
  [[0xff, 0xfe, 0x00, 0x00], 'UTF-32'],
  [[0x00, 0x00, 0xfe, 0xff], 'UTF-32'],
];

function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, at) => bytes[at] === byte);
}

/** What the bytes themselves say. UTF-16 without a mark shows in the zeros beside delimiters and digits. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  bytes.subarray(0, SNIFFED_BYTES).forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const many = Math.min(bytes.length, SNIFFED_BYTES) / 20;
  if (startsWith(bytes, [0xff, 0xfe]) || (zeros[1] > many && zeros[1] > 4 * zeros[0])) {
    return 'utf-16le';
  }
  if (startsWith(bytes, [0xfe, 0xff]) || (zeros[0] > many && zeros[0] > 4 * zeros[1])) {
    return 'utf-16be';
  }
  return startsWith(bytes, [0xef, 0xbb, 0xbf]) ? 'utf-8' : undefined;
}

function decoderFor(encoding: string, fatal: boolean): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw new CsvImportError(
      `"${encoding}" is no encoding that this browser knows. Use a label such as "windows-1252".`,
      'encoding',
    );
  }
}

/** The text in pieces. Legacy code pages cannot be told apart, so one is used only when it is named. */
export function* decode(bytes: Uint8Array, named: string | undefined): Iterable<string> {
  const kind = SIGNATURES.find(([start]) => startsWith(bytes, start))?.[1];
  if (kind) {
    throw new CsvImportError(
      `the file is ${kind}. Save it as CSV in UTF-8${kind === WORKBOOK ? ', or open it with importXlsx' : ''}.`,
    );
  }
  const encoding = markedEncoding(bytes) ?? named ?? 'utf-8';
  const decoder = decoderFor(encoding, true);
  try {
    for (let start = 0; start < bytes.length; start += PIECE_LENGTH) {
      const end = start + PIECE_LENGTH;
      yield decoder.decode(bytes.subarray(start, end), { stream: end < bytes.length });
    }
  } catch {
    const text = decoderFor(encoding, false).decode(bytes);
    const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    throw new CsvImportError(
      `line ${line} is not ${encoding.toUpperCase()}, so the file may have a legacy code page. Save it as UTF-8, or name its encoding, such as "windows-1252".`,
      'encoding',
    );
  }
}

export function* inPieces(text: string): Iterable<string> {
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    yield text.slice(start, start + PIECE_LENGTH);
  }
}
