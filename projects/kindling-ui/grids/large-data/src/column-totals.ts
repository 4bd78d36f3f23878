import { Signal, computed, untracked } from '@angular/core';
import { IgxSummaryResult } from 'kindling-ui/core';
import {
  ColumnState,
  Goal,
  GridParts,
  IgxDateSummaryOperand,
  IgxNumberSummaryOperand,
  IgxSummaryOperand,
  IgxTimeSummaryOperand,
  LARGE_SUM,
  Measure,
  thresholds,
} from 'kindling-ui/grids/kernel';
import { FieldReader, getOrCreate, isLongNumber, timeIn, timeOfDayIn, toNumber } from 'kindling-ui/internal';
import { Steps, finish } from 'kindling-ui/internal/steps';
import { Figures, KnownFigures } from './figures';
import { BLOCK_SIZE, numbersRunner } from './record-numbers';

export type TotalsNeeds<T> = Pick<GridParts<T>, 'store' | 'pending' | 'pipeline' | 'arranger' | 'summaries'>;

/** What a built-in operand goes by. An app's own has none, and is given all values as ever. */
function measureOf({ operate, ɵtimezone }: IgxSummaryOperand): Measure | undefined {
  return new Map<unknown, Measure>([
    [IgxSummaryOperand.prototype.operate, () => NaN],
    [IgxNumberSummaryOperand.prototype.operate, toNumber],
    [IgxDateSummaryOperand.prototype.operate, timeIn(ɵtimezone)],
    [IgxTimeSummaryOperand.prototype.operate, timeOfDayIn(ɵtimezone)],
  ]).get(operate);
}

/** A column's values as numbers, so that a summary is a pass over an array. */
class ColumnSizes {
  readonly runner = numbersRunner((record) => this.#sizeOf(this.read(record)), true);
  readonly figures = new KnownFigures();
  /** Whether it has met an amount as text or as a bigint. A large sum of those keeps more digits than a number has. */
  hasExactAmounts = false;

  constructor(
    readonly read: FieldReader,
    private readonly measure: Measure,
  ) {}

  #sizeOf(value: unknown): number {
    const size = this.measure(value);
    if (this.measure !== toNumber || typeof value === 'number' || Number.isNaN(size)) {
      return size;
    }
    this.hasExactAmounts = true;
    // No number holds it, so any sum that it is part of counts as large.
    return isLongNumber(value) ? Infinity : size;
  }
}

/** The built-in summaries of very many records, without reading them all again after a change. */
export class ColumnTotals<T> {
  readonly #sizes = new WeakMap<ColumnState<T>, Signal<ColumnSizes | undefined>>();

  constructor(private readonly needs: TotalsNeeds<T>) {}

  *prepare({ records }: Goal<T>): Steps {
    for (const column of this.needs.summaries.columns()) {
      yield* this.#sizesOf(column, records.set)?.runner.resultAt(records) ?? [];
    }
  }

  /** It takes small steps, since a computed column is slower to read than a field. */
  *verify(): Steps<boolean> {
    const { store, summaries } = this.needs;
    let hasChanged = false;
    for (const column of summaries.columns()) {
      for (let from = 0, sizes; from < store.set().length && (sizes = this.#sizesOf(column)); from += BLOCK_SIZE) {
        hasChanged = (yield* sizes.runner.resultAt(store.current())).refresh(from, from + BLOCK_SIZE) || hasChanged;
        yield;
      }
    }
    return hasChanged;
  }

  /** An app's own operand gets the rows in their order. */
  readsAllRows(): boolean {
    const { summaries } = this.needs;
    return summaries.showsTotal() && summaries.columns().some((column) => !measureOf(summaries.operandOf(column)));
  }

  resultsOf(column: ColumnState<T>, number: number): IgxSummaryResult[] | undefined {
    const { store, summaries } = this.needs;
    const sizes = this.#sizesOf(column);
    if (!sizes) {
      return undefined;
    }
    const { rowCount, sum, extremes } = this.#figuresOf(sizes, number);
    const figures: Record<string, unknown> = { count: rowCount, ...sum.totals() };
    if (sizes.hasExactAmounts && !(Math.abs(Number(figures['sum'])) < LARGE_SUM)) {
      return undefined;
    }
    // The two extremes alone give the operand's least and greatest values, and its labels.
    return summaries
      .operandOf(column)
      .operate(extremes.map((row) => sizes.read(store.current().set.at(row))))
      .map((result) => ({ ...result, summaryResult: figures[result.key] ?? result.summaryResult }));
  }

  /** The total of a flat grid does not wait for the sort, and stays as it is when rows move. */
  #figuresOf({ runner, figures }: ColumnSizes, number: number): Figures {
    const { store, pending, pipeline, arranger } = this.needs;
    const [records, ordered, deleted, shown] = [store.current(), store.toOrder(), pending.deleted(), pipeline.shown()];
    const sizes = untracked(() => finish(runner.resultAt(records)));
    if (number >= 0 || store.shape.isTree || !shown) {
      return figures.ofGroup(sizes, arranger.summarized(number), deleted);
    }
    const matches = untracked(() => finish(pipeline.orders().matches(ordered, shown.test)));
    return figures.ofTotal(sizes, matches?.toArray() ?? null, deleted);
  }

  /** Fewer records are read again at each edit. */
  #sizesOf(column: ColumnState<T>, { length }: { length: number } = this.needs.store.set()): ColumnSizes | undefined {
    const create = (): ColumnSizes | undefined => {
      const measure = measureOf(this.needs.summaries.operandOf(column));
      return measure && new ColumnSizes(column.reader(), measure);
    };
    return length < thresholds.veryManyRecords ? undefined : getOrCreate(this.#sizes, column, () => computed(create))();
  }
}
