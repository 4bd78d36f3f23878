import { untracked } from '@angular/core';
import { GridParts, RecordMemory, listIndexes, thresholds } from 'kindling-ui/grids/kernel';
import { Steps, finish } from 'kindling-ui/internal/steps';
import { NumberReader, RecordNumbers, numbersRunner } from './record-numbers';

/** Counting may format a record's cells, which is slow, so it takes smaller steps than other work. */
const ROWS_A_STEP = 64;

/** What a feature counts in each record, such as the matches of a search. */
export class RememberedCounts<T> implements RecordMemory {
  readonly #runner = numbersRunner((record) => this.count(record), false);

  constructor(
    private readonly needs: Pick<GridParts<T>, 'store' | 'pipeline'>,
    private readonly count: NumberReader,
  ) {
    // One record is counted here, so that the `computed` that makes this sees the signals that counting reads.
    untracked(() => needs.store.set().originals.slice(0, 1)).forEach((record) => count(record));
  }

  /** Fewer records are read again each time. */
  current(): RecordNumbers | undefined {
    const records = this.needs.store.current();
    return records.set.length < thresholds.veryManyRecords ? undefined : finish(this.#runner.resultAt(records));
  }

  readAhead(): Promise<boolean> {
    return new Promise((resolve) => this.needs.pipeline.pacing()?.runAhead(this.#readMatching(resolve)));
  }

  *verify(isWanted: () => boolean): Steps<boolean> {
    let hasChanged = false;
    for (let from = 0; isWanted() && from < (this.current()?.length ?? 0); from += ROWS_A_STEP) {
      hasChanged = this.current()?.refresh(from, from + ROWS_A_STEP) || hasChanged;
      yield;
    }
    return hasChanged;
  }

  *#readMatching(resolve: (isDone: boolean) => void): Steps {
    const { store, pipeline } = this.needs;
    let isDone = false;
    try {
      const length = this.current()?.length ?? 0;
      // In the data's order, which is also their order in memory.
      const matches = length > 0 ? yield* pipeline.orders().matches(store.toOrder(), pipeline.wanted().test) : null;
      const rows = listIndexes(matches?.toArray() ?? null, length);
      for (let from = 0; from < rows.length; from += ROWS_A_STEP) {
        yield;
        // Records may have gone between the steps.
        const counts = this.current();
        rows.subarray(from, from + ROWS_A_STEP).forEach((row) => counts && row < counts.length && counts.at(row));
      }
      isDone = true;
    } finally {
      resolve(isDone);
    }
  }
}
