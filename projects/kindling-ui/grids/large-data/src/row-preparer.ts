import { Goal, GridParts, Order, PreparedGroups, thresholds } from 'kindling-ui/grids/kernel';
import { STEP_SIZE, Steps, finish } from 'kindling-ui/internal/steps';
import { TotalsNeeds } from './column-totals';
import { findFirstMatches } from './first-matches';
import { LargeKernels, hasFirstRows, isSorted } from './large-kernels';
import { FIRST_ROWS_REACH, LazyOrder } from './lazy-order';
import { Slicer } from './slicer';

export type PreparerNeeds<T> = TotalsNeeds<T> &
  Pick<GridParts<T>, 'settings' | 'features' | 'pager' | 'rowPinner' | 'viewport' | 'navigation'>;

/** Does in steps the work that a goal takes, and lets the grid show it as soon as that will be quick. */
export class RowPreparer<T> {
  constructor(
    private readonly needs: PreparerNeeds<T>,
    private readonly kernels: LargeKernels,
    private readonly slicer: Pick<Slicer, 'letPaint'>,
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

  *getReadyForEdits(goal: Goal<T>): Steps {
    yield* this.kernels.prepareKeys(goal.records, false);
    yield* this.#prepareFeatures(goal);
  }

  *#prepareFeatures(goal: Goal<T>): Steps {
    for (const feature of this.needs.features.pacedFeatures()) {
      yield* feature.prepare?.(goal) ?? [];
    }
  }

  *#steps(goal: Goal<T>): Steps {
    const { store, pending, pipeline, arranger } = this.needs;
    if (pipeline.isBehind()) {
      yield* this.#prepareFeatures(goal);
    }
    if (store.shape.isTree || (store.isWaiting() && pending.size > 0)) {
      yield* this.kernels.prepareKeys(goal.records, true);
    }
    const groups = yield* arranger.prepare(goal) ?? this.#prepareList(goal);
    if (groups && groups.groupCount > STEP_SIZE && pipeline.isBehind()) {
      yield* this.#prepareSummaryRows(groups);
    }
  }

  /** Each pass over very many groups takes a frame's time, so the page is painted between them. */
  *#prepareSummaryRows(groups: PreparedGroups): Steps {
    const { settings, summaries, pager } = this.needs;
    yield* this.slicer.letPaint();
    if (summaries.showsLevels() && !pager.paginator()) {
      const extras = groups.summaryRows(settings.summaryPosition, settings.showSummaryOnCollapse);
      yield* this.slicer.letPaint();
      extras.bodyBetween?.(0, Infinity);
      yield* this.slicer.letPaint();
    }
  }

  /** A flat list may show its first screen early. Whatever reads past that finishes the rest in one go. */
  *#prepareList(goal: Goal<T>): Steps {
    const { pipeline, pager } = this.needs;
    const { ordered, query } = goal;
    if (pipeline.isBehind() && this.#reachOfView() <= FIRST_ROWS_REACH && !this.#readsAllRows()) {
      yield* hasFirstRows(pipeline.orders(), ordered, query) ? this.#showFirstRows(goal) : this.#showFirstMatches(goal);
    }
    const rest = pipeline.orders().whole(ordered, query);
    while (!rest.next().done) {
      if (pipeline.shown()?.firstMatches && (pager.paginator() || this.#readsAllRows())) {
        pipeline.current();
      }
      yield;
    }
  }

  *#showFirstRows({ ordered, query }: Goal<T>): Steps {
    const { pipeline } = this.needs;
    const { length } = yield* this.kernels.firstRows(pipeline.orders(), ordered, query);
    if (length >= this.#reachOfView()) {
      pipeline.current();
      yield* this.slicer.letPaint();
    }
  }

  *#showFirstMatches({ ordered, query }: Goal<T>): Steps {
    const { store, pipeline, pager } = this.needs;
    const orders = pipeline.orders();
    const { test } = query;
    const isLong = !!test && ordered.set.length >= thresholds.firstMatches && isSorted(orders, ordered, query);
    const isFiltered = (): boolean => !!orders.runnerFor({ ...query, keys: [] })?.isReadyFor(ordered);
    // A paginator would take the first matches for all.
    if (!isLong || store.isWaiting() || pager.paginator() || isFiltered()) {
      return;
    }
    const sorted = yield* orders.whole(ordered, { ...query, test: null });
    const first = yield* findFirstMatches(ordered.set, sorted?.toArray() ?? null, test);
    if (first.length >= this.#reachOfView() && pipeline.isBehind()) {
      const findWhole = (): Order => finish(orders.whole(ordered, query)) ?? first;
      pipeline.shown.set({ ...query, firstMatches: new LazyOrder(first.length, () => first, findWhole) });
      yield* this.slicer.letPaint();
    }
  }

  /** Whether rendering reads past the first screen: to find a pinned or active row, to add rows, or for a feature. */
  #readsAllRows(): boolean {
    const { rowPinner, navigation, features } = this.needs;
    const followsRow = rowPinner.keys().length > 0 || (navigation.active()?.row ?? -1) >= 0;
    return followsRow || features.list((each) => each.extraRows?.() ?? each.readsAllRows?.()).some(Boolean);
  }

  /** How many rows from the top the view needs. */
  #reachOfView(): number {
    const { pager, viewport } = this.needs;
    return pager.range()[0] + viewport.wantedRows().end;
  }
}
