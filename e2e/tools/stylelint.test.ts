import assert from 'node:assert/strict';
import { it } from 'node:test';
import config from 'kindling-ui/stylelint';
import stylelint from 'stylelint';

it('the stylelint config bans raw colours and allows tokens', async () => {
  const values = [
    '#fff',
    'red',
    'rgb(0 0 0)',
    'oklch(0.5 0.1 20)',
    'var(--ig-color-text)',
    'transparent',
    'currentcolor',
  ];
  const { results } = await stylelint.lint({
    config,
    code: values.map((value) => `a { color: ${value}; }`).join('\n'),
  });
  assert.deepEqual(results[0].warnings.map(({ line }) => line).sort(), [1, 2, 3, 4]);
});
