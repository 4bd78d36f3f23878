import { Goal, GridParts, Order, Pacing, PreparedGroups, thresholds } from 'kindling-ui/grids/kernel';
import { STEP_SIZE, Steps, finish } from 'kindling-ui/internal/steps';
import { findFirstMatches } from './first-matches';
import { LargeKernels, hasFirstRows, isSorted } from './large-kernels';
import { FIRST_ROWS_REACH, LazyOrder } from './lazy-order';

type PreparerNeeds<T> = Pick<
  GridParts<T>,
  'settings' | 'summaries' | 'store' | 'pipeline' | 'features' | 'arranger' | 'pager' | 'viewport' | 'navigation'
>;

/** Does in steps the work that a goal takes, and lets the grid show it as soon as that will be quick. */
export class RowPreparer<T> {
  constructor(
    private readonly needs: PreparerNeeds<T>,
    private readonly pacing: Pick<Pacing, 'letPaint'> & { readonly kernels: LargeKernels },
  ) {}

  /** Stops when the goal is out of date. What it has done by then is kept in the stages. */
  *prepare(goal: Goal<T>, isWanted: () => boolean): Steps {
    const steps = this.#steps(goal);
    try {
      while (isWanted() && !steps.next().done) {
        yield;
      }
    } catch {
      // The grid meets the same fault when it shows the rows, and reports it there.
    }
    if (isWanted()) {
      this.needs.pipeline.current();
    }
  }

  *prepareFeatures(goal: Goal<T>): Steps {
    for (const feature of this.needs.features.pacedFeatures()) {
      yield* feature.prepare?.(goal) ?? [];
    }
  }

  *#steps(goal: Goal<T>): Steps {
    const { store, pipeline, arranger } = this.needs;
    if (pipeline.isBehind()) {
      yield* this.prepareFeatures(goal);
    }
    if (store.shape.isTree) {
      yield* this.pacing.kernels.prepareKeys(goal.records, true);
    }
    const groups = yield* arranger.prepare(goal) ?? this.#prepareList(goal);
    if (groups && groups.groupCount > STEP_SIZE && pipeline.isBehind()) {
      yield* this.#prepareSummaryRows(groups);
    }
  }

  /** Each pass over very many groups takes a frame's time, so the page is painted between them. */
  *#prepareSummaryRows(groups: PreparedGroups): Steps {
    const { settings, summaries, pager } = this.needs;
    yield* this.pacing.letPaint();
    if (summaries.showsLevels() && !pager.paginator()) {
      const extras = groups.summaryRows(settings.summaryPosition, settings.showSummaryOnCollapse);
      yield* this.pacing.letPaint();
      extras.bodyBetween?.(0, Infinity);
      yield* this.pacing.letPaint();
    }
  }

  /** A flat list may show its first screen early. Whatever reads past that finishes the rest in one go. */
  *#prepareList(goal: Goal<T>): Steps {
    const { pipeline } = this.needs;
    const { ordered, query } = goal;
    if (pipeline.isBehind() && this.#reachOfView() <= FIRST_ROWS_REACH) {
      yield* hasFirstRows(pipeline.orders(), ordered, query) ? this.#showFirstRows(goal) : this.#showFirstMatches(goal);
    }
    const rest = pipeline.orders().whole(ordered, query);
    while (!rest.next().done) {
      if (pipeline.shown()?.firstMatches && this.#needsRowCount()) {
        pipeline.current();
      }
      yield;
    }
  }

  *#showFirstRows({ ordered, query }: Goal<T>): Steps {
    const { pipeline } = this.needs;
    const { length } = yield* this.pacing.kernels.firstRows(pipeline.orders(), ordered, query);
    if (length >= this.#reachOfView()) {
      pipeline.current();
      yield* this.pacing.letPaint();
    }
  }

  *#showFirstMatches({ ordered, query }: Goal<T>): Steps {
    const { store, pipeline } = this.needs;
    const orders = pipeline.orders();
    const { test } = query;
    const isLong = !!test && ordered.set.length >= thresholds.firstMatches && isSorted(orders, ordered, query);
    const isFiltered = (): boolean => !!orders.runnerFor({ ...query, keys: [] })?.isReadyFor(ordered);
    if (!isLong || store.isWaiting() || this.#needsRowCount() || isFiltered()) {
      return;
    }
    const sorted = yield* orders.whole(ordered, { ...query, test: null });
    const first = yield* findFirstMatches(ordered.set, sorted?.toArray() ?? null, test);
    if (first.length >= this.#reachOfView() && pipeline.isBehind()) {
      const findWhole = (): Order => finish(orders.whole(ordered, query)) ?? first;
      pipeline.shown.set({ ...query, firstMatches: new LazyOrder(first.length, () => first, findWhole) });
      yield* this.pacing.letPaint();
    }
  }

  /** Neither a paginator nor someone who works in a cell may take the first matches for all. */
  #needsRowCount(): boolean {
    const { pager, navigation } = this.needs;
    return !!pager.paginator() || (navigation.active()?.row ?? -1) >= 0;
  }

  /** How many rows from the top the view needs. */
  #reachOfView(): number {
    const { pager, viewport } = this.needs;
    return pager.range()[0] + viewport.wantedRows().end;
  }
}
