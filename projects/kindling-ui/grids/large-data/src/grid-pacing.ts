import { DestroyRef, NgZone, PendingTasks, afterNextRender, computed, effect, signal, untracked } from '@angular/core';
import { IgxSummaryResult } from 'kindling-ui/core';
import { ColumnState, Goal, GridParts, Pacing, RecordMemory, RecordSet, thresholds } from 'kindling-ui/grids/kernel';
import { Steps } from 'kindling-ui/internal/steps';
import { ChangeFinder } from './change-finder';
import { ColumnTotals } from './column-totals';
import { LargeKernels } from './large-kernels';
import { RememberedCounts } from './remembered-counts';
import { RowPreparer } from './row-preparer';
import { isIntact } from './shifts';
import { Slicer } from './slicer';

type Lane = 'rows' | 'ahead' | 'idle';

/** A wait that is shorter than this is better left without a spinner. */
const PATIENCE_MS = 400;

type GridPacingNeeds<T> = Pick<
  GridParts<T>,
  | 'settings'
  | 'host'
  | 'features'
  | 'store'
  | 'pending'
  | 'pipeline'
  | 'arranger'
  | 'pager'
  | 'summaries'
  | 'rows'
  | 'viewport'
  | 'navigation'
>;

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

  readonly #slicer = new Slicer<Lane>(['rows', 'ahead', 'idle'], {
    startTask: () => this.parts.host.injector.get(PendingTasks).add(),
    onError: (error) => this.parts.host.errorHandler.handleError(error),
    afterSlice: () => this.#showWait(),
  });

  readonly #preparer: RowPreparer<T>;
  readonly #totals: ColumnTotals<T>;
  #isNewDataLong = false;
  #waitingSince?: number;

  constructor(private readonly parts: GridPacingNeeds<T>) {
    const { host, pipeline } = parts;
    const { injector } = host;
    this.#totals = new ColumnTotals(parts);
    parts.features.install(this.#totals);
    this.#preparer = new RowPreparer(parts, this);
    effect(
      () => {
        const goal = this.#goal();
        this.#isNewDataLong = pipeline.mayLag() && pipeline.readsAllRecords();
        untracked(() => {
          // The store decides whether new data waits when it is first read, which must be before this work has begun.
          parts.store.set();
          this.#run('rows', goal && this.#preparer.prepare(goal, () => this.#goal() === goal));
          this.#run('idle', goal && this.#getReadyForEdits(goal));
        });
      },
      { injector },
    );
    // This runs only in a browser. A server renders once.
    afterNextRender(() => this.#findChanges(), { injector });
    injector.get(DestroyRef).onDestroy(() => this.#slicer.stop());
  }

  takesNewData(shown: RecordSet<unknown>, next: RecordSet<unknown>): boolean {
    const isLong = this.#isNewDataLong && next.length >= thresholds.veryManyRecords;
    const canKeepRows = shown.length > 0 && isIntact(shown);
    // Data that comes faster than it is prepared would never show, and a save compares its batch with the newest.
    return isLong && canKeepRows && !this.#slicer.has('rows') && !this.parts.pending.hasUnsavedChanges();
  }

  runAhead(steps: Steps | null): void {
    this.#run('ahead', steps);
  }

  *letPaint(): Steps {
    this.#slicer.waitForFrame();
    yield;
  }

  remember(count: (record: T) => number): RecordMemory {
    return new RememberedCounts(this.parts, count);
  }

  summarize(column: ColumnState<T>, number: number): IgxSummaryResult[] | undefined {
    return this.#totals.resultsOf(column, number);
  }

  /** Outside the zone, or each slice would check the whole app. */
  #run(lane: Lane, steps: Steps | null): void {
    this.parts.host.injector.get(NgZone).runOutsideAngular(() => this.#slicer.run(lane, steps));
  }

  *#getReadyForEdits(goal: Goal<T>): Steps {
    yield* this.kernels.prepareKeys(goal.records, false);
    yield* this.#preparer.prepareFeatures(goal);
  }

  #findChanges(): void {
    const { host, store, viewport } = this.parts;
    const [zone, destroyRef] = [host.injector.get(NgZone), host.injector.get(DestroyRef)];
    const finder = new ChangeFinder({
      parts: this.parts,
      scrollPosition: () => untracked(() => viewport.scrollPosition),
      wait: (ms, then) => zone.runOutsideAngular(() => setTimeout(() => destroyRef.destroyed || then(), ms)),
    });
    host.hooks.afterPaint.add(() => untracked(() => store.remote() || finder.noteRendered()));
    store.checked.add(() => untracked(() => store.remote() || finder.noteCheck()));
    finder.noteRendered();
    finder.noteCheck();
  }

  #showWait(): void {
    const isWaiting = (this.#slicer.has('rows') && this.parts.pipeline.isBehind()) || this.#slicer.has('ahead');
    this.#waitingSince = isWaiting ? (this.#waitingSince ?? performance.now()) : undefined;
    this.isSlow.set(performance.now() - (this.#waitingSince ?? Infinity) > PATIENCE_MS);
  }
}
