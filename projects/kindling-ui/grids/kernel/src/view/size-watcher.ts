import { Injectable, NgZone, OnDestroy, inject } from '@angular/core';

/** Sizes that keep changing each other are left for the next frame after this many rounds. */
const MAX_ROUNDS = 12;

function sizeOf(element: Element): string {
  return `${element.clientWidth}x${element.clientHeight}`;
}

/**
 * Watches sizes for all grids together. When a child grid grows, its ancestors grow too, and a
 * ResizeObserver of their own would tell them a frame late, with a "loop" error in the console.
 */
@Injectable({ providedIn: 'root' })
export class SizeWatcher implements OnDestroy {
  readonly #zone = inject(NgZone);
  readonly #watched = new Map<Element, { size: string; onResize: () => void }>();
  #observer?: ResizeObserver;
  /** Set while observing waits for the next frame. */
  #frame = 0;

  /** Calls back whenever the element's size changes, until the returned function is called. */
  watch(element: Element, onResize: () => void): () => void {
    this.#observer ??= this.#createObserver();
    this.#watched.set(element, { size: '', onResize });
    if (!this.#frame) {
      this.#observer.observe(element);
    }
    return () => {
      this.#watched.delete(element);
      this.#observer?.unobserve(element);
    };
  }

  ngOnDestroy(): void {
    if (this.#observer) {
      this.#observer.disconnect();
      cancelAnimationFrame(this.#frame);
    }
  }

  /** Apart from `watch`, where the callback would keep the first element, and so its whole page, alive. */
  #createObserver(): ResizeObserver {
    return this.#zone.runOutsideAngular(() => new ResizeObserver(() => this.#notify()));
  }

  #notify(): void {
    let round = 0;
    for (let due = this.#takeChanged(); due.size > 0 && round < MAX_ROUNDS; due = this.#takeChanged()) {
      due.forEach((onResize) => onResize());
      round++;
    }
    // The callbacks changed sizes in turn, which the observer must not see in this frame.
    if (round > 1) {
      this.#observer?.disconnect();
      this.#frame = requestAnimationFrame(() => {
        this.#frame = 0;
        this.#watched.forEach((_, element) => this.#observer?.observe(element));
      });
    }
  }

  #takeChanged(): Set<() => void> {
    const due = new Set<() => void>();
    for (const [element, entry] of this.#watched) {
      const size = sizeOf(element);
      if (size !== entry.size) {
        entry.size = size;
        due.add(entry.onResize);
      }
    }
    return due;
  }
}
