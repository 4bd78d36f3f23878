import { DirEntry, Rule, SchematicContext, Tree, chain } from '@angular-devkit/schematics';
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { addPeers } from '../add-peers';
import { Catalog } from './catalog';
import { Finding, Located, applyRenames, locate, report } from './findings';
import { checkImports, migrateImports } from './imports';
import { checkMembers } from './members';
import { checkStylesheet, definedNames, passesThemingOn } from './sass-members';
import { checkThemePaths, migrateStylesheet, migrateThemePaths } from './styles';
import { TemplateChecker, readComponents } from './templates';

const SKIPPED_FOLDER = /^(\.|node_modules$|dist$|coverage$|out-tsc$)/;
const SCRIPT = /\.[cm]?ts$/;
const STYLESHEET = /\.(s[ac]ss|css|less)$/;
const OTHER = /\.html$|\/(angular|project)\.json$/;

function pathsIn(folder: DirEntry): string[] {
  return [
    ...folder.subfiles.map((name) => `${folder.path.replace(/\/$/, '')}/${name}`),
    ...folder.subdirs.filter((name) => !SKIPPED_FOLDER.test(name)).flatMap((name) => pathsIn(folder.dir(name))),
  ];
}

function parse(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

function rewrite(path: string, text: string, catalog: Catalog): string {
  if (SCRIPT.test(path)) {
    return migrateImports(parse(path, text), catalog);
  }
  return STYLESHEET.test(path) ? migrateStylesheet(text) : migrateThemePaths(text, path.endsWith('.html'));
}

/** What checks each rewritten file. It needs them all, to tell the app's own names from those of igx. */
function createChecker(
  files: ReadonlyMap<string, string>,
  catalog: Catalog,
): (path: string, text: string) => Finding[] {
  const ofKind = (kind: RegExp): [string, string][] => [...files].filter(([path]) => kind.test(path));
  const sassNames = new Set(ofKind(STYLESHEET).flatMap(([, text]) => definedNames(text)));
  const forwarders = ofKind(STYLESHEET)
    .filter(([, text]) => passesThemingOn(text))
    .map(([path]) => basename(path).replace(/^_|\.\w+$/g, ''));
  const withDirectives = ofKind(SCRIPT).filter(([, text]) => text.includes('@Directive'));
  const directiveWords = withDirectives.flatMap((file) => readComponents(parse(...file)).directiveWords);
  const templates = new TemplateChecker(catalog, new Set(directiveWords));
  const members = checkMembers(new Map(ofKind(SCRIPT)));

  return (path, text) => {
    if (STYLESHEET.test(path)) {
      const loaded = [...text.matchAll(/@(?:use|import)\s+['"][^'"]*?_?([\w-]+)(?:\.s[ac]ss)?['"]/g)];
      return checkStylesheet(
        text,
        catalog,
        sassNames,
        loaded.some(([, name]) => forwarders.includes(name)),
      );
    }
    if (SCRIPT.test(path)) {
      const source = parse(path, text);
      const inTemplates = readComponents(source).templates.flatMap((template) =>
        templates.check(template.text).map((finding) => ({ ...finding, offset: template.offset + finding.offset })),
      );
      return [...checkImports(source), ...inTemplates, ...(members.get(path) ?? [])];
    }
    return path.endsWith('.html') ? templates.check(text) : [];
  };
}

function migrateFiles(tree: Tree, { logger }: SchematicContext): void {
  const catalog: Catalog = JSON.parse(readFileSync(join(__dirname, 'catalog.json'), 'utf8'));
  // As Latin-1, a file in a legacy code page is written back byte for byte.
  const encodingOf = (path: string): BufferEncoding => (isUtf8(tree.read(path) as Buffer) ? 'utf8' : 'latin1');
  const read = (path: string): string => (tree.read(path) as Buffer).toString(encodingOf(path));
  const paths = pathsIn(tree.root).filter((path) => [SCRIPT, STYLESHEET, OTHER].some((kind) => kind.test(path)));
  const files = new Map(paths.map((path) => [path, rewrite(path, read(path), catalog)]));
  const check = createChecker(files, catalog);

  const findings: Located[] = [];
  let changedFiles = 0;
  for (const [path, rewritten] of files) {
    const [before, found] = [read(path), check(path, rewritten)];
    const text = applyRenames(rewritten, found);
    findings.push(...checkThemePaths(before).map((each) => locate(path, before, each)));
    findings.push(...found.map((each) => locate(path, rewritten, each)));
    if (text !== before) {
      changedFiles++;
      tree.overwrite(path, Buffer.from(text, encodingOf(path)));
    }
  }
  logger[findings.some(({ rename }) => !rename) ? 'warn' : 'info'](report(changedFiles, findings));
}

export function migrate(): Rule {
  return chain([migrateFiles, addPeers]);
}
