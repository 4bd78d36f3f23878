// The API reference, as TypeDoc reads it from the sources.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import type { DeclarationReflection } from 'typedoc';
import { publicEntryPoints, readReference } from '../../scripts/reference/project.ts';
import { findUndocumented } from '../../scripts/reference/undocumented.ts';

const SAMPLE = 'e2e/tools/reference-sample/index.ts';
const reference = await readReference([...publicEntryPoints(), SAMPLE]);
const gaps = findUndocumented(reference);

function find(entry: string, ...names: string[]) {
  const module = reference.project.children!.find(({ name }) => name.endsWith(entry))!;
  return module.getChildByName(names) as DeclarationReflection | undefined;
}

const tag = (reflection: DeclarationReflection | undefined, name: `@${string}`) =>
  reflection?.comment?.getTag(name)?.content[0].text;

it('every public export and member has a doc comment', () => {
  assert.deepEqual(
    gaps.filter((gap) => !gap.startsWith(SAMPLE)),
    [],
  );
});

it('the check finds the gaps in a sample, and passes over what is not public', () => {
  assert.deepEqual(
    gaps.filter((gap) => gap.startsWith(SAMPLE)).map((gap) => gap.split(' ')[1]),
    ['inheritedGap', 'outputGap', 'methodGap', 'InterfaceGap', 'fieldGap'],
  );
});

it('a class shows its selector, and its inputs and outputs as a template spells them', () => {
  const grid = (...names: string[]) => find('kindling-ui/grids/grid', 'IgxGridComponent', ...names);
  assert.equal(tag(grid(), '@selector'), '`igx-grid`');
  assert.equal(tag(grid('ariaLabel'), '@input'), '`[aria-label]`');
  assert.equal(tag(grid('cellEdit'), '@output'), '`(cellEdit)`');
  assert.equal(grid('sortingOptions')?.defaultValue, "{ mode: 'multiple' }");
  assert.equal(grid('parts'), undefined);
});
