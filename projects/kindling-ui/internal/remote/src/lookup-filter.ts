import { IFilteringExpression, IFilteringExpressionsTree, IgxFilteringOperand } from 'kindling-ui/core';

export interface FilteredColumn {
  readonly field: string;
  readonly filters: IgxFilteringOperand;
  readonly lookup?: { commonChoices(): readonly { readonly key: unknown; readonly label: string }[] | undefined };
}

function byKeys(expression: IFilteringExpression, column: FilteredColumn | undefined): IFilteringExpression {
  const { condition, searchVal, ignoreCase } = expression;
  // The list of values sends keys, and blanks need no label.
  const choices = condition && !condition.hidden && !condition.isUnary ? column?.lookup?.commonChoices() : undefined;
  if (!choices || !condition || !column) {
    return expression;
  }
  const passes = (label: string): boolean => condition.logic(label, searchVal, ignoreCase);
  const takesBlanks = passes('');
  const keys = choices.filter(({ label }) => passes(label) !== takesBlanks).map(({ key }) => key);
  const conditionName = takesBlanks ? 'notIn' : 'in';
  return {
    ...expression,
    conditionName,
    condition: column.filters.condition(conditionName),
    searchVal: new Set(keys),
    ignoreCase: false,
  };
}

/** People filter a lookup column by its labels, and a server knows only the keys. It changes the tree. */
export function withKeysForLabels(
  tree: IFilteringExpressionsTree,
  columns: readonly FilteredColumn[],
): IFilteringExpressionsTree {
  const filteringOperands = tree.filteringOperands.map((node) =>
    'filteringOperands' in node
      ? withKeysForLabels(node, columns)
      : byKeys(
          node,
          columns.find(({ field }) => field === node.fieldName),
        ),
  );
  return Object.assign(tree, { filteringOperands });
}
