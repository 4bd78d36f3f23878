// What the built package adds to a production app's initial files, gzipped. docs/performance.md explains the budgets.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';

const gzipped = (path: string) => gzipSync(readFileSync(path)).length;

function build(name: string, options = '') {
  const folder = `tmp/sizes/${name}`;
  execSync(`ng build sizes --no-progress --browser bench/sizes/${name}.ts --output-path ${folder} ${options}`, {
    stdio: 'pipe',
  });
  const { outputs } = JSON.parse(readFileSync(`${folder}/browser-stats.json`, 'utf8'));
  const initial = new Set(Object.keys(outputs).filter((file) => /^main.*\.js$/.test(file)));
  for (const file of initial) {
    outputs[file].imports
      .filter(({ kind, path }) => kind === 'import-statement' && path in outputs)
      .forEach(({ path }) => initial.add(path));
  }
  const sources = [...initial].flatMap((file) =>
    Object.entries<any>(outputs[file].inputs)
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([path]) => path),
  );
  const code = [...initial].map((file) => readFileSync(`${folder}/browser/${file}`, 'utf8')).join('');
  return { sources, code, bytes: [...initial].reduce((sum, file) => sum + gzipped(`${folder}/browser/${file}`), 0) };
}

const apps = new Map<string, ReturnType<typeof build>>();
const appNamed = (name: string) => apps.get(name) ?? apps.set(name, build(name)).get(name)!;

// The CLI joins an app's stylesheets into one file.
const gridTheme = gzipSync(
  ['base/material-light', 'components/grid'].map((part) => readFileSync(`dist/styles/${part}.css`, 'utf8')).join(''),
).length;
const empty = build('empty').bytes;

for (const { name, theme, own, whole } of [
  { name: 'grid', theme: gridTheme, own: 105_000, whole: 138_000 },
  { name: 'tabs', theme: 0, own: 12_000, whole: 25_000 },
]) {
  it(`${name}: the library's own part is at most ${own} bytes`, (test) => {
    const bytes = build(name, '--configuration own').bytes + theme;
    test.diagnostic(`${bytes} bytes`);
    assert.ok(bytes <= own, `${bytes} bytes`);
  });

  it(`${name}: with what it needs of Angular it adds at most ${whole} bytes, and loads the rest on demand`, (test) => {
    const { bytes, sources } = appNamed(name);
    const added = bytes - empty + theme;
    test.diagnostic(`${added} bytes`);
    assert.ok(added <= whole, `${added} bytes`);
    assert.ok(sources.some((path) => path.includes(`kindling-ui-${name}`)));
    // A feature's name with a dash after it is a part that it loads. Without, it is the few lines that load it.
    assert.deepEqual(
      sources.filter((path) =>
        /fflate|xlsx|filter-menu-|filter-row-|input-method|editing-view|error-messages|grids-copy|range-drag-|grids-points|internal-pointer|drag-handles|cell-merger|header-drag-|grids-paste|sort-kernels|large-data-|saving-|strip-holder|group-chips|group-row|patch-groups|sourced-rows|printout|query-builder|advanced-filter-|dragging|lazy-strings|cdk.*overlay|internationalized|calendar|picker|combo|slider|radio/.test(
          path,
        ),
      ),
      [],
    );
  });
}

it('an app without a grid has no grid code, also when it imports from the root', () => {
  const { sources, code } = build('no-grid');
  assert.ok(sources.some((path) => path.includes('kindling-ui-tabs')));
  assert.deepEqual(
    sources.filter((path) => /grids/.test(path)),
    [],
  );
  // The statistics can credit a library with bytes that were dropped, so look for a text of Angular's forms.
  assert.deepEqual([code.includes('INVALID'), appNamed('grid').code.includes('INVALID')], [false, true]);
});

/** For each feature that a directive installs: an app that uses it, and texts that only its code has. */
const FEATURES = [
  { app: 'grid-details', markers: ['igx-grid-detail'] },
  {
    app: 'grid-entry',
    markers: [
      'igx-sheet-view',
      'igx_sheet_fill_down',
      'igx-grid-choices',
      'kindling-batch:',
      'igx-grid__thead--grown',
      'gridPending',
      'no Standard Schema',
    ],
  },
  {
    app: 'grid-arranging',
    markers: ['igx-grid-drag-handle', 'igx_grid_rows_moved', 'igx-excel-style-column-operations'],
  },
];

it('the code for merged cells and drag handles loads on demand', () => {
  const found = (name: string) =>
    ['--merged-up', 'igx-grid-drag-handle'].filter((text) => appNamed(name).code.includes(text));
  assert.deepEqual(['grid', 'grid-module', 'grid-entry', 'grid-arranging'].map(found), [
    [],
    [],
    [],
    ['igx-grid-drag-handle'],
  ]);
  const chunks = globSync('tmp/sizes/grid/browser/*.js')
    .map((file) => readFileSync(file, 'utf8'))
    .join('');
  assert.ok(chunks.includes('--merged-up') && chunks.includes('igx-grid-drag-handle'));
});

it('the check for missing directives is only in development builds', () => {
  assert.ok(!appNamed('grid').code.includes('its directive is not imported'));
});

for (const { app, markers } of FEATURES) {
  it(`${app}: the feature is shipped only where a template uses it, by the array or the NgModule`, (test) => {
    test.diagnostic(`${appNamed(app).bytes - appNamed('grid').bytes} bytes`);
    const foundIn = (name: string) => markers.filter((marker) => appNamed(name).code.includes(marker));
    assert.deepEqual([app, 'grid', 'grid-module'].map(foundIn), [markers, [], []]);
  });
}
