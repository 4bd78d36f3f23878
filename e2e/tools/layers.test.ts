import { ESLint } from 'eslint';
import assert from 'node:assert/strict';
import { it } from 'node:test';

const eslint = new ESLint();

for (const [file, code, isAllowed] of [
  ['editing/a.ts', `import type { GridSorter } from '../sorting/grid-sorter';`, true],
  ['sorting/a.ts', `import type { GridEditor } from '../editing/grid-editor';`, false],
  ['sorting/a.ts', `import type { GridParts } from '../assembly/grid-parts';`, false],
  ['moving/a.ts', `import type { IgxColumnComponent } from '../columns/column.component';`, false],
  ['records/a.ts', `import type { NewFeature } from '../new-feature/new-feature';`, false],
  ['new-feature/a.ts', `import type { GridEditor } from '../editing/grid-editor';`, true],
  ['new-feature/a.ts', `import type { GridBase } from '../grid-base';`, false],
  ['view/a.ts', `import type { GridType } from '../types';`, false],
  ['handles/a.ts', `import type { GridType } from '../types';`, true],
] as const) {
  it(`lint ${isAllowed ? 'allows' : 'refuses'} in ${file}: ${code}`, async () => {
    const [{ messages }] = await eslint.lintText(code, { filePath: `projects/kindling-ui/grids/core/src/${file}` });
    assert.equal(
      messages.some(({ ruleId }) => ruleId === 'no-restricted-imports'),
      !isAllowed,
    );
  });
}
