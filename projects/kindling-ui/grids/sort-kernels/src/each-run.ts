import { firstWhere } from 'kindling-ui/grids/kernel';
import { STEP_SIZE, Steps } from 'kindling-ui/internal/steps';

/**
 * Goes in steps through a range in which equal values stand together, and never cuts such a run in two.
 * `takeRuns` gets as many as fit in a step, and `takeLongRun` one that does not fit.
 */
export function* eachRun(
  start: number,
  end: number,
  valueAt: (place: number) => number,
  takeRuns: (from: number, to: number) => void,
  takeLongRun: (from: number, to: number) => Steps,
): Steps {
  while (start < end) {
    const probe = start + STEP_SIZE;
    const isInLastRun = (place: number): boolean => valueAt(place) === valueAt(probe);
    let stop = probe < end ? firstWhere(start, probe, isInLastRun) : end;
    if (stop > start) {
      takeRuns(start, stop);
      yield;
    } else {
      stop = firstWhere(probe, end, (place) => !isInLastRun(place));
      yield* takeLongRun(start, stop);
    }
    start = stop;
  }
}
