import { ChangeDetectorRef, DestroyRef, afterEveryRender, afterNextRender, inject } from '@angular/core';
import { ScrollWatcher, getOrCreate, injectQuietRunner, isEqual } from 'kindling-ui/internal';
import { RowMeasuring, RowSurface } from '../assembly/grid-feature';
import { GridParts } from '../assembly/grid-parts';
import { ColumnSlot } from '../columns/arrangement';
import { ViewHandle } from '../viewport/view-handle';
import { RenderWindow } from './render-window';
import { SizeWatcher } from './size-watcher';
import { ViewDom } from './view-dom';

/** Renders the view when it is scrolled or resized, without a check of the app, and measures what it has rendered. */
export class ViewRenderer<T> extends ViewDom<T> implements ViewHandle<T>, RowSurface {
  readonly window = new RenderWindow(this.parts);

  readonly #changeDetector = inject(ChangeDetectorRef);
  readonly #runQuietly = injectQuietRunner();
  readonly #sizeWatcher = inject(SizeWatcher);
  readonly #measuring = new Map<unknown, RowMeasuring>();
  #scrollWatcher?: ScrollWatcher;
  /** The cell that was last scrolled to, until it has been rendered. */
  #revealed?: readonly [row: number, column: number];
  #isChecking = false;

  constructor(parts: GridParts<T>) {
    super(parts);
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => this.#connect(destroyRef));
    afterEveryRender(() => this.#scrollWatcher && this.#afterPaint());
  }

  repaint(): void {
    this.#changeDetector.markForCheck();
  }

  render(): void {
    this.#check();
    this.#afterPaint();
  }

  paint(): void {
    this.#check();
    this.parts.host.hooks.afterPaint.run();
  }

  readonly measure = (): void => {
    if (this.#takeSize()) {
      this.render();
      this.#scrollWatcher?.restore();
    }
  };

  watchSize(element: Element): () => void {
    return this.#sizeWatcher.watch(element, this.measure);
  }

  revealed(row: number, column: number): void {
    this.#revealed = [row, column];
    this.repaint();
  }

  contentWidths(slots: readonly ColumnSlot<T>[], byHeaderOnly = false): number[] {
    this.window.extraSlots = slots;
    this.#check();
    const widths = this.naturalWidths(slots, byHeaderOnly);
    this.window.extraSlots = [];
    this.#check();
    return widths;
  }

  #check(): void {
    if (!this.#isChecking) {
      this.#isChecking = true;
      try {
        this.#runQuietly(() => this.#changeDetector.detectChanges());
      } finally {
        this.#isChecking = false;
      }
    }
  }

  /** What needs the DOM as it was just rendered. */
  #afterPaint(): void {
    const { host, features, viewport, resizer } = this.parts;
    const revealed = this.#revealed;
    const sizeBefore = viewport.measured;
    // What uncovered the cell may have brought a scrollbar over it.
    if (revealed && this.#takeSize() && !isEqual(sizeBefore, viewport.measured)) {
      viewport.reveal(...revealed);
      this.#check();
    }
    this.#revealed = undefined;
    host.hooks.afterPaint.run();
    const row = revealed?.[0] ?? -1;
    features.measurers().forEach((start) => getOrCreate(this.#measuring, start, () => start(this)).measure(row));
    this.#scrollWatcher?.flush();
    resizer.fitAutoColumns(this.window.last.cells);

    if (revealed && this.scroller.matches(':focus-within')) {
      // It stands outside the scroller, so only what is around the grid scrolls to it.
      const beacon = this.element.querySelector(':scope > .igx-grid__ruler') as HTMLElement;
      beacon.style.insetBlockStart = `${row < 0 ? 0 : Math.max(0, viewport.topInView(row))}px`;
      beacon.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    }
  }

  /** Returns false for a hidden grid, which keeps its last layout, and so its position. */
  #takeSize(): boolean {
    const { scroller } = this;
    if (scroller.getClientRects().length === 0) {
      return false;
    }
    // clientWidth is rounded, and half a pixel too much brings a scrollbar.
    const fraction = scroller.getBoundingClientRect().width - scroller.offsetWidth;
    this.parts.viewport.resize({
      width: scroller.clientWidth - (fraction < 0 && fraction > -1 ? 1 : 0),
      height: scroller.clientHeight,
      rowHeight: this.ruler.offsetHeight,
    });
    return true;
  }

  #connect(destroyRef: DestroyRef): void {
    const { scroller, ruler } = this;
    const { viewport, features } = this.parts;
    const listeners = new AbortController();
    this.#scrollWatcher = new ScrollWatcher(scroller, ruler, viewport, () => this.render());
    features.listeners().forEach((listen) => listen(scroller, listeners.signal));
    const stops = [this.watchSize(scroller), this.watchSize(ruler), viewport.showIn(this)];
    destroyRef.onDestroy(() => {
      this.#scrollWatcher?.destroy();
      this.#measuring.forEach((each) => each.stop());
      listeners.abort();
      stops.forEach((stop) => stop());
    });
    this.measure();
  }
}
