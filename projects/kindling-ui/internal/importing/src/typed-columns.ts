// Finds the type of a column in a file that gives its cells types itself.
import { Cell, TypedCell, textOf } from './cells';
import { ColumnContext, ColumnKind, ColumnReading, obstacleAt } from './column-reading';
import { currencyOf } from './currency-columns';
import { DATES, dateTypeOf } from './date-columns';
import { NUMBERS } from './number-columns';
import { kindOfType, likelyKindOf } from './text-columns';

const STORED_AS_TEXT = 'is stored as text. Set columnTypes to convert it.';

function kindOf(cell: Cell): ColumnKind | undefined {
  return typeof cell === 'string' ? undefined : kindOfType(cell.dataType);
}

function nameOf(kind: ColumnKind): string {
  if (kind === NUMBERS) {
    return 'a number';
  }
  return kind === DATES ? 'a date or time' : 'TRUE or FALSE';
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
    return readNumberCells(cells, context);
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
  const isAllOfKind = kind && (await context.job.every(texts, (text) => kind.fits(text, locale)));
  return isAllOfKind ? obstacleAt(texts[0], STORED_AS_TEXT) : undefined;
}

/** Undefined for a column of plain text. */
export async function readTypedColumn(
  cells: readonly Cell[],
  context: ColumnContext,
): Promise<ColumnReading | undefined> {
  const { job, wanted } = context;
  const typed: TypedCell[] = [];
  const texts: string[] = [];
  await job.forEach(cells, (cell) => (typeof cell === 'string' ? texts.push(cell) : typed.push(cell)));
  if (!wanted && typed.length === 0) {
    return readStoredTexts(texts, context);
  }
  const kind = wanted ? kindOfType(wanted) : typed.length >= texts.length && kindOf(typed[0] ?? '');
  if (!kind) {
    return undefined;
  }
  const [stranger] = await job.filter(wanted ? typed : cells, (cell) => kindOf(cell) !== kind);
  if (stranger) {
    const isStoredAsText = typeof stranger === 'string' && kind.fits(stranger, context.job.options.locale || 'en');
    const message = isStoredAsText ? STORED_AS_TEXT : `is not ${nameOf(kind)}.`;
    return obstacleAt(textOf(stranger), message);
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
  const values = cells.map((cell) =>
    typeof cell === 'string' ? ofTexts.values[nextText++] : ofCells.values[nextTyped++],
  );
  return { ...ofTexts, currencyCode: ofCells.currencyCode ?? ofTexts.currencyCode, values };
}
