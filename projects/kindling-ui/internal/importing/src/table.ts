import { SourceRow, reachOf, textOf } from './cells';
import { findHeader, isLabel, isValue } from './header';
import { IMPORT_LIMITS, ImportJob, ImportRefusal, checkSize } from './import-job';

const TOTAL =
  /^((grand|sub)[ -]?)?(tota{1,2}l(s|e|es|t)?|sum(me|ma)?|suma|gesamt(summe|ergebnis)?|razem|итого|всего|[合总總][计計]|합계)( (général|general|geral|generale))?\s*(\(.*\))?:?$/i;

export interface Table {
  /** Each with its place in a row's cells. */
  readonly columns: readonly { readonly header: string; readonly at: number }[];
  readonly rows: readonly SourceRow[];
}

function placeOfHeader(rows: readonly SourceRow[], { options: { headerRow }, warnings }: ImportJob): number {
  if (headerRow !== undefined) {
    // An empty row stands for the next one.
    const place = headerRow === 0 ? -1 : rows.findIndex(({ number }) => number >= headerRow);
    if (place < 0 && headerRow > 0) {
      throw new ImportRefusal(`the file has no row ${headerRow}.`, 'headerRow');
    }
    return place;
  }
  const place = findHeader(rows);
  const { number, cells } = rows[place];
  if (place > 0) {
    warnings.push(`Row ${number} was taken as the header, and the text above it was left out.`);
  }
  const dataCells = cells.filter((cell) => !isLabel(cell)).length;
  const isLikeNext = cells.every((cell, at) => isValue(cell) === isValue(rows[place + 1]?.cells[at] ?? ''));
  if (dataCells > 0 && isLikeNext) {
    warnings.push(`Row ${number} was taken as the header, but looks like a record. If it is one, set headerRow to 0.`);
  }
  return place;
}

/** In delimited text, a row of another length than the header may have its values in the wrong columns. */
async function checkLengths(
  header: SourceRow | undefined,
  rows: readonly SourceRow[],
  width: number,
  job: ImportJob,
): Promise<void> {
  const [long] = header ? await job.filter(rows, (row) => reachOf(row) > header.cells.length) : [];
  if (header && long) {
    throw new ImportRefusal(
      `row ${long.number} has ${reachOf(long)} values, but the header in row ${header.number} has ${header.cells.length}. Put text with a delimiter in quotes, or name the header row.`,
      'headerRow',
    );
  }
  const [short] = await job.filter(rows, ({ cells }) => cells.length < width);
  if (short) {
    job.warnings.push(`Row ${short.number} has fewer values than the header; the rest were left empty.`);
  }
}

/** Splits a file's rows into the header and the records. */
export async function tableOf(all: readonly SourceRow[], isDelimited: boolean, job: ImportJob): Promise<Table> {
  const place = placeOfHeader(all, job);
  const header: SourceRow | undefined = all[place];
  const rows = all.slice(place + 1);
  // Columns with neither a name nor a value are a spreadsheet's margin.
  const isUsed = new Uint8Array(IMPORT_LIMITS.columns);
  await job.forEach(all.slice(Math.max(0, place)), ({ cells }) =>
    cells.forEach((cell, at) => cell && (isUsed[at] = 1)),
  );
  const places = [...isUsed.keys()].filter((at) => isUsed[at]);
  checkSize({ cells: places.length * rows.length });
  const last = rows.at(-1);
  if (last && TOTAL.test(textOf(last.cells.find(Boolean)))) {
    job.warnings.push(`Row ${last.number} looks like a total, and was read as a record.`);
  }
  if (isDelimited) {
    await checkLengths(header, rows, places[places.length - 1] + 1, job);
  }
  const columns = places.map((at, index) => ({
    at,
    header: textOf(header?.cells[at]).trim() || `Column ${index + 1}`,
  }));
  return { columns, rows };
}
