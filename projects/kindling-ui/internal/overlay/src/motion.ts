import { OverlayAnimation } from 'kindling-ui/core';
import { prefersReducedMotion } from 'kindling-ui/internal';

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
  const { keyframes, options } =
    typeof animation === 'string' ? { keyframes: KEYFRAMES[animation], options: {} } : animation;
  return element.animate(keyframes, { duration: 140, easing: 'ease-out', ...options, direction });
}
