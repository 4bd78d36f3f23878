import { FilteringLogic, IFilteringExpression, IFilteringExpressionsTree, IFilteringOperation } from 'kindling-ui/core';
import { FieldReader, bindLogic } from 'kindling-ui/internal';

export type RecordTest = (record: unknown) => boolean;
export type FilterNode = IFilteringExpressionsTree | IFilteringExpression;

export function isTree(node: FilterNode): node is IFilteringExpressionsTree {
  return 'filteringOperands' in node;
}

/** One test for a whole tree, or `null` when it holds no condition. */
export function compileFilter(
  node: FilterNode,
  conditionOf: (expression: IFilteringExpression) => IFilteringOperation | null,
  readerOf: (field: string) => FieldReader,
  timezoneOf?: (field: string) => string | undefined,
): RecordTest | null {
  if (!isTree(node)) {
    const condition = conditionOf(node);
    if (!condition) {
      return null;
    }
    const read = readerOf(node.fieldName);
    const test = bindLogic(condition.logic, node.searchVal, node.ignoreCase ?? false, timezoneOf?.(node.fieldName));
    return (record) => test(read(record), record);
  }

  const tests = node.filteringOperands
    .map((operand) => compileFilter(operand, conditionOf, readerOf, timezoneOf))
    .filter((test) => test !== null);
  const join = (first: RecordTest, second: RecordTest): RecordTest =>
    node.operator === FilteringLogic.Or
      ? (record) => first(record) || second(record)
      : (record) => first(record) && second(record);
  return tests.length > 0 ? tests.reduce(join) : null;
}
