import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  NgZone,
  PendingTasks,
  afterNextRender,
  effect,
  inject,
  untracked,
} from '@angular/core';
import { RowIndexes, injectParts } from 'kindling-ui/grids/kernel';
import { Steps } from 'kindling-ui/internal/steps';
import { ChangeFinder } from './change-finder';
import { ColumnTotals } from './column-totals';
import { LargeOrders } from './large-orders';
import { ManyGroups } from './many-groups';
import { MatchCounts } from './match-counts';
import { RowPreparer } from './row-preparer';
import { Slicer } from './slicer';
import { editCounter, keepRememberedRecords } from './splices';
import { TextKeys } from './text-keys';

type Lane = 'rows' | 'search' | 'idle';

/** A wait that is shorter than this is better left without a spinner. */
const PATIENCE_MS = 400;

/**
 * Makes a grid with many records quick, for as long as it stands in its view. It shows nothing itself, and changes no
 * result: it gives the features faster ways to theirs, and does long work between frames.
 */
@Component({
  selector: 'igx-grid-large-data',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { hidden: '' },
})
export class LargeDataComponent {
  readonly #parts = injectParts('igx-grid-large-data');
  readonly #zone = inject(NgZone);
  readonly #tasks = inject(PendingTasks);
  readonly #slicer = new Slicer<Lane>(['rows', 'search', 'idle'], {
    startTask: () => this.#tasks.add(),
    onError: (error) => this.#parts.host.errorHandler.handleError(error),
    afterSlice: () => this.#showWait(),
  });
  readonly #orders = new LargeOrders();
  readonly #groups = new ManyGroups(this.#parts);
  readonly #totals = new ColumnTotals(this.#parts, this.#orders);
  readonly #textKeys = new TextKeys(this.#parts.store);
  readonly #counts = new MatchCounts(
    this.#parts,
    () => this.#matches(),
    (steps) => this.#run('search', steps),
  );
  readonly #destroyRef = inject(DestroyRef);
  #waitingSince?: number;

  constructor() {
    const { store, query, arranger, summaries, search } = this.#parts;
    const preparer = new RowPreparer({
      parts: this.#parts,
      orders: this.#orders,
      groups: this.#groups,
      totals: this.#totals,
      textKeys: this.#textKeys,
      waitForFrame: () => this.#slicer.waitForFrame(),
    });
    arranger.largeOrders = this.#orders;
    arranger.largeGroups = this.#groups;
    summaries.shortcut = (column, number) => this.#totals.resultsOf(column, number);
    search.counts = this.#counts;
    const stops = [
      store.made.add(untracked(() => editCounter(store))),
      store.made.add((set) => this.#textKeys.take(set)),
      store.splicing.add(() => keepRememberedRecords(store)),
    ];

    effect(() => {
      const [records, wanted] = [store.toOrder(), query.wanted()];
      untracked(() => this.#run('rows', preparer.prepare(records, wanted)));
    });
    effect(() => {
      store.set();
      summaries.columns();
      untracked(() => this.#run('idle', this.#getReadyForEdits()));
    });

    this.#findChanges();

    this.#destroyRef.onDestroy(() => {
      arranger.largeOrders = arranger.largeGroups = summaries.shortcut = search.counts = undefined;
      stops.forEach((stop) => stop());
      this.#slicer.stop();
    });
  }

  #findChanges(): void {
    const { host, store, viewport } = this.#parts;
    const finder = new ChangeFinder({
      parts: this.#parts,
      orders: this.#orders,
      memories: [this.#totals, this.#counts],
      scrollPosition: () => untracked(() => viewport.scrollPosition),
      wait: (ms, then) =>
        this.#zone.runOutsideAngular(() => setTimeout(() => this.#destroyRef.destroyed || then(), ms)),
    });
    // These run only in a browser. A server renders once.
    afterNextRender(() => {
      this.#destroyRef.onDestroy(host.hooks.rendered.add(() => untracked(() => finder.noteRendered())));
      this.#destroyRef.onDestroy(store.checked.add(() => untracked(() => finder.noteCheck())));
      finder.noteRendered();
      finder.noteCheck();
    });
  }

  /** Outside the zone, or each slice would check the whole app. */
  #run(lane: Lane, steps: Steps | null): void {
    this.#zone.runOutsideAngular(() => this.#slicer.run(lane, steps));
  }

  *#matches(): Steps<RowIndexes> {
    const { store, query } = this.#parts;
    return (yield* this.#orders.matches(store.toOrder(), query.wanted().test))?.toArray() ?? null;
  }

  *#getReadyForEdits(): Steps {
    yield* this.#textKeys.indexIfWorthIt();
    yield* this.#totals.read();
  }

  #showWait(): void {
    const { query } = this.#parts;
    const isWaiting = (this.#slicer.has('rows') && query.isBehind()) || this.#slicer.has('search');
    this.#waitingSince = isWaiting ? (this.#waitingSince ?? performance.now()) : undefined;
    query.isSlow.set(performance.now() - (this.#waitingSince ?? Infinity) > PATIENCE_MS);
  }
}
