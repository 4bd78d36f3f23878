// Builds the published package into dist/.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { buildSync } from 'esbuild';
import { stripInternalMembers } from './api/strip-internal.ts';
import { writeApi } from './api/write-api.ts';
import { run } from './run.ts';
import { writeThemes } from './write-themes.ts';

const LIBRARY = 'projects/kindling-ui';
const STAMP = 'tmp/build-stamp';

function hashOfSources(): string {
  const hash = createHash('sha256');
  const files = globSync([
    `${LIBRARY}/**`,
    'scripts/build.ts',
    'scripts/write-themes.ts',
    'scripts/api/*',
    'package-lock.json',
    'tsconfig.json',
  ]).sort();
  for (const file of files.filter((path) => statSync(path).isFile() && !/\.(spec|test)\./.test(path))) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** Puts a package into the ES module of the one entry point that uses it. */
function inlinePackage(name: string, entryPoint: string): void {
  const file = `dist/fesm2022/kindling-ui-${entryPoint}.mjs`;
  buildSync({
    entryPoints: [file],
    outfile: file,
    allowOverwrite: true,
    bundle: true,
    external: ['kindling-ui/*', '@exodus/bytes', 'numfmt', 'saxen'],
    tsconfigRaw: {},
    format: 'esm',
    sourcemap: true,
    banner: { js: `/*! Includes ${name}.\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/` },
  });
}

function buildComponents(): void {
  // To standard error, because `npm pack` reports its result on standard output.
  run(`ng-packagr --project ${LIBRARY}/ng-package.json --config ${LIBRARY}/tsconfig.lib.json 1>&2`);
  cpSync('tmp/ng-packagr/fesm2022', 'dist/fesm2022', { recursive: true });
  cpSync('tmp/ng-packagr/types', 'dist/types', { recursive: true });
  stripInternalMembers('dist/types/*.d.ts');
  // Papa Parse is CommonJS, which Angular warns about in each app that imports it.
  inlinePackage('papaparse', 'csv');
  // The settings of zip.js are global, and an app that uses it too must keep its own.
  inlinePackage('@zip.js/zip.js', 'xlsx');
}

function buildStyles(): void {
  cpSync(`${LIBRARY}/styles`, 'dist/sass', { recursive: true, filter: (path) => basename(path) !== 'spec' });
  cpSync(`${LIBRARY}/stylelint`, 'dist/stylelint', { recursive: true });
  writeThemes(`${LIBRARY}/styles`, 'dist/styles');
}

function buildTools(): void {
  run(`tsc --project ${LIBRARY}/tsconfig.tools.json`);
  for (const file of ['collection.json', 'ng-add/schema.json']) {
    cpSync(`${LIBRARY}/schematics/${file}`, `dist/tools/schematics/${file}`);
  }
  writeFileSync('dist/tools/package.json', '{ "type": "commonjs" }\n');
}

const hash = hashOfSources();
const isCurrent = existsSync('dist') && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hash;
if (!isCurrent && !process.env['KINDLING_SKIP_BUILD']) {
  rmSync(STAMP, { force: true });
  rmSync('dist', { recursive: true, force: true });
  buildComponents();
  buildStyles();
  buildTools();
  writeApi();
  writeFileSync(STAMP, hash);
}
