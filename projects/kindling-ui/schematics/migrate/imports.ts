import ts from 'typescript';
import { Catalog } from './catalog';
import { Finding } from './findings';
import { replacementFor } from './replacements';

const IGX_PACKAGE = /^(?:@infragistics\/)?igniteui-angular(-i18n)?(\/.*)?$/;
/** Charts, maps and the like, which have no counterpart. */
const OTHER_PACKAGE = /^(@infragistics\/)?igniteui-/;

interface Edit {
  readonly node: ts.Node;
  readonly text: string;
}

type Declaration = ts.ImportDeclaration | ts.ExportDeclaration;

/** The entry point that answers to an igx one, or else the root. */
function counterpartOf(specifier: string, { exports }: Catalog): string {
  const [, isI18n, path = ''] = IGX_PACKAGE.exec(specifier) ?? [];
  const entry = isI18n ? 'kindling-ui/i18n' : `kindling-ui${path}`;
  return entry in exports ? entry : 'kindling-ui';
}

function homeOf(name: string, specifier: string, catalog: Catalog): string | undefined {
  const own = Object.keys(catalog.exports).filter((entry) => entry !== 'kindling-ui');
  return [counterpartOf(specifier, catalog), ...own].find((entry) => catalog.exports[entry].includes(name));
}

/** The names that are missing stay where they were, so that the app still compiles. */
function splitByHome(node: Declaration, names: ts.NamedImports | ts.NamedExports, catalog: Catalog): string {
  const literal = node.moduleSpecifier as ts.StringLiteral;
  const byHome = new Map<string, string[]>();
  for (const element of names.elements) {
    const name = (element.propertyName ?? element.name).text;
    const home = homeOf(name, literal.text, catalog) ?? literal.text;
    byHome.set(home, [...(byHome.get(home) ?? []), element.getText()]);
  }
  const whole = node.getText();
  const withHome = (home: string): string =>
    whole.replace(literal.getText(), literal.getText().replace(literal.text, home));
  const lineBreak = node.getSourceFile().text.includes('\r\n') ? '\r\n' : '\n';
  const statements = [...byHome].map(([home, elements]) =>
    byHome.size === 1 ? withHome(home) : withHome(home).replace(names.getText(), () => `{ ${elements.join(', ')} }`),
  );
  return statements.join(lineBreak) || whole;
}

function namesOf(node: Declaration): ts.NamedImportBindings | ts.NamedExportBindings | undefined {
  return ts.isImportDeclaration(node) ? node.importClause?.namedBindings : node.exportClause;
}

function isModuleSpecifier({ parent }: ts.Node): boolean {
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword) ||
    (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent))
  );
}

/** The addresses of igx packages that a file imports from. */
function igxSpecifiers(source: ts.SourceFile): ts.StringLiteralLike[] {
  const found: ts.StringLiteralLike[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteralLike(node) && OTHER_PACKAGE.test(node.text) && isModuleSpecifier(node)) {
      found.push(node);
    }
    node.forEachChild(visit);
  };
  visit(source);
  return found;
}

function listedNames({ parent }: ts.Node): ts.NamedImports | ts.NamedExports | undefined {
  const names = ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) ? namesOf(parent) : undefined;
  return names && (ts.isNamedImports(names) || ts.isNamedExports(names)) ? names : undefined;
}

export function migrateImports(source: ts.SourceFile, catalog: Catalog): string {
  const edits = igxSpecifiers(source)
    .filter(({ text }) => IGX_PACKAGE.test(text))
    .map((literal): Edit => {
      const names = listedNames(literal);
      return names
        ? { node: literal.parent, text: splitByHome(literal.parent as Declaration, names, catalog) }
        : { node: literal, text: literal.getText().replace(literal.text, counterpartOf(literal.text, catalog)) };
    });
  return edits.reduceRight(
    (all, edit) => all.slice(0, edit.node.getStart()) + edit.text + all.slice(edit.node.getEnd()),
    source.text,
  );
}

/** What a migrated file still imports from igx. */
export function checkImports(source: ts.SourceFile): Finding[] {
  return igxSpecifiers(source).flatMap((literal): Finding[] => {
    if (!IGX_PACKAGE.test(literal.text)) {
      return [{ name: `the package ${literal.text}`, offset: literal.getStart(), breaksBuild: false }];
    }
    return [...(listedNames(literal)?.elements ?? [])].map((element) => {
      const name = (element.propertyName ?? element.name).text;
      return { name, offset: element.getStart(), breaksBuild: true, ...replacementFor(name) };
    });
  });
}
