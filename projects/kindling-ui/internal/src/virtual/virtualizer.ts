import { clamp } from '../lengths';
import { ItemSizes, uniformSizes } from './item-sizes';

/** Browsers cap an element at 17 to 33 million device pixels, and position it imprecisely well before that. */
const MAX_CANVAS = 4_000_000;
/** This close to either end, compressed content still scrolls one to one, so both ends are reached exactly. */
const END_ZONE = 20_000;

export interface ItemRange {
  readonly start: number;
  /** One past the last item. */
  readonly end: number;
}

/**
 * One axis of virtual scrolling, free of the DOM.
 *
 * `offset` is the true distance into the content, and `native` is the element's scroll position.
 * They differ when the content outgrows the canvas, or sizes were corrected. Then small moves still count one to one,
 * a scrollbar jump maps in proportion, and `settle` brings the scrollbar back in line.
 */
export class Virtualizer {
  sizes: ItemSizes = uniformSizes(0, 1);
  viewport = 0;
  offset = 0;
  native = 0;
  /** Whether `native` changed here and the element has yet to follow. */
  pending = false;
  #total = 0;

  get canvasSize(): number {
    return Math.min(this.#total, MAX_CANVAS);
  }

  get maxOffset(): number {
    return Math.max(0, this.#total - this.viewport);
  }

  get #maxNative(): number {
    return Math.max(0, this.canvasSize - this.viewport);
  }

  layout(sizes: ItemSizes, viewport: number): void {
    const total = sizes.offsetOf(sizes.count);
    const changed = total !== this.#total || viewport !== this.viewport;
    this.sizes = sizes;
    this.viewport = viewport;
    this.#total = total;
    if (changed) {
      this.scrollTo(this.offset);
    }
  }

  /** Takes better sizes and the offset that goes with them. The element stays put, since moving it would stop a fling. */
  correct(sizes: ItemSizes, offset: number): void {
    this.sizes = sizes;
    this.#total = sizes.offsetOf(sizes.count);
    this.offset = clamp(offset, 0, this.maxOffset);
    this.#realignNearEnds();
  }

  /** The items in view, and within `margin` pixels of it. */
  range(margin = 0): ItemRange {
    if (this.sizes.count === 0) {
      return { start: 0, end: 0 };
    }
    const start = this.sizes.indexAt(this.offset - margin);
    const last = this.sizes.indexAt(this.offset + this.viewport + margin - 0.5);
    return { start, end: Math.max(start, last) + 1 };
  }

  /** Where an item goes on the canvas. One that is far out of view is parked just outside it. */
  positionOf(index: number): number {
    const position = this.sizes.offsetOf(index) - (this.offset - this.native);
    return clamp(position, -END_ZONE, this.canvasSize + END_ZONE);
  }

  scrollTo(offset: number): void {
    this.offset = clamp(offset, 0, this.maxOffset);
    const native = this.#convert(this.offset, this.maxOffset, this.#maxNative);
    this.pending ||= native !== this.native;
    this.native = native;
  }

  /** Scrolls as little as it takes to show an item. */
  reveal(index: number): void {
    const start = this.sizes.offsetOf(index);
    const end = this.sizes.offsetOf(index + 1);
    if (start < this.offset || end > this.offset + this.viewport) {
      this.scrollTo(start < this.offset ? start : Math.min(start, end - this.viewport));
    }
  }

  /** Takes the element's new position. `byHand` says that a wheel or finger moved it, however far. */
  onScroll(position: number, byHand: boolean): void {
    // Safari reports positions past the ends while it bounces.
    const native = clamp(position, 0, this.#maxNative);
    const distance = native - this.native;
    this.native = native;
    if (!byHand && Math.abs(distance) > this.viewport) {
      this.offset = this.#convert(native, this.#maxNative, this.maxOffset);
    } else {
      this.offset = clamp(this.offset + distance, 0, this.maxOffset);
      this.#realignNearEnds();
    }
  }

  /** Moves the scrollbar, not the content, to where the offset belongs. */
  realign(): void {
    if (Math.abs(this.#convert(this.offset, this.maxOffset, this.#maxNative) - this.native) >= 1) {
      this.scrollTo(this.offset);
    }
  }

  /** Takes the position that the element rounded `native` to. */
  confirm(native: number): void {
    this.pending = false;
    // More than rounding means that the element is not laid out as assumed yet; its scroll event will tell.
    this.offset += Math.abs(native - this.native) < 1 ? native - this.native : 0;
    this.native = native;
  }

  /** Otherwise the element and the content would not reach an end together. */
  #realignNearEnds(): void {
    if (
      Math.min(this.native, this.#maxNative - this.native, this.offset, this.maxOffset - this.offset) < this.viewport
    ) {
      this.realign();
    }
  }

  #convert(position: number, from: number, to: number): number {
    if (from === to || position <= END_ZONE) {
      return position;
    }
    if (position >= from - END_ZONE) {
      return to - (from - position);
    }
    return Math.round(END_ZONE + ((position - END_ZONE) * (to - 2 * END_ZONE)) / (from - 2 * END_ZONE));
  }
}
