import { TestFactory, compareLongNumbers, exactKeyOf, toBoolean, toNumber, toText } from 'kindling-ui/internal';
import { IFilteringOperation, IgxFilteringOperand, binary, common, not, unary } from './filtering-operand';

// A pattern ignores case without making a lower-case copy of every value.
function matching(prefix: string, suffix: string): TestFactory {
  return (searchVal, ignoreCase) => {
    const literal = toText(searchVal).replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
    const pattern = new RegExp(prefix + literal + suffix, ignoreCase ? 'iu' : 'u');
    return (value) => pattern.test(toText(value));
  };
}

export class IgxStringFilteringOperand extends IgxFilteringOperand {
  /** For conditions of your own: the text as they should compare it. */
  static applyIgnoreCase(text: string, ignoreCase?: boolean): string {
    return ignoreCase ? String(text ?? '').toLowerCase() : (text ?? '');
  }

  /** The conditions for text, such as `contains` and `startsWith`. */
  override operations: IFilteringOperation[] = [
    binary('contains', matching('', '')),
    binary('doesNotContain', not(matching('', ''))),
    binary('startsWith', matching('^', '')),
    binary('endsWith', matching('', '$')),
    binary('equals', matching('^', '$')),
    binary('doesNotEqual', not(matching('^', '$'))),
    ...common((value, ignoreCase) => (ignoreCase ? toText(value).toLowerCase() : toText(value))),
  ];
}

/** Where two values have the same double, `holds` gets their exact order and 0 in its place. */
function compare(holds: (value: number, search: number) => boolean): TestFactory {
  return (searchVal) => {
    const search = toNumber(searchVal);
    return (value) => {
      const number = toNumber(value);
      return number === search ? holds(compareLongNumbers(value, searchVal), 0) : holds(number, search);
    };
  };
}

function numberOperations(): IFilteringOperation[] {
  return [
    binary(
      'equals',
      compare((a, b) => a === b),
    ),
    binary(
      'doesNotEqual',
      compare((a, b) => a !== b),
    ),
    binary(
      'greaterThan',
      compare((a, b) => a > b),
    ),
    binary(
      'lessThan',
      compare((a, b) => a < b),
    ),
    binary(
      'greaterThanOrEqualTo',
      compare((a, b) => a >= b),
    ),
    binary(
      'lessThanOrEqualTo',
      compare((a, b) => a <= b),
    ),
    ...common((value) => exactKeyOf(value, toNumber(value))),
  ];
}

export class IgxNumberFilteringOperand extends IgxFilteringOperand {
  /** The conditions for numbers, such as `equals` and `greaterThan`. */
  override operations: IFilteringOperation[] = numberOperations();
}

export class IgxBooleanFilteringOperand extends IgxFilteringOperand {
  /** The conditions for booleans, such as `true` and `false`. */
  override operations: IFilteringOperation[] = [
    unary('all', () => () => true),
    unary('true', () => (value) => toBoolean(value) === true),
    unary('false', () => (value) => toBoolean(value) === false),
    ...common((value) => toBoolean(value) ?? value),
  ];
}
