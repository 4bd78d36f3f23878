import { ItemRange, MeasuredSizes, Virtualizer, clamp } from 'kindling-ui/internal';

/** Until an item has been measured. */
const FIRST_GUESS = 50;
/** Pixels rendered beyond each edge, so that the browser can scroll ahead of script. */
const MARGIN = 100;

/** One axis of an `igxFor`: its scroll position, and item sizes that are learnt as they render. */
export class ForAxis {
  readonly virtualizer = new Virtualizer();
  private sizes = new MeasuredSizes(0, FIRST_GUESS);
  private hint = NaN;
  private learntSize = NaN;

  get range(): ItemRange {
    return this.virtualizer.range(MARGIN);
  }

  /** Starts over with other items. `anchor` is an index and how far below the viewport's start it must be. */
  reset(count: number, hint: number, anchor?: { index: number; distance: number }): void {
    const { virtualizer } = this;
    const first = Math.max(0, this.sizes.indexAt(virtualizer.offset));
    const { index, distance } = anchor ?? { index: first, distance: this.distanceTo(first) };
    this.hint = hint;
    this.sizes = new MeasuredSizes(count, hint || this.learntSize || FIRST_GUESS);
    virtualizer.layout(this.sizes, virtualizer.viewport);
    virtualizer.scrollTo(this.sizes.offsetOf(Math.min(index, count)) - distance);
  }

  fits(count: number, hint: number): boolean {
    return count === this.sizes.count && Object.is(hint, this.hint);
  }

  resize(viewport: number): void {
    this.virtualizer.layout(this.sizes, viewport);
  }

  /** A move that shows an item. It can be repeated as sizes become known, and keeps to the edge it first chose. */
  goalFor(index: number, align: 'nearest' | 'start'): () => void {
    const { virtualizer } = this;
    const target = (): number => clamp(Math.trunc(index) || 0, 0, this.sizes.count - 1);
    const isBefore = align === 'start' || this.distanceTo(target()) < 0;
    const isAfter = this.distanceTo(target() + 1) > virtualizer.viewport;
    return () => {
      const start = this.sizes.offsetOf(target());
      if (isBefore || isAfter) {
        virtualizer.scrollTo(
          isBefore ? start : Math.min(start, this.sizes.offsetOf(target() + 1) - virtualizer.viewport),
        );
      } else {
        virtualizer.reveal(target());
      }
    };
  }

  distanceTo(index: number): number {
    return this.sizes.offsetOf(index) - this.virtualizer.offset;
  }

  /**
   * Takes the sizes of the items from `start` on, and tells whether any was news.
   * What the user was looking at, which `seen` held before, stays where it is.
   */
  learn(start: number, measured: readonly number[], seen: ItemRange): boolean {
    const { virtualizer } = this;
    const first = this.sizes.indexAt(virtualizer.offset);
    const last = start + measured.length - 1;
    const anchor = seen.start <= last && seen.end > seen.start ? clamp(seen.start, first, last) : first;
    const distance = this.distanceTo(anchor);
    const atStart = virtualizer.offset === 0;
    const atEnd = !atStart && virtualizer.offset >= virtualizer.maxOffset - 1;

    let changed = false;
    const average = measured.reduce((sum, size) => sum + size, 0) / measured.length;
    if (!this.hint && !this.learntSize && average > 0) {
      this.learntSize = average;
      this.sizes = new MeasuredSizes(this.sizes.count, average);
      changed = true;
    }
    // An item that renders nothing still gets a pixel, which bounds how many are in range.
    measured.forEach((size, offset) => (changed = this.sizes.measure(start + offset, Math.max(1, size)) || changed));
    if (changed) {
      virtualizer.correct(this.sizes, atEnd ? Infinity : atStart ? 0 : this.sizes.offsetOf(anchor) - distance);
    }
    return changed;
  }
}
