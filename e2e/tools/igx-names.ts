// Reads igx-names.txt, and finds which of its names the built package lacks.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import type { Catalog } from '../../projects/kindling-ui/schematics/migrate/catalog.ts';

export interface IgxName {
  /** An element, a type or a Sass function. */
  readonly owner: string;
  /** Missing where the name is the owner itself. */
  readonly member?: string;
  readonly kind: 'template' | 'TypeScript' | 'Sass';
}

export const IGX_NAMES: readonly IgxName[] = readFileSync('e2e/tools/igx-names.txt', 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .flatMap((line) => {
    const [head, ...members] = line.trim().split(' ');
    const kind = head.startsWith('<') ? 'template' : head.endsWith('():') ? 'Sass' : 'TypeScript';
    const owner = head.replace(/[<>():]/g, '');
    return [undefined, ...members].map((member) => ({ owner, member: member?.replace(/[()]/g, ''), kind }) as const);
  });

/** By export, the names of its members, static ones too. */
function readMembers(): Map<string, Set<string>> {
  const file = 'dist/types/kindling-ui.d.ts';
  const files = [file, 'dist/types/kindling-ui-animations.d.ts', 'dist/types/kindling-ui-i18n.d.ts'];
  const program = ts.createProgram(files, { module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  const exported = files.flatMap((path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!),
  );
  return new Map(
    exported.map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const members = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)]
        .flatMap((type) => type.getProperties())
        .filter(
          ({ valueDeclaration: declaration }) =>
            !declaration ||
            !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier),
        );
      return [alias.name, new Set(members.map(({ name }) => name))];
    }),
  );
}

export function missingNames(): IgxName[] {
  const catalog: Catalog = JSON.parse(readFileSync('dist/tools/schematics/migrate/catalog.json', 'utf8'));
  const types = readMembers();
  const membersOf = ({ owner, kind }: IgxName): Set<string> | undefined => {
    if (kind === 'TypeScript') {
      return types.get(owner);
    }
    if (kind === 'Sass') {
      const hasMixin = catalog.sassMembers.includes(owner.replace(/-theme$/, ''));
      return hasMixin && catalog.sassParameters[owner] ? new Set(catalog.sassParameters[owner]) : undefined;
    }
    const directives = catalog.directives.filter(({ selector }) =>
      new RegExp(`(^|[ ,])${owner}($|[,[:])`).test(selector),
    );
    return directives.length > 0
      ? new Set(directives.flatMap(({ inputs, outputs }) => [...inputs, ...outputs]))
      : undefined;
  };
  return IGX_NAMES.filter((name) => (name.member ? !membersOf(name)?.has(name.member) : !membersOf(name)));
}
