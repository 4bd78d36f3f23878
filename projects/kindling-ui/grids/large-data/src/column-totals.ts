import { Signal, computed, untracked } from '@angular/core';
import { IgxSummaryResult } from 'kindling-ui/core';
import {
  ColumnState,
  GridParts,
  IgxDateSummaryOperand,
  IgxNumberSummaryOperand,
  IgxSummaryOperand,
  IgxTimeSummaryOperand,
  LARGE_SUM,
  Measure,
  Snapshot,
  roundedTotals,
  thresholds,
} from 'kindling-ui/grids/kernel';
import { getOrCreate, timeIn, timeOfDayIn, toNumber } from 'kindling-ui/internal';
import { Steps, finish } from 'kindling-ui/internal/steps';
import { ColumnSizes } from './column-sizes';
import { Figures } from './figures';

type TotalsNeeds<T> = Pick<GridParts<T>, 'store' | 'pending' | 'pipeline' | 'arranger' | 'summaries'>;

/** What a built-in operand goes by. An app's own has none, and is given all values as ever. */
function measureOf({ operate, ɵtimezone }: IgxSummaryOperand): Measure | undefined {
  return new Map<unknown, Measure>([
    [IgxSummaryOperand.prototype.operate, () => NaN],
    [IgxNumberSummaryOperand.prototype.operate, toNumber],
    [IgxDateSummaryOperand.prototype.operate, timeIn(ɵtimezone)],
    [IgxTimeSummaryOperand.prototype.operate, timeOfDayIn(ɵtimezone)],
  ]).get(operate);
}

/** The built-in summaries of many records, without reading them all again after an edit. */
export class ColumnTotals<T> {
  readonly #sizes = new WeakMap<ColumnState<T>, Signal<ColumnSizes | undefined>>();

  constructor(private readonly needs: TotalsNeeds<T>) {}

  *read(records: Snapshot<T> = this.needs.store.current()): Steps {
    const { summaries } = this.needs;
    for (const column of summaries.columns()) {
      yield* this.#sizesOf(column)?.update(records) ?? [];
    }
  }

  *verify(): Steps<boolean> {
    let hasChanged = false;
    yield* this.read();
    for (const column of this.needs.summaries.columns()) {
      const sizes = this.#sizesOf(column);
      hasChanged = (!!sizes && (yield* sizes.verify())) || hasChanged;
    }
    return hasChanged;
  }

  /** `number` is that of a group or a parent, or -1 for the grid. */
  resultsOf(column: ColumnState<T>, number: number): IgxSummaryResult[] | undefined {
    const { store, summaries } = this.needs;
    const sizes = this.#sizesOf(column);
    if (!sizes) {
      return undefined;
    }
    const records = store.current();
    const { rowCount, count, sum, lost, inexactMagnitude, extremes } = this.#figuresOf(sizes, number);
    const operand = summaries.operandOf(column);
    const needsExactSum = sizes.hasText && Math.abs(sum) >= LARGE_SUM && operand instanceof IgxNumberSummaryOperand;
    if (sizes.hasLongNumbers || needsExactSum) {
      return undefined;
    }
    // The two extremes alone give the operand's least and greatest values, and its labels.
    const figures: Record<string, unknown> = { count: rowCount, ...roundedTotals(sum + lost, count, inexactMagnitude) };
    return operand
      .operate(extremes.map((row) => column.reader()(records.set.at(row))))
      .map((result) => ({ ...result, summaryResult: figures[result.key] ?? result.summaryResult }));
  }

  /** The total of a flat grid does not wait for the sort, and stays as it is when rows move. */
  #figuresOf(sizes: ColumnSizes, number: number): Figures {
    const { store, pending, pipeline, arranger } = this.needs;
    const [records, deleted, shown] = [store.current(), pending.deleted(), pipeline.shown()];
    if (number >= 0 || store.shape.isTree || !shown) {
      const rows = arranger.summarized(number);
      return untracked(() => sizes.figuresOf(records, rows, deleted));
    }
    const ordered = store.toOrder();
    return untracked(() => {
      const matches = finish(pipeline.orders().matches(ordered, shown.test));
      return sizes.totalOf(records, matches?.toArray() ?? null, deleted);
    });
  }

  /** Fewer records are read again at each edit. */
  #sizesOf(column: ColumnState<T>): ColumnSizes | undefined {
    const { store, summaries } = this.needs;
    if (store.set().length < thresholds.veryManyRecords) {
      return undefined;
    }
    const create = (): ColumnSizes | undefined => {
      const measure = measureOf(summaries.operandOf(column));
      return measure && new ColumnSizes(column.reader(), measure, untracked(store.current));
    };
    return getOrCreate(this.#sizes, column, () => computed(create))();
  }
}
