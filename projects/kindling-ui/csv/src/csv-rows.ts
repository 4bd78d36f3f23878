import { ImportJob, ImportSource, SourceRow } from 'kindling-ui/internal/importing';
import Papa from 'papaparse';
import { findDelimiter } from './delimiter';
import { checkLimits } from './limits';
import { CsvImportError } from './types';

/** Splitting the text takes about this much of an import's time. */
const PARSING_SHARE = 0.4;
/** How many pieces of the text may show its delimiter. */
const SAMPLE_PIECES = 3;
/** Excel's own way to name the delimiter. */
const HINT = /^"?sep=(.)"?[^\S\n]*\n/i;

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

async function parseRows(pieces: readonly string[], delimiter: string, job: ImportJob): Promise<SourceRow[]> {
  const rows: SourceRow[] = [];
  let number = 0;
  let text = '';
  let taken = 0;
  let count = 1;
  while (taken < pieces.length) {
    text += pieces.slice(taken, taken + count).join('');
    taken = Math.min(taken + count, pieces.length);
    // The row that a piece cuts through is left for the next.
    const parsed = parseSlice(text, delimiter).slice(0, taken === pieces.length ? undefined : -1);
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
    text = text.slice(parsed.at(-1)?.end ?? 0);
    // A very long row takes twice as many pieces until it fits.
    count = parsed.length > 0 ? 1 : count * 2;
    job.report((PARSING_SHARE * taken) / pieces.length);
    await job.pauseIfDue();
  }
  return rows;
}

export async function readCsvRows(
  [first, ...others]: readonly string[],
  named: string | undefined,
  job: ImportJob,
): Promise<ImportSource> {
  if (named && Papa.BAD_DELIMITERS.some((bad) => named.includes(bad))) {
    throw new CsvImportError('a quote or a line break cannot be the delimiter. Use another, such as ";".', 'delimiter');
  }
  const [hint = '', hinted] = HINT.exec(first) ?? [];
  const pieces = [first.slice(hint.length), ...others];
  const delimiter = named || hinted || findDelimiter(pieces.slice(0, SAMPLE_PIECES).join(''));
  await checkLimits(pieces, delimiter, job);
  const rows = await parseRows(pieces, delimiter, job);
  if (rows.length === 0) {
    throw new CsvImportError('the file is empty.');
  }
  return { rows, delimiter, share: PARSING_SHARE };
}
