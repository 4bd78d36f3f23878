// Angular warns an app about each CommonJS package that it imports, also through a library.
import '@angular/compiler';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { importCsv } from 'kindling-ui/csv';

it('the built CSV importer needs no CommonJS package, and runs on a server', async () => {
  const source = readFileSync('dist/fesm2022/kindling-ui-csv.mjs', 'utf8');
  assert.deepEqual(source.match(/(?<= from ")(?!kindling-ui\/).*(?=";$)/gm), ['@exodus/bytes/encoding-browser.js']);
  assert.deepEqual((await importCsv(new Blob(['a;b\n1,5;x']))).data, [{ a: 1.5, b: 'x' }]);
});
