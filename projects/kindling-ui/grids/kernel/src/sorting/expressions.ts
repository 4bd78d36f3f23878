import { ISortingExpression, SortingDirection } from 'kindling-ui/core';
import { Reporter } from 'kindling-ui/internal';

declare const ngDevMode: unknown;

export const EXPRESSION_FIX =
  typeof ngDevMode === 'undefined' || ngDevMode ? 'Use { fieldName: "name", dir: SortingDirection.Asc }.' : '';

export function isExpression(expression: ISortingExpression | undefined): boolean {
  return (
    typeof expression?.fieldName === 'string' &&
    typeof expression.dir === 'number' &&
    expression.dir in SortingDirection
  );
}

/** The entries of an input that sort by something. */
export function activeExpressions<E extends ISortingExpression>(
  bound: readonly E[] | null | undefined,
  input: string,
  report: Reporter,
): E[] {
  const given = [bound ?? []].flat();
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !given.every(isExpression)) {
    report(`[${input}] holds an entry that is no sorting expression.`, EXPRESSION_FIX);
  }
  return given.filter((expression) => isExpression(expression) && expression.dir !== SortingDirection.None);
}
