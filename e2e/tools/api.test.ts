// Guards what the built package promises.
import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import ts from 'typescript';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';

const read = (path: string) => readFileSync(path, 'utf8');

for (const name of ['typescript', 'sass', 'css-variables']) {
  it(`api/${name}.txt is the API that was built; if the change is meant, run npm run api`, () => {
    assert.deepEqual(read(`tmp/api/${name}.txt`).split('\n'), read(`api/${name}.txt`).split(/\r?\n/));
  });
}

it('publint has no complaint', async () => {
  const { messages, pkg } = await publint({ pack: 'npm', level: 'warning' });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  );
});

it('the published declarations have no internal members, and compile without them', () => {
  const files = globSync('dist/types/*.d.ts');
  assert.deepEqual(
    files.filter((path) => read(path).includes('@internal')),
    [],
  );
  const options = { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2023, strict: true, types: [] };
  const program = ts.createProgram(files, options);
  const errors = files.flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)));
  assert.deepEqual(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
    [],
  );
});
