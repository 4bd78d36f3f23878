import { compareLongNumbers, isLongNumber } from 'kindling-ui/internal';
import { Amount, DecimalMark, decimalOf, markProvenBy, readAmount } from 'kindling-ui/internal/reading';
import { MAX_VALUE_LENGTH } from './cells';
import {
  ColumnContext,
  ColumnKind,
  ColumnReading,
  Remark,
  TypedValues,
  obstacleAt,
  remembering,
} from './column-reading';
import { currencyOf, isCurrencySign } from './currency-columns';
import { Decimals, decimalsIn } from './decimals';
import { ImportJob } from './import-job';

const MAX_DIGITS = 15;
/** A leading zero, a phone number, or a code such as 12E3. */
const CODE = /^[^\d.,]*0\d|^\+(\d{7}|\d+[ .]\d+[ .]\d|\d+ \d{3})|^\d+e\d+$/i;
/** Phone numbers and network addresses, when a whole column looks like this. */
const GROUPS_OF_THREE = /^\d{3}([ .]\d{3}){2,}$/;
const KEEP_AS_NUMBERS = 'Set columnTypes to read them as numbers.';

function looksLikeCode(text: string): boolean {
  return text.length > MAX_VALUE_LENGTH || CODE.test(text);
}

/** Null for a text that is no number, or has a unit that is no currency. */
export function amountOf(text: string, locale: string): Amount | null {
  const amount = text.length > MAX_VALUE_LENGTH ? null : readAmount(text, locale);
  return amount?.unit && !isCurrencySign(amount.unit, locale) ? null : amount;
}

/** Programs write doubles with up to 17 digits, which a number holds. Whole numbers of that length are ids. */
function fitsDouble(decimal: string): boolean {
  if (!isLongNumber(decimal)) {
    return Number.isFinite(Number(decimal));
  }
  const digits = decimal.replace(/^[-0.]+|\./g, '').length;
  if (/^-?\d+$/.test(decimal)) {
    return digits <= MAX_DIGITS;
  }
  const number = Number(decimal);
  return (
    compareLongNumbers(decimal, number) === 0 ||
    (digits <= 17 && compareLongNumbers(decimal, number.toPrecision(digits)) === 0)
  );
}

/** A number of an outline, which would lose its last zero: 1.10 beside 1.1, or after 1.9. */
async function findOutlineCode(texts: readonly string[], job: ImportJob): Promise<string | undefined> {
  const suspects = await job.filter(texts, (text) => /^\d{1,3}\.[1-9]0$/.test(text));
  const short = new Set(suspects.length > 0 ? await job.filter(texts, (text) => /^\d+\.\d$/.test(text)) : []);
  return suspects.find((text) => short.has(text.slice(0, -1)) || short.has(text.replace(/\.10$/, '.9')));
}

/** What looks like numbers, but may be something that numbers cannot hold. */
async function findCodes(
  texts: readonly string[],
  amounts: readonly Amount[],
  job: ImportJob,
): Promise<Remark | undefined> {
  const outlineCode = await findOutlineCode(texts, job);
  if (outlineCode) {
    return { text: outlineCode, message: `may be a code, whose last zero counts. ${KEEP_AS_NUMBERS}` };
  }
  if (await job.every(texts, (text) => GROUPS_OF_THREE.test(text))) {
    return { text: texts[0], message: `may be a phone number or a code. ${KEEP_AS_NUMBERS}` };
  }
  const grade = (await job.every(texts, (text) => /^\d-?$/.test(text))) && texts.find((text) => text.endsWith('-'));
  const [lettered] = await job.filter(texts, (text) => /^[A-Z]{3} ?\d/.test(text));
  const hasCents = (): boolean => amounts.some(({ number }) => /[.,]\d\d$/.test(number));
  const word = lettered && !hasCents() ? lettered : undefined;
  const text = grade || word;
  return text ? { text, message: `may be a code. ${KEEP_AS_NUMBERS}` } : undefined;
}

/** The column's type by the signs beside its numbers. They must agree, or what they say would be lost. */
async function typeBySigns(
  texts: readonly string[],
  amounts: readonly Amount[],
  mark: DecimalMark | undefined,
  { job, wanted }: ColumnContext,
): Promise<Pick<TypedValues, 'dataType' | 'currencyCode'> | ColumnReading> {
  if (await job.some(amounts, ({ isPercentage }) => isPercentage)) {
    const bare = await job.findIndex(
      amounts,
      ({ isPercentage, unit, point }) => unit || (!isPercentage && Number(point ?? 1) !== 0),
    );
    return bare >= 0 && !wanted ? obstacleAt(texts[bare], 'is no percentage, as others are.') : { dataType: 'percent' };
  }
  const found = new Set<string>();
  await job.forEach(amounts, ({ unit }) => unit && found.add(unit));
  const units = [...found];
  if (units.length === 0 || (wanted && wanted !== 'currency')) {
    return { dataType: 'number' };
  }
  const hasDecimals = await job.some(amounts, ({ point }) => point?.includes('.'));
  const codes = units.map((unit) =>
    currencyOf(unit, job.options.locale, mark !== 'comma' && !(unit === '¥' && hasDecimals)),
  );
  const textWith = (unit: string): string => texts[amounts.findIndex((amount) => amount.unit === unit)];
  const other = units.find((_, at) => at > 0 && (codes[at] !== codes[0] || !codes[at]));
  if (other) {
    return obstacleAt(textWith(other), 'is in another currency than the values before it.');
  }
  return codes[0] || wanted
    ? { dataType: 'currency', currencyCode: codes[0] }
    : obstacleAt(textWith(units[0]), "may be in one of several currencies. Name the file's locale.", 'locale');
}

