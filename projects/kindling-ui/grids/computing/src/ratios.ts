import { computed } from '@angular/core';
import { IgxSummaryResult } from 'kindling-ui/core';
import { ColumnState, GridFeature, GridParts, plainResult, totalsOf } from 'kindling-ui/grids/kernel';
import { GRID_STRINGS, Untyped, getOrCreate } from 'kindling-ui/internal';

type RatioNeeds<T> = Pick<GridParts<T>, 'store' | 'cols' | 'pipeline' | 'arranger' | 'summaries'>;

/** The summary `ratio`, which runs a column's function on the sums of the fields that it reads. */
export class Ratios<T> implements GridFeature<T> {
  /** By a group's number and a field. */
  readonly #sums = computed(() => {
    const { store, cols, arranger } = this.needs;
    store.current();
    cols.computedReaders();
    arranger.arranged();
    return new Map<string, number>();
  });

  constructor(private readonly needs: RatioNeeds<T>) {}

  summaryOf({ compute, summaryNames }: ColumnState<T>, number?: number): IgxSummaryResult | undefined {
    if (!compute || !summaryNames?.includes('ratio')) {
      return undefined;
    }
    const summaryResult = number === undefined ? null : this.#ratioOf(compute, number);
    return { key: 'ratio', label: GRID_STRINGS.igx_grid_summary_ratio, summaryResult, defaultFormatting: true };
  }

  #ratioOf(compute: (record: Untyped) => unknown, number: number): unknown {
    const sums = new Proxy({}, { get: (_, field) => this.#sumOf(String(field), number) });
    try {
      return plainResult(compute(sums)) ?? null;
    } catch {
      // It needs more of a record than its numbers.
      return null;
    }
  }

  #sumOf(field: string, number: number): number {
    const { cols, pipeline, summaries } = this.needs;
    return getOrCreate(this.#sums(), `${number} ${field}`, () => {
      const column = cols.byField(field);
      const remembered = column && pipeline.pacing()?.summarize(column, number);
      const sum = remembered?.find(({ key }) => key === 'sum')?.summaryResult;
      return Number(sum ?? totalsOf(summaries.recordsOf(number).map(cols.readerOf(field))).sum);
    });
  }
}
