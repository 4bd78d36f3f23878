import { SharedWork, Steps } from 'kindling-ui/internal/steps';
import { RowsDelta, areFew } from './delta';
import { Snapshot } from './snapshot';

/** How to work something out from the records, such as their order, and how to keep it up to date. */
export interface Stage<Out> {
  /** A record that is edited between the steps may be read either way. It goes through `patch` afterwards. */
  build(records: Snapshot): Steps<Out>;
  /**
   * It may change `before` only if it gives that back. A long patch gives its work instead of a result.
   * Without it, or when it gives undefined, the result is built again.
   */
  patch?(before: Out, records: Snapshot, delta: RowsDelta): Out | SharedWork<Out> | undefined;
}

interface Run<Out> {
  readonly records: Snapshot;
  /** Until the result is there. */
  work?: SharedWork<Out>;
  result?: Out;
}

/** Keeps a stage's result. Its callers share the work, so one may start it between frames and another finish it. */
export class StageRunner<Out> {
  /** While new data is prepared, the records on screen keep a result of their own. */
  readonly #runs = new WeakMap<object, Run<Out>>();
  #last?: Run<Out>;

  constructor(private readonly stage: Stage<Out>) {}

  *resultAt(records: Snapshot): Steps<Out> {
    for (;;) {
      const run = this.#runFor(records);
      if (!run.work) {
        return run.result as Out;
      }
      const result = yield* run.work.result();
      [run.result, run.work] = [result, undefined];
    }
  }

  /** Whether `resultAt` will have its answer without long work. */
  isReadyFor(records: Snapshot): boolean {
    return !this.#runFor(records).work;
  }

  #runFor({ base, set }: Snapshot): Run<Out> {
    const records = new Snapshot(base, set);
    const before = this.#runs.get(base) ?? this.#last;
    const run = (before && this.#carryOver(before, records)) ?? {
      records,
      work: new SharedWork(this.stage.build(records)),
    };
    this.#runs.set(run.records.base, run);
    return (this.#last = run);
  }

  #carryOver(before: Run<Out>, records: Snapshot): Run<Out> | undefined {
    const delta = records.deltaSince(before.records);
    if (!delta) {
      return undefined;
    }
    const isSameSet = before.records.base === records.base;
    if (isSameSet && delta.changed.length === 0) {
      return before;
    }
    if (before.work) {
      // Starting over at each change, it would never end in a stream of them. It cannot go on in a spliced array.
      const canGoOn = !before.work.hasFailed && (isSameSet || records.base.context.isImmutable);
      return canGoOn && this.stage.patch && areFew(delta.changed, records.set) ? before : undefined;
    }
    const result = this.stage.patch?.(before.result as Out, records, delta);
    if (result === before.result) {
      this.#runs.delete(before.records.base);
    }
    if (result instanceof SharedWork) {
      return { records, work: result };
    }
    return result === undefined ? undefined : { records, result };
  }
}
