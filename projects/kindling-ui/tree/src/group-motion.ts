import { inject } from '@angular/core';
import { METADATA_PLAYER, injectReporter, prefersReducedMotion } from 'kindling-ui/internal';
import { TreeAnimation } from './types';

const TIMING = { duration: 180, easing: 'ease-out' };

/** Returns a function that animates a group of children, and stops whatever it started before. */
export function injectGroupMotion(): (
  group: HTMLElement,
  opens: boolean,
  animation: TreeAnimation | undefined,
) => void {
  const playMetadata = inject(METADATA_PLAYER, { optional: true });
  const report = injectReporter('igx-tree');
  let stop: (() => void) | undefined;

  return (group, opens, animation) => {
    stop?.();
    if (animation === null || prefersReducedMotion()) {
      return;
    }
    let cancel: (() => void) | undefined;
    const finish = (): void => {
      const running = cancel;
      stop = cancel = undefined;
      group.classList.remove('igx-tree__group--moving');
      group.inert = false;
      running?.();
    };
    stop = finish;
    // The class keeps a closing group in view, though it is hidden already.
    group.classList.add('igx-tree__group--moving');
    group.inert = !opens;

    const isMetadata = !!animation && !('keyframes' in animation);
    if (isMetadata && playMetadata) {
      cancel = playMetadata(group, animation, () => stop === finish && finish());
      return;
    }
    if (isMetadata) {
      report(
        'animationSettings holds Angular animation metadata.',
        "Add provideIgxAnimations() from 'kindling-ui/animations'.",
      );
    }
    const sizes = ['0px', `${group.offsetHeight}px`];
    const { keyframes, options } =
      animation && 'keyframes' in animation
        ? animation
        : { keyframes: (opens ? sizes : sizes.reverse()).map((height) => ({ height })), options: {} };
    const playing = group.animate(keyframes, { ...TIMING, ...options });
    playing.onfinish = finish;
    cancel = () => playing.cancel();
  };
}
