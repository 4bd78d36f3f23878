// Uses the type checker to find what the app's code asks of the library's types, and they do not have.
import { join, relative } from 'node:path';
import * as ts from 'typescript';
import { Finding } from './findings';
import { replacementFor } from './replacements';

const TYPES = join(__dirname, '../../../types').replaceAll('\\', '/');

/** The compiler's codes for a wrong type, a wrong argument, an unknown key, a read-only member and a wrong override. */
const TYPE_ERRORS = new Set([2322, 2345, 2353, 2416, 2420, 2540, 2554, 2561, 2739, 2741]);

/** The app's files are read from the schematic's tree. They get a folder from which Angular's types can be found. */
const APP = join(__dirname, 'app').replaceAll('\\', '/');

function createProgram(files: ReadonlyMap<string, string>): ts.Program {
  const options: ts.CompilerOptions = {
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
    strict: false,
    experimentalDecorators: true,
    skipLibCheck: true,
    types: [],
    paths: {
      'kindling-ui': [`${TYPES}/kindling-ui.d.ts`],
      'kindling-ui/grids/*': [`${TYPES}/kindling-ui-grids-*.d.ts`],
      'kindling-ui/internal/*': [`${TYPES}/kindling-ui-internal-*.d.ts`],
      'kindling-ui/*': [`${TYPES}/kindling-ui-*.d.ts`],
    },
  };
  const host = ts.createCompilerHost(options, true);
  const textOf = (path: string): string | undefined =>
    path.startsWith(APP) ? files.get(path.slice(APP.length)) : undefined;
  host.readFile = (path) => textOf(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => textOf(path) !== undefined || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.startsWith(APP) || ts.sys.directoryExists(path);
  return ts.createProgram(
    [...files.keys()].map((path) => APP + path),
    options,
    host,
  );
}

function isOfLibrary(symbol: ts.Symbol | undefined): boolean {
  return !!symbol?.declarations?.some((each) => !relative(TYPES, each.getSourceFile().fileName).startsWith('..'));
}

class MemberChecker {
  private readonly checker: ts.TypeChecker;

  constructor(private readonly program: ts.Program) {
    this.checker = program.getTypeChecker();
  }

  check(source: ts.SourceFile): Finding[] {
    const nodes: ts.Node[] = [];
    const collect = (node: ts.Node): void => {
      nodes.push(node);
      node.forEachChild(collect);
    };
    collect(source);
    const missing = nodes.filter(ts.isPropertyAccessExpression).flatMap((node) => this.checkAccess(node));
    const wrong = this.program.getSemanticDiagnostics(source).flatMap(({ code, start = 0, messageText }) => {
      const node = TYPE_ERRORS.has(code) && nodes.filter((each) => each.getStart() === start).pop();
      const name = typeof messageText === 'string' ? messageText : messageText.messageText;
      return node && this.involvesLibrary(node) ? [{ name, offset: start, breaksBuild: true }] : [];
    });
    return [...missing, ...wrong];
  }

  private checkAccess({ expression, name }: ts.PropertyAccessExpression): Finding[] {
    const type = this.checker.getApparentType(this.checker.getTypeAtLocation(expression));
    if (!this.isLibraryType(type) || type.getProperty(name.text) || type.getStringIndexType()) {
      return [];
    }
    const isModule = type.symbol.flags & ts.SymbolFlags.ValueModule;
    const known = type.getProperties().map((property) => property.name);
    const label = isModule
      ? name.text
      : `${name.text} of ${type.symbol.name.replace(/^Grid(Base|Assembly)$/, 'the grid')}`;
    return [{ name: label, offset: name.getStart(), breaksBuild: true, ...replacementFor(name.text, known) }];
  }

  private isLibraryType(type: ts.Type | undefined): boolean {
    const bases = (type?.isClassOrInterface() && type.getBaseTypes()) || [];
    return isOfLibrary(type?.symbol) || bases.some((base) => this.isLibraryType(base));
  }

  /** Whether the statement or member around a node names anything of the library. */
  private involvesLibrary(node: ts.Node): boolean {
    const around = ts.findAncestor(node, (each) => ts.isStatement(each) || ts.isClassElement(each));
    const names = (each: ts.Node): boolean =>
      ts.isIdentifier(each) ? this.isLibraryType(this.checker.getTypeAtLocation(each)) : !!each.forEachChild(names);
    const owner = around && ts.isClassElement(around) ? this.checker.getTypeAtLocation(around.parent) : undefined;
    return !!around && (names(around) || this.isLibraryType(owner));
  }
}

/** By path, the findings of the scripts, whose imports must be migrated already. */
export function checkMembers(scripts: ReadonlyMap<string, string>): Map<string, Finding[]> {
  if (![...scripts.values()].some((text) => text.includes('kindling-ui'))) {
    return new Map();
  }
  const program = createProgram(scripts);
  const checker = new MemberChecker(program);
  return new Map(
    [...scripts.keys()].map((path) => [path, checker.check(program.getSourceFile(APP + path) as ts.SourceFile)]),
  );
}
