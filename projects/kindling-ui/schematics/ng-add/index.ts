import { Rule, Tree, chain } from '@angular-devkit/schematics';
import { ExistingBehavior, addDependency } from '@schematics/angular/utility';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addTheme } from './add-theme';
import { Options } from './options';

interface Manifest {
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
  readonly peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

function addPeers(tree: Tree): Rule {
  const own: Manifest = JSON.parse(readFileSync(join(__dirname, '../../../../package.json'), 'utf8'));
  const app = tree.readJson('package.json') as Manifest;
  const installed = { ...app.dependencies, ...app.devDependencies };
  return chain(
    Object.entries(own.peerDependencies ?? {})
      .filter(([name]) => !installed[name] && !own.peerDependenciesMeta?.[name]?.optional)
      .map(([name, range]) => addDependency(name, range, { existing: ExistingBehavior.Skip })),
  );
}

export function ngAdd(options: Options): Rule {
  return chain([addTheme(options), addPeers]);
}
