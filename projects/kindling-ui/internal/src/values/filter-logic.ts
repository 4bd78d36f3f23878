import { Untyped } from '../untyped';

export type FilterLogic = (value: Untyped, searchVal?: Untyped, ignoreCase?: boolean, record?: Untyped) => boolean;
export type ValueTest = (value: unknown, record?: unknown) => boolean;
export type TestFactory = (searchVal: unknown, ignoreCase: boolean, timezone?: string) => ValueTest;

const factories = new WeakMap<FilterLogic, TestFactory>();

/** Filter logic whose work on the search value can be done once for all rows. */
export function preparedLogic(factory: TestFactory): FilterLogic {
  const logic: FilterLogic = (value, searchVal, ignoreCase = false) => factory(searchVal, ignoreCase)(value);
  factories.set(logic, factory);
  return logic;
}

/** `timezone` is the column's. Only the built-in conditions take it. */
export function bindLogic(logic: FilterLogic, searchVal: unknown, ignoreCase: boolean, timezone?: string): ValueTest {
  return (
    factories.get(logic)?.(searchVal, ignoreCase, timezone) ??
    ((value, record) => logic(value, searchVal, ignoreCase, record))
  );
}
