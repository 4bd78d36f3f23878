import { Pacer } from 'kindling-ui/internal/pacer';
import { Steps } from 'kindling-ui/internal/steps';

interface SlicerNeeds {
  /** Tells Angular that work is going on, and returns the function that tells it of the end. */
  startTask(): () => void;
  onError(error: unknown): void;
  afterSlice(): void;
}

/** A tab that is not in front has no frames. */
const LONGEST_FRAME_MS = 50;

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, LONGEST_FRAME_MS);
  });
}

/** Runs work in slices between frames. Each lane has one piece of work, and an earlier lane goes first. */
export class Slicer<Lane extends string> {
  readonly #work = new Map<Lane, Steps>();
  #isRunning = false;
  #awaitsFrame = false;

  constructor(
    private readonly lanes: readonly Lane[],
    private readonly needs: SlicerNeeds,
  ) {}

  /** Replaces the lane's work, whose `finally` blocks still run. The first step is taken at once, and is often the last. */
  run(lane: Lane, steps: Steps | null): void {
    this.#work.get(lane)?.return();
    this.#work.delete(lane);
    if (steps) {
      this.#work.set(lane, steps);
      this.#runSlice(lane, { isDue: true });
    }
    if (this.#work.size > 0 && !this.#isRunning) {
      this.#isRunning = true;
      void this.#runSlices().finally(this.needs.startTask());
    }
  }

  /** Ends the slice, and starts no other until the page is painted. The browser would often run two or three first. */
  waitForFrame(): void {
    this.#awaitsFrame = true;
  }

  has(lane: Lane): boolean {
    return this.#work.has(lane);
  }

  stop(): void {
    this.lanes.forEach((lane) => this.run(lane, null));
  }

  async #runSlices(): Promise<void> {
    const pacer = new Pacer();
    while (this.#work.size > 0) {
      if (this.#awaitsFrame) {
        await nextFrame();
        this.#awaitsFrame = false;
      }
      await pacer.pause();
      const lane = this.lanes.find((each) => this.#work.has(each));
      if (lane) {
        this.#runSlice(lane, pacer);
      }
      this.needs.afterSlice();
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
      this.needs.onError(error);
    }
    this.#work.delete(lane);
  }
}
