import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import { compileString } from 'sass-embedded';

const runner = new SchematicTestRunner('kindling-ui', resolve('dist/tools/schematics/collection.json'));

async function workspace(...applications: object[]) {
  let tree = await runner.runExternalSchematic('@schematics/angular', 'workspace', {
    name: 'w',
    version: '22.0.0',
    newProjectRoot: 'apps',
  });
  for (const application of applications) {
    tree = await runner.runExternalSchematic('@schematics/angular', 'application', application, tree);
  }
  return tree;
}

const ngAdd = (tree, options = {}) => runner.runSchematic('ng-add', options, tree);
const stylesOf = (tree, project) => tree.readJson('angular.json').projects[project].architect.build.options.styles;
const snapshot = (tree) => tree.files.map((path) => [path, tree.readContent(path)]);

describe('ng add', () => {
  it('adds the required peers and a prebuilt theme', async () => {
    const tree = await ngAdd(await workspace({ name: 'shop' }));
    const { dependencies } = tree.readJson('package.json') as any;
    assert.deepEqual([!!dependencies['@angular/cdk'], !!dependencies['sass-embedded']], [true, false]);
    assert.deepEqual(stylesOf(tree, 'shop'), ['kindling-ui/styles/material-light.css', 'apps/shop/src/styles.css']);
  });

  it('sets up dark mode, with its script and its provider, once', async () => {
    const tree = await ngAdd(await workspace({ name: 'shop' }), { darkMode: true });
    assert.equal(stylesOf(tree, 'shop')[0], 'kindling-ui/styles/material.css');
    assert.match(tree.readContent('apps/shop/src/index.html'), /<script>.*"kindling-theme".*<\/script>\s*<\/head>/);
    assert.match(tree.readContent('apps/shop/src/app/app.config.ts'), /provideIgxTheme\(\)/);
    const before = snapshot(tree);
    assert.deepEqual(snapshot(await ngAdd(tree, { darkMode: true })), before);
  });

  for (const theme of ['prebuilt', 'custom']) {
    it(`changes nothing the second time, with a ${theme} theme`, async () => {
      const tree = await ngAdd(await workspace({ name: 'shop' }), { theme });
      const before = snapshot(tree);
      assert.deepEqual(snapshot(await ngAdd(tree, { theme })), before);
    });
  }

  it('swaps one prebuilt theme for another, in configurations too', async () => {
    let tree = await workspace({ name: 'shop' });
    const config: any = tree.readJson('angular.json');
    config.projects.shop.architect.build.configurations.production.styles = [{ input: 'print.css', inject: false }];
    tree.overwrite('angular.json', JSON.stringify(config));
    tree = await ngAdd(await ngAdd(tree), { designSystem: 'fluent', scheme: 'both' });
    assert.deepEqual(stylesOf(tree, 'shop'), ['kindling-ui/styles/fluent.css', 'apps/shop/src/styles.css']);
    assert.deepEqual(
      (tree.readJson('angular.json') as any).projects.shop.architect.build.configurations.production.styles,
      ['kindling-ui/styles/fluent.css', { input: 'print.css', inject: false }],
    );
  });

  for (const [scheme, style, expected] of [
    ['dark', 'css', /color-scheme: dark/],
    ['both', 'scss', /light-dark\(/],
  ] as const) {
    it(`writes a ${scheme} Sass theme that compiles, beside styles.${style}`, async () => {
      const tree = await ngAdd(await workspace({ name: 'shop', style }), {
        theme: 'custom',
        designSystem: 'indigo',
        scheme,
      });
      assert.deepEqual(stylesOf(tree, 'shop'), ['apps/shop/src/kindling-theme.scss', `apps/shop/src/styles.${style}`]);
      const source = tree.readContent('apps/shop/src/kindling-theme.scss').replace('kindling-ui/theming', 'index');
      assert.match(compileString(source, { loadPaths: ['dist/sass'] }).css, expected);
    });
  }

  it('leaves a prebuilt theme that is in parts', async () => {
    const tree = await workspace({ name: 'shop' });
    const parts = ['kindling-ui/styles/base/fluent.css', 'kindling-ui/styles/components/grid.css'];
    const config: any = tree.readJson('angular.json');
    config.projects.shop.architect.build.options.styles = parts;
    tree.overwrite('angular.json', JSON.stringify(config));
    assert.deepEqual(stylesOf(await ngAdd(tree), 'shop'), parts);
  });

  it('leaves a theme that the app already has', async () => {
    const tree = await workspace({ name: 'shop', style: 'scss' });
    tree.overwrite('apps/shop/src/styles.scss', "@use 'kindling-ui/theming' as *;\n@include theme();");
    assert.deepEqual(stylesOf(await ngAdd(tree), 'shop'), ['apps/shop/src/styles.scss']);
  });

  it('themes only the chosen application, and asks when there are several', async () => {
    const tree = await workspace({ name: 'shop' }, { name: 'admin' });
    await assert.rejects(ngAdd(tree), /2 applications\. Pass --project with one of: shop, admin/);
    await assert.rejects(ngAdd(tree, { project: 'nope' }), /"nope" is not an application/);
    const themed = await ngAdd(tree, { project: 'admin' });
    assert.deepEqual([stylesOf(themed, 'shop').length, stylesOf(themed, 'admin').length], [1, 2]);
  });
});
