import { Pacer } from 'kindling-ui/internal';
import { Steps } from 'kindling-ui/internal/steps';

interface SlicerNeeds {
  /** Tells Angular that work is going on, and returns the function that tells it of the end. */
  startTask(): () => void;
  onError(error: unknown): void;
  afterSlice(): void;
}

/** Runs work in slices between frames. Each lane has one piece of work, and an earlier lane goes first. */
export class Slicer<Lane extends string> {
  readonly #work = new Map<Lane, Steps>();
  #isRunning = false;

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

  has(lane: Lane): boolean {
    return this.#work.has(lane);
  }

  stop(): void {
    this.lanes.forEach((lane) => this.run(lane, null));
  }

  async #runSlices(): Promise<void> {
    const pacer = new Pacer();
    while (this.#work.size > 0) {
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
        if (pacer.isDue) {
          return;
        }
      }
    } catch (error) {
      this.needs.onError(error);
    }
    this.#work.delete(lane);
  }
}
