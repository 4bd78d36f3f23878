import { Cell, MAX_VALUE_LENGTH, SourceRow } from './cells';

/** How many rows are looked at to find the header and the delimiter. */
export const SAMPLE_ROWS = 100;

/** Digits with no word before them: 12, -$3.50, 2024-03-04, 5 kg. "Q1" is a name. */
const VALUE = /^(\P{L}*|[A-Z]{1,3}\p{Sc}\s*)\d|^(true|false)$/iu;
const YEAR = /^(19|20)\d\d$/;

export function isValue(cell: Cell): boolean {
  return typeof cell === 'string' ? cell.length <= MAX_VALUE_LENGTH && VALUE.test(cell) : true;
}

/** A table may have a column for each year. */
export function isLabel(cell: Cell): boolean {
  return !isValue(cell) || YEAR.test(typeof cell === 'string' ? cell : String(cell.value));
}

function filledCount({ cells }: SourceRow): number {
  return cells.filter(Boolean).length;
}

/** Whether some column has a name in this row, and only values in those below. */
export function namesValues(cells: readonly Cell[], below: readonly (readonly Cell[])[]): boolean {
  return cells.some((cell, at) => {
    const column = below.map((row) => row[at]).filter(Boolean);
    return cell && !isValue(cell) && column.length > 0 && column.every(isValue);
  });
}

/** The first row with about as many cells as the fullest. A title has one, or two over a wider table. */
function firstWideRow(rows: readonly SourceRow[]): number {
  const most = Math.max(...rows.map(filledCount));
  const firstColumn = Math.min(...rows.map(({ cells }) => cells.findIndex(Boolean)));
  return rows.findIndex((row) => {
    const count = filledCount(row);
    // Pivot tables and data frames leave the name of their first column empty.
    const namesAllButFirst = count === most - 1 && !row.cells[firstColumn];
    return count === most || count > Math.max(1, most / 2) || namesAllButFirst;
  });
}

/** Whether a row is the header, and the wide rows above it are a preamble such as "Account, 12345678". */
function endsPreamble(above: readonly SourceRow[], row: SourceRow, below: readonly SourceRow[]): boolean {
  if (below.length === 0 || !row.cells.every(isLabel)) {
    return false;
  }
  const widest = Math.max(...above.map(filledCount));
  const followsGap = row.number > above[above.length - 1].number + 1;
  const isOverValues = namesValues(
    row.cells,
    below.map(({ cells }) => cells),
  );
  const startsLikeData = !above[0].cells.every(isLabel) || /^#|:$/.test(String(above[0].cells.find(Boolean)));
  if (filledCount(row) > widest) {
    const isBodyWider = below.filter((each) => filledCount(each) > widest).length >= below.length / 2;
    return isBodyWider && (followsGap || isOverValues || startsLikeData);
  }
  // Over a table of one or two columns, only a gap and what stands around it tell a preamble from records.
  return (
    filledCount(row) === widest && followsGap && isOverValues && (widest === 1 || (widest === 2 && startsLikeData))
  );
}

/** The header's place among the rows. */
export function findHeader(all: readonly SourceRow[]): number {
  const rows = all.slice(0, SAMPLE_ROWS);
  const first = firstWideRow(rows);
  const later = rows.findIndex((row, at) => at > first && endsPreamble(rows.slice(first, at), row, rows.slice(at + 1)));
  return Math.max(first, later);
}
