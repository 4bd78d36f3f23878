import { thresholds } from 'kindling-ui/grids/kernel';
import { Steps } from 'kindling-ui/internal/steps';

/** Short enough to fit into a frame beside the page's own work. */
const SLICE_MS = 3;
/** After a pass, a sweep rests for this many times as long as it has worked. */
const REST_RATIO = 4;

export interface SweepNeeds {
  /** Starts a timer that does not make Angular check the app, which would ask for the next pass. */
  wait(ms: number, then: () => void): void;
  scrollPosition(): unknown;
}

/**
 * A pass over all records that looks for what the app has changed without saying so. Nobody waits for it, so it gives
 * way to scrolling, and does not count as work that keeps the app from being stable.
 */
export class Sweep {
  #steps?: Steps;
  #isDue = false;
  #isRunning = false;
  #workedMs = 0;
  #restsUntil = 0;

  constructor(
    private readonly needs: SweepNeeds,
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

  #goOnIn(ms: number): void {
    const { wait, scrollPosition } = this.needs;
    const position = scrollPosition();
    wait(ms, () => (scrollPosition() === position ? this.#runSlice() : this.#goOnIn(thresholds.sweepDelayMs)));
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
