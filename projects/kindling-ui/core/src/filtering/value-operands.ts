import { TestFactory, toBoolean, toNumber, toText } from 'kindling-ui/internal';
import { IFilteringOperation, IgxFilteringOperand, binary, common, comparing, not, unary } from './filtering-operand';

// A pattern ignores case without making a lower-case copy of every value.
function matching(prefix: string, suffix: string): TestFactory {
  return (searchVal, ignoreCase) => {
    const literal = toText(searchVal).replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
    const pattern = new RegExp(prefix + literal + suffix, ignoreCase ? 'iu' : 'u');
    return (value) => pattern.test(toText(value));
  };
}

export class IgxStringFilteringOperand extends IgxFilteringOperand {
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

function numberOperations(): IFilteringOperation[] {
  const compare = comparing(toNumber);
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
    ...common(toNumber),
  ];
}

export class IgxNumberFilteringOperand extends IgxFilteringOperand {
  override operations: IFilteringOperation[] = numberOperations();
}

export class IgxBooleanFilteringOperand extends IgxFilteringOperand {
  override operations: IFilteringOperation[] = [
    unary('all', () => () => true),
    unary('true', () => (value) => toBoolean(value) === true),
    unary('false', () => (value) => toBoolean(value) === false),
    ...common((value) => toBoolean(value) ?? value),
  ];
}
