// Takes the members that are marked @internal out of the published declarations, so that editors do not suggest them.
// The compiler's own stripInternal would do it too early: entry points are built against each other's declarations.
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

type Cut = readonly [start: number, end: number];

function isInternal(node: ts.Node): boolean {
  return ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
}

function cutsIn(declaration: ts.Statement): Cut[] {
  if (!ts.isClassDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration)) {
    return [];
  }
  const { heritageClauses = [] } = declaration;
  const members: readonly ts.NamedDeclaration[] = declaration.members;
  const internalNames = new Set(members.filter(isInternal).map(({ name }) => name?.getText()));
  const cuts = members
    // An accessor pair has one comment for both.
    .filter((member) => internalNames.has(member.name?.getText()) && (member.name || isInternal(member)))
    .map((member): Cut => [member.getFullStart(), member.end]);
  // A class may no longer have all members of an interface. The clause adds nothing to its type.
  const implemented = heritageClauses.filter(({ token }) => token === ts.SyntaxKind.ImplementsKeyword);
  return [...implemented.map((clause): Cut => [clause.getFullStart(), clause.end]), ...cuts];
}

export function stripInternalMembers(pattern: string): void {
  for (const path of globSync(pattern)) {
    const text = readFileSync(path, 'utf8');
    const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
    const cuts = file.statements.flatMap(cutsIn);
    writeFileSync(
      path,
      cuts.reduceRight((rest, [start, end]) => rest.slice(0, start) + rest.slice(end), text),
    );
  }
}
