import { IGroupByRecord, IgxSummaryResult } from 'kindling-ui/core';
import {
  GRID_STRINGS,
  Untyped,
  compareLongNumbers,
  timeIn,
  timeOfDayIn,
  toNumber,
  toTime,
  toTimeOfDay,
} from 'kindling-ui/internal';
import { totalsOf } from './totals';

type SummaryKey = 'count' | 'min' | 'max' | 'sum' | 'average' | 'earliest' | 'latest';

/** The grid shows these English labels in its own language. */
function result(key: SummaryKey, summaryResult: unknown): IgxSummaryResult {
  return { key, label: GRID_STRINGS[`igx_grid_summary_${key}`], summaryResult, defaultFormatting: key !== 'count' };
}

/** The value that measures least, or with a `sign` of -1 most. Those that cannot be measured are left out. */
function extreme(data: readonly unknown[], measure: (value: unknown) => number, sign: 1 | -1): Untyped {
  let best: unknown;
  let least = Infinity;
  for (const value of data) {
    const size = sign * measure(value);
    if (size < least || (size === least && sign * compareLongNumbers(value, best) < 0)) {
      least = size;
      best = value;
    }
  }
  return best;
}

function earliestAndLatest(data: readonly unknown[], measure: (value: unknown) => number): IgxSummaryResult[] {
  return [result('earliest', extreme(data, measure, 1)), result('latest', extreme(data, measure, -1))];
}

/** The least value, or with a `sign` of -1 the greatest, as a number unless that would lose digits. Null for none. */
function extremeNumber(data: readonly unknown[], sign: 1 | -1): unknown {
  const value = extreme(data, toNumber, sign);
  if (value === undefined) {
    return null;
  }
  return compareLongNumbers(value, toNumber(value)) === 0 ? toNumber(value) : value;
}

/** Counts the rows. Extend it, or one of the others, for summaries of your own. */
export class IgxSummaryOperand {
  /** @internal The column's, in an operand that the grid has made. */
  ɵtimezone?: string;

  /** Gives the number of values, blanks included. */
  static count(data: readonly Untyped[]): number {
    return data.length;
  }

  /** `data` holds the column's values, and `allData` their records. It is called once with none, to size the row. */
  operate(
    data: Untyped[] = [],
    _allData?: Untyped[],
    _fieldName?: string,
    _group?: IGroupByRecord,
  ): IgxSummaryResult[] {
    return [result('count', data.length)];
  }
}

export class IgxNumberSummaryOperand extends IgxSummaryOperand {
  /** Gives the smallest of the numbers, or NaN when there is none. */
  static min(data: readonly Untyped[]): number {
    return Number(extremeNumber(data, 1) ?? NaN);
  }

  /** Gives the largest of the numbers, or NaN when there is none. */
  static max(data: readonly Untyped[]): number {
    return Number(extremeNumber(data, -1) ?? NaN);
  }

  /** Adds the numbers up, without floating-point noise. */
  static sum(data: readonly Untyped[]): number {
    return Number(totalsOf(data).sum);
  }

  /** Of the values that are numbers, or NaN when there is none. */
  static average(data: readonly Untyped[]): number {
    return Number(totalsOf(data).average ?? NaN);
  }

  override operate(...[data = []]: Parameters<IgxSummaryOperand['operate']>): IgxSummaryResult[] {
    const { sum, average } = totalsOf(data);
    return [
      ...super.operate(data),
      result('min', extremeNumber(data, 1)),
      result('max', extremeNumber(data, -1)),
      result('sum', sum),
      result('average', average),
    ];
  }
}

export class IgxDateSummaryOperand extends IgxSummaryOperand {
  /** Gives the earliest of the dates. */
  static earliest(data: readonly Untyped[]): Untyped {
    return extreme(data, toTime, 1);
  }

  /** Gives the latest of the dates. */
  static latest(data: readonly Untyped[]): Untyped {
    return extreme(data, toTime, -1);
  }

  override operate(...[data = []]: Parameters<IgxSummaryOperand['operate']>): IgxSummaryResult[] {
    return [...super.operate(data), ...earliestAndLatest(data, timeIn(this.ɵtimezone))];
  }
}

export class IgxTimeSummaryOperand extends IgxSummaryOperand {
  /** Gives the value with the earliest time of day. */
  static earliestTime(data: readonly Untyped[]): Untyped {
    return extreme(data, toTimeOfDay, 1);
  }

  /** Gives the value with the latest time of day. */
  static latestTime(data: readonly Untyped[]): Untyped {
    return extreme(data, toTimeOfDay, -1);
  }

  override operate(...[data = []]: Parameters<IgxSummaryOperand['operate']>): IgxSummaryResult[] {
    return [...super.operate(data), ...earliestAndLatest(data, timeOfDayIn(this.ɵtimezone))];
  }
}
