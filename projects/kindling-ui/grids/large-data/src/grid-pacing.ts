import { DestroyRef, afterNextRender, computed, effect, signal, untracked } from '@angular/core';
import { IgxSummaryResult } from 'kindling-ui/core';
import { ColumnState, Goal, Pacing, RecordMemory, RecordSet, thresholds } from 'kindling-ui/grids/kernel';
import { Steps } from 'kindling-ui/internal/steps';
import { ChangeFinder, FinderNeeds } from './change-finder';
import { ColumnTotals } from './column-totals';
import { LargeKernels } from './large-kernels';
import { RememberedCounts } from './remembered-counts';
import { PreparerNeeds, RowPreparer } from './row-preparer';
import { isIntact } from './shifts';
import { Slicer } from './slicer';

/** A wait that is shorter than this is better left without a spinner. */
const PATIENCE_MS = 400;
/** Data that keeps coming faster than it is prepared would never show, so it is arranged at once after this long. */
const LONGEST_WAIT_MS = 3000;

/** Decides when a large grid's work is done. What the work is, the stages say. */
export class GridPacing<T> implements Pacing {
  readonly kernels = new LargeKernels();
  readonly isSlow = signal(false);

  /** Null when a server does the work. */
  readonly #goal = computed<Goal<T> | null>(() => {
    const { store, pipeline } = this.parts;
    if (store.remote()) {
      return null;
    }
    const records = store.newest();
    return { records, ordered: store.asOrdered(records), query: pipeline.wanted() };
  });

  readonly #slicer: Slicer;
  readonly #preparer: RowPreparer<T>;
  readonly #totals: ColumnTotals<T>;
  #finder?: ChangeFinder<T>;
  #isNewDataLong = false;
  #waitingSince?: number;

  constructor(private readonly parts: FinderNeeds<T> & PreparerNeeds<T>) {
    const { host, pipeline } = parts;
    const { injector } = host;
    this.#totals = new ColumnTotals(parts);
    parts.features.install(this.#totals);
    this.#slicer = new Slicer(host, () => this.#showWait());
    this.#preparer = new RowPreparer(parts, this.kernels, this.#slicer);
    effect(
      () => {
        const goal = this.#goal();
        this.#isNewDataLong = pipeline.mayLag() && pipeline.readsAllRecords();
        untracked(() => {
          this.#keepRowsOfTree();
          this.#slicer.run('rows', goal && this.#preparer.prepare(goal, () => this.#goal() === goal));
          this.#slicer.run('idle', goal && this.#preparer.getReadyForEdits(goal));
        });
      },
      { injector },
    );
    // This runs only in a browser. A server renders once.
    afterNextRender(() => (this.#finder = new ChangeFinder(parts)), { injector });
    injector.get(DestroyRef).onDestroy(() => this.#slicer.stop());
  }

  takesNewData(shown: RecordSet<unknown>, next: RecordSet<unknown>): boolean {
    const isLong = this.#isNewDataLong && next.length >= thresholds.veryManyRecords;
    const canKeepRows = shown.length > 0 && isIntact(shown);
    // The answer to a save is compared with the newest data.
    return isLong && canKeepRows && this.#waitedMs() < LONGEST_WAIT_MS && this.parts.pending.batch.attempts.size === 0;
  }

  runAhead(steps: Steps | null): void {
    this.#slicer.run('ahead', steps);
  }

  remember(count: (record: T) => number): RecordMemory {
    return new RememberedCounts(this.parts, count);
  }

  summarize(column: ColumnState<T>, number: number): IgxSummaryResult[] | undefined {
    return this.#totals.resultsOf(column, number);
  }

  /** A command that adds or deletes sees the new records at once. A tree's view goes back until they are laid out. */
  #keepRowsOfTree(): void {
    const { store, rows } = this.parts;
    // The store decides whether new data waits when it is first read, which must be before the work has begun.
    const [set, shown] = [store.set(), this.#finder?.rendered?.records.base];
    const isSpliced = shown?.lineage === set.lineage && shown.length !== set.length;
    if (isSpliced && store.shape.isTree && !store.remote() && !rows.draft() && this.takesNewData(shown, set)) {
      store.keepShowing(shown);
    }
  }

  #waitedMs(): number {
    return performance.now() - (this.#waitingSince ?? Infinity);
  }

  #showWait(): void {
    const isWaiting = (this.#slicer.has('rows') && this.parts.pipeline.isBehind()) || this.#slicer.has('ahead');
    this.#waitingSince = isWaiting ? (this.#waitingSince ?? performance.now()) : undefined;
    this.isSlow.set(this.#waitedMs() > PATIENCE_MS);
  }
}
