import { NgZone, PendingTasks } from '@angular/core';
import { GridHost } from 'kindling-ui/grids/kernel';
import { Pacer } from 'kindling-ui/internal/pacer';
import { Steps } from 'kindling-ui/internal/steps';

/** An earlier lane goes first. */
const LANES = ['rows', 'ahead', 'idle'] as const;
type Lane = (typeof LANES)[number];

/** A tab that is not in front has no frames. */
const LONGEST_FRAME_MS = 50;

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, LONGEST_FRAME_MS);
  });
}

/** Runs work in slices between frames. Each lane has one piece of work. */
export class Slicer {
  readonly #work = new Map<Lane, Steps>();
  #isRunning = false;
  #awaitsFrame = false;

  constructor(
    private readonly host: Pick<GridHost, 'injector' | 'errorHandler'>,
    private readonly afterSlice: () => void,
  ) {}

  /** Replaces the lane's work, whose `finally` blocks still run. The first step is taken at once, and is often the last. */
  run(lane: Lane, steps: Steps | null): void {
    this.#work.get(lane)?.return();
    this.#work.delete(lane);
    // Outside the zone, or each slice would check the whole app.
    this.host.injector.get(NgZone).runOutsideAngular(() => {
      if (steps) {
        this.#work.set(lane, steps);
        this.#runSlice(lane, { isDue: true });
      }
      if (this.#work.size > 0 && !this.#isRunning) {
        this.#isRunning = true;
        void this.#runSlices().finally(this.host.injector.get(PendingTasks).add());
      }
    });
  }

  /** Ends the slice, and starts no other until the page is painted. The browser would often run two or three first. */
  *letPaint(): Steps {
    this.#awaitsFrame = true;
    yield;
  }

  has(lane: Lane): boolean {
    return this.#work.has(lane);
  }

  stop(): void {
    this.#work.forEach((steps) => steps.return());
    this.#work.clear();
  }

  async #runSlices(): Promise<void> {
    const pacer = new Pacer();
    while (this.#work.size > 0) {
      if (this.#awaitsFrame) {
        await nextFrame();
        this.#awaitsFrame = false;
      }
      await pacer.pause();
      const lane = LANES.find((each) => this.#work.has(each));
      if (lane) {
        this.#runSlice(lane, pacer);
      }
      this.afterSlice();
    }
    this.#isRunning = false;
  }

  #runSlice(lane: Lane, pacer: Pick<Pacer, 'isDue'>): void {
    const steps = this.#work.get(lane) as Steps;
    try {
      while (!steps.next().done) {
        if (pacer.isDue || this.#awaitsFrame) {
          return;
        }
      }
    } catch (error) {
      this.host.errorHandler.handleError(error);
    }
    this.#work.delete(lane);
  }
}
