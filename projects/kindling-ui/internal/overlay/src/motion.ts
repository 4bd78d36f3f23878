import { OverlayAnimation } from 'kindling-ui/core';
import { PlainAnimation, prefersReducedMotion, readAnimationMetadata } from 'kindling-ui/internal/motion';

const KEYFRAMES = {
  fade: [{ opacity: 0, offset: 0 }],
  scale: [{ opacity: 0, transform: 'scale(0.92)', offset: 0 }],
  slide: [{ opacity: 0, transform: 'translateY(-8px)', offset: 0 }],
};

/** Starts an animation, unless there is none or the user asked for less motion. */
export function play(
  element: HTMLElement,
  animation: OverlayAnimation | null | undefined,
  direction: PlaybackDirection,
): Animation | undefined {
  if (!animation || !element.animate || prefersReducedMotion()) {
    return undefined;
  }
  const isMetadata = typeof animation === 'object' && 'type' in animation;
  const plain = typeof animation === 'string' ? { keyframes: KEYFRAMES[animation] } : animation;
  const read = isMetadata ? readAnimationMetadata(animation, element) : undefined;
  if (read) {
    // Metadata describes the way out as it is meant to be played.
    return element.animate(read.keyframes, read.options);
  }
  const { keyframes, options }: PlainAnimation = 'keyframes' in plain ? plain : { keyframes: KEYFRAMES.fade };
  return element.animate(keyframes, { duration: 140, easing: 'ease-out', ...options, direction });
}
