import '@angular/compiler';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import * as fc from 'fast-check';
import { compileString } from 'sass-embedded';

const { contrastRatio, generateShades, igxThemeScript } = await import('kindling-ui/theme');

it('the head script in the demo and the docs is the current one', () => {
  for (const file of ['src/index.html', 'docs/runtime-theming.md']) {
    assert.ok(readFileSync(file, 'utf8').includes(igxThemeScript()), file);
  }
});

it('run-time shades equal those of Sass, and meet AA', async () => {
  const random = await fc.sample(fc.noBias(fc.nat(0xffffff)), { seed: 2026, numRuns: 300 });
  const colors = [
    '#000000',
    '#ffffff',
    '#808080',
    '#ffff00',
    '#0000ff',
    '#00ff00',
    '#010101',
    ...random.map((n) => `#${n.toString(16).padStart(6, '0')}`),
  ];
  const { css } = compileString(
    `@use 'sass:color'; @use 'base/shades' as *;
    @each $color in (${colors}) { a { @each $name, $shade in shades($color) { s#{$name}: color.ie-hex-str($shade); } } }`,
    { loadPaths: ['projects/kindling-ui/styles'] },
  );
  const blocks = css.split('}');
  colors.forEach((color, index) => {
    const fromSass = Object.fromEntries(
      [...blocks[index].matchAll(/s([\w-]+): #FF(\w+)/g)].map(([, name, hex]) => [name, `#${hex.toLowerCase()}`]),
    );
    const shades = generateShades(color);
    assert.deepEqual(shades, fromSass, color);
    for (const name of Object.keys(shades).filter((name) => !name.includes('-'))) {
      assert.ok(contrastRatio(shades[name], shades[`${name}-contrast`]) >= 4.5);
    }
  });
});
