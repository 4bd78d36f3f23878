import { signal } from '@angular/core';
import { isRtl } from 'kindling-ui/internal';
import { prefersReducedMotion } from 'kindling-ui/internal/motion';

/** Layout is fractional, and scroll positions are rounded. */
const TOLERANCE = 1;

/** Scrolls the row of headers, and knows whether there is anywhere to go. */
export class TabScroller {
  readonly overflows = signal(false);
  readonly atStart = signal(true);
  readonly atEnd = signal(true);
  /** Where a smooth scroll is heading, so that quick presses add up. */
  private destination?: number;

  constructor(
    private readonly element: () => HTMLElement,
    private readonly isVertical: () => boolean,
  ) {}

  measure(): void {
    const element = this.element();
    const bar = element.parentElement as HTMLElement;
    const [content, room] = this.isVertical()
      ? [element.scrollHeight, bar.clientHeight]
      : [element.scrollWidth, bar.clientWidth];
    // Against the whole bar: the buttons take room, and must not be their own reason to stay.
    this.overflows.set(content > room + TOLERANCE);
    this.atStart.set(this.position <= TOLERANCE);
    this.atEnd.set(this.position >= content - this.size - TOLERANCE);
  }

  arrive(): void {
    this.destination = undefined;
  }

  isInView(header: HTMLElement): boolean {
    const { start, end } = this.spanOf(header);
    return start >= this.position - TOLERANCE && end <= this.position + this.size + TOLERANCE;
  }

  /** Shows the next or previous header that is not wholly in view. */
  step(headers: readonly HTMLElement[], direction: 1 | -1): void {
    const from = this.destination ?? this.position;
    const spans = headers.map((header) => this.spanOf(header));
    const next = spans.find(({ end }) => end > from + this.size + TOLERANCE);
    const previous = spans.findLast(({ start }) => start < from - TOLERANCE);
    if (direction > 0 && next) {
      this.scrollTo(next.end - this.size, true);
    } else if (direction < 0 && previous) {
      this.scrollTo(previous.start, true);
    }
  }

  reveal(header: HTMLElement, smooth: boolean): void {
    const { start, end } = this.spanOf(header);
    if (!this.isInView(header)) {
      this.scrollTo(start < this.position ? start : Math.min(start, end - this.size), smooth);
    }
  }

  /** Turns a vertical wheel into sideways scrolling, until an end gives it back to the page. */
  onWheel(event: WheelEvent): void {
    const isVerticalWheel = Math.abs(event.deltaY) > Math.abs(event.deltaX) && !event.ctrlKey;
    if (isVerticalWheel && !this.isVertical() && !(event.deltaY > 0 ? this.atEnd() : this.atStart())) {
      event.preventDefault();
      this.scrollTo(this.position + event.deltaY, false);
    }
  }

  private get position(): number {
    return Math.abs(this.isVertical() ? this.element().scrollTop : this.element().scrollLeft);
  }

  private get size(): number {
    return this.isVertical() ? this.element().clientHeight : this.element().clientWidth;
  }

  /** From the start of the row, which is on the right in RTL. */
  private spanOf({ offsetLeft, offsetTop, offsetWidth, offsetHeight }: HTMLElement): { start: number; end: number } {
    if (this.isVertical()) {
      return { start: offsetTop, end: offsetTop + offsetHeight };
    }
    const start = isRtl(this.element()) ? this.size - offsetLeft - offsetWidth : offsetLeft;
    return { start, end: start + offsetWidth };
  }

  private scrollTo(position: number, smooth: boolean): void {
    const element = this.element();
    const behavior = smooth && !prefersReducedMotion() ? 'smooth' : 'instant';
    this.destination = behavior === 'smooth' ? position : undefined;
    element.scrollTo({
      behavior,
      ...(this.isVertical() ? { top: position } : { left: isRtl(element) ? -position : position }),
    });
  }
}
