import { ImportJob, ImportSource, SourceRow, checkSize } from 'kindling-ui/internal/importing';
import Papa from 'papaparse';
import { findDelimiter } from './delimiter';
import { CsvImportError } from './types';

/** Splitting the text takes about this much of an import's time. */
const PARSING_SHARE = 0.4;
/** How many pieces of the text may show its delimiter. */
const SAMPLE_PIECES = 3;
/** Excel's own way to name the delimiter. */
const HINT = /^"?sep=(.)"?[^\S\n]*\n/i;

interface ParsedRow {
  readonly data: string[];
  readonly isBroken: boolean;
  /** Where the next row starts. */
  readonly end: number;
}

function parseSlice(text: string, delimiter: string): ParsedRow[] {
  const results: ParsedRow[] = [];
  // The line break keeps Papa Parse from dropping a byte-order mark at the start, which would shift its cursor.
  Papa.parse<string[]>(`\n${text}`, {
    delimiter,
    newline: '\n',
    step: ({ data, errors, meta }) => results.push({ data, isBroken: errors.length > 0, end: meta.cursor - 1 }),
  });
  return results.slice(1);
}

/** The pieces with one kind of line break. */
async function normalize(given: Iterable<string>, job: ImportJob): Promise<string[]> {
  const pieces: string[] = [];
  let endsInReturn = false;
  for (const piece of given) {
    if (piece.includes('\0')) {
      throw new CsvImportError('the file is not text. Save it as CSV in UTF-8.');
    }
    // A break that two pieces share was counted in the first.
    pieces.push((endsInReturn ? piece.replace(/^\r*\n?/, '') : piece).replace(/\r+\n?/g, '\n'));
    endsInReturn = piece.endsWith('\r');
    await job.pauseIfDue();
  }
  // Ctrl+Z ends files from DOS.
  // eslint-disable-next-line no-control-regex
  pieces.push((pieces.pop() ?? '').replace(/\u001a$/, ''));
  return pieces.with(0, pieces[0].replace(/^\ufeff+/, ''));
}

async function parseRows(pieces: readonly string[], delimiter: string, job: ImportJob): Promise<SourceRow[]> {
  const rows: SourceRow[] = [];
  let number = 0;
  let cellCount = 0;
  let text = '';
  let taken = 0;
  let count = 1;
  while (taken < pieces.length) {
    text += pieces.slice(taken, taken + count).join('');
    taken = Math.min(taken + count, pieces.length);
    // The row that a piece cuts through is left for the next.
    const results = parseSlice(text, delimiter).slice(0, taken === pieces.length ? undefined : -1);
    for (const { data, isBroken } of results) {
      number++;
      if (isBroken) {
        throw new CsvImportError(
          `row ${number} has a quote that is not closed, or text after a closing one. Double the quotes inside quoted text.`,
        );
      }
      cellCount += data.length;
      checkSize(cellCount, data.length);
      const cells = data.map((cell) => cell.trim());
      if (cells.some(Boolean)) {
        rows.push({ number, cells });
      }
    }
    text = text.slice(results.at(-1)?.end ?? 0);
    count = results.length > 0 ? 1 : count * 2;
    job.report((PARSING_SHARE * taken) / pieces.length);
    await job.pauseIfDue();
  }
  return rows;
}

export async function readCsvRows(
  given: Iterable<string>,
  named: string | undefined,
  job: ImportJob,
): Promise<ImportSource> {
  const [first, ...others] = await normalize(given, job);
  const pieces = [first.replace(HINT, ''), ...others];
  if (named && Papa.BAD_DELIMITERS.some((bad) => named.includes(bad))) {
    throw new CsvImportError('a quote or a line break cannot be the delimiter. Use another, such as ";".', 'delimiter');
  }
  const delimiter = named || HINT.exec(first)?.[1] || findDelimiter(pieces.slice(0, SAMPLE_PIECES).join(''));
  const rows = await parseRows(pieces, delimiter, job);
  if (rows.length === 0) {
    throw new CsvImportError('the file is empty.');
  }
  return { rows, delimiter, share: PARSING_SHARE };
}
