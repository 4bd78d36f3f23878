import { FilteringLogic, IFilteringExpression, IFilteringExpressionsTree, IFilteringOperation } from 'kindling-ui/core';
import { bindLogic, fieldReader } from 'kindling-ui/internal';
import { RowIndexes } from './row-indexes';

export type RecordTest = (record: unknown) => boolean;
export type FilterNode = IFilteringExpressionsTree | IFilteringExpression;

export function isTree(node: FilterNode): node is IFilteringExpressionsTree {
  return 'filteringOperands' in node;
}

/** One test for a whole tree, or `null` when it holds no condition. */
export function compileFilter(
  node: FilterNode,
  conditionOf: (expression: IFilteringExpression) => IFilteringOperation | null,
): RecordTest | null {
  if (!isTree(node)) {
    const condition = conditionOf(node);
    if (!condition) {
      return null;
    }
    const read = fieldReader(node.fieldName);
    const test = bindLogic(condition.logic, node.searchVal, node.ignoreCase ?? false);
    return (record) => test(read(record), record);
  }

  const tests = node.filteringOperands
    .map((operand) => compileFilter(operand, conditionOf))
    .filter((test) => test !== null);
  if (tests.length === 0) {
    return null;
  }
  return tests.reduce((first, second) =>
    node.operator === FilteringLogic.Or
      ? (record) => first(record) || second(record)
      : (record) => first(record) && second(record),
  );
}

export function filterRows(records: readonly unknown[], test: RecordTest | null): RowIndexes {
  if (!test) {
    return null;
  }
  const matches = new Uint32Array(records.length);
  let count = 0;
  for (let row = 0; row < records.length; row++) {
    if (test(records[row])) {
      matches[count++] = row;
    }
  }
  return matches.slice(0, count);
}
