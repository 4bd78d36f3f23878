// Exported cells against what the grid shows: in all of Angular's locales by an independent formatter, and a sample
// of them in LibreOffice.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { format } from 'numfmt';
import { requireLibreOffice } from '../../scripts/browsers.ts';

const FOLDER = resolve('tmp/spreadsheets');
const SOURCES = './projects/kindling-ui/grids';
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
// The package loads these on demand, under names that change.
const modules = [
  'kernel/src/formatting/date-format',
  'kernel/src/formatting/number-format',
  'export/src/xlsx-date-formats',
  'export/src/xlsx-formats',
  'export/src/xlsx-writer',
  'export/src/csv-writer',
];
buildSync({
  stdin: {
    contents: `import '@angular/compiler'; export { registerLocaleData } from '@angular/common';
      ${modules.map((name) => `export * from '${SOURCES}/${name}';`).join('')}`,
    resolveDir: '.',
  },
  bundle: true,
  format: 'esm',
  outfile: `${FOLDER}/export.mjs`,
  logLevel: 'error',
});
const grid = await import(pathToFileURL(`${FOLDER}/export.mjs`).href);

const LOCALES = readdirSync('node_modules/@angular/common/locales').flatMap(
  (file) => /^(.+)\.js$/.exec(file)?.[1] ?? [],
);
const SAMPLE_LOCALES = ['en', 'de', 'pl', 'ru', 'fi', 'he', 'hi', 'ja', 'ar', 'cs', 'el', 'es', 'th', 'tr', 'lt'];
/** Every month and weekday, before and after noon. */
const MOMENTS = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 1 + month * 2, month * 2 + 1, 5, 9));
const JOB = { signal: new AbortController().signal, progress: () => undefined };

const serialOf = (moment: number) => moment / 86_400_000 + 25_569;
const numbersIn = (text: string) => text.match(/\d+/g) ?? [];
const literalsOf = (code: string) => [...code.matchAll(/"([^"]*)"/g)].map(([, text]) => text);
const plain = (text: string) => text.replace(/[\u00a0\u202f]/g, ' ');

function columnOf(locale: string, dataType: string, pipeArgs: object) {
  const format = /date|time/.test(dataType)
    ? grid.dateFormat(dataType, locale, { ...pipeArgs, timezone: 'UTC' })
    : grid.numberFormat(dataType === 'number' ? 'decimal' : dataType, locale, pipeArgs);
  return { header: locale, locale, dataType, timezone: 'UTC', format, read: (record) => record.value };
}

function checkDates(locale: string, dataType: string, pattern: string) {
  const column = columnOf(locale, dataType, { format: pattern });
  const code: string = grid.dateFormatOf(column, dataType);
  if (/^(yyyy-mm-dd|hh:mm:ss)/.test(code)) {
    return 'iso';
  }
  const shown = MOMENTS.map((moment) => plain(column.format(moment)));
  const written = MOMENTS.map((moment) => format(code.replace(/^\[.*?]/, ''), serialOf(moment)));
  const about = `${locale} ${pattern}: ${code} for ${shown[0]}`;
  assert.deepEqual(written.map(numbersIn), shown.map(numbersIn), about);
  assert.ok(
    shown.every((text) => literalsOf(code).every((fixed) => text.includes(fixed))),
    about,
  );
  const wordings = (texts: string[]) => new Set(texts.map((text) => text.replace(/\d/g, ''))).size;
  assert.equal(wordings(written) === 12, wordings(shown) === 12, about);
  return 'own';
}

function checkNumbers(locale: string, dataType: string, pipeArgs: object) {
  const column = columnOf(locale, dataType, pipeArgs);
  const codeFor = grid.numberFormatsOf(column);
  // Separators and the shapes of digits are the reader's own.
  const essence = (text: string) =>
    plain(text)
      .replace(/(?<=\p{Nd})\P{Nd}(?=\p{Nd})/gu, '')
      .replace(/\p{Nd}/gu, (digit) => (column.format(1).includes('1') ? digit : '0'))
      .replace('٪', '%');
  for (const value of [0, 7, -0.256, 1234567.891, -1000]) {
    const code = codeFor(value);
    assert.equal(essence(format(code, value)), essence(column.format(value)), `${locale} ${dataType}: ${code}`);
  }
}

