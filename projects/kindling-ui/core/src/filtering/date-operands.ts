import {
  PERIODS_FROM_NOW,
  Period,
  PeriodStart,
  TestFactory,
  ValueTest,
  startOfDay,
  startOfSecond,
  timeIn,
  timeOfDayIn,
} from 'kindling-ui/internal';
import { IFilteringOperation, IgxFilteringOperand, binary, common, not, unary } from './filtering-operand';

type Zone = string | undefined;

function between(start: number, end: number, zone: Zone): ValueTest {
  const timeOf = timeIn(zone);
  return (value) => {
    const time = timeOf(value);
    return time >= start && time < end;
  };
}

function fromNow([name, [period, shift]]: [string, Period]): IFilteringOperation {
  return unary(name, (_search, _ignoreCase, zone) =>
    between(period(Date.now(), zone, shift), period(Date.now(), zone, shift + 1), zone),
  );
}

/** Date conditions that tell values apart down to `unit`. */
function dateOperations(unit: PeriodStart): IFilteringOperation[] {
  const start = (value: unknown, zone: Zone, shift = 0): number => unit(timeIn(zone)(value), zone, shift);
  const equals: TestFactory = (search, _ignoreCase, zone) => between(start(search, zone), start(search, zone, 1), zone);
  return [
    binary('equals', equals),
    binary('doesNotEqual', not(equals)),
    binary('before', (search, _ignoreCase, zone) => between(-Infinity, start(search, zone), zone)),
    binary('after', (search, _ignoreCase, zone) => between(start(search, zone, 1), Infinity, zone)),
    ...Object.entries(PERIODS_FROM_NOW).map(fromNow),
    ...common((value, _ignoreCase, zone) => start(value, zone)),
  ];
}

function timeOperations(): IFilteringOperation[] {
  const secondsIn = (zone: Zone): ((value: unknown) => number) => {
    const timeOfDay = timeOfDayIn(zone);
    return (value) => Math.floor(timeOfDay(value) / 1000);
  };
  const compare =
    (holds: (value: number, search: number) => boolean): TestFactory =>
    (searchVal, _ignoreCase, zone) => {
      const secondsOf = secondsIn(zone);
      const search = secondsOf(searchVal);
      return (value) => holds(secondsOf(value), search);
    };
  return [
    binary(
      'at',
      compare((a, b) => a === b),
    ),
    binary(
      'not_at',
      compare((a, b) => a !== b),
    ),
    binary(
      'before',
      compare((a, b) => a < b),
    ),
    binary(
      'after',
      compare((a, b) => a > b),
    ),
    binary(
      'at_before',
      compare((a, b) => a <= b),
    ),
    binary(
      'at_after',
      compare((a, b) => a >= b),
    ),
    ...common((value, _ignoreCase, zone) => secondsIn(zone)(value)),
  ];
}

/** Compares calendar days, in the column's time zone. */
export class IgxDateFilteringOperand extends IgxFilteringOperand {
  /** The conditions for dates, which compare by calendar day. */
  override operations: IFilteringOperation[] = dateOperations(startOfDay);
}

/** Compares moments, to the second. */
export class IgxDateTimeFilteringOperand extends IgxFilteringOperand {
  /** The conditions for dates with a time, which compare by the second. */
  override operations: IFilteringOperation[] = dateOperations(startOfSecond);
}

/** Compares times of day in the column's time zone, to the second. */
export class IgxTimeFilteringOperand extends IgxFilteringOperand {
  /** The conditions for times of day, which compare by the second. */
  override operations: IFilteringOperation[] = timeOperations();
}
