// Checks and compares the trees that an app gives to the builder.
import { IExpressionTree, IFilteringExpression } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';

/** Deeper than any query that a person makes, so only a tree that holds itself reaches it. */
const MAX_DEPTH = 60;

export function isSoundTree(tree: Untyped, depth = 0): tree is IExpressionTree {
  const isSoundNode = (node: Untyped): boolean =>
    Object(node) === node && !('filteringOperands' in node)
      ? typeof node.fieldName === 'string' && (!node.searchTree || isSoundTree(node.searchTree, depth + 1))
      : isSoundTree(node, depth + 1);
  return depth < MAX_DEPTH && Array.isArray(tree?.filteringOperands) && tree.filteringOperands.every(isSoundNode);
}

function outlineOf(node: IExpressionTree | IFilteringExpression): unknown[] {
  if ('filteringOperands' in node) {
    return [node.operator, node.entity, node.returnFields, node.filteringOperands.map(outlineOf)];
  }
  const { fieldName, condition, conditionName, searchVal, ignoreCase, searchTree } = node;
  return [fieldName, condition?.name ?? conditionName, searchVal, !!ignoreCase, searchTree && outlineOf(searchTree)];
}

/** The same for a tree and for a copy of it, also one that went through JSON. */
export function describeTree(tree: IExpressionTree): string {
  return JSON.stringify(outlineOf(tree), (_name, value: unknown) => {
    if (value instanceof Set) {
      return [...value];
    }
    return typeof value === 'bigint' ? String(value) : value;
  });
}
