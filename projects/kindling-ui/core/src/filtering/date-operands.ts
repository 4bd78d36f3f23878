import { TestFactory, ValueTest, toTime, toTimeOfDay } from 'kindling-ui/internal';
import { IFilteringOperation, IgxFilteringOperand, binary, common, comparing, not, unary } from './filtering-operand';

/** The start of the local day, month or year that lies `shift` of them from a date. */
type PeriodStart = (date: Date, shift: number) => number;

const day: PeriodStart = (date, shift) => new Date(date).setHours(24 * shift, 0, 0, 0);
const month: PeriodStart = (date, shift) => new Date(date.getFullYear(), date.getMonth() + shift).getTime();
const year: PeriodStart = (date, shift) => new Date(date.getFullYear() + shift, 0).getTime();
const second: PeriodStart = (date, shift) => (Math.floor(date.getTime() / 1000) + shift) * 1000;

function between(start: number, end: number): ValueTest {
  return (value) => {
    const time = toTime(value);
    return time >= start && time < end;
  };
}

function fromNow(name: string, period: PeriodStart, shift: number): IFilteringOperation {
  return unary(name, () => between(period(new Date(), shift), period(new Date(), shift + 1)));
}

/** Date conditions that tell values apart down to `unit`. */
function dateOperations(unit: PeriodStart): IFilteringOperation[] {
  const start = (value: unknown, shift = 0): number => unit(new Date(toTime(value)), shift);
  const equals: TestFactory = (search) => between(start(search), start(search, 1));
  return [
    binary('equals', equals),
    binary('doesNotEqual', not(equals)),
    binary('before', (search) => between(-Infinity, start(search))),
    binary('after', (search) => between(start(search, 1), Infinity)),
    fromNow('today', day, 0),
    fromNow('yesterday', day, -1),
    fromNow('thisMonth', month, 0),
    fromNow('lastMonth', month, -1),
    fromNow('nextMonth', month, 1),
    fromNow('thisYear', year, 0),
    fromNow('lastYear', year, -1),
    fromNow('nextYear', year, 1),
    ...common((value) => start(value)),
  ];
}

function timeOperations(): IFilteringOperation[] {
  const toSeconds = (value: unknown): number => Math.floor(toTimeOfDay(value) / 1000);
  const compare = comparing(toSeconds);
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
    ...common(toSeconds),
  ];
}

/** Compares local calendar days. */
export class IgxDateFilteringOperand extends IgxFilteringOperand {
  override operations: IFilteringOperation[] = dateOperations(day);
}

/** Compares moments, to the second. */
export class IgxDateTimeFilteringOperand extends IgxFilteringOperand {
  override operations: IFilteringOperation[] = dateOperations(second);
}

/** Compares local times of day, to the second. */
export class IgxTimeFilteringOperand extends IgxFilteringOperand {
  override operations: IFilteringOperation[] = timeOperations();
}
