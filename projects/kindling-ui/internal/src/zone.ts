import { NgZone, inject } from '@angular/core';

// The part of zone.js that is used here, so that it need not be installed.
type TaskCall = [target: ZoneLike, task: unknown, self: unknown, args: unknown];
interface ZoneLike {
  fork(spec: {
    name: string;
    onInvokeTask(parent: { invokeTask(...call: TaskCall): unknown }, current: ZoneLike, ...call: TaskCall): unknown;
  }): ZoneLike;
  run(work: () => void): void;
}
declare const Zone: { current: ZoneLike } | undefined;

/**
 * Runs local rendering without making zone.js check the whole app. Plain `runOutsideAngular` would
 * do that too, but listeners and timers of the views it creates would stay outside the zone for good.
 */
export function injectQuietRunner(): (work: () => void) => void {
  const ngZone = inject(NgZone);
  if (typeof Zone === 'undefined') {
    return (work) => work();
  }
  const quiet = ngZone.runOutsideAngular(() =>
    Zone.current.fork({
      name: 'kindling-render',
      onInvokeTask: (parent, _current, ...call) => ngZone.run(() => parent.invokeTask(...call)),
    }),
  );
  return (work) => quiet.run(work);
}
