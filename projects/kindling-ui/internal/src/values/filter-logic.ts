import { Untyped } from '../untyped';

export type FilterLogic = (value: Untyped, searchVal?: Untyped, ignoreCase?: boolean, record?: Untyped) => boolean;
export type ValueTest = (value: unknown, record?: unknown) => boolean;
export type TestFactory = (searchVal: unknown, ignoreCase: boolean) => ValueTest;

const factories = new WeakMap<FilterLogic, TestFactory>();

/** Filter logic whose work on the search value can be done once for all rows. */
export function preparedLogic(factory: TestFactory): FilterLogic {
  const logic: FilterLogic = (value, searchVal, ignoreCase = false) => factory(searchVal, ignoreCase)(value);
  factories.set(logic, factory);
  return logic;
}

export function bindLogic(logic: FilterLogic, searchVal: unknown, ignoreCase: boolean): ValueTest {
  return (
    factories.get(logic)?.(searchVal, ignoreCase) ?? ((value, record) => logic(value, searchVal, ignoreCase, record))
  );
}
