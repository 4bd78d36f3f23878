import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { IGX_NAMES, missingNames } from './igx-names.ts';

const missing = missingNames();

for (const kind of ['template', 'TypeScript', 'Sass']) {
  it(`at most one in twenty of igx's ${kind} names is missing`, (test) => {
    const [all, lacking] = [IGX_NAMES, missing].map((names) => names.filter((name) => name.kind === kind).length);
    test.diagnostic(`${lacking} of ${all}`);
    assert.ok(all > 500 && lacking <= all / 20, `${lacking} of ${all}`);
  });
}

it('the migration page lists each name that is missing', () => {
  const listed = new Set(readFileSync('docs/migration.md', 'utf8').match(/(?<=`[^`\n]*)[\w-]+(?=[^`\n]*`)/g));
  const unlisted = missing.filter(({ owner, member }) => !listed.has(member ?? owner));
  assert.deepEqual(
    unlisted.map(({ owner, member }) => `${owner} ${member ?? ''}`),
    [],
  );
});
