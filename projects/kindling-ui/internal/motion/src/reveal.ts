import { afterRenderEffect, inject, untracked } from '@angular/core';
import { ToggleAnimation } from 'kindling-ui/core';
import { METADATA_PLAYER, injectReporter } from 'kindling-ui/internal';
import { PlainAnimation, readAnimationMetadata } from './animation-metadata';
import { prefersReducedMotion } from './reduced-motion';

const TIMING = { duration: 180, easing: 'ease-out' };

/** Animates an element that has just been opened or closed. It first stops whatever it started before. */
export type Reveal = (element: HTMLElement, opens: boolean, animation: ToggleAnimation | undefined) => void;

function grow(element: HTMLElement, opens: boolean): PlainAnimation {
  const { height, paddingBlock } = getComputedStyle(element);
  const keyframes = [
    { height: '0px', paddingBlock: '0px' },
    { height, paddingBlock },
  ];
  return { keyframes: opens ? keyframes : keyframes.reverse() };
}

/** The element has `movingClass` meanwhile, which must keep it in view though it is hidden already. */
export function injectReveal(component: string, movingClass: string): Reveal {
  const playMetadata = inject(METADATA_PLAYER, { optional: true });
  const report = injectReporter(component);
  let stop: (() => void) | undefined;

  return (element, opens, animation) => {
    stop?.();
    if (animation === null || prefersReducedMotion()) {
      return;
    }
    let cancel: (() => void) | undefined;
    const finish = (): void => {
      const running = cancel;
      stop = cancel = undefined;
      element.classList.remove(movingClass);
      element.inert = false;
      running?.();
    };
    stop = finish;
    element.classList.add(movingClass);
    element.inert = !opens;

    const isMetadata = !!animation && !('keyframes' in animation);
    if (isMetadata && playMetadata) {
      cancel = playMetadata(element, animation, () => stop === finish && finish());
      return;
    }
    const given = isMetadata ? readAnimationMetadata(animation, element) : (animation as PlainAnimation | undefined);
    if (given === null) {
      report(
        'animationSettings holds Angular animation metadata of several steps.',
        "Add provideIgxAnimations() from 'kindling-ui/animations'.",
      );
    }
    const { keyframes, options } = given ?? grow(element, opens);
    const playing = element.animate(keyframes, { ...TIMING, ...options });
    playing.onfinish = finish;
    cancel = () => playing.cancel();
  };
}

/** After each render in which `isOpen` has changed, calls `onChange`. The first state is no change. */
export function afterToggle(isOpen: () => boolean, onChange: (opens: boolean) => void): void {
  let wasOpen: boolean | undefined;
  afterRenderEffect(() => {
    const opens = isOpen();
    if (opens !== (wasOpen ?? opens)) {
      untracked(() => onChange(opens));
    }
    wasOpen = opens;
  });
}
