import { ImportJob, ImportSource, SourceRow } from 'kindling-ui/internal/importing';
import Papa from 'papaparse';
import { findDelimiter } from './delimiter';
import { checkLimits } from './limits';
import { CsvImportError } from './types';

/** Splitting the text takes about this much of an import's time. */
const PARSING_SHARE = 0.4;
/** How much of the text is split between two pauses. */
const PIECE_LENGTH = 200_000;
/** How much of the text may show its delimiter. */
const SAMPLE_LENGTH = 500_000;
/** Excel's own way to name the delimiter. */
const HINT = /^"?sep=(.)"?[^\S\r\n]*(?:\r{0,2}\n|\r)/i;
/** Windows programs that convert line breaks twice write CR CR LF. */
const OTHER_BREAKS = /\r\r?\n|\r/g;
/** Ends files from DOS. */
const CTRL_Z = '\u001a';

interface ParsedRow {
  readonly cells: string[];
  readonly isBroken: boolean;
  /** Where the next row starts. */
  readonly end: number;
}

/** People type `1, "Ann"`, where the space hides the quotes from the parser. */
function withoutQuotes(cell: string): string {
  const inner = cell.slice(1, -1);
  const isQuoted = cell === `"${inner}"` && !inner.replaceAll('""', '').includes('"');
  return isQuoted ? inner.replaceAll('""', '"') : cell;
}

/** Spaces around a bare cell only line the file up. In quotes they are meant. `start` is the row's place in the text. */
function trimBareCells(cells: string[], text: string, start: number, delimiter: string): string[] {
  let at = start;
  return cells.map((cell) => {
    const isQuoted = text[at] === '"';
    // Papa Parse does not say which cells had quotes. Such a cell is longer in the text by those, and by its doubled ones.
    const end = isQuoted ? text.indexOf(delimiter, at + cell.length + cell.split('"').length + 1) : at + cell.length;
    at = end + delimiter.length;
    return isQuoted ? cell : withoutQuotes(cell.trim());
  });
}

function parseSlice(text: string, delimiter: string): ParsedRow[] {
  const rows: ParsedRow[] = [];
  // The line break keeps Papa Parse from dropping a byte-order mark at the start, which would shift its cursor.
  Papa.parse<string[]>(`\n${text}`, {
    delimiter,
    newline: '\n',
    step: ({ data, errors, meta }) => {
      const hasSpaces = data.some((cell) => cell !== cell.trim());
      // A copy has no spare room, of which the parser's arrays have much.
      const cells = hasSpaces ? trimBareCells(data, text, rows.at(-1)?.end ?? 0, delimiter) : data.slice();
      rows.push({ cells, isBroken: errors.length > 0, end: meta.cursor - 1 });
    },
  });
  return rows.slice(1);
}

/** Where a piece of the text may end without cutting through a line break. */
function endOfPiece(text: string, wanted: number): number {
  const rest = /^\r{0,2}\n/.exec(text.slice(wanted, wanted + 3))?.[0] ?? '';
  return Math.min(wanted + rest.length, text.length);
}

async function parseRows(text: string, delimiter: string, job: ImportJob): Promise<SourceRow[]> {
  const rows: SourceRow[] = [];
  let number = 0;
  let piece = '';
  let taken = 0;
  while (taken < text.length) {
    // A very long row doubles the piece until it fits.
    const end = endOfPiece(text, taken + Math.max(PIECE_LENGTH, piece.length));
    piece += text.slice(taken, end).replace(OTHER_BREAKS, '\n');
    taken = end;
    // The row that a piece cuts through is left for the next.
    const parsed = parseSlice(piece, delimiter).slice(0, taken === text.length ? undefined : -1);
    for (const { cells, isBroken } of parsed) {
      number++;
      if (isBroken) {
        throw new CsvImportError(
          `row ${number} has a quote that is not closed, or text after a closing one. Double the quotes inside quoted text.`,
        );
      }
      if (cells.some((cell) => cell.trim())) {
        rows.push({ number, cells });
      }
    }
    piece = piece.slice(parsed.at(-1)?.end ?? 0);
    job.report((PARSING_SHARE * taken) / text.length);
    await job.pauseIfDue();
  }
  return rows;
}

export async function readCsvRows(given: string, named: string | undefined, job: ImportJob): Promise<ImportSource> {
  if (named && Papa.BAD_DELIMITERS.some((bad) => named.includes(bad))) {
    throw new CsvImportError('a quote or a line break cannot be the delimiter. Use another, such as ";".', 'delimiter');
  }
  const whole = given.slice(given.search(/[^\ufeff]|$/), given.endsWith(CTRL_Z) ? -1 : undefined);
  const [hint = '', hinted] = HINT.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const delimiter = named || hinted || findDelimiter(text.slice(0, SAMPLE_LENGTH).replace(OTHER_BREAKS, '\n'));
  await checkLimits(text, delimiter, job);
  const rows = await parseRows(text, delimiter, job);
  if (rows.length === 0) {
    throw new CsvImportError('the file is empty.');
  }
  return { rows, delimiter, share: PARSING_SHARE };
}
