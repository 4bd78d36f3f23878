import { DestroyRef, NgZone, untracked } from '@angular/core';
import { GridParts, thresholds } from 'kindling-ui/grids/kernel';
import { Steps } from 'kindling-ui/internal/steps';

/** Short enough to fit into a frame beside the page's own work. */
const SLICE_MS = 3;
/** After a pass, a sweep rests for this many times as long as it has worked. */
const REST_RATIO = 4;

/**
 * A pass over all records that looks for what the app has changed without saying so. Nobody waits for it, so it gives
 * way to scrolling and to edits, and does not count as work that keeps the app from being stable.
 */
export class Sweep<T> {
  #steps?: Steps;
  #isDue = false;
  #isRunning = false;
  #workedMs = 0;
  #restsUntil = 0;

  constructor(
    private readonly needs: Pick<GridParts<T>, 'host' | 'store' | 'viewport'>,
    private readonly pass: () => Steps,
  ) {}

  /** A whole pass will start after this call. One that has begun goes on first, or steady calls would let none end. */
  request(): void {
    this.#isDue = true;
    if (!this.#isRunning) {
      this.#isRunning = true;
      this.#goOnIn(Math.max(thresholds.sweepDelayMs, this.#restsUntil - performance.now()));
    }
  }

  /** It makes room for an edit's frame only once before each slice, or steady edits would stop it. */
  #goOnIn(ms: number, hasMadeRoom = false): void {
    const { host, store, viewport } = this.needs;
    const destroyRef = host.injector.get(DestroyRef);
    const position = untracked(() => viewport.scrollPosition);
    const records = untracked(store.current);
    const goOn = (): void => {
      if (viewport.scrollPosition !== position) {
        this.#goOnIn(thresholds.sweepDelayMs);
      } else if (!hasMadeRoom && store.current() !== records) {
        this.#goOnIn(thresholds.sweepDelayMs / 4, true);
      } else {
        this.#runSlice();
      }
    };
    // A timer in the zone would make Angular check the app, which would ask for the next pass.
    host.injector.get(NgZone).runOutsideAngular(() => setTimeout(() => destroyRef.destroyed || goOn(), ms));
  }

  #runSlice(): void {
    if (!this.#steps) {
      this.#steps = this.pass();
      this.#isDue = false;
      this.#workedMs = 0;
    }
    const start = performance.now();
    let isDone = false;
    try {
      while (!isDone && performance.now() - start < SLICE_MS) {
        isDone = !!this.#steps.next().done;
      }
    } catch {
      // The grid meets the same fault when it reads that record, and reports it there.
      isDone = true;
    }
    this.#workedMs += performance.now() - start;
    return isDone ? this.#end() : this.#goOnIn(SLICE_MS);
  }

  #end(): void {
    this.#steps = undefined;
    this.#isRunning = false;
    this.#restsUntil = performance.now() + REST_RATIO * this.#workedMs;
    if (this.#isDue) {
      this.request();
    }
  }
}
