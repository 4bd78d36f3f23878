// People sort and filter a lookup column by its labels, and a server may know only the keys. Of a computed column,
// it knows nothing.
import {
  IFilteringExpression,
  IFilteringExpressionsTree,
  ISortingExpression,
  IgxFilteringOperand,
  IgxStringFilteringOperand,
} from 'kindling-ui/core';
import { isBlank, toText } from 'kindling-ui/internal';

interface QueriedColumn {
  readonly field: string;
  readonly compute?: unknown;
  readonly filters: IgxFilteringOperand;
  readonly lookup?: {
    commonChoices(): readonly { readonly key: unknown; readonly label: string }[] | undefined;
    fieldOnServer(ability: 'sortable' | 'filterable'): string | undefined;
    hasOneList(): boolean;
  };
}

export interface QueriedColumns {
  leaves(): readonly QueriedColumn[];
}

function columnOf(cols: QueriedColumns, field: string): QueriedColumn | undefined {
  return cols.leaves().find((column) => column.field === field);
}

/** Undefined when a server cannot do it. */
export function fieldOnServer(
  cols: QueriedColumns,
  field: string,
  ability: 'sortable' | 'filterable',
): string | undefined {
  const column = columnOf(cols, field);
  if (column?.compute) {
    return undefined;
  }
  return column?.lookup ? column.lookup.fieldOnServer(ability) : field;
}

export function sortOnServer(expressions: readonly ISortingExpression[], cols: QueriedColumns): ISortingExpression[] {
  return expressions.flatMap((expression) => {
    const fieldName = fieldOnServer(cols, expression.fieldName, 'sortable');
    return fieldName === undefined ? [] : { ...expression, fieldName };
  });
}

/** Whether a server cannot tell which rows pass. Blanks need no label. */
export function isBeyondServer({ fieldName, condition }: IFilteringExpression, cols: QueriedColumns): boolean {
  const needsNoLabel = condition?.isUnary && !columnOf(cols, fieldName)?.compute;
  return !needsNoLabel && fieldOnServer(cols, fieldName, 'filterable') === undefined;
}

/** Undefined when the expression can go to the server as it is. */
function byKeys(
  { condition, searchVal, ignoreCase }: IFilteringExpression,
  { field, lookup }: QueriedColumn,
): { conditionName: string; keys: unknown[] } | undefined {
  // The list of values sends keys already.
  if (!lookup?.hasOneList() || !condition || condition.hidden) {
    return undefined;
  }
  const choices = lookup.commonChoices();
  if (!choices) {
    // Until they have arrived, no row is known to pass, unless the field itself has the labels.
    return lookup.fieldOnServer('sortable') === field ? undefined : { conditionName: 'in', keys: [] };
  }
  const passes = (label: string): boolean => condition.logic(label, searchVal, ignoreCase);
  const takesBlanks = passes('');
  const keys = choices.filter(({ label }) => passes(label) !== takesBlanks).map(({ key }) => key);
  return { conditionName: takesBlanks ? 'notIn' : 'in', keys };
}

function expressionOnServer(expression: IFilteringExpression, cols: QueriedColumns): IFilteringExpression {
  const column = columnOf(cols, expression.fieldName);
  if (!column?.lookup || expression.condition?.isUnary) {
    return expression;
  }
  const found = byKeys(expression, column);
  if (!found) {
    return { ...expression, fieldName: column.lookup.fieldOnServer('filterable') ?? column.field };
  }
  const { conditionName, keys } = found;
  const condition = column.filters.condition(conditionName);
  return { ...expression, conditionName, condition, searchVal: new Set(keys), ignoreCase: false };
}

/** Changes a tree, so that `change` decides what stands for each expression. A group that it empties goes. */
export function withExpressions(
  tree: IFilteringExpressionsTree,
  change: (expression: IFilteringExpression) => IFilteringExpression[],
): IFilteringExpressionsTree {
  const filteringOperands = tree.filteringOperands.flatMap((node): IFilteringExpressionsTree['filteringOperands'] => {
    if (!('filteringOperands' in node)) {
      return change(node);
    }
    return node.filteringOperands.length === 0 || withExpressions(node, change).filteringOperands.length > 0
      ? [node]
      : [];
  });
  return Object.assign(tree, { filteringOperands });
}

/** It changes the tree. */
export function filterOnServer(tree: IFilteringExpressionsTree, cols: QueriedColumns): IFilteringExpressionsTree {
  return withExpressions(tree, (each) => (isBeyondServer(each, cols) ? [] : [expressionOnServer(each, cols)]));
}

/** The expression that stands for a search among a column's values, where a server would search in the keys. */
export function searchByKeys(field: string, search: string, cols: QueriedColumns): IFilteringExpression | undefined {
  const column = columnOf(cols, field);
  if (!column?.lookup?.hasOneList()) {
    return undefined;
  }
  const condition = IgxStringFilteringOperand.instance().condition('contains');
  return expressionOnServer({ fieldName: field, condition, searchVal: search, ignoreCase: true }, cols);
}

/** Boxes a label that stands in a key's place, so that a lookup column shows it as it is, even if a key is spelled alike. */
export function asLabel(label: unknown): unknown {
  return isBlank(label) ? label : Object(toText(label));
}
