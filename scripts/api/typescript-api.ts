// Reads the public TypeScript API from the built declarations.
import { globSync } from 'node:fs';
import { basename } from 'node:path';
import ts from 'typescript';
import type { DirectiveFacts } from '../../projects/kindling-ui/schematics/migrate/catalog.ts';
import { isPublicEntryPoint } from './entry-points.ts';

export interface TypeScriptApi {
  /** The names that each entry point exports. */
  readonly exports: Record<string, string[]>;
  readonly directives: DirectiveFacts[];
  /** The public declarations, and all that they refer to. */
  readonly report: string;
}

const printer = ts.createPrinter({ removeComments: true });

function print(node: ts.Node): string {
  return printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export )?(declare )?/, '');
}

function entryPointOf(path: string): string {
  return basename(path, '.d.ts').replace('ui-', 'ui/').replace('grids-', 'grids/');
}

function isPublic(member: ts.ClassElement): boolean {
  const isHidden = ts.getCombinedModifierFlags(member) & (ts.ModifierFlags.Private | ts.ModifierFlags.Protected);
  const isInternal = ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal');
  return !isHidden && !isInternal && !/^(ɵ|#|ng[A-Z])/.test(member.name?.getText() ?? '');
}

/** What Angular's compiler noted about a class itself, without its bases. */
function ownFacts(declaration: ts.ClassDeclaration): DirectiveFacts | undefined {
  const definition = declaration.members.find(({ name }) => /^ɵ(cmp|dir)$/.test(name?.getText() ?? ''));
  const type = (definition as ts.PropertyDeclaration | undefined)?.type as ts.TypeReferenceNode | undefined;
  const [, selector, exportAs, inputs, outputs] = type?.typeArguments?.map((each) => each.getText()) ?? [];
  const all = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, name]) => name);
  return (
    type && {
      selector: all(selector, /"(.*)"/g).join(),
      exportAs: all(exportAs, /"(.*?)"/g),
      inputs: all(inputs, /"alias": "(.*?)"/g),
      outputs: all(outputs, /: "(.*?)"/g),
    }
  );
}

function describeClass(declaration: ts.ClassDeclaration): string {
  const facts = Object.entries(ownFacts(declaration) ?? {}).filter(([, value]) => value.length > 0);
  const lines = [
    ...facts.map(([name, value]) => `// ${name}: ${[value].flat().join(', ')}`),
    ...declaration.members.filter(isPublic).map((member) => print(member).replaceAll('\n', '\n    ')),
  ];
  const head = print(declaration)
    .split(/ \{\n/)[0]
    .replace(/ implements .*/, '');
  return `${head} {${lines.map((line) => `\n    ${line}`).join('')}\n}`;
}

export function readTypeScriptApi(): TypeScriptApi {
  const files = globSync('dist/types/*.d.ts')
    .filter((path) => isPublicEntryPoint(entryPointOf(path).replace('kindling-ui/', '')))
    .sort();
  const program = ts.createProgram(files, { module: ts.ModuleKind.Preserve, lib: ['lib.es5.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const declarationsOf = (symbol?: ts.Symbol): ts.Declaration[] =>
    (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];

  const factsOf = (declaration?: ts.Declaration): DirectiveFacts | undefined => {
    if (!declaration || !ts.isClassDeclaration(declaration)) {
      return undefined;
    }
    const base = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    const inherited = base && factsOf(declarationsOf(checker.getSymbolAtLocation(base.expression))[0]);
    const own = ownFacts(declaration) ?? inherited;
    const both = (kind: 'inputs' | 'outputs'): string[] => [...(inherited?.[kind] ?? []), ...(own?.[kind] ?? [])];
    const members = [
      ...(inherited?.members ?? []),
      ...declaration.members.filter(isPublic).flatMap(({ name }) => name?.getText() ?? []),
    ];
    return own && { ...own, inputs: both('inputs'), outputs: both('outputs'), members };
  };

  const exports: TypeScriptApi['exports'] = {};
  const reached = new Set<ts.Declaration>();
  for (const path of files) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path) as ts.SourceFile) as ts.Symbol;
    const symbols = checker.getExportsOfModule(module).filter(({ name }) => !name.startsWith('ɵ'));
    exports[entryPointOf(path)] = symbols.map(({ name }) => name).sort();
    symbols.flatMap(declarationsOf).forEach((declaration) => reached.add(declaration));
  }
  const directives = [...reached].flatMap((each) => factsOf(each) ?? []).filter(({ selector }) => selector);

  const follow = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) {
      declarationsOf(checker.getSymbolAtLocation(node))
        .filter((each) => ts.isSourceFile(each.parent ?? each) && !ts.isSourceFile(each))
        .filter((each) => !each.getSourceFile().fileName.includes('node_modules'))
        .forEach((each) => reached.add(each));
    } else if (!(ts.isClassElement(node) && ts.isClassDeclaration(node.parent)) || isPublic(node)) {
      const isImplements = ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword;
      if (!isImplements) {
        node.forEachChild(follow);
      }
    }
  };
  // A set visits what is added meanwhile.
  reached.forEach(follow);

  const texts = [...reached].map((each) => ({
    name: ts.getNameOfDeclaration(each)?.getText() ?? '',
    text: ts.isClassDeclaration(each) ? describeClass(each) : print(each),
  }));
  const report = [
    ...Object.entries(exports).map(([entry, names]) =>
      [`// ${entry}`, ...(entry === 'kindling-ui' ? [`${names.length} names of the others`] : names)].join('\n'),
    ),
    ...texts.sort((a, b) => a.name.localeCompare(b.name, 'en')).map(({ text }) => text),
  ];
  return { exports, directives, report: report.join('\n\n') };
}
