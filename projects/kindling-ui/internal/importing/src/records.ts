import { GridColumnDataType } from 'kindling-ui/core';
import { unguardField } from 'kindling-ui/internal/spreadsheet-text';
import { Cell, SourceRow, textOf } from './cells';
import { ColumnContext, ColumnReading, Remark, TypedValues } from './column-reading';
import { digitsInfoOf } from './decimals';
import { ImportJob, ImportRefusal } from './import-job';
import { Table, tableOf } from './table';
import { habitsOf, kindOfType, likelyKindOf } from './text-columns';
import { readTypedColumn } from './typed-columns';
import { ICsvColumn, ICsvImportResult } from './types';

export interface ImportSource {
  readonly rows: readonly SourceRow[];
  /** Of delimited text. A file without one gives its cells types itself. */
  readonly delimiter?: string;
  /** How much of the whole import's progress it took to get the rows. */
  readonly share: number;
}

/** A field for each header, numbered where headers repeat. */
function fieldsOf(headers: readonly string[]): string[] {
  const taken = new Set(['__proto__']);
  const lastNumbers = new Map<string, number>();
  return headers.map((header) => {
    let field = header;
    while (taken.has(field)) {
      const number = (lastNumbers.get(header) ?? 1) + 1;
      lastNumbers.set(header, number);
      field = `${header} ${number}`;
    }
    taken.add(field);
    return field;
  });
}

/** Without the apostrophe or the `="…"` that keeps a spreadsheet from changing a text. */
function plainTextOf(field: string): string {
  return field.startsWith('="') ? field.replace(/^="([^"]*)"$/, '$1') : unguardField(field);
}

/** A cell of a column that stays text. An amount keeps its currency. */
function asText(cell: Cell): string {
  return typeof cell !== 'string' && cell.currency ? `${cell.currency} ${cell.value}` : textOf(cell);
}

async function readTextColumn(texts: readonly string[], context: ColumnContext): Promise<ColumnReading | undefined> {
  const { wanted, job } = context;
  // Spaces in quotes count only in a column that stays text.
  const hasSpaces = await job.some(texts, (text) => text !== text.trim());
  const filled = hasSpaces ? await job.filter(await job.map(texts, (text) => text.trim()), Boolean) : texts;
  const kind = wanted ? kindOfType(wanted) : likelyKindOf(filled, job.options.locale || 'en');
  const reading = filled.length > 0 ? await kind?.read(filled, context) : undefined;
  if (!reading || 'obstacle' in reading || filled.length === texts.length) {
    return reading;
  }
  let next = 0;
  return { ...reading, values: await job.map(texts, (text) => (text.trim() ? reading.values[next++] : null)) };
}

function formatOf({ dataType, currencyCode, decimals }: TypedValues): Pick<ICsvColumn, 'pipeArgs'> {
  const digitsInfo = decimals && digitsInfoOf(decimals, dataType, currencyCode);
  const pipeArgs = { ...(currencyCode && { currencyCode }), ...(digitsInfo && { digitsInfo }) };
  return currencyCode || digitsInfo ? { pipeArgs } : {};
}

function describe({ text, message }: Remark, { header, at }: Table['columns'][number], { rows }: Table): string {
  const row = rows.find(({ cells }) => textOf(cells[at]).trim() === text.trim());
  return `"${text.slice(0, 40)}" in row ${row?.number} of the column "${header}" ${message}`;
}

/** The values of a column's cells that are not empty. */
async function readColumn(
  table: Table,
  column: Table['columns'][number],
  isDelimited: boolean,
  context: ColumnContext,
): Promise<TypedValues> {
  const { job, wanted } = context;
  const all = await job.map(table.rows, (row) => row.cells[column.at]);
  // Most columns have no gaps, and need no second array.
  const cells = (await job.some(all, (cell) => !cell)) ? await job.filter(all, Boolean) : all;
  if (cells.length === 0) {
    return { dataType: wanted ?? 'string', values: [] };
  }
  const reading = await (isDelimited ? readTextColumn(cells as string[], context) : readTypedColumn(cells, context));
  if (reading && !('obstacle' in reading)) {
    job.warnings.push(...(reading.remark ? [describe(reading.remark, column, table)] : []));
    return { ...reading, dataType: wanted ?? reading.dataType };
  }
  if (reading && wanted) {
    throw new ImportRefusal(describe(reading.obstacle, column, table), reading.obstacle.option);
  }
  if (reading) {
    job.warnings.push(`${describe(reading.obstacle, column, table)} The column was left as text.`);
  }
  const values = await job.map(cells, (cell) => (isDelimited ? plainTextOf(cell as string) : asText(cell)));
  return { dataType: wanted ?? 'string', values };
}

/** Finds the header in a file's rows, and reads each column under it in one way. */
export async function recordsOf({ rows, delimiter, share }: ImportSource, job: ImportJob): Promise<ICsvImportResult> {
  const isDelimited = delimiter !== undefined;
  const table = await tableOf(rows, isDelimited, job);
  const habits = habitsOf(table, job.options.locale || 'en', delimiter === ',');
  const headers = table.columns.map(({ header }) => (isDelimited ? plainTextOf(header) : header));
  const wantedTypes = new Map<string, GridColumnDataType>(Object.entries(job.options.columnTypes ?? {}));
  const columns: ICsvColumn[] = [];
  const data = await job.map(table.rows, (): ICsvImportResult['data'][number] => ({}));
  for (const [index, field] of fieldsOf(headers).entries()) {
    const [header, column] = [headers[index], table.columns[index]];
    const context = { job, habits, wanted: wantedTypes.get(header) };
    const typed = await readColumn(table, column, isDelimited, context);
    const { dataType, values } = typed;
    columns.push({ field, header, dataType, ...formatOf(typed) });
    let next = 0;
    await job.forEach(table.rows, ({ cells }, row) => (data[row][field] = cells[column.at] ? values[next++] : null));
    job.report(share + ((1 - share) * (index + 1)) / (headers.length + 1));
    await job.pauseIfDue();
  }
  job.report(1);
  return { data, columns, warnings: job.warnings };
}
