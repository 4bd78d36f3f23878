import * as fc from 'fast-check';
import { FilteringLogic, IgxNumberFilteringOperand, IgxStringFilteringOperand } from 'kindling-ui/core';
import { fieldReader } from 'kindling-ui/internal';
import { SEEDED } from '../../../../test-support';
import { compileFilter } from './filter-stage';

const NAIVE = {
  contains: (a, b) => a.includes(b),
  doesNotContain: (a, b) => !a.includes(b),
  startsWith: (a, b) => a.startsWith(b),
  endsWith: (a, b) => a.endsWith(b),
  equals: (a, b) => a === b,
  greaterThan: (a, b) => a !== null && a > b,
  lessThanOrEqualTo: (a, b) => a !== null && a <= b,
};

function holds(node, record) {
  if (node.filteringOperands) {
    return node.filteringOperands[node.operator === FilteringLogic.Or ? 'some' : 'every']((operand) =>
      holds(operand, record),
    );
  }
  const fold = (value) =>
    node.fieldName === 'n' ? value : node.ignoreCase ? (value ?? '').toLowerCase() : (value ?? '');
  return NAIVE[node.condition.name](fold(record[node.fieldName]), fold(node.searchVal));
}

describe('the filter stage', () => {
  it('agrees with a naive evaluation of random trees', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'aAé.*[\\$^(-\n'), maxLength: 3 });
    const number = fc.integer({ min: -2, max: 2 });
    const leaf = (fieldName, operand, names, searchVal) =>
      fc.record({
        fieldName: fc.constant(fieldName),
        condition: fc.constantFrom(...names.map((name) => operand.condition(name))),
        searchVal,
        ignoreCase: fc.boolean(),
      });
    const { tree } = fc.letrec((tie) => ({
      tree: fc.record({
        operator: fc.constantFrom(FilteringLogic.And, FilteringLogic.Or),
        filteringOperands: fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
      }),
      node: fc.oneof(
        { maxDepth: 3 },
        leaf('t', IgxStringFilteringOperand.instance(), Object.keys(NAIVE).slice(0, 5), text),
        leaf('n', IgxNumberFilteringOperand.instance(), Object.keys(NAIVE).slice(4), number),
        tie('tree'),
      ),
    }));
    await fc.assert(
      fc.property(
        fc.array(fc.record({ t: fc.option(text), n: fc.option(number) }), { maxLength: 40, size: 'max' }),
        tree,
        (records, tree: any) => {
          const test = compileFilter(tree, (expression) => expression.condition!, fieldReader);
          const rows = test && [...records.keys()].filter((row) => test(records[row]));
          expect([...rows!]).toEqual([...records.keys()].filter((index) => holds(tree, records[index])));
        },
      ),
      SEEDED,
    );
  });
});
