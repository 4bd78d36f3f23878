/** Long work that can pause wherever it yields. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** How many items a step deals with. */
export const STEP_SIZE = 4096;

/** Calls `work` for one stretch of a range in each step. Engines optimize loops in it sooner than in a generator. */
export function* inSteps(start: number, end: number, work: (from: number, to: number) => void): Steps {
  for (let from = start; from < end; from += STEP_SIZE) {
    work(from, Math.min(from + STEP_SIZE, end));
    yield;
  }
}

/**
 * Has the system provide the memory of a new array, a little in each step. It does so at the first write to each page,
 * so one step that writes all over a large array would wait for all of them.
 */
export function* zeros(length: number): Steps<Uint32Array> {
  const array = new Uint32Array(length);
  yield* inSteps(0, length, (from, to) => array.fill(0, from, to));
  return array;
}

/** Does all the steps at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) {
      return step.value;
    }
  }
}

/** Work that is done once, however many callers want its result. Each goes on from where the last one stopped. */
export class SharedWork<Result> {
  hasFailed = false;
  #outcome?: () => Result;

  constructor(private readonly steps: Steps<Result>) {}

  get isDone(): boolean {
    return !!this.#outcome;
  }

  *result(): Steps<Result> {
    while (!this.#outcome) {
      this.#advance();
      if (!this.#outcome) {
        yield;
      }
    }
    return this.#outcome();
  }

  #advance(): void {
    try {
      const step = this.steps.next();
      this.#outcome = step.done ? () => step.value : undefined;
    } catch (error) {
      this.hasFailed = true;
      this.#outcome = () => {
        throw error;
      };
    }
  }
}
