import { Signal, afterRenderEffect, computed, signal, untracked } from '@angular/core';
import { prefersReducedMotion } from 'kindling-ui/internal/motion';

/** Follows `target`, over `duration` milliseconds. Call it where Angular can inject. */
export function tween(target: Signal<number>, duration: () => number): Signal<number> {
  const onTheWay = signal<number | null>(null);
  let shown: number | undefined;
  afterRenderEffect((onCleanup) => {
    const [to, time] = [target(), untracked(duration)];
    const [from, start] = [shown ?? to, performance.now()];
    let frame = 0;
    const step = (): void => {
      const share = time > 0 && from !== to && !prefersReducedMotion() ? (performance.now() - start) / time : 1;
      shown = share < 1 ? from + (to - from) * share : to;
      onTheWay.set(share < 1 ? shown : null);
      frame = share < 1 ? requestAnimationFrame(step) : 0;
    };
    step();
    onCleanup(() => cancelAnimationFrame(frame));
  });
  return computed(() => onTheWay() ?? target());
}
