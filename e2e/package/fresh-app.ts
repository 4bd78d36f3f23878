// What a new user has: a fresh app outside the checkout, which gets the packed package.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'kindling-app-'));
export const app = join(folder, 'app');
const env = { ...process.env, NG_CLI_ANALYTICS: 'false' };
export const sh = (command: string, cwd = app) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
export const read = (path: string) => readFileSync(join(app, path), 'utf8');
const write = (path: string, text: string) => writeFileSync(join(app, path), text);

/** `ng new`, with the tarball installed and the fixtures as its source. */
export function createApp() {
  const tarball = sh(`npm pack --silent --pack-destination "${folder}"`, '.').trim();
  // Angular's packages must be of one version, and a registry may get a new one piecemeal. So the framework is
  // the checkout's, and the CLI is the latest up to the checkout's that has its @angular/ssr.
  const lockedVersion = (name: string) =>
    JSON.parse(readFileSync(`node_modules/@angular/${name}/package.json`, 'utf8')).version;
  const versions = [
    JSON.parse(sh(`npm view "@angular/ssr@>=22 <=${lockedVersion('cli')}" version --json`, folder)),
  ].flat();
  const version = versions.sort(new Intl.Collator('en', { numeric: true }).compare).at(-1);
  sh(
    `npx --yes @angular/cli@${version} new app --ssr --style=css --skip-install --skip-git --skip-tests --defaults`,
    folder,
  );
  const manifest = JSON.parse(read('package.json'));
  for (const ranges of [manifest.dependencies, manifest.devDependencies]) {
    for (const name of Object.keys(ranges).filter((each) => each.startsWith('@angular/'))) {
      ranges[name] = /\/(cli|build|ssr)$/.test(name) ? version : lockedVersion('core');
    }
  }
  manifest.dependencies['zone.js'] = JSON.parse(readFileSync('package.json', 'utf8')).devDependencies['zone.js'];
  write('package.json', JSON.stringify(manifest));
  sh(`npm install ../${tarball}`);
  cpSync('e2e/fixtures', join(app, 'fixtures'), { recursive: true });
  const styles = 'fixtures/engines.component.scss';
  write(styles, read(styles).replace('../../dist/sass', 'kindling-ui/theming'));
  write('src/app/app.ts', `export { EverythingComponent as App } from '../../fixtures/everything.component';`);
  write('src/index.html', read('src/index.html').replaceAll('app-root', 'fixture-everything'));
  const config = read('src/app/app.config.ts').replace('providers: [', 'providers: [provideIgxTheme(), ');
  write('src/app/app.config.ts', `import { provideIgxTheme } from 'kindling-ui/theme';\n${config}`);
}

/** Builds the fixtures, an NgModule app, with no `styles`: its page links a prebuilt theme. Returns the folder to serve. */
export function buildModuleApp() {
  const workspace = JSON.parse(read('angular.json'));
  const options = {
    browser: 'fixtures/main.ts',
    index: 'fixtures/index.html',
    tsConfig: 'fixtures/tsconfig.json',
    assets: [{ glob: 'indigo-dark.css', input: 'node_modules/kindling-ui/dist/styles' }],
    optimization: { scripts: true, styles: false, fonts: false },
  };
  workspace.projects.fixtures = {
    projectType: 'application',
    root: 'fixtures',
    architect: { build: { builder: '@angular/build:application', options } },
  };
  write('angular.json', JSON.stringify(workspace));
  write('fixtures/tsconfig.json', '{ "extends": "../tsconfig.json", "include": ["*.ts"] }');
  write(
    'fixtures/index.html',
    read('fixtures/index.html').replace('</head>', '<link rel="stylesheet" href="indigo-dark.css"></head>'),
  );
  sh('npx ng build fixtures');
  return join(app, 'dist/fixtures/browser');
}

export function removeApp() {
  rmSync(folder, { recursive: true, force: true });
}
