import { TestFactory, Untyped, isBlank, misuse, preparedLogic, sharedInstance } from 'kindling-ui/internal';

/** A filter condition, such as "contains". */
export interface IFilteringOperation {
  /** Identifies the condition in `conditionName` and in saved state. */
  name: string;
  /** Whether the condition works without a search value. */
  isUnary: boolean;
  /** Kept for igx code. The built-in filters do not show it. */
  iconName?: string;
  /** Leaves the condition out of `conditionList()`. */
  hidden?: boolean;
  /** Tells whether a value passes. */
  logic: (value: Untyped, searchVal?: Untyped, ignoreCase?: boolean, record?: Untyped) => boolean;
}

export function binary(name: string, factory: TestFactory): IFilteringOperation {
  return { name, isUnary: false, logic: preparedLogic(factory) };
}

export function unary(name: string, factory: TestFactory): IFilteringOperation {
  return { name, isUnary: true, logic: preparedLogic(factory) };
}

export function not(factory: TestFactory): TestFactory {
  return (...args) => {
    const test = factory(...args);
    return (value) => !test(value);
  };
}

/** The conditions that every type has. `identify` gives the form in which `in` compares values. */
export function common(
  identify: (value: unknown, ignoreCase: boolean, timezone?: string) => unknown,
): IFilteringOperation[] {
  const isIn: TestFactory = (searchVal, ignoreCase, timezone) => {
    const keyOf = (value: unknown): unknown => {
      const key = isBlank(value) ? null : identify(value, ignoreCase, timezone);
      return Number.isNaN(key) ? value : key;
    };
    const listed = searchVal instanceof Set || Array.isArray(searchVal) ? [...searchVal] : [searchVal];
    const keys = new Set(listed.map(keyOf));
    return (value) => keys.has(keyOf(value));
  };
  return [
    unary('empty', () => isBlank),
    unary('notEmpty', () => (value) => !isBlank(value)),
    unary('null', () => (value) => value === null),
    unary('notNull', () => (value) => value !== null),
    { ...binary('in', isIn), hidden: true },
    { ...binary('notIn', not(isIn)), hidden: true },
    // Whatever runs a sub-query passes its results as the search value.
    { ...binary('inQuery', isIn), hidden: true },
    { ...binary('notInQuery', not(isIn)), hidden: true },
  ];
}

/** The filter conditions of one data type. */
export class IgxFilteringOperand {
  /** The conditions that this operand offers. */
  operations: IFilteringOperation[] = common((value) => value);

  /** Gives the one shared instance of the class. */
  static instance<T extends IgxFilteringOperand>(this: { prototype: T }): T {
    return sharedInstance(this);
  }

  /** Gives the names of the conditions that are not hidden. */
  conditionList(): string[] {
    return this.operations.filter((operation) => !operation.hidden).map((operation) => operation.name);
  }

  /** Finds a condition by its name, and throws if there is none. */
  condition(name: string): IFilteringOperation {
    const operation = this.operations.find((candidate) => candidate.name === name);
    if (!operation) {
      throw misuse(
        'IgxFilteringOperand',
        `there is no condition "${name}".`,
        `Use one of: ${this.conditionList().join(', ')}.`,
      );
    }
    return operation;
  }

  /** Adds a condition of your own. */
  append(operation: IFilteringOperation): void {
    this.operations.push(operation);
  }
}
