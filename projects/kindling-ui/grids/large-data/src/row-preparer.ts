import { GridParts, Query, Snapshot } from 'kindling-ui/grids/kernel';
import { Steps } from 'kindling-ui/internal/steps';
import { ColumnTotals } from './column-totals';
import { LargeOrders } from './large-orders';
import { FIRST_ROWS_REACH } from './lazy-order';
import { ManyGroups } from './many-groups';
import { TextKeys } from './text-keys';

interface PreparerNeeds<T> {
  readonly parts: GridParts<T>;
  readonly orders: LargeOrders;
  readonly groups: ManyGroups<T>;
  readonly totals: ColumnTotals<T>;
  readonly textKeys: TextKeys<T>;
  waitForFrame(): void;
}

/** Does in steps the work that showing a query takes, and lets the grid show it as soon as that will be quick. */
export class RowPreparer<T> {
  constructor(private readonly needs: PreparerNeeds<T>) {}

  /** Stops when the query or the data changes. What it has done by then is kept in the stages. */
  *prepare(records: Snapshot, query: Query): Steps {
    const { store, query: shown } = this.needs.parts;
    const steps = this.#steps(records, query);
    const isCurrent = (): boolean => store.toOrder() === records && shown.wanted() === query;
    try {
      while (isCurrent() && !steps.next().done) {
        yield;
      }
    } catch {
      // The grid meets the same fault when it shows the rows, and reports it there.
    }
    if (isCurrent()) {
      shown.settle();
    }
  }

  *#steps(records: Snapshot, query: Query): Steps {
    const { parts, orders, groups, totals, textKeys } = this.needs;
    const { arranger } = parts;
    if (parts.query.isBehind()) {
      yield* totals.read();
    }
    if (arranger.prepare) {
      yield* textKeys.index();
      yield* arranger.prepare(query, (rules) => orders.whole(records, rules));
      return;
    }
    if (query.levels.length > 0) {
      const order = yield* orders.whole(records, query);
      yield* groups.prepare(records, query, order?.toArray() ?? null, () => this.#letPaint());
      return;
    }
    if (parts.query.isBehind() && this.#reachOfView() <= FIRST_ROWS_REACH) {
      yield* orders.hasFirstRows(records, query)
        ? this.#showFirstSorted(records, query)
        : this.#showFirstMatches(records, query);
    }
    const rest = orders.whole(records, query);
    while (!rest.next().done) {
      // Someone who has begun to work with the first matches must not take them for all.
      if (parts.query.shown()?.firstMatches && this.#readsAllRows()) {
        parts.query.settle();
      }
      yield;
    }
  }

  *#showFirstSorted(records: Snapshot, query: Query): Steps {
    const { length } = yield* this.needs.orders.firstRows(records, query);
    if (length >= this.#reachOfView()) {
      this.needs.parts.query.settle();
      yield* this.#letPaint();
    }
  }

  /** The number of rows is not right yet, so a grid that shows it in pages or a summary waits for all. */
  *#showFirstMatches(records: Snapshot, query: Query): Steps {
    const { pager, summaries, query: queries } = this.needs.parts;
    if (pager.paginator() || summaries.columns().length > 0) {
      return;
    }
    const firstMatches = yield* this.needs.orders.firstMatches(records, query);
    if (firstMatches && firstMatches.length >= this.#reachOfView() && queries.isBehind()) {
      queries.shown.set({ ...query, firstMatches });
      yield* this.#letPaint();
    }
  }

  *#letPaint(): Steps {
    this.needs.waitForFrame();
    yield;
  }

  /** How many rows from the top the view needs. */
  #reachOfView(): number {
    const { pager, viewport } = this.needs.parts;
    return this.#readsAllRows() ? Infinity : pager.range()[0] + viewport.wantedRows().end;
  }

  /** Such a feature would finish the sort in one go. */
  #readsAllRows(): boolean {
    const { navigation, editor, rowPinner, rowSelector, features, search } = this.needs.parts;
    return (
      (navigation.active()?.row ?? -1) >= 0 ||
      !!editor.draft() ||
      rowPinner.keys().length > 0 ||
      features.extraRows().length > 0 ||
      rowSelector.hasSelection() ||
      this.needs.totals.needsAllRows() ||
      !!search.query().searchText
    );
  }
}
