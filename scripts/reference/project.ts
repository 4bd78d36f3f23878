// Reads the library's public API with TypeDoc.
import { globSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { Application, type ProjectReflection } from 'typedoc';
import { isPublicEntryPoint } from '../api/entry-points.ts';
import { AngularPlugin } from './plugin.ts';

const LIBRARY = 'projects/kindling-ui';

export interface Reference {
  readonly app: Application;
  readonly project: ProjectReflection;
  readonly plugin: AngularPlugin;
}

/** The root entry point only repeats the others. */
export function publicEntryPoints(): string[] {
  const folders = globSync(`${LIBRARY}/*/**/ng-package.json`).map((path) => dirname(path));
  return [...folders, `${LIBRARY}/tenant-compiler`]
    .filter((folder) => isPublicEntryPoint(relative(LIBRARY, folder).replaceAll('\\', '/')))
    .map((folder) => `${folder.replaceAll('\\', '/')}/index.ts`)
    .sort();
}

export async function readReference(entryPoints = publicEntryPoints()): Promise<Reference> {
  const app = await Application.bootstrap({
    name: 'Kindling UI reference',
    entryPoints,
    tsconfig: 'scripts/reference/tsconfig.json',
    readme: 'none',
    // The type check has its own command.
    skipErrorChecking: true,
    excludeInternal: true,
    excludePrivate: true,
    excludeProtected: true,
    excludeExternals: true,
    disableSources: true,
    groupOrder: [
      'Components',
      'Directives',
      'Pipes',
      'Inputs',
      'Outputs',
      'Constructors',
      'Properties',
      'Methods',
      '*',
      'NgModules',
    ],
    sort: ['alphabetical'],
    logLevel: 'Warn',
  });
  const plugin = new AngularPlugin(app);
  const project = await app.convert();
  if (!project) {
    throw new Error('TypeDoc could not read the library.');
  }
  return { app, project, plugin };
}
