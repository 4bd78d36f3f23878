// Builds the demo, with its manual and the API reference, into static files. Further arguments go to `ng build`.
import { cpSync, globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { run } from './run.ts';

const SITE = 'tmp/demo';

run('node scripts/reference/build.ts');
run(['ng build demo', ...process.argv.slice(2)].join(' '));

// A plain file server knows no routes, so each gets a copy of the app's page.
const demos = [...readFileSync('src/app/pages.ts', 'utf8').matchAll(/path: '([\w-]+)'/g)].map(([, path]) => path);
const manual = globSync(['*.md', 'docs/*.md']).map((path) => `manual/${basename(path, '.md')}`);
for (const route of [...demos, 'manual', ...manual]) {
  cpSync(`${SITE}/index.html`, `${SITE}/${route}/index.html`);
}
console.log(`The site is in ${SITE}.`);
