import { SAMPLE_ROWS, isLabel, namesValues } from 'kindling-ui/internal/importing';
import Papa from 'papaparse';

/** The comma is last, and so loses a tie, since decimal commas split rows alike too. */
const DELIMITERS = ['\t', ';', '|', ','];
/** Stands in for the delimiter of a file with one column. Text never holds it. */
const NO_DELIMITER = '\0';

/** The number of cells that most split rows have. */
function usualLength(rows: readonly string[][]): number {
  const lengths = rows.map((row) => row.length).filter((length) => length > 1);
  const countOf = (length: number): number => lengths.filter((each) => each === length).length;
  return [...new Set(lengths)].sort((a, b) => countOf(b) - countOf(a) || b - a)[0] ?? 0;
}

/** The share of rows that a delimiter splits alike, or -1 if it is only part of the text of a single column. */
function scoreOf(text: string, delimiter: string): number {
  const { data, errors } = Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    preview: SAMPLE_ROWS,
    skipEmptyLines: 'greedy',
  });
  const length = usualLength(data);
  const alike = data.filter((row) => row.length === length);
  const [header, ...body] = alike.map((row) => row.map((cell) => cell.trim()));
  if (!header) {
    return -1;
  }
  const share = alike.length / data.length;
  const isOverValues = header.every(isLabel) && namesValues(header, body);
  // Under a title, the delimiter must show a header. "Doe, Jo" and "1,5" are none.
  const isProse = delimiter === ',' && alike[0].some((cell) => cell.startsWith(' '));
  const splitsHeader = data[0].length > 1 || (body.length > 0 && !isProse && header.every(isLabel));
  return isOverValues || (splitsHeader && share > 1 / 3) ? share - (errors.length > 0 ? 0.3 : 0) : -1;
}

export function findDelimiter(sample: string): string {
  const scores = DELIMITERS.map((delimiter) => scoreOf(sample, delimiter));
  const best = Math.max(...scores);
  return best === -1 ? NO_DELIMITER : DELIMITERS[scores.indexOf(best)];
}