/** Says so when the other columns overrule the locale, because one of them may hold versions or codes. */
function remarkOnMark(
  texts: readonly string[],
  amounts: readonly Amount[],
  mark: DecimalMark,
  locale: string,
): Remark | undefined {
  const at = amounts.findIndex((amount) => amount[mark] !== decimalOf(amount, undefined, locale));
  const message = `was read with a decimal ${mark}, as other columns have it, though the locale has another.`;
  return at < 0 ? undefined : { text: texts[at], message };
}

/** As they are written, with the zeros at the end. */
async function decimalsOf(amounts: readonly Amount[], values: readonly string[], job: ImportJob): Promise<Decimals> {
  let [least, most] = [Infinity, 0];
  await job.forEach(amounts, ({ isPercentage, number, point }, at) => {
    // The value of a percentage has lost those zeros.
    const written = isPercentage && (values[at] === point ? /\.(\d+)%/ : /,(\d+)%/).exec(number);
    const count = written ? written[1].length + 2 : decimalsIn(values[at]);
    least = Math.min(least, count);
    most = Math.max(most, count);
  });
  return { least, most };
}

async function readNumbers(texts: readonly string[], context: ColumnContext): Promise<ColumnReading> {
  const { job, habits, wanted } = context;
  const locale = job.options.locale || undefined;
  const read = (text: string): Amount | null =>
    !wanted && looksLikeCode(text) ? null : amountOf(text, locale ?? 'en');
  // Plain numbers are read faster than they are looked up. Those with signs are not, and they often repeat.
  const found = await job.map(texts, /^[-\d.,]+$/.test(texts[0].slice(0, MAX_VALUE_LENGTH)) ? read : remembering(read));
  if (found.includes(null)) {
    return obstacleAt(texts[found.indexOf(null)], 'is not a number.');
  }
  const amounts = found as Amount[];
  const code = wanted ? undefined : await findCodes(texts, amounts, job);
  if (code) {
    return { obstacle: code };
  }
  const firstWithout = (mark: DecimalMark): Promise<number> =>
    job.findIndex(amounts, (amount) => amount[mark] === null);
  const proofs = [await firstWithout('point'), await firstWithout('comma')];
  const proven = markProvenBy(proofs.map((at) => amounts[at]));
  if (proven === 'both') {
    return obstacleAt(texts[Math.max(...proofs)], 'has another decimal mark than the values before it.');
  }
  const needsMark = !proven && (await job.some(amounts, ({ point, comma }) => point !== comma));
  const ofFile = needsMark ? habits.mark() : undefined;
  const mark = proven ?? ofFile ?? (habits.isCommaSeparated && !locale ? 'point' : undefined);
  const decimals = await job.map(amounts, (amount) => decimalOf(amount, mark, locale));
  if (decimals.includes(null)) {
    const fix = locale ? `It is not written as in "${locale}". Name the file's own locale.` : "Name the file's locale.";
    return obstacleAt(texts[decimals.indexOf(null)], `can be read in more than one way. ${fix}`, 'locale');
  }
  // The grid takes decimal text as a number, with all of its digits.
  const values = await job.map(decimals as string[], (decimal) => (fitsDouble(decimal) ? Number(decimal) : decimal));
  const long = wanted ? -1 : await job.findIndex(values, (value) => typeof value === 'string');
  if (long >= 0) {
    return obstacleAt(texts[long], 'has more digits than a number holds.');
  }
  const type = await typeBySigns(texts, amounts, mark, context);
  const remark = ofFile && locale ? remarkOnMark(texts, amounts, ofFile, locale) : undefined;
  return 'obstacle' in type
    ? type
    : { ...type, values, remark, decimals: await decimalsOf(amounts, decimals as string[], job) };
}

export const NUMBERS: ColumnKind = {
  types: ['number', 'currency', 'percent'],
  fits: (text, locale) => !looksLikeCode(text) && !/^\d{16,}$/.test(text) && amountOf(text, locale) !== null,
  read: readNumbers,
};
