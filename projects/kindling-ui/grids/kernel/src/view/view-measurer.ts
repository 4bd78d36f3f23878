import { inject } from '@angular/core';
import { getOrCreate, isEqual } from 'kindling-ui/internal';
import { RowMeasuring, RowSurface } from '../assembly/grid-feature';
import { GridParts } from '../assembly/grid-parts';
import { SizeWatcher } from './size-watcher';
import { ViewDom } from './view-dom';

/** Tells the viewport how large the scroller is, and has the features measure their rows. */
export class ViewMeasurer<T> {
  readonly #sizeWatcher = inject(SizeWatcher);
  readonly #measuring = new Map<unknown, RowMeasuring>();
  #onResize = (): void => undefined;

  constructor(
    private readonly parts: GridParts<T>,
    private readonly dom: ViewDom<T>,
    private readonly paint: () => void,
  ) {}

  /** Calls back on every resize, until the returned function is called. */
  connect(scroller: HTMLElement, ruler: HTMLElement, onResize: () => void): () => void {
    const stops = [scroller, ruler].map((element) => this.#sizeWatcher.watch(element, onResize));
    this.#onResize = onResize;
    return () => {
      stops.forEach((stop) => stop());
      this.#measuring.forEach((each) => each.stop());
    };
  }

  /** Returns false for a hidden grid, which keeps its last layout, and so its position. */
  measure(scroller: HTMLElement, ruler: HTMLElement): boolean {
    if (scroller.getClientRects().length === 0) {
      return false;
    }
    // clientWidth is rounded, and half a pixel too much brings a scrollbar.
    const fraction = scroller.getBoundingClientRect().width - scroller.offsetWidth;
    this.parts.viewport.resize({
      width: scroller.clientWidth - (fraction < 0 && fraction > -1 ? 1 : 0),
      height: scroller.clientHeight,
      rowHeight: ruler.offsetHeight,
    });
    return true;
  }

  hasNewSize(scroller: HTMLElement, ruler: HTMLElement): boolean {
    const before = this.parts.viewport.measured;
    return this.measure(scroller, ruler) && !isEqual(before, this.parts.viewport.measured);
  }

  measureRows(revealedRow = -1): void {
    for (const start of this.parts.features.measurers()) {
      getOrCreate(this.#measuring, start, () => start(this.#surface)).measure(revealedRow);
    }
  }

  get #surface(): RowSurface {
    return {
      rowElements: () => this.dom.rowElements(),
      header: () => this.dom.header(),
      watchSize: (element) => this.#sizeWatcher.watch(element, this.#onResize),
      paint: this.paint,
    };
  }
}
