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

for (const [code, isAllowed, codeFilename = 'src/a.scss'] of [
  ['// A note\n@use "x" as *;\n.a { &__b { inline-size: #{$size}; } }', true],
  [
    'a { color: rgb(from var(--ig-color-text) r g b / 50%); fill: url(#fade); font-family: Tan; content: "#add"; }',
    true,
  ],
  ['$brand: palette($primary: #0b7a5c, $secondary: orange);\na { color: color($color: gray); }', true],
  ['.darkroom { color: var(--ig-color-text); }', true],
  ['.dark { --mine: #fff; }', true, 'src/_tokens.scss'],
  ['[data-theme="dark"] { --mine: #000; }', true, 'src/design/brand.tokens.css'],
  [':root.dark { --mine: #000; }', true, 'src/styles/themes.scss'],
  ['a { color: #000; }', false, 'src/app/api-tokens.scss'],
  ['a { .dark & { opacity: 1; } }', false],
  [':host-context([data-theme="dark"]) { opacity: 1; }', false],
  ['a { color: var(--ig-primary-500); }', false],
  ['$mine: #123456;', false],
] as const) {
  it(`the stylelint config ${isAllowed ? 'allows' : 'refuses'} ${JSON.stringify(code)}`, async () => {
    const { results } = await stylelint.lint({ config, code, codeFilename });
    assert.equal(results[0].warnings.length, isAllowed ? 0 : 1, JSON.stringify(results[0].warnings));
  });
}
