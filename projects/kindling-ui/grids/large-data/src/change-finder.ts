import { untracked } from '@angular/core';
import { Entries, GridParts, Query, RowKind, RowList, Snapshot, kindOf, thresholds } from 'kindling-ui/grids/kernel';
import { Sweep } from 'kindling-ui/grids/sweep';
import { STEP_SIZE, Steps } from 'kindling-ui/internal/steps';
import { isOrderStale } from './stale-order';

export type FinderNeeds<T> = Pick<
  GridParts<T>,
  'host' | 'store' | 'pipeline' | 'arranger' | 'rows' | 'viewport' | 'features'
>;

/**
 * A small grid compares all records at each check, and reads them again for each summary, search and query. This finds
 * the same changes in a large one: at once in the rendered rows, and between frames in the rest.
 */
export class ChangeFinder<T> {
  /** What is on screen. */
  rendered?: { readonly records: Snapshot<T>; readonly arranged: Entries; readonly list: RowList };

  readonly #arraySweep: Sweep<T>;
  readonly #orderSweep: Sweep<T>;
  readonly #valueSweep: Sweep<T>;
  #query?: Query;
  /** The records as they stood after a correction, which is no reason for another sweep. */
  #corrected?: Snapshot<T>;

  constructor(private readonly needs: FinderNeeds<T>) {
    this.#arraySweep = new Sweep(needs, () => this.#compareArrays());
    this.#orderSweep = new Sweep(needs, () => this.#verifyOrder());
    this.#valueSweep = new Sweep(needs, () => this.#verifyValues());
    const { host, store } = needs;
    host.hooks.afterPaint.add(() => untracked(() => store.remote() || this.#noteRendered()));
    store.checked.add(() => untracked(() => store.remote() || this.#noteCheck()));
    this.#noteRendered();
    this.#noteCheck();
  }

  /** It runs at each step of a scroll too, so it only compares what is at hand. */
  #noteRendered(): void {
    const { store, pipeline, arranger, rows } = this.needs;
    this.#noteQuery(pipeline.wanted());
    const [records, arranged] = [store.current(), arranger.arranged()];
    const isNew =
      records === this.rendered?.records ? arranged !== this.rendered.arranged : records !== this.#corrected;
    this.rendered = { records, arranged, list: rows.list() };
    if (isNew && records.set.length >= thresholds.veryManyRecords) {
      this.#valueSweep.request();
    }
  }

  #noteCheck(): void {
    const { store } = this.needs;
    if (store.set().length < thresholds.veryManyRecords) {
      return;
    }
    if (this.#hasRenderedMoved()) {
      store.invalidate();
    } else {
      this.#arraySweep.request();
    }
  }

  /** A new filter keeps the sort that was made earlier, and a new sort the filter. */
  #noteQuery(query: Query): void {
    if (query === this.#query) {
      return;
    }
    const keepsFilter = !!query.test && query.test === this.#query?.test;
    const keepsSort = query.keys.length > 0 && query.keys === this.#query?.keys;
    this.#query = query;
    if (keepsFilter || keepsSort) {
      this.#orderSweep.request();
    }
  }

  #hasRenderedMoved(): boolean {
    const { store, viewport } = this.needs;
    const set = store.set();
    if (this.rendered?.records.base !== set || store.isWaiting()) {
      return false;
    }
    const { list } = this.rendered;
    const { start, end } = viewport.renderedRange();
    const hasMovedBetween = (from: number, to: number): boolean =>
      Array.from({ length: to - from }, (_, offset) => list.entries.at(from + offset)).some(
        (entry) => kindOf(entry) === RowKind.Record && set.hasMoved(entry, entry + 1),
      );
    return (
      hasMovedBetween(0, list.top) ||
      hasMovedBetween(list.top + start, list.top + Math.min(end, list.body)) ||
      hasMovedBetween(list.top + list.body, list.count)
    );
  }

  *#compareArrays(): Steps {
    const { store } = this.needs;
    for (let from = 0; from < store.newest().base.length; from += STEP_SIZE) {
      if (store.newest().base.hasMoved(from, from + STEP_SIZE)) {
        return store.reread();
      }
      yield;
    }
  }

  *#verifyValues(): Steps {
    const { store, features } = this.needs;
    for (const feature of features.pacedFeatures()) {
      const steps = feature.verify?.();
      if (steps && (yield* steps)) {
        store.noteEdits();
        this.#corrected = store.current();
      }
    }
  }

  *#verifyOrder(): Steps {
    const { store, pipeline } = this.needs;
    const [records, wanted] = [store.toOrder(), pipeline.wanted()];
    const steps = isOrderStale(pipeline.orders(), records, wanted);
    while (store.toOrder() === records && pipeline.wanted() === wanted) {
      const { done, value: isStale } = steps.next();
      if (done) {
        return isStale ? store.reread() : undefined;
      }
      yield;
    }
    this.#orderSweep.request();
  }
}
