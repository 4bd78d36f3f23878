import { ESLint } from 'eslint';
import assert from 'node:assert/strict';
import { it } from 'node:test';

const eslint = new ESLint();

for (const [file, code, isAllowed] of [
  ['kernel/src/editing/a.ts', `import type { GridSorter } from '../sorting/grid-sorter';`, true],
  ['kernel/src/sorting/a.ts', `import type { GridEditor } from '../editing/grid-editor';`, false],
  ['kernel/src/sorting/a.ts', `import type { GridParts } from '../assembly/grid-parts';`, false],
  ['kernel/src/moving/a.ts', `import type { IgxColumnComponent } from '../columns/column.component';`, false],
  ['kernel/src/records/a.ts', `import type { NewFeature } from 'kindling-ui/grids/new-feature';`, false],
  ['new-feature/src/a.ts', `import type { GridEditor } from 'kindling-ui/grids/kernel';`, true],
  ['new-feature/src/a.ts', `import type { GridBase } from 'kindling-ui/grids/kernel';`, false],
  ['new-feature/src/a.ts', `import type { RowType } from 'kindling-ui/grids/core';`, false],
  ['kernel/src/grid-base.ts', `import type { Sheet } from 'kindling-ui/grids/sheet';`, false],
  ['kernel/src/view/a.ts', `import type { GridType } from '../types';`, false],
  ['kernel/src/handles/a.ts', `import type { GridType } from '../types';`, true],
  ['new-feature/src/a.ts', `class A { constructor(parts: GridParts<T>) {} }`, false],
  ['saving/src/outgoing.ts', `function a({ store }: GridParts<T>): void {}`, false],
  ['new-feature/src/a.ts', `type Needs = Pick<GridParts<T>, 'store'>;`, true],
  ['new-feature/src/a.ts', `function a(parts: GridParts<T>): GridFeature<T> {}`, true],
  ['new-feature/src/a.component.ts', `class A { parts: GridParts<T> }`, true],
  ['new-feature/src/a.ts', `import { fieldReader } from 'kindling-ui/internal';`, false],
  ['kernel/src/sorting/a.ts', `import { fieldReader } from 'kindling-ui/internal';`, false],
  ['kernel/src/records/a.ts', `import { fieldReader } from 'kindling-ui/internal';`, true],
] as const) {
  it(`lint ${isAllowed ? 'allows' : 'refuses'} in ${file}: ${code}`, async () => {
    const [{ messages }] = await eslint.lintText(code, { filePath: `projects/kindling-ui/grids/${file}` });
    assert.equal(
      messages.some(({ ruleId }) => ruleId?.startsWith('no-restricted-')),
      !isAllowed,
    );
  });
}
