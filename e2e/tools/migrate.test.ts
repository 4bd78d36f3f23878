import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import { compileString } from 'sass-embedded';

async function migrate(files: Record<string, string | Buffer>) {
  const runner = new SchematicTestRunner('kindling-ui', resolve('dist/tools/schematics/collection.json'));
  const given = Tree.empty();
  Object.entries({ 'package.json': '{}', ...files }).forEach(([path, content]) => given.create(path, content));
  let log = '';
  runner.logger.subscribe(({ message }) => (log += message));
  const tree = await runner.runSchematic('migrate', {}, given);
  const missing: Record<string, string[]> = {};
  const listed = [...log.split('Renamed:\n')[0].matchAll(/^ {2}(\S+):(\d+) {2}(.*?)(?: {2}→.*)?$/gm)];
  listed.sort((a, b) => Number(a[2]) - Number(b[2])).forEach(([, path, , name]) => (missing[path] ??= []).push(name));
  return { tree, log, missing, read: (path: string) => tree.readContent(path) };
}

describe('ng generate kindling-ui:migrate', () => {
  const same = (text: string) => [text, text];
  for (const [before, after] of [
    [
      `import {\n  IgxGridModule, // the grid\n} from "igniteui-angular";`,
      `import {\n  IgxGridModule, // the grid\n} from "kindling-ui";`,
    ],
    [
      `import { IgxTabsComponent as T } from '@infragistics/igniteui-angular/tabs'`,
      `import { IgxTabsComponent as T } from 'kindling-ui/tabs'`,
    ],
    [
      `import type { RowType, SortingDirection } from 'igniteui-angular/grids/core';\r\n`,
      `import type { RowType } from 'kindling-ui/grids/core';\r\nimport type { SortingDirection } from 'kindling-ui/core';\r\n`,
    ],
    [`export { IgxListModule } from 'igniteui-angular';`, `export { IgxListModule } from 'kindling-ui';`],
    [`export * from 'igniteui-angular/list';`, `export * from 'kindling-ui/list';`],
    [`\ufeffconst m = import('igniteui-angular/tree');`, `\ufeffconst m = import('kindling-ui/tree');`],
    [`let r: import('igniteui-angular').RowType;`, `let r: import('kindling-ui').RowType;`],
    [
      `import { IgxResourceStringsDE } from 'igniteui-angular-i18n';`,
      `import { IgxResourceStringsDE } from 'kindling-ui/i18n';`,
    ],
    same(`// import { A } from 'igniteui-angular';\nconst name = 'igniteui-angular';`),
  ]) {
    it(`rewrites ${JSON.stringify(before)}`, async () => {
      const { read, log } = await migrate({ 'src/a.ts': before });
      assert.equal(read('src/a.ts'), after);
      assert.match(log, /Nothing was found/);
    });
  }

  it('leaves the names that are missing where they were, lists them, and does the same a second time', async () => {
    const first = await migrate({
      'src/a.ts': `import { IgxDockManagerComponent, IgxGridComponent } from 'igniteui-angular';\nimport { IgxPieChartModule } from 'igniteui-angular-charts';`,
      'src/b.ts': `import * as igx from 'igniteui-angular';\nconst used = [igx.IgxTabsModule, igx.IgxSparklineModule];`,
      'node_modules/other/index.d.ts': `export * from 'igniteui-angular';`,
    });
    assert.match(
      first.read('src/a.ts'),
      /^import { IgxDockManagerComponent } from 'igniteui-angular';\nimport { IgxGridComponent } from 'kindling-ui';\n/,
    );
    assert.match(first.read('node_modules/other/index.d.ts'), /igniteui/);
    assert.deepEqual(first.missing, {
      'src/a.ts': ['IgxDockManagerComponent', 'the package igniteui-angular-charts'],
      'src/b.ts': ['IgxSparklineModule'],
    });
    assert.ok(JSON.parse(first.read('package.json')).dependencies['@angular/cdk']);
    assert.equal((await migrate({ 'src/a.ts': first.read('src/a.ts') })).read('src/a.ts'), first.read('src/a.ts'));
  });

  it('lists the elements, attributes, inputs and outputs of templates that are missing, and no others', async () => {
    const { missing } = await migrate({
      'src/own.ts': `@Directive({ selector: '[appTrack]' }) class Track { level = input(0); }`,
      'src/page.html': `
        <igx-grid #grid class="a" id="g" tabindex="0" [data]="rows" [showPivotRows]="true" [(selectedRows)]="keys"
          appTrack [level]="1" [style.width]="w" [attr.role]="r" (keydown.enter)="a()" (gridScroll)="b()" igxGridState>
          @for (c of columns; track c) { <igx-column *ngIf="c" [field]="c" required sparkle><ng-template igxCell /><ng-template igxPivotValueChip /></igx-column> }
        </igx-grid>
        <igx-select [(ngModel)]="v" name="n" formControlName="f" /><igx-sparkline [data]="rows" />
        <div igxCarouselSlide *igxFor="let row of rows; containerSize: 100"></div><button igxButton="flat" igxRipple></button>`,
      'src/inline.ts': '@Component({ template: `<igx-spreadsheet /><igx-tabs />` }) class A {}',
      'src/broken.html': '<igx-tabs></div>',
    });
    assert.match(missing['src/broken.html'][0], /not checked/);
    assert.deepEqual(missing['src/inline.ts'], ['<igx-spreadsheet>']);
    assert.deepEqual(missing['src/page.html'], [
      'showPivotRows on <igx-grid>',
      'gridScroll on <igx-grid>',
      'sparkle on <igx-column>',
      'igxPivotValueChip',
      '<igx-sparkline>',
      'igxCarouselSlide',
    ]);
  });

  it('gives Sass that compiles, under the namespace that it had', async () => {
    const { read, missing } = await migrate({
      'a.scss': `@use "igniteui-angular/theming" as *;\n$own: grid-theme($header-background: red);\n@mixin mine($x) { a { b: $x; } }\n@include mine(1);\n.a { @include tokens($own); }`,
      'b.scss': `@use 'igniteui-theming';\n.b { color: igniteui-theming.color($color: 'primary'); }`,
    });
    for (const [path, expected] of [
      ['a.scss', /--ig-grid-header-background: red/],
      ['b.scss', /--ig-primary-500/],
    ] as const) {
      assert.match(read(path), /^@use .kindling-ui\/theming. as /);
      const importers = [{ findFileUrl: () => new URL(`file://${resolve('dist/sass')}`) }];
      assert.match(compileString(read(path), { importers }).css, expected);
    }
    assert.deepEqual(missing, {});
  });

  it('lists the Sass members, stylesheets and CSS variables that are missing', async () => {
    const { missing } = await migrate({
      'a.scss': `@import '~igniteui-angular/lib/core/styles/themes/index';\n// @include old;\n$a: sparkline-theme($background: $dark-sparkline);\n@include gauge($a);`,
      'b.scss': `@use 'igniteui-angular/theming' as ig;\n@use 'igniteui-angular/lib/other';\n@include ig.core; @include ig.spreadsheet(ig.$light-spreadsheet);`,
      'c.css': `a { --ig-primary-500: red; --ig-sparkline-background: blue; }`,
    });
    assert.deepEqual(missing, {
      'a.scss': ['sparkline-theme', '$dark-sparkline', 'gauge'].map((name) => `the Sass member ${name}`),
      'b.scss': [
        'the stylesheet igniteui-angular/lib/other',
        'the Sass member spreadsheet',
        'the Sass member $light-spreadsheet',
      ],
      'c.css': ['--ig-sparkline-background'],
    });
  });

  it('checks the members that code and templates use, and reports totals, lines and replacements', async () => {
    const { log, read } = await migrate({
      'src/a.ts': `import { IgxGridComponent, IPinningConfig } from 'igniteui-angular';
        export class A {
          grid: IgxGridComponent;
          pinning: IPinningConfig = { sides: 2 };
          own: number = 'not ours';
          run() { this.grid.notifyChanges(); this.grid.tbody; this.grid.data.length; }
        }`,
      'src/a.html': `<igx-grid #grid (onCellEdit)="grid.notifyChanges()"\n  showExpandAll [id]="grid.perPage" title="grid.png" />`,
      'src/b.ts': `import { A } from './a';\nnew A().grid.pagingState;`,
    });
    assert.match(read('src/a.ts'), /this.grid.markForCheck\(\)/);
    assert.match(read('src/a.html'), /\(cellEdit\)="grid.markForCheck\(\)"/);
    assert.deepEqual(
      log
        .split('\n')
        .slice(0, 11)
        .map((line) => line.slice(0, 62)),
      [
        'Files changed: 2. Names renamed: 3. To fix before the app buil',
        '',
        'To fix before the app builds:',
        '  src/a.html:2  perPage of #grid  →  perPage on igx-paginator',
        '  src/a.ts:4  Object literal may only specify known properties',
        '  src/a.ts:6  tbody of IgxGridComponent  →  nativeElement of a',
        '  src/b.ts:2  pagingState of IgxGridComponent  →  the members ',
        '',
        'To check:',
        '  src/a.html:2  showExpandAll on <igx-grid>  →  a button that ',
        '',
      ],
    );
  });

  it('checks Sass parameters, also behind a forwarding file, and renames older members', async () => {
    const { missing, read, log } = await migrate({
      '_shared.scss': `@forward 'igniteui-angular/theming';\n$my_color: red;`,
      'a.scss': `@use './shared' as *;
        $a: grid-theme($header_background: igx-color($color: primary), $header-text-colour: $my-color, $schema: $_light-grid);
        a { --igx-primary-500: red; --ig-grid-row-drag-color: red; }`,
    });
    assert.deepEqual(missing, { 'a.scss': ['$header-text-colour of grid-theme()', '--ig-grid-row-drag-color'] });
    assert.match(read('a.scss'), /background: color\(.*\$schema: \$light-grid\);\s+a \{ --ig-primary-500/);
    assert.match(log, /→ {2}\$header-text-color\n[^]*tokens\(grid-theme\(\$row-drag-color/);
  });

  for (const [before, after] of [
    ['--igx-warn-500: 20, 90%, 45.5%', '--ig-warn-500: hsl(20, 90%, 45.5%)'],
    ['--ig-primary-A200: 200deg 50% 40% !important', '--ig-primary-A200: hsl(200deg 50% 40%) !important'],
    ['color: hsl(var(--igx-gray-700))', 'color: var(--ig-gray-700)'],
    ['color: hsla(var(--ig-gray-700), var(--ig-gray-a))', 'color: var(--ig-gray-700)'],
    ['color: hsla(var(--ig-info-50), .4)', 'color: color-mix(in srgb, var(--ig-info-50) calc(.4 * 100%), transparent)'],
    ['color: hsl(var(--ig-info-50) / 40%)', 'color: color-mix(in srgb, var(--ig-info-50) 40%, transparent)'],
    same('--ig-warn-500: hsl(20, 90%, 45%); --mine: 20, 90%, 45%; color: hsl(var(--mine))'),
    same('color: hsl(from var(--ig-info-50) h s l / 0.4)'),
  ]) {
    it(`leaves a whole colour where a stylesheet has ${before}`, async () => {
      const { read } = await migrate({ 'a.scss': `a { ${before}; }` });
      assert.equal(read('a.scss'), `a { ${after}; }`);
    });
  }

  it('swaps prebuilt themes, and keeps the bytes of a file in a legacy code page', async () => {
    const { tree, read, missing } = await migrate({
      'angular.json': `{ "styles": ["./node_modules/igniteui-angular/styles/igniteui-angular.css", "src/styles.css"] }`,
      'src/index.html': `<link href="node_modules/igniteui-angular/styles/igniteui-fluent-dark-excel.css">`,
      'src/styles.css': Buffer.from(`/* é */ @import 'igniteui-angular/styles/igniteui-indigo-dark.css';`, 'latin1'),
    });
    assert.match(read('angular.json'), /\["kindling-ui\/styles\/material-light.css", /);
    assert.equal(read('src/index.html'), '<link href="node_modules/kindling-ui/dist/styles/fluent-dark.css">');
    assert.equal(
      tree.read('src/styles.css')?.toString('latin1'),
      `/* é */ @import 'kindling-ui/styles/indigo-dark.css';`,
    );
    assert.deepEqual(Object.keys(missing), ['src/index.html']);
  });
});
