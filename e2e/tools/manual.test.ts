// The manual's examples, against the built package.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { it } from 'node:test';
import * as prettier from 'prettier';
import { TemplateChecker } from '../../dist/tools/schematics/migrate/templates.js';

const FOLDER = 'tmp/manual';
const catalog = JSON.parse(readFileSync('dist/tools/schematics/migrate/catalog.json', 'utf8'));
const pages = ['README.md', ...globSync('docs/*.md')].map((path) => ({ path, text: readFileSync(path, 'utf8') }));
const examples = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/(?:`([\w./]+)`:\n\n)?^```(html|ts)\n([^]*?)^```/gm)]
    .map(([, file, language, code], at) => ({
      name: `${basename(path, '.md')}-${at + 1}`,
      language,
      code,
      // The tutorial's files refer to each other by their names.
      file: path.endsWith('tutorial.md') ? file : undefined,
    }))
    .filter(({ code }) => !code.startsWith('<script>')),
);

/** What the examples take as given. */
const GIVEN = `
  declare const grid: import('kindling-ui').IgxGridComponent, transactions: import('kindling-ui').IgxTransactionService;
  declare const loader: import('@angular/cdk/testing').HarnessLoader, inject: typeof import('@angular/core').inject;
  declare const folders: import('@angular/core').WritableSignal<Folder[]>;
  declare const records: Order[], record: Order, file: File, server: any;
  interface Order { id: number }
  interface Folder { children?: Folder[] }`;

function moduleOf(code: string) {
  const words = new Set(code.includes('import {') ? [] : code.match(/\w+/g));
  const imports = Object.entries<string[]>(catalog.exports).map(([entry, names]) => {
    const used = names.filter((name) => !code.includes(`{ ${name} } =`) && words.delete(name));
    return `import { ${used} } from '${entry}';`;
  });
  return `${imports.join('')}\n${code}`;
}

/** Any member that a template reads is there; all else is checked strictly. */
function componentOf(name: string) {
  const modules = catalog.exports['kindling-ui'].filter((each) => each.endsWith('Module'));
  return `import { CommonModule } from '@angular/common'; import { Component } from '@angular/core';
    import { FormsModule, ReactiveFormsModule } from '@angular/forms'; import { RouterModule } from '@angular/router';
    import { ${modules} } from 'kindling-ui';
    @Component({ imports: [CommonModule, FormsModule, ReactiveFormsModule, RouterModule, ${modules}], templateUrl: './${name}.html' })
    export class Example { [member: string]: any }`;
}

it('the examples compile, with strict templates', () => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(join(FOLDER, 'src/app'), { recursive: true });
  const write = (name: string, text: string) => writeFileSync(join(FOLDER, name), text);
  write('given.d.ts', GIVEN);
  const compilerOptions = {
    noEmit: true,
    paths: {},
    types: ['node'],
    isolatedModules: false,
    allowUnusedLabels: true,
    allowImportingTsExtensions: true,
  };
  write('tsconfig.json', JSON.stringify({ extends: '../../tsconfig.json', compilerOptions, include: ['**/*.ts'] }));
  for (const { name, language, code, file } of examples) {
    write(file ?? `${name}.${language}`, language === 'ts' && !file ? moduleOf(code) : code);
    if (language === 'html' && !file) {
      write(`${name}.ts`, componentOf(name));
    }
  }
  const { status, stderr } = spawnSync(`ngc -p ${FOLDER}/tsconfig.json`, { shell: true, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  assert.ok(examples.length > 50);
});

it('the examples use no attribute or event that does not exist, which the compiler would let pass', () => {
  const checker = new TemplateChecker(catalog, new Set());
  const templates = examples.filter(({ language }) => language === 'html');
  assert.deepEqual(
    templates.flatMap(({ name, code }) => checker.check(code).map((each) => `${name}: ${each.name}`)),
    [],
  );
});

it("the tutorial's component has at most twenty lines, and its template no logic", async () => {
  const [component, template] = ['ts', 'html'].map((type) =>
    examples.find(({ file }) => file === `src/app/app.${type}`)!,
  );
  const formatted = await prettier.format(component.code, {
    ...(await prettier.resolveConfig('app.ts')),
    parser: 'typescript',
  });
  const lines = formatted
    .replace(/^import [^;]*;/gm, '')
    .trim()
    .split('\n');
  assert.ok(lines.length <= 20, `It has ${lines.length} lines.`);
  // Each binding names a member, or calls one with a constant.
  const bound = [...template.code.matchAll(/[\])]="([^"]*)"|{{(.*?)}}/g)].map(([, given, shown]) =>
    (given ?? shown).trim(),
  );
  assert.deepEqual(
    bound.filter((expression) => !/^[\w.]+(\((null|'\w+')?\))?$/.test(expression)),
    [],
  );
  assert.ok(bound.length > 10);
  assert.doesNotMatch(template.code, /@\w/);
});

it('the links between pages lead somewhere, and the README lists every page', () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      const anchors = (pages.find((page) => page.path === target)?.text.match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      return existsSync(target) && (!anchor || anchors.includes(anchor)) ? [] : [`${path}: ${link}`];
    }),
  );
  assert.deepEqual(broken, []);
  assert.deepEqual(
    globSync('docs/*.md').filter((path) => !pages[0].text.includes(path)),
    [],
  );
});
