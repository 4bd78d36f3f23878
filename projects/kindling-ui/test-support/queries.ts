// For the query builder, and the grids' advanced filter.
import { FilteringExpressionsTree, FilteringLogic } from 'kindling-ui/core';
import { type } from './grid';
import { click, within } from './index';

export function tree(operator: FilteringLogic, ...filteringOperands: any[]) {
  return Object.assign(new FilteringExpressionsTree(operator), { filteringOperands });
}

/** A tree as one line of text. */
export function outline(node: any): string {
  if (node.filteringOperands) {
    const operands = node.filteringOperands.map(outline).join(node.operator === FilteringLogic.Or ? ' or ' : ' and ');
    return `${node.entity ?? ''}${node.returnFields ? `[${node.returnFields}]` : ''}(${operands})`;
  }
  const value = JSON.stringify(node.searchVal instanceof Set ? [...node.searchVal] : node.searchVal);
  const name = node.conditionName ?? node.condition.name;
  return [node.fieldName, name, node.searchTree ? outline(node.searchTree) : value].filter(Boolean).join(' ');
}

export function last(role: string, name: string, scope = document.body) {
  return within(scope).getAllByRole<HTMLInputElement>(role, { name }).at(-1)!;
}

export function inputsOf(scope: Element) {
  return [...scope.querySelectorAll<HTMLInputElement>('select, input')].map(({ value }) => value);
}

/** Adds it to the outermost group within `scope`. */
export async function addCondition(field: string, condition: string, text?: string, scope = document.body) {
  await click(last('button', 'Add a condition', scope));
  const line = document.activeElement!.closest<HTMLElement>('[role=group]')!;
  await type(field, last('combobox', 'Field', line));
  await type(condition, last('combobox', 'Operator', line));
  if (text !== undefined) {
    await type(text, within(line).getByLabelText<HTMLInputElement>('Value'));
  }
}
