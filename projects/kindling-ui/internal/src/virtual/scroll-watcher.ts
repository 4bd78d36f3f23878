import { isRtl } from '../keys';
import { Virtualizer } from './virtualizer';

export interface ScrollAxes {
  readonly x?: Virtualizer;
  readonly y?: Virtualizer;
}

/** How long after a wheel or touch event a scroll still counts as made by hand. */
const GESTURE_MS = 300;
/** How long scrolling must rest before the scrollbar is put in line. */
const REST_MS = 200;

/** Keeps a scrolling element and its virtualizers in step. Create it outside the Angular zone. */
export class ScrollWatcher {
  readonly #listeners = new AbortController();
  readonly #originObserver: IntersectionObserver;
  #lastGesture = -Infinity;
  #restTimer?: ReturnType<typeof setTimeout>;

  /** `origin` is an element that lies at the scroller's start corner and scrolls with the content. */
  constructor(
    private readonly scroller: HTMLElement,
    origin: Element,
    private readonly axes: ScrollAxes,
    private readonly render: () => void,
  ) {
    const options = { passive: true, signal: this.#listeners.signal };
    const noteGesture = (): void => {
      this.#lastGesture = performance.now();
    };
    scroller.addEventListener('scroll', () => this.#onScroll(), options);
    scroller.addEventListener('wheel', noteGesture, options);
    scroller.addEventListener('touchmove', noteGesture, options);
    scroller.addEventListener('pointerdown', () => (this.#lastGesture = -Infinity), options);

    // Moving an element in the DOM resets its scroll position without any event; the origin coming into view shows it.
    this.#originObserver = new IntersectionObserver(() => this.restore(), { root: scroller });
    this.#originObserver.observe(origin);
  }

  /** Scrolls the element to where the virtualizers went. Call it after rendering. */
  flush(): void {
    const { x, y } = this.axes;
    if (!(x?.pending || y?.pending) || !this.#isShown()) {
      return;
    }
    if (y?.pending) {
      this.scroller.scrollTo({ top: y.native, behavior: 'instant' });
      y.confirm(this.scroller.scrollTop);
    }
    if (x?.pending) {
      this.scroller.scrollTo({ left: isRtl(this.scroller) ? -x.native : x.native, behavior: 'instant' });
      x.confirm(Math.abs(this.scroller.scrollLeft));
    }
  }

  /** Puts back a position that the element lost while it was out of the document. */
  restore(): void {
    const { x, y } = this.axes;
    if (y && y.native > 0 && this.scroller.scrollTop === 0) {
      y.pending = true;
    }
    if (x && x.native > 0 && this.scroller.scrollLeft === 0) {
      x.pending = true;
    }
    this.flush();
  }

  destroy(): void {
    this.#listeners.abort();
    this.#originObserver.disconnect();
    clearTimeout(this.#restTimer);
  }

  #isShown(): boolean {
    return this.scroller.clientWidth > 0 || this.scroller.clientHeight > 0;
  }

  #onScroll(): void {
    if (!this.#isShown()) {
      return;
    }
    const { x, y } = this.axes;
    const byHand = performance.now() - this.#lastGesture < GESTURE_MS;
    if (y && !y.pending) {
      y.onScroll(this.scroller.scrollTop, byHand);
    }
    if (x && !x.pending) {
      x.onScroll(Math.abs(this.scroller.scrollLeft), byHand);
    }
    this.render();
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => this.#onRest(), REST_MS);
  }

  #onRest(): void {
    const { x, y } = this.axes;
    x?.realign();
    y?.realign();
    if (x?.pending || y?.pending) {
      this.render();
    }
  }
}
