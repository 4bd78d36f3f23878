import { Rule, chain } from '@angular-devkit/schematics';
import { addRootProvider, readWorkspace } from '@schematics/angular/utility';
import { posix } from 'node:path';
// eslint-disable-next-line no-restricted-imports -- The entry point is built for the browser, and schematics run in Node.
import { igxThemeScript } from '../../theme/src/preference';
import { findApplication } from './add-theme';
import { Options } from './options';

/** Lets users switch schemes: the service saves their choice, and a script applies it before the first paint. */
export function addDarkMode(options: Options): Rule {
  return async (tree, { logger }) => {
    const workspace = await readWorkspace(tree);
    const project = findApplication(workspace, options.project);
    const [name] = [...workspace.projects].find(([, each]) => each === project) ?? [''];
    const given = project.targets.get('build')?.options?.['index'] as string | { input: string } | undefined;
    const index =
      (typeof given === 'object' ? given.input : given) || posix.join(project.sourceRoot ?? 'src', 'index.html');
    const page = tree.exists(index) ? tree.readText(index) : '';
    if (page.includes(igxThemeScript())) {
      return chain([]);
    }
    if (!page.includes('</head>')) {
      logger.warn(`kindling-ui: ${index} has no </head>. Add the script of docs/runtime-theming.md to your page.`);
    } else {
      tree.overwrite(
        index,
        page.replace('</head>', () => `  <script>${igxThemeScript()}</script>\n</head>`),
      );
    }
    return addRootProvider(name, ({ code, external }) => code`${external('provideIgxTheme', 'kindling-ui/theme')}()`);
  };
}