function checkLocales(locales: string[]) {
  const outcomes = locales.flatMap((locale) => {
    checkNumbers(locale, 'number', {});
    checkNumbers(locale, 'percent', { digitsInfo: '1.0-1' });
    checkNumbers(locale, 'currency', { currencyCode: 'EUR' });
    checkNumbers(locale, 'currency', { currencyCode: 'JPY', display: 'code' });
    return [
      ...['shortDate', 'mediumDate', 'longDate', 'fullDate'].map((pattern) => checkDates(locale, 'date', pattern)),
      checkDates(locale, 'dateTime', 'medium'),
      checkDates(locale, 'time', 'shortTime'),
    ];
  });
  return outcomes.filter((outcome) => outcome === 'own').length / outcomes.length;
}

/** The cells as LibreOffice shows them. */
async function openInLibreOffice(name: string, file: Blob, ...options: string[]) {
  writeFileSync(`${FOLDER}/${name}`, await file.bytes());
  const profile = `-env:UserInstallation=${pathToFileURL(`${FOLDER}/profile`)}`;
  const asTabs = ['--convert-to', 'tsv:Text - txt - csv (StarCalc):9,,76', '--outdir', FOLDER];
  execFileSync(requireLibreOffice(), [profile, '--headless', ...options, ...asTabs, `${FOLDER}/${name}`], {
    stdio: 'pipe',
    env: { ...process.env, LC_ALL: 'en_US.UTF-8' },
  });
  const lines = readFileSync(`${FOLDER}/${name.replace(/\w+$/, 'tsv')}`, 'utf8')
    .trimEnd()
    .split(/\r?\n/);
  return lines.slice(1).map((line) => line.split('\t'));
}

function tableOf(columns: object[], values: unknown[]) {
  return {
    columns,
    outlineLevels: 0,
    rows: values.map((value) => ({ level: 0, indent: 0, columns, record: { value } })),
  };
}

describe('the formats in a workbook', () => {
  it("follow the browser's data for a locale that is not registered", () => {
    assert.ok(checkLocales([...SAMPLE_LOCALES, 'ar-EG', 'fa', 'bn', 'zh-TW', 'ko', 'vi']) > 0.7);
  });

  it("follow each of Angular's locales", async (test) => {
    for (const locale of LOCALES) {
      const data = await import(`@angular/common/locales/${locale}`);
      const extra = await import(`@angular/common/locales/extra/${locale}`);
      grid.registerLocaleData(data.default, extra.default);
    }
    const share = checkLocales(LOCALES);
    test.diagnostic(`${LOCALES.length} locales; ${share} of the date formats are the locale's own`);
    assert.ok(LOCALES.length > 500 && share > 0.95, `${share}`);
  });

  it('are ISO where Excel has no code, or would take minutes for months', () => {
    const patterns = ['y-MM-dd z', 'MMMMM d', 'h:mm', 'H M/d', 'mm', 'HH:mm:ss.SSS', "'week' w"];
    assert.deepEqual(
      patterns.filter((pattern) => checkDates('en', 'dateTime', pattern) !== 'iso'),
      [],
    );
  });
});

describe('LibreOffice', () => {
  it('shows the day, month and year that the grid shows', async () => {
    const columns = SAMPLE_LOCALES.map((locale) => columnOf(locale, 'date', { format: 'longDate' }));
    const rows = await openInLibreOffice('dates.xlsx', await grid.writeXlsx(tableOf(columns, MOMENTS), {}, JOB));
    assert.equal(rows.length, 12);
    // Its data may spell or decline a month a little differently.
    const stemsOf = (text: string) => [
      numbersIn(text),
      text
        .toLowerCase()
        .replace(/\p{M}/gu, '')
        .match(/\p{L}+/gu)
        ?.map((word) => word.slice(0, 2)),
    ];
    rows.forEach((cells, row) =>
      assert.deepEqual(
        cells.map(stemsOf),
        columns.map((column) => stemsOf(column.format(MOMENTS[row]))),
      ),
    );
  });

  it('shows the numbers that the grid shows', async () => {
    const values = [1234.5, -0.256, 0];
    const columns = ['number', 'percent', 'currency'].map((type) => columnOf('en', type, { currencyCode: 'BRL' }));
    assert.deepEqual(
      await openInLibreOffice('numbers.xlsx', await grid.writeXlsx(tableOf(columns, values), {}, JOB)),
      values.map((value) => columns.map((column) => column.format(value))),
    );
  });

  it('runs no formula of a CSV file that it splits at semicolons', async () => {
    const column = { header: 'note', dataType: 'string', read: (record) => record.value };
    const file = await grid.writeCsv(
      tableOf([column, column], ['a;=20+22;', 'a\n=20+22;', 'a;"=20+22']),
      { fileType: 0 },
      JOB,
    );
    const shown = String(await openInLibreOffice('notes.csv', file, '--infilter=CSV:59,34,76'));
    assert.deepEqual([shown.match(/=20\+22/g)?.length, shown.includes('42')], [6, false], shown);
  });
});
