import { relative } from 'node:path';
import { DeclarationReflection, type Reflection, ReflectionKind } from 'typedoc';
import type { Reference } from './project.ts';

const NEEDS_COMMENT =
  ReflectionKind.Class |
  ReflectionKind.Interface |
  ReflectionKind.Enum |
  ReflectionKind.TypeAlias |
  ReflectionKind.Function |
  ReflectionKind.Variable |
  ReflectionKind.Property |
  ReflectionKind.Accessor |
  ReflectionKind.Method;

function hasSummary(reflection: DeclarationReflection): boolean {
  return [reflection, ...reflection.getAllSignatures()].some(
    ({ comment }) => comment?.summary.some(({ text }) => text.trim()) || comment?.getTag('@deprecated'),
  );
}

/** An export, or a member of an exported class or interface. The parts of an inline type are described with it. */
function isNamedApi({ parent }: Reflection): boolean {
  return !!parent?.kindOf([
    ReflectionKind.Project,
    ReflectionKind.Module,
    ReflectionKind.Class,
    ReflectionKind.Interface,
  ]);
}

/** Each as `file:line name`. A member that several classes inherit is listed once. */
export function findUndocumented({ project, plugin }: Reference): string[] {
  const places = project
    .getReflectionsByKind(NEEDS_COMMENT)
    .filter((each) => each instanceof DeclarationReflection && isNamedApi(each) && !hasSummary(each))
    .map((reflection) => {
      const [node] = plugin.nodesOf(reflection);
      if (!node) {
        return reflection.getFriendlyFullName();
      }
      const file = node.getSourceFile();
      const { line } = file.getLineAndCharacterOfPosition(node.getStart());
      return `${relative('.', file.fileName)}:${line + 1} ${reflection.name}`;
    });
  return [...new Set(places)].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}
