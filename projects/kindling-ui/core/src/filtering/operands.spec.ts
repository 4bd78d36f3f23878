import {
  IgxBooleanFilteringOperand,
  IgxDateFilteringOperand,
  IgxDateTimeFilteringOperand,
  IgxNumberFilteringOperand,
  IgxStringFilteringOperand,
  IgxTimeFilteringOperand,
} from 'kindling-ui/core';

/** `expected` lists, for every condition of the type, the indexes of the values that pass. */
function describeOperand(type, values: unknown[], searchVal: unknown, expected: Record<string, number[]>) {
  describe(type.name, () => {
    beforeEach(() =>
      jasmine
        .clock()
        .install()
        .mockDate(new Date(2024, 0, 1, 12)),
    );
    afterEach(() => jasmine.clock().uninstall());

    it('has the standard conditions', () => {
      expect(type.instance().conditionList()).toEqual(
        jasmine.arrayWithExactContents([...Object.keys(expected), 'null', 'notNull']),
      );
    });

    for (const [name, indexes] of Object.entries(expected)) {
      it(name, () => {
        const { logic } = type.instance().condition(name);
        expect([...values.keys()].filter((index) => logic(values[index], searchVal, true))).toEqual(indexes);
      });
    }
  });
}

describeOperand(IgxStringFilteringOperand, ['Ab', 'cab', 'abc', '', null, 0], 'aB', {
  contains: [0, 1, 2],
  doesNotContain: [3, 4, 5],
  startsWith: [0, 2],
  endsWith: [0, 1],
  equals: [0],
  doesNotEqual: [1, 2, 3, 4, 5],
  empty: [3, 4],
  notEmpty: [0, 1, 2, 5],
});

describeOperand(IgxNumberFilteringOperand, [-1, 0, '2', null, NaN, ''], '0', {
  equals: [1],
  doesNotEqual: [0, 2, 3, 4, 5],
  greaterThan: [2],
  lessThan: [0],
  greaterThanOrEqualTo: [1, 2],
  lessThanOrEqualTo: [0, 1],
  empty: [3, 4, 5],
  notEmpty: [0, 1, 2],
});

describeOperand(IgxBooleanFilteringOperand, [true, false, null, 'false'], null, {
  all: [0, 1, 2, 3],
  true: [0],
  false: [1, 3],
  empty: [2],
  notEmpty: [0, 1, 3],
});

describeOperand(
  IgxDateFilteringOperand,
  [
    '2024-01-01',
    new Date(2023, 11, 31, 23, 59),
    new Date(2024, 1, 29).getTime(),
    '2025-06-01T10:00',
    new Date(NaN),
    '2023-02-30',
  ],
  new Date(2024, 0, 1, 18),
  {
    equals: [0],
    doesNotEqual: [1, 2, 3, 4, 5],
    before: [1],
    after: [2, 3],
    today: [0],
    yesterday: [1],
    thisMonth: [0],
    lastMonth: [1],
    nextMonth: [2],
    thisYear: [0, 2],
    lastYear: [1],
    nextYear: [3],
    empty: [4],
    notEmpty: [0, 1, 2, 3, 5],
  },
);

describeOperand(
  IgxDateTimeFilteringOperand,
  ['2024-01-01T10:00:00.400', '2024-01-01T09:59:59', '2024-01-01T10:00:01'],
  '2024-01-01T10:00',
  {
    equals: [0],
    doesNotEqual: [1, 2],
    before: [1],
    after: [2],
    today: [0, 1, 2],
    yesterday: [],
    thisMonth: [0, 1, 2],
    lastMonth: [],
    nextMonth: [],
    thisYear: [0, 1, 2],
    lastYear: [],
    nextYear: [],
    empty: [],
    notEmpty: [0, 1, 2],
  },
);

describeOperand(IgxTimeFilteringOperand, ['09:30', new Date(1999, 5, 5, 10), '2030-01-01T11:00', null], '10:00:00', {
  at: [1],
  not_at: [0, 2, 3],
  before: [0],
  after: [2],
  at_before: [0, 1],
  at_after: [1, 2],
  empty: [3],
  notEmpty: [0, 1, 2],
});

describe('filter conditions', () => {
  it('tell null from other blanks', () => {
    const operand = IgxStringFilteringOperand.instance();
    expect([null, ''].map((value) => operand.condition('null').logic(value))).toEqual([true, false]);
    expect([null, ''].map((value) => operand.condition('notNull').logic(value))).toEqual([false, true]);
  });

  it('match a set of values as the type compares them', () => {
    const { logic } = IgxDateFilteringOperand.instance().condition('in');
    const days = new Set([new Date(2024, 0, 1, 9), null]);
    expect(['2024-01-01', '2024-01-02', '', 'soon'].map((value) => logic(value, days))).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  it('list the valid names for an unknown one', () => {
    expect(() => IgxStringFilteringOperand.instance().condition('has')).toThrowError(
      /no condition "has".*contains, doesNotContain/,
    );
  });
});
