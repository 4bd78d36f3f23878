import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import * as sass from 'sass-embedded';
import { runSass } from 'sass-true';
import * as sass2 from 'sass2';

const STYLES = 'projects/kindling-ui/styles';
const logger = { warn: (message) => assert.fail(`Sass warned: ${message}`) };
const compiler = sass.initCompiler();
after(() => compiler.dispose());

const compile = (source: string) =>
  compiler.compileString(`@use 'index' as *; ${source}`, { loadPaths: [STYLES], logger }).css;

for (const file of globSync(`${STYLES}/spec/*.spec.scss`)) {
  runSass({ describe, it, sass }, file);
}

describe('the Sass tree', () => {
  it('emits nothing when loaded', () => assert.equal(compile(''), ''));

  it('compiles without a warning on Sass 1 and 2', () => {
    for (const engine of [compiler, sass2]) {
      assert.match(engine.compile(`${STYLES}/themes/presets/all.scss`, { logger }).css, /\.igx-grid__td/);
    }
  });

  it('has 16 palettes, 8 schemas and 8 generators that make themes', () => {
    const systems = ['material', 'fluent', 'bootstrap', 'indigo'];
    const both = (names, write) =>
      ['light', 'dark'].flatMap((scheme) => names.map((name) => write(scheme, name))).join('');
    const css = compile(
      both(
        [...systems, 'fluent-word', 'fluent-excel', 'green', 'purple'],
        (scheme, name) => `.p { @include theme($${scheme}-${name}-palette, $${scheme}-schema); }`,
      ) + both(systems, (scheme, name) => `.${name}-${scheme} { @include ${name}-${scheme}-theme($roundness: 0); }`),
    );
    assert.equal(css.match(/color-scheme: dark/g).length, 12);
    assert.match(css, /\.indigo-dark \{\s+color-scheme: dark;\s+--ig-theme: indigo;/);
  });

  it('makes a dark theme from a light palette, and keeps the surface of a dark one', () => {
    const css = compile('@include dark-theme(palette(#0b7a5c, #d9610b));');
    assert.match(css, /color-scheme: dark;[^]*--ig-primary-500: #0b7a5c;[^]*--ig-gray-900: #[ef]/);
    assert.match(compile('@include fluent-dark-theme(palette(#0b7a5c, #d9610b));'), /color-scheme: light;/);
    assert.match(compile('@include dark-theme(palette(red, blue, $surface: #102030));'), /--ig-surface-500: #102030;/);
  });

  it('runs the examples that igx apps have', () => {
    const css = compile(`
      @use 'sass:map';
      $schema: extend($light-fluent-schema, (igx-avatar: (icon-color: (igx-color: ('gray', 400)))));
      $own: palette(red, blue);
      @include dark-theme($green-dark-palette);
      .a { @include theme($own, $schema); }
      .b { @include tokens(badge-theme($text-color: color($own, $variant: '500-contrast')), $mode: 'scoped'); }
      .c { @include ellipsis; @include sizable; @include fade-in; @include animation(fade-in 1s $ease-out-quad); }
      .d { @include palette((primary: (500: to-hsl(red)), secondary: (500: blue))); }
      .e { @include elevations((6: 0 0 1px red)); }
      f { g: map.get(avatar-theme($schema: $dark-indigo-schema), '_meta', 'theme') map.get(avatar-theme($schema: $dark-indigo-schema), '_meta', 'variant'); }`);
    for (const expected of [
      'color-scheme: dark',
      '--ig-avatar-icon-color: var(--ig-gray-400)',
      'color: var(--ig-avatar-icon-color, revert-layer)',
      '.b :is(.igx-badge) {\n  --ig-badge-text-color: #000',
      '@keyframes fade-in',
      'animation: fade-in 1s cubic-bezier(',
      '--is-large:',
      '--ig-primary-500: rgba(255, 0, 0, var(--ig-primary-a, 1))',
      '--ig-snackbar-shadow: 0 0 1px red',
      'g: "indigo" "dark"',
    ]) {
      assert.ok(css.includes(expected), expected);
    }
  });

  it('costs under 1 kB to override a token', () => {
    const css = compile('.x { @include grid(grid-theme($header-background: var(--mine))); }');
    assert.ok(css.includes('--ig-grid-header-background: var(--mine)') && css.length < 1000, css);
  });

  it('applies a custom schema, roundness, elevation and exclusions', () => {
    const css = compile(`
      $schema: extend($light-fluent-schema, (igx-avatar: extend($light-avatar, (background: limegreen))));
      $grids: (igx-grid, igx-grid-backup, igx-grid-choices, igx-grid-conflicts, igx-grid-drag, igx-grid-merge, igx-grid-sheet, igx-grid-summary, igx-grid-toolbar);
      @include core($exclude: $grids);
      @include theme($default-palette, $schema, $exclude: $grids, $roundness: 0.5, $elevation: false);`);
    for (const declaration of [
      '--ig-avatar-background: limegreen',
      '--ig-radius-factor: 0.5',
      '--ig-elevation-factor: 0',
      '.igx-avatar {',
    ]) {
      assert.ok(css.includes(declaration), declaration);
    }
    assert.doesNotMatch(css, /igx?-grid/, 'It still has grid styles.');
  });

  it('emits only the included components, and those that they render', () => {
    const blocksOf = (css: string) =>
      ['select', 'drop-down', 'overlay', 'grid'].filter((name) => css.includes(`.igx-${name} {`));
    assert.deepEqual(blocksOf(compile('@include core($include: (igx-select));')), ['select', 'drop-down', 'overlay']);
    assert.deepEqual(blocksOf(compile('@include core($include: ());')), []);
    const part = compile('@include component-styles(igx-drop-down);');
    assert.deepEqual(blocksOf(part), ['drop-down', 'overlay']);
    assert.doesNotMatch(part, /:root/);
  });

  it("makes the theme's palette the default one", () => {
    const css = compile(
      `@include theme(palette(red, blue, $extra: (sale: #909))); @include color-classes('color', $prefix: 'fg', $suffix: 'x'); a { b: color($color: sale); }`,
    );
    assert.match(css, /\.fg-sale-A700-x \{\s+color: var\(--ig-sale-A700\)/);
    assert.match(css, /b: var\(--ig-sale-500\)/);
  });

  it('keeps var() out of what design systems change, so that tokens work on any ancestor', () => {
    const declarations = readFileSync('dist/styles/all.css', 'utf8').match(/\[data-design-system=\w+\]\{[^}]*\}/g);
    assert.ok(declarations.length >= 4);
    assert.doesNotMatch(declarations.join(''), /var\(/);
  });

  for (const [source, message] of [
    ['a { b: color($color: primry); }', /unknown colour `primry`.*primary, secondary/],
    ['a { b: color($variant: 550); }', /unknown shade `550`.*50, 100/],
    ['a { b: color(primary, 500); }', /is not a palette/],
    ['$p: palette(var(--x), red);', /\$primary of palette\(\) must be a Sass colour/],
    ["$p: palette(red, '#00f');", /\$secondary of palette\(\) must be a Sass colour/],
    ['$t: grid-theme($header-bg: red);', /unknown token of igx-grid `header-bg`.*header-background/],
    ['$t: grid-theme($header-background: 12px);', /`header-background` of igx-grid must be a colour/],
    ['$t: grid-theme($header-background: blu);', /must be a colour/],
    ['a { b: theme-var(surfce); }', /unknown semantic token `surfce`.*surface/],
    ["a { b: var-get(grid-theme(), 'nope'); }", /unknown token of igx-grid/],
    ['@include theme($exclude: (igx-gird));', /unknown component `igx-gird`.*igx-grid/],
    ['@include core($include: (igx-gird));', /unknown component `igx-gird`.*igx-grid/],
    ['@include theme($schema: (igx-avatar: (background: (colour: gray))));', /unknown schema function `colour`/],
    ['@include typography($type-scale: (h9: ()));', /unknown type style `h9`/],
  ] as const) {
    it(`refuses ${source}`, () => assert.throws(() => compile(source), message));
  }
});

describe('presets', () => {
  /** The components that the budget of 15 kB is for. Each further one has a budget of its own. */
  const FIRST_COMPONENTS = `action-strip avatar badge button button-group checkbox chip dialog divider drop-down grid
    grid-summary grid-toolbar icon icon-button input-group list mask-input overlay paginator progress ripple select
    snackbar switch tabs toast tooltip tree`.split(/\s+/);
  const furtherNames = globSync('dist/styles/components/*.css')
    .map((path) => basename(path, '.css'))
    .filter((name) => !FIRST_COMPONENTS.includes(name));

  for (const system of ['material', 'fluent', 'bootstrap', 'indigo']) {
    for (const preset of [system, `${system}-light`, `${system}-dark`]) {
      it(`${preset}.css is under 15 kB gzipped, and 700 bytes for each further component`, (test) => {
        const path = `${STYLES}/themes/presets/${preset}.scss`;
        const include = `@include core($include: (${FIRST_COMPONENTS.map((name) => `igx-${name}`)}));`;
        // The tokens and looks of a further component count toward its own budget.
        const exclude = `$exclude: (${furtherNames.map((name) => `igx-${name}`)})`;
        const source = readFileSync(path, 'utf8')
          .replace('@include core;', include)
          .replace(/-theme(?:\(([^;]*)\))?;/, (_, given) => `-theme(${given ? `${given},` : ''} ${exclude});`);
        const first = gzipSync(
          compiler.compileString(source, { url: pathToFileURL(path), style: 'compressed' }).css,
        ).length;
        const further = gzipSync(readFileSync(`dist/styles/${preset}.css`)).length - first;
        test.diagnostic(`${first} and ${further} bytes`);
        assert.ok(first < 15_000, `${first} bytes`);
        assert.ok(further < furtherNames.length * 700, `${further} bytes`);
      });
    }
  }
});
