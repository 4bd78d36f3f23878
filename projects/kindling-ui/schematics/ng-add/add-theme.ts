import { Rule, SchematicsException, Tree } from '@angular-devkit/schematics';
import { ProjectDefinition, WorkspaceDefinition, updateWorkspace } from '@schematics/angular/utility';
import { posix } from 'node:path';
import { customTheme } from './custom-theme';
import { Options } from './options';

type Style = string | { input: string; inject?: boolean };

const PREBUILT = /(^|\/)kindling-ui\/(dist\/)?styles\/[\w-]+\.css$/;
const PREBUILT_BASE = /(^|\/)kindling-ui\/(dist\/)?styles\/base\//;
const IMPORTS_THEME = /^\s*@(use|import|forward)\s+(url\()?['"][^'"]*kindling-ui\/(theming|styles\/)/m;

function pathOf(style: Style): string {
  return typeof style === 'string' ? style : style.input;
}

function isInjected(style: Style): boolean {
  return typeof style === 'string' || style.inject !== false;
}

export function findApplication(workspace: WorkspaceDefinition, name: string | undefined): ProjectDefinition {
  const applications = new Map(
    [...workspace.projects].filter(([, project]) => project.extensions['projectType'] === 'application'),
  );
  const names = [...applications.keys()];
  const project = applications.get(name ?? (names.length === 1 ? names[0] : ''));
  if (!project?.targets.has('build')) {
    const cause = name
      ? `"${name}" is not an application with a build target`
      : `the workspace has ${names.length} applications`;
    const fix =
      names.length > 0
        ? `Pass --project with one of: ${names.join(', ')}.`
        : 'Create one with ng generate application.';
    throw new SchematicsException(`kindling-ui: ${cause}. ${fix}`);
  }
  return project;
}

/** Every `styles` list that ends up in a build. A configuration's own list replaces the target's. */
function styleHolders(project: ProjectDefinition): { styles: Style[] }[] {
  const build = project.targets.get('build');
  if (build) {
    build.options ??= {};
    build.options['styles'] ??= [];
  }
  return [build, project.targets.get('test')]
    .flatMap((target) => [target?.options, ...Object.values(target?.configurations ?? {})])
    .filter((options) => Array.isArray(options?.['styles'])) as { styles: Style[] }[];
}

/** Writes the Sass theme beside the app's stylesheet. A file of its own works for CSS and Less apps too. */
function createCustomTheme(tree: Tree, project: ProjectDefinition, styles: string[], options: Options): string {
  const own = styles.find((path) => !path.includes('node_modules/') && tree.exists(path));
  const folder = own ? posix.dirname(own) : (project.sourceRoot ?? posix.join(project.root, 'src'));
  const path = posix.join(folder, 'kindling-theme.scss');
  if (!tree.exists(path)) {
    tree.create(path, customTheme(options));
  }
  return path;
}

function prebuiltTheme({ designSystem, scheme }: Options): string {
  return `kindling-ui/styles/${designSystem}${scheme === 'both' ? '' : `-${scheme}`}.css`;
}

export function addTheme(options: Options): Rule {
  return (tree, { logger }) =>
    updateWorkspace((workspace) => {
      const project = findApplication(workspace, options.project);
      const holders = styleHolders(project);
      const styles = holders[0].styles.filter(isInjected).map(pathOf);

      const ownTheme = styles.find(
        (path) => PREBUILT_BASE.test(path) || (tree.exists(path) && IMPORTS_THEME.test(tree.readText(path))),
      );
      if (ownTheme) {
        logger.info(`${ownTheme} already sets up a theme, so it is left as it is.`);
        return;
      }

      const theme =
        options.theme === 'custom' ? createCustomTheme(tree, project, styles, options) : prebuiltTheme(options);
      for (const holder of holders.filter(({ styles }) => !styles.some((style) => pathOf(style) === theme))) {
        holder.styles = [
          theme,
          ...holder.styles.filter((style) => !(isInjected(style) && PREBUILT.test(pathOf(style)))),
        ];
      }
    });
}
