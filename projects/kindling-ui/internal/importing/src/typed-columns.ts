// Finds the type of a column in a file that gives its cells types itself.
import { Cell, TypedCell, textOf } from './cells';
import { ColumnContext, ColumnKind, ColumnReading, obstacleAt } from './column-reading';
import { currencyOf } from './currency-columns';
import { DATES, dateTypeOf } from './date-columns';
import { Decimals, decimalsIn, joinDecimals } from './decimals';
import { ImportJob } from './import-job';
import { NUMBERS } from './number-columns';
import { kindOfType, likelyKindOf } from './text-columns';

const STORED_AS_TEXT = 'is stored as text. Set columnTypes to convert it.';
/** Spreadsheets show no more. The digits after these are noise. */
const SPREADSHEET_DIGITS = 15;

function isText(cell: Cell): boolean {
  return typeof cell === 'string' || cell.dataType === 'string';
}

function kindOf(cell: Cell): ColumnKind | undefined {
  return typeof cell === 'string' ? undefined : kindOfType(cell.dataType);
}

function nameOf(kind: ColumnKind): string {
  if (kind === NUMBERS) {
    return 'a number';
  }
  return kind === DATES ? 'a date or time' : 'TRUE or FALSE';
}

/** All that a cell holds, but for a result without end, such as a third, which is rounded as its format does. */
function mostDecimalsOf({ value, decimals }: TypedCell): number {
  const rounded = Number(Number(value).toPrecision(SPREADSHEET_DIGITS));
  const isEndless = rounded !== value && rounded !== Number(rounded.toPrecision(SPREADSHEET_DIGITS - 3));
  return isEndless && decimals ? decimals.most : decimalsIn(String(rounded));
}

async function decimalsOf(cells: readonly TypedCell[], job: ImportJob): Promise<Decimals | undefined> {
  let [least, most, power] = [Infinity, 0, 1];
  await job.forEach(cells, (cell) => {
    least = Math.min(least, cell.decimals?.least ?? 0);
    // Most values have no more decimals than those before them, and need not be spelled out.
    if (Math.round(Number(cell.value) * power) / power !== cell.value) {
      most = Math.max(most, mostDecimalsOf(cell));
      power = 10 ** most;
    }
  });
  return cells.length > 0 ? { least, most: Math.max(least, most) } : undefined;
}

async function readNumberCells(cells: readonly TypedCell[], { job, wanted }: ColumnContext): Promise<ColumnReading> {
  const values = await job.map(cells, ({ value }) => value);
  const currencies = new Set<string>();
  await job.forEach(cells, ({ currency }) => currency == null || currencies.add(currency));
  const signs = [...currencies];
  if (signs.length === 0 || (wanted && wanted !== 'currency')) {
    const isPercent = await job.every(cells, ({ dataType, value }) => dataType === 'percent' || value === 0);
    return { dataType: isPercent && values.some(Boolean) ? 'percent' : 'number', values };
  }
  const codes = signs.map((sign) => currencyOf(sign, job.options.locale, true));
  const other = signs.find((_, at) => at > 0 && (codes[at] !== codes[0] || !codes[at]));
  if (!other && codes[0]) {
    return { dataType: 'currency', currencyCode: codes[0], values };
  }
  const text = textOf(cells.find(({ currency }) => currency === (other ?? signs[0])));
  if (other) {
    return obstacleAt(text, 'is in another currency than the values before it.');
  }
  const message = `is in "${signs[0]}", which may be one of several currencies. Name the file's locale.`;
  return { dataType: 'number', values, remark: { text, message } };
}

async function readCells(
  cells: readonly TypedCell[],
  kind: ColumnKind,
  context: ColumnContext,
): Promise<ColumnReading> {
  if (kind === NUMBERS) {
    return { ...(await readNumberCells(cells, context)), decimals: await decimalsOf(cells, context.job) };
  }
  const dataType = dateTypeOf(new Set(await context.job.map(cells, (cell) => cell.dataType))) ?? context.wanted;
  return dataType
    ? { dataType, values: await context.job.map(cells, ({ value }) => value) }
    : obstacleAt(textOf(cells.find((cell) => cell.dataType === 'time')), 'is a time of day among dates.');
}

/** Dates that are stored as text lose nothing by being read. Numbers are often stored so on purpose, as codes. */
async function readStoredTexts(texts: readonly string[], context: ColumnContext): Promise<ColumnReading | undefined> {
  const locale = context.job.options.locale || 'en';
  const kind = likelyKindOf(texts, locale);
  if (kind === DATES) {
    return kind.read(texts, context);
  }
  const fitting = kind && texts.find((text) => kind.fits(text, locale));
  return fitting ? obstacleAt(fitting, STORED_AS_TEXT) : undefined;
}

/** Undefined for a column of plain text. */
export async function readTypedColumn(
  cells: readonly Cell[],
  context: ColumnContext,
): Promise<ColumnReading | undefined> {
  const { job, wanted } = context;
  const typed: TypedCell[] = [];
  const texts: string[] = [];
  await job.forEach(cells, (cell) => (isText(cell) ? texts.push(textOf(cell)) : typed.push(cell as TypedCell)));
  // Where a format makes codes of numbers, nothing is guessed.
  if (!wanted && texts.length > 0 && (await job.some(cells, (cell) => typeof cell !== 'string' && isText(cell)))) {
    return undefined;
  }
  if (!wanted && typed.length === 0) {
    return readStoredTexts(texts, context);
  }
  const kind = wanted ? kindOfType(wanted) : kindOf(typed[0]);
  if (!kind) {
    return undefined;
  }
  const [stranger] = await job.filter(wanted ? typed : cells, (cell) => kindOf(cell) !== kind);
  if (stranger) {
    const isStoredAsText = typeof stranger === 'string' && kind.fits(stranger, context.job.options.locale || 'en');
    if (!wanted && !isStoredAsText && texts.length > typed.length) {
      return obstacleAt(textOf(typed[0]), `is ${nameOf(kind)} among texts.`);
    }
    return obstacleAt(textOf(stranger), isStoredAsText ? STORED_AS_TEXT : `is not ${nameOf(kind)}.`);
  }
  const ofCells = await readCells(typed, kind, context);
  if (texts.length === 0 || 'obstacle' in ofCells) {
    return ofCells;
  }
  const ofTexts = await kind.read(
    texts.map((text) => text.trim()),
    context,
  );
  if ('obstacle' in ofTexts) {
    return ofTexts;
  }
  if (ofCells.currencyCode && ofTexts.currencyCode && ofCells.currencyCode !== ofTexts.currencyCode) {
    return obstacleAt(texts[0], 'is text, in a column with several currencies.');
  }
  let [nextText, nextTyped] = [0, 0];
  const values = cells.map((cell) => (isText(cell) ? ofTexts.values[nextText++] : ofCells.values[nextTyped++]));
  const decimals = joinDecimals(ofCells.decimals, ofTexts.decimals);
  return { ...ofTexts, currencyCode: ofCells.currencyCode ?? ofTexts.currencyCode, decimals, values };
}
